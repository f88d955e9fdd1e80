"""The Optuna search.

Trials run one after another, each spreading its runs over the workers, so the study does not
depend on their number. A trial is made in memory and stored once it has ended, and each has its
own sampler seed, so an interrupted study resumes to exactly the unbroken one.
"""

import math
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import optuna
from filelock import FileLock, Timeout
from optuna.trial import FrozenTrial, TrialState

from samfo.errors import InputError, StoreError
from samfo.executors import Executor
from samfo.experiments.tuning.measure import Merit, measure
from samfo.interrupts import uninterrupted
from samfo.specs.component import EVERY_DIALECT
from samfo.specs.digest import digest
from samfo.specs.tuning.outcome import Measurement
from samfo.specs.tuning.plan import Plan
from samfo.tracking.database import build_through_draft
from samfo.tracking.location import sqlite_uri

STAGES = 5  # a trial's seeds come in this many parts, after each of which it may be pruned
_SAMPLERS = {"tpe": optuna.samplers.TPESampler, "random": optuna.samplers.RandomSampler}
_FORMAT = 1
_FINGERPRINT = "samfo.fingerprint"


@contextmanager
def open_study(plan: Plan, database: Path) -> Iterator[optuna.Study]:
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
        yield _matching_study(storage, plan)


def _storage(uri: str) -> optuna.storages.RDBStorage:
    return optuna.storages.RDBStorage(uri, engine_kwargs={"connect_args": {"timeout": 60}})


def _matching_study(storage: optuna.storages.RDBStorage, plan: Plan) -> optuna.Study:
    """The stored study of these very settings, or else a new one beside the others."""
    known = {digest(plan.fingerprint(dialect)) for dialect in EVERY_DIALECT}
    stored = {study.study_name: study.user_attrs for study in storage.get_all_studies()}
    name = plan.name
    if name in stored and digest(stored[name].get(_FINGERPRINT)) not in known:
        name = f"{plan.name}-{digest(plan.fingerprint())[:8]}"
    if stored.get(name, {}).get("samfo.format", 0) > _FORMAT:
        raise StoreError(f"the study {name!r} is in a newer format; upgrade samfo to open it")
    with uninterrupted():
        study = optuna.create_study(
            storage=storage, study_name=name, direction="maximize", load_if_exists=True
        )
        if _FINGERPRINT not in study.user_attrs:
            study.set_user_attr("samfo.format", _FORMAT)
            study.set_user_attr(_FINGERPRINT, plan.fingerprint())
    return study


def fingerprint_of(study: optuna.Study) -> dict[str, Any]:
    return study.user_attrs[_FINGERPRINT]


def trials(plan: Plan, stored: optuna.Study, executor: Executor) -> Iterator[FrozenTrial]:
    """All trials of the study: those that it holds, then new ones up to `tuning.trials`."""
    study = optuna.create_study(direction="maximize")
    study.add_trials(stored.trials)
    yield from study.trials
    for number in range(len(study.trials), plan.config.tuning.trials):
        seed = np.random.SeedSequence([plan.config.seed, number]).generate_state(1)[0]
        study.sampler = _SAMPLERS[plan.config.tuning.sampler](seed=int(seed))
        # A trial is hopeless once it cannot match the best even if all its other runs succeed.
        best = best_trial(study.get_trials(deepcopy=False))
        to_match = best.user_attrs["merit"][0] / best.user_attrs["runs"] if best else 0.0
        study.pruner = optuna.pruners.ThresholdPruner(lower=to_match)
        trial = _run_trial(plan, study, executor, is_first=number == 0)
        with uninterrupted():
            stored.add_trial(trial)
        yield trial


def _run_trial(plan: Plan, study: optuna.Study, executor: Executor, is_first: bool) -> FrozenTrial:
    space, baseline, tuning = plan.space, plan.baseline, plan.config.tuning
    if is_first and not all(span.holds(baseline[key]) for key, span in space.items()):
        # Outside the space the baseline has no coordinates, but it is still the one to beat.
        trial, settings = study.ask(), baseline
    else:
        if is_first:
            study.enqueue_trial({s.parameter(k): s.flipped(baseline[k]) for k, s in space.items()})
        trial = study.ask()
        settings = {key: span.suggest(trial, key) for key, span in space.items()}
    planned = tuning.runs * len(plan.problems)
    stages = np.array_split(np.arange(tuning.runs), min(STAGES, tuning.runs))
    runs: list[Measurement] = []
    state = TrialState.COMPLETE
    for stage, offsets in enumerate(stages):
        seeds = [plan.search_seeds(tuning.runs)[offset] for offset in offsets]
        runs += measure(plan, executor, settings, [(problem, seeds) for problem in plan.problems])
        if failure := next((run.failure for run in runs if run.failure), None):
            trial.set_user_attr("failure", failure)
            state = TrialState.FAIL
            break
        trial.report((planned - sum(not run.success for run in runs)) / planned, stage)
        if tuning.prune and len(runs) < planned and trial.should_prune():
            state = TrialState.PRUNED
            break
    merit = Merit.of(runs)
    for key, value in {"settings": settings, "runs": len(runs), "merit": list(merit)}.items():
        trial.set_user_attr(key, value)
    return study.tell(trial, merit.value(planned) if state == TrialState.COMPLETE else None, state)


def best_trial(finished: list[FrozenTrial]) -> FrozenTrial | None:
    """The earliest of the best, so that the baseline keeps its place on a tie."""
    complete = [trial for trial in finished if trial.state == TrialState.COMPLETE]
    return max(complete, key=lambda trial: trial.user_attrs["merit"], default=None)


def trial_row(trial: FrozenTrial) -> dict[str, object]:
    merit, runs = Merit(*trial.user_attrs["merit"]), trial.user_attrs["runs"]
    failed = trial.state == TrialState.FAIL
    to_target = -merit.fewer_evaluations / merit.successes if merit.successes else math.nan
    return {
        "trial": trial.number,
        "state": trial.state.name,
        **{f"algorithm.{key}": value for key, value in trial.user_attrs["settings"].items()},
        "runs": runs,
        "success_rate": math.nan if failed else merit.successes / runs,
        "evaluations_to_target": math.nan if failed else to_target,
        "objective": trial.value if trial.state == TrialState.COMPLETE else math.nan,
        "failure": trial.user_attrs.get("failure", ""),
    }


def importances(plan: Plan, finished: list[FrozenTrial]) -> dict[str, float]:
    """fANOVA's shares; none if all trials scored the same.

    Pruned trials count with the runs that they had, or the settings that do harm would not show.
    """
    usable = [
        optuna.trial.create_trial(
            params=trial.params,
            distributions=trial.distributions,
            value=Merit(*trial.user_attrs["merit"]).value(trial.user_attrs["runs"]),
        )
        for trial in finished
        if trial.state != TrialState.FAIL and trial.params
    ]
    if len({trial.value for trial in usable}) < 2:
        return {}
    study = optuna.create_study(direction="maximize")
    study.add_trials(usable)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        evaluator = optuna.importance.FanovaImportanceEvaluator(seed=0)
        try:
            shares = optuna.importance.get_param_importances(study, evaluator=evaluator)
        except RuntimeError:  # its trees found nothing to split on
            return {}
    return {key: float(shares[span.parameter(key)]) for key, span in plan.space.items()}
