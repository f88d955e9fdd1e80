"""Handing the jobs to Hydra's own launcher, when an override asks for something of Hydra's."""

import sys
from pathlib import Path

import hydra
from omegaconf import DictConfig

from samfo.cli.compose import plain
from samfo.cli.overrides import Assignment
from samfo.errors import SamfoError
from samfo.experiments.runner import make_runs
from samfo.files import shipped
from samfo.specs.jobs import plan_jobs
from samfo.tracking.location import Location
from samfo.tracking.store import Store


def launch(assignments: list[Assignment], sweep: bool, location: Location) -> None:
    folder = Path.cwd()  # fixed here, since a job may start in another folder or process

    def job(composed: DictConfig) -> None:
        try:
            keys = plain(composed)
            if sweep and keys["workers"] is None:  # the launcher spreads jobs over the cores
                keys["workers"] = 1
            make_runs(plan_jobs([keys], folder), Store(location))
        except SamfoError as error:  # Hydra would add a traceback
            print(f"samfo: error: {error}", file=sys.stderr)

    application = hydra.main(str(shipped("conf")), "config", version_base="1.3")(job)
    typed = ["samfo", *(["--multirun"] if sweep else []), *(found.text() for found in assignments)]
    original, sys.argv = sys.argv, typed
    try:
        application()
    finally:
        sys.argv = original
