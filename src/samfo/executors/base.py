"""What every executor offers, and what every worker does around a task."""

import traceback
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import Self, TypeVar

from threadpoolctl import threadpool_limits

from samfo.errors import SamfoError
from samfo.specs.run import Failure

Task = TypeVar("Task")
Value = TypeVar("Value")


class Executor(ABC):
    @abstractmethod
    def map(
        self, function: Callable[[Task], Value], tasks: Iterable[Task]
    ) -> Iterator[tuple[Task, Value | Failure]]:
        """Each task with its outcome, as they finish. Few are under way, so memory stays flat."""

    @abstractmethod
    def close(self) -> None:
        """End the workers, busy or not."""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def attempt(function: Callable[[Task], Value], task: Task) -> Value | Failure:
    _use_one_thread()
    try:
        return function(task)
    except SamfoError as error:
        return Failure(str(error))
    except (Exception, SystemExit) as error:
        return Failure(f"{type(error).__name__}: {error}", traceback.format_exc())


@cache
def _use_one_thread() -> None:
    """BLAS threads would fight the other workers, and their number can change a result's bits."""
    threadpool_limits(1)
