"""The closing words of the commands that make runs."""

import shlex
import shutil
import sys
from pathlib import Path

import numpy as np
import pandas as pd

from samfo.analysis.formats import number
from samfo.analysis.summary import best_runs, summarise
from samfo.cli.console import print_table, shown
from samfo.problems import engineering
from samfo.tracking.location import Location


def print_results(runs: pd.DataFrame) -> None:
    summary = summarise(runs)
    headers = ["problem", "algorithm", "runs", "best", "median", "median error", "evaluations"]
    rows = [
        (
            row.problem,
            row.algorithm,
            _run_count(row.runs, row.solved, row.failed),
            number(row.best, 7),
            number(row.median, 7),
            number(row.median_error),
            number(row.evaluations, whole=True),
        )
        for row in summary.itertuples()
    ]
    print()
    print_table(headers, rows, numeric=headers[2:])
    constrained = runs["problem"].isin(engineering.PROBLEMS) | (runs["violation"] > 0)
    if "problem.constraints" in runs:
        constrained |= runs["problem.constraints"].fillna("[]") != "[]"
    if designs := [_design(run) for run in best_runs(runs[constrained]).to_dict("records")]:
        print_table(["problem", "algorithm", "feasible", "best design"], designs)


def _run_count(runs: int, solved: int, failed: int) -> str:
    others = {"failed": failed, "with no feasible value": runs - solved - failed}
    details = ", ".join(f"{count} {what}" for what, count in others.items() if count)
    return f"{runs} ({details})" if details else str(runs)


def _design(run: dict) -> tuple[str, ...]:
    fault = f"violation {number(run['violation'])}" if run["violation"] > 0 else "it has no value"
    feasible = "yes" if run["success"] else f"no, {fault}"
    # Every digit, since an optimum on its constraints is infeasible once rounded.
    point = (
        "see best.json" if run["x"] is None else " ".join(map(repr, np.ravel(run["x"]).tolist()))
    )
    return run["problem_label"], run["algorithm_label"], feasible, point


def print_ui_hint(location: Location) -> None:
    if location.is_server:
        print(f"The runs are in the MLflow UI at {location}")
    else:
        print(f"Open the runs in the MLflow UI with: {command('ui')}")


def command(*words: str) -> str:
    """One of our commands for the user's shell, in which our environment may not be active."""
    beside = Path(sys.executable).with_name("samfo")
    program = "samfo" if shutil.which("samfo") or not beside.exists() else shown(beside)
    return shlex.join([program, *words])
