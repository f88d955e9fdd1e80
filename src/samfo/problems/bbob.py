"""The 24 noiseless BBOB functions, computed by the optional `ioh` package."""

import numpy as np

from samfo.core.problem import Array, Problem
from samfo.errors import InputError, require
from samfo.problems.family import Family

NAMES = tuple(f"bbob{number}" for number in range(1, 25))
MAX_DIM = 640  # ioh builds rotation matrices in cubic time


def build(name: str, dim: int, instance: int) -> Problem:
    if not 2 <= dim <= MAX_DIM:
        raise InputError(f"problem.dim must be from 2 to {MAX_DIM} for BBOB, but is {dim}")
    require("ioh", name)
    import ioh

    function = ioh.get_problem(NAMES.index(name) + 1, instance, dim, ioh.ProblemClass.BBOB)

    def objective(x: Array) -> Array:
        return np.array(function(x.tolist()), dtype=float)

    return Problem(
        name,
        objective,
        np.column_stack((function.bounds.lb, function.bounds.ub)).astype(float),
        optimum=float(function.optimum.y),
        minimizer=np.array(function.optimum.x),
        title=f"BBOB {function.meta_data.name}",
    )


FAMILY = Family(
    names=NAMES,
    build=build,
    settings={"dim": 10, "instance": 1},
    suite="BBOB",
    shown_name=str.upper,
    library="ioh",
    library_defines_values=True,
)
