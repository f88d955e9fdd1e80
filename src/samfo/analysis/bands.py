"""Convergence curves on a common grid of evaluations, with their median and quartiles."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from samfo.analysis.losses import Scale
from samfo.core.problem import Array

CurveSource = Callable[[pd.DataFrame], pd.DataFrame]  # the curves of some rows of load_runs
_GRID_POINTS = 200
_ROWS_PER_PORTION = 50_000
_MOST_SINGLE_RUNS = 50  # more thin lines would hide the median


class Band(NamedTuple):
    """One algorithm on one problem: errors if the optimum is known, and else values."""

    evaluations: Array
    quartiles: Array  # the first, the median and the third
    runs: Array | None  # a row per run, if they are few


def in_portions(runs: pd.DataFrame, curves_of: CurveSource) -> Iterator[pd.DataFrame]:
    """The runs' curves, a bounded number of rows at a time."""
    lengths = runs["iterations"].fillna(0) if "iterations" in runs else pd.Series(0, runs.index)
    for _, portion in runs.groupby(lengths.cumsum().to_numpy() // _ROWS_PER_PORTION):
        yield curves_of(portion)


class Bands:
    """Gathers each algorithm's band from the curves of one problem's runs.

    A run that has stopped keeps its last value, and one that failed or has no feasible value yet
    counts as the worst.
    """

    def __init__(self, runs: pd.DataFrame) -> None:
        self._scale = Scale.of(runs)
        self._failed = runs.loc[runs["status"] != "FINISHED", "algorithm_label"].value_counts()
        self._most_evaluations = runs.groupby("algorithm_label")["evaluations"].max()
        self._grids: dict[str, Array] = {}
        self._losses: dict[str, list[Array]] = defaultdict(list)  # of each run, on its grid

    def add(self, curves: pd.DataFrame) -> None:
        for algorithm, its_curves in curves.groupby("algorithm_label"):
            evaluations = its_curves["evaluations"].to_numpy()
            loss = self._scale.losses(its_curves["best"].to_numpy())
            last = np.fmax(evaluations.max(), self._most_evaluations[algorithm])
            even = np.linspace(evaluations.min(), last, _GRID_POINTS).round()
            grid = self._grids.setdefault(algorithm, np.unique(even))
            starts = np.flatnonzero(its_curves["iteration"].to_numpy() == 1)[1:]
            each = zip(np.split(evaluations, starts), np.split(loss, starts), strict=True)
            self._losses[algorithm] += [
                np.append(np.inf, best)[spent.searchsorted(grid, side="right")]
                for spent, best in each
            ]

    def by_algorithm(self) -> dict[str, Band]:
        return {algorithm: self._band(algorithm) for algorithm in sorted(self._grids)}

    def _band(self, algorithm: str) -> Band:
        grid, losses = self._grids[algorithm], np.array(self._losses[algorithm])
        failed = np.full((self._failed.get(algorithm, 0), len(grid)), np.inf)
        singles = self._shown(losses) if len(losses) <= _MOST_SINGLE_RUNS else None
        return Band(grid, self._shown(quartiles_of(np.vstack((losses, failed)))), singles)

    def _shown(self, losses: Array) -> Array:
        scale = self._scale
        values = scale.values(losses) if np.isnan(scale.optimum) else losses - scale.optimum
        return np.where(np.isfinite(values), values, np.nan)


def bands(runs: pd.DataFrame, curves_of: CurveSource) -> dict[str, Band]:
    """Each algorithm's band, from the runs of one problem."""
    gathering = Bands(runs)
    for curves in in_portions(runs, curves_of):
        gathering.add(curves)
    return gathering.by_algorithm()


def bands_by_problem(runs: pd.DataFrame, curves_of: CurveSource) -> dict[str, dict[str, Band]]:
    return {label: bands(its, curves_of) for label, its in runs.groupby("problem_label")}


def quartiles_of(losses: Array) -> Array:
    """Each column's quartiles. NumPy's are NaN beside an infinity, even one without weight."""
    places = np.array([0.25, 0.5, 0.75]) * (len(losses) - 1)
    ordered, weights = np.sort(losses, axis=0), places[:, None] % 1
    below, above = ordered[np.floor(places).astype(int)], ordered[np.ceil(places).astype(int)]
    with np.errstate(invalid="ignore"):
        return np.where(below == above, below, (1 - weights) * below + weights * above)
