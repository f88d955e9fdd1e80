"""Evaluating call by call, so that each call can be recalled, spread, skipped and recorded."""

import math
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass

from samfo.core.problem import Array, Outputs, Problem
from samfo.evaluation.batch import Batch, Rows
from samfo.evaluation.calls import TOO_LONG, Backend, Call, Fault, InProcess, Reply
from samfo.evaluation.failures import Failures
from samfo.evaluation.journal import Evaluation, Journal
from samfo.evaluation.overwrites import Overwrites
from samfo.evaluation.pace import TRIAL, Pace
from samfo.problems.model import model_of, user_model
from samfo.support.interrupts import uninterrupted
from samfo.support.processes import halt_if_leaving

_START_UP_SECONDS = 0.2  # of further processes: an objective must first have taken as long


@dataclass(frozen=True)
class Conditions:
    open_pool: Callable[[int], Backend]  # given the number of workers
    workers: int = 1
    journal: Journal | None = None
    # If not None, the workers are used only above these seconds per point, and the journal is
    # kept only if the objective is slow.
    worth_spreading: float | None = None
    are_workers_unasked: bool = False  # they are then used only if no file speaks against it
    seeds_globals: bool = False  # in this process; those of other processes are always seeded


class PerCallEvaluator:
    def __init__(
        self,
        problem: Problem,
        seed: int | None,
        max_seconds: float | None,
        first_population: int,
        conditions: Conditions,
    ) -> None:
        self._problem, self._model, self._conditions = problem, model_of(problem), conditions
        self._seed, self._max_seconds = seed, max_seconds or math.inf
        self._first_population, self._journal = first_population, conditions.journal
        self._skips = problem.on_error == "skip"
        self._is_guarded = self._skips or problem.timeout is not None
        self._adapts = conditions.worth_spreading is not None
        self._keeps_journal = self._is_guarded or not self._adapts  # whatever its pace
        self._pools: dict[int, Backend] = {}  # by their workers
        self._pace, self._drew = Pace(), False
        is_wary = conditions.are_workers_unasked and conditions.workers > 1
        self._overwrites = Overwrites() if is_wary and not self._model.vectorized else None
        self._origin = time.monotonic() - (self._journal.clock if self._journal else 0)
        self.on_point: Callable[[], None] = lambda: None
        self.failures, self.recalled = Failures(), 0
        self.clock = 0.0  # at the latest evaluation, so that a replay reads the same

    def now(self) -> float:
        return time.monotonic() - self._origin

    def is_needed(self, is_watched: bool) -> bool:
        """Whether a run starts call by call. A user's objective does if its pace matters."""
        conditions = self._conditions
        is_on_trial = is_watched or self._adapts or conditions.seeds_globals
        return self._is_demanded() or (is_on_trial and user_model(self._problem) is not None)

    def is_still_needed(self) -> bool:
        """Whether the next batch goes call by call. The first one after the trial settles it."""
        if self._pace.count < TRIAL or (self._journal and self._journal.has_more):
            return True
        self._keeps_journal |= self._pace.is_slow
        if not self._keeps_journal:
            self._journal = None
        return self._is_demanded() or self._journal is not None or self._pace.is_slow or self._drew

    def _is_demanded(self) -> bool:
        is_asked_for = self._journal is not None or self._conditions.workers > 1
        is_timed = self._max_seconds < math.inf and user_model(self._problem) is not None
        return self._is_guarded or is_timed or (is_asked_for and not self._adapts)

    @property
    def kept_journal(self) -> bytes:
        return self._journal.content if self._journal and self._is_recording() else b""

    def _is_recording(self) -> bool:
        return self._keeps_journal or self._pace.is_slow

    def evaluate(self, points: Array) -> Outputs:
        self.batch = batch = Batch(self._model, points, self._pace.count)
        for row, x in enumerate(points.tolist() if self._journal else ()):
            assert self._journal is not None
            entry = self._journal.recall(batch.first + row, x)
            if entry is not None and self._still_holds(entry):
                self.recalled += 1
                self._take(entry)
        self._call_for(batch.units())
        self.check_for_any_value()
        return batch.outputs()

    def _still_holds(self, entry: Evaluation) -> bool:
        """A failure is tried again if it would now stop the run, or would have had more time."""
        if entry.failure.startswith(TOO_LONG):
            return self._skips and entry.seconds >= (self._problem.timeout or math.inf)
        return self._skips or not entry.failure

    def _call_for(self, waiting: deque[Rows]) -> None:
        """Make these calls. If one stops the run, those before it still finish, as they would in
        turn.
        """
        under_way: dict[int, Rows] = {}  # by the call's number
        stopper: tuple[int, Fault] | None = None
        while True:
            if not under_way:
                backend = self._backend()
            may_go_on = not stopper and self.clock < self._max_seconds
            while may_go_on and waiting and len(under_way) < backend.width:
                call = self._as_call(rows := waiting.popleft(), backend)
                under_way[call.number] = rows
                backend.submit(call)
            if stopper and not any(number < stopper[0] for number in under_way):
                raise _with_details(stopper[1])
            if not under_way:
                return
            call, outcome = backend.collect()
            halt_if_leaving()
            rows = under_way.pop(call.number)
            if isinstance(outcome, Fault) and (outcome.is_misuse or not self._skips):
                if stopper is None or call.number < stopper[0]:
                    stopper = call.number, outcome
            elif isinstance(outcome, Fault) and len(rows) > 1:  # find the points that are to blame
                waiting.extend([row] for row in rows)
            else:
                self._record(rows, outcome)

    def _backend(self) -> Backend:
        workers, least = self._conditions.workers, self._conditions.worth_spreading
        pace = self._pace
        is_worth_it = least is None or (pace.usual >= least and pace.seconds >= _START_UP_SECONDS)
        is_safe = self._overwrites is None or self._overwrites.is_safe
        if self._model.vectorized or not (is_worth_it and is_safe):
            workers = 1
        if workers == 1 and not self._is_guarded:
            return InProcess(self._model)
        if workers not in self._pools:
            self._pools[workers] = self._conditions.open_pool(workers)
        return self._pools[workers]

    def _as_call(self, rows: Rows, backend: Backend) -> Call:
        is_seeded = self._conditions.seeds_globals or not isinstance(backend, InProcess)
        number, points = self.batch.first + rows[0], self.batch.points[rows]
        return Call(number, points, self._seed if is_seeded else None)

    def _record(self, rows: Rows, outcome: Reply | Fault) -> None:
        if isinstance(outcome, Reply):
            self._drew |= outcome.drew and self._conditions.seeds_globals
        elif not self.failures.reasons:
            self.failures.first_details = outcome.details
        for entry in self.batch.entries(rows, outcome, self.now()):
            self._take(entry)
            if self._journal:
                self._journal.add(entry)
        if self._journal and self._is_recording():
            self._journal.flush()
        if self._overwrites and self._pace.is_slow and isinstance(outcome, Reply):
            self._overwrites.after_a_call()
        self.on_point()

    def _take(self, entry: Evaluation) -> None:
        self.batch.done[entry.number - self.batch.first] = entry
        self.clock = max(self.clock, entry.clock)
        self._pace.add(entry.seconds)
        if entry.failure:
            self.failures.add(entry.failure)

    def check_for_any_value(self, is_over: bool = False) -> None:
        count = self._pace.count
        is_hopeless = 0 < count == self.failures.reasons.total()
        if is_hopeless and (is_over or count >= self._first_population):
            if self._journal:  # the cause is likely to be mended, and the points worth another try
                self._journal.void()
                self._journal.flush()
            raise self.failures.as_error()

    @uninterrupted()
    def close(self) -> None:
        for pool in self._pools.values():
            pool.close()


def _with_details(fault: Fault) -> BaseException:
    if fault.error.__traceback__ is None and fault.details and not fault.is_misuse:
        fault.error.add_note(f"In a worker process:\n{fault.details.rstrip()}")
    return fault.error
