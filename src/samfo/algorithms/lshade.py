"""L-SHADE, as in its authors' corrected C++ release.

Tanabe & Fukunaga (2014), doi:10.1109/CEC.2014.6900380.
"""

import math

import numpy as np
from pydantic import Field

from samfo.core.algorithm import DEFAULT_POPULATION, Algorithm, Run, Search
from samfo.core.budget import Budget
from samfo.core.problem import Array

FINAL_SIZE = 4
_TERMINAL = -np.inf  # a memory of CR that always gives 0


class LSHADE(Algorithm):
    """Success-history differential evolution with a shrinking population"""

    own_population_rule = True

    size_per_dim: int = Field(default=18, ge=1, description="first population per dimension")
    memory: int = Field(default=5, ge=1, le=10_000, description="remembered pairs of F and CR")
    p_best: float = Field(default=0.11, gt=0, le=1, description="share that counts as the best")
    archive_rate: float = Field(default=1.4, ge=0, le=10, description="archive size per member")

    def remarks(self, budget: Budget) -> list[str]:
        if budget.iterations or self.population == DEFAULT_POPULATION:
            return []
        return [
            "L-SHADE's population setting does nothing under a budget of evaluations; "
            "size_per_dim sets its size."
        ]

    def largest_population(self, dim: int) -> int:
        return max(FINAL_SIZE, self.size_per_dim * dim)

    def search(self, run: Run) -> Search:
        rng, first_size = run.rng, self.largest_population(run.dim)
        members = run.first_population(first_size)
        scores = yield members
        archive = members[:0]
        memory_f, memory_cr = np.full((2, self.memory), 0.5)
        updates = 0
        while True:
            size = _round(first_size + (FINAL_SIZE - first_size) * run.progress)
            order = scores.argsort(kind="stable")[:size]
            members, scores = members.take(order, 0), scores[order]
            capacity = _round(self.archive_rate * size)
            if len(archive) > capacity:
                archive = archive.take(rng.permutation(len(archive))[:capacity], 0)

            slots = (rng.random(size) * self.memory).astype(np.intp)
            cr = (memory_cr[slots] + 0.1 * rng.standard_normal(size)).clip(0, 1)
            f = _positive_cauchy(memory_f[slots], rng)
            trials = self._trials(run, members, archive, f, cr)
            trial_scores = yield trials

            better = (trial_scores < scores).nonzero()[0]
            if len(better):
                archive = np.concatenate((archive, members.take(better, 0)))
                gains = scores[better] - trial_scores[better]
                gains /= gains.max()
                slot, updates = updates % self.memory, updates + 1
                memory_f[slot] = _lehmer_mean(f[better], gains)
                memory_cr[slot] = _lehmer_mean(cr[better], gains)
            kept = (trial_scores <= scores).nonzero()[0]
            members[kept], scores[kept] = trials.take(kept, 0), trial_scores[kept]

    def _trials(self, run: Run, members: Array, archive: Array, f: Array, cr: Array) -> Array:
        """current-to-pbest/1 with binomial crossover. `members` is sorted, best first."""
        size, targets = len(members), np.arange(len(members))
        choices = (max(2, _round(self.p_best * size)), size - 1, size + len(archive) - 2, run.dim)
        best, first, second, forced = (run.rng.random((size, 4)) * choices).astype(np.intp).T
        # Stepping over the indices already taken keeps the three distinct without redraws.
        first += first >= targets
        second += second >= np.minimum(targets, first)
        second += second >= np.maximum(targets, first)
        mutants = members.take(best, 0) - members
        mutants += members.take(first, 0)
        mutants -= np.concatenate((members, archive)).take(second, 0)
        mutants *= f[:, None]
        crossed = run.rng.random(members.shape) < cr[:, None]
        crossed[targets, forced] = True
        mutants *= crossed
        mutants += members
        for outside, bound in ((mutants < run.lower, run.lower), (mutants > run.upper, run.upper)):
            if outside.any():
                mutants = np.where(outside, (members + bound) / 2, mutants)
        return mutants


def _round(number: float) -> int:
    return math.floor(number + 0.5)


def _positive_cauchy(centres: Array, rng: np.random.Generator) -> Array:
    """Cauchy(centre, 0.1) given that it is positive, by its inverse CDF, and capped at 1."""
    zero = np.arctan(-10 * centres)
    angles = zero + (np.pi / 2 - zero) * rng.random(len(centres))
    return (centres + 0.1 * np.tan(angles)).clip(1e-12, 1)


def _lehmer_mean(values: Array, weights: Array) -> float:
    weighted = weights * values
    total = weighted.sum()
    return weighted.dot(values) / total if total else _TERMINAL
