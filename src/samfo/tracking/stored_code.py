"""The versions of code that no release holds: their source, and when each was last used."""

import json
from collections.abc import Iterable
from pathlib import Path

from samfo.specs.component import Component
from samfo.tracking.records import Record, now_ms
from samfo.tracking.store import Store
from samfo.tracking.tags import KIND
from samfo.usercode.modules import read_bytes

MAX_STORED_DATA_BYTES = 20_000_000  # per file under `depends`
_SOURCE = {KIND: "source"}
_ROLE, _NAME, _CODE = "samfo.role", "samfo.name", "samfo.code"
_USED = "samfo.used"
_LEGACY_VERSIONS = "samfo.former_codes"
_UNSTORED = "samfo.data_not_stored"

VersionKey = tuple[str, str, str]  # a role, a name and a version


def note_use(store: Store, experiment_id: str, components: Iterable[Component]) -> None:
    """Store each version's source once, and mark these versions as the ones in use."""
    wanted = {(part.role, part.name, str(part.version)): part for part in components}
    used = {_USED: str(now_ms())}
    with store.exclusive():
        known = {_key_of(r): r for r in store.settled(store.records(experiment_id, _SOURCE))}
        names = {version[:2] for version in known}
        for version, part in wanted.items():
            if version in known:
                store.update(known[version].run_id, used)
            # Released code needs an entry only to be told from an edit that was undone.
            elif (files := part.source_files()) or version[:2] in names:
                _store_source(store, experiment_id, part, files, used)


def last_uses(store: Store, experiment_id: str) -> dict[VersionKey, int]:
    records = store.records(experiment_id, _SOURCE)
    return {_key_of(record): int(record.tags[_USED]) for record in records}


def stored_source(store: Store, version: VersionKey) -> dict[str, bytes]:
    """A version's files by relative path; nothing if no experiment holds it."""
    records = store.records(store.experiment_ids(), _SOURCE)
    holder = next((record for record in records if _key_of(record) == version), None)
    return store.artifacts.read_all(holder.artifact_uri) if holder else {}


def renamed_versions(store: Store) -> dict[str, str]:
    """The present version for each digest that the first release gave to the same source."""
    return {
        legacy: record.tags[_CODE]
        for record in store.records(store.experiment_ids(), _SOURCE)
        for legacy in json.loads(record.tags[_LEGACY_VERSIONS])
    }


def _store_source(
    store: Store, experiment_id: str, part: Component, files: dict[str, bytes], used: dict[str, str]
) -> None:
    tags = {**_SOURCE, **used, _ROLE: part.role, _NAME: part.name, _CODE: str(part.version)}
    tags[_LEGACY_VERSIONS] = json.dumps(sorted(set(part.legacy_versions)))
    data = [Path(name) for name in part.source.depends] if part.source else []
    small = [path for path in data if path.stat().st_size <= MAX_STORED_DATA_BYTES]
    for position, path in enumerate(small):
        is_unique = [other.name for other in small].count(path.name) == 1
        folder = "data" if is_unique else f"data/{position}"
        files[f"{folder}/{path.name}"] = read_bytes(path)
    if large := [path.name for path in data if path not in small]:
        tags[_UNSTORED] = ", ".join(large)
    store.write(experiment_id, f"source of {part.name}, {part.version}", tags, {}, artifacts=files)


def _key_of(record: Record) -> VersionKey:
    return record.tags[_ROLE], record.tags[_NAME], record.tags[_CODE]
