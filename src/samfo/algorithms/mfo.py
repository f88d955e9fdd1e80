"""Moth-flame optimization, as its author's code runs it.

Mirjalili (2015), doi:10.1016/j.knosys.2015.07.006.
"""

import math
from collections.abc import Callable, Generator

import numpy as np
from pydantic import Field

from samfo.core.algorithm import Algorithm, Run, Search
from samfo.core.constants import ONE, PI, TWO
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
            distances = np.abs(flames - moths)
            moved, moved_scores = yield from move(moths, scores, distances, centres)
            # The flames lag: they take in the moths from before this move, moths first on ties.
            pool_scores = np.concatenate((scores, flame_scores))
            order = pool_scores.argsort(kind="stable")[:size]
            flames = np.concatenate((moths, flames)).take(order, axis=0)
            flame_scores = pool_scores[order]
            moths, scores = moved, moved_scores

    def mover(self, run: Run) -> Move:
        def always_move(
            moths: Array, scores: Array, distances: Array, centres: Array
        ) -> Generator[Array, Array, tuple[Array, Array]]:
            moved = spiral(distances, centres, run.rng.random(moths.shape), run.progress, self.b)
            return moved, (yield moved)

        return always_move


def flame_count(population: int, progress: float) -> int:
    """Eq. 4, halves rounded up as in MATLAB; the margin absorbs the rounding of `progress`."""
    return math.floor(population - progress * (population - 1) + 0.5 + 1e-9)


def spiral(distances: Array, centres: Array, draws: Array, progress: float, b: float) -> Array:
    """Eq. 2, D e^(bt) cos(2πt) + F, with t = 1 - (2 + progress) u. Overwrites the draws u."""
    t = draws
    t *= -2.0 - progress
    t += ONE
    # cos 2θ = 2 / (1 + tan² θ) - 1, and NumPy's tan is many times faster than its cos.
    step = t * PI
    np.tan(step, out=step)
    step *= step
    step += ONE
    np.divide(TWO, step, out=step)
    step -= ONE
    if b != 1:
        t *= b
    step *= np.exp(t, out=t)
    step *= distances
    step += centres
    return step
