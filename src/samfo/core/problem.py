"""What is optimized: a vectorised objective on a box, with optional constraints."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from samfo.errors import InputError

Array = NDArray[np.float64]
RowFunction = Callable[[Array], Array]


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
        return self.optimum - value if self.maximize else value - self.optimum
