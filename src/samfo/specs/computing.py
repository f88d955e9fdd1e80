"""Doing the run that a spec describes. This is what a worker executes."""

import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from samfo.core.problem import Problem
from samfo.core.result import Result
from samfo.errors import SamfoError
from samfo.problems.model import Model, model_of
from samfo.simulation.calls import Venue, seed_globals
from samfo.simulation.careful import Conditions
from samfo.simulation.journal import Journal, Sink
from samfo.simulation.pool import Pool, Recipe
from samfo.simulation.session import Session, Status
from samfo.specs.problem import ProblemSpec
from samfo.specs.run import Failure, Finished, RunSpec


class Tracking(NamedTuple):
    """What a tracked run has beyond a tuning's."""

    workers: int
    are_workers_unasked: bool
    worth_spreading: float
    recorded: bytes
    sink: Sink
    watch: Callable[[Status], None]
    spread: Callable[[Recipe, int, float | None], Venue] = Pool


def compute(spec: RunSpec) -> Result:
    return _session(spec, _build(spec), None).finish()


def compute_or_fail(spec: RunSpec, tracking: Tracking | None = None) -> Finished | Failure:
    problem = _build(spec)
    start = time.perf_counter()
    session = _session(spec, problem, tracking)

    def finished(result: Result) -> Finished:
        error = problem.error(result.fun)
        error = error if result.success or error is None else float("inf")
        return Finished(result, error, time.perf_counter() - start, session.journal)

    try:
        return finished(session.finish())
    except (Exception, SystemExit) as error:
        failure = Failure.of(error)
        sentences = [failure.message.rstrip(".") + "."]
        if source := spec.problem.source:
            sentences += source.advice(error)
            if session.can_skip(error):
                sentences.append("With problem.on_error=skip, the run goes on past such points.")
        result = session.so_far(failure.message)
        if result and result.success:
            sentences.append(f"Its best point so far is kept, with the value {result.fun:.7g}.")
        message = " ".join(sentences) if len(sentences) > 1 else failure.message
        return replace(failure, message=message, so_far=finished(result) if result else None)


def _build(spec: RunSpec) -> Problem:
    if any(part.installed_code() != part.code for part in (spec.algorithm, spec.problem)):
        raise SamfoError(
            "a worker's samfo differs from the driver's; install the same version, or restart "
            "Python if you have edited samfo since importing it"
        )
    return _problem_in_worker(spec.problem)


def _problem_in_worker(spec: ProblemSpec) -> Problem:
    if spec.source:
        seed_globals(0, 0)  # what its file draws on import is then the same in every worker
        spec.source.share_with_children()
    return spec.build()


def _model_in_worker(spec: ProblemSpec) -> Model:
    return model_of(_problem_in_worker(spec))


def _session(spec: RunSpec, problem: Problem, tracking: Tracking | None) -> Session:
    def open_pool(workers: int) -> Venue:
        kind = tracking.spread if tracking and workers > 1 else Pool
        return kind(partial(_model_in_worker, spec.problem), workers, problem.timeout)

    conditions = Conditions(open_pool, seeds_globals=True)
    if tracking and spec.problem.source:
        journal = Journal(
            problem,
            {"identity": spec.journal_identity},
            tracking.recorded,
            tracking.sink,
            "of this run",
        )
        conditions = replace(
            conditions,
            workers=tracking.workers,
            are_workers_unasked=tracking.are_workers_unasked,
            journal=journal,
            worth_spreading=tracking.worth_spreading,
        )
    watch = tracking.watch if tracking else None
    return Session(problem, spec.algorithm.build(), spec.budget, spec.seed, conditions, watch=watch)
