"""An MLflow store, local or remote, behind the few operations that we need."""

import sys
import time
import uuid
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from filelock import FileLock
from mlflow import MlflowClient
from mlflow.entities import Metric, Param, ViewType
from mlflow.exceptions import MlflowException

from samfo.errors import InputError, StoreError, unknown
from samfo.interrupts import uninterrupted
from samfo.tracking import database
from samfo.tracking.artifacts import Artifacts
from samfo.tracking.guard import guarded
from samfo.tracking.location import Location
from samfo.tracking.provenance import WRITER, is_abandoned, provenance
from samfo.tracking.tags import FORMAT_TAG, NOTE, PLANNED, STUDY

FORMAT = 1
FINISHED, FAILED, RUNNING = "FINISHED", "FAILED", "RUNNING"
_PAGE = 1000
_MAX_TEXT = 5000  # within MLflow's limits on params and tags

Point = tuple[str, float, int]  # a metric's name, value and step


@dataclass(frozen=True, slots=True)
class Record:
    run_id: str
    status: str
    started: int
    artifact_uri: str
    params: dict[str, str]
    metrics: dict[str, float]
    tags: dict[str, str]


class Store:
    def __init__(self, location: Location, create: bool = True) -> None:
        self.location = location
        self.artifacts = Artifacts(location)
        if location.database and not create and not location.database.exists():
            raise InputError(
                f"there is no store at {location}, so no experiments exist. Make runs with "
                "`samfo run`, or change to the folder that holds mlruns/"
            )
        self._lock = FileLock(location.folder / ".lock")
        with guarded(self.location):
            if location.database:
                self._prepare(location.database)
            self._client = MlflowClient(location.uri)
            for experiment in self._experiments():
                self._check_format(experiment.tags)
            if location.database:
                database.follow_move(location.database)

    def _prepare(self, path: Path) -> None:
        if not database.is_current(path):
            path.parent.mkdir(parents=True, exist_ok=True)
            with self._lock:
                if not database.is_current(path):
                    database.make_current(path)

    @contextmanager
    def exclusive(self) -> Iterator[None]:
        """Keep other commands in this folder out between a look and the write that follows it."""
        with guarded(self.location):
            if self.location.database:
                with self._lock:
                    yield
            else:
                yield

    def experiment_names(self) -> list[str]:
        """The experiments that samfo has written to."""
        with guarded(self.location):
            return sorted(found.name for found in self._experiments() if FORMAT_TAG in found.tags)

    def experiment_ids(self) -> list[str]:
        with guarded(self.location):
            return [
                found.experiment_id for found in self._experiments() if FORMAT_TAG in found.tags
            ]

    def find_experiment(self, name: str) -> Any:
        with guarded(self.location):
            found = self._client.get_experiment_by_name(name)
        if found is None or found.lifecycle_stage != "active":
            raise unknown("experiment", name, self.experiment_names())
        return found

    def ensure_experiment(self, name: str) -> str:
        with self.exclusive(), uninterrupted():
            found = self._client.get_experiment_by_name(name)
            if found is not None and found.lifecycle_stage != "active":
                self._free_name(found)
                found = None
            if found is None:
                found = self._create_experiment(name)
            if FORMAT_TAG not in found.tags:
                self._client.set_experiment_tag(found.experiment_id, FORMAT_TAG, str(FORMAT))
            return str(found.experiment_id)

    def describe_study(self, experiment: str, origin: str, description: str, planned: int) -> None:
        """Note what a study set out to do, so that a report can tell if it stopped short."""
        experiment_id = self.ensure_experiment(experiment)
        tags = {STUDY: origin, PLANNED: str(planned), NOTE: description[:_MAX_TEXT]}
        self.tag_experiment(experiment_id, {key: value for key, value in tags.items() if value})

    def tag_experiment(self, experiment_id: str, tags: Mapping[str, str]) -> None:
        with self.exclusive():
            for key, value in tags.items():
                self._client.set_experiment_tag(experiment_id, key, value)

    def records(
        self, experiments: str | list[str], tags: Mapping[str, str] | None = None
    ) -> list[Record]:
        """Our live runs that have these tags, oldest first. Tag values must be digests or ids."""
        query = " and ".join(f"tags.`{key}` = '{value}'" for key, value in (tags or {}).items())
        ids = [experiments] if isinstance(experiments, str) else experiments
        found: dict[str, Record] = {}
        token = None
        with guarded(self.location):
            while True:
                page = self._client.search_runs(
                    ids, query, ViewType.ACTIVE_ONLY, _PAGE, ["start_time ASC"], token
                )
                for run in page:
                    if FORMAT_TAG in run.data.tags:
                        self._check_format(run.data.tags)
                        found[run.info.run_id] = _record(run)
                if not (token := page.token):
                    return list(found.values())

    def write(
        self,
        experiment_id: str,
        name: str,
        tags: Mapping[str, str],
        params: Mapping[str, str],
        metrics: Iterable[Point] = (),
        artifacts: Mapping[str, bytes] | None = None,
        status: str = FINISHED,
    ) -> Record:
        """One whole run. Its status is set last, so a run cut short is never taken for done."""
        with guarded(self.location), uninterrupted():
            record = self._create(experiment_id, name, tags)
            self._fill(record, params, metrics, artifacts or {}, status)
        return record

    def begin(
        self, experiment_id: str, name: str, tags: Mapping[str, str], params: Mapping[str, str]
    ) -> Record:
        """A run that shows as running until `complete` or `discard`."""
        with guarded(self.location), uninterrupted():
            record = self._create(experiment_id, name, tags)
            self._client.log_batch(record.run_id, params=_params(params))
        return record

    def complete(
        self,
        record: Record,
        tags: Mapping[str, str],
        metrics: Iterable[Point],
        artifacts: Mapping[str, bytes],
        status: str,
    ) -> bool:
        """False if somebody has deleted the run meanwhile."""
        self.update(record.run_id, {k: v for k, v in tags.items() if record.tags.get(k) != v})
        with self._changing(record.run_id), uninterrupted():
            self._fill(record, {}, metrics, artifacts, status)
            return True
        return False

    def _create(self, experiment_id: str, name: str, tags: Mapping[str, str]) -> Record:
        all_tags = {FORMAT_TAG: str(FORMAT), **provenance(), **tags}
        texts = {key: value[:_MAX_TEXT] for key, value in all_tags.items()}
        return _record(self._client.create_run(experiment_id, tags=texts, run_name=name[:250]))

    def _fill(
        self,
        record: Record,
        params: Mapping[str, str],
        metrics: Iterable[Point],
        artifacts: Mapping[str, bytes],
        status: str,
    ) -> None:
        self._client.log_batch(record.run_id, _metrics(metrics), _params(params))
        self.artifacts.put(record.artifact_uri, artifacts)
        self._client.set_terminated(record.run_id, status)

    def update(self, run_id: str, tags: Mapping[str, str], metrics: Iterable[Point] = ()) -> None:
        with self._changing(run_id):
            if points := _metrics(metrics):
                self._client.log_batch(run_id, points)
            for key, value in tags.items():
                self._client.set_tag(run_id, key, value[:_MAX_TEXT])

    def discard(self, record: Record) -> None:
        """Move a run to MLflow's deleted runs, from where the UI can restore it."""
        with self._changing(record.run_id), uninterrupted():
            if record.status == RUNNING:
                self._client.set_terminated(record.run_id, "KILLED")
            self._client.delete_run(record.run_id)

    @contextmanager
    def _changing(self, run_id: str) -> Iterator[None]:
        """Another command, or somebody in the UI, may have deleted the run since we looked."""
        with self.exclusive():
            try:
                yield
            except MlflowException:
                if self._client.get_run(run_id).info.lifecycle_stage == "active":
                    raise

    def settled(self, records: Iterable[Record]) -> list[Record]:
        """Those of `records` that are whole. Any that a dead process left half is discarded."""
        whole = []
        for record in records:
            if record.status in (FINISHED, FAILED):
                whole.append(record)
            elif record.status != RUNNING or is_abandoned(record.tags[WRITER], record.started):
                with guarded(self.location):  # it may have ended well since we looked
                    record = _record(self._client.get_run(record.run_id))
                if record.status in (FINISHED, FAILED):
                    whole.append(record)
                else:
                    self.discard(record)
        return whole

    def _experiments(self) -> Iterator[Any]:
        token = None
        while True:
            page = self._client.search_experiments(page_token=token)
            yield from page
            if not (token := page.token):
                return

    def _create_experiment(self, name: str) -> Any:
        artifacts = None
        if self.location.database:
            folder = self.location.folder / database.ARTIFACTS / uuid.uuid4().hex[:12]
            folder.mkdir(parents=True)
            artifacts = folder.as_uri()
        # Without a kind the UI takes it for an experiment on language models.
        tags = {FORMAT_TAG: str(FORMAT), "mlflow.experimentKind": "custom_model_development"}
        try:
            self._client.create_experiment(name, artifacts, tags)
        except MlflowException as error:
            if error.error_code != "RESOURCE_ALREADY_EXISTS":  # made by another client just now
                raise
        return self._client.get_experiment_by_name(name)

    def _free_name(self, deleted: Any) -> None:
        """A deleted experiment keeps its name, and only a live one can be renamed."""
        identifier = deleted.experiment_id
        self._client.restore_experiment(identifier)
        self._client.rename_experiment(identifier, f"{deleted.name} (deleted, {identifier})")
        self._client.delete_experiment(identifier)

    def _check_format(self, tags: Mapping[str, str]) -> None:
        found = tags.get(FORMAT_TAG, "0")
        if not found.isdecimal() or int(found) > FORMAT:
            raise StoreError(
                f"the store at {self.location} is in format {found}, newer than the format "
                f"{FORMAT} of this samfo; upgrade samfo to open it"
            )


def _record(run: Any) -> Record:
    info, data = run.info, run.data
    # MLflow stores an infinity as the largest float.
    metrics = {k: v * 2 if abs(v) >= sys.float_info.max else v for k, v in data.metrics.items()}
    params, tags = (
        {sys.intern(key): sys.intern(value) for key, value in texts.items()}  # mostly repeats
        for texts in (data.params, data.tags)
    )
    return Record(
        info.run_id, info.status, info.start_time, info.artifact_uri, params, metrics, tags
    )


def now_ms() -> int:
    return int(time.time() * 1000)


def _metrics(points: Iterable[Point]) -> list[Metric]:
    now = now_ms()
    return [Metric(name, float(value), now, int(step)) for name, value, step in points]


def _params(params: Mapping[str, str]) -> list[Param]:
    return [Param(key, value[:_MAX_TEXT]) for key, value in params.items()]
