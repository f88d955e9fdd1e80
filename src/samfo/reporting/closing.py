"""What a command that made runs says about them at its end."""

from typing import NamedTuple

import pandas as pd

from samfo.analysis.pairs import MIN_RUNS, compare
from samfo.analysis.summary import summarise
from samfo.analysis.tolerance import DEFAULT
from samfo.experiments.selection import reference_of
from samfo.rendering.numbers import row_digits
from samfo.rendering.phrases import outcome_text
from samfo.reporting.caveats import failed_evaluations, swallowed, unequal_budgets
from samfo.reporting.verdicts import pair_caveats
from samfo.support.wording import number


class Closing(NamedTuple):
    table: pd.DataFrame  # of text
    notes: list[str]


def closing_words(runs: pd.DataFrame) -> Closing:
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
    notes = []
    if runs["problem.optimum"].isna().all():  # leave a narrow terminal its room
        del table["median error"]
    if summary["successes"].isna().all():
        del table["successes"]
    if summary["successes"].notna().any():
        has_target = runs["budget.target"].notna().any()
        goal = "its target" if has_target else f"an error of {DEFAULT.success:g}"
        notes.append(f"A run succeeds if it reaches {goal}.")
    if summary["algorithm"].nunique() > 1 and summary["runs"].max() >= MIN_RUNS:
        tests = compare(runs, reference := reference_of(runs))
        outcomes = {(test.problem, test.rival): outcome_text(test) for test in tests.itertuples()}
        table["test"] = [outcomes.get((row.problem, row.algorithm), "") for row in rows]
        notes.append(f"The test gives the outcome for {reference} against that row's algorithm.")
        notes += pair_caveats(tests, runs)
        notes += swallowed(runs, DEFAULT, "write the report with a lower --tolerance")
    return Closing(table, [*notes, *failed_evaluations(runs), *unequal_budgets(runs)])


def _run_count(runs: int, solved: int, failed: int) -> str:
    others = {"failed": failed, "with no feasible value": runs - solved - failed}
    details = ", ".join(f"{count} {what}" for what, count in others.items() if count)
    return f"{runs} ({details})" if details else str(runs)
