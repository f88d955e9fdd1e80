"""`samfo tune`: search for better settings, and say whether they really are."""

import os
import re
import shlex
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from samfo.cli.compose import compose, plain
from samfo.cli.console import print_table, shown
from samfo.cli.overrides import option_config, translate
from samfo.experiments.components import resolve_algorithm
from samfo.experiments.executors import make_executor
from samfo.experiments.tuning.plan import Plan, TuneConfig, make_plan
from samfo.files import anchored, check_writable, with_paths, write_file
from samfo.tracking.location import Location, sqlite_uri

if TYPE_CHECKING:
    from samfo.experiments.tuning.outcome import TuningOutcome
    from samfo.tracking.store import Store

_GROUPS = ("algorithm", "tuning", "executor")
_WINNER = "tuned.yaml"


def main(arguments: Namespace) -> int:
    plan = plan_tuning(arguments.overrides, arguments.config_dir)
    location = Location.current()

    from samfo.analysis import tuning
    from samfo.analysis.tables import shown_cells
    from samfo.cli import session
    from samfo.experiments.tuning.procedure import OPTUNA_FILE
    from samfo.tracking.store import Store

    outcome = run_tuning(plan, Store(location))
    for title, table in tuning.tables(outcome).values():
        print(title)
        print_table(list(table.columns), shown_cells(table))
    print(*tuning.conclusions(outcome), sep="\n", end="\n\n")
    out = Path(plan.config.out)
    usage = session.command("run", f"algorithm={shown(out / _WINNER)}", "+problem=f10")
    dashboard = ["optuna-dashboard", sqlite_uri(Path(shown(location.folder / OPTUNA_FILE)))]
    print(f"Figures and tables: {shown(out)}")
    print(f"Use Optuna's setting with: {usage}")
    print(f"Browse the study with: {shlex.join(dashboard)}")
    session.print_ui_hint(location)
    return 0


def plan_tuning(typed: Sequence[str], config_dir: Path | None = None) -> Plan:
    overrides = []
    for found in translate(typed, _GROUPS, config_dir):
        if re.fullmatch(r"tuning\.space(\.\w+)?", found.name):
            overrides.append(f"++{found.name}=null")  # or Hydra would merge it with the default
        overrides.append(found.text())
    config = TuneConfig.parse(plain(compose("tune", overrides)))
    default = option_config("tuning", "default", None)
    # The default space is SA-MFO's; it does not stand in the way of another algorithm.
    settings = resolve_algorithm(anchored(config.algorithm, Path.cwd())).settings
    for key in default["space"].keys() - settings.keys():
        for given, usual in (
            (config.tuning.space, default["space"]),
            (config.tuning.sweep.values, default["sweep"]["values"]),
        ):
            if given.get(key) == usual[key]:
                del given[key]
    plan = make_plan(config, Path.cwd())
    check_writable(Path(config.out))
    return plan


def run_tuning(plan: Plan, store: "Store") -> "TuningOutcome":
    from samfo.analysis import tuning, tuning_figures
    from samfo.analysis.style import render
    from samfo.analysis.tables import as_csv
    from samfo.experiments.tuning.procedure import tune
    from samfo.tracking.runs import as_yaml

    with make_executor(plan.config) as executor:
        outcome, log = tune(plan, executor, store)
    winner = plan.algorithm.with_settings(outcome.candidates["optuna"]).as_config()
    winner = with_paths(winner, lambda path: os.path.relpath(path, plan.config.out))
    files = {_WINNER: as_yaml(winner)}
    files |= {f"{key}.csv": as_csv(table) for key, (_, table) in tuning.tables(outcome).items()}
    for key, (_, figure) in tuning_figures.figures(outcome).items():
        files[f"{key}.png"] = render(figure)
    log.add_files(files)
    log.describe(tuning.verdict(outcome))
    for name, content in files.items():
        write_file(Path(plan.config.out) / name, content)
    return outcome
