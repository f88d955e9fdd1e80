"""Running a study."""

from os import PathLike, fspath
from pathlib import Path
from typing import Any

import pandas as pd

from samfo.errors import StoreError
from samfo.experiments.runner import Outcome, make_runs
from samfo.specs.batches import Batch
from samfo.specs.study import Study, StudyPlan
from samfo.support.configs.defaults import default_experiment
from samfo.tracking.location import Location
from samfo.tracking.store import Store


def study(file: str | PathLike[str] | None = None, /, **keys: Any) -> pd.DataFrame:
    """Run a study on all cores and track it. Returns its runs, as `load_runs` gives them.

    The keys are a study file's: `algorithms`, `problems`, `runs`, `budget`, `experiment` and so
    on. With `file`, the name of a shipped study or a path, they change that study. An algorithm
    may also be a class or an instance, and a problem one from `make_problem` or `get_problem`.
    Runs that the experiment already holds are reused.
    """
    if file is None:
        given = Study({"experiment": default_experiment()}, Path.cwd())
    else:
        given = Study.read(fspath(file)).interpolated(fspath(file))
    plan = given.changed(keys).plan()
    runs = run_study(plan, Store(Location.current())).runs
    if runs is None:
        raise StoreError("the study's runs were deleted while it ran; run it again")
    return runs


def run_study(plan: StudyPlan, store: Store) -> Outcome:
    config = plan.config
    store.describe_study(config.experiment, plan.origin, config.description, len(plan.specs))
    return make_runs([Batch(config, plan.specs)], store)
