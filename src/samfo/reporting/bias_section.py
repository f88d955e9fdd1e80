"""The sections of a report on centre bias."""

from collections.abc import Iterator, Sequence

import pandas as pd

from samfo.analysis.bias import centre_bias
from samfo.analysis.experiment import Experiment
from samfo.plots.comparisons import bias_figure
from samfo.plots.style import as_picture, styles_of
from samfo.rendering.document import Section, Table
from samfo.rendering.tables import shown_table
from samfo.support.wording import number


def bias_sections(experiments: Sequence[Experiment]) -> Iterator[Section]:
    if not experiments:
        return
    runs = pd.concat([e.runs for e in experiments]).drop_duplicates(["group", "seed"])
    if "problem.shift" not in runs:
        return
    runs = runs.reset_index(drop=True).assign(algorithm_label=lambda r: r["algorithm_variant"])
    tolerance = experiments[0].tolerance
    for shift, shifted in runs[runs["problem.shift"] > 0].groupby("problem.shift"):
        bias, omissions = centre_bias(runs[runs["problem.shift"] == 0], shifted, tolerance)
        section = Section(
            f"Centre bias at a shift of {shift:g}",
            "The geometric mean, over the functions, of the median error with the optimum moved "
            f"divided by that with it in place. Errors below {tolerance.tie:g} count as that. "
            "1 means no bias.",
            caveats=omissions,
        )
        if len(bias):
            table = shown_table(bias.reset_index(names="algorithm"), runs)
            ratios = ", ".join(f"{row.algorithm} {number(row.ratio)}" for row in table.itertuples())
            figure = bias_figure(bias["ratio"], styles_of(runs))
            section.conclusions.append(f"Shifted over unshifted error: {ratios}.")
            section.parts += [
                as_picture("bias", "Centre bias per algorithm.", figure),
                Table("bias", "Centre bias", table),
            ]
        yield section
