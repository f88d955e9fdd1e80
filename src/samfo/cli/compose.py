"""Composing a command's config with Hydra."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, cast

import hydra
from hydra.errors import HydraException
from omegaconf import DictConfig, OmegaConf
from omegaconf.errors import OmegaConfBaseException

from samfo.errors import InputError
from samfo.files import shipped


def compose(config_name: str, overrides: Sequence[str]) -> DictConfig:
    with _one_line(), hydra.initialize_config_dir(str(shipped("conf")), version_base="1.3"):
        return hydra.compose(config_name, list(overrides))


def plain(config: DictConfig) -> dict[str, Any]:
    with _one_line():
        values = OmegaConf.to_container(config, resolve=True, throw_on_missing=True)
    return cast(dict[str, Any], values)


@contextmanager
def _one_line() -> Iterator[None]:
    try:
        yield
    except (HydraException, OmegaConfBaseException) as error:
        lines = [line.strip() for line in f"{error}\n{error.__cause__ or ''}".splitlines()]
        raise InputError(" ".join(filter(None, lines[:3]))) from None
