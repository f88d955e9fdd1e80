"""A problem as a config names it, built in or a user's own, checked and identified."""

from collections.abc import Mapping
from dataclasses import MISSING, dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from samfo.core.problem import Problem, sign_of
from samfo.core.settings import Settings
from samfo.errors import InputError
from samfo.problems import RESERVED_NAMES, ProblemSettings, bbob, cec, get_problem, modules_of
from samfo.problems.custom import custom_problem
from samfo.simulation.session import Session
from samfo.specs import format_1, release
from samfo.specs.component import Component, OwnKeys, label
from samfo.specs.digest import digest
from samfo.specs.livecode import LiveCode
from samfo.specs.owncode import OwnCode
from samfo.specs.ownproblem import OwnProblem, build_own_problem, further_identity, read_own_problem

WHOLE = "fields"  # the key of a config, and the member of its code, that holds a ready Problem


@dataclass(frozen=True, kw_only=True)
class ProblemSpec(Component):
    role = "problem"

    label: str
    dim: int
    optimum: float | None
    maximize: bool
    further: tuple[Any, ...] = ()  # see further_identity

    @property
    def sign(self) -> int:
        return sign_of(self.maximize)

    @property
    def facts(self) -> dict[str, Any]:
        """Its settings, and what else an analysis needs to know of it."""
        return self.settings | {
            "optimum": self.optimum,
            "maximize": self.maximize,
            "code": self.code,
        }

    @property
    def is_cec(self) -> bool:
        return self.source is None and self.name in cec.NAMES

    @property
    def schema(self) -> type[Settings]:
        return OwnProblem if self.source else ProblemSettings

    def build(self) -> Problem:
        return _build(self.name, self.settings, self.source)

    def our_modules(self) -> set[str]:
        if self.source:
            return {custom_problem.__module__, Session.__module__, *self.source.our_modules}
        return {get_problem.__module__, *modules_of(self.name)}

    def installed_code(self) -> str:
        if not self.source:
            return release.built_in_code(self.name, self.our_modules(), self._libraries())
        mark = release.edit_mark(self.our_modules())
        return digest([self.source.digest, release.revision(release.WRAPPING), mark, *self.further])

    @cached_property
    def former_codes(self) -> tuple[str, ...]:
        revision = release.revision(release.WRAPPING if self.source else self.name)
        if revision != 1 or self.further or release.edit_mark(self.our_modules()):
            return ()
        if self.source:
            return format_1.own_problem_codes(self.source.former_digests)
        version = next(map(release.library_version, self._libraries()), None)
        return format_1.problem_codes(modules_of(self.name), version)

    def _libraries(self) -> tuple[str, ...]:
        # CEC's values are the organisers', so the library's version is no part of them.
        return ("ioh",) if self.name in bbob.NAMES else ()


def problem_config(problem: Problem) -> dict[str, Any]:
    """The keys that stand for a Problem: those that made it, unless it was changed since."""
    if (origin := problem.origin) is not None:
        bounds = origin["bounds"] if "bounds" in origin else get_problem(**origin).bounds
        if isinstance(bounds, Mapping) or np.array_equal(bounds, problem.bounds):
            return dict(origin)
    given = {
        field.name: getattr(problem, field.name)
        for field in fields(Problem)
        if field.init
        and (field.default is MISSING or getattr(problem, field.name) is not field.default)
    }
    return {"name": given.pop("name"), WHOLE: given}


def resolve_problem(config: Mapping[str, Any]) -> ProblemSpec:
    source: OwnCode | None = None
    changes: dict[str, Any] = {}
    if WHOLE in config:
        own = OwnKeys.parse({k: v for k, v in config.items() if k != WHOLE}, "problem")
        name, settings = own.own_name("problem", RESERVED_NAMES), {}
        source = LiveCode.capture({WHOLE: config[WHOLE]}, own.depends)
    elif "file" in config or callable(config.get("function")):
        own, source = read_own_problem(config)
        name, settings = own.own_name("problem", RESERVED_NAMES), own.settings()
    elif "name" in config:
        name, settings, changes = _built_in_problem(ProblemSettings.parse(config, "problem"))
    else:
        raise InputError("a problem needs `name` (a built-in one) or `file` (your own)")
    problem = _build(name, settings, source)
    spec = ProblemSpec(
        name=name,
        settings=settings | {"dim": problem.dim},
        source=source,
        label=label(name, changes),
        dim=problem.dim,
        optimum=None if problem.optimum is None else float(problem.optimum),
        maximize=problem.maximize,
        further=tuple(further_identity(problem, settings, source)) if source else (),
    )
    return replace(spec, code=spec.installed_code())


def _built_in_problem(given: ProblemSettings) -> tuple[str, dict[str, Any], dict[str, Any]]:
    """Its name, its settings, and those of them that are not the usual ones."""
    name = get_problem(**dict(given)).name
    usual = {"dim": get_problem(name).dim, "shift": 0.0}
    usual |= {"instance": 1} if name in bbob.NAMES else {}
    settings = {key: getattr(given, key) or value for key, value in usual.items()}
    return name, settings, {key: value for key, value in settings.items() if value != usual[key]}


def _build(name: str, settings: dict[str, Any], source: OwnCode | None) -> Problem:
    if source is None:
        return get_problem(name, **settings)
    if "function" not in settings:
        return Problem(name, **source.get(WHOLE))
    return build_own_problem(name, settings, source)
