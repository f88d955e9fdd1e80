"""What a worker does for a tracked run."""

from pathlib import Path
from typing import NamedTuple

from samfo.executors.spreading import SLOW_ENOUGH, DaskPool
from samfo.processes import notify
from samfo.simulation.journal import Appender
from samfo.simulation.pace import SLOW
from samfo.specs.computing import Tracking, compute_or_fail
from samfo.specs.run import Failure, Finished, RunSpec


class Job(NamedTuple):
    spec: RunSpec
    workers: int  # for its points
    are_workers_unasked: bool
    is_on_dask: bool
    journal: Path  # on the driver's disk
    recorded: bytes  # what that file holds


def work(job: Job) -> Finished | Failure:
    tracking = Tracking(
        job.workers, job.are_workers_unasked, SLOW, job.recorded, Appender(job.journal), notify
    )
    if job.is_on_dask:  # which may not share the driver's disk
        tracking = tracking._replace(worth_spreading=SLOW_ENOUGH, sink=notify, spread=DaskPool)
    return compute_or_fail(job.spec, tracking)
