"""Outcomes of tests and the scope of a summary, in a few words each."""

from typing import Any

import pandas as pd

from samfo.analysis.comparable import Shared, budget_text
from samfo.analysis.pairs import TIED
from samfo.analysis.ranks import early_targets, targets
from samfo.analysis.ranksum import (
    OPEN,
    UNTESTED,
)
from samfo.analysis.tolerance import DEFAULT
from samfo.support.wording import counted, number


def outcome_text(test: Any) -> str:
    """One row of `compare` in a few words."""
    if test.outcome == TIED:
        return f"tie, {test.tie}" + (f" ({test.runs_needed:,.0f} runs)" if test.tie == OPEN else "")
    return UNTESTED if test.outcome == UNTESTED else f"{test.outcome} (p {number(test.p_holm, 2)})"


def stopping_rule(runs: pd.DataFrame) -> str:
    """The first run's budget, in which a target at the optimum reads alike on every problem."""
    first = runs.iloc[:1]
    if targets(first).notna().all() and early_targets(first, DEFAULT).isna().all():
        return f"{budget_text(first.drop(columns='budget.target'))} or an error of {DEFAULT.tie:g}"
    return budget_text(first)


def scope_text(shared: Shared) -> str:
    count = counted(shared.runs["problem_label"].nunique(), "problem")
    return f"the {count} that all share" if shared.omissions else count
