"""The Optuna search.

Trials run one after another, each spreading its runs over the workers, so the study does not
depend on their number. A trial is made in memory and stored once it has ended, and each has its
own sampler seed, so an interrupted study resumes to exactly the unbroken one.
"""

import math
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
import optuna
from optuna.trial import FrozenTrial, TrialState
from scipy.stats import qmc

from samfo.support.interrupts import uninterrupted
from samfo.tuning import queued
from samfo.tuning.measure import Bench, in_stages
from samfo.tuning.objectives import ByArea, BySuccess, Merit, Objective, facts_of
from samfo.tuning.outcome import Measurement
from samfo.tuning.plan import Plan

_SPREAD_TRIALS, _SPREAD_POINTS = 8, 1000
_SAMPLERS = {"tpe": optuna.samplers.TPESampler, "random": optuna.samplers.RandomSampler}


def _objective(plan: Plan) -> Objective:
    return ByArea() if plan.is_by_area else BySuccess()


def trials(plan: Plan, stored: optuna.Study, bench: Bench) -> Iterator[FrozenTrial]:
    """The study's trials: those that it holds, any that a user queued, and then new ones.

    Queued ones do not count towards `tuning.trials`. Those that other code made are left out.
    """
    held = [trial for trial in stored.trials if "merit" in trial.user_attrs]
    study = optuna.create_study(direction="maximize")
    study.add_trials(held)
    yield from held
    for waiting in stored.get_trials(states=[TrialState.WAITING]):
        if (coordinates := queued.coordinates(plan, stored, waiting)) is not None:
            study.sampler = _sampler(plan, waiting.number)
            ask = partial(queued.ask, plan, study, coordinates)
            yield queued.complete(stored, _run_trial(plan, study, bench, ask, may_prune=False))
    made, in_store = sum(queued.MARK not in trial.user_attrs for trial in held), len(stored.trials)
    for offset, number in enumerate(range(made, plan.config.tuning.trials)):
        study.sampler = _sampler(plan, number)
        trial = _run_trial(plan, study, bench, partial(_ask, plan, study, number))
        trial.number = in_store + offset
        with uninterrupted():
            stored.add_trial(trial)
        yield trial


def _sampler(plan: Plan, number: int) -> optuna.samplers.BaseSampler:
    seed = np.random.SeedSequence([plan.config.seed, number]).generate_state(1)[0]
    return _SAMPLERS[plan.config.tuning.sampler](seed=int(seed))


def _ask(plan: Plan, study: optuna.Study, number: int) -> tuple[optuna.Trial, dict[str, Any]]:
    """The baseline comes first. Outside the space it has no coordinates, but is still to beat."""
    space, baseline = plan.space, plan.baseline
    if number == 0 and not plan.holds(baseline):
        return study.ask(), baseline
    if number == 0 or (plan.is_by_area and number <= _SPREAD_TRIALS):
        given = _spread_evenly(plan, number - 1) if number else baseline
        study.enqueue_trial({s.parameter(k): s.flipped(given[k]) for k, s in space.items()})
    trial = study.ask()
    settings = {key: span.suggest(trial, key) for key, span in space.items()}
    if plan.is_by_area and number:
        settings = {key: span.rounded(settings[key]) for key, span in space.items()}
    return trial, settings


def _spread_evenly(plan: Plan, position: int) -> dict[str, Any]:
    """A Sobol point: unlike random ones, a few of them leave no part of any range untried."""
    shares = qmc.Sobol(len(plan.space), rng=plan.config.seed).random(_SPREAD_TRIALS)[position]
    grids = {key: span.grid(_SPREAD_POINTS) for key, span in plan.space.items()}
    return {
        key: grid[int(u * len(grid))] for (key, grid), u in zip(grids.items(), shares, strict=True)
    }


def _run_trial(
    plan: Plan,
    study: optuna.Study,
    bench: Bench,
    ask: Callable[[], tuple[optuna.Trial, dict[str, Any]]],
    may_prune: bool = True,
) -> FrozenTrial:
    tuning, objective = plan.config.tuning, _objective(plan)
    best = (
        best_trial(plan, study.get_trials(deepcopy=False)) if tuning.prune and may_prune else None
    )
    trial, settings = ask()
    cases = [(p, plan.seeds("search", n, tuning.runs)) for n, p in enumerate(plan.problems)]
    planned, state = tuning.runs * len(cases), TrialState.COMPLETE
    runs: list[Measurement] = []
    for step, stage in enumerate(in_stages(cases)):
        runs += bench.measure(settings, stage, plan.is_by_area)
        facts = facts_of(runs)
        if failure := next((run.failure for run in runs if run.failure), None):
            facts["failure"], state = failure, TrialState.FAIL
            break
        trial.report(objective.outlook(facts, planned), step)
        if best and len(runs) < planned and objective.is_hopeless(facts, planned, best.user_attrs):
            state = TrialState.PRUNED
            break
    for key, value in {"settings": settings, **facts}.items():
        trial.set_user_attr(key, value)
    return study.tell(
        trial, objective.value(facts) if state == TrialState.COMPLETE else None, state
    )


def best_trial(plan: Plan, finished: list[FrozenTrial]) -> FrozenTrial | None:
    """The earliest of the best, so that the baseline keeps its place on a tie."""
    complete = [trial for trial in finished if trial.state == TrialState.COMPLETE]
    return max(complete, key=lambda trial: _objective(plan).rank(trial.user_attrs), default=None)


def trial_row(trial: FrozenTrial) -> dict[str, object]:
    merit, runs = Merit(*trial.user_attrs["merit"]), trial.user_attrs["runs"]
    failed = trial.state == TrialState.FAIL
    to_target = -merit.fewer_evaluations / merit.successes if merit.successes else math.nan
    areas = trial.user_attrs.get("areas")
    return {
        "trial": trial.number,
        "state": trial.state.name,
        **{f"algorithm.{key}": value for key, value in trial.user_attrs["settings"].items()},
        "runs": runs,
        "success_rate": math.nan if failed else merit.successes / runs,
        "evaluations_to_target": math.nan if failed else to_target,
        **({"area": math.nan if failed else float(np.mean(areas))} if areas else {}),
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
            value=_objective(plan).value(trial.user_attrs),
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
