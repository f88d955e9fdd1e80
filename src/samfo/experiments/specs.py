"""A run spec: all that determines one run, in a form that travels to a worker."""

import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from samfo.core.budget import Budget
from samfo.core.limits import MAX_RUNS
from samfo.core.loop import Loop
from samfo.core.result import Result
from samfo.errors import InputError, SamfoError
from samfo.experiments.components import AlgorithmSpec, ProblemSpec
from samfo.experiments.digest import digest


@dataclass(frozen=True, slots=True)
class RunSpec:
    algorithm: AlgorithmSpec
    problem: ProblemSpec
    budget: Budget
    seed: int
    group: str  # shared by runs that differ in their seed alone

    @property
    def identity(self) -> str:
        return f"{self.group}-{self.seed}"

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
        for algorithm in algorithms:
            algorithm.build().check_size(problem.dim)
            parts = [(part.name, part.settings, part.code) for part in (algorithm, problem)]
            first = RunSpec(algorithm, problem, budget, 0, digest([parts, budget.model_dump()]))
            specs += [replace(first, seed=seed) for seed in seeds]
    return specs


def check_run_count(count: int) -> None:
    if count > MAX_RUNS:
        raise InputError(f"that is more than the limit of {MAX_RUNS:,} runs in one command")


def distinct(specs: Iterable[RunSpec]) -> list[RunSpec]:
    return list({spec.identity: spec for spec in specs}.values())


def compute(spec: RunSpec) -> Finished:
    """Do the run. This is what a worker executes."""
    if any(part.installed_code() != part.code for part in (spec.algorithm, spec.problem)):
        raise SamfoError("a worker's samfo differs from the driver's; install the same version")
    problem = spec.problem.build()
    start = time.perf_counter()
    result = Loop(problem, spec.algorithm.build(), spec.budget, spec.seed).finish()
    seconds = time.perf_counter() - start
    error = problem.error(result.fun)
    return Finished(result, error if result.success or error is None else float("inf"), seconds)
