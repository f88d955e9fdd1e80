"""The best design that each algorithm found, where a design is what the user is after."""

import pandas as pd

from samfo.analysis.summary import best_runs
from samfo.problems import FAMILY_OF
from samfo.rendering.numbers import design_text
from samfo.specs.origins import ELSEWHERE
from samfo.support.wording import number

_DESIGN_PROBLEMS = [name for name, family in FAMILY_OF.items() if family.are_designs]


def best_designs(runs: pd.DataFrame) -> pd.DataFrame:
    """A row per algorithm and problem that has constraints or named variables."""
    wanted = runs["problem"].isin(_DESIGN_PROBLEMS) | (runs["violation"] > 0)
    wanted |= runs["variables"].notna()
    if "problem.constraints" in runs:
        wanted |= runs["problem.constraints"].fillna("[]") != "[]"
    if "problem.returns_constraints" in runs:
        wanted |= runs["problem.returns_constraints"].eq(True)
    best = best_runs(runs[wanted & (runs["origin"] != ELSEWHERE)])
    columns = ["problem", "algorithm", "feasible", "best design"]
    return pd.DataFrame(map(_row, best.to_dict("records")), columns=columns).assign(
        value=best["best"].to_numpy()
    )


def _row(run: dict) -> tuple[str, ...]:
    fault = f"violation {number(run['violation'])}" if run["violation"] > 0 else "it has no value"
    feasible = "yes" if run["success"] else f"no, {fault}"
    design = design_text(run["variables"], run["x"])
    return run["problem_label"], run["algorithm_label"], feasible, design
