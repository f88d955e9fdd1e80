"""The range of one tuned setting, and its coordinate in Optuna."""

from typing import TYPE_CHECKING, Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from samfo.core.settings import Settings

if TYPE_CHECKING:
    from optuna import Trial

Choice = bool | int | float | str
_SWEEP_POINTS = 9  # as in the paper
_RESOLUTION = 0.005  # of the range
_DIGITS = 12  # so that 1 - (1 - 0.1) is 0.1 again


class Range(Settings):
    """`low` to `high`, or `choices`. The scale `near_one` is logarithmic in 1 - value."""

    low: float | None = None
    high: float | None = None
    scale: Literal["linear", "log", "near_one"] = "linear"
    choices: tuple[Choice, ...] | None = None
    integer: bool = Field(default=False, description="set for you on a whole-number setting")

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.choices is not None:
            if self.low is not None or self.high is not None:
                raise ValueError("give either low and high or choices, not both")
            if len(set(self.choices)) < 2:
                raise ValueError("the range is empty: choices needs two different values or more")
        elif self.low is None or self.high is None:
            raise ValueError("give low and high, or choices")
        elif self.low >= self.high:
            raise ValueError(f"the range {self.low:g} to {self.high:g} is empty: low must be lower")
        elif self.scale == "log" and self.low <= 0:
            raise ValueError("on a log scale, low must be above 0")
        elif self.scale == "near_one" and (self.high >= 1 or self.integer):
            raise ValueError("on the near_one scale, high must be a fraction below 1")
        return self

    @property
    def extremes(self) -> tuple[Any, ...]:
        return self.choices or (self.low, self.high)

    def holds(self, value: Any) -> bool:
        if self.choices:
            return value in self.choices
        low, high = self.extremes
        return value is not None and low <= value <= high

    def parameter(self, setting: str) -> str:
        return f"1-{setting}" if self.scale == "near_one" else setting

    def flipped(self, value: Any) -> Any:
        """A value's coordinate, or a coordinate's value."""
        return round(1 - value, _DIGITS) if self.scale == "near_one" else value

    def share(self, value: Any) -> Any:
        """How far along a numeric range `value` lies, on the range's own scale."""
        low, high, place = (self._scaled(each) for each in (*self.extremes, value))
        return (place - low) / (high - low)

    def _scaled(self, value: Any) -> Any:
        return value if self.scale == "linear" else np.log(self.flipped(value))

    def rounded(self, value: Any) -> Any:
        """With no more digits than a search could tell apart."""
        if self.choices or self.integer:
            return value
        for digits in range(1, _DIGITS):
            short = self.flipped(float(f"{self.flipped(value):.{digits}g}"))
            if self.holds(short) and abs(self.share(short) - self.share(value)) <= _RESOLUTION:
                return short
        return value

    def suggest(self, trial: "Trial", setting: str) -> Any:
        if self.choices:
            return trial.suggest_categorical(setting, self.choices)
        low, high = sorted(map(self.flipped, self.extremes))
        log = self.scale != "linear"
        if self.integer:
            return trial.suggest_int(setting, int(low), int(high), log=log)
        return self.flipped(trial.suggest_float(self.parameter(setting), low, high, log=log))

    def grid(self, points: int = _SWEEP_POINTS) -> list[Any]:
        """Evenly spaced on the range's own scale."""
        if self.choices:
            return list(self.choices)
        low, high = map(self.flipped, self.extremes)
        spaced = (np.linspace if self.scale == "linear" else np.geomspace)(low, high, points)
        values = (self.flipped(float(f"{value:.{_DIGITS}g}")) for value in spaced)
        return list(dict.fromkeys(round(value) if self.integer else value for value in values))
