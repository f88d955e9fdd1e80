"""Box plots of the runs' final results, a panel per problem."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.cbook import boxplot_stats
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from samfo.analysis.labels import problems_of
from samfo.analysis.tolerance import Tolerance
from samfo.plots.style import Styles, place_legend, problem_panels, themed, use_log_scale, wrapped


@themed()
def box_figure(runs: pd.DataFrame, styles: Styles, tolerance: Tolerance) -> Figure:
    """The boxes are numbered as in the legend, since long names would not fit below them."""
    problems, by_problem = problems_of(runs), runs.groupby("problem_label")
    figure, all_axes = problem_panels(len(problems))
    for (problem, name), axes in zip(problems.items(), all_axes, strict=False):
        on_problem = by_problem.get_group(problem)
        _draw_boxes(
            axes,
            on_problem,
            styles,
            tolerance.tie if on_problem["problem.optimum"].notna().all() else None,
        )
        axes.set_title(wrapped(name, 30))
    numbered = enumerate(styles.values(), 1)
    place_legend(figure, [Patch(color=s["color"], label=f"{n}: {s['label']}") for n, s in numbered])
    return figure


def _draw_boxes(axes: Axes, runs: pd.DataFrame, styles: Styles, floor: float | None) -> None:
    values = runs["best"] if floor is None else runs["error"].clip(lower=floor)
    for place, (label, style) in enumerate(styles.items(), 1):
        sample = values[runs["algorithm_label"] == label].to_numpy()
        finite = sample[np.isfinite(sample)]
        if missing := len(sample) - len(finite):
            above = axes.get_xaxis_transform()
            axes.text(place, 0.98, f"+{missing}", transform=above, ha="center", va="top", size=7)
        if len(finite):
            # On a logarithmic axis the whiskers are measured in decades too.
            (box,) = boxplot_stats(finite if floor is None else np.log10(finite))
            box = box if floor is None else {key: 10.0**value for key, value in box.items()}
            line = {"color": style["color"]}
            axes.bxp(
                [box],
                [place],
                widths=0.6,
                showcaps=False,
                manage_ticks=False,
                boxprops=line,
                whiskerprops=line,
                medianprops=line | {"linewidth": 2.2},
                flierprops={"markeredgecolor": style["color"], "markersize": 3},
            )
    if floor is not None and np.isfinite(values).any():
        use_log_scale(axes)
    axes.set_xticks(range(1, len(styles) + 1, 1 + len(styles) // 13))
    axes.set(xlim=(0.4, len(styles) + 0.6), ylabel="best value" if floor is None else "error")
    axes.grid(False, axis="x")
