"""Every accepted form of a constraint, as a function whose outputs become g <= 0."""

from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from samfo.core.problem import Array
from samfo.errors import InputError, match_name
from samfo.problems.arguments import Function, unbound

EQUALITY_TOLERANCE = 1e-4  # the CEC competitions' convention


class Constraint(NamedTuple):
    function: Function
    limits: tuple[Array, Array, Array] | None = None  # lower, upper, and the slack beyond them

    @property
    def definition(self) -> Any:
        """What the user gave: a linear constraint's matrix, or a function and its arguments."""
        if isinstance(self.function, partial) and self.function.func is _linear:
            return self.function.args[0]
        return unbound(self.function)

    def excesses(self, outputs: Array) -> Array:
        if self.limits is None:
            return outputs
        lower, upper, slack = self.limits
        if lower.size not in (1, outputs.shape[1]) and not np.isnan(outputs).all():
            raise InputError(f"a constraint has {lower.size} limits for {outputs.shape[1]} values")
        with np.errstate(invalid="ignore"):  # inf - inf on an open side, which fmax skips
            return np.fmax(lower - outputs, outputs - upper) - slack


def constraint_list(given: Any) -> list[Any]:
    """None, one constraint or several, as a list."""
    if given is None:
        return []
    several = isinstance(given, Iterable) and not isinstance(given, Mapping | str)
    return list(given) if several else [given]


def function_of(given: Any) -> Function | None:
    """The user's function in any form of constraint. SciPy's are told by their fields."""
    function = given.get("fun") if isinstance(given, Mapping) else getattr(given, "fun", given)
    return function if callable(function) else None


def as_constraint(given: Any, function: Function | None, dim: int, tolerance: float) -> Constraint:
    """`function` is `function_of(given)`, with its further arguments filled in."""
    if isinstance(given, Mapping):
        if function is None:
            raise InputError("a constraint dict needs 'type' ('ineq' or 'eq') and a function 'fun'")
        kind = match_name("constraint type", given.get("type"), ("ineq", "eq"))
        return Constraint(function, _limits(0.0, 0.0 if kind == "eq" else np.inf, tolerance))
    if hasattr(given, "lb"):
        if hasattr(given, "A") and given.A.shape[-1] != dim:
            raise InputError(
                f"a LinearConstraint has {given.A.shape[-1]} columns for {dim} variables"
            )
        linear = partial(_linear, getattr(given, "A", None))
        return Constraint(function or linear, _limits(given.lb, given.ub, tolerance))
    if function is None:
        raise TypeError(
            "a constraint must be a function g(x) <= 0, a SciPy constraint or a dict, "
            f"not {given!r}"
        )
    return Constraint(function)


def _linear(matrix: Any, x: Any) -> Any:
    """Row by row, so that a point's value does not depend on its batch."""
    if isinstance(x, dict):
        x = np.array(list(x.values()), dtype=float).T
    if matrix is None:
        return x
    return matrix @ x if x.ndim == 1 else [matrix @ row for row in x]


def _limits(lower: Any, upper: Any, tolerance: float) -> tuple[Array, Array, Array]:
    lower, upper = np.broadcast_arrays(np.array(lower, float), np.array(upper, float))
    if not (lower <= upper).all():
        raise InputError("a constraint's limits are reversed: lb must not exceed ub")
    return lower.copy(), upper.copy(), np.where(lower == upper, tolerance, 0.0)
