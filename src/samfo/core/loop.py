"""The one loop that drives every algorithm, a batch of points at a time."""

import math
from array import array
from collections.abc import Callable, Generator
from contextlib import closing

import numpy as np

from samfo.core.algorithm import Algorithm, Run
from samfo.core.budget import Budget
from samfo.core.evaluator import Evaluator
from samfo.core.problem import Array, Problem
from samfo.core.result import CURVE_COLUMNS, Result
from samfo.core.scores import mean_value
from samfo.errors import InputError

Callback = Callable[[Result], object]


class Loop:
    """`points` awaits evaluation and is None once the run is over; `tell` moves on."""

    def __init__(
        self,
        problem: Problem,
        algorithm: Algorithm,
        budget: Budget,
        seed: int | None,
        callback: Callback | None = None,
    ) -> None:
        algorithm.check_size(problem.dim)
        budget = algorithm.own_budget(budget)
        start_rng, search_rng, self._noise_rng = (
            np.random.Generator(np.random.SFC64(stream))
            for stream in np.random.SeedSequence(seed).spawn(3)
        )
        self._problem = problem
        self._callback = callback
        self._max_iterations = budget.iterations or math.inf
        self._max_evaluations = budget.evaluations or math.inf
        self._sign = problem.sign
        self._target = budget.target
        self._evaluator = Evaluator(problem, budget.evaluations)
        self._run = Run(self._evaluator.box, budget, search_rng, start_rng)
        self._rows = array("d")
        self._iteration = 1
        self._message = "The run is under way."
        self._search = algorithm.search(self._run)
        first = next(self._search, None) if isinstance(self._search, Generator) else None
        if first is None:
            raise InputError(f"{type(algorithm).__name__}.search must yield arrays of points")
        self.points: Array | None = self._evaluator.admit(first)

    def finish(self) -> Result:
        """Evaluate with the problem's own functions until the run is over."""
        problem = self._problem
        objective, constraints = problem.objective, problem.constraints
        with closing(self._search):  # also after an exception, so that nothing is left running
            while (points := self.points) is not None:
                values = objective(points)
                if problem.noisy:
                    values = values + self._noise_rng.random(len(values))
                self.tell(values, None if constraints is None else constraints(points))
        return self.result()

    def tell(self, values: Array, constraint_values: Array | None) -> None:
        run, evaluator, points = self._run, self._evaluator, self.points
        assert points is not None
        scores = evaluator.score(points, values, constraint_values)
        if not run._continues:
            run._report = (mean_value(scores), evaluator.positions.item(0), math.nan, math.nan)
        if self._target is not None and self._reached(self._target):
            return self._end_within_iteration("The target value was reached.")
        if evaluator.count == self._max_evaluations:
            return self._end_within_iteration("The budget of evaluations is spent.")
        run._continues = False
        by_iterations = self._iteration / self._max_iterations
        by_evaluations = evaluator.count / self._max_evaluations
        run.progress = by_iterations if by_iterations > by_evaluations else by_evaluations
        try:
            proposal = self._search.send(scores)
        except StopIteration:
            return self._end_iteration("The algorithm ended its search.")
        if not run._continues:
            last = self._iteration == self._max_iterations
            self._end_iteration("The budget of iterations is spent." if last else None)
            if self.points is None:
                return None
            self._iteration += 1
        self.points = evaluator.admit(proposal)
        return None

    def result(self, first_row: int = 0) -> Result:
        evaluator = self._evaluator
        if evaluator.best_point is None:
            raise InputError("there is no result before the first points are evaluated")
        if math.isnan(evaluator.best_value):
            failure = "The objective was NaN at every point evaluated. "
        elif evaluator.best_violation > 0:
            failure = "No feasible point with a value was found; x is the least-violating one. "
        elif self._sign * evaluator.best_value == math.inf:
            failure = "The objective was finite at no feasible point evaluated. "
        else:
            failure = ""
        width = len(CURVE_COLUMNS)
        rows = np.array(self._rows[first_row * width :]).reshape(-1, width)
        curve = dict(zip(CURVE_COLUMNS, rows.T.copy(), strict=True))
        curve["mean"] *= self._sign
        curve["best"][curve["violation"] > 0] = np.nan
        for name in ("iteration", "evaluations"):
            curve[name] = curve[name].astype(np.int64)
        return Result(
            x=evaluator.best_point.copy(),
            fun=evaluator.best_value,
            nfev=evaluator.count,
            nit=len(self._rows) // width,
            success=not failure,
            message=failure + self._message,
            maxcv=evaluator.best_maxcv,
            curve=curve,
        )

    def _reached(self, target: float) -> bool:
        evaluator = self._evaluator
        return evaluator.best_violation == 0 and self._sign * (evaluator.best_value - target) <= 0

    def _end_within_iteration(self, reason: str) -> None:
        """Raw draws or part of a batch are no population, so the last whole one still stands."""
        run = self._run
        if self._rows and (run._reports_itself or (self._evaluator.was_cut and not run._continues)):
            last = dict(zip(CURVE_COLUMNS, self._rows[-len(CURVE_COLUMNS) :], strict=True))
            run._report = (last["mean"], last["first_coordinate"], math.nan, math.nan)
        self._end_iteration(reason)

    def _end_iteration(self, reason_to_stop: str | None) -> None:
        evaluator = self._evaluator
        self._rows.fromlist(
            [
                self._iteration,
                evaluator.count,
                evaluator.best_value,
                evaluator.best_violation,
                *self._run._report,
            ]
        )
        if self._callback is not None and self._callback_stops(self._callback):
            reason_to_stop = reason_to_stop or "The callback stopped the run."
        if reason_to_stop:
            self._message, self.points = reason_to_stop, None
            self._search.close()

    def _callback_stops(self, callback: Callback) -> bool:
        try:
            # The latest row only: copying the whole curve each time would be quadratic.
            return bool(callback(self.result(first_row=-1)))
        except StopIteration:
            return True
