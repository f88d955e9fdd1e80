"""Two winners of CEC competitions, from the optional `minionpy`.

jSO: Brest et al. (2017), doi:10.1109/CEC.2017.7969456. L-SRTDE: Stanovov & Semenkin (2024),
doi:10.1109/CEC60901.2024.10611907.
"""

from typing import ClassVar, Self

from pydantic import model_validator

from samfo.algorithms.wrapped import LibrarySolver, Task
from samfo.core.algorithm import DEFAULT_POPULATION
from samfo.core.budget import Budget
from samfo.errors import require


class _Minion(LibrarySolver):
    libraries = ("minionpy",)
    library_class: ClassVar[str]

    @model_validator(mode="after")
    def _check_library(self) -> Self:
        require("minionpy", self.library_class)
        return self

    def remarks(self, budget: Budget) -> list[str]:
        if budget.iterations or self.population == DEFAULT_POPULATION:
            return []
        return [
            f"{self.library_class} sizes its own population. The population setting only says how "
            "many of the first points it shares with the other algorithms."
        ]

    def attempt(self, task: Task) -> None:
        import minionpy

        getattr(minionpy, self.library_class)(
            lambda rows: task(rows).tolist(),
            task.bounds,
            x0=task.first_population(self.population).tolist(),
            maxevals=task.evaluations_left,
            seed=task.seed(),
            options={"x_tol": -1.0},  # the budget decides when to stop
        ).optimize()


class JSO(_Minion):
    """jSO, a refined L-SHADE (needs the package minionpy)"""

    library_class = "jSO"


class LSRTDE(_Minion):
    """L-SRTDE, which adapts to its success rate (needs the package minionpy)"""

    library_class = "LSRTDE"
