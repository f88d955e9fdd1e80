"""All that a tuning measured, as it is stored and analysed."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:  # workers make measurements, and do without pandas
    import pandas as pd


class Measurement(NamedTuple):
    problem: str
    seed: int
    success: bool
    evaluations: int
    error: float
    failure: str = ""


@dataclass(frozen=True)
class TuningOutcome:
    name: str
    algorithm: str  # the label of the untuned algorithm
    space: dict[str, dict[str, Any]]
    tolerance: float
    budget: dict[str, Any]
    candidates: dict[str, dict[str, Any]]  # the baseline's settings, the sweep's and Optuna's
    path: list[dict[str, Any]]  # the sweep's start, and its choice after each setting
    importances: dict[str, float]
    trials: pd.DataFrame  # a row per trial
    sweep: pd.DataFrame  # a row per run: setting, value, problem, seed, success, ...
    holdout: pd.DataFrame  # a row per run: candidate, seen, problem, seed, success, ...

    @property
    def baseline(self) -> str:
        return next(iter(self.candidates))
