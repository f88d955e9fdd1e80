"""The points of one run on the workers of the Dask cluster that the run itself is on."""

import threading
import uuid
from collections import defaultdict
from contextlib import ExitStack
from typing import Any

from samfo.errors import SamfoError
from samfo.evaluation.calls import Call, Fault, Reply
from samfo.evaluation.pool import Pool, Recipe

SLOW_ENOUGH = 0.02  # seconds per point, a few times what a task costs
_IDLE_SECONDS = 10


class DaskPool:
    def __init__(self, recipe: Recipe, workers: int, timeout: float | None) -> None:
        from distributed import as_completed, worker_client

        self.width = 2 * workers  # so that each worker has its next call at hand
        self._resources = ExitStack()
        self._client = self._resources.enter_context(worker_client())  # frees this run's thread
        host = _Host(uuid.uuid4().hex, recipe, timeout)
        self._host = self._client.submit(lambda: host, pure=False)  # sent to each worker once
        self._finished = as_completed(loop=self._client.loop)
        self._calls: dict[Any, Call] = {}

    def submit(self, call: Call) -> None:
        # In a closure, or Dask would walk through the call in search of futures.
        future = self._client.submit(lambda host: host.perform(call), self._host, pure=False)
        self._calls[future] = call
        self._finished.add(future)

    def collect(self) -> tuple[Call, Reply | Fault]:
        future = next(self._finished)
        return self._calls.pop(future), future.result()

    def close(self) -> None:
        self._client.cancel([self._host, *self._calls])
        self._resources.close()


_LOCK = threading.Lock()
_IDLE: defaultdict[str, list[tuple[Pool, threading.Timer]]] = defaultdict(list)  # by run


class _Host:
    """Makes a run's calls in a process beside a Dask worker, which a crash then spares."""

    def __init__(self, run: str, recipe: Recipe, timeout: float | None) -> None:
        self._run, self._recipe, self._timeout = run, recipe, timeout

    def perform(self, call: Call) -> Reply | Fault:
        with _LOCK:
            pool, timer = _IDLE[self._run].pop() if _IDLE[self._run] else (None, None)
        if timer is not None:
            timer.cancel()
        pool = pool or Pool(self._recipe, 1, self._timeout)
        try:
            pool.submit(call)
            outcome = pool.collect(while_waiting=raise_if_cancelled)[1]
        except BaseException:
            pool.close()
            raise
        timer = threading.Timer(_IDLE_SECONDS, self._close_if_idle, [pool])
        timer.daemon = True
        with _LOCK:
            _IDLE[self._run].append((pool, timer))
        timer.start()
        return outcome

    def _close_if_idle(self, pool: Pool) -> None:
        with _LOCK:
            others = [idle for idle in _IDLE[self._run] if idle[0] is not pool]
            if len(others) == len(_IDLE[self._run]):
                return
            _IDLE[self._run] = others
        pool.close()


def raise_if_cancelled() -> None:
    """Dask cannot stop a task that has begun, so a long one must look for itself."""
    from distributed import get_worker

    worker = get_worker()
    task = worker.state.tasks.get(worker.get_current_task())
    if task is None or task.state == "cancelled":
        raise SamfoError("the command that asked for this run has ended")
