"""Moth-flame optimization, as its author's code runs it.

Mirjalili (2015), doi:10.1016/j.knosys.2015.07.006.
"""

import math
from collections.abc import Callable, Generator
from typing import Literal

import numpy as np
from pydantic import Field

from samfo.algorithms.draws import uniform_draws
from samfo.algorithms.walls import Walls
from samfo.core.algorithm import Algorithm, Run, Search
from samfo.core.problem import Array

# Given the moths, their scores, distances and centres: the moths and scores one iteration later.
Move = Callable[[Array, Array, Array, Array], Generator[Array, Array, tuple[Array, Array]]]
# Given some moths' distances and centres, and the iteration's progress: where they fly to.
Flight = Callable[[Array, Array, float], Array]


class MFO(Algorithm):
    """Moth-flame optimization.

    Subclass it and override `flight` or `flame_count` to make a variant.

    Example:
        >>> class FewFlames(samfo.MFO):
        ...     def flame_count(self, progress):
        ...         return 3
        >>> round(samfo.minimize(samfo.get_problem("f18"), method=FewFlames(b=0.5)).fun, 4)
        3.0
    """

    b: float = Field(default=1.0, ge=0, le=10, description="shape of the logarithmic spiral")
    boundary: Literal["clip", "reflect", "redraw"] = Field(
        default="clip", description="what becomes of a coordinate that leaves the box"
    )
    spiral: Literal["code", "paper"] = Field(
        default="code", description="the author's code, or the paper's text"
    )

    def search(self, run: Run) -> Search:
        size = self.population
        move = self.mover(run)
        moths = run.first_population(size)
        scores = yield moths
        order = scores.argsort(kind="stable")
        flames, flame_scores = moths[order], scores[order]
        while True:
            count = self.flame_count(run.progress)
            centres = flames.copy()
            centres[count:] = flames[count - 1]
            # The code measures to flame i even where the centre is the last flame.
            distances = (flames if self.spiral == "code" else centres) - moths
            np.abs(distances, out=distances)
            moved, moved_scores = yield from move(moths, scores, distances, centres)
            # The flames lag: they take in the moths from before this move, moths first on ties.
            pool_scores = np.concatenate((scores, flame_scores))
            order = pool_scores.argsort(kind="stable")[:size]
            flames = np.concatenate((moths, flames)).take(order, axis=0)
            flame_scores = pool_scores[order]
            moths, scores = moved, moved_scores

    def mover(self, run: Run) -> Move:
        fly = self.flight_within_walls(run)

        def always_move(
            moths: Array, scores: Array, distances: Array, centres: Array
        ) -> Generator[Array, Array, tuple[Array, Array]]:
            moved = fly(distances, centres, run.progress)
            return moved, (yield moved)

        return always_move

    def flame_count(self, progress: float) -> int:
        """How many of the best flames the moths circle. A hook.

        Args:
            progress: The fraction of the budget spent.

        Returns:
            A number from 1 to `population`.
        """
        return flame_count(self.population, progress)

    def flight(self, run: Run) -> Flight:
        """Make the function that moves moths, anew for each run. A hook.

        Args:
            run: As in `Algorithm.search`.

        Returns:
            A function `fly(distances, centres, progress)`. The two arrays have a row per moth that
            is to move: its distance to its flame in each coordinate, and the centre of its spiral.
            It must return the new positions as a new array, and leave its arguments unchanged.
            SA-MFO calls it again with only those moths whose moves it has rejected.
        """
        # Single precision, in which cos is ten times faster. Only the random factor has it.
        draws = uniform_draws(run.rng, (self.population, run.dim), dtype=np.float32)
        b, narrows = self.b, self.spiral == "code"

        def fly(distances: Array, centres: Array, progress: float) -> Array:
            span = 2.0 + progress if narrows else 2.0
            return spiral(distances, centres, next(draws)[: len(centres)], span, b)

        return fly

    def flight_within_walls(self, run: Run) -> Flight:
        fly = self.flight(run)
        if self.boundary == "clip":  # the evaluator does that for every algorithm
            return fly
        walls = Walls(run, self.population)
        mend = walls.reflect if self.boundary == "reflect" else walls.redraw

        def fly_and_mend(distances: Array, centres: Array, progress: float) -> Array:
            moved = np.ascontiguousarray(fly(distances, centres, progress), dtype=float)
            mend(moved)
            return moved

        return fly_and_mend


def flame_count(population: int, progress: float) -> int:
    """Eq. 4, halves rounded up as in MATLAB; the margin absorbs the rounding of `progress`."""
    return math.floor(population - progress * (population - 1) + 0.5 + 1e-9)


def spiral(distances: Array, centres: Array, draws: Array, span: float, b: float) -> Array:
    """Eq. 2, D e^(bt) cos(2πt) + F, with t = 1 - span u. Overwrites the draws u."""
    t = draws
    t *= -span
    t += 1.0
    factor = np.cos(t * math.tau)
    factor *= np.exp(t if b == 1 else b * t)
    moved = factor.astype(np.float64)
    moved *= distances
    moved += centres
    return moved
