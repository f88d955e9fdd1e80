"""One run from its start to its end. A quick objective is simply called, a batch at a time."""

import math
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from samfo.core.algorithm import Algorithm
from samfo.core.budget import Budget
from samfo.core.loop import Callback, Loop
from samfo.core.problem import Array, Outputs, Problem
from samfo.core.result import Result
from samfo.errors import InputError
from samfo.evaluation.calls import seed_globals
from samfo.evaluation.per_call import Conditions, PerCallEvaluator
from samfo.problems.model import user_model

_SECONDS_BEFORE_NEWS, _SECONDS_BETWEEN_NEWS = 2.0, 1.0


class Status(NamedTuple):
    evaluations: int
    best: float  # NaN until a feasible point has a value
    seconds_left: float  # NaN if it cannot be told


class Session:
    def __init__(
        self,
        problem: Problem,
        algorithm: Algorithm,
        budget: Budget,
        seed: int | None,
        conditions: Conditions,
        callback: Callback | None = None,
        watch: Callable[[Status], None] | None = None,
    ) -> None:
        if conditions.seeds_globals and seed is not None:
            seed_globals(seed, 0)
        self._problem, self._model, self._watch = problem, user_model(problem), watch
        self._loop = Loop(problem, algorithm, budget, seed, callback)
        first_population = min(algorithm.population, algorithm.largest_population(problem.dim))
        self._per_call = PerCallEvaluator(
            problem, seed, budget.seconds, first_population, conditions
        )
        self._per_call.on_point = self._tell_news
        self._is_per_call = self._per_call.is_needed(is_watched=watch is not None)
        if self._is_per_call:
            self._loop.clock = lambda: self._per_call.clock
        self._returned: list[Any] = []  # by the functions, for the batch under way
        self._max_seconds, self._began = budget.seconds or math.inf, time.monotonic()
        self._news_due = self._began + _SECONDS_BEFORE_NEWS
        self._is_evaluating = False  # after an exception: whether it came from the problem

    def finish(self) -> Result:
        try:
            result = self._loop.finish(self._evaluate)
        finally:
            self._per_call.close()
        self._per_call.check_for_any_value(is_over=True)
        return self._with_failures(result)

    def so_far(self, reason: str) -> Result | None:
        """After `finish` has raised: the result of what was evaluated, if anything was."""
        if (points := self._loop.points) is not None:
            self._loop.stop(*self._unfinished(points), reason)
        return self._with_failures(self._loop.result()) if self._loop.evaluations else None

    def can_skip(self, error: BaseException) -> bool:
        """Whether on_error=skip would have got past this exception from `finish`."""
        is_raising = self._problem.on_error == "raise"
        return self._is_evaluating and is_raising and not isinstance(error, InputError)

    @property
    def journal(self) -> bytes:
        """The journal's content, if the run kept one to the end."""
        return self._per_call.kept_journal

    def _evaluate(self, points: Array) -> Outputs:
        self._is_evaluating = True
        if self._watch is not None and time.monotonic() >= self._news_due:
            self._tell_news(within_batch=False)
        if self._is_per_call and not self._per_call.is_still_needed():
            self._is_per_call = False
        if self._is_per_call:
            outputs = self._per_call.evaluate(points)
        elif self._model is not None:
            self._returned = []
            outputs = self._model.evaluate(points, self._returned)
        else:
            objective, constraints = self._problem.objective, self._problem.constraints
            outputs = objective(points), None if constraints is None else constraints(points)
        self._is_evaluating = False
        return outputs

    def _unfinished(self, points: Array) -> Outputs:
        if self._is_evaluating and self._is_per_call:
            return self._per_call.batch.outputs()
        if self._is_evaluating and self._model is not None:
            with suppress(InputError):  # what they returned was itself the fault
                return self._model.outputs(points, self._returned)
        return points[:0, 0], None

    def _tell_news(self, within_batch: bool = True) -> None:
        if self._watch is None or (now := time.monotonic()) < self._news_due:
            return
        self._news_due = now + _SECONDS_BETWEEN_NEWS
        done = list(self._per_call.batch.done.values()) if within_batch else []
        feasible = [entry.value for entry in done if entry.is_feasible]
        values = [value for value in (self._loop.best, *feasible) if not math.isnan(value)]
        best = min(values, key=lambda value: self._problem.sign * value, default=math.nan)
        count, share = self._loop.evaluations + len(done), self._loop.share_spent(len(done))
        fresh, elapsed = count - self._per_call.recalled, now - self._began
        left = elapsed * count / fresh * (1 - share) / share if fresh > 0 and share else math.nan
        if self._max_seconds < math.inf:
            left = min(self._max_seconds - self._per_call.now(), left if left >= 0 else math.inf)
        self._watch(Status(count, best, left))

    def _with_failures(self, result: Result) -> Result:
        if not (failures := self._per_call.failures).reasons:
            return result
        message = f"{result.message} {failures.summary(result.nfev)}"
        return replace(result, message=message, failures=dict(failures.reasons))
