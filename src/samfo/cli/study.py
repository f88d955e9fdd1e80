"""`samfo study`: the runs that one YAML file describes."""

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from samfo.cli.compose import compose, plain
from samfo.cli.overrides import option_config, option_entry, register, translate
from samfo.errors import InputError, match_name
from samfo.experiments.schemas import StudyConfig
from samfo.experiments.specs import RunSpec
from samfo.experiments.studies import studies
from samfo.files import is_yaml_path, read_yaml
from samfo.tracking.location import Location

if TYPE_CHECKING:
    from samfo.experiments.runner import Outcome
    from samfo.tracking.store import Store

_LIMITS = ("budget.iterations", "budget.evaluations")


def main(arguments: Namespace) -> int:
    config, specs = plan_study(arguments.study, arguments.overrides, arguments.config_dir)
    location = Location.current()

    from samfo.cli import session
    from samfo.tracking.frames import runs_frame
    from samfo.tracking.store import Store

    outcome = run_study(config, specs, Store(location))
    session.print_results(runs_frame(outcome.records))
    session.print_ui_hint(location)
    print(f"Write the report with: {session.command('report', config.experiment, '--out=report')}")
    return int(bool(outcome.failures))


def plan_study(
    name: str, typed: Sequence[str], config_dir: Path | None = None
) -> tuple[StudyConfig, list[RunSpec]]:
    if is_yaml_path(name):
        path = Path(name).expanduser()
        folder = path.absolute().parent
    else:
        path, folder = studies()[match_name("study", name, studies())], Path.cwd()
    workflow: dict[str, Any] = {"experiment": path.stem, **read_yaml(path)}
    if isinstance(workflow.get("executor"), str):
        workflow["executor"] = {"name": workflow["executor"]}
    if "seeds" in workflow:
        workflow |= option_config("seeds", str(workflow.pop("seeds")), config_dir)
    others = []
    for text in typed:
        key, _, value = text.lstrip("+").partition("=")
        if (group := key.lower()) in ("algorithm", "problem"):  # as in `samfo run`
            names = value.split(",")
            workflow[f"{group}s"] = [option_entry(group, name, config_dir) for name in names]
        else:
            if group == "executor":
                workflow.pop("executor", None)
            if group in _LIMITS and isinstance(budget := workflow.get("budget"), dict):
                # It replaces the file's limit, as it replaces the default one.
                workflow["budget"] = {
                    k: v for k, v in budget.items() if f"budget.{k}" not in _LIMITS
                }
            others.append(text)
    overrides = [found.text() for found in translate(others, ("seeds", "executor"), config_dir)]
    try:
        chosen = f"workflow={register('workflow', path.stem, workflow)}"
        config = StudyConfig.parse(plain(compose("study", [chosen, *overrides])))
        return config, config.specs(folder)
    except InputError as error:
        raise InputError(f"study {name}: {error}") from None


def run_study(config: StudyConfig, specs: list[RunSpec], store: "Store") -> "Outcome":
    from samfo.cli.session import make_runs

    store.describe_study(config.experiment, config.description, len(specs))
    return make_runs(config, specs, store)
