"""How optimizer runs are laid out in the store: format 1, described in docs/tracking.md."""

import json
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from samfo.core.problem import Array
from samfo.files import as_yaml
from samfo.specs.component import as_text
from samfo.specs.digest import digest
from samfo.specs.run import Failure, Finished, RunSpec
from samfo.tracking.store import FAILED, FINISHED, Point, Record, Store
from samfo.tracking.tags import (
    BEST,
    BEST_POINT,
    CONFIG,
    CURVE,
    GROUP,
    ID,
    IDENTITY,
    KIND,
    LABEL,
    MESSAGE,
    PARENT,
)
from samfo.tracking.upgrade import upgraded
from samfo.tracking.versions import note_use

_SUMMARISED = "samfo.summarised"  # a digest of the runs that the figure shows
_HISTORY_POINTS = 40
_MAX_TAGGED_DIM = 100
_MAX_GROUP_QUERIES = 20  # beyond this, one pass over the experiment is quicker


@dataclass
class Group:
    """The runs of an experiment that differ in their seed alone."""

    spec: RunSpec
    planned: int
    runs: dict[str, Record] = field(default_factory=dict)  # by identity
    parent: Record | None = None

    @property
    def finished(self) -> list[Record]:
        return [record for record in self.runs.values() if record.status == FINISHED]

    @property
    def contents(self) -> str:
        return digest(sorted(record.run_id for record in self.finished))


class RunLog:
    """An experiment's runs for some specs, kept at one live run per identity."""

    def __init__(self, store: Store, experiment: str, specs: Sequence[RunSpec]) -> None:
        self._store, self._specs = store, specs
        self._experiment_id = store.ensure_experiment(experiment)
        sizes = Counter(spec.group for spec in specs)
        examples = {spec.group: spec for spec in specs}
        self._groups = {key: Group(spec, sizes[key]) for key, spec in examples.items()}
        parts = [part for spec in examples.values() for part in (spec.algorithm, spec.problem)]
        note_use(store, self._experiment_id, parts)
        self.refresh()

    def refresh(self) -> None:
        """Read the store, and discard what is half written or superseded."""
        found = defaultdict(list)
        for record in upgraded(self._store, self._store.settled(self._search())):
            found[record.tags.get(GROUP)].append(record)
        for key, group in self._groups.items():
            parents = [record for record in found[key] if record.tags[KIND] == "group"]
            runs = [record for record in found[key] if record.tags[KIND] == "run"]
            group.parent, group.runs = next(iter(parents), None), current_runs(runs)
            superseded = [run for run in runs if group.runs[run.tags[IDENTITY]] is not run]
            for record in parents[1:] + superseded:
                self._store.discard(record)

    def is_finished(self, spec: RunSpec) -> bool:
        record = self._groups[spec.group].runs.get(spec.identity)
        return record is not None and record.status == FINISHED

    def records(self) -> list[Record]:
        found = (self._groups[spec.group].runs.get(spec.identity) for spec in self._specs)
        return [record for record in found if record is not None]

    def add(self, spec: RunSpec, computed: Finished | Failure) -> None:
        group = self._groups[spec.group]
        tags = {KIND: "run", IDENTITY: spec.identity, **_group_tags(spec)}
        if group.planned > 1 or group.parent:
            tags[PARENT] = self._parent(group).run_id
        artifacts = {CONFIG: as_yaml(spec.as_config())}
        metrics: Iterable[Point] = ()
        if isinstance(computed, Failure):
            status, tags[MESSAGE] = FAILED, computed.message
            report = computed.traceback or computed.message
            artifacts["error.txt"] = report.encode(errors="backslashreplace")
        else:
            status, tags[MESSAGE] = FINISHED, computed.result.message
            if spec.problem.dim <= _MAX_TAGGED_DIM:  # so that tables need fetch no artifact
                tags[BEST_POINT] = json.dumps(computed.result.x.tolist())
            metrics = _metrics(computed)
            artifacts |= _result_artifacts(computed)
        params = _params(spec)
        self._store.write(self._experiment_id, spec.name, tags, params, metrics, artifacts, status)

    def groups_to_summarise(self) -> list[Group]:
        outdated = []
        for group in self._groups.values():
            if finished := group.finished:
                holder = group.parent or finished[0]
                if holder.tags.get(_SUMMARISED) != group.contents:
                    outdated.append(group)
        return outdated

    def summarise(self, group: Group, figure: bytes) -> None:
        """Put the figure on the lone run, or on the parent of several with their medians."""
        finished, metrics = group.finished, []
        holder = self._parent(group) if len(group.runs) > 1 or group.parent else finished[0]
        if holder is group.parent:
            for record in group.runs.values():
                if record.tags.get(PARENT) != holder.run_id:
                    self._store.update(record.run_id, {PARENT: holder.run_id})
            worst = group.spec.problem.sign * math.inf
            for name in sorted({"best", "error", "evaluations"} & finished[0].metrics.keys()):
                values = np.array([record.metrics[name] for record in finished])
                median = np.median(np.where(np.isnan(values), worst, values))
                metrics.append((f"median_{name}", float(median), len(finished)))
        self._store.artifacts.put(holder.artifact_uri, {"convergence.png": figure})
        self._store.update(holder.run_id, {_SUMMARISED: group.contents}, metrics)

    def _search(self) -> Iterator[Record]:
        if len(self._groups) > _MAX_GROUP_QUERIES:
            yield from self._store.records(self._experiment_id)
        else:
            for key, group in self._groups.items():
                for name in (key, *group.spec.former_groups):
                    yield from self._store.records(self._experiment_id, {GROUP: name})

    def _parent(self, group: Group) -> Record:
        if group.parent is None:
            spec, store = group.spec, self._store
            with store.exclusive():
                found = store.records(self._experiment_id, {KIND: "group", GROUP: spec.group})
                group.parent = next(iter(store.settled(found)), None) or store.write(
                    self._experiment_id, spec.group_name, {KIND: "group", **_group_tags(spec)}, {}
                )
        return group.parent


def current_runs(records: Iterable[Record]) -> dict[str, Record]:
    """Per identity, the latest finished run, or else the latest failed one."""
    whole = [record for record in records if record.status in (FINISHED, FAILED)]
    whole.sort(key=lambda record: (record.status == FINISHED, record.started, record.run_id))
    return {record.tags[IDENTITY]: record for record in whole}


def dotted(section: str, settings: Mapping[str, Any]) -> dict[str, str]:
    """Settings as MLflow params."""
    params: dict[str, str] = {}
    for key, value in settings.items():
        if isinstance(value, dict) and all(str(name).isidentifier() for name in value):
            params |= dotted(f"{section}.{key}", value)
        else:
            params[f"{section}.{key}"] = as_text(value)
    return params


def _group_tags(spec: RunSpec) -> dict[str, str]:
    tags = {GROUP: spec.group}
    for part in (spec.algorithm, spec.problem):
        tags |= {LABEL[part.role]: part.label, ID[part.role]: part.id}
    return tags


def _params(spec: RunSpec) -> dict[str, str]:
    algorithm, problem = spec.algorithm, spec.problem
    return {
        "algorithm": algorithm.name,
        "problem": problem.name,
        "seed": str(spec.seed),
        **dotted("algorithm", {**algorithm.settings, "code": algorithm.code}),
        **dotted("problem", problem.facts),
        **dotted("budget", spec.budget.model_dump()),
    }


def _metrics(finished: Finished) -> list[Point]:
    result = finished.result
    best, evaluations = result.curve["best"], result.curve["evaluations"]
    # Evenly spaced for the tail and geometrically for the steep start.
    half = _HISTORY_POINTS // 2
    spaced = np.concatenate((np.linspace(1, len(best), half), np.geomspace(1, len(best), half)))
    rows = np.unique(spaced.round().astype(int) - 1)[:-1]
    rows = rows[np.isfinite(best[rows])]
    points: list[Point] = [("best", best.item(row), int(evaluations.item(row))) for row in rows]
    final = {
        "best": result.fun if result.success else math.nan,  # so that no sorting puts it first
        "error": finished.error,
        "evaluations": result.nfev,
        "iterations": result.nit,
        "violation": result.curve["violation"][-1],
        "seconds": finished.seconds,
    }
    return points + [(name, v, result.nfev) for name, v in final.items() if v is not None]


def curve_file(curve: Mapping[str, Array]) -> bytes:
    file = pa.BufferOutputStream()
    plain = {"use_dictionary": False, "write_statistics": False, "store_schema": False}
    pq.write_table(pa.table(curve), file, **plain)
    return file.getvalue().to_pybytes()


def _result_artifacts(finished: Finished) -> dict[str, bytes]:
    result = finished.result
    numbers = {"fun": result.fun, "maxcv": result.maxcv}
    best = {
        "x": result.x.tolist(),
        # JSON has no NaN or infinity.
        **{name: value if math.isfinite(value) else str(value) for name, value in numbers.items()},
        "success": result.success,
        "message": result.message,
    }
    return {CURVE: curve_file(result.curve), BEST: json.dumps(best).encode()}
