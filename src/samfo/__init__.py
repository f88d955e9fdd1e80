"""An experiment-tracked workbench for metaheuristics, built around SA-MFO."""

from typing import TYPE_CHECKING, Any

from samfo.api import Optimizer, minimize
from samfo.core.algorithm import Algorithm, Run, Search
from samfo.core.problem import Problem
from samfo.core.result import Result
from samfo.problems import get_problem

if TYPE_CHECKING:
    from samfo.tracking.frames import load_curves, load_runs

__version__ = "0.1.0"
__all__ = [
    "Algorithm",
    "Optimizer",
    "Problem",
    "Result",
    "Run",
    "Search",
    "get_problem",
    "load_curves",
    "load_runs",
    "minimize",
]


def __getattr__(name: str) -> Any:
    # MLflow and pandas take seconds to import, so only their users pay.
    if name in ("load_curves", "load_runs"):
        from samfo.tracking import frames

        return getattr(frames, name)
    raise AttributeError(f"module 'samfo' has no attribute {name!r}")
