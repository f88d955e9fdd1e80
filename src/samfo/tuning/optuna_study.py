"""The Optuna study of a tuning: finding it in the store, or starting it."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import optuna
from filelock import FileLock, Timeout

from samfo.errors import InputError, StoreError
from samfo.specs.component import EVERY_STYLE
from samfo.support.digests import digest
from samfo.support.interrupts import uninterrupted
from samfo.tracking.database import build_through_draft
from samfo.tracking.location import sqlite_uri
from samfo.tuning.config import tuning_option
from samfo.tuning.plan import Plan, as_first_released

_FORMAT = 1
_FINGERPRINT = "samfo.fingerprint"
_OBJECTIVE = "samfo.objective"  # the first release had only one, and did not note it


@contextmanager
def open_study(plan: Plan, database: Path) -> Iterator[tuple[Plan, optuna.Study]]:
    """The study, and the plan that it follows."""
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    database.parent.mkdir(parents=True, exist_ok=True)
    try:
        lock = FileLock(database.with_name(f".tuning-{digest(plan.name)}.lock")).acquire(timeout=0)
    except Timeout:
        raise InputError(
            f"another command is running the study {plan.name!r}; wait, or set tuning.name"
        ) from None
    with lock:
        with FileLock(database.with_name(".lock")):
            if not database.exists():
                build_through_draft(database, lambda uri: _storage(uri).engine.dispose())
        storage = _storage(sqlite_uri(database))
        stored = {study.study_name: study.user_attrs for study in storage.get_all_studies()}
        plan = _as_it_was_begun(plan, stored.get(plan.name, {}))
        yield plan, _matching_study(storage, stored, plan)


def _storage(uri: str) -> optuna.storages.RDBStorage:
    return optuna.storages.RDBStorage(uri, engine_kwargs={"connect_args": {"timeout": 60}})


def _fits(plan: Plan, attributes: dict[str, Any]) -> bool:
    known = {digest(plan.fingerprint(legacy_style)) for legacy_style in EVERY_STYLE}
    return digest(attributes.get(_FINGERPRINT)) in known


def _as_it_was_begun(plan: Plan, attributes: dict[str, Any]) -> Plan:
    """A user's own tuning that the first release began goes on by that release's procedure."""
    if not (plan.is_by_area and _FINGERPRINT in attributes and _OBJECTIVE not in attributes):
        return plan
    legacy, default = as_first_released(plan), tuning_option("default")
    if not _fits(legacy, attributes):
        return plan
    is_own = any(getattr(plan.config.tuning, key) != default[key] for key in ("problems", "space"))
    advice = (
        "It goes on that way; for today's procedure, give another tuning.name."
        if is_own
        else "This tuning gets a study of its own; tuning=paper resumes that one."
    )
    origin = f"the stored study {plan.name!r} was begun as tuning=paper now works"
    print(f"samfo: note: {origin}. {advice}", file=sys.stderr)
    return legacy if is_own else plan


def _matching_study(
    storage: optuna.storages.RDBStorage, stored: dict[str, dict[str, Any]], plan: Plan
) -> optuna.Study:
    """The stored study of these very settings, or else a new one beside the others."""
    name = plan.name
    if name in stored and not _fits(plan, stored[name]):
        name = f"{plan.name}-{digest(plan.fingerprint())[:8]}"
    if stored.get(name, {}).get("samfo.format", 0) > _FORMAT:
        raise StoreError(f"the study {name!r} is in a newer format; upgrade samfo to open it")
    with uninterrupted():
        study = optuna.create_study(
            storage=storage, study_name=name, direction="maximize", load_if_exists=True
        )
        if _FINGERPRINT not in study.user_attrs:
            study.set_user_attr("samfo.format", _FORMAT)
            study.set_user_attr(_OBJECTIVE, plan.config.tuning.objective)
            study.set_user_attr(_FINGERPRINT, plan.fingerprint())
    return study


def fingerprint_of(study: optuna.Study) -> dict[str, Any]:
    return study.user_attrs[_FINGERPRINT]
