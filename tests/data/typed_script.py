"""A user's script that `mypy --strict` must accept, with each type as a user would expect it."""

from pathlib import Path
from typing import assert_type

import numpy as np
from numpy.typing import NDArray

import samfo
from samfo.analysis.statistics import Ranking, compare, mean_ranks
from samfo.analysis.tuning import conclusions


class Climber(samfo.Algorithm):
    step: float = 0.1

    def search(self, run: samfo.Run) -> samfo.Search:
        points = run.first_population(self.population)
        while True:
            scores = yield points
            points = points[scores.argmin()] + self.step * run.rng.standard_normal(points.shape)


def bowl(x: NDArray[np.float64]) -> float:
    return float(x @ x)


def is_good(result: samfo.Result) -> bool:
    return result.fun < 1e-6


result = samfo.minimize(bowl, [(-1, 1)] * 2, method=Climber(step=0.2), callback=is_good)
assert_type(result.fun, float)
assert_type(result.nfev, int)

optimizer = samfo.Optimizer([(-1, 1)] * 2, samfo.SAMFO(t0=0.5, boundary="redraw"))
optimizer.tell([bowl(x) for x in optimizer.ask()])
assert_type(optimizer.result(), samfo.Result)

problem = assert_type(samfo.make_problem(bowl, [(-1, 1)] * 2, optimum=0), samfo.Problem)
runs = samfo.study(algorithms=[Climber, "mfo"], problems=[problem, samfo.get_problem("f1")])
print(compare(runs, "Climber"))
assert_type(mean_ranks(runs), Ranking)
assert_type(samfo.report("samfo", out="report"), Path)
assert_type(conclusions(samfo.load_tuning()), list[str])

# Mistakes are found. Under --strict, an ignore that is not needed is itself an error.
samfo.minimise(bowl)  # type: ignore[attr-defined]
samfo.minimize(bowl, max_evaluations="many")  # type: ignore[arg-type]
samfo.MFO(boundary="bounce")  # type: ignore[arg-type]
