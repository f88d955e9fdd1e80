"""Runs of the first release, read as if they had been made today. The store is not changed."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from yaml import YAMLError

from samfo.errors import StoreError
from samfo.identity.legacy import renamed_built_in_versions
from samfo.identity.run_identity import Part, group_identity, run_identity
from samfo.support.digests import digest
from samfo.support.files import from_yaml
from samfo.tracking.records import Record
from samfo.tracking.store import Store
from samfo.tracking.stored_code import renamed_versions
from samfo.tracking.tags import CONFIG, GROUP, ID, IDENTITY, KIND, ROLES

_NOT_SETTINGS = {"name", "file", "depends", "class"}


class _Renaming(NamedTuple):
    tags: dict[str, str]
    params: dict[str, str]


def upgraded(store: Store, records: Iterable[Record]) -> list[Record]:
    """`records`, the older ones and their parents under today's versions, groups and identities."""
    records = list(records)
    examples = {
        record.tags[GROUP]: record
        for record in records
        if record.tags[KIND] == "run" and ID["algorithm"] not in record.tags and record.params
    }
    if not examples:
        return records
    versions = renamed_built_in_versions() | renamed_versions(store)
    renamings = {group: _renaming(store, record, versions) for group, record in examples.items()}
    return [_renamed(record, renamings.get(record.tags.get(GROUP, ""))) for record in records]


def _renaming(store: Store, record: Record, versions: Mapping[str, str]) -> _Renaming:
    with suppress(StoreError, YAMLError, KeyError, TypeError):
        # Unlike the params, the config has every setting whole and with its type.
        config = from_yaml(store.artifacts.read(record.artifact_uri, CONFIG))
        stored = [_part(config[role], record.params[f"{role}.code"]) for role in ROLES]
        algorithm, problem = (
            (name, keys, versions.get(version, version)) for name, keys, version in stored
        )
        parts = dict(zip(ROLES, (algorithm, problem), strict=True))
        tags = {ID[role]: digest(part) for role, part in parts.items()}
        tags[GROUP] = group_identity(algorithm, problem, config["budget"])
        return _Renaming(tags, {f"{role}.code": version for role, (_, _, version) in parts.items()})
    # Without its config a run cannot be matched with today's, but it can still be analysed.
    params = record.params.items()
    tags = {ID[role]: digest({k: v for k, v in params if k.startswith(role)}) for role in ROLES}
    return _Renaming(tags, {})


def _part(config: dict[str, Any], version: str) -> Part:
    return config["name"], {k: v for k, v in config.items() if k not in _NOT_SETTINGS}, version


def _renamed(record: Record, renaming: _Renaming | None) -> Record:
    if renaming is None:
        return record
    tags = record.tags | renaming.tags
    if not record.params:  # a parent, or a run that was cut short
        return replace(record, tags=tags)
    tags[IDENTITY] = run_identity(tags[GROUP], record.params["seed"])
    return replace(record, tags=tags, params=record.params | renaming.params)
