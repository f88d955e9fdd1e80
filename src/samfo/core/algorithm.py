"""What an algorithm is, and what it is told about its run."""

import math
from collections.abc import Generator
from typing import ClassVar

import numpy as np
from pydantic import Field

from samfo.core.budget import Budget
from samfo.core.limits import MAX_COORDINATES
from samfo.core.problem import Array, Problem
from samfo.core.scores import mean_value
from samfo.core.settings import Settings
from samfo.errors import InputError

Search = Generator[Array, Array, None]
DEFAULT_POPULATION = 50


class Run:
    """An algorithm's view of its run: the box, the random stream and the budget spent."""

    def __init__(
        self,
        box: Array,
        budget: Budget,
        rng: np.random.Generator,
        start_rng: np.random.Generator,
        known: Array | None = None,
    ) -> None:
        self.lower: Array = box[:, 0].copy()
        self.upper: Array = box[:, 1].copy()
        self.dim = len(box)
        self.budget = budget
        self.rng = rng
        self.progress = 0.0  # fraction of the budget spent: l/T once iteration l is evaluated
        self._start_rng, self._known = start_rng, known
        self._continues = False
        self._report = (math.nan,) * 4
        self._reports_itself = False

    def first_population(self, size: int) -> Array:
        """Uniform points that depend on the seed alone; a smaller size gives the first rows.

        The first time, the problem's known designs take the place of the first rows.
        """
        points = self.lower + self._start_rng.random((size, self.dim)) * (self.upper - self.lower)
        if self._known is not None:
            points[: len(self._known)], self._known = self._known[:size], None
        return points

    def continue_iteration(self) -> None:
        """Count the next `yield` as part of the present iteration."""
        self._continues = True

    def report(
        self,
        population: Array,
        scores: Array,
        temperature: float = math.nan,
        acceptance: float = math.nan,
    ) -> None:
        """Describe this iteration in the curve. The default is its first batch of points."""
        self._report = (mean_value(scores), population.item(0), temperature, acceptance)
        self._reports_itself = True


class Algorithm(Settings):
    """Frozen settings plus a generator, `search`."""

    # An algorithm with its own population rule turns a budget of iterations into the evaluations
    # that `population` agents would spend on them.
    own_population_rule: ClassVar[bool] = False
    # Installed packages that do the search: their versions are part of a run's identity.
    libraries: ClassVar[tuple[str, ...]] = ()

    population: int = Field(default=DEFAULT_POPULATION, ge=2)

    def __setattr__(self, name: str, value: object) -> None:
        raise InputError(
            f"cannot set self.{name}: declare settings as `name: type = default` in the class, "
            "and keep a run's state in local variables of search()"
        )

    def search(self, run: Run) -> Search:
        """Yield (n, dim) arrays of points and receive n finite scores, lower being better.

        Each yield is an iteration. The array is clamped to the box in place. The loop ends the
        search when the budget is spent.
        """
        raise InputError(f"{type(self).__name__} must define search(self, run)")

    def own_budget(self, budget: Budget) -> Budget:
        if not (self.own_population_rule and budget.iterations):
            return budget
        evaluations = budget.nominal_evaluations(self.population)
        return budget.model_copy(update={"iterations": None, "evaluations": evaluations})

    def remarks(self, budget: Budget) -> list[str]:
        """What its user should know about these settings under `budget`."""
        return []

    def remarks_on(self, problem: Problem) -> list[str]:
        """What a user should know about these settings on `problem`."""
        return []

    def largest_population(self, dim: int) -> int:
        """The most rows of `dim` numbers that the search holds in one array."""
        return self.population

    def check_size(self, dim: int) -> None:
        rows = self.largest_population(dim)
        if rows * dim > MAX_COORDINATES:
            raise InputError(
                f"population × dimension is {rows:,} × {dim:,}, above the limit of "
                f"{MAX_COORDINATES:,}; lower one of them"
            )


def all_remarks(problem: Problem, algorithm: Algorithm, budget: Budget) -> list[str]:
    """What its user should know before a run."""
    remarks = [*budget.remarks(), *algorithm.remarks(budget), *algorithm.remarks_on(problem)]
    if (problem.bounds[:, 0] == problem.bounds[:, 1]).all():
        remarks.append(f"The bounds of {problem.name} fix every variable, so nothing is searched.")
    return remarks
