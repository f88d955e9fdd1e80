"""What a worker does for a tuning: one run, scored by a normalizer."""

import math
from typing import NamedTuple

import numpy as np

from samfo.core.problem import Array
from samfo.core.result import Result
from samfo.errors import SamfoError
from samfo.executors.worker import compute
from samfo.specs.run_spec import RunSpec
from samfo.tuning.normalizer import Normalizer
from samfo.tuning.outcome import Measurement

_PILOT_POINTS = 50


class Task(NamedTuple):
    spec: RunSpec
    normalizer: Normalizer
    with_area: bool


def measured(task: Task) -> Measurement:
    spec, normalizer, with_area = task
    result, shares, losses = _path(spec)
    successes = np.flatnonzero((losses <= normalizer.success) & (losses < np.inf))
    return Measurement(
        problem=spec.problem.label,
        seed=spec.seed,
        success=bool(len(successes)),
        evaluations=int(result.curve["evaluations"][successes[0] if len(successes) else -1]),
        error=float(losses[-1] - normalizer.origin),
        area=normalizer.area(shares, losses) if with_area else math.nan,
    )


def pilot_path(spec: RunSpec) -> list[float]:
    """The best loss at even shares of the budget."""
    _, shares, losses = _path(spec)
    rows = shares.searchsorted(np.linspace(0, 1, _PILOT_POINTS)).clip(max=len(losses) - 1)
    return losses[rows].tolist()


def _path(spec: RunSpec) -> tuple[Result, Array, Array]:
    """A run, with the share of the budget spent and the best loss after each iteration."""
    result = compute(spec)
    if math.isnan(result.fun):
        raise SamfoError(result.message)
    curve, budget = result.curve, spec.algorithm.build().own_budget(spec.budget)
    shares = np.maximum(
        curve["iteration"] / (budget.iterations or math.inf),
        curve["evaluations"] / (budget.evaluations or math.inf),
    )
    return (
        result,
        shares,
        np.where(np.isnan(curve["best"]), np.inf, spec.problem.sign * curve["best"]),
    )
