"""The registry of built-in problems."""

from pydantic import Field

from samfo.core.limits import MAX_COORDINATES
from samfo.core.problem import Problem
from samfo.core.settings import Settings
from samfo.errors import InputError, match_name
from samfo.problems import bbob, cec, engineering, fixed, scalable
from samfo.problems.shift import shifted

_FIXED_SIZE = {**fixed.PROBLEMS, **engineering.PROBLEMS}
CLASSIC_NAMES = (*scalable.FUNCTIONS, *_FIXED_SIZE)  # those that need no other package
# Users' own problems may have any later name, as they could before it was ours.
RESERVED_NAMES = (*CLASSIC_NAMES, *bbob.NAMES)
PROBLEM_NAMES = (*RESERVED_NAMES, *cec.NAMES)
CHOICES = ", ".join(
    (
        *CLASSIC_NAMES,
        "bbob1 to bbob24",
        *(f"{n}_f1 to _f{len(s.optima)}" for n, s in cec.SUITES.items()),
    )
)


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


def match_problem(name: str) -> str:
    try:
        return match_name("problem", name, PROBLEM_NAMES)
    except InputError as error:
        raise InputError(
            f"{str(error).partition('Choose from')[0]}Choose from: {CHOICES}"
        ) from None


def _build(settings: ProblemSettings) -> Problem:
    name, dim = match_problem(settings.name), settings.dim
    if settings.instance is not None and name not in bbob.NAMES:
        raise InputError(f"problem.instance applies to BBOB only; leave it out for {name}")
    if name in scalable.FUNCTIONS:
        problem = scalable.build(name, dim)
        return shifted(problem, settings.shift, wrap=name == "f8") if settings.shift else problem
    if settings.shift:
        raise InputError(f"problem.shift applies to f1–f13 only; leave it out for {name}")
    if name in bbob.NAMES:
        return bbob.build(name, dim, settings.instance)
    if name in cec.NAMES:
        return cec.build(name, dim)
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
    if name in cec.NAMES:
        return (cec.__name__,)
    return (fixed.__name__ if name in fixed.PROBLEMS else engineering.__name__,)
