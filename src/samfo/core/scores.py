"""One finite number per point that ranks it: feasible, then infeasible, then NaN.

A point's score never depends on other points, so stored scores stay comparable. Ordinary values
are their own scores. Everything else is squeezed, in order, into bands above ORDINARY, low
enough that an algorithm can square and sum scores without overflow.
"""

import numpy as np

from samfo.core.constants import ones
from samfo.core.problem import Array

ORDINARY = 1e100
INFEASIBLE = 1e104
UNDEFINED = 1e108
_LOG_RANGE = 750.0  # exceeds |log| of every positive double


def excess(constraint_values: Array) -> Array:
    """By how much each g <= 0 is broken. A NaN constraint is broken without limit."""
    broken = np.maximum(constraint_values, 0.0)
    broken[np.isnan(broken)] = np.inf
    return broken


def banded(values: Array, violations: Array | None) -> Array:
    """Scores of objective `values` (lower is better) with the given total violations."""
    scores = values.copy()
    extreme = not np.abs(values).max() <= ORDINARY
    if extreme:
        huge = np.abs(values) > ORDINARY
        growth = np.minimum(np.log(np.abs(values[huge]) / ORDINARY), _LOG_RANGE)
        scores[huge] = np.copysign(ORDINARY * (1 + growth), values[huge])
    severity = np.ones(len(values))
    if violations is not None:
        infeasible = violations > 0
        severity[infeasible] += _LOG_RANGE + np.minimum(np.log(violations[infeasible]), _LOG_RANGE)
        np.copyto(scores, INFEASIBLE * severity, where=infeasible)
    if extreme:
        np.copyto(scores, UNDEFINED * severity, where=np.isnan(values))
    return scores


def mean_value(scores: Array) -> float:
    """The mean over the scores that are plain objective values; NaN if there is none."""
    total = float(scores.dot(ones(len(scores))))  # a third of the time of sum()
    if -ORDINARY < total < ORDINARY:
        return total / len(scores)
    plain = scores[np.abs(scores) <= ORDINARY]
    return float(np.add.reduce(plain)) / len(plain) if len(plain) else np.nan
