"""Composing a command's config with Hydra."""

import itertools
import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, cast

import hydra
from hydra.errors import HydraException
from omegaconf import DictConfig, OmegaConf
from omegaconf.errors import OmegaConfBaseException

from samfo.cli.overrides import Assignment
from samfo.errors import InputError
from samfo.files import shipped
from samfo.specs.run import check_run_count


def compose(config_name: str, overrides: Sequence[str]) -> DictConfig:
    with _one_line(), hydra.initialize_config_dir(str(shipped("conf")), version_base="1.3"):
        return hydra.compose(config_name, list(overrides))


def plain(config: DictConfig) -> dict[str, Any]:
    with _one_line():
        values = OmegaConf.to_container(config, resolve=True, throw_on_missing=True)
    return cast(dict[str, Any], values)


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


@contextmanager
def _one_line() -> Iterator[None]:
    try:
        yield
    except (HydraException, OmegaConfBaseException) as error:
        lines = [line.strip() for line in f"{error}\n{error.__cause__ or ''}".splitlines()]
        raise InputError(" ".join(filter(None, lines[:3]))) from None
