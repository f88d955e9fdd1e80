"""A run as a file of results describes it, and what the user says about that file."""

import math
from typing import NamedTuple

from samfo.core.problem import Array


class Hints(NamedTuple):
    """What a file does not say itself."""

    suite: str | None = None
    algorithm: str | None = None
    problem: str | None = None
    dim: int | None = None
    evaluations: int | None = None  # the budget
    values: str | None = None  # "best" or "error", for a wide table
    first: str | None = None  # "function" or "dim", in the name of a CEC file
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None


class ForeignRun(NamedTuple):
    """A run as a file describes it. NaN and None stand for what is unknown."""

    place: str  # for messages
    algorithm: str
    problem: str
    run: int
    best: float | None = None
    error: float | None = None
    dim: float = math.nan
    evaluations: float = math.nan
    budget: float = math.nan
    target: float = math.nan
    violation: float = math.nan
    shift: float = math.nan
    instance: float = math.nan
    optimum: float = math.nan
    maximize: float = math.nan
    curve: tuple[Array, Array] | None = None  # evaluations, and the error after them
