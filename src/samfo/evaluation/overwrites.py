"""Noticing a simulator that uses the same file in every call, and so cannot run beside itself."""

import logging
import os
import time
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

_MOST_FILES, _DEPTH, _START_BYTES = 5000, 2, 4096
_COARSEST_CLOCK = 2.0  # of a file system, in seconds
_NOT_THE_SIMULATORS = ("mlruns", "outputs", "multirun", "report", "__pycache__")


class _State(NamedTuple):
    changed: int
    size: int
    start: bytes

    def overwrites(self, before: "_State") -> bool:
        """A log that only grows does no harm."""
        has_grown = self.size > before.size and self.start.startswith(before.start)
        return self != before and not has_grown


class Overwrites:
    """Compares the files in the current folder after one call with those after the next."""

    def __init__(self) -> None:
        self.is_safe: bool | None = None  # None until it has seen two calls
        self._since = time.time() - _COARSEST_CLOCK
        self._before: dict[Path, _State] | None = None

    def after_a_call(self) -> None:
        if self.is_safe is not None:
            return
        before, self._before = self._before, dict(self._recent_files())
        if before is None:
            return
        reused = [p for p, now in self._before.items() if p in before and now.overwrites(before[p])]
        self.is_safe = not reused
        if reused:
            logging.getLogger("samfo").warning(
                f"samfo: note: {reused[0]} is written anew in every call, so the points are "
                "evaluated one at a time. Give each call a folder of its own, or if it is safe "
                "as it is, set `workers`."
            )

    def _recent_files(self) -> Iterator[tuple[Path, _State]]:
        for path in islice(_files(Path(), _DEPTH), _MOST_FILES):
            with suppress(OSError):
                if (status := path.stat()).st_mtime >= self._since:
                    with path.open("rb") as file:
                        state = _State(status.st_mtime_ns, status.st_size, file.read(_START_BYTES))
                    yield path, state


def _files(folder: Path, depth: int) -> Iterator[Path]:
    """The files that a call may overwrite.

    Those that have this process's id in their name are its own.
    """
    entries = []
    with suppress(OSError):
        entries = list(islice(folder.iterdir(), _MOST_FILES))
    entries = [
        path
        for path in entries
        if not (path.name.startswith(".") or path.name in _NOT_THE_SIMULATORS)
        and str(os.getpid()) not in path.name
    ]
    yield from filter(os.path.isfile, entries)
    for path in filter(os.path.isdir, entries if depth else ()):
        yield from _files(path, depth - 1)
