"""Reading an algorithm's, a problem's or a study's file, and writing users' output."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from samfo.errors import InputError, SamfoError
from samfo.support.configs.paths import anchored, shipped
from samfo.support.configs.yaml_files import read_yaml


def read_config(path: Path, folders: Sequence[Path] = ()) -> dict[str, Any]:
    """A file's keys with those of its `defaults`, which are sought beside it and in `folders`."""
    keys = read_yaml(path)
    if "defaults" not in keys:
        return anchored(keys, path.absolute().parent)
    from samfo.support.configs.composing import with_defaults  # importing Hydra takes 0.1 s

    return with_defaults(path, folders)


def read_component(path: Path) -> dict[str, Any]:
    """An algorithm's or a problem's YAML, with each `${…}` still to be filled in."""
    config = read_config(path, [shipped("conf") / "algorithm", shipped("conf") / "problem"])
    if "file" in config:
        config.setdefault("name", path.stem)
    return config


def as_yaml(config: Mapping[str, Any]) -> bytes:
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    return yaml.dump(config, Dumper=dumper, sort_keys=False, allow_unicode=True).encode()


def from_yaml(content: bytes) -> Any:
    """What `as_yaml` wrote."""
    return yaml.load(content, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def check_writable(folder: Path) -> None:
    """Refuse an output folder before the work that would fill it."""
    nearest = next(path for path in (folder, *folder.absolute().parents) if path.exists())
    if not (nearest.is_dir() and os.access(nearest, os.W_OK)):
        raise InputError(f"cannot write into {folder}: {nearest} is not a writable folder")


def write_file(path: Path, content: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    except OSError as error:
        raise SamfoError(f"cannot write {path}: {error.strerror}") from None
