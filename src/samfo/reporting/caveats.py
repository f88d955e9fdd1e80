"""What is wrong with, or missing from, an experiment's runs. Nothing is dropped in silence."""

from collections.abc import Sequence

import pandas as pd

from samfo.analysis.formats import number
from samfo.analysis.labels import algorithms_of, problems_of
from samfo.analysis.statistics import MIN_RUNS
from samfo.analysis.summary import CELL, TIE

_NAMED = 6
_FEW_RUNS = 5


def gaps(runs: pd.DataFrame) -> pd.DataFrame:
    """Each algorithm and problem that has missing, failed or infeasible runs."""
    failed = runs["status"] != "FINISHED"
    marked = runs.assign(runs=1, failed=failed, infeasible=~failed & ~runs["success"])
    grid = pd.MultiIndex.from_product([problems_of(runs), algorithms_of(runs)], names=CELL)
    counts = (
        marked.groupby(CELL)[["runs", "failed", "infeasible"]].sum().reindex(grid, fill_value=0)
    )
    counts["missing"] = counts["runs"].max() - counts["runs"]
    reasons = runs[~runs["success"]].groupby(CELL)["message"].first()
    counts["first message"] = reasons.reindex(grid).fillna("")
    counts = counts[counts[["failed", "infeasible", "missing"]].any(axis=1)].reset_index()
    return counts.rename(columns=dict(zip(CELL, ("problem", "algorithm"), strict=True)))


def caveats(runs: pd.DataFrame) -> list[str]:
    found, totals = [], gaps(runs)[["failed", "infeasible", "missing"]].sum()
    if totals["missing"]:
        found.append(
            f"Missing runs, against the fullest algorithm and problem: {totals['missing']}."
        )
    if totals["failed"]:
        found.append(f"Failed runs: {totals['failed']}. They rank last.")
    if totals["infeasible"]:
        found.append(
            f"Runs that found no feasible value: {totals['infeasible']}. "
            "They rank after every feasible run."
        )
    if beaten := list(problems_of(runs[runs["error"] < -TIE]).values()):
        found.append(
            f"Runs beat the stated optimum of {listed(beaten)}. The tests hold, but targets "
            "and convergence figures stop at it: correct `optimum` or leave it out."
        )
    spent = runs.groupby(CELL)["evaluations"].mean().dropna()
    excess = (spent / spent.groupby("problem_label").transform("min")).groupby("algorithm_label")
    if dearer := [
        f"{algorithms_of(runs)[label]} {number(ratios.mean())}×"
        for label, ratios in excess
        if ratios.max() > 1.01
    ]:
        found.append(
            "Unequal budgets. Evaluations spent, as a multiple of the fewest spent on the "
            f"same problem: {listed(dearer)}."
        )
    return found + _untestable(runs)


def _untestable(runs: pd.DataFrame) -> list[str]:
    found = []
    algorithms, fewest = runs["algorithm_label"].nunique(), runs.groupby(CELL).size().min()
    if algorithms == 1:
        found.append("Cannot test for differences: there is only one algorithm.")
    elif algorithms < 3 or runs["problem_label"].nunique() < 2:
        found.append("Cannot test overall ranks: that takes three algorithms and two problems.")
    if fewest < MIN_RUNS:
        found.append("Cannot test, or give a spread, where an algorithm has one run on a problem.")
    elif fewest < _FEW_RUNS and algorithms > 1:
        found.append(f"With as few as {fewest} runs a test can hardly detect any difference.")
    values = runs.groupby("problem_label")["best"]
    is_constant = (values.nunique(dropna=False) == 1) & (values.size() > 1)
    if equal := [shown for label, shown in problems_of(runs).items() if is_constant[label]]:
        found.append(f"Cannot test on {listed(equal)}: all values are equal.")
    if unknown := list(problems_of(runs[runs["problem.optimum"].isna()]).values()):
        found.append(
            f"Cannot measure errors or evaluations to a target on {listed(unknown)}: no optimum "
            "is known. Values are compared instead."
        )
    return found


def listed(items: Sequence[str]) -> str:
    more = f" and {len(items) - _NAMED} more" if len(items) > _NAMED else ""
    return ", ".join(items[:_NAMED]) + more
