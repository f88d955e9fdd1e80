"""The closing words of the commands that make runs."""

import shlex
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from samfo.analysis.formats import number
from samfo.analysis.summary import best_runs
from samfo.cli.console import print_table, shown
from samfo.problems import engineering
from samfo.reporting.closing import closing_words
from samfo.specs.origins import ELSEWHERE
from samfo.tracking.location import Location


def print_results(runs: pd.DataFrame, remarks: Sequence[str] = ()) -> None:
    table, notes = closing_words(runs)
    headers = list(table.columns)
    numeric = [name for name in headers if name not in ("problem", "algorithm", "test")]
    print()
    print_table(headers, table.itertuples(index=False), numeric)
    constrained = runs["problem"].isin(engineering.PROBLEMS) | (runs["violation"] > 0)
    if "problem.constraints" in runs:
        constrained |= runs["problem.constraints"].fillna("[]") != "[]"
    constrained &= runs["origin"] != ELSEWHERE
    if designs := [_design(run) for run in best_runs(runs[constrained]).to_dict("records")]:
        print_table(["problem", "algorithm", "feasible", "best design"], designs)
    for line in (*notes, *remarks):
        print(line)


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
