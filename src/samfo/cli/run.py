"""`samfo run`: one job, or a sweep whose jobs share the workers and the closing table."""

from argparse import Namespace
from pathlib import Path

from omegaconf import OmegaConf

from samfo.cli.compose import job_configs, plain
from samfo.cli.console import shown
from samfo.cli.overrides import is_for_hydra, translate
from samfo.files import check_writable
from samfo.specs.jobs import plan_jobs
from samfo.tracking.location import Location

_GROUPS = ("algorithm", "problem", "seeds", "executor")


def main(arguments: Namespace) -> int:
    sweep = arguments.multirun or "hydra.mode=MULTIRUN" in arguments.overrides
    assignments = translate(arguments.overrides, _GROUPS, arguments.config_dir, sweep)
    if arguments.cfg:
        print("---\n".join(map(OmegaConf.to_yaml, job_configs(assignments))), end="")
        return 0
    # Every job is checked before the first one runs.
    batches = plan_jobs(map(plain, job_configs(assignments)), Path.cwd())
    figure = batches[0].figure
    if figure:
        check_writable(figure.parent)
    location = Location.current()

    from samfo.cli import closing, launcher
    from samfo.experiments.runner import make_runs
    from samfo.tracking.records import FINISHED
    from samfo.tracking.store import Store

    store = Store(location)
    launched = any(is_for_hydra(assignment.name) for assignment in assignments)
    if launched:
        launcher.launch(assignments, sweep, location)
    runs, failed, remarks = make_runs(batches, store, figure, computing=not launched)
    if runs is not None and (runs["status"] == FINISHED).any():
        closing.print_results(runs, remarks)
        if figure:
            print(f"Convergence figure: {shown(figure)}")
        closing.print_ui_hint(location)
    return int(failed)
