"""Computing the runs that an experiment lacks, and following them while they last."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any, NamedTuple

from samfo.evaluation import journal
from samfo.evaluation.session import Status
from samfo.executors import Executor, make_executor
from samfo.executors.worker import Job, work
from samfo.specs.run_spec import Failure, RunSpec
from samfo.specs.schemas import RepeatedConfig
from samfo.support.progress import Display, status_text
from samfo.tracking.runs import Group, RunLog

_FAILURES_LISTED = 10


class Round(NamedTuple):
    """Runs that can be made together. Which come next may depend on their results."""

    specs: Sequence[RunSpec]
    news: str = ""
    work_beyond: float = 0.0  # the seconds that later rounds are expected to take on one core


def compute_missing(
    config: RepeatedConfig, rounds: Iterable[Round], log: RunLog, conclude: Callable[[Group], None]
) -> bool:
    """Whether any run failed. `conclude` gets each group that is done, while the workers go on."""
    failures: list[tuple[str, Failure]] = []
    made = reused = 0
    with (
        make_executor(config) as executor,
        Display(config.experiment) as display,
        ExitStack() as stack,
    ):
        stack.callback(log.stop_following)
        for specs, news, work_beyond in rounds:
            wanted = [spec for spec in specs if config.force or not log.is_finished(spec)]
            made, reused = made + len(wanted), reused + len(specs) - len(wanted)
            display.add_steps(len(wanted), news, work_beyond / executor.size() if wanted else 0)
            to_come = Counter(spec.group for spec in wanted)
            for spec, group, failure in _computed(wanted, config, log, executor, display):
                failures += [(spec.name, failure)] if failure else []
                to_come[spec.group] -= 1
                if not to_come[spec.group] and group.finished:
                    conclude(group)
    if made:
        log.refresh()
    _announce(config.experiment, made - len(failures), reused, failures)
    return bool(failures)


def _computed(
    specs: Sequence[RunSpec],
    config: RepeatedConfig,
    log: RunLog,
    executor: Executor,
    display: Display,
) -> Iterator[tuple[RunSpec, Group, Failure | None]]:
    """Each run once it is stored."""
    appenders: dict[Path, journal.Appender] = {}

    def listen(job: Job, note: Any) -> None:
        if isinstance(note, Status):
            display.show(job.spec.identity, f"{job.spec.name}: {status_text(*note)}")
            log.follow(job.spec, note.evaluations, note.best)
        else:
            appenders.setdefault(job.journal, journal.Appender(job.journal))(note)

    for job, computed in executor.map(work, _jobs(specs, config, log, executor), listen):
        group = log.add(job.spec, computed)
        appenders.pop(job.journal, None)
        failure = computed if isinstance(computed, Failure) else None
        if job.spec.problem.source and not failure:  # the store now holds it
            job.journal.unlink(missing_ok=True)
        display.drop(job.spec.identity)
        display.advance()
        yield job.spec, group, failure


def _jobs(
    specs: Sequence[RunSpec], config: RepeatedConfig, log: RunLog, executor: Executor
) -> Iterator[Job]:
    """Workers that no run needs are shared out among the runs, for their points."""
    each, spare = divmod(executor.size(), len(specs)) if specs else (0, 0)
    for place, spec in enumerate(specs):
        path = log.journal_path(spec, config.force)
        recorded = _recorded(path) if spec.problem.source else b""
        workers = max(1, each + (place < spare))
        is_on_dask = config.executor.name == "dask"
        yield Job(
            spec, workers, config.workers is None and not is_on_dask, is_on_dask, path, recorded
        )


def _recorded(path: Path) -> bytes:
    content = journal.read(path)
    if content and not content.startswith(journal.OPENING):  # its start is lost
        path.unlink(missing_ok=True)
        return b""
    return content


def _announce(
    experiment: str, computed: int, reused: int, failures: Sequence[tuple[str, Failure]]
) -> None:
    line = f"{experiment}: {computed} computed"
    if reused:
        line += f", {reused} reused from the store (force=true reruns them)"
    print(line + (f", {len(failures)} failed" if failures else ""), flush=True)
    if failures:
        print(failures[0][1].traceback, end="", file=sys.stderr)
        for name, failure in failures[:_FAILURES_LISTED]:
            print(f"samfo: error: {name} failed: {failure.message}", file=sys.stderr)
        print("The same command again runs only the failed runs.", file=sys.stderr)
