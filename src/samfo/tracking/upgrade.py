"""Runs of the first release, read as if they had been made today. The store is not changed."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from yaml import YAMLError

from samfo.errors import StoreError
from samfo.files import from_yaml
from samfo.specs.digest import digest
from samfo.specs.former import renamed_built_in_codes
from samfo.specs.identity import Part, group_identity, run_identity
from samfo.tracking.records import Record
from samfo.tracking.store import Store
from samfo.tracking.tags import CONFIG, GROUP, ID, IDENTITY, KIND, ROLES
from samfo.tracking.versions import renamed_codes

_NOT_SETTINGS = {"name", "file", "depends", "class"}


class _Renaming(NamedTuple):
    tags: dict[str, str]
    params: dict[str, str]


def upgraded(store: Store, records: Iterable[Record]) -> list[Record]:
    """`records`, the older ones and their parents under today's codes, groups and identities."""
    records = list(records)
    examples = {
        record.tags[GROUP]: record
        for record in records
        if record.tags[KIND] == "run" and ID["algorithm"] not in record.tags and record.params
    }
    if not examples:
        return records
    codes = renamed_built_in_codes() | renamed_codes(store)
    renamings = {group: _renaming(store, record, codes) for group, record in examples.items()}
    return [_renamed(record, renamings.get(record.tags.get(GROUP, ""))) for record in records]


def _renaming(store: Store, record: Record, codes: dict[str, str]) -> _Renaming:
    with suppress(StoreError, YAMLError, KeyError, TypeError):
        # Unlike the params, the config has every setting whole and with its type.
        config = from_yaml(store.artifacts.read(record.artifact_uri, CONFIG))
        stored = [_part(config[role], record.params[f"{role}.code"]) for role in ROLES]
        algorithm, problem = ((name, keys, codes.get(code, code)) for name, keys, code in stored)
        parts = dict(zip(ROLES, (algorithm, problem), strict=True))
        tags = {ID[role]: digest(part) for role, part in parts.items()}
        tags[GROUP] = group_identity(algorithm, problem, config["budget"])
        return _Renaming(tags, {f"{role}.code": code for role, (_, _, code) in parts.items()})
    # Without its config a run cannot be matched with today's, but it can still be analysed.
    params = record.params.items()
    tags = {ID[role]: digest({k: v for k, v in params if k.startswith(role)}) for role in ROLES}
    return _Renaming(tags, {})


def _part(config: dict[str, Any], code: str) -> Part:
    return config["name"], {k: v for k, v in config.items() if k not in _NOT_SETTINGS}, code


def _renamed(record: Record, renaming: _Renaming | None) -> Record:
    if renaming is None:
        return record
    tags = record.tags | renaming.tags
    if not record.params:  # a parent, or a run that was cut short
        return replace(record, tags=tags)
    tags[IDENTITY] = run_identity(tags[GROUP], record.params["seed"])
    return replace(record, tags=tags, params=record.params | renaming.params)
