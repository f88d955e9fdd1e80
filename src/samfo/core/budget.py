"""When a run stops."""

from typing import Self

from pydantic import Field, model_validator

from samfo.core.limits import MAX_EVALUATIONS, MAX_ITERATIONS
from samfo.core.settings import Settings

DEFAULT_ITERATIONS = 1000


class Budget(Settings):
    """A run stops at whichever of these it meets first."""

    iterations: int | None = Field(default=None, ge=1, le=MAX_ITERATIONS)
    evaluations: int | None = Field(default=None, ge=1, le=MAX_EVALUATIONS)
    target: float | None = None

    @model_validator(mode="after")
    def _default_to_iterations(self) -> Self:
        if self.iterations is None and self.evaluations is None:
            object.__setattr__(self, "iterations", DEFAULT_ITERATIONS)
        return self

    def nominal_evaluations(self, population: int) -> int:
        """What this budget buys an algorithm that evaluates `population` points an iteration."""
        limits = (self.evaluations, self.iterations and self.iterations * population)
        return min(limit for limit in limits if limit)
