"""How a local Dask cluster starts its workers. Dask's own way runs the user's script again."""

import multiprocessing.context
from contextlib import suppress
from typing import Any

import dask
import psutil
from loky.backend.context import LokyContext
from loky.backend.process import LokyProcess

_METHOD = "samfo"  # the name `loky` may stand for joblib's copy of it


class _Process(LokyProcess):
    def kill(self) -> None:
        """Dask kills a worker that is slow to end, which loky's processes do not offer."""
        with suppress(psutil.Error):
            process = psutil.Process(self.pid)
            for each in (*process.children(recursive=True), process):
                with suppress(psutil.Error):
                    each.kill()


class _Context(LokyContext):
    Process = _Process


def without_rerunning_main() -> Any:
    multiprocessing.context._concrete_contexts[_METHOD] = _Context()  # type: ignore[attr-defined]
    return dask.config.set({"distributed.worker.multiprocessing-method": _METHOD})
