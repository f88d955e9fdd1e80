"""Descriptive statistics of tracked runs."""

import numpy as np
import pandas as pd

from samfo.analysis.formats import in_order

CELL = ["problem_label", "algorithm_label"]
TIE = 1e-8  # errors below this are ties


def sense(runs: pd.DataFrame) -> pd.Series:
    """1 where lower is better, -1 where higher is."""
    return 1 - 2 * runs["problem.maximize"].astype(int)


def losses(runs: pd.DataFrame) -> pd.Series:
    """Final values on a scale where lower is better; infinite for a run without one."""
    return (sense(runs) * runs["best"]).fillna(np.inf)


def cells(runs: pd.DataFrame) -> list[tuple[str, str, pd.DataFrame]]:
    """The runs of each problem and algorithm, in the usual order."""
    groups = dict(list(runs.groupby(CELL)))
    return [
        (problem, algorithm, groups[problem, algorithm])
        for problem in in_order(runs["problem_label"])
        for algorithm in in_order(runs["algorithm_label"])
        if (problem, algorithm) in groups
    ]


def summarise(runs: pd.DataFrame) -> pd.DataFrame:
    """A row per problem and algorithm.

    `solved` counts the runs that ended with a feasible value. The others count as the worst in the
    medians and make the mean undefined, so that leaving them out flatters nobody.
    """
    rows = []
    for problem, algorithm, cell in cells(runs.assign(loss=losses(runs), sense=sense(runs))):
        loss, sign = cell["loss"].to_numpy(), cell["sense"].iloc[0]
        known = cell["problem.optimum"].notna().all()
        finite = np.isfinite(loss).all()
        with np.errstate(over="ignore", invalid="ignore"):
            rows.append(
                {
                    "problem": problem,
                    "algorithm": algorithm,
                    "runs": len(cell),
                    "solved": int(cell["success"].sum()),
                    "failed": int((cell["status"] != "FINISHED").sum()),
                    "best": sign * _defined(loss.min()),
                    "median": sign * _defined(np.median(loss)),
                    "mean": sign * loss.mean() if finite else np.nan,
                    "std": loss.std(ddof=1) if finite and len(loss) > 1 else np.nan,
                    "median_error": errors(cell).median() if known else np.nan,
                    "evaluations": cell["evaluations"].mean(),
                }
            )
    return pd.DataFrame(rows)


def errors(runs: pd.DataFrame) -> pd.Series:
    """For problems with a known optimum; infinite for a run without a feasible value."""
    return runs["error"].fillna(np.inf)


def best_runs(runs: pd.DataFrame) -> pd.DataFrame:
    """Each problem's and algorithm's best finished run, or its least violating one."""
    ranked = runs[runs["status"] == "FINISHED"].assign(loss=losses)
    ranked = ranked.sort_values(["loss", "violation", "seed"])
    return ranked.loc[[cell.index[0] for _, _, cell in cells(ranked)]]


def _defined(loss: float) -> float:
    return np.nan if loss == np.inf else loss
