"""The error that counts as solved."""

import math
from numbers import Real
from typing import NamedTuple

from samfo.errors import InputError


class Tolerance(NamedTuple):
    """A tolerance that a user sets serves as both."""

    tie: float = 1e-8  # runs with errors up to this are equally good
    success: float = 1e-3  # a run with an error up to this has succeeded

    @classmethod
    def of(cls, given: "Tolerance | float | None") -> "Tolerance":
        if given is None or isinstance(given, Tolerance):
            return given or DEFAULT
        if isinstance(given, bool) or not (isinstance(given, Real) and 0 < given < math.inf):
            raise InputError(f"the tolerance must be a number above 0, such as 1e-6, not {given!r}")
        return cls(float(given), float(given))

    @property
    def targets(self) -> list[float]:
        """The ECDF's errors, ten decades down to the tolerance: by default those of BBOB."""
        return [float(f"{self.tie * 10.0**decades:.15g}") for decades in range(10, -1, -1)]


DEFAULT = Tolerance()
AnyTolerance = Tolerance | float | None
