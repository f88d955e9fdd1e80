"""From the overrides of `samfo run` to checked run specs."""

import itertools
import json
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from omegaconf import DictConfig

from samfo.cli.compose import compose, plain
from samfo.cli.overrides import Assignment
from samfo.errors import InputError
from samfo.experiments.components import (
    AlgorithmSpec,
    ProblemSpec,
    resolve_algorithm,
    resolve_problem,
)
from samfo.experiments.schemas import RunConfig
from samfo.experiments.specs import RunSpec, check_run_count, distinct, make_specs
from samfo.files import anchored
from samfo.problems import PROBLEM_NAMES, bbob

_BATCH_KEYS = {"experiment", "executor", "workers", "force"}

Batch = tuple[RunConfig, list[RunSpec]]


def job_configs(assignments: list[Assignment]) -> Iterator[DictConfig]:
    """Each job's config. Composing takes longer than a run, so the seeds of a sweep share one."""
    check_run_count(math.prod(len(assignment.values) or 1 for assignment in assignments))
    seeds = next((found.values for found in assignments if found.key == "++seed"), [])
    others = [found for found in assignments if found.key != "++seed" or len(seeds) == 1]
    choices = [[found.text(value) for value in found.values] or [found.key] for found in others]
    for overrides in itertools.product(*choices):
        config = compose("config", overrides)
        if len(seeds) <= 1:
            yield config
            continue
        for seed in seeds:
            config.seed = seed
            yield config


def plan(configs: Iterable[DictConfig], folder: Path) -> list[Batch]:
    """The jobs' run specs, gathered by where and how they run. Paths start from `folder`."""
    resolved: dict[str, tuple[list[AlgorithmSpec], list[ProblemSpec]]] = {}
    batch_configs: dict[str, RunConfig] = {}
    batch_specs: dict[str, list[RunSpec]] = defaultdict(list)
    for composed in configs:
        values = plain(composed)
        if "problem" not in values:
            RunConfig.parse(values | {"problem": {}})  # a misspelt key is the likelier cause
            names = [name for name in PROBLEM_NAMES if name not in bbob.NAMES]
            raise InputError(
                f"choose a problem, as in +problem=f10: {', '.join(names)}, bbob1 to bbob24, "
                "or the path of your own problem's YAML file"
            )
        config = RunConfig.parse(values)
        parts = json.dumps([config.algorithm, config.problem], default=str)
        if parts not in resolved:
            algorithm = resolve_algorithm(anchored(config.algorithm, folder))
            resolved[parts] = [algorithm], [resolve_problem(anchored(config.problem, folder))]
        batch = config.model_dump_json(include=_BATCH_KEYS)
        batch_configs.setdefault(batch, config)
        batch_specs[batch] += make_specs(*resolved[parts], config.budget, config.seeds)
        check_run_count(sum(map(len, batch_specs.values())))
    return [(config, distinct(batch_specs[batch])) for batch, config in batch_configs.items()]
