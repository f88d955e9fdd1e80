"""Worker processes on this machine."""

import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from itertools import islice
from typing import Any

import psutil
from loky import BrokenProcessPool, ProcessPoolExecutor

from samfo.executors.base import Executor, Task, Value, attempt
from samfo.interrupts import handling_interrupts
from samfo.specs.run import Failure

_QUEUED_PER_WORKER = 3  # keeps a worker busy while the driver writes
_ONE_THREAD = {
    f"{library}_NUM_THREADS": "1" for library in ("OMP", "OPENBLAS", "MKL", "BLIS", "NUMEXPR")
}


class LocalExecutor(Executor):
    """Each worker is a pool of its own: a death then breaks no other, and names its task."""

    def __init__(self, workers: int) -> None:
        self._workers = [_Worker() for _ in range(workers)]

    def map(
        self, function: Callable[[Task], Value], tasks: Iterable[Task]
    ) -> Iterator[tuple[Task, Value | Failure]]:
        remaining, ahead = iter(tasks), deque[Task]()
        reserve = _QUEUED_PER_WORKER * len(self._workers)
        while True:
            for depth in range(_QUEUED_PER_WORKER):
                for worker in self._workers:
                    ahead += islice(remaining, reserve - len(ahead))
                    # The last tasks wait for whichever worker is free, so that all end together.
                    if len(worker.queue) <= depth and len(ahead) >= (reserve if depth else 1):
                        worker.submit(function, ahead.popleft())
            busy = [worker for worker in self._workers if worker.queue]
            if not busy:
                return
            wait([worker.queue[0][1] for worker in busy], return_when=FIRST_COMPLETED)
            for worker in busy:
                if worker.queue[0][1].done():
                    yield worker.collect(function)

    def close(self) -> None:
        for worker in self._workers:
            worker.stop()


class _Worker:
    def __init__(self) -> None:
        self.queue: deque[tuple[Any, Future[Any]]] = deque()
        self._pool: ProcessPoolExecutor | None = None

    def submit(self, function: Callable[[Any], Any], task: Any) -> None:
        if self._pool is None:
            # The process inherits this, so Ctrl-C reaches the driver alone, even during start-up.
            with handling_interrupts(signal.SIG_IGN):
                self._pool = ProcessPoolExecutor(
                    1, initializer=_end_with, initargs=(os.getpid(),), env=_ONE_THREAD
                )
                future = self._pool.submit(attempt, function, task)
        else:
            try:
                future = self._pool.submit(attempt, function, task)
            except BrokenProcessPool as error:
                if not self.queue:  # it died idle, through no task's fault
                    self.stop()
                    return self.submit(function, task)
                future = Future()
                future.set_exception(error)
        return self.queue.append((task, future))

    def collect(self, function: Callable[[Any], Any]) -> tuple[Any, Any]:
        task, future = self.queue.popleft()
        try:
            return task, future.result()
        except BrokenProcessPool:
            unstarted = [waiting for waiting, _ in self.queue]
            self.stop()
            for waiting in unstarted:
                self.submit(function, waiting)
            return task, Failure("its worker process died (a crash, or killed for lack of memory)")

    def stop(self) -> None:
        if self._pool is not None:
            self._pool.shutdown(kill_workers=True)
        self._pool = None
        self.queue.clear()


def _end_with(driver: int) -> None:
    """A driver that is killed outright cannot stop its workers, so they watch it."""

    def watch() -> None:
        while os.getppid() == driver if os.name == "posix" else psutil.pid_exists(driver):
            time.sleep(0.2)
        for child in psutil.Process().children(recursive=True):  # an objective's own programs
            child.kill()
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
