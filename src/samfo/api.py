"""Optimizing from Python: `minimize`, `make_problem`, and `Optimizer` for ask and tell."""

import logging
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from numbers import Integral, Real
from os import PathLike
from pathlib import Path
from typing import Any, NoReturn

from numpy.typing import ArrayLike

from samfo.algorithms import get_algorithm
from samfo.core.algorithm import Algorithm
from samfo.core.budget import Budget
from samfo.core.loop import Callback, Loop
from samfo.core.problem import Array, Problem
from samfo.core.result import Result
from samfo.errors import InputError
from samfo.problems.custom import (
    EQUALITY_TOLERANCE,
    as_table,
    constraint_list,
    custom_problem,
    one_per_point,
)

Method = str | Algorithm | type[Algorithm]


def minimize(
    fun: Problem | Callable[..., Any],
    bounds: Any = None,
    method: Method = "sa_mfo",
    *,
    constraints: Any = None,
    equality_tolerance: float = EQUALITY_TOLERANCE,
    integrality: ArrayLike | None = None,
    vectorized: bool = False,
    maximize: bool = False,
    max_evaluations: int | None = None,
    max_iterations: int | None = None,
    target: float | None = None,
    population: int | None = None,
    seed: int | None = 0,
    options: Mapping[str, Any] | None = None,
    callback: Callback | None = None,
) -> Result:
    """Search `bounds` for the best value of `fun`, or solve a `Problem`.

    A plain constraint function means g(x) <= 0; SciPy's constraints keep their meaning. With
    `vectorized`, the objective and the constraint functions get rows of points. The budget is
    1000 iterations unless one is given. `callback` gets the result so far after each iteration
    and stops the run by returning true. `options` are the method's settings.
    """
    if isinstance(fun, Problem) and bounds is None:
        if constraints or integrality is not None or maximize:
            raise InputError(
                "a Problem has its own constraints, integrality and direction; "
                "to set them yourself, pass bounds=problem.bounds too"
            )
        problem = fun
    else:
        if isinstance(fun, Problem) and (fun.constraints or fun.noisy):
            raise InputError(
                f"with other bounds {fun.name} would lose its constraints or its seeded noise; "
                "leave bounds out, or pass problem.objective with vectorized=True"
            )
        problem = custom_problem(
            fun,
            bounds,
            constraints=constraints,
            integrality=integrality,
            vectorized=vectorized,
            maximize=maximize,
            equality_tolerance=equality_tolerance,
        )
    budget = _budget(max_iterations, max_evaluations, target)
    return _start(problem, _algorithm(method, population, options), budget, seed, callback).finish()


def make_problem(
    fun: Callable[..., Any],
    bounds: Any,
    *,
    name: str | None = None,
    optimum: float | None = None,
    constraints: Any = None,
    equality_tolerance: float = EQUALITY_TOLERANCE,
    integrality: ArrayLike | None = None,
    vectorized: bool = False,
    maximize: bool = False,
    depends: Sequence[str | PathLike[str]] | str | PathLike[str] = (),
) -> Problem:
    """Your function as a problem for `study`, `tune` and `minimize`, whose arguments it shares.

    `name` is the function's unless you give one. `optimum` is the best value, if you know it.
    `depends` names data files that the function reads, so that a change to them is noticed.
    """
    keys: dict[str, Any] = {
        "constraints": constraint_list(constraints),
        "equality_tolerance": equality_tolerance,
        "integrality": integrality,
        "vectorized": vectorized,
        "maximize": maximize,
    }
    problem = custom_problem(fun, bounds, **keys)
    if optimum is not None and not (isinstance(optimum, Real) and math.isfinite(optimum)):
        raise InputError(f"optimum must be a finite number or None, not {optimum!r}")
    problem = replace(problem, name=name or problem.name, optimum=optimum)
    files = [depends] if isinstance(depends, str | PathLike) else depends
    keys |= {"name": problem.name, "function": fun, "bounds": problem.bounds.copy()}
    keys |= {"optimum": optimum, "depends": [str(Path(file).absolute()) for file in files]}
    return problem.made_from(keys)


class Optimizer:
    """`minimize` turned inside out: `ask` for points and `tell` their values until `done`."""

    def __init__(
        self,
        bounds: Any,
        method: Method = "sa_mfo",
        *,
        integrality: ArrayLike | None = None,
        maximize: bool = False,
        max_evaluations: int | None = None,
        max_iterations: int | None = None,
        target: float | None = None,
        population: int | None = None,
        seed: int | None = 0,
        options: Mapping[str, Any] | None = None,
    ) -> None:
        problem = custom_problem(_told_instead, bounds, integrality=integrality, maximize=maximize)
        budget = _budget(max_iterations, max_evaluations, target)
        self._loop = _start(problem, _algorithm(method, population, options), budget, seed)
        self._asked = False
        self._constrained: bool | None = None

    @property
    def done(self) -> bool:
        return self._loop.points is None

    def ask(self) -> Array:
        """The rows of points to evaluate next; the same ones until they are told."""
        if self._loop.points is None:
            raise InputError("the run is over; check `done` before asking, and call result()")
        self._asked = True
        return self._loop.points.copy()

    def tell(self, values: ArrayLike, constraints: ArrayLike | None = None) -> None:
        """Give a value for each asked point, in order, and its constraint values g <= 0, if any."""
        if not self._asked or self._loop.points is None:
            raise InputError("no points await their values; call ask() before each tell()")
        if self._constrained not in (None, constraints is not None):
            raise InputError("give constraints in every tell() or in none")
        rows = len(self._loop.points)
        told = one_per_point(as_table(values, rows, "`values`"), "`values`")
        table = None if constraints is None else as_table(constraints, rows)
        self._asked, self._constrained = False, table is not None
        self._loop.tell(told, table)

    def result(self) -> Result:
        """The best point so far."""
        return self._loop.result()


def _told_instead(point: Array) -> NoReturn:
    raise AssertionError("an Optimizer's values come from tell()")


def _start(
    problem: Problem,
    algorithm: Algorithm,
    budget: Budget,
    seed: Any,
    callback: Callback | None = None,
) -> Loop:
    for remark in algorithm.remarks(budget):
        _log_once(remark)
    return Loop(problem, algorithm, budget, _seed(seed), callback)


@cache
def _log_once(remark: str) -> None:
    """Not as a Python warning, which would stop a program that turns those into errors."""
    logging.getLogger("samfo").warning(remark)


def _algorithm(
    method: Method, population: int | None, options: Mapping[str, Any] | None
) -> Algorithm:
    settings = dict(options or {})
    if population is not None:
        settings["population"] = population
    if isinstance(method, Algorithm):
        return method.parse({**dict(method), **settings}, "algorithm")
    if isinstance(method, type) and issubclass(method, Algorithm):
        return method.parse(settings, "algorithm")
    return get_algorithm(method, settings)


def _budget(iterations: int | None, evaluations: int | None, target: float | None) -> Budget:
    given = {"iterations": iterations, "evaluations": evaluations, "target": target}
    return Budget.parse(given, "budget")


def _seed(seed: Any) -> int | None:
    if seed is not None and not (isinstance(seed, Integral) and int(seed) >= 0):
        raise InputError(f"seed must be a whole number from 0, or None, not {seed!r}")
    return None if seed is None else int(seed)
