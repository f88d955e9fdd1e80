"""`samfo run`: one job, or a sweep whose jobs share the workers and the closing table."""

from argparse import Namespace
from pathlib import Path

from omegaconf import OmegaConf

from samfo.cli.console import shown
from samfo.cli.overrides import is_for_hydra, translate
from samfo.cli.plan import job_configs, plan
from samfo.files import check_writable
from samfo.tracking.location import Location

_GROUPS = ("algorithm", "problem", "seeds", "executor")


def main(arguments: Namespace) -> int:
    sweep = arguments.multirun or "hydra.mode=MULTIRUN" in arguments.overrides
    assignments = translate(arguments.overrides, _GROUPS, arguments.config_dir, sweep)
    if arguments.cfg:
        print(
            "---\n".join(OmegaConf.to_yaml(config) for config in job_configs(assignments)), end=""
        )
        return 0
    # Every job is checked before the first one runs.
    batches = plan(job_configs(assignments), Path.cwd())
    figure = batches[0][0].figure
    if figure:
        check_writable(Path(figure).parent)
    location = Location.current()

    from samfo.cli import launcher, session
    from samfo.tracking.frames import runs_frame
    from samfo.tracking.runs import current_runs
    from samfo.tracking.store import FINISHED, Store

    store = Store(location)
    if any(is_for_hydra(assignment.name) for assignment in assignments):
        records, failed = launcher.launch(assignments, sweep, batches, store)
    else:
        outcomes = [session.make_runs(config, specs, store) for config, specs in batches]
        records = [record for outcome in outcomes for record in outcome.records]
        failed = any(outcome.failures for outcome in outcomes)
    if any(record.status == FINISHED for record in records):
        runs = runs_frame(current_runs(records).values())  # two experiments may hold one run
        session.print_results(runs)
        if figure:
            session.save_convergence(runs, store, Path(figure))
            print(f"Convergence figure: {shown(Path(figure))}")
        session.print_ui_hint(location)
    return int(failed)
