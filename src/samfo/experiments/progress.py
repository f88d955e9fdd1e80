"""Progress and time left, on standard error."""

import time
from collections.abc import Iterable, Iterator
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

Item = TypeVar("Item")
_SECONDS_BETWEEN_LINES = 15


def with_progress(items: Iterable[Item], total: int, title: str) -> Iterator[Item]:
    """A bar on a terminal; in a log, a line now and then."""
    console = Console(stderr=True)
    if console.is_terminal:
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
        return
    start = last_line = time.monotonic()
    for done, item in enumerate(items, 1):
        yield item
        if (now := time.monotonic()) - last_line > _SECONDS_BETWEEN_LINES:
            left = timedelta(seconds=round((now - start) * (total - done) / done))
            console.out(f"{title}: {done}/{total}, about {left} left", highlight=False)
            last_line = now
