"""Moth-flame optimization, as its author's code runs it.

Mirjalili (2015), doi:10.1016/j.knosys.2015.07.006.
"""

import math
from collections.abc import Callable, Generator, Iterator

import numpy as np
from pydantic import Field

from samfo.algorithms.draws import uniform_draws
from samfo.core.algorithm import Algorithm, Run, Search
from samfo.core.problem import Array

# Given the moths, their scores, distances and centres: the moths and scores one iteration later.
Move = Callable[[Array, Array, Array, Array], Generator[Array, Array, tuple[Array, Array]]]


class MFO(Algorithm):
    """Moth-flame optimization"""

    b: float = Field(default=1.0, ge=0, le=10, description="shape of the logarithmic spiral")

    def search(self, run: Run) -> Search:
        size = self.population
        move = self.mover(run)
        moths = run.first_population(size)
        scores = yield moths
        order = scores.argsort(kind="stable")
        flames, flame_scores = moths[order], scores[order]
        while True:
            count = flame_count(size, run.progress)
            centres = flames.copy()
            centres[count:] = flames[count - 1]
            # The distance is to flame i even where the centre is the last flame.
            distances = flames - moths
            np.abs(distances, out=distances)
            moved, moved_scores = yield from move(moths, scores, distances, centres)
            # The flames lag: they take in the moths from before this move, moths first on ties.
            pool_scores = np.concatenate((scores, flame_scores))
            order = pool_scores.argsort(kind="stable")[:size]
            flames = np.concatenate((moths, flames)).take(order, axis=0)
            flame_scores = pool_scores[order]
            moths, scores = moved, moved_scores

    def mover(self, run: Run) -> Move:
        draws = spiral_draws(run, self.population)

        def always_move(
            moths: Array, scores: Array, distances: Array, centres: Array
        ) -> Generator[Array, Array, tuple[Array, Array]]:
            moved = spiral(distances, centres, next(draws), run.progress, self.b)
            return moved, (yield moved)

        return always_move


def flame_count(population: int, progress: float) -> int:
    """Eq. 4, halves rounded up as in MATLAB; the margin absorbs the rounding of `progress`."""
    return math.floor(population - progress * (population - 1) + 0.5 + 1e-9)


def spiral_draws(run: Run, population: int) -> Iterator[Array]:
    """Single precision, in which cos is ten times faster. Only the random factor has it."""
    return uniform_draws(run.rng, (population, run.dim), dtype=np.float32)


def spiral(distances: Array, centres: Array, draws: Array, progress: float, b: float) -> Array:
    """Eq. 2, D e^(bt) cos(2πt) + F, with t = 1 - (2 + progress) u. Overwrites the draws u."""
    t = draws
    t *= -2.0 - progress
    t += 1.0
    factor = np.cos(t * math.tau)
    factor *= np.exp(t if b == 1 else b * t)
    moved = factor.astype(np.float64)
    moved *= distances
    moved += centres
    return moved
