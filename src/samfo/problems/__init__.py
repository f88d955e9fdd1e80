"""The registry of built-in problems."""

from pydantic import Field

from samfo.core.limits import MAX_COORDINATES
from samfo.core.problem import Problem
from samfo.core.settings import Settings
from samfo.errors import InputError, match_name
from samfo.problems import bbob, engineering, fixed, scalable
from samfo.problems.shift import shifted

_FIXED_SIZE = {**fixed.PROBLEMS, **engineering.PROBLEMS}
PROBLEM_NAMES = (*scalable.FUNCTIONS, *_FIXED_SIZE, *bbob.NAMES)


class ProblemSettings(Settings):
    name: str
    dim: int | None = Field(default=None, ge=1, le=MAX_COORDINATES // 2)
    shift: float = Field(default=0.0, ge=0, le=0.5)
    instance: int | None = Field(default=None, ge=1, le=1_000_000)


def get_problem(
    name: str, dim: int | None = None, shift: float = 0.0, instance: int | None = None
) -> Problem:
    """A built-in problem. `shift` moves the optimum of F1–F13; `instance` is BBOB's."""
    given = {"name": name, "dim": dim, "shift": shift, "instance": instance}
    settings = ProblemSettings.parse(given, "problem")
    return _build(settings).made_from(settings.model_dump(exclude_defaults=True))


def _build(settings: ProblemSettings) -> Problem:
    name, dim = match_name("problem", settings.name, PROBLEM_NAMES), settings.dim
    if settings.instance is not None and name not in bbob.NAMES:
        raise InputError(f"problem.instance applies to BBOB only; leave it out for {name}")
    if name in scalable.FUNCTIONS:
        problem = scalable.build(name, dim)
        return shifted(problem, settings.shift, wrap=name == "f8") if settings.shift else problem
    if settings.shift:
        raise InputError(f"problem.shift applies to f1–f13 only; leave it out for {name}")
    if name in bbob.NAMES:
        return bbob.build(name, dim, settings.instance)
    problem = _FIXED_SIZE[name]()
    if dim not in (None, problem.dim):
        raise InputError(f"{name} has a fixed dimension of {problem.dim}; leave problem.dim out")
    return problem


def modules_of(name: str) -> tuple[str, ...]:
    """The modules that compute a built-in problem."""
    if name in scalable.FUNCTIONS:
        return scalable.__name__, shifted.__module__
    if name in bbob.NAMES:
        return (bbob.__name__,)
    return (fixed.__name__ if name in fixed.PROBLEMS else engineering.__name__,)
