"""Moving an optimum away from the centre of its box."""

from dataclasses import replace

import numpy as np

from samfo.core.problem import Array, Problem


def shifted(problem: Problem, fraction: float, wrap: bool) -> Problem:
    """Move the optimum up by `fraction` of each range, or down where it would leave the box.

    `wrap` is for a function that goes below its minimum outside its box: the part of the
    landscape that leaves on one side comes back in on the other.
    """
    assert problem.minimizer is not None
    lower, upper = problem.bounds.T
    width = upper - lower
    offset = fraction * np.where(problem.minimizer + fraction * width <= upper, width, -width)

    def objective(x: Array) -> Array:
        moved = x - offset
        if wrap:
            moved -= width * np.floor((moved - lower) / width)
        return problem.objective(moved)

    return replace(problem, objective=objective, minimizer=problem.minimizer + offset)
