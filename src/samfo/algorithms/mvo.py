"""The multi-verse optimizer, as its author's code runs it.

Mirjalili, Mirjalili & Hatamlou (2016), doi:10.1007/s00521-015-1870-7.
"""

import math
from typing import Annotated

import numpy as np
from pydantic import Field

from samfo.algorithms.draws import uniform_draws
from samfo.algorithms.roulette import roulette
from samfo.core.algorithm import Algorithm, Run, Search

Probability = Annotated[float, Field(ge=0, le=1)]


class MVO(Algorithm):
    """Multi-verse optimizer"""

    wep_start: Probability = Field(default=0.2, description="wormhole probability at the start")
    wep_end: Probability = Field(default=1.0, description="wormhole probability at the end")
    p: float = Field(default=6.0, gt=0, description="how early the travelling distance falls")

    def search(self, run: Run) -> Search:
        universes = run.first_population(self.population)
        best, best_score = universes[0], np.inf
        width = run.upper - run.lower
        for exchange, wormhole, travel in uniform_draws(run.rng, (3, *universes.shape)):
            scores = yield universes
            order = scores.argsort(kind="stable")
            ranked, scores = universes.take(order, 0), scores[order]
            if scores[0] < best_score:
                best, best_score = ranked[0], scores[0]

            # As in the author's code, the rates are sorted and the universes are not: the universe
            # in row i gets the rate of the i-th best score, whatever its own score is.
            rates = scores / (math.hypot(*scores.tolist()) or 1.0)
            cells = (exchange < rates[:, None]).ravel().nonzero()[0]
            donors = roulette(-scores, run.rng.random(len(cells)))
            universes.put(cells, ranked.take(donors * run.dim + cells % run.dim))

            wep = self.wep_start + (self.wep_end - self.wep_start) * run.progress
            travel *= width
            travel += run.lower
            travel *= 1 - run.progress ** (1 / self.p)
            # A draw below WEP is uniform there, so it also gives the fair sign.
            travel *= np.copysign(1.0, wormhole - wep / 2)
            travel += best
            universes = np.where(wormhole < wep, travel, universes)
            universes[0] = ranked[0]
