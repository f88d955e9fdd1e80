"""Doing the run that a spec describes. This is what a worker executes."""

import time
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from samfo.core.problem import Problem
from samfo.core.result import Result
from samfo.errors import SamfoError
from samfo.evaluation.calls import Backend, seed_globals
from samfo.evaluation.journal import Appender, Journal
from samfo.evaluation.pace import SLOW
from samfo.evaluation.per_call import Conditions
from samfo.evaluation.pool import Pool
from samfo.evaluation.session import Session
from samfo.executors.dask_pool import SLOW_ENOUGH, DaskPool
from samfo.problems.model import Model, model_of
from samfo.specs.problem_spec import ProblemSpec
from samfo.specs.run_spec import Failure, Finished, RunSpec
from samfo.support.processes import notify


class Job(NamedTuple):
    """A tracked run, which unlike a tuning's has a journal and may spread its calls."""

    spec: RunSpec
    workers: int  # for its points
    are_workers_unasked: bool
    is_on_dask: bool
    journal: Path  # on the driver's disk
    recorded: bytes  # what that file holds


def compute(spec: RunSpec) -> Result:
    return _session(spec, _build(spec), None).finish()


def work(job: Job) -> Finished | Failure:
    problem = _build(spec := job.spec)
    start = time.perf_counter()
    session = _session(spec, problem, job)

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
    if not (spec.algorithm.is_installed() and spec.problem.is_installed()):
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


def _session(spec: RunSpec, problem: Problem, job: Job | None) -> Session:
    def open_pool(workers: int) -> Backend:
        kind = DaskPool if job and job.is_on_dask and workers > 1 else Pool
        return kind(partial(_model_in_worker, spec.problem), workers, problem.timeout)

    conditions = Conditions(open_pool, seeds_globals=True)
    if job and spec.problem.source:
        # Dask's workers may not share the driver's disk.
        sink = notify if job.is_on_dask else Appender(job.journal)
        journal = Journal(job.recorded, sink, "of this run")
        journal.claim({"identity": spec.journal_identity}, problem)
        conditions = replace(
            conditions,
            workers=job.workers,
            are_workers_unasked=job.are_workers_unasked,
            journal=journal,
            worth_spreading=SLOW_ENOUGH if job.is_on_dask else SLOW,
        )
    watch = notify if job else None
    return Session(problem, spec.algorithm.build(), spec.budget, spec.seed, conditions, watch=watch)
