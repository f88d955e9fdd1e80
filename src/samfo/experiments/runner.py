"""Run specs in, tracked runs out: the one path of a lone run, a multirun and a study."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

from samfo.analysis.convergence import convergence_figure
from samfo.analysis.style import render
from samfo.experiments.executors import Executor, Failure
from samfo.experiments.progress import with_progress
from samfo.experiments.specs import RunSpec, compute
from samfo.tracking.frames import curves_frame, runs_frame
from samfo.tracking.runs import RunLog
from samfo.tracking.store import Record, Store


@dataclass
class Outcome:
    reused: int
    failures: list[tuple[RunSpec, Failure]] = field(default_factory=list)
    records: list[Record] = field(default_factory=list)  # one per spec


def execute(
    specs: Sequence[RunSpec], executor: Executor, store: Store, experiment: str, force: bool = False
) -> Outcome:
    """Compute and track those of `specs` that the experiment does not hold yet."""
    log = RunLog(store, experiment, specs)
    wanted = [spec for spec in specs if force or not log.is_finished(spec)]
    outcome = Outcome(reused=len(specs) - len(wanted))
    for spec, computed in with_progress(executor.map(compute, wanted), len(wanted), experiment):
        log.add(spec, computed)
        if isinstance(computed, Failure):
            outcome.failures.append((spec, computed))
    if wanted:
        log.refresh()
    outcome.records = conclude(log, store)
    return outcome


def conclude(log: RunLog, store: Store) -> list[Record]:
    """Bring the groups' figures up to date, and return the runs."""
    outdated = log.groups_to_summarise()
    for group in with_progress(outdated, len(outdated), "figures"):
        figure = convergence_figure(runs_frame(group.finished), partial(curves_frame, store))
        log.summarise(group, render(figure))
    return log.records()
