"""MFO and SA-MFO under each rule for the walls, so that both get the same help."""

from typing import Any

import pandas as pd

from samfo.analysis.comparable import comparable_sets
from samfo.analysis.experiment import Experiment
from samfo.analysis.labels import shown_name
from samfo.analysis.pairs import Record, compare
from samfo.analysis.ranks import successes
from samfo.analysis.tolerance import Tolerance
from samfo.paper.evidence import BOUNDARIES, label_with, on_equal_terms
from samfo.rendering.document import Section, Table
from samfo.rendering.phrases import counts_text
from samfo.support.wording import counted

_PAIR = ("sa_mfo", "mfo")


def add_wall_rules(section: Section, experiment: Experiment) -> None:
    runs = next(iter(comparable_sets(experiment.runs).values()))
    label_of = {(a, rule): label_with(runs, a, boundary=rule) for a in _PAIR for rule in BOUNDARIES}
    labels = {key: label for key, label in label_of.items() if label is not None}
    rules = [rule for rule in BOUNDARIES if all((name, rule) in labels for name in _PAIR)]
    if len(rules) < 2 or "clip" not in rules:
        return
    runs = on_equal_terms(runs, [labels[name, rule] for name in _PAIR for rule in rules])
    is_shifted = runs.get("problem.shift", pd.Series(0, runs.index)) > 0
    rows = [
        {
            "problems": counted(
                part["problem_label"].nunique(), f"{'shifted' if shifted else 'plain'} problem"
            )
        }
        | _row(part, rule, labels, experiment.tolerance)
        for shifted, part in runs.groupby(is_shifted)
        for rule in rules
    ]
    if not rows:
        section.caveats.append(
            "Cannot compare the wall rules: they share no problem at one population and budget."
        )
        return
    table = pd.DataFrame(rows)
    for problems, part in table.groupby("problems", sort=False):
        records = zip(part["boundary"], part["SA-MFO against MFO"], strict=True)
        listed = "; ".join(f"with {rule}, {record}" for rule, record in records)
        section.conclusions.append(
            f"SA-MFO against MFO under the same wall rule, on {problems}: {listed}."
        )
    note = "On how many problems the first is better or worse, and the mean share of successes."
    section.parts.append(Table("walls", "Both algorithms under each wall rule", table, note))


def _row(
    runs: pd.DataFrame, rule: str, labels: dict[tuple[str, str], str], tolerance: Tolerance
) -> dict[str, Any]:
    def record(ours: str, theirs: str) -> str:
        pair = runs[runs["algorithm_label"].isin((ours, theirs))]
        return "" if ours == theirs else counts_text(Record.of(compare(pair, ours, tolerance)))

    rates = successes(runs, tolerance).groupby([runs["algorithm_label"], runs["problem_label"]])
    row = {"boundary": rule, "SA-MFO against MFO": record(*(labels[a, rule] for a in _PAIR))}
    for name in _PAIR:
        rate = rates.mean()[labels[name, rule]].mean()
        row[f"{shown_name(name)} against its clip"] = record(
            labels[name, rule], labels[name, "clip"]
        )
        row[f"{shown_name(name)} success"] = "–" if pd.isna(rate) else f"{rate:.1%}"
    return row
