"""Trials that a user has queued in a stored study with Optuna's `enqueue_trial`."""

import sys
import warnings
from typing import Any

import optuna
from optuna.trial import FrozenTrial, TrialState

from samfo.support.interrupts import uninterrupted
from samfo.tuning.plan import Plan
from samfo.tuning.space import Range

MARK = "queued"


def coordinates(plan: Plan, stored: optuna.Study, waiting: FrozenTrial) -> dict[str, Any] | None:
    """What the first waiting trial fixes. If that is outside the space, it is marked as failed.

    A setting may be given by its own name or by its coordinate's: `alpha` or `1-alpha`.
    """
    given, fixed = dict(waiting.system_attrs.get("fixed_params", {})), {}
    for setting, span in plan.space.items():
        name = span.parameter(setting)
        if _is_possible(span, given.get(setting)) and span.holds(given[setting]):
            fixed[name] = span.flipped(given.pop(setting))
        elif _is_possible(span, given.get(name)) and span.holds(span.flipped(given[name])):
            fixed[name] = given.pop(name)
    if not given:
        return fixed
    reason = f"{given} is not in tuning.space"
    print(f"samfo: note: the queued trial {waiting.number} is not run: {reason}", file=sys.stderr)
    with uninterrupted():
        trial = stored.ask()
        trial.set_user_attr("failure", reason)
        stored.tell(trial, state=TrialState.FAIL)
    return None


def _is_possible(span: Range, value: Any) -> bool:
    if span.choices:
        return value is not None
    return isinstance(value, int | float) and not (span.integer and value % 1)


def ask(
    plan: Plan, study: optuna.Study, fixed: dict[str, Any]
) -> tuple[optuna.Trial, dict[str, Any]]:
    """The sampler chooses the settings that are not fixed."""
    study.enqueue_trial(fixed, user_attrs={MARK: True})
    trial = study.ask()
    return trial, {key: span.suggest(trial, key) for key, span in plan.space.items()}


def complete(stored: optuna.Study, made: FrozenTrial) -> FrozenTrial:
    """Give the first waiting trial the outcome of its copy in memory."""
    with uninterrupted(), warnings.catch_warnings():
        warnings.simplefilter("ignore", optuna.exceptions.ExperimentalWarning)
        stored.sampler = optuna.samplers.PartialFixedSampler(
            made.params, optuna.samplers.RandomSampler()
        )
        trial = stored.ask(made.distributions)
        for key, value in made.user_attrs.items():
            trial.set_user_attr(key, value)
        for step, value in made.intermediate_values.items():
            trial.report(value, step)
        return stored.tell(trial, made.value, made.state)
