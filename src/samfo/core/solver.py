"""An optimizer that calls the objective itself, turned into a generator like any other."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np
from greenlet import GreenletExit, getcurrent, greenlet

from samfo.core.algorithm import Algorithm, Run, Search
from samfo.errors import InputError

Objective = Callable[[Any], Any]


class Solver(Algorithm):
    """Frozen settings plus a function, `solve`."""

    own_population_rule = True

    def solve(self, objective: Objective, run: Run) -> object:
        """Minimise `objective`, which gives a score for one point, or an array for rows of them.

        The run's budget is `run.budget.evaluations`. Once that is spent, or the run ends for
        another reason, `objective` raises an exception that unwinds this function.
        """
        raise InputError(f"{type(self).__name__} must define solve(self, objective, run)")

    def search(self, run: Run) -> Search:
        # A greenlet pauses `solve` within this thread, at a tenth of the cost of a second thread.
        # The user's function never runs inside it, so no library can swallow its exceptions.
        is_over = False

        def objective(x: Any) -> Any:
            if is_over:
                raise GreenletExit
            if getcurrent() is not solving:
                raise InputError(
                    f"{type(self).__name__} calls the objective from another thread or process; "
                    "turn the library's own parallelism off"
                )
            points = np.array(x, dtype=float)  # a copy, since it is clamped in place
            if points.ndim == 1:
                return solving.parent.switch(points[None]).item()
            return solving.parent.switch(points).copy() if points.size else np.empty(0)

        solving: Any = greenlet(lambda: self.solve(objective, run))
        in_iteration = 0
        try:
            points = solving.switch()
            if solving.dead:
                raise InputError(f"{type(self).__name__}.solve never called the objective")
            while not solving.dead:
                scores = yield points
                in_iteration += len(scores)
                if in_iteration < self.population:
                    run.continue_iteration()
                else:
                    in_iteration = 0
                solving.parent = getcurrent()
                points = solving.switch(scores)
        finally:
            is_over = True
            with suppress(Exception):  # a library may report the unwinding as an error of its own
                solving.parent = getcurrent()
                solving.throw()
