"""IOHprofiler's format: a JSON file per algorithm and problem, and a data file per dimension."""

import json
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from samfo.core.problem import Array

_FORMAT_VERSION = "0.3.18"  # of IOHexperimenter, whose logger writes this layout


class IohRun(NamedTuple):
    instance: int
    evaluations: Array
    values: Array  # the best so far; NaN before there is one
    x: Array | None


def ioh_files(
    algorithm: str,
    function: tuple[int, str, str],
    maximize: bool,
    runs_by_dim: dict[int, Sequence[IohRun]],
) -> dict[str, bytes]:
    """`function` is its number, its name, and that name as it may stand in a path."""
    number, name, stem = function
    files, scenarios = {}, []
    for dim, runs in runs_by_dim.items():
        path = f"data_f{number}_{stem}/IOHprofiler_f{number}_DIM{dim}.dat"
        files[path] = "".join(map(_lines, runs)).encode()
        scenarios.append({"dimension": dim, "path": path, "runs": list(map(_summary, runs))})
    described = {
        "version": _FORMAT_VERSION,
        "suite": "samfo",
        "function_id": number,
        "function_name": name,
        "maximization": maximize,
        "algorithm": {"name": algorithm, "info": "exported by samfo"},
        "attributes": ["evaluations", "raw_y"],
        "scenarios": scenarios,
    }
    return files | {f"IOHprofiler_f{number}_{stem}.json": json.dumps(described).encode()}


def _lines(run: IohRun) -> str:
    """Readers find the start of a run by its line for evaluation 1, which our curves lack."""
    has_value = ~np.isnan(run.values)
    evaluations, values = run.evaluations[has_value], run.values[has_value]
    is_kept = np.append(True, values[1:] != values[:-1])
    is_kept[-1] = True
    rows = dict(zip(evaluations[is_kept].tolist(), values[is_kept].tolist(), strict=True))
    lines = (f"{int(spent)} {value!r}\n" for spent, value in ({1: values.item(0)} | rows).items())
    return "evaluations raw_y\n" + "".join(lines)


def _summary(run: IohRun) -> dict[str, Any]:
    found_at = run.evaluations[np.argmax(run.values == run.values[-1])]
    point = [] if run.x is None else run.x.tolist()
    best = {"evals": int(found_at), "y": run.values.item(-1), "x": point}
    return {"instance": run.instance, "evals": int(run.evaluations[-1]), "best": best}
