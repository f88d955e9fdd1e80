"""The entries of a list of algorithms or problems: names, files, mappings and Python objects."""

import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from samfo.core.algorithm import Algorithm
from samfo.core.problem import Problem
from samfo.errors import InputError
from samfo.files import anchored_entry, is_yaml_path, read_component
from samfo.specs.algorithm import algorithm_config
from samfo.specs.problem import problem_config

Entry = Any
Spec = TypeVar("Spec")


def as_entries(given: Any) -> list[Entry]:
    """One entry stands for a list of one."""
    is_list = isinstance(given, Iterable) and not isinstance(given, str | Mapping | Algorithm)
    return list(given) if is_list else [given]


def entry_config(entry: Entry, shared: Mapping[str, Any] | None = None) -> dict[str, Any]:
    """An entry's keys. `shared` settings win over a file's, but not over those in the entry."""
    shared = shared or {}
    if isinstance(entry, Mapping):
        own = {str(key).lower(): value for key, value in entry.items()}
        named = own.get("name")
        if "file" not in own and named is not None and not _is_plain_name(named):
            return entry_config(own.pop("name"), shared) | own
        return {**shared, **own}
    if isinstance(entry, Problem):
        return {**shared, **problem_config(entry)}
    if isinstance(entry, Algorithm) or (isinstance(entry, type) and issubclass(entry, Algorithm)):
        return {**shared, **algorithm_config(entry)}
    if callable(entry):
        raise InputError(
            f"{getattr(entry, '__name__', entry)} is neither a subclass of samfo.Algorithm nor a "
            "problem; give a function its bounds with samfo.make_problem(function, bounds)"
        )
    if _is_plain_name(entry):
        return {"name": entry, **shared}
    return {**read_component(Path(entry).expanduser()), **shared}


def _is_plain_name(entry: Entry) -> bool:
    if isinstance(entry, os.PathLike | Problem | Algorithm) or callable(entry):
        return False
    return not is_yaml_path(str(entry))


def resolve_entries(
    key: str,
    entries: list[Entry],
    resolve: Callable[[Mapping[str, Any]], Spec],
    folder: Path,
    shared: Mapping[str, Any] | None = None,
) -> list[Spec]:
    """Relative paths start from `folder`. An error names `key` and the position."""
    specs = []
    for position, entry in enumerate(entries):
        try:
            specs.append(resolve(entry_config(anchored_entry(entry, folder), shared)))
        except InputError as error:
            raise InputError(f"{key}[{position}]: {error}") from None
    return specs
