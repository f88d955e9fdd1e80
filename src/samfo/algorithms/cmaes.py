"""CMA-ES from the `cmaes` library, restarted with a doubled population (IPOP).

Hansen (2016), arXiv:1604.00772; Auger & Hansen (2005), doi:10.1109/CEC.2005.1554902.
"""

import math

import numpy as np
from pydantic import Field

from samfo.core.algorithm import Algorithm, Run, Search
from samfo.core.limits import MAX_COORDINATES


class CMAES(Algorithm):
    """Covariance matrix adaptation with restarts"""

    own_population_rule = True
    libraries = ("cmaes",)

    sigma: float = Field(default=0.2, gt=0, le=1, description="first step, as a share of the range")

    def largest_population(self, dim: int) -> int:
        return self._first_size(dim) * dim  # the library holds a dim × dim matrix per sample

    def _first_size(self, dim: int) -> int:
        return max(self.population, 4 + math.floor(3 * math.log(dim)))

    def search(self, run: Run) -> Search:
        from cmaes import CMA  # it imports SciPy, which nothing else here needs

        width = run.upper - run.lower
        start = run.first_population(self.population)
        scores = yield start
        # The strategy lives in the unit cube, so that one step size suits every variable.
        mean = (start[scores.argmin()] - run.lower) / np.where(width > 0, width, 1)
        size = self._first_size(run.dim)
        while True:
            strategy = CMA(mean, self.sigma, population_size=size, seed=0)
            while True:
                # The library's ask() draws this one point at a time, at three times the run's cost.
                axes, scales = strategy._eigen_decomposition()
                normals = run.rng.standard_normal((size, run.dim))
                samples = strategy.mean + (normals * (strategy._sigma * scales)) @ axes.T
                mirrored = np.abs(samples - 2 * np.rint(samples / 2))
                scores = yield run.lower + width * mirrored
                strategy.tell(list(zip(samples, scores.tolist(), strict=True)))
                if strategy.should_stop():
                    break
            mean = run.rng.random(run.dim)
            size = min(2 * size, MAX_COORDINATES // run.dim**2)
