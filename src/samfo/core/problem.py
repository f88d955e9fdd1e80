"""What is optimized: a vectorised objective on a box, with optional constraints."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from numbers import Real
from typing import Any, Literal, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from samfo.core.ranges import Range
from samfo.errors import InputError, match_name

Array = NDArray[np.float64]
Outputs = tuple[Array, Array | None]  # some points' values, and their rows of constraint values
RowFunction = Callable[[Array], Array]


def sign_of(maximize: bool) -> int:
    """The factor that turns a value into a loss, for which lower is better."""
    return -1 if maximize else 1


@dataclass(frozen=True, eq=False)
class Problem:
    """`objective` maps (n, dim) points to n values, `constraints` to (n, m) values g <= 0.

    Neither may alter its argument or keep the array it returns; `samfo.minimize` wraps users'
    functions so that this holds.
    """

    name: str
    objective: RowFunction
    bounds: Array  # (dim, 2)
    optimum: float | None = None
    minimizer: Array | None = None
    constraints: RowFunction | None = None
    steps: Array | None = None  # per variable: only multiples are evaluated; 0 is continuous
    maximize: bool = False
    noisy: bool = False  # each evaluation adds one U(0, 1) draw
    title: str = ""
    variables: tuple[str, ...] = ()
    ranges: Mapping[str, Range] | None = None  # by name, if the objective takes named variables
    even_steps: bool = True  # whether the end steps get as much of the search as the others
    x0: Array | None = None  # rows of known designs, which are evaluated first
    on_error: Literal["raise", "skip"] = "raise"
    timeout: float | None = None  # seconds per call
    # The keys of a study's entry that make this problem. An altered copy has none.
    origin: Mapping[str, Any] | None = field(default=None, init=False, repr=False)

    def made_from(self, origin: Mapping[str, Any]) -> Self:
        object.__setattr__(self, "origin", origin)
        return self

    @property
    def sign(self) -> int:
        return sign_of(self.maximize)

    @property
    def dim(self) -> int:
        return len(self.bounds)

    def __call__(self, x: ArrayLike | Mapping[str, Any]) -> Any:
        """The objective at one point (a float) or at rows of points (an array)."""
        x = self.point_of(x) if isinstance(x, Mapping) else x
        values = self.objective(self.as_rows(x))
        if self.noisy:
            values = values + np.random.default_rng().random(len(values))
        return float(values[0]) if np.ndim(x) == 1 else values

    def as_rows(self, x: ArrayLike) -> Array:
        points = np.asarray(x, dtype=float, order="C")
        if points.ndim not in (1, 2) or points.shape[-1] != self.dim:
            raise InputError(
                f"{self.name} takes a point of {self.dim} numbers or rows of such points, "
                f"not an array of shape {points.shape}"
            )
        return np.atleast_2d(points)

    def point_of(self, design: Mapping[str, Any]) -> Array:
        """The point whose variables have these values."""
        if not self.ranges:
            raise InputError(f"the variables of {self.name} have no names; give a list of numbers")
        given = {match_name("variable", key, self.ranges): value for key, value in design.items()}
        numbers = []
        for name, span in self.ranges.items():
            if name not in given:
                raise InputError(f"the variable {name} is missing; give every one")
            if span.choices and given[name] not in span.choices:
                raise InputError(f"{name} must be one of {list(span.choices)}, not {given[name]!r}")
            if not (span.choices or isinstance(given[name], Real)):
                raise InputError(f"{name} must be a number, not {given[name]!r}")
            numbers.append(span.choices.index(given[name]) if span.choices else given[name])
        return np.array(numbers, dtype=float)

    def error(self, value: float) -> float | None:
        """How far `value` is from the optimum, if that is known. Lower is better."""
        if self.optimum is None:
            return None
        return self.sign * value - self.sign * self.optimum
