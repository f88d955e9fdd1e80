"""Particle swarm optimization with a falling inertia weight, as in Mirjalili's code.

Kennedy & Eberhart (1995), doi:10.1109/ICNN.1995.488968.
"""

from typing import Literal

import numpy as np
from pydantic import Field

from samfo.algorithms.draws import uniform_draws
from samfo.core.algorithm import Algorithm, Run, Search
from samfo.core.coordinates import Coordinates
from samfo.core.problem import Problem

_TOO_SLOW = 1e-3  # of a range per iteration: the default budget would not cross it


class PSO(Algorithm):
    """Particle swarm optimization"""

    c1: float = Field(default=2.0, ge=0, le=100, description="pull of a particle's own best")
    c2: float = Field(default=2.0, ge=0, le=100, description="pull of the swarm's best")
    w_start: float = Field(default=0.9, ge=0, le=100, description="inertia at the start")
    w_end: float = Field(default=0.2, ge=0, le=100, description="inertia at the end")
    v_max: float = Field(default=6.0, gt=0, description="speed limit")
    v_max_as: Literal["absolute", "share"] = Field(
        default="absolute", description="v_max in the variables' units, or as a share of each range"
    )

    def remarks_on(self, problem: Problem) -> list[str]:
        widest = np.ptp(Coordinates(problem).box, axis=1).max()
        if self.v_max_as == "share" or self.v_max >= _TOO_SLOW * widest:
            return []
        return [
            f"PSO's speed limit v_max={self.v_max:g} is too low to cross a range of {widest:g} in "
            f"{problem.name}. Try the settings v_max_as=share and v_max=0.2."
        ]

    def search(self, run: Run) -> Search:
        positions = run.first_population(self.population)
        velocities = np.zeros_like(positions)
        best_scores = (yield positions).copy()
        bests = positions.copy()
        # The leader is repeated for every particle: same-shape arithmetic beats broadcasting.
        leader, leader_score = np.empty_like(positions), np.inf
        unit = run.upper - run.lower if self.v_max_as == "share" else 1.0
        v_min, v_max = np.array(-self.v_max * unit), np.array(self.v_max * unit)
        pulls = (uniform_draws(run.rng, positions.shape, high=c) for c in (self.c1, self.c2))
        for own_pull, swarm_pull in zip(*pulls, strict=True):
            top = best_scores.argmin()
            if best_scores[top] < leader_score:
                leader[:], leader_score = bests[top], best_scores[top]
            own_pull *= bests - positions
            swarm_pull *= leader - positions
            velocities *= self.w_start + (self.w_end - self.w_start) * run.progress
            velocities += own_pull
            velocities += swarm_pull
            positions += velocities.clip(v_min, v_max, out=velocities)
            scores = yield positions
            improved = (scores < best_scores).nonzero()[0]
            bests[improved] = positions.take(improved, 0)
            np.minimum(best_scores, scores, out=best_scores)
