"""Tracked runs as data frames."""

import json
import math
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from samfo.core.result import CURVE_COLUMNS
from samfo.errors import InputError
from samfo.tracking import runs as layout
from samfo.tracking.location import Location
from samfo.tracking.store import FINISHED, KIND, Record, Store

_METRICS = ("best", "error", "evaluations", "iterations", "violation", "seconds")
_CURVE_KEYS = ["algorithm", "problem", "seed", "algorithm_label", "problem_label", "run_id"]


def load_runs(experiment: str = "samfo") -> pd.DataFrame:
    """A row per run: its outcome and its settings under their dotted names.

    Group by `algorithm_label` and `problem_label`: unlike the plain names, they tell apart runs
    whose settings, budget or code differ. docs/tracking.md lists the columns.
    """
    return experiment_runs(Store(Location.current(), create=False), experiment)


def load_curves(experiment: str = "samfo", runs: pd.DataFrame | None = None) -> pd.DataFrame:
    """A row per iteration of each finished run, or of `runs`, some rows of `load_runs`."""
    store = Store(Location.current(), create=False)
    return curves_frame(store, experiment_runs(store, experiment) if runs is None else runs)


def experiment_runs(store: Store, experiment: str) -> pd.DataFrame:
    records = store.records(store.find_experiment(experiment).experiment_id)
    current = layout.current_runs(record for record in records if record.tags[KIND] == "run")
    if not current:
        raise InputError(
            f"experiment {experiment!r} holds no optimizer runs. "
            f"The store has: {', '.join(store.experiment_names()) or 'none'}"
        )
    return runs_frame(sorted(current.values(), key=lambda record: record.started))


def runs_frame(records: Iterable[Record]) -> pd.DataFrame:
    runs = pd.DataFrame(map(_row, records))
    for column, section in (
        ("problem_label", "problem."),
        ("algorithm_label", "algorithm."),
        ("algorithm_label", "budget."),
    ):
        runs[column] = _qualified(runs, column, section)
    return runs


def curves_frame(store: Store, runs: pd.DataFrame) -> pd.DataFrame:
    runs = runs[runs["status"] == FINISHED]
    if runs.empty:
        return pd.DataFrame(columns=[*_CURVE_KEYS, *CURVE_COLUMNS])
    tables = [
        pq.ParquetFile(pa.BufferReader(store.read_artifact(uri, layout.CURVE))).read(
            use_threads=False
        )
        for uri in runs["artifact_uri"]
    ]
    owners = np.repeat(np.arange(len(runs)), [table.num_rows for table in tables])
    keys = runs[_CURVE_KEYS].take(owners).reset_index(drop=True)
    return pd.concat([keys, pa.concat_tables(tables).to_pandas()], axis=1)


def _row(record: Record) -> dict[str, Any]:
    params, tags = record.params, record.tags
    metrics = {name: record.metrics.get(name, math.nan) for name in _METRICS}
    point = tags.get(layout.BEST_POINT)
    return {
        "algorithm": params["algorithm"],
        "problem": params["problem"],
        "seed": int(params["seed"]),
        **metrics,
        "success": not math.isnan(metrics["best"]),
        "status": record.status,
        "message": tags.get(layout.MESSAGE, ""),
        "x": np.array(json.loads(point)) if point else None,
        "algorithm_label": tags[layout.ALGORITHM_LABEL],
        "problem_label": tags[layout.PROBLEM_LABEL],
        **{
            key: value if key.endswith(".code") else _setting(value)
            for key, value in params.items()
            if "." in key
        },
        "started": record.started,
        "group": tags[layout.GROUP],
        "run_id": record.run_id,
        "artifact_uri": record.artifact_uri,
    }


@lru_cache(maxsize=4096)
def _setting(text: str) -> Any:
    """Numbers and truth values as such; anything else stays text, so that it can be grouped."""
    try:
        value = json.loads(text)
    except ValueError:
        return text
    return math.nan if value is None else value if isinstance(value, int | float) else text


def _qualified(runs: pd.DataFrame, column: str, section: str) -> pd.Series:
    """The labels, extended by any setting of `section` that differs among runs that share them."""
    groups = runs.drop_duplicates("group").set_index("group")
    settings = [name for name in groups if name.startswith(section)]
    labels = groups[column].copy()
    for _, alike in groups.groupby(column):
        # Budgets that differ only from problem to problem pool nothing.
        if len(alike) == 1 or (section == "budget." and alike["problem_label"].is_unique):
            continue
        differing = [name for name in settings if alike[name].nunique(dropna=False) > 1]
        for group, values in alike[differing].iterrows():
            parts = [_describe(name, value) for name, value in values.dropna().items()]
            labels[group] += f"[{', '.join(parts)}]" if parts else ""
    return runs["group"].map(labels)


def _describe(name: str, value: Any) -> str:
    key = name.rpartition(".")[2]
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return f"{key}={value[:8] if key == 'code' else value}"
