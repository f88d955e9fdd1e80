"""Workers of a Dask cluster: one started here, or a scheduler's."""

import logging
import signal
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from contextlib import ExitStack
from itertools import chain, islice
from typing import Any

from samfo.errors import InputError, SamfoError
from samfo.executors.base import Executor, Task, Value, attempt
from samfo.interrupts import handling_interrupts
from samfo.specs.run import Failure

_QUEUED_PER_THREAD = 3
_CONNECT_SECONDS = 5


class DaskExecutor(Executor):
    def __init__(self, workers: int, address: str | None) -> None:
        self._workers, self._address = workers, address
        self._resources = ExitStack()
        self._client: Any = None

    def map(
        self, function: Callable[[Task], Value], tasks: Iterable[Task]
    ) -> Iterator[tuple[Task, Value | Failure]]:
        suspects = []
        for task, outcome in self._stream(function, iter(tasks)):
            if outcome is _DIED:
                suspects.append(task)
            else:
                yield task, outcome
        # Dask blames every task that a dying worker held, so each gets a try on its own.
        for task in suspects:
            yield from self._stream(function, iter([task]))

    def close(self) -> None:
        self._resources.close()
        self._client = None

    def _stream(
        self, function: Callable[[Task], Value], tasks: Iterator[Task]
    ) -> Iterator[tuple[Task, Value | Failure]]:
        from distributed import KilledWorker, as_completed

        if not (first := list(islice(tasks, 1))):
            return  # without starting a cluster
        tasks = chain(first, tasks)
        pending: dict[Any, Task] = {}
        try:
            client = self._connect()
            finished = as_completed(loop=client.loop)
            while True:
                # Asked each time, since a cluster grows as Slurm grants its jobs.
                window = _QUEUED_PER_THREAD * max(1, sum(client.nthreads().values()))
                for task in islice(tasks, max(0, window - len(pending))):
                    # In a closure, or Dask would walk through the task in search of futures.
                    future = client.submit(_bound(function, task), pure=False)
                    pending[future] = task
                    finished.add(future)
                if not pending:
                    return
                for future in finished.next_batch():
                    try:
                        outcome = future.result()
                    except KilledWorker:
                        outcome = _DIED
                    yield pending.pop(future), outcome
        except (CancelledError, OSError) as error:
            raise SamfoError(
                f"the Dask scheduler cannot be reached ({error}). Check it and executor.address, "
                "then run the command again: finished runs are kept"
            ) from None

    def _connect(self) -> Any:
        from distributed import Client, LocalCluster

        if self._client is None:
            for name in ("distributed", "distributed.client"):  # we report their faults ourselves
                logging.getLogger(name).setLevel(logging.CRITICAL)
            target = self._address
            if target is None:
                self._resources.enter_context(_without_rerunning_main())
                with handling_interrupts(signal.SIG_IGN):  # the workers inherit this
                    cluster = LocalCluster(
                        n_workers=self._workers,
                        threads_per_worker=1,
                        host="127.0.0.1",
                        dashboard_address="127.0.0.1:0",
                        scheduler_kwargs={"dashboard": False},
                        silence_logs=logging.CRITICAL,
                    )
                    target = self._resources.enter_context(cluster)
            try:
                client = Client(target, timeout=_CONNECT_SECONDS, set_as_default=False)
            except ValueError as error:
                raise InputError(f"executor.address should be tcp://HOST:PORT: {error}") from None
            self._resources.callback(client.close)
            self._client = client
        return self._client


_DIED = Failure("its Dask worker died (a crash, or killed for lack of memory)")


def _without_rerunning_main() -> Any:
    """Dask's usual way to start a worker runs the user's script again, study and all."""
    import dask
    import loky.backend.context  # noqa: F401  Registers the method.

    return dask.config.set({"distributed.worker.multiprocessing-method": "loky"})


def _bound(function: Callable[[Task], Value], task: Task) -> Callable[[], Value | Failure]:
    def samfo_run() -> Value | Failure:
        return attempt(function, task)

    return samfo_run
