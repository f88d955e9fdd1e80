"""From the configs of a run or a sweep to checked run specs."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from samfo.errors import InputError
from samfo.problems import CHOICES
from samfo.specs.algorithm_spec import AlgorithmSpec, resolve_algorithm
from samfo.specs.problem_spec import ProblemSpec, resolve_problem
from samfo.specs.run_spec import RunSpec, check_run_count, distinct, make_specs
from samfo.specs.schemas import RepeatedConfig, RunConfig
from samfo.support.configs.paths import anchored

_BATCH_KEYS = {"experiment", "executor", "workers", "force"}


class Batch(NamedTuple):
    """Runs that share their workers and their experiment."""

    config: RepeatedConfig
    specs: list[RunSpec]
    figure: Path | None = None


def plan_jobs(jobs: Iterable[Mapping[str, Any]], folder: Path) -> list[Batch]:
    """The jobs' run specs, gathered by where and how they run. Paths start from `folder`."""
    resolved: dict[str, tuple[list[AlgorithmSpec], list[ProblemSpec]]] = {}
    configs: dict[str, RunConfig] = {}
    specs: dict[str, list[RunSpec]] = defaultdict(list)
    for keys in jobs:
        config = _checked(keys)
        parts = repr([config.algorithm, config.problem])
        if parts not in resolved:
            algorithm = resolve_algorithm(anchored(config.algorithm, folder))
            resolved[parts] = [algorithm], [resolve_problem(anchored(config.problem, folder))]
        batch = config.model_dump_json(include=_BATCH_KEYS)
        configs.setdefault(batch, config)
        specs[batch] += make_specs(*resolved[parts], config.budget, config.seeds)
        check_run_count(sum(map(len, specs.values())))
    return [
        Batch(config, distinct(specs[batch]), Path(config.figure) if config.figure else None)
        for batch, config in configs.items()
    ]


def _checked(keys: Mapping[str, Any]) -> RunConfig:
    config = RunConfig.parse({"problem": {}, **keys})  # a misspelt key is the likelier cause
    if "problem" not in keys:
        raise InputError(
            f"choose a problem, as in +problem=f10: {CHOICES}, "
            "or the path of your own problem's YAML file"
        )
    return config
