"""Handing the jobs to Hydra's own launcher, when an override asks for something of Hydra's."""

import sys
from pathlib import Path

import hydra
from omegaconf import DictConfig

from samfo.cli.overrides import Assignment
from samfo.cli.plan import Batch, plan
from samfo.cli.session import make_runs
from samfo.errors import SamfoError
from samfo.experiments.runner import conclude
from samfo.files import shipped
from samfo.tracking.runs import RunLog
from samfo.tracking.store import FINISHED, Record, Store


def launch(
    assignments: list[Assignment], sweep: bool, batches: list[Batch], store: Store
) -> tuple[list[Record], bool]:
    """The records of the planned runs afterwards, and whether any is missing or failed."""
    # Fixed here, since a job may start in another folder or process.
    location, folder = store.location, Path.cwd()

    def job(composed: DictConfig) -> None:
        try:
            ((config, specs),) = plan([composed], folder)
            if sweep and config.workers is None:  # the launcher spreads jobs over the cores
                config = config.model_copy(update={"workers": 1})
            make_runs(config, specs, Store(location))
        except SamfoError as error:  # Hydra would add a traceback
            print(f"samfo: error: {error}", file=sys.stderr)

    application = hydra.main(str(shipped("conf")), "config", version_base="1.3")(job)
    typed = ["samfo", *(["--multirun"] if sweep else []), *(found.text() for found in assignments)]
    original, sys.argv = sys.argv, typed
    try:
        application()
    finally:
        sys.argv = original
    records = [
        record
        for config, specs in batches
        for record in conclude(RunLog(store, config.experiment, specs), store)
    ]
    finished = sum(record.status == FINISHED for record in records)
    return records, finished < sum(len(specs) for _, specs in batches)
