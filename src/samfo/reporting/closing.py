"""What a command that made runs says about them at its end."""

from collections.abc import Iterator
from typing import NamedTuple

import pandas as pd

from samfo.analysis.inference import ALPHA
from samfo.analysis.labels import problems_of
from samfo.analysis.ranksum import LOSS, WIN
from samfo.analysis.sequential import (
    Outlook,
    look_for,
    runs_to_reach,
    seconds_of_work,
    unit_variance,
)
from samfo.analysis.summary import CELL, summarise
from samfo.analysis.tolerance import DEFAULT
from samfo.experiments.selection import reference_of
from samfo.rendering.numbers import row_digits
from samfo.rendering.phrases import outcome_text
from samfo.reporting.answers import Comparison
from samfo.reporting.caveats import failed_evaluations, swallowed, unequal_budgets
from samfo.reporting.designs import best_design_runs, design_table
from samfo.reporting.verdicts import advice_on_inconclusive, untested_caveats
from samfo.specs.schemas import DEFAULT_MAX_RUNS
from samfo.specs.stopping import StoppingRule
from samfo.support.wording import duration, listed, number

_MOST_ROWS, _MOST_DESIGNS = 20, 5  # so that all fits one screen
_USUAL_VARIANCE = 1 / 6  # of the effect of equal algorithms without ties, times the runs


class Closing(NamedTuple):
    answer: list[str]
    tables: list[pd.DataFrame]
    notes: list[str]


def closing_words(runs: pd.DataFrame, reference: str | None, workers: int) -> Closing:
    """`reference` is the label of the algorithm that was named as such."""
    comparison = Comparison(runs, reference_of(runs, reference), DEFAULT)
    answer, tables, notes = [], [], []
    results = _results(runs, comparison)
    if len(comparison.means):
        time = _time_to_settle(comparison, workers)
        answer = [comparison.title, *comparison.sentences()]
        answer += advice_on_inconclusive(comparison.tests, runs, time)
        if len(comparison.means) > 1 and runs["problem_label"].nunique() > 1:
            tables.append(comparison.overview()[:_MOST_ROWS])
        notes += list(untested_caveats(comparison.tests, runs))[:2]
        notes += swallowed(runs, DEFAULT, "write the report with a lower --tolerance")
    room = _MOST_ROWS - sum(map(len, tables))
    if len(results) <= room or not answer:
        tables += [results[:room], _best_designs(runs)]
        notes = [*_legend(runs, results, tables[-1]), *notes]
    elif len(comparison.means) == 1:
        answer[3:3] = _where(comparison)
    if len(results) > room:
        notes.append(f"The report has all {len(results):,} rows of results.")
    notes += [*list(failed_evaluations(runs))[:2], *unequal_budgets(runs)]
    return Closing(answer, [table for table in tables if len(table)], notes)


def _results(runs: pd.DataFrame, comparison: Comparison) -> pd.DataFrame:
    summary = summarise(runs)
    rows = list(summary.itertuples())

    def values(column: str, least: int) -> list[str]:
        return list(map(number, summary[column], row_digits(summary, column, least)))

    table = summary[["problem", "algorithm"]].assign(
        runs=[_run_count(row.runs, row.solved, row.failed) for row in rows],
        successes=[number(row.successes, whole=True) for row in rows],
        best=values("best", 7),
        median=values("median", 7),
        **{"median error": values("median_error", 3)},
        evaluations=[
            "unknown"
            if pd.isna(row.evaluations) and row.failed < row.runs
            else number(row.evaluations, whole=True)
            for row in rows
        ],
    )
    if runs["problem.optimum"].isna().all():
        del table["median error"]
    if summary["successes"].isna().all():
        del table["successes"]
    if len(comparison.means):
        shown, ours = comparison.shown, comparison.shown[comparison.reference]
        verdicts = {
            (test.problem, test.rival): outcome_text(test, ours, shown[test.rival])
            for test in comparison.tests.itertuples()
        }
        table[f"against {ours}"] = [verdicts.get((r.problem, r.algorithm), "") for r in rows]
        # Its title has the budget, and a note says if the evaluations were unequal.
        table = table.drop(columns=["median error", "evaluations"], errors="ignore")
    return table


def _best_designs(runs: pd.DataFrame) -> pd.DataFrame:
    """The best one on each problem, whichever algorithm found it."""
    best = best_design_runs(runs)
    winners = best.sort_values(["loss", "violation"], kind="stable").drop_duplicates(
        "problem_label"
    )
    return design_table(best[best.index.isin(winners.index)][:_MOST_DESIGNS]).drop(columns="value")


def _legend(runs: pd.DataFrame, results: pd.DataFrame, designs: pd.DataFrame) -> Iterator[str]:
    if "successes" in results:
        has_target = runs["budget.target"].notna().any()
        goal = "its target" if has_target else f"an error of {DEFAULT.success:g}"
        yield f"A run succeeds if it reaches {goal}."
    if len(designs):
        yield "A rounded design may be infeasible. The run's artifact best.json has every digit."


def _where(comparison: Comparison) -> Iterator[str]:
    """The problems on which each of two algorithms is better."""
    tests, problems = comparison.tests, problems_of(comparison.runs)
    for outcome, label in ((WIN, comparison.reference), (LOSS, comparison.means["rival"].iloc[0])):
        if names := tests.loc[tests["outcome"] == outcome, "problem"].map(problems).tolist():
            yield f"  Where {comparison.shown[label]} is better: {listed(names, 14)}."


def _time_to_settle(comparison: Comparison, workers: int) -> str:
    """How long `runs=auto` would take, were the effects as they seem."""
    runs, tests = comparison.runs, comparison.tests
    rule = StoppingRule(0, DEFAULT_MAX_RUNS, runs["problem_label"].nunique(), "", "")
    alpha = ALPHA / len(rule.looks) if "auto.seed" in runs else ALPHA
    seconds, outlooks = runs.groupby(CELL)["seconds"].mean().fillna(0), []
    for test in tests[tests["runs_needed"].notna()].itertuples():
        variance = min(unit_variance(test.low, test.high, test.runs, alpha), _USUAL_VARIANCE)
        needed = min(runs_to_reach(test.effect, variance, rule).values())
        further = max(0, look_for(needed, test.runs, rule) - test.runs)
        times = (seconds[test.problem, label] for label in (comparison.reference, test.rival))
        outlooks.append(Outlook(test.problem, further, *times))
    return f" (about {duration(seconds_of_work(outlooks) / workers)})"


def _run_count(runs: int, solved: int, failed: int) -> str:
    others = {"failed": failed, "not feasible": runs - solved - failed}
    details = ", ".join(f"{count} {what}" for what, count in others.items() if count)
    return f"{runs} ({details})" if details else str(runs)
