"""The look that all figures share."""

import io
import math
import warnings
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib as mpl
import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from samfo.analysis.labels import algorithms_of

# Okabe and Ito's colour-blind-safe set, its pale yellow replaced by three of Paul Tol's colours.
# Ten hues cannot all be told apart by everyone, so the dashes differ too.
_LOOKS = {
    "sa_mfo": ("#D55E00", "-"),
    "mfo": ("#0072B2", "-"),
    "pso": ("#009E73", "--"),
    "abc": ("#E69F00", "--"),
    "alo": ("#CC79A7", "-."),
    "mvo": ("#56B4E9", "-."),
    "gwo": ("#332288", "--"),
    "lshade": ("#000000", "-"),
    "cmaes": ("#882255", ":"),
    "random": ("#999999", ":"),
}
_OTHER_COLOURS = ("#117733", "#999933", "#AA4499", "#44AA99", "#661100", "#6699CC", "#CC6677")
_OTHER_DASHES = ("-", "--", "-.", ":")
_RC = {
    **sns.axes_style("whitegrid"),
    **sns.plotting_context("paper", font_scale=1.1),
    "font.family": "DejaVu Sans",
    "grid.color": "#E8E8E8",
    "text.parse_math": False,  # a `$` in a user's name is a dollar sign
    "pdf.fonttype": 42,
}


@contextmanager
def themed() -> Iterator[None]:
    """Our style, for one figure and without touching a notebook's own. Also a decorator."""
    with mpl.rc_context(_RC), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


def looks(runs: pd.DataFrame) -> dict[str, dict[str, Any]]:
    """Line properties per algorithm: fixed for a built-in one, distinct for the others."""
    ordered = algorithms_of(runs)
    names = runs.groupby("algorithm_label")["algorithm"].first()[list(ordered)].tolist()
    chosen: dict[str, tuple[str, str]] = {}
    for label, name in zip(ordered, names, strict=True):
        if label in _LOOKS or (name in _LOOKS and names.count(name) == 1):
            chosen[label] = _LOOKS[name]
            continue
        # Starting from the name keeps an algorithm's colour the same from report to report.
        start, count = zlib.crc32(label.encode()), len(_OTHER_COLOURS)
        free = [
            (
                _OTHER_COLOURS[(start + step) % count],
                _OTHER_DASHES[(start + lap) % len(_OTHER_DASHES)],
            )
            for lap in range(len(_OTHER_DASHES))
            for step in range(count)
        ]
        chosen[label] = next((look for look in free if look not in chosen.values()), free[0])
    return {
        label: {"color": colour, "linestyle": dashes, "label": ordered[label]}
        for label, (colour, dashes) in chosen.items()
    }


def panels(count: int, columns: int = 4) -> tuple[Figure, list[Axes]]:
    columns = min(columns, count)
    rows = math.ceil(count / columns)
    width, height = (7, 4.2) if count == 1 else (max(3.2 * columns, 9), 2.6 * rows + 0.7)
    figure = Figure(figsize=(width, height), layout="constrained")
    return figure, [figure.add_subplot(rows, columns, place + 1) for place in range(count)]


def add_legend(figure: Figure, styles: dict[str, dict[str, Any]]) -> None:
    # A leading space stops matplotlib from hiding a name that starts with an underscore.
    names = [f" {style['label']}" for style in styles.values()]
    per_row = max(1, int(figure.get_figwidth() * 11 / (max(map(len, names)) + 7)))
    handles = [Line2D([], [], linewidth=2, **style) for style in styles.values()]
    columns = math.ceil(len(names) / math.ceil(len(names) / per_row))
    figure.legend(handles, names, loc="outside lower center", ncols=columns, frameon=False)


def use_log_scale(axes: Axes, which: str = "y") -> None:
    """With plain tick labels, which need no maths parser and draw many times faster."""
    getattr(axes, f"set_{which}scale")("log")
    axis = getattr(axes, f"{which}axis")
    low, high = np.log10(sorted(axis.get_view_interval()))
    if high - low < 1.5:
        axis.set_major_locator(mpl.ticker.MaxNLocator(5))
    else:
        axis.set_major_locator(mpl.ticker.LogLocator(numticks=7))
    axis.set_major_formatter("{x:g}")
    axis.set_minor_locator(mpl.ticker.NullLocator())


@themed()
def render(figure: Figure, file_format: str = "png") -> bytes:
    buffer = io.BytesIO()
    figure.savefig(buffer, format=file_format, dpi=110)
    figure.set_layout_engine(None)  # laying out is half the cost, and once is enough
    return buffer.getvalue()
