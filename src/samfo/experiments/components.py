"""Algorithms and problems as configs name them, built in or a user's own, checked and digested."""

import importlib.metadata
import json
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from pathlib import Path
from typing import Annotated, Any

import numpy as np
from pydantic import BeforeValidator, Field, JsonValue, PydanticUserError, StringConstraints
from pydantic_core import PydanticSerializationError

from samfo.algorithms import ALGORITHMS
from samfo.core.algorithm import Algorithm
from samfo.core.limits import MAX_COORDINATES
from samfo.core.problem import Problem
from samfo.core.settings import Settings
from samfo.errors import InputError, match_name
from samfo.experiments.digest import digest, package_digest
from samfo.experiments.usercode import UserCode
from samfo.problems import PROBLEM_NAMES, ProblemSettings, bbob, get_problem, modules_of
from samfo.problems.custom import EQUALITY_TOLERANCE, custom_problem

Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=100)]
Identifier = Annotated[str, StringConstraints(pattern=r"^[A-Za-z_]\w{0,99}$")]
Texts = Annotated[tuple[str, ...], BeforeValidator(lambda v: [v] if isinstance(v, str) else v)]


def _as_pairs(bounds: Any) -> Any:
    is_one_pair = isinstance(bounds, list) and all(isinstance(b, int | float) for b in bounds)
    return [bounds] if is_one_pair and len(bounds) == 2 else bounds


class _OwnFile(Settings):
    name: Name | None = None
    file: str
    depends: Texts = ()  # data files, whose edits also make it another algorithm or problem

    def own_name(self, kind: str, built_in: Any) -> str:
        name = unicodedata.normalize("NFC", self.name or Path(self.file).stem)
        if name.lower() in built_in:
            raise InputError(f"{kind}.name {name!r} belongs to a built-in {kind}; give another")
        return name


class OwnProblem(_OwnFile):
    function: str = "objective"
    bounds: Annotated[tuple[tuple[float, float], ...], BeforeValidator(_as_pairs)]
    dim: int | None = Field(default=None, ge=1, le=MAX_COORDINATES // 2)
    constraints: Texts = ()
    equality_tolerance: float = Field(default=EQUALITY_TOLERANCE, ge=0)
    integrality: tuple[bool, ...] | bool | None = None
    vectorized: bool = False
    maximize: bool = False
    optimum: float | None = None
    parameters: dict[Identifier, JsonValue] = Field(default_factory=dict)


@dataclass(frozen=True)
class AlgorithmSpec:
    name: str
    settings: dict[str, Any]
    code: str
    source: UserCode | None = None
    class_name: str = ""

    @property
    def kind(self) -> type[Algorithm]:
        return self.source.get(self.class_name) if self.source else ALGORITHMS[self.name]

    @cached_property
    def label(self) -> str:
        built, fields = self.build(), self.kind.model_fields
        changed = [
            key
            for key, field in fields.items()
            if getattr(built, key) != field.get_default(call_default_factory=True)
        ]
        return _label(self.name, {key: self.settings[key] for key in changed})

    def build(self) -> Algorithm:
        return self.kind.parse(self.settings, "algorithm")

    def with_settings(self, changes: Mapping[str, Any]) -> "AlgorithmSpec":
        try:
            checked = self.kind.parse({**self.settings, **changes}, "algorithm")
            return replace(self, settings=checked.model_dump(mode="json"))
        except InputError as error:
            raise InputError(f"{error} (in {self.name})") from None
        except (PydanticUserError, PydanticSerializationError):
            raise InputError(
                f"the settings of {self.name} must be numbers, text, truth values or lists of "
                "them; make arrays and functions inside search()"
            ) from None

    def installed_code(self) -> str:
        """The digest of the code that this process would run."""
        own = [self.source.digest, self.class_name] if self.source else []
        modules = {base.__module__ for base in self.kind.__mro__} | {"samfo.core.loop"}
        ours = [package_digest(name) for name in sorted(modules) if name.startswith("samfo.")]
        return digest([own, ours, [_version(name) for name in self.kind.libraries]])

    def as_config(self) -> dict[str, Any]:
        own = self.source.as_config() | {"class": self.class_name} if self.source else {}
        return {"name": self.name, **own, **self.settings}


@dataclass(frozen=True)
class ProblemSpec:
    name: str
    label: str
    settings: dict[str, Any]
    code: str
    dim: int
    optimum: float | None
    maximize: bool
    source: UserCode | None = None

    def build(self) -> Problem:
        if self.source:
            return _own_problem(self.name, self.settings, self.source)
        return get_problem(self.name, **self.settings)

    def installed_code(self) -> str:
        if self.source:
            return digest([self.source.digest, package_digest("samfo.problems.custom")])
        library = _version("ioh") if self.name in bbob.NAMES else None
        return digest([library, *map(package_digest, modules_of(self.name))])

    def as_config(self) -> dict[str, Any]:
        own = self.source.as_config() if self.source else {}
        return {"name": self.name, **own, **self.settings}


def resolve_algorithm(config: Mapping[str, Any]) -> AlgorithmSpec:
    settings = dict(config)
    if "file" in settings:
        given = {key: settings.pop(key) for key in _OwnFile.model_fields if key in settings}
        own = _OwnFile.parse(given, "algorithm")
        source = UserCode.read(own.file, own.depends)
        class_name = _algorithm_class(source, settings.pop("class", None))
        spec = AlgorithmSpec(own.own_name("algorithm", ALGORITHMS), {}, "", source, class_name)
    elif "name" in settings:
        spec = AlgorithmSpec(match_name("algorithm", settings.pop("name"), ALGORITHMS), {}, "")
    else:
        raise InputError("an algorithm needs `name` (a built-in one) or `file` (your own)")
    return replace(spec.with_settings(settings), code=spec.installed_code())


def resolve_problem(config: Mapping[str, Any]) -> ProblemSpec:
    source = None
    if "file" in config:
        own = OwnProblem.parse(config, "problem")
        source = UserCode.read(own.file, own.depends)
        settings = own.model_dump(mode="json", exclude=set(_OwnFile.model_fields))
        problem = _own_problem(own.own_name("problem", PROBLEM_NAMES), settings, source)
        settings["dim"], changes = problem.dim, {}
    elif "name" in config:
        given = ProblemSettings.parse(config, "problem")
        problem = get_problem(**dict(given))
        usual = {"dim": get_problem(problem.name).dim, "shift": 0.0}
        usual |= {"instance": 1} if problem.name in bbob.NAMES else {}
        settings = {key: getattr(given, key) or value for key, value in usual.items()}
        changes = {key: value for key, value in settings.items() if value != usual[key]}
    else:
        raise InputError("a problem needs `name` (a built-in one) or `file` (your own)")
    label = _label(problem.name, changes)
    facts = (problem.dim, problem.optimum, problem.maximize)
    spec = ProblemSpec(problem.name, label, settings, "", *facts, source)
    return replace(spec, code=spec.installed_code())


def _own_problem(name: str, settings: dict[str, Any], source: UserCode) -> Problem:
    function, bounds = source.get(settings["function"]), np.array(settings["bounds"])
    if not callable(function):
        raise InputError(f"{source.path}: {settings['function']} must be a function")
    if settings["dim"] not in (None, len(bounds)):
        if len(bounds) != 1:
            raise InputError(
                f"{name} has bounds for {len(bounds)} variables, not problem.dim="
                f"{settings['dim']}; give one pair of bounds to repeat it for every variable"
            )
        bounds = bounds.repeat(settings["dim"], axis=0)
    constraints: list[Any] = []
    for found in map(source.get, settings["constraints"]):
        constraints += found if isinstance(found, list | tuple) else [found]
    plain = ("integrality", "vectorized", "maximize", "equality_tolerance")
    try:
        problem = custom_problem(
            partial(function, **settings["parameters"]),
            bounds,
            constraints=constraints,
            **{key: settings[key] for key in plain},
        )
    except (TypeError, InputError) as error:
        raise InputError(f"problem {name}: {error}") from None
    return replace(problem, name=name, optimum=settings["optimum"])


def _algorithm_class(source: UserCode, wanted: str | None) -> str:
    found = [
        name
        for name, member in vars(source.load()).items()
        if isinstance(member, type)
        and issubclass(member, Algorithm)
        and not member.__module__.startswith("samfo.")
    ]
    if not found:
        raise InputError(f"{source.path} must define a subclass of samfo.Algorithm")
    if wanted is None and len(found) > 1:
        raise InputError(f"{source.path} has {', '.join(found)}; choose one with the key `class`")
    return match_name("algorithm class", wanted or found[0], found)


def _label(name: str, changes: Mapping[str, Any]) -> str:
    listed = ", ".join(f"{key}={as_text(value)}" for key, value in changes.items())
    return f"{name}[{listed}]" if changes else name


def as_text(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value)


@cache
def _version(library: str) -> str:
    return importlib.metadata.version(library)
