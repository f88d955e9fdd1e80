"""Convergence figures: the median run's best so far, with every run or with the quartiles."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from samfo.analysis.formats import tick_labels
from samfo.analysis.labels import problems_of
from samfo.analysis.losses import Scale
from samfo.analysis.style import (
    DOTS,
    Looks,
    add_legend,
    looks,
    numbered,
    problem_panels,
    themed,
    use_log_scale,
    wrapped,
)
from samfo.analysis.tolerance import AnyTolerance, Tolerance
from samfo.core.problem import Array

CurveSource = Callable[[pd.DataFrame], pd.DataFrame]  # the curves of some rows of load_runs
_GRID_POINTS = 200
_COLUMN_INCHES = 3.4  # of a journal in two columns
# More of these would hide the medians.
_MOST_SINGLE_RUNS, _MOST_WITH_SINGLE_RUNS, _MOST_WITH_QUARTILES = 50, 4, 10
EVERY_RUN, QUARTILES = "each run as a thin line", "the quartiles as a band"


class Band(NamedTuple):
    """One algorithm on one problem: errors if the optimum is known, and else values."""

    evaluations: Array
    quartiles: Array  # the first, the median and the third
    runs: Array | None  # a row per run, if they are few


def bands(runs: pd.DataFrame, curves: pd.DataFrame) -> dict[str, Band]:
    """By algorithm, for the runs of one problem.

    A run that has stopped keeps its last value, and one that failed or has no feasible value yet
    counts as the worst.
    """
    scale, found = Scale.of(runs), {}
    failed = runs.loc[runs["status"] != "FINISHED", "algorithm_label"].value_counts()

    def shown(losses: Array) -> Array:
        values = scale.values(losses) if np.isnan(scale.optimum) else losses - scale.optimum
        return np.where(np.isfinite(values), values, np.nan)

    for algorithm, own in curves.groupby("algorithm_label"):
        evaluations, loss = own["evaluations"].to_numpy(), scale.losses(own["best"].to_numpy())
        grid = np.unique(np.linspace(evaluations.min(), evaluations.max(), _GRID_POINTS).round())
        starts = np.flatnonzero(own["iteration"].to_numpy() == 1)[1:]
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
        found[algorithm] = Band(grid, shown(quartiles), singles)
    return found


def _quartiles(losses: Array) -> Array:
    """Of each column. NumPy's own gives NaN beside an infinity, even where that has no weight."""
    places = np.array([0.25, 0.5, 0.75]) * (len(losses) - 1)
    ordered, weights = np.sort(losses, axis=0), places[:, None] % 1
    below, above = ordered[np.floor(places).astype(int)], ordered[np.ceil(places).astype(int)]
    with np.errstate(invalid="ignore"):
        return np.where(below == above, below, (1 - weights) * below + weights * above)


def spread_shown(by_problem: dict[str, dict[str, Band]], styles: Looks) -> str:
    """How a figure of these algorithms shows the spread of their runs, if it does."""
    drawn = [band for own in by_problem.values() for key, band in own.items() if key in styles]
    if len(styles) <= _MOST_WITH_SINGLE_RUNS and all(band.runs is not None for band in drawn):
        return EVERY_RUN
    return QUARTILES if len(styles) <= _MOST_WITH_QUARTILES else ""


def draw_bands(
    axes: Axes, own: dict[str, Band], styles: Looks, floor: float | None, spread: str
) -> None:
    """`floor` is the least error that is drawn, and None for values."""
    lowest = -np.inf if floor is None else floor  # an error of 0 has no logarithm
    for algorithm, style in reversed(styles.items()):  # the first one on top
        if (band := own.get(algorithm)) is None:
            continue
        low, median, high = band.quartiles.clip(lowest)
        if spread == EVERY_RUN and band.runs is not None and len(band.runs) > 1:
            each = band.runs.clip(lowest).T
            axes.plot(band.evaluations, each, color=style["color"], lw=0.5, alpha=0.35, zorder=1.5)
        elif spread == QUARTILES:
            axes.fill_between(band.evaluations, low, high, color=style["color"], alpha=0.15, lw=0)
        dots = DOTS if len(median) < 3 else {}
        width = 2.2 if spread == EVERY_RUN else 1.3
        axes.plot(band.evaluations, median, linewidth=width, **style | dots)
    if not np.isfinite(axes.dataLim.intervaly).all():
        axes.text(0.5, 0.5, "no feasible value", ha="center", transform=axes.transAxes)
    elif floor is not None or 0 < 100 * axes.dataLim.y0 < axes.dataLim.y1:
        use_log_scale(axes)
    axes.xaxis.set_major_locator(MaxNLocator(4, integer=True, steps=[1, 2, 2.5, 5, 10]))
    axes.set(xlabel="evaluations", ylabel="best value" if floor is None else error_label(floor))


def error_label(floor: float) -> str:
    return f"error, down to {tick_labels([floor])[0]}"


def convergence_figure(
    runs: pd.DataFrame, curves_of: CurveSource, tolerance: AnyTolerance = None
) -> Figure:
    """A panel per problem. Curves are fetched a problem at a time, to keep memory low."""
    by_problem = {label: bands(own, curves_of(own)) for label, own in runs.groupby("problem_label")}
    return bands_figure(runs, by_problem, Tolerance.of(tolerance))


@themed()
def bands_figure(
    runs: pd.DataFrame,
    by_problem: dict[str, dict[str, Band]],
    tolerance: Tolerance,
    styles: Looks | None = None,
) -> Figure:
    problems, styles = problems_of(runs), styles or looks(runs)
    figure, axes = problem_panels(len(problems))
    spread = spread_shown(by_problem, styles)
    for problem, panel in zip(problems, axes, strict=False):
        own = runs[runs["problem_label"] == problem]
        floor = tolerance.tie if own["problem.optimum"].notna().all() else None
        draw_bands(panel, by_problem[problem], styles, floor, spread)
        title, seeds = problems[problem], own["seed"].nunique()
        if len(axes) == 1 and seeds > 1:
            title += f": the median of {seeds} runs" + (f", and {spread}" if spread else "")
        panel.set_title(wrapped(title, 75 if len(axes) == 1 else 30))
    add_legend(figure, styles)
    if len(axes) == len(styles) == 1 and _fits_fixed_margins(figure):
        _fix_margins(figure)
    return figure


@themed(small=True)
def column_figure(title: str, own: dict[str, Band], styles: Looks, floor: float | None) -> Figure:
    figure = Figure(figsize=(_COLUMN_INCHES, 2.4), layout="constrained")
    axes = numbered(figure.add_subplot())
    is_few = len(styles) <= _MOST_WITH_SINGLE_RUNS
    draw_bands(axes, own, styles, floor, QUARTILES if is_few else "")
    axes.set_title(wrapped(title, 45))
    add_legend(figure, styles)
    return figure


def _fits_fixed_margins(figure: Figure) -> bool:
    (axes,), (legend,) = figure.axes, figure.legends
    ticks = tick_labels(axes.yaxis.get_majorticklocs().tolist())
    texts = axes.get_title() + legend.get_texts()[0].get_text()
    return "\n" not in texts and max(map(len, ticks), default=0) <= 8


def _fix_margins(figure: Figure) -> None:
    """Measuring the texts to place them takes most of the time, and a study draws hundreds."""
    (axes,) = figure.axes
    figure.set_layout_engine(None)
    figure.subplots_adjust(left=0.14, right=0.96, bottom=0.22, top=0.92)
    axes.xaxis.set_label_coords(0.5, -0.11)
    axes.yaxis.set_label_coords(-0.125, 0.5)
    axes.set_title(axes.get_title(), y=1)
