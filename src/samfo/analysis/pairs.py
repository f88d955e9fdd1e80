"""One algorithm against each other one, problem by problem."""

from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from samfo.analysis.labels import algorithms_of, problems_of
from samfo.analysis.ranks import NO_RESULT, dense_ranks, with_merits
from samfo.analysis.ranksum import (
    LEVEL,
    LOSS,
    OPEN,
    UNTESTED,
    WIN,
    judge,
    rank_sum,
    runs_to_settle,
    runs_to_test,
)
from samfo.analysis.summary import CELL
from samfo.analysis.tolerance import AnyTolerance, Tolerance
from samfo.support.wording import number

TIED = "tie"
MIN_RUNS = 2
_NUMBERS = ["low", "high", "margin", "runs_needed"]
_COLUMNS = ["problem", "rival", "p", "effect", "p_holm", "outcome", "tie", *_NUMBERS, "reason"]


def compare(runs: pd.DataFrame, reference: str, tolerance: AnyTolerance = None) -> pd.DataFrame:
    """Test one algorithm against each other one, problem by problem.

    Args:
        runs: Rows of `samfo.load_runs`.
        reference: The label of the algorithm that is tested against the rest.
        tolerance: As in `samfo.report`.

    Returns:
        A data frame with a row per problem and rival (docs/statistics.md lists the columns).
        `outcome` is the reference's "win", "tie", "loss" or "untested".

    Example:
        >>> from samfo.analysis.statistics import compare
        >>> runs = samfo.study(algorithms=["lshade", "random"], problems=["f1"], runs=6)
        samfo: ...
        >>> compare(runs, "lshade")[["rival", "outcome", "effect"]].values.tolist()
        [['random', 'win', 1.0]]
    """
    cells = dict(list(with_merits(runs, Tolerance.of(tolerance)).groupby(CELL)))
    problems = problems_of(runs)
    families = {
        rival: _family({p: (cells.get((p, reference)), cells.get((p, rival))) for p in problems})
        for rival in algorithms_of(runs)
        if rival != reference
    }
    rows = [
        {"problem": problem, "rival": rival, "tie": "", "reason": "", **family[problem]}
        for problem in problems
        for rival, family in families.items()
    ]
    return pd.DataFrame(rows, columns=_COLUMNS)


def obstacle(ours: pd.DataFrame | None, theirs: pd.DataFrame | None) -> str:
    """Why two algorithms' runs on a problem, with their merits, give no test; empty if they do."""
    if ours is None or theirs is None:
        return (
            "the rival has no runs there" if theirs is None else "the reference has no runs there"
        )
    if len(np.unique([cell["early_target"].iloc[0] for cell in (ours, theirs)])) > 1:
        return "the runs are not comparable, since they did not stop at the same target"
    if ours["tier"].min() == theirs["tier"].min() == NO_RESULT:
        return "no run of either gave a value"
    if min(len(ours), len(theirs)) < MIN_RUNS:
        return "one of the two has one run"
    return ""


def _family(pairs: dict[str, tuple[Any, Any]]) -> dict[str, dict[str, Any]]:
    rows: dict[str, dict[str, Any]] = {
        problem: {"outcome": UNTESTED, "reason": reason}
        for problem, pair in pairs.items()
        if (reason := obstacle(*pair))
    }
    samples = {
        problem: dense_ranks(*pair) for problem, pair in pairs.items() if problem not in rows
    }
    if not samples:
        return rows
    tests = [rank_sum(ours[None], theirs[None]) for ours, theirs in samples.values()]
    judged = zip(*(values[0].tolist() for values in judge(tests)), strict=True)
    for (problem, (ours, theirs)), test, (p_holm, least_p, state) in zip(
        samples.items(), tests, judged, strict=True
    ):
        row = {name: getattr(test, name).item() for name in ("p", "effect", "low", "high")}
        rows[problem] = row = row | {"p_holm": p_holm, "outcome": state}
        if state == LEVEL:
            row |= {"outcome": TIED, "tie": LEVEL, "margin": test.margin.item()}
        elif state == OPEN:
            needed = runs_to_settle(ours, theirs, row["effect"], len(tests))
            row |= {"outcome": TIED, "tie": OPEN, "runs_needed": needed}
        elif state == UNTESTED:
            needed = max(runs_to_test(len(tests)), min(len(ours), len(theirs)) + 1)
            reason = (
                f"with so few runs, even winning all of them gives a corrected p of "
                f"{number(least_p, 1)}; it takes at least {needed} runs each"
            )
            row |= {"runs_needed": needed, "reason": reason}
    return rows


def tally(comparison: pd.DataFrame) -> pd.DataFrame:
    """Count the reference's wins, ties and losses.

    Args:
        comparison: What `compare` returns.

    Returns:
        A data frame with a row per rival and a column per outcome.

    Example:
        >>> from samfo.analysis.statistics import compare, tally
        >>> runs = samfo.study(algorithms=["lshade", "random"], problems=["f1"], runs=6)
        samfo: ...
        >>> tally(compare(runs, "lshade")).loc["random"].to_dict()
        {'win': 1, 'tie': 0, 'loss': 0, 'untested': 0}
    """
    counts = pd.crosstab(comparison["rival"], comparison["outcome"])
    outcomes = [WIN, TIED, LOSS, UNTESTED]
    return counts.reindex(index=comparison["rival"].unique(), columns=outcomes, fill_value=0)


class Record(NamedTuple):
    """How many of some rows of `compare` ended in each way."""

    win: int
    loss: int
    level: int
    open: int
    untested: int

    @classmethod
    def of(cls, tests: pd.DataFrame) -> "Record":
        states = np.where(tests["outcome"] == TIED, tests["tie"], tests["outcome"]).tolist()
        return cls(*map(states.count, cls._fields))

    @property
    def is_tested(self) -> bool:
        return sum(self) > self.untested

    def for_the_rival(self) -> "Record":
        return self._replace(win=self.loss, loss=self.win)

    def __str__(self) -> str:
        """Wins, ties and losses, as in `7/9/2 (4 level, 5 open)`."""
        if not self.is_tested:
            return UNTESTED
        rest = {LEVEL: self.level, OPEN: self.open, f"more {UNTESTED}": self.untested}
        details = ", ".join(f"{count} {name}" for name, count in rest.items() if count)
        counts = f"{self.win}/{self.level + self.open}/{self.loss}"
        return f"{counts} ({details})" if details else counts
