"""The schema of `samfo tune`, and its checks, all made before any run."""

from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field

from samfo.core.settings import Settings
from samfo.errors import InputError, match_name
from samfo.experiments.components import AlgorithmSpec, Name, ProblemSpec, resolve_algorithm
from samfo.experiments.digest import digest
from samfo.experiments.schemas import CommonConfig, Entry, resolve_entries
from samfo.experiments.specs import check_run_count
from samfo.experiments.tuning.space import Choice, Range
from samfo.files import anchored

MAX_SEEDS = 100_000  # per problem, so held-out seeds can start beyond every search seed
Runs = Annotated[int, Field(ge=1, le=MAX_SEEDS)]


class SweepConfig(Settings):
    runs: Runs
    values: dict[str, Annotated[list[Choice], Field(min_length=1)]]


class HoldoutConfig(Settings):
    runs: Runs
    problems: list[Entry]


class TuningConfig(Settings):
    name: Name | None
    sampler: Literal["tpe", "random"]
    trials: int = Field(ge=1, le=100_000)
    runs: Runs
    problems: list[Entry] = Field(min_length=1)
    tolerance: float = Field(ge=0)
    prune: bool
    space: dict[str, Any]
    sweep: SweepConfig
    holdout: HoldoutConfig


class TuneConfig(CommonConfig):
    algorithm: dict[str, Any]
    tuning: TuningConfig
    out: str


@dataclass(frozen=True)
class Plan:
    config: TuneConfig
    algorithm: AlgorithmSpec
    space: dict[str, Range]
    sweep: dict[str, list[Any]]
    problems: list[ProblemSpec]
    unseen: list[ProblemSpec]

    @property
    def name(self) -> str:
        return self.config.tuning.name or self.algorithm.name

    @property
    def baseline(self) -> dict[str, Any]:
        return {setting: self.algorithm.settings[setting] for setting in self.space}

    def search_seeds(self, count: int) -> range:
        return range(self.config.seed, self.config.seed + count)

    def holdout_seeds(self, position: int) -> range:
        """Each problem has its own, so that the pairs in the test are independent."""
        first = self.config.seed + MAX_SEEDS * (1 + position)
        return range(first, first + self.config.tuning.holdout.runs)

    def fingerprint(self) -> dict[str, Any]:
        """All that a trial's value depends on; a study resumes only if this is unchanged."""
        tuning, algorithm = self.config.tuning, self.algorithm
        return {
            "tuning.space": {
                key: value.model_dump(mode="json") for key, value in self.space.items()
            },
            "tuning.problems": [[p.name, p.settings, p.code] for p in self.problems],
            "algorithm": [algorithm.name, algorithm.settings, algorithm.code],
            "budget": self.config.budget.model_dump(),
            "seed": self.config.seed,
            **{
                f"tuning.{key}": getattr(tuning, key)
                for key in ("runs", "tolerance", "sampler", "prune")
            },
        }


def make_plan(config: TuneConfig, folder: Path) -> Plan:
    tuning = config.tuning
    if config.budget.target is not None:
        raise InputError("tuning sets budget.target itself; use tuning.tolerance")
    algorithm = resolve_algorithm(anchored(config.algorithm, folder))
    space = _space(tuning.space, algorithm)
    seen = _problems("tuning.problems", tuning.problems, folder)
    held_out = _problems("tuning.holdout.problems", tuning.holdout.problems, folder)
    labelled = _told_apart(list((seen | held_out).values()))
    problems, unseen = labelled[: len(seen)], labelled[len(seen) :]
    grids = {
        match_name(
            f"tuning.sweep.values setting of {algorithm.name}", key, algorithm.settings
        ): grid
        for key, grid in tuning.sweep.values.items()
    }
    sweep = {name: grids.get(name) or span.grid() for name, span in space.items()}
    largest = max(problem.dim for problem in problems + unseen)
    for setting, span in space.items():
        for key, values in (("space", span.extremes), ("sweep.values", sweep[setting])):
            try:
                for value in values:
                    algorithm.with_settings({setting: value}).build().check_size(largest)
            except InputError as error:
                raise InputError(f"tuning.{key}.{setting} is not allowed: {error}") from None
    check_run_count(
        len(problems) * tuning.trials * tuning.runs
        + len(problems) * sum(map(len, sweep.values())) * tuning.sweep.runs
        + len(problems + unseen) * 3 * tuning.holdout.runs
    )
    return Plan(config, algorithm, space, sweep, problems, unseen)


def _space(given: dict[str, Any], algorithm: AlgorithmSpec) -> dict[str, Range]:
    space = {}
    for key, entry in given.items():
        if entry is not None:
            setting = match_name(f"{algorithm.name} setting", key, algorithm.settings)
            if isinstance(entry, dict) and algorithm.kind.model_fields[setting].annotation is int:
                entry = {**entry, "integer": True}
            space[setting] = Range.parse(entry, f"tuning.space.{key}")
    if not space:
        raise InputError(
            f"tuning.space lists no setting of {algorithm.name}; add one as in "
            "'tuning.space.population={low: 10, high: 100}'"
        )
    return space


def _problems(key: str, entries: list[Entry], folder: Path) -> dict[str, ProblemSpec]:
    problems = resolve_entries(key, entries, folder, {})
    for problem in problems:
        if problem.optimum is None:
            raise InputError(
                f"{key}: {problem.name} has no `optimum`, so no run can count as a success; "
                "give it the best value that you know"
            )
    return {digest([p.name, p.settings, p.code]): p for p in problems}


def _told_apart(problems: list[ProblemSpec]) -> list[ProblemSpec]:
    """A user's problem has one label whatever its settings, so a second version gets a number."""
    counts: Counter[str] = Counter()
    labelled = []
    for problem in problems:
        counts[problem.label] += 1
        suffix = f"[{counts[problem.label]}]" if counts[problem.label] > 1 else ""
        labelled.append(replace(problem, label=problem.label + suffix))
    return labelled
