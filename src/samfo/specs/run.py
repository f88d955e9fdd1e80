"""A run spec: all that determines one run, in a form that travels to a worker."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from traceback import format_exception
from typing import Any, NamedTuple, Self

from samfo.core.algorithm import all_remarks
from samfo.core.budget import Budget
from samfo.core.limits import MAX_RUNS
from samfo.core.result import Result
from samfo.errors import InputError, SamfoError, require
from samfo.problems import cec
from samfo.specs.algorithm import AlgorithmSpec
from samfo.specs.format_1 import DIALECTS
from samfo.specs.identity import group_identity, identifying, run_identity
from samfo.specs.problem import ProblemSpec

# A journal ignores these keys, so that a run which an exception has stopped can go on under others.
HANDLING = ("on_error", "timeout")


@dataclass(frozen=True, slots=True)
class RunSpec:
    algorithm: AlgorithmSpec
    problem: ProblemSpec
    budget: Budget
    seed: int
    group: str  # shared by runs that differ in their seed alone

    @property
    def identity(self) -> str:
        return run_identity(self.group, self.seed)

    @property
    def journal_identity(self) -> str:
        name, settings, code = self.problem.identity
        problem = name, {k: v for k, v in settings.items() if k not in HANDLING}, code
        group = group_identity(self.algorithm.identity, problem, budget_keys(self.budget))
        return run_identity(group, self.seed)

    @property
    def former_groups(self) -> set[str]:
        """What the first release may have called its group."""
        algorithm, problem, budget = self.algorithm, self.problem, budget_keys(self.budget)
        if not (algorithm.former_codes and problem.former_codes):
            return set()
        return {
            group_identity(algorithm.identity_in(dialect), problem.identity_in(dialect), budget)
            for dialect in range(len(DIALECTS))
        }

    @property
    def group_name(self) -> str:
        return f"{self.algorithm.label} on {self.problem.label}"

    @property
    def name(self) -> str:
        return f"{self.group_name}, seed {self.seed}"

    def as_config(self) -> dict[str, Any]:
        return {
            "algorithm": self.algorithm.as_config(),
            "problem": self.problem.as_config(),
            "budget": self.budget.model_dump(),
            "seed": self.seed,
        }


class Finished(NamedTuple):
    result: Result
    error: float | None  # infinite without a feasible value; None without a known optimum
    seconds: float
    journal: bytes = b""


@dataclass(frozen=True)
class Failure:
    message: str
    traceback: str = ""
    so_far: Finished | None = None  # what the run had found by then

    @classmethod
    def of(cls, error: BaseException) -> Self:
        if isinstance(error, SamfoError):
            return cls(str(error), "".join(f"{n}\n" for n in getattr(error, "__notes__", ())))
        return cls(f"{type(error).__name__}: {error}", "".join(format_exception(error)))


def make_specs(
    algorithms: Sequence[AlgorithmSpec],
    problems: Sequence[ProblemSpec],
    budget: Budget,
    seeds: Sequence[int],
) -> list[RunSpec]:
    """Every combination, problem by problem."""
    check_run_count(len(algorithms) * len(problems) * len(seeds))
    specs = []
    for problem in problems:
        if problem.is_cec:
            require(cec.LIBRARY, problem.name, cec.INSTALL)
        for algorithm in algorithms:
            algorithm.build().check_size(problem.dim)
            group = group_identity(algorithm.identity, problem.identity, budget_keys(budget))
            specs += [RunSpec(algorithm, problem, budget, seed, group) for seed in seeds]
    return specs


def budget_keys(budget: Budget) -> dict[str, Any]:
    return identifying(budget.model_dump(), Budget)


def check_run_count(count: int) -> None:
    if count > MAX_RUNS:
        raise InputError(f"that is more than the limit of {MAX_RUNS:,} runs in one command")


def remarks(specs: Iterable[RunSpec]) -> list[str]:
    groups = {spec.group: spec for spec in specs}.values()
    problems = {spec.problem.id: spec.problem for spec in groups}
    built = {key: problem.build() for key, problem in problems.items()}
    found = (all_remarks(built[s.problem.id], s.algorithm.build(), s.budget) for s in groups)
    return list(dict.fromkeys(text for texts in found for text in texts))


def distinct(specs: Iterable[RunSpec]) -> list[RunSpec]:
    return list({spec.identity: spec for spec in specs}.values())
