"""Convergence figures: the median run's best so far, with the quartiles as a band."""

from collections.abc import Callable

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, MaxNLocator

from samfo.analysis.labels import problems_of
from samfo.analysis.losses import Scale
from samfo.analysis.style import add_legend, looks, panels, themed, use_log_scale
from samfo.analysis.summary import TIE

CurveSource = Callable[[pd.DataFrame], pd.DataFrame]  # the curves of some rows of load_runs
_GRID_POINTS = 200
_MAX_PANELS = 60


def bands(runs: pd.DataFrame, curves: pd.DataFrame) -> pd.DataFrame:
    """Quartiles over the runs of one problem, per algorithm and at common evaluation counts.

    They are of the error where the optimum is known, and else of the value. A run that has
    stopped keeps its last value, and one with no feasible value yet counts as the worst.
    """
    scale, frames = Scale.of(runs), []
    for algorithm, own in curves.groupby("algorithm_label"):
        evaluations, loss = own["evaluations"].to_numpy(), scale.losses(own["best"].to_numpy())
        grid = np.unique(np.linspace(evaluations.min(), evaluations.max(), _GRID_POINTS).round())
        starts = np.flatnonzero(own["iteration"].to_numpy() == 1)[1:]
        at_grid = [
            np.append(np.inf, values)[spent.searchsorted(grid, side="right")]
            for spent, values in zip(
                np.split(evaluations, starts), np.split(loss, starts), strict=True
            )
        ]
        # Interpolating next to an infinite value gives NaN, which is drawn as a gap.
        with np.errstate(invalid="ignore"):
            quartiles = np.quantile(at_grid, [0.25, 0.5, 0.75], axis=0)
        quartiles = (
            scale.values(quartiles) if np.isnan(scale.optimum) else quartiles - scale.optimum
        )
        quartiles[~np.isfinite(quartiles)] = np.nan
        columns = dict(zip(("low", "median", "high"), quartiles, strict=True))
        frames.append(pd.DataFrame({"algorithm": algorithm, "evaluations": grid, **columns}))
    return pd.concat(frames) if frames else pd.DataFrame(columns=["algorithm"])


def draw_bands(axes: Axes, table: pd.DataFrame, styles: dict[str, dict], is_error: bool) -> None:
    drawn = False
    for algorithm, style in reversed(styles.items()):  # the first one on top
        own = table[table["algorithm"] == algorithm]
        if own.empty or own["median"].isna().all():
            continue
        values = own[["low", "median", "high"]].to_numpy().T
        # Ties have no size, and zero or a rounding error below it has no logarithm.
        low, median, high = values.clip(TIE) if is_error else values
        axes.fill_between(own["evaluations"], low, high, color=style["color"], alpha=0.15, lw=0)
        axes.plot(own["evaluations"], median, marker="o" if len(own) < 3 else None, **style)
        drawn = True
    if not drawn:
        axes.text(0.5, 0.5, "no feasible value", ha="center", transform=axes.transAxes)
    elif is_error or 0 < 100 * axes.dataLim.y0 < axes.dataLim.y1:
        use_log_scale(axes)
    axes.xaxis.set_major_locator(MaxNLocator(5, integer=True))
    axes.xaxis.set_major_formatter(EngFormatter(sep=""))
    axes.set(xlabel="evaluations", ylabel=f"error (floor {TIE:g})" if is_error else "best value")


def convergence_figure(runs: pd.DataFrame, curves_of: CurveSource) -> Figure:
    """A panel per problem. Curves are fetched a problem at a time, to keep memory low."""
    by_problem = {label: bands(own, curves_of(own)) for label, own in runs.groupby("problem_label")}
    return bands_figure(runs, by_problem)


@themed()
def bands_figure(runs: pd.DataFrame, by_problem: dict[str, pd.DataFrame]) -> Figure:
    problems = problems_of(runs)
    figure, axes = panels(min(len(problems), _MAX_PANELS))
    styles = looks(runs)
    for problem, panel in zip(problems, axes, strict=False):
        own = runs[runs["problem_label"] == problem]
        draw_bands(panel, by_problem[problem], styles, own["problem.optimum"].notna().all())
        seeds = own["seed"].nunique()
        detail = f": median and quartiles of {seeds} runs" if seeds > 1 and len(axes) == 1 else ""
        panel.set_title(problems[problem] + detail)
    if len(problems) > _MAX_PANELS:
        figure.suptitle(f"The first {_MAX_PANELS} of {len(problems)} problems")
    add_legend(figure, styles)
    if len(axes) == len(styles) == 1:  # a study draws hundreds, and fixed margins halve the time
        figure.set_layout_engine(None)
        figure.subplots_adjust(left=0.13, right=0.97, bottom=0.2, top=0.92)
    return figure
