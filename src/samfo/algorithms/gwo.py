"""The grey wolf optimizer, as its author's code runs it.

Mirjalili, Mirjalili & Lewis (2014), doi:10.1016/j.advengsoft.2013.12.007.
"""

import math

import numpy as np

from samfo.algorithms.draws import UNSCALED, uniform_draws
from samfo.core.algorithm import Algorithm, Run, Search
from samfo.core.problem import Array


class GWO(Algorithm):
    """Grey wolf optimizer"""

    def search(self, run: Run) -> Search:
        wolves = run.first_population(self.population)
        leaders, leader_scores = np.zeros((3, run.dim)), [math.inf] * 3
        # Rows are repeated for every wolf: same-shape arithmetic beats broadcasting.
        three = np.array(3.0)
        shape = (3, *wolves.shape)
        for steps, reach in zip(
            uniform_draws(run.rng, shape, -UNSCALED, UNSCALED),
            uniform_draws(run.rng, shape, 0, 2),
            strict=True,
        ):
            a = 2 - 2 * run.progress
            scores = yield wolves
            update_leaders(leaders, leader_scores, wolves, scores)
            # The mean of L - a (2u - 1) |2u L - x| over the leaders L.
            repeated = leaders.repeat(self.population, axis=0).reshape(shape)
            reach *= repeated
            for towards_leader in (reach[0], reach[1], reach[2]):
                towards_leader -= wolves
            steps *= np.abs(reach, out=reach)
            steps *= -a / UNSCALED
            steps += repeated
            wolves = steps[0] + steps[1]
            wolves += steps[2]
            wolves /= three


def update_leaders(
    leaders: Array, leader_scores: list[float], wolves: Array, scores: Array
) -> None:
    """The wolves come in order, each taking at most one place. No leader is demoted.

    The rule is sequential, and on bare scores a loop is faster than its vectorised form.
    """
    alpha, beta, delta = leader_scores
    newcomers = {}
    for wolf, score in enumerate(scores.tolist()):
        if score >= delta:
            continue
        if score < alpha:
            alpha, newcomers[0] = score, wolf
        elif alpha < score < beta:
            beta, newcomers[1] = score, wolf
        elif beta < score:
            delta, newcomers[2] = score, wolf
    leader_scores[:] = alpha, beta, delta
    for rank, wolf in newcomers.items():
        leaders[rank] = wolves[wolf]
