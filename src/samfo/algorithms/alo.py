"""The ant lion optimizer, as its author's code runs it, its walks drawn from a pool.

Mirjalili (2015), doi:10.1016/j.advengsoft.2015.01.010.
"""

import itertools
import math

import numpy as np
from numpy.typing import NDArray

from samfo.algorithms.roulette import roulette
from samfo.core.algorithm import Algorithm, Run, Search

POOL_WALKS = 1024
MAX_WALK_STEPS = 2000  # a longer walk, rescaled to [0, 1], looks the same


class ALO(Algorithm):
    """Ant lion optimizer"""

    def search(self, run: Run) -> Search:
        size, rng = self.population, run.rng
        antlions = run.first_population(size)
        scores = yield antlions
        order = scores.argsort(kind="stable")
        # The author's code never refreshes these scores, though the antlions move.
        antlions, first_scores = antlions[order], scores[order]
        elite, elite_score = antlions[0], first_scores[0]
        with np.errstate(divide="ignore", over="ignore"):
            weights = 1 / first_scores
        last = math.ceil(run.budget.nominal_evaluations(size) / size)
        steps = min(last, MAX_WALK_STEPS)
        walks = walk_pool(rng, steps)
        for iteration in itertools.count(2):
            if run.budget.seconds:  # the clock then sets the schedule
                iteration = min(max(2, math.ceil(run.progress * last)), last)
            picks = rng.integers(walks.shape[1], size=(2, size, run.dim), dtype=np.uint16)
            along = walks[(iteration - 1) * steps // last].astype(float).take(picks)
            lower_sign, upper_sign = np.copysign(1.0, rng.random((2, 2, size, 1)) - 0.5)
            start = lower_sign * run.lower
            offsets = start + (upper_sign * run.upper - start) * along
            ants = (offsets[0] + offsets[1]) / shrinkage(iteration, last)
            ants += antlions.take(roulette(weights, rng.random(size)), 0)
            ants += elite
            ants /= 2
            pool_scores = np.concatenate((first_scores, (yield ants)))
            order = pool_scores.argsort(kind="stable")[:size]
            antlions = np.concatenate((antlions, ants)).take(order, 0)
            if pool_scores[order[0]] < elite_score:
                elite, elite_score = antlions[0], pool_scores[order[0]]
            antlions[0] = elite


def shrinkage(iteration: int, last: int) -> float:
    """The ratio I by which the walks' range narrows."""
    stage = sum(100 * iteration > percent * last for percent in (10, 50, 75, 90, 95))
    return 1 + 10 ** (stage + 1) * iteration / last if stage else 1.0


def walk_pool(rng: np.random.Generator, steps: int) -> NDArray[np.float32]:
    """Random walks as columns, each scaled to [0, 1], with mirror images so that none is biased."""
    walks = np.zeros((steps + 1, POOL_WALKS), dtype=np.float32)
    walks[1:] = 2 * rng.integers(2, size=(steps, POOL_WALKS), dtype=np.int8) - 1
    walks.cumsum(axis=0, out=walks)
    walks -= walks.min(axis=0)
    walks /= walks.max(axis=0)
    return np.hstack((walks, 1 - walks))
