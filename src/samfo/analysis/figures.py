"""Figures that compare algorithms over many problems, and one that shows how a search moves."""

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, MaxNLocator, PercentFormatter

from samfo.analysis.convergence import draw_bands
from samfo.analysis.labels import problems_of
from samfo.analysis.statistics import Ranking
from samfo.analysis.style import add_legend, panels, themed, use_log_scale
from samfo.analysis.summary import TIE
from samfo.problems import get_problem


@themed()
def critical_difference_figure(ranking: Ranking, styles: dict[str, dict]) -> Figure:
    from scikit_posthocs import critical_difference_diagram

    ranks = ranking.ranks.rename(lambda label: styles[label]["label"])
    alike = np.abs(ranks.to_numpy() - ranks.to_numpy()[:, None]) <= ranking.critical_difference
    figure = Figure(figsize=(9, 1.5 + 0.2 * len(ranks)), layout="constrained")
    axes = figure.add_subplot()
    drawn = critical_difference_diagram(
        ranks,
        pd.DataFrame(alike.astype(float), ranks.index, ranks.index),  # p-values of 1 and 0
        ax=axes,
        label_fmt_left="{label} ({rank:.2f}) ",
        label_fmt_right=" ({rank:.2f}) {label}",
        crossbar_props={"color": "#444444", "linewidth": 3},
        color_palette={style["label"]: style["color"] for style in styles.values()},
    )
    for label in drawn["labels"]:
        label.set_color("black")  # the paler colours are hard to read as text
    axes.grid(False)
    axes.set_title(
        f"Mean rank (lower is better); critical difference {ranking.critical_difference:.2f}"
    )
    return figure


@themed()
def ecdf_figure(table: pd.DataFrame, styles: dict[str, dict]) -> Figure:
    figure, (axes,) = panels(1)
    figure.set_figheight(4.8)
    for algorithm, own in table.groupby("algorithm"):
        marker = "o" if own["evaluations"].round().nunique() == 1 else None
        axes.plot(own["evaluations"], own["share"], marker=marker, **styles[algorithm])
    use_log_scale(axes, "x")
    axes.set(xlabel="evaluations", ylabel="targets reached", ylim=(0, 1.02))
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    add_legend(figure, styles)
    return figure


@themed()
def bias_figure(bias: pd.Series, styles: dict[str, dict]) -> Figure:
    figure = Figure(figsize=(7, 1 + 0.3 * len(bias)), layout="constrained")
    axes = figure.add_subplot()
    for place, (label, ratio) in enumerate(bias.items()):
        axes.plot([1, ratio], [place] * 2, "-o", markevery=[1], color=styles[label]["color"], ms=7)
    axes.axvline(1, color="#444444", linewidth=1)
    use_log_scale(axes, "x")
    axes.set_yticks(range(len(bias)), [styles[label]["label"] for label in bias.index])
    axes.set(xlabel="shifted error / unshifted error", ylim=(len(bias) - 0.5, -0.5))
    return figure


@themed()
def behaviour_figure(
    runs: pd.DataFrame,
    curves: pd.DataFrame,
    bands: dict[str, pd.DataFrame],
    styles: dict[str, dict],
) -> Figure:
    """A row for each of `runs`, one run on each of some scalable functions."""
    figure = Figure(figsize=(12.8, 2.5 * len(runs) + 0.5), layout="constrained")
    for row, run in enumerate(runs.to_dict("records")):
        surface = figure.add_subplot(len(runs), 4, 4 * row + 1, projection="3d")
        path, mean, best = (figure.add_subplot(len(runs), 4, 4 * row + n) for n in (2, 3, 4))
        flat = get_problem(run["problem"], dim=2, shift=run["problem.shift"])
        points = 129 if flat.name == "f10" else 61  # two per ripple, or it shows false waves
        x, y = np.meshgrid(*(np.linspace(low, high, points) for low, high in flat.bounds))
        z = flat.objective(np.column_stack((x.ravel(), y.ravel()))).reshape(x.shape)
        colours = sns.color_palette("cividis", as_cmap=True)
        surface.plot_surface(x, y, z, cmap=colours, rstride=1, cstride=1, lw=0, rasterized=True)
        for axis in (surface.xaxis, surface.yaxis, surface.zaxis):
            axis.set_major_locator(MaxNLocator(3))
        surface.zaxis.set_major_formatter(EngFormatter(sep=""))
        surface.tick_params(labelsize=7, pad=-1)
        surface.set_title(f"{problems_of(runs)[run['problem_label']]} in two dimensions")

        curve, colour = (
            curves[curves["run_id"] == run["run_id"]],
            styles[run["algorithm_label"]]["color"],
        )
        path.plot(curve["iteration"], curve["first_coordinate"], color=colour, linewidth=0.8)
        path.set(xlabel="iteration", ylabel="first coordinate", title="First moth")
        mean.plot(
            curve["iteration"], (curve["mean"] - run["problem.optimum"]).clip(TIE), color=colour
        )
        use_log_scale(mean)
        mean.set(xlabel="iteration", ylabel=f"error (floor {TIE:g})", title="Average fitness")
        draw_bands(best, bands[run["problem_label"]], styles, is_error=True)
        best.set_title("Convergence")
    add_legend(figure, styles)
    return figure
