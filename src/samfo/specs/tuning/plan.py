"""A tuning's plan, and its checks, all made before any run."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from samfo.errors import InputError, match_name
from samfo.files import anchored_entry, check_writable
from samfo.specs.algorithm import AlgorithmSpec, resolve_algorithm
from samfo.specs.component import Component
from samfo.specs.entries import Entry, entry_config, resolve_entries
from samfo.specs.problem import ProblemSpec, resolve_problem
from samfo.specs.run import budget_keys, check_run_count
from samfo.specs.tuning.config import MAX_SEEDS, TuneConfig, tuning_option
from samfo.specs.tuning.space import Range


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

    @property
    def baseline_name(self) -> str:
        """SA-MFO's defaults are the values that its authors chose."""
        return "paper" if self.algorithm.label == "sa_mfo" else "baseline"

    @property
    def components(self) -> list[Component]:
        return [self.algorithm, *self.problems, *self.unseen]

    def described(self) -> dict[str, Any]:
        """The keys under `tuning`, with each problem by its label."""
        keys = self.config.tuning.model_dump(exclude={"problems": True, "holdout": {"problems"}})
        keys["holdout"]["problems"] = [problem.label for problem in self.unseen]
        return keys | {"problems": [problem.label for problem in self.problems]}

    def search_seeds(self, count: int) -> range:
        return range(self.config.seed, self.config.seed + count)

    def holdout_seeds(self, position: int) -> range:
        """Each problem has its own, so that the pairs in the test are independent."""
        first = self.config.seed + MAX_SEEDS * (1 + position)
        return range(first, first + self.config.tuning.holdout.runs)

    def fingerprint(self, dialect: int | None = None) -> dict[str, Any]:
        """All that a trial's value depends on; a study resumes only if this is unchanged.

        With a `dialect`, as the first release wrote it.
        """
        tuning = self.config.tuning
        return {
            "tuning.space": {
                key: value.model_dump(mode="json") for key, value in self.space.items()
            },
            "tuning.problems": [problem.identity_in(dialect) for problem in self.problems],
            "algorithm": self.algorithm.identity_in(dialect),
            "budget": budget_keys(self.config.budget),
            "seed": self.config.seed,
            **{
                f"tuning.{key}": getattr(tuning, key)
                for key in ("runs", "tolerance", "sampler", "prune")
            },
        }


def plan_tuning(keys: Mapping[str, Any]) -> Plan:
    config, folder = TuneConfig.parse(keys), Path.cwd()
    tuning = config.tuning
    if config.budget.target is not None:
        raise InputError("tuning sets budget.target itself; use tuning.tolerance")
    algorithm = resolve_algorithm(entry_config(anchored_entry(config.algorithm, folder)))
    _drop_foreign_defaults(config, algorithm)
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
    check_writable(Path(config.out))
    return Plan(config, algorithm, space, sweep, problems, unseen)


def _drop_foreign_defaults(config: TuneConfig, algorithm: AlgorithmSpec) -> None:
    """The default space is SA-MFO's; it does not stand in the way of another algorithm."""
    default = tuning_option("default")
    for key in default["space"].keys() - algorithm.settings.keys():
        for given, usual in (
            (config.tuning.space, default["space"]),
            (config.tuning.sweep.values, default["sweep"]["values"]),
        ):
            if given.get(key) == usual[key]:
                del given[key]


def _space(given: dict[str, Any], algorithm: AlgorithmSpec) -> dict[str, Range]:
    space = {}
    for key, entry in given.items():
        if entry is not None:
            setting = match_name(f"{algorithm.name} setting", key, algorithm.settings)
            if isinstance(entry, dict) and algorithm.schema.model_fields[setting].annotation is int:
                entry = {**entry, "integer": True}
            space[setting] = Range.parse(entry, f"tuning.space.{key}")
    if not space:
        raise InputError(
            f"tuning.space lists no setting of {algorithm.name}; add one as in "
            "'tuning.space.population={low: 10, high: 100}'"
        )
    return space


def _problems(key: str, entries: list[Entry], folder: Path) -> dict[str, ProblemSpec]:
    problems = resolve_entries(key, entries, resolve_problem, folder)
    for problem in problems:
        if problem.optimum is None:
            raise InputError(
                f"{key}: {problem.name} has no `optimum`, so no run can count as a success; "
                "give it the best value that you know"
            )
    return {problem.id: problem for problem in problems}


def _told_apart(problems: list[ProblemSpec]) -> list[ProblemSpec]:
    """A user's problem has one label whatever its settings, so a second version gets a number."""
    counts: Counter[str] = Counter()
    labelled = []
    for problem in problems:
        counts[problem.label] += 1
        suffix = f"[{counts[problem.label]}]" if counts[problem.label] > 1 else ""
        labelled.append(replace(problem, label=problem.label + suffix))
    return labelled
