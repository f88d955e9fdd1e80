"""All that a tuning measured, as it is stored and analysed."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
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
    area: float = math.nan  # under the ECDF, from 0 to 1; not measured in every run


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
    # The rest is of a search by area.
    finalists: list[dict[str, Any]] = field(default_factory=list)
    race: pd.DataFrame | None = None  # a row per run: finalist, problem, seed, area, ...
    region: dict[str, Any] | None = None  # see samfo.tuning.landscape.region
    without_optimum: list[str] = field(default_factory=list)  # problems, under any objective

    @property
    def is_by_area(self) -> bool:
        return self.race is not None

    @property
    def baseline(self) -> str:
        return next(iter(self.candidates))
