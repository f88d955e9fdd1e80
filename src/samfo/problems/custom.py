"""Turning a user's function, bounds and constraints into a Problem."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np

from samfo.core.problem import Array, Problem, RowFunction
from samfo.errors import InputError, match_name

EQUALITY_TOLERANCE = 1e-4  # the CEC competitions' convention
CONSTRAINT = "a constraint"
_MAX_BOUND = 1e150  # so that squared distances stay finite


def custom_problem(
    fun: Callable[..., Any],
    bounds: Any,
    *,
    constraints: Any = None,
    integrality: Any = None,
    vectorized: bool = False,
    maximize: bool = False,
    equality_tolerance: float = EQUALITY_TOLERANCE,
) -> Problem:
    if not callable(fun):
        raise TypeError(f"the objective must be a function or a Problem, not {fun!r}")
    if not 0 <= equality_tolerance < np.inf:
        raise InputError(f"equality_tolerance must be 0 or more, but is {equality_tolerance}")
    box = as_box(bounds)
    outputs = _on_rows(fun, vectorized, "the objective")
    return Problem(
        getattr(fun, "__name__", "objective"),
        lambda points: one_per_point(outputs(points), "the objective"),
        box,
        constraints=_all_constraints(constraints, len(box), vectorized, equality_tolerance),
        steps=_steps(integrality, box),
        maximize=bool(maximize),
    )


def as_table(returned: Any, rows: int, source: str = CONSTRAINT) -> Array:
    """A fresh (rows, m) array of the numbers in `returned`, which has an entry per point."""
    try:
        table = np.array(returned)
        # NumPy would turn None into NaN, parse text and drop imaginary parts.
        if table.dtype.kind in "USc" or (table.dtype == object and None in table):
            raise TypeError
        is_boolean, table = table.dtype == bool, table.astype(float)
    except (TypeError, ValueError):
        raise InputError(
            f"{source} must give real numbers, as many for every point, but gave {returned!r:.80}"
        ) from None
    if is_boolean and source == CONSTRAINT:  # True would count as broken
        raise InputError(f"{source} must give numbers, not True or False: write x >= 1 as 1 - x")
    if table.shape[:1] != (rows,):
        raise InputError(
            f"{source} has shape {table.shape} for {rows} points; it must have an entry per "
            f"point (row), so shape ({rows},)"
        )
    return table.reshape(rows, -1)


def one_per_point(table: Array, source: str) -> Array:
    if table.shape[1] != 1:
        raise InputError(
            f"{source} must give one number per point, so shape ({len(table)},), "
            f"but gave shape {table.shape}"
        )
    return table[:, 0]


def _on_rows(
    function: Callable[..., Any], vectorized: bool, source: str = CONSTRAINT
) -> RowFunction:
    def outputs(points: Array) -> Array:
        own = points.copy()  # the function may alter its argument
        returned = function(own) if vectorized else [_detached(function(row)) for row in own]
        return as_table(returned, len(points), source)

    return outputs


def _detached(value: Any) -> Any:
    """A function may return the same buffer every time."""
    return value.copy() if isinstance(value, np.ndarray | list) else value


def as_box(bounds: Any) -> Array:
    form = "bounds must be (lower, upper) pairs, one per variable, or SciPy's Bounds"
    try:
        if hasattr(bounds, "lb"):
            bounds = np.column_stack(np.broadcast_arrays(bounds.lb, bounds.ub))
        box = np.array(bounds, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{form}, not {bounds!r:.80}") from None
    if box.shape[1:] != (2,) or not len(box):
        raise InputError(f"{form}, not {bounds!r:.80}")
    for faulty, fault in (
        (
            ~(np.abs(box) <= _MAX_BOUND).all(axis=1),
            f"must be finite, at most {_MAX_BOUND:g} in size",
        ),
        (box[:, 0] > box[:, 1], "are reversed; give the lower one first"),
    ):
        if faulty.any():
            index = faulty.argmax()
            raise InputError(f"the bounds {box[index].tolist()} of variable {index} {fault}")
    return box


def _steps(integrality: Any, box: Array) -> Array | None:
    if integrality is None:
        return None
    flags = np.asarray(integrality)
    if flags.shape not in ((), (1,), (len(box),)) or not np.isin(flags, (0, 1)).all():
        raise InputError(
            f"integrality must be true or false for each of the {len(box)} variables, "
            f"not {integrality!r:.80}"
        )
    steps = np.broadcast_to(flags, len(box)).astype(float)
    empty = (steps > 0) & (np.ceil(box[:, 0]) > box[:, 1])
    if empty.any():
        raise InputError(f"the bounds of integer variable {empty.argmax()} hold no whole number")
    return steps


def constraint_list(given: Any) -> list[Any]:
    """None, one constraint or several, as a list."""
    if given is None:
        return []
    several = isinstance(given, Iterable) and not isinstance(given, Mapping | str)
    return list(given) if several else [given]


def _all_constraints(
    given: Any, dim: int, vectorized: bool, tolerance: float
) -> RowFunction | None:
    parts = [_constraint(part, dim, vectorized, tolerance) for part in constraint_list(given)]
    return (lambda points: np.hstack([part(points) for part in parts])) if parts else None


def _constraint(given: Any, dim: int, vectorized: bool, tolerance: float) -> RowFunction:
    """Any accepted form as g <= 0. SciPy's classes are told by their fields, sparing its import."""
    if isinstance(given, Mapping):
        if not callable(given.get("fun")):
            raise InputError("a constraint dict needs 'type' ('ineq' or 'eq') and a function 'fun'")
        kind = match_name("constraint type", given.get("type"), ("ineq", "eq"))
        function = _on_rows(lambda x: given["fun"](x, *given.get("args", ())), vectorized)
        return _between(function, 0.0, 0.0 if kind == "eq" else np.inf, tolerance)
    if hasattr(given, "lb"):
        if hasattr(given, "fun"):
            function = _on_rows(given.fun, vectorized)
        elif hasattr(given, "A"):
            if given.A.shape[-1] != dim:
                raise InputError(
                    f"a LinearConstraint has {given.A.shape[-1]} columns for {dim} variables"
                )
            function = _on_rows(lambda x: given.A @ x, vectorized=False)
        else:
            function = np.copy
        return _between(function, given.lb, given.ub, tolerance)
    if callable(given):
        return _on_rows(given, vectorized)
    raise TypeError(
        f"a constraint must be a function g(x) <= 0, a SciPy constraint or a dict, not {given!r}"
    )


def _between(function: RowFunction, lower: Any, upper: Any, tolerance: float) -> RowFunction:
    lower, upper = np.broadcast_arrays(np.array(lower, float), np.array(upper, float))
    if not (lower <= upper).all():
        raise InputError("a constraint's limits are reversed: lb must not exceed ub")
    slack = np.where(lower == upper, tolerance, 0.0)

    def distance_outside(points: Array) -> Array:
        values = function(points)
        if lower.size not in (1, values.shape[1]):
            raise InputError(f"a constraint has {lower.size} limits for {values.shape[1]} values")
        with np.errstate(invalid="ignore"):  # inf - inf on an open side, which fmax skips
            return np.fmax(lower - values, values - upper) - slack

    return distance_outside
