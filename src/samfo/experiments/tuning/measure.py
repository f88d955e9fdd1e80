"""Running a setting to its target, and what is kept of each run."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from samfo.errors import InputError, SamfoError
from samfo.executors import Executor
from samfo.specs.problem import ProblemSpec
from samfo.specs.run import Failure, RunSpec, compute, make_specs
from samfo.specs.tuning.outcome import Measurement
from samfo.specs.tuning.plan import Plan

Cases = Sequence[tuple[ProblemSpec, Sequence[int]]]  # problems, each with its seeds


class Merit(NamedTuple):
    """Compares as the objective does: by successes, then by evaluations, then by error."""

    successes: int
    fewer_evaluations: int  # minus those that the successful runs took
    smaller_error: float  # minus the mean of log10(error) over the other runs

    @classmethod
    def of(cls, runs: Iterable[Measurement]) -> "Merit":
        runs = list(runs)
        spent = [run.evaluations for run in runs if run.success]
        missed = [math.log10(min(max(run.error, 1e-300), 1e300)) for run in runs if not run.success]
        return cls(len(spent), -sum(spent), -math.fsum(missed) / max(1, len(missed)))

    def value(self, runs: int) -> float:
        """For Optuna: the success rate plus a tie-break worth less than half a success."""
        error = 0.5 - math.atan(self.smaller_error / 4) / math.pi  # in (0, 1)
        return (self.successes + 0.5 / (1 + math.log1p(error - self.fewer_evaluations))) / runs


def measure(
    plan: Plan, executor: Executor, settings: Mapping[str, Any], cases: Cases
) -> list[Measurement]:
    """A measurement per problem and seed, in that order. A run that fails is no success."""
    try:
        algorithm = plan.algorithm.with_settings(settings)
        specs = []
        for problem, seeds in cases:
            assert problem.optimum is not None
            margin = plan.config.tuning.tolerance * problem.sign
            budget = plan.config.budget.model_copy(update={"target": problem.optimum + margin})
            specs += make_specs([algorithm], [problem], budget, seeds)
    except InputError as error:  # settings that are allowed one by one, but not together
        return [_failed(problem, seed, str(error)) for problem, seeds in cases for seed in seeds]
    measured = {
        spec.identity: (
            _failed(spec.problem, spec.seed, outcome.message)
            if isinstance(outcome, Failure)
            else outcome
        )
        for spec, outcome in executor.map(_run_to_target, specs)
    }
    return [measured[spec.identity] for spec in specs]


def _failed(problem: ProblemSpec, seed: int, reason: str) -> Measurement:
    return Measurement(problem.label, seed, False, 0, math.inf, reason)


def _run_to_target(spec: RunSpec) -> Measurement:
    result, error, _ = compute(spec)
    if math.isnan(result.fun):
        raise SamfoError(result.message)
    assert error is not None and spec.budget.target is not None
    reached = result.success and spec.problem.sign * (result.fun - spec.budget.target) <= 0
    return Measurement(spec.problem.label, spec.seed, reached, result.nfev, error)
