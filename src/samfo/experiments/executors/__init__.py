"""Where runs are computed. Workers only compute; the driver alone writes to the store."""

from loky import cpu_count

from samfo.experiments.executors.base import Executor, Failure
from samfo.experiments.executors.cluster import DaskExecutor
from samfo.experiments.executors.local import LocalExecutor
from samfo.experiments.schemas import CommonConfig

__all__ = ["Executor", "Failure", "make_executor"]


def make_executor(config: CommonConfig) -> Executor:
    """No process starts until there is work."""
    workers = config.workers or cpu_count()
    if config.executor.name == "dask":
        return DaskExecutor(workers, config.executor.address)
    return LocalExecutor(workers)
