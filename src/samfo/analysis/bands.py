"""Convergence curves on a common grid of evaluations, with their median and quartiles."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd

from samfo.analysis.losses import Scale
from samfo.core.problem import Array

CurveSource = Callable[[pd.DataFrame], pd.DataFrame]  # the curves of some rows of load_runs
_GRID_POINTS = 200
_MOST_SINGLE_RUNS = 50  # more thin lines would hide the median


class Band(NamedTuple):
    """One algorithm on one problem: errors if the optimum is known, and else values."""

    evaluations: Array
    quartiles: Array  # the first, the median and the third
    runs: Array | None  # a row per run, if they are few


def bands(runs: pd.DataFrame, curves: pd.DataFrame) -> dict[str, Band]:
    """Each algorithm's band, from the runs of one problem.

    A run that has stopped keeps its last value, and one that failed or has no feasible value yet
    counts as the worst.
    """
    scale, by_algorithm = Scale.of(runs), {}
    failed = runs.loc[runs["status"] != "FINISHED", "algorithm_label"].value_counts()

    def shown(losses: Array) -> Array:
        values = scale.values(losses) if np.isnan(scale.optimum) else losses - scale.optimum
        return np.where(np.isfinite(values), values, np.nan)

    for algorithm, its_curves in curves.groupby("algorithm_label"):
        evaluations, loss = (
            its_curves["evaluations"].to_numpy(),
            scale.losses(its_curves["best"].to_numpy()),
        )
        grid = np.unique(np.linspace(evaluations.min(), evaluations.max(), _GRID_POINTS).round())
        starts = np.flatnonzero(its_curves["iteration"].to_numpy() == 1)[1:]
        each = zip(np.split(evaluations, starts), np.split(loss, starts), strict=True)
        at_grid = np.array(
            [
                np.append(np.inf, best)[spent.searchsorted(grid, side="right")]
                for spent, best in each
            ]
        )
        quartiles = _quartiles(
            np.vstack((at_grid, np.full((failed.get(algorithm, 0), len(grid)), np.inf)))
        )
        singles = shown(at_grid) if len(at_grid) <= _MOST_SINGLE_RUNS else None
        by_algorithm[algorithm] = Band(grid, shown(quartiles), singles)
    return by_algorithm


def _quartiles(losses: Array) -> Array:
    """Each column's quartiles. NumPy's are NaN beside an infinity, even one without weight."""
    places = np.array([0.25, 0.5, 0.75]) * (len(losses) - 1)
    ordered, weights = np.sort(losses, axis=0), places[:, None] % 1
    below, above = ordered[np.floor(places).astype(int)], ordered[np.ceil(places).astype(int)]
    with np.errstate(invalid="ignore"):
        return np.where(below == above, below, (1 - weights) * below + weights * above)
