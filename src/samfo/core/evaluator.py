"""Everything between an algorithm's points and its scores, done once for all algorithms."""

import math

import numpy as np

from samfo.core.problem import Array, Problem
from samfo.core.scores import ORDINARY, banded, excess
from samfo.errors import InputError


class Evaluator:
    """Keeps points legal and within the budget, scores them and remembers the best."""

    def __init__(self, problem: Problem, max_evaluations: int | None) -> None:
        self.count = 0
        self.best_score = math.inf
        self.best_point: Array | None = None
        self.best_value = math.nan
        self.best_violation = 0.0
        self.best_maxcv = 0.0
        self.box = _box_on_grid(problem)
        self.positions = np.empty((0, problem.dim))  # the latest batch before its rounding
        self.was_cut = False  # whether the budget left out some of a batch
        self._maximize = problem.maximize
        self._limit = max_evaluations or math.inf
        self._row_shape = (problem.dim,)
        # Scalar limits clamp several times faster than a broadcast row.
        uniform = (self.box == self.box[0]).all()
        self._lower, self._upper = (
            np.array(side) for side in (self.box[0] if uniform else self.box.T)
        )
        self._safe_above, self._safe_below = float(self._lower.max()), float(self._upper.min())
        steps = np.zeros(problem.dim) if problem.steps is None else problem.steps
        self._stepped = np.flatnonzero(steps)
        self._steps = steps[self._stepped]

    def admit(self, proposal: Array) -> Array:
        """Clamp `proposal` in place and return the rows to evaluate, stepped variables rounded."""
        points = np.ascontiguousarray(proposal, dtype=float)
        if points.shape[1:] != self._row_shape or not len(points):
            raise InputError(
                f"an algorithm must yield an array of shape (n, {self._row_shape[0]}) with "
                f"n >= 1, not {np.shape(proposal)}"
            )
        highest = points.item(points.argmax())  # NaN, if there is one
        if math.isnan(highest):
            raise InputError("the algorithm yielded a point with NaN in it; check its arithmetic")
        if highest > self._safe_below or points.item(points.argmin()) < self._safe_above:
            points.clip(self._lower, self._upper, out=points)
        if points is not proposal and isinstance(proposal, np.ndarray):
            proposal[...] = points
        if self.count + len(points) > self._limit:
            points, self.was_cut = points[: int(self._limit) - self.count], True
        self.positions = points
        if len(self._stepped):
            # The algorithm keeps its fractional position, so small moves can add up.
            points = points.copy()
            multiples = np.rint(points[:, self._stepped] / self._steps)
            points[:, self._stepped] = multiples * self._steps + 0.0  # no negative zero
        return points

    def score(self, points: Array, values: Array, constraint_values: Array | None) -> Array:
        """Count the evaluations of `points` and return their scores."""
        self.count += len(points)
        scores = -values if self._maximize else values
        best = scores.argmin()  # the first NaN, if there is one, which fails the test below
        broken = None
        if constraint_values is not None:
            broken = excess(constraint_values)
            scores = banded(scores, np.add.reduce(broken, axis=1))
            best = scores.argmin()
        elif not (scores.item(best) >= -ORDINARY and scores.item(scores.argmax()) <= ORDINARY):
            scores = banded(scores, None)
            best = scores.argmin()
        if scores.item(best) < self.best_score:
            self.best_score = scores.item(best)
            self.best_point = points[best].copy()
            self.best_value = values.item(best)
            if broken is not None:
                self.best_violation = float(broken[best].sum())
                self.best_maxcv = float(broken[best].max(initial=0.0))
        return scores


def _box_on_grid(problem: Problem) -> Array:
    """The bounds, those of stepped variables moved inwards to the nearest multiple."""
    box = np.array(problem.bounds, dtype=float)
    if problem.steps is not None:
        for index in np.flatnonzero(problem.steps):
            step = problem.steps[index]
            box[index] = np.ceil(box[index, 0] / step) * step, np.floor(box[index, 1] / step) * step
    return box
