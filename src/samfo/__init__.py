"""An experiment-tracked workbench for metaheuristics, built around SA-MFO."""

import importlib
from typing import TYPE_CHECKING, Any

from samfo.api import Optimizer, minimize
from samfo.core.algorithm import Algorithm, Run, Search
from samfo.core.problem import Problem
from samfo.core.result import Result
from samfo.problems import get_problem

if TYPE_CHECKING:
    from samfo.tracking.frames import load_curves, load_runs
    from samfo.tracking.tuning import load_tuning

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
    "load_tuning",
    "minimize",
]
_LOADERS = {"load_curves": "frames", "load_runs": "frames", "load_tuning": "tuning"}


def __getattr__(name: str) -> Any:
    # MLflow and pandas take seconds to import, so only their users pay.
    if name in _LOADERS:
        return getattr(importlib.import_module(f"samfo.tracking.{_LOADERS[name]}"), name)
    raise AttributeError(f"module 'samfo' has no attribute {name!r}")
