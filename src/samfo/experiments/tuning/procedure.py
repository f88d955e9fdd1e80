"""A whole tuning: search, sweep, and then the held-out runs that judge them."""

from collections.abc import Callable, Iterator
from typing import Any

import optuna
import pandas as pd
from optuna.trial import FrozenTrial

from samfo.errors import SamfoError
from samfo.executors import Executor
from samfo.experiments.progress import with_progress
from samfo.experiments.tuning import search
from samfo.experiments.tuning.measure import Cases, Merit, measure
from samfo.specs.component import EVERY_DIALECT, as_text
from samfo.specs.digest import digest
from samfo.specs.tuning.outcome import Measurement, TuningOutcome
from samfo.specs.tuning.plan import Plan
from samfo.tracking.guard import guarded
from samfo.tracking.store import Store
from samfo.tracking.tuning import TuningLog

OPTUNA_FILE = "optuna.db"
Measure = Callable[[dict[str, Any], Cases], list[Measurement]]


def carry_out(plan: Plan, executor: Executor, store: Store) -> tuple[TuningOutcome, TuningLog]:
    with (
        guarded(store.location, optuna.exceptions.StorageInternalError),
        search.open_study(plan, store.location.folder / OPTUNA_FILE) as study,
    ):
        log = TuningLog(store, plan, study.study_name, search.fingerprint_of(study))
        total = max(plan.config.tuning.trials, len(study.trials))
        trials: list[FrozenTrial] = []
        for trial in with_progress(search.trials(plan, study, executor), total, "search"):
            log.add_trial(search.trial_row(trial))
            trials.append(trial)
        best = search.best_trial(trials)
        if best is None:
            raise SamfoError(
                f"all {len(trials)} trials failed, so there is no winner. The first failure: "
                f"{trials[0].user_attrs['failure']}"
            )

        def remembered(settings: dict[str, Any], cases: Cases) -> list[Measurement]:
            keys = [_key(settings, cases, dialect) for dialect in EVERY_DIALECT]
            if (runs := log.measurements(keys)) is None:
                runs = measure(plan, executor, settings, cases)
                if not any(run.failure for run in runs):  # the next attempt may fare better
                    log.add_measurements(keys[0], runs)
            return runs

        sweep, path = _sweep(plan, remembered)
        candidates = {
            plan.baseline_name: plan.baseline,
            "sweep": path[-1],
            "optuna": best.user_attrs["settings"],
        }
        outcome = TuningOutcome(
            name=study.study_name,
            algorithm=plan.algorithm.label,
            space=plan.fingerprint()["tuning.space"],
            tolerance=plan.config.tuning.tolerance,
            budget=plan.config.budget.model_dump(),
            candidates=candidates,
            path=path,
            importances=search.importances(plan, trials),
            trials=pd.DataFrame(map(search.trial_row, trials)),
            sweep=sweep,
            holdout=pd.DataFrame(_hold_out(plan, candidates, remembered)),
        )
        log.add_outcome(outcome)
        return outcome, log


def _key(settings: dict[str, Any], cases: Cases, dialect: int | None) -> str:
    problems = [(p.label, *p.identity_in(dialect)[1:], list(seeds)) for p, seeds in cases]
    return digest([settings, problems])


def _sweep(plan: Plan, measured: Measure) -> tuple[pd.DataFrame, list[dict[str, Any]]]:
    """The paper's method: each setting in turn takes its best value, the others held.

    The paper does not say where it held a setting that had not had its turn; we take the middle.
    """
    seeds = plan.search_seeds(plan.config.tuning.sweep.runs)
    cases = [(problem, seeds) for problem in plan.problems]
    path = [{setting: values[len(values) // 2] for setting, values in plan.sweep.items()}]
    rows = []
    for setting, values in plan.sweep.items():
        merits = []
        for value in with_progress(values, len(values), f"sweep of {setting}"):
            runs = measured(path[-1] | {setting: value}, cases)
            merits.append(Merit.of(runs))
            rows += [{"setting": setting, "value": as_text(value), **r._asdict()} for r in runs]
        path.append(path[-1] | {setting: values[merits.index(max(merits))]})
    return pd.DataFrame(rows), path


def _hold_out(
    plan: Plan, candidates: dict[str, dict[str, Any]], measured: Measure
) -> Iterator[dict[str, Any]]:
    problems = plan.problems + plan.unseen
    for position, problem in with_progress(enumerate(problems), len(problems), "held-out runs"):
        for candidate, settings in candidates.items():
            for run in measured(settings, [(problem, plan.holdout_seeds(position))]):
                yield {"candidate": candidate, "seen": problem in plan.problems, **run._asdict()}
