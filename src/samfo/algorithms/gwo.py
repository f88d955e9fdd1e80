"""The grey wolf optimizer, as its author's code runs it.

Mirjalili, Mirjalili & Lewis (2014), doi:10.1016/j.advengsoft.2013.12.007.
"""

import numpy as np

from samfo.algorithms.draws import uniform_draws
from samfo.core.algorithm import Algorithm, Run, Search
from samfo.core.problem import Array


class GWO(Algorithm):
    """Grey wolf optimizer"""

    def search(self, run: Run) -> Search:
        wolves = run.first_population(self.population)
        # Each leader is repeated for every wolf: same-shape arithmetic beats broadcasting.
        leaders, leader_scores = np.zeros((3, *wolves.shape)), np.full(3, np.inf)
        centre = np.zeros_like(wolves)
        for steps, reach in zip(
            uniform_draws(run.rng, leaders.shape, -1, 1),
            uniform_draws(run.rng, leaders.shape, 0, 2),
            strict=True,
        ):
            a = 2 - 2 * run.progress
            scores = yield wolves
            if scores[scores.argmin()] < leader_scores[2]:
                update_leaders(leaders, leader_scores, wolves, scores)
                centre[:] = (leaders[0, 0] + leaders[1, 0] + leaders[2, 0]) / 3
            # The mean of L - a (2u - 1) |2u L - x| over the leaders L.
            reach *= leaders
            reach -= wolves
            steps *= np.abs(reach, out=reach)
            wolves = steps[0] + steps[1]
            wolves += steps[2]
            wolves *= -a / 3
            wolves += centre


def update_leaders(leaders: Array, leader_scores: Array, wolves: Array, scores: Array) -> None:
    """As if the wolves came in order, each taking at most one place. No leader is demoted."""
    for rank in range(3):
        best, held = scores.argmin(), leader_scores[rank]
        if scores[best] < held:
            leaders[rank], leader_scores[rank] = wolves[best], scores[best]
        if rank < 2:
            # A wolf contends for the next place only if it was worse than this one's holder.
            holder = np.minimum(np.minimum.accumulate(scores), held)
            scores = np.where(scores > holder, scores, np.inf)
