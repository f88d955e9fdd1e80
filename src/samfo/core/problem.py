"""What is optimized: a vectorised objective on a box, with optional constraints."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from samfo.errors import InputError

Array = NDArray[np.float64]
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

    def __call__(self, x: ArrayLike) -> Any:
        """The objective at one point (a float) or at rows of points (an array)."""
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

    def error(self, value: float) -> float | None:
        """How far `value` is from the optimum, if that is known. Lower is better."""
        if self.optimum is None:
            return None
        return self.sign * value - self.sign * self.optimum
