"""The typed schemas of `samfo run` and `samfo study`, and the run specs that they stand for."""

from importlib.util import find_spec
from pathlib import Path
from typing import Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from samfo.core.budget import Budget
from samfo.core.limits import MAX_RUNS
from samfo.core.settings import Settings
from samfo.errors import InputError
from samfo.experiments.components import Name, resolve_algorithm, resolve_problem
from samfo.experiments.specs import RunSpec, check_run_count, distinct, make_specs
from samfo.files import anchored_entry, is_yaml_path, read_component

Entry = Any  # a built-in name, the path of a YAML file, or a mapping of keys


class ExecutorConfig(Settings):
    name: Literal["local", "dask"] = "local"
    address: str | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.name == "dask" and find_spec("distributed") is None:
            raise ValueError("dask needs an optional package: pip install distributed")
        if self.address and self.name != "dask":
            raise ValueError("an address is a Dask scheduler's; add executor=dask")
        return self


class CommonConfig(Settings):
    experiment: Name
    executor: ExecutorConfig = ExecutorConfig()
    workers: int | None = Field(default=None, ge=1, le=1024)
    seed: int = Field(default=0, ge=0, le=2**62)
    budget: Budget = Budget()


class RepeatedConfig(CommonConfig):
    runs: int = Field(default=1, ge=1, le=MAX_RUNS)
    force: bool = False

    @property
    def seeds(self) -> range:
        return range(self.seed, self.seed + self.runs)


class RunConfig(RepeatedConfig):
    algorithm: dict[str, Any]
    problem: dict[str, Any]
    figure: str | None = None

    @field_validator("figure")
    @classmethod
    def _check_format(cls, figure: str | None) -> str | None:
        if figure and Path(figure).suffix.lower() not in (".png", ".pdf", ".svg"):
            raise ValueError(f"give a file that ends in .png, .pdf or .svg, not {figure}")
        return figure


class StudyConfig(RepeatedConfig):
    description: str = ""
    algorithms: list[Entry] = Field(min_length=1)
    problems: list[Entry] = Field(min_length=1)
    # Settings for every entry of the lists above; those written in an entry itself win.
    algorithm: dict[str, Any] = Field(default_factory=dict)
    problem: dict[str, Any] = Field(default_factory=dict)

    def specs(self, folder: Path) -> list[RunSpec]:
        """Relative paths start from `folder`."""
        check_run_count(len(self.algorithms) * len(self.problems) * self.runs)
        algorithms = resolve_entries("algorithms", self.algorithms, folder, self.algorithm)
        problems = resolve_entries("problems", self.problems, folder, self.problem)
        return distinct(make_specs(algorithms, problems, self.budget, self.seeds))


def resolve_entries(
    key: str, entries: list[Entry], folder: Path, shared: dict[str, Any]
) -> list[Any]:
    """The specs of a list of algorithms or problems. An error names `key` and the position."""
    resolve = resolve_algorithm if key == "algorithms" else resolve_problem
    specs = []
    for position, entry in enumerate(entries):
        try:
            entry = anchored_entry(entry, folder)
            if isinstance(entry, dict):
                config = shared | entry
            elif is_yaml_path(str(entry)):
                config = read_component(Path(entry)) | shared
            else:
                config = {"name": entry} | shared
            specs.append(resolve(config))
        except InputError as error:
            raise InputError(f"{key}[{position}]: {error}") from None
    return specs
