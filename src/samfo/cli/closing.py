"""The closing words of the commands that make runs."""

import shlex
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from samfo.cli.console import print_table, shown
from samfo.reporting.closing import closing_words
from samfo.reporting.designs import best_designs
from samfo.tracking.location import Location


def print_results(runs: pd.DataFrame, remarks: Sequence[str] = ()) -> None:
    table, notes = closing_words(runs)
    headers = list(table.columns)
    numeric = [name for name in headers if name not in ("problem", "algorithm", "test")]
    print()
    print_table(headers, table.itertuples(index=False), numeric)
    if len(designs := best_designs(runs).drop(columns="value")):
        print_table(list(designs.columns), designs.itertuples(index=False))
    for line in (*notes, *remarks):
        print(line)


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
