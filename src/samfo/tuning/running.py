"""Running a tuning, and writing its figures, its tables and its winner."""

import os
from pathlib import Path
from typing import Any

from samfo.executors import make_executor
from samfo.plots.style import render
from samfo.rendering.tables import as_csv
from samfo.support.configs.paths import with_paths
from samfo.support.files import as_yaml, write_file
from samfo.tracking.location import Location
from samfo.tracking.store import Store
from samfo.tuning import figures
from samfo.tuning.conclusions import Assessment
from samfo.tuning.config import tune_keys
from samfo.tuning.outcome import TuningOutcome
from samfo.tuning.plan import Plan, plan_tuning
from samfo.tuning.procedure import carry_out

WINNER = "tuned.yaml"


def tune(**keys: Any) -> TuningOutcome:
    """Tune an algorithm's settings on all cores and track it. Returns what `load_tuning` gives.

    The keys are those of `samfo tune`: `algorithm`, `tuning`, `budget`, `seed`, `experiment`,
    `out` and so on. `tuning` is a name, a file, or a mapping of changes to the default. The
    algorithm and the problems take every form that `study` accepts.
    """
    plan = plan_tuning(tune_keys(keys))
    return run_tuning(plan, Store(Location.current())).outcome


def run_tuning(plan: Plan, store: Store) -> Assessment:
    with make_executor(plan.config) as executor:
        outcome, log = carry_out(plan, executor, store)
    assessment = Assessment(outcome)
    winner = plan.algorithm.with_settings(outcome.candidates["optuna"]).as_config()
    winner = with_paths(winner, lambda path: os.path.relpath(path, plan.config.out))
    files = {WINNER: as_yaml(winner)}
    files |= {f"{table.name}.csv": as_csv(table.frame) for table in assessment.tables}
    for name, (_, figure) in figures.figures(outcome).items():
        files[f"{name}.png"] = render(figure)
    log.add_files(files)
    log.describe(assessment.verdict)
    for name, content in files.items():
        write_file(Path(plan.config.out) / name, content)
    return assessment
