"""The best design that each algorithm found, where a design is what the user is after."""

from typing import Any

import pandas as pd

from samfo.analysis.summary import best_runs
from samfo.problems import FAMILY_OF, get_problem
from samfo.rendering.numbers import design_text
from samfo.specs.origins import ELSEWHERE
from samfo.support.wording import number
from samfo.tracking.frames import is_on_built_in_problem

_DESIGN_PROBLEMS = [name for name, family in FAMILY_OF.items() if family.are_designs]
_DIGITS, _MOST_VARIABLES = 6, 8


def best_design_runs(runs: pd.DataFrame) -> pd.DataFrame:
    """The best run per algorithm and problem that has constraints or named variables."""
    wanted = runs["problem"].isin(_DESIGN_PROBLEMS) | (runs["violation"] > 0)
    wanted |= runs["variables"].notna()
    if "problem.constraints" in runs:
        wanted |= runs["problem.constraints"].fillna("[]") != "[]"
    if "problem.returns_constraints" in runs:
        wanted |= runs["problem.returns_constraints"].eq(True)
    return best_runs(runs[wanted & (runs["origin"] != ELSEWHERE)])


def design_table(best: pd.DataFrame, is_exact: bool = False) -> pd.DataFrame:
    """A row for each of these runs. An optimum on its constraints is infeasible once rounded."""
    limits = (None, None) if is_exact else (_DIGITS, _MOST_VARIABLES)
    rows = []
    for run in best.assign(is_built_in=is_on_built_in_problem).to_dict("records"):
        design = design_text(_design(run), *limits) or "see best.json"
        labels = run["problem_label"], run["algorithm_label"]
        rows.append((*labels, run["best"], _feasibility(run), design))
    return pd.DataFrame(rows, columns=["problem", "algorithm", "value", "feasible", "best design"])


def _feasibility(run: dict[str, Any]) -> str:
    fault = f"violation {number(run['violation'])}" if run["violation"] > 0 else "it has no value"
    return "yes" if run["success"] else f"no, {fault}"


def _design(run: dict[str, Any]) -> dict[str, Any]:
    """Empty if it was too large for the store's tags."""
    if run["variables"] or run["x"] is None:
        return run["variables"] or {}
    is_named = run["is_built_in"] and run["problem"] in _DESIGN_PROBLEMS
    names = get_problem(run["problem"]).variables if is_named else ()
    numbered = (f"x{place}" for place in range(1, len(run["x"]) + 1))
    return dict(zip(names or numbered, run["x"].tolist(), strict=True))
