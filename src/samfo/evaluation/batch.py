"""A batch of points whose evaluations arrive one by one, in any order."""

import math
from collections import deque
from collections.abc import Iterable

import numpy as np

from samfo.core.problem import Array, Outputs
from samfo.evaluation.calls import Fault, Reply
from samfo.evaluation.journal import Evaluation
from samfo.problems.model import Model
from samfo.problems.outputs import padded

Rows = list[int]


class Batch:
    """The rows of `points` are the run's evaluations from number `first` on."""

    def __init__(self, model: Model, points: Array, first: int) -> None:
        self._model, self.points, self.first = model, points, first
        self.done: dict[int, Evaluation] = {}  # by row

    def units(self) -> deque[Rows]:
        """The rows that are left, as they go into calls."""
        left = [row for row in range(len(self.points)) if row not in self.done]
        return deque([left] if self._model.vectorized and left else ([row] for row in left))

    def outputs(self) -> Outputs:
        """The values and constraints of the rows before the first that is not done."""
        count = next(row for row in range(len(self.done) + 1) if row not in self.done)
        entries = [self.done[row] for row in range(count)]
        values = np.array([entry.value for entry in entries], dtype=float)
        if not (entries and self._model.is_constrained):
            return values, None
        rows = [[math.nan] if entry.failure else entry.constraints for entry in entries]
        return values, padded(rows)

    def entries(self, rows: Rows, outcome: Reply | Fault, clock: float) -> Iterable[Evaluation]:
        for place, row in enumerate(rows):
            value, constraints, failure = math.nan, None, ""
            if isinstance(outcome, Fault):
                failure = outcome.reason
            else:
                value = outcome.values.item(place)
                if outcome.constraints is not None:
                    constraints = outcome.constraints[place].tolist()
            x, seconds = self.points[row].tolist(), outcome.seconds / len(rows)
            yield Evaluation(self.first + row, x, value, constraints, failure, seconds, clock)
