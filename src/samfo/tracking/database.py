"""The SQLite file of a local store: creating it, upgrading it and following it when it moves."""

import shutil
import sqlite3
from collections.abc import Callable
from contextlib import closing
from pathlib import Path, PurePosixPath
from urllib.parse import urlsplit

import sqlalchemy
from alembic.script import ScriptDirectory
from mlflow.store.db import utils as schema

from samfo.errors import StoreError
from samfo.tracking.location import sqlite_uri

ARTIFACTS = "artifacts"


def is_current(database: Path) -> bool:
    """Whether the file exists with the tables of the installed MLflow."""
    if not database.exists() or not database.stat().st_size:
        return False
    with closing(sqlite3.connect(database, timeout=60)) as connection:
        (revision,) = connection.execute("SELECT version_num FROM alembic_version").fetchone()
    scripts = ScriptDirectory.from_config(schema._get_alembic_config(sqlite_uri(database)))
    if revision not in {script.revision for script in scripts.walk_revisions()}:
        raise StoreError(f"{database} was written by a newer MLflow; upgrade mlflow to open it")
    return revision == scripts.get_current_head()


def make_current(database: Path) -> None:
    """Create the tables, or upgrade them and keep a backup. The caller holds the store's lock."""
    backup = None
    if database.exists() and database.stat().st_size:
        backup = database.with_name(f"{database.name}.before-upgrade")
        shutil.copyfile(database, backup)

    def migrate(uri: str) -> None:
        engine = sqlalchemy.create_engine(uri)
        try:
            (schema._upgrade_db if backup else schema._initialize_tables)(engine)
        finally:
            engine.dispose()

    build_through_draft(database, migrate, start_from=backup)


def build_through_draft(
    database: Path, build: Callable[[str], None], start_from: Path | None = None
) -> None:
    """Tables are made in many steps, and a kill between two would ruin the real file."""
    draft = database.with_name(f"{database.name}.draft")
    for leftover in (draft, draft.with_name(f"{draft.name}-journal")):
        leftover.unlink(missing_ok=True)
    if start_from:
        shutil.copyfile(start_from, draft)
    build(sqlite_uri(draft))
    draft.replace(database)


def follow_move(database: Path) -> None:
    """MLflow keeps artifact locations as absolute paths: point them at this copy of the folder."""
    root = database.parent / ARTIFACTS
    with closing(sqlite3.connect(database, timeout=60)) as connection, connection:
        experiments = connection.execute(
            "SELECT experiment_id, artifact_location,"
            " EXISTS (SELECT 1 FROM runs WHERE runs.experiment_id = experiments.experiment_id)"
            " FROM experiments"
        ).fetchall()
        for experiment_id, old, has_runs in experiments:
            parts = urlsplit(old or "")
            path = PurePosixPath(parts.path)
            new = (root / path.name).as_uri()
            in_a_store = parts.scheme in ("", "file") and path.parent.name == ARTIFACTS
            if has_runs:
                moves = in_a_store and (root / path.name).is_dir()
            else:  # MLflow puts its experiment "Default" wherever the creating process was
                moves = in_a_store or experiment_id == 0
            if old == new or not moves:
                continue
            connection.execute(
                "UPDATE experiments SET artifact_location = ? WHERE experiment_id = ?",
                (new, experiment_id),
            )
            connection.execute(
                "UPDATE runs SET artifact_uri = ? || '/' || run_uuid || '/artifacts'"
                " WHERE experiment_id = ?",
                (new, experiment_id),
            )
