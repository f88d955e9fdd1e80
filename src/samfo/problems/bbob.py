"""The 24 noiseless BBOB functions, computed by the optional `ioh` package."""

import numpy as np

from samfo.core.problem import Array, Problem
from samfo.errors import InputError

NAMES = tuple(f"bbob{number}" for number in range(1, 25))
DEFAULT_DIM = 10
MAX_DIM = 640  # ioh builds rotation matrices in cubic time


def build(name: str, dim: int | None, instance: int | None) -> Problem:
    dim = dim or DEFAULT_DIM
    if not 2 <= dim <= MAX_DIM:
        raise InputError(f"problem.dim must be from 2 to {MAX_DIM} for BBOB, but is {dim}")
    try:
        import ioh
    except ImportError:
        raise InputError(f"{name} needs the optional package ioh: pip install ioh") from None
    function = ioh.get_problem(NAMES.index(name) + 1, instance or 1, dim, ioh.ProblemClass.BBOB)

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
