"""The table that journals print: problems as rows, algorithms as columns."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from samfo.analysis.comparable import comparable_sets, shared_problems
from samfo.analysis.experiment import Experiment
from samfo.analysis.friedman import mean_ranks
from samfo.analysis.labels import algorithms_of, problems_of
from samfo.analysis.losses import Scale, errors, losses
from samfo.analysis.pairs import TIED, Record
from samfo.analysis.ranks import ROUNDING
from samfo.analysis.ranksum import LOSS, UNTESTED, WIN
from samfo.analysis.summary import CELL, by_seed
from samfo.rendering.document import Table
from samfo.rendering.numbers import telling_digits
from samfo.rendering.phrases import scope_text
from samfo.rendering.tables import Fixed, Printed
from samfo.reporting.methods import EQUAL_SAMPLES
from samfo.reporting.pictures import figure_files

_SIGNS = {WIN: "+", TIED: "≈", LOSS: "−", UNTESTED: "?"}
_DIGITS = 3
_MEASURES: dict[str, Any] = {"mean": np.mean, "median": np.median, "best": np.min, "worst": np.max}


def journal_table(experiment: Experiment, tests: pd.DataFrame) -> Table:
    """`tests` is from `compare`."""
    runs, shown = experiment.runs, algorithms_of(experiment.runs)
    labels = sorted(shown, key=lambda label: label != experiment.reference)
    rows = list(_problem_rows(experiment, labels, tests))
    is_known = runs["problem.optimum"].notna()
    notes = ["The best values are in bold."]
    if is_known.any():
        notes.append(f"Errors up to {experiment.tolerance.tie:g} count as 0.")
    if len(labels) > 1:
        ranked = next(iter(comparable_sets(runs).values()))
        ranks = mean_ranks(ranked, experiment.tolerance).ranks.reindex(labels)
        totals = [_total(Record.of(tests[tests["rival"] == label])) for label in labels[1:]]
        rows += [
            ["all", "total +/≈/−", "", *totals],
            ["all", "mean rank", *map(Fixed, ranks.round(2))],
        ]
        scope = scope_text(shared_problems(ranked, experiment.tolerance))
        notes.append(
            f"{shown[labels[0]]} is significantly better (+) or worse (−) than that rival, no "
            "difference is detected (≈), or the pair cannot be tested (?). The ranks are of the "
            f"median runs over {scope}, and lower is better."
        )
    if len(runs) < len(experiment.all_runs):
        notes.append(EQUAL_SAMPLES)
    headings = ["problem", "statistic", *map(shown.get, labels)]
    table = pd.DataFrame(rows, dtype=object).set_axis(headings, axis=1)
    title = "Final errors" if is_known.any() else "Final values"
    if is_known.any() and not is_known.all():
        title += ", or values where no optimum is known"
    files = figure_files(experiment)
    figures = {(n, 0): files[row[0]] for n, row in enumerate(rows) if row[0] in files}
    return Table("journal", title, table, " ".join(notes), len(table) > 40, figures=figures)


def _problem_rows(
    experiment: Experiment, labels: list[str], tests: pd.DataFrame
) -> Iterator[list[Any]]:
    runs = by_seed(experiment.runs)
    signs = tests.set_index(["problem", "rival"])["outcome"].map(_SIGNS)
    error = errors(runs).mask(errors(runs).abs() <= experiment.tolerance.tie, 0)
    loss = error.where(runs["problem.optimum"].notna(), losses(runs))
    samples = {
        key: in_cells.to_numpy() for key, in_cells in loss.groupby([runs[name] for name in CELL])
    }
    for problem, name in problems_of(runs).items():
        in_cells = [samples.get((problem, label)) for label in labels]
        scale = Scale.of(runs[runs["problem_label"] == problem])
        yield from ([name, kind, *_cells(kind, in_cells, scale)] for kind in experiment.statistics)
        if len(labels) > 1:
            yield [name, "test", "", *(signs[problem, label] for label in labels[1:])]


def _total(record: Record) -> str:
    return f"{record.win}/{record.level + record.open}/{record.loss}" if record.is_tested else "?"


def _cells(kind: str, samples: list[Any], scale: Scale) -> list[Any]:
    """A run without a value counts as the worst, and leaves the mean undefined."""

    def measured(sample: Any) -> float:
        if sample is None or (kind in ("mean", "std") and not np.isfinite(sample).all()):
            return np.nan
        if kind == "std":
            return sample.std(ddof=1) if len(sample) > 1 else np.nan
        return _MEASURES[kind](sample)

    with np.errstate(over="ignore", invalid="ignore"):
        figures = np.array(list(map(measured, samples)))
    is_best = np.isclose(figures, np.fmin.reduce(figures), rtol=ROUNDING, atol=0) & (
        figures < np.inf
    )
    is_best &= kind != "std" and len(samples) > 1  # a small spread is no merit in itself
    values = scale.values(figures) if np.isnan(scale.optimum) and kind != "std" else figures
    digits = telling_digits(values, _DIGITS)
    return list(map(Printed, values.tolist(), digits, is_best.tolist()))
