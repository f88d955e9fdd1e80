"""Progress and time left, in a terminal, a notebook or a log; and what a batch of runs did."""

import html
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from datetime import timedelta
from typing import TypeVar

from rich.console import Console
from rich.progress import (
    BarColumn,
    MofNCompleteColumn,
    Progress,
    TextColumn,
    TimeElapsedColumn,
    TimeRemainingColumn,
)

from samfo.specs.run import Failure

Item = TypeVar("Item")
_SECONDS_BETWEEN_LINES = 15
_SECONDS_BETWEEN_REDRAWS = 0.25
_FAILURES_LISTED = 10


def with_progress(items: Iterable[Item], total: int, title: str) -> Iterator[Item]:
    console = Console(stderr=True)
    if not total:
        return iter(items)
    if console.is_jupyter:
        return _in_notebook(items, total, title)
    if console.is_terminal:
        return _in_terminal(items, total, title, console)
    return _in_log(items, total, title)


def _in_terminal(items: Iterable[Item], total: int, title: str, console: Console) -> Iterator[Item]:
    columns = (
        TextColumn("{task.description}", markup=False),
        BarColumn(),
        MofNCompleteColumn(),
        TimeElapsedColumn(),
        TextColumn("left:"),
        TimeRemainingColumn(),
    )
    with Progress(*columns, console=console, transient=True, speed_estimate_period=600) as bar:
        task = bar.add_task(title, total=total)
        for item in items:
            yield item
            bar.advance(task)


def _in_notebook(items: Iterable[Item], total: int, title: str) -> Iterator[Item]:
    """Plain HTML, since a widget would need a further package."""
    from IPython.display import display

    def bar(done: int, text: str) -> dict[str, str]:
        element = f'<progress value="{done}" max="{total}"></progress> {html.escape(text)}'
        return {"text/html": element, "text/plain": text}

    shown = display(bar(0, f"{title}: 0/{total}"), raw=True, display_id=True)
    clock = _Clock(total, title, _SECONDS_BETWEEN_REDRAWS)
    for done, item in enumerate(items, 1):
        yield item
        if text := clock.line_if_due(done):
            shown.update(bar(done, text), raw=True)
    shown.update(bar(total, f"{title}: {total}/{total}"), raw=True)


def _in_log(items: Iterable[Item], total: int, title: str) -> Iterator[Item]:
    clock = _Clock(total, title, _SECONDS_BETWEEN_LINES)
    for done, item in enumerate(items, 1):
        yield item
        if text := clock.line_if_due(done):
            print(text, file=sys.stderr, flush=True)


class _Clock:
    def __init__(self, total: int, title: str, interval: float) -> None:
        self._total, self._title, self._interval = total, title, interval
        self._start = self._last_line = time.monotonic()

    def line_if_due(self, done: int) -> str | None:
        if (now := time.monotonic()) - self._last_line < self._interval:
            return None
        self._last_line = now
        left = timedelta(seconds=round((now - self._start) * (self._total - done) / done))
        return f"{self._title}: {done}/{self._total}, about {left} left"


def announce(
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
