"""The figures of a tuning."""

from itertools import pairwise
from typing import Any

import numpy as np
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, PercentFormatter

from samfo.analysis.labels import shown_name
from samfo.analysis.style import panels, themed, use_log_scale
from samfo.analysis.tuning import describe, rates, scopes
from samfo.specs.tuning.outcome import TuningOutcome

_CANDIDATE_LOOKS = (("#D55E00", "*"), ("#0072B2", "s"), ("#009E73", "D"))
_AXIS_NAMES = {"t0": "T0", "alpha": "α"}
_NEAR_ONE_TICKS = (0, 0.1, 0.5, 0.7, 0.9, 0.97, 0.99, 0.997, 0.999, 0.9999)


def figures(outcome: TuningOutcome) -> dict[str, tuple[str, Figure]]:
    """Each figure with its caption, by file name."""
    return {
        "landscape": (
            "Every trial, and the path of the one-at-a-time sweep. A trial's own score "
            "flatters the winner; the gain is measured on held-out runs.",
            landscape_figure(outcome),
        ),
        "history": ("The search, trial by trial.", history_figure(outcome)),
        "importances": (
            "Each setting's share of the objective's variance over the trials (fANOVA). "
            "Where the settings barely matter, these are shares of noise.",
            importance_figure(outcome),
        ),
        "holdout": ("Success on held-out seeds, with 95% intervals.", holdout_figure(outcome)),
    }


@themed()
def landscape_figure(outcome: TuningOutcome) -> Figure:
    """The first two settings; with only one, the success rate goes up the page."""
    figure, (axes,) = panels(1)
    figure.set_figheight(5)
    names, trials = list(outcome.space)[:2], outcome.trials

    def position(settings: dict[str, Any]) -> tuple[Any, ...]:
        return tuple(_coordinate(outcome.space[name], settings[name]) for name in names)

    places = np.array(
        [position({n: row[f"algorithm.{n}"] for n in names}) for row in trials.to_dict("records")]
    )
    x, y = places[:, 0], places[:, 1] if len(names) == 2 else trials["success_rate"].fillna(0)
    norm = Normalize(trials["success_rate"].min(), trials["success_rate"].max() + 1e-9)
    colours = ScalarMappable(norm, sns.color_palette("cividis", as_cmap=True))
    for state, marker, size in (("COMPLETE", "o", 70), ("PRUNED", "v", 40), ("FAIL", "X", 40)):
        if (own := (trials["state"] == state).to_numpy()).any():
            shade = "grey" if state == "FAIL" else colours.to_rgba(trials["success_rate"][own])
            label = f"{state.lower().replace('fail', 'failed')} trial"
            sns.scatterplot(
                x=x[own],
                y=y[own],
                c=shade,
                marker=marker,
                s=size,
                label=label,
                ax=axes,
                legend=False,
                zorder=3,
            )
    for (name, settings), (colour, marker) in zip(
        outcome.candidates.items(), _CANDIDATE_LOOKS, strict=True
    ):
        look: dict[str, Any] = {"color": colour, "label": f"{name}: {describe(settings)}"}
        if len(names) == 2:
            size = 22 if marker == "*" else 13
            axes.plot(*position(settings), marker, mfc="none", ms=size, mew=1.8, zorder=4, **look)
        else:
            axes.axvline(position(settings)[0], linestyle="--", **look)
    if len(names) == 2:
        for step, (before, after) in enumerate(pairwise(outcome.path[:3])):
            tried = outcome.sweep.loc[outcome.sweep["setting"] == names[step], "value"].unique()
            line = np.array([position(before | {names[step]: value}) for value in tried])
            axes.plot(*line.T, "+:", color="#0072B2", label=None if step else "the sweep's path")
            arrow = {"arrowstyle": "->", "color": "#0072B2", "linewidth": 1.5}
            axes.annotate("", position(after), position(before), arrowprops=arrow)
    else:
        axes.set_ylabel("success rate")
    for which, name in zip("xy", names, strict=False):
        _label_axis(axes, which, name, outcome.space[name])
    figure.colorbar(
        colours, ax=axes, label="success rate in the search", format=PercentFormatter(1, 0)
    )
    figure.legend(loc="outside lower center", ncols=2, frameon=False, markerscale=0.8)
    return figure


def _coordinate(span: dict[str, Any], value: Any) -> float:
    if span["choices"]:
        texts = [str(choice).lower() for choice in span["choices"]]
        return texts.index(str(value).lower()) if str(value).lower() in texts else -1
    value = np.nan if value is None else float(value)
    return -np.log10(max(1 - value, 1e-12)) if span["scale"] == "near_one" else value


def _label_axis(axes: Axes, which: str, name: str, span: dict[str, Any]) -> None:
    axis = getattr(axes, f"{which}axis")
    axis.set_label_text(_AXIS_NAMES.get(name, name))
    if span["choices"]:
        axis.set_ticks(range(len(span["choices"])), map(str, span["choices"]))
    elif span["scale"] == "log":
        use_log_scale(axes, which)
    elif span["scale"] == "near_one":
        ticks = [tick for tick in _NEAR_ONE_TICKS[1:] if tick <= span["high"]]
        axis.set_ticks([_coordinate(span, tick) for tick in ticks], map(str, ticks))


@themed()
def history_figure(outcome: TuningOutcome) -> Figure:
    figure, (axes,) = panels(1)
    trials = outcome.trials.assign(
        state=lambda table: table["state"].str.lower(),
        success_rate=lambda table: table["success_rate"].fillna(0),
    )
    palette = {"complete": "#0072B2", "pruned": "#999999", "fail": "#000000"}
    markers = {"complete": "o", "pruned": "v", "fail": "X"}
    sns.scatterplot(
        trials,
        x="trial",
        y="success_rate",
        hue="state",
        style="state",
        palette=palette,
        markers=markers,
        s=50,
        ax=axes,
    )
    best = trials["success_rate"].where(trials["state"] == "complete").cummax().ffill()
    axes.step(trials["trial"], best, where="post", color="#009E73", label="best so far")
    first = trials["success_rate"].iloc[0]
    axes.axhline(first, color="#D55E00", linestyle="--", label=f"{outcome.baseline} (trial 0)")
    axes.set_ylabel("success rate in the search")
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    return figure


@themed()
def importance_figure(outcome: TuningOutcome) -> Figure:
    figure, (axes,) = panels(1)
    figure.set_figheight(1.2 + 0.5 * len(outcome.space))
    if outcome.importances:
        names = [_AXIS_NAMES.get(name, name) for name in outcome.importances]
        sns.barplot(x=list(outcome.importances.values()), y=names, color="#0072B2", ax=axes)
    else:
        axes.text(0.5, 0.5, "the trials do not differ", ha="center")
        axes.set_yticks([])
    axes.set(xlim=(0, 1), xlabel="importance")
    axes.xaxis.set_major_formatter(PercentFormatter(1))
    return figure


@themed()
def holdout_figure(outcome: TuningOutcome) -> Figure:
    runs = outcome.holdout
    labels = runs["problem"].map(shown_name) + np.where(runs["seen"], " (tuned on)", "")
    tables = [
        rates(scopes(outcome).rename(columns={"scope": "row"}), ["row", "candidate"]),
        rates(runs.assign(row=labels), ["row", "candidate"]),
    ]
    sizes = [table["row"].nunique() for table in tables]
    figure = Figure(figsize=(7, 1.6 + 0.42 * sum(sizes)), layout="constrained")
    for axes, table in zip(
        figure.subplots(2, sharex=True, height_ratios=sizes), tables, strict=True
    ):
        rows = list(table["row"].unique())
        for place, (name, (colour, marker)) in enumerate(
            zip(outcome.candidates, _CANDIDATE_LOOKS, strict=True)
        ):
            own = table[table["candidate"] == name]
            spread = np.abs(own[["low", "high"]].to_numpy().T - own["rate"].to_numpy())
            y = own["row"].map(rows.index) + 0.25 * (place - 1)
            label = f"{name}: {describe(outcome.candidates[name])}"
            axes.errorbar(own["rate"], y, xerr=spread, fmt=marker, color=colour, label=label)
        axes.set_yticks(range(len(rows)), rows)
        axes.set(ylim=(len(rows) - 0.5, -0.5), xlim=(-0.02, 1.02))
    axes.set_xlabel(f"runs with an error of at most {outcome.tolerance:g}")
    axes.xaxis.set_major_formatter(PercentFormatter(1))
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", frameon=False)
    return figure
