"""Write store_format_N/ for the present format: `python tests/data/make_store.py`.

The databases are kept as SQL text. Clocks, ids and all that names this machine are fixed, so the
same code and libraries write the same files.
"""

import itertools
import re
import shutil
import sqlite3
import tempfile
import uuid
from contextlib import chdir, closing
from pathlib import Path
from unittest.mock import patch

from samfo.cli import main
from samfo.tracking.store import FORMAT

SMALL = ["budget.iterations=5", "algorithm.population=4", "workers=1"]
NARROW = ["tuning.sweep.values={t0:[0.9],alpha:[0.1]}", "tuning.holdout.problems=[]"]
COMMANDS = [
    ["run", "-m", "problem=f18,spring", "algorithm=sa_mfo,mfo", "runs=2", *SMALL],
    ["tune", "tuning=quick", "tuning.trials=3", "tuning.problems=[f18]", *SMALL, *NARROW],
]
FIXED = """
UPDATE metrics SET value = 0.01 WHERE key = 'seconds';
UPDATE latest_metrics SET value = 0.01 WHERE key = 'seconds';
UPDATE tags SET value = 'machine:1' WHERE key = 'samfo.writer';
UPDATE tags SET value = 'samfo' WHERE key = 'mlflow.user';
UPDATE runs SET user_id = 'samfo';
DELETE FROM tags WHERE key = 'mlflow.source.git.commit';
"""


def in_fixed_order(statement):
    """SQLAlchemy writes a table's constraints in the order of a set."""
    if not statement.startswith("CREATE TABLE") or "\n\tCONSTRAINT" not in statement:
        return statement
    columns, *constraints = re.split(
        r", \n\t(?=CONSTRAINT|FOREIGN KEY|CHECK|UNIQUE)", statement.removesuffix("\n);")
    )
    return ",\n\t".join([columns, *sorted(constraints)]) + "\n);"


def dump(database, root):
    with closing(sqlite3.connect(database)) as connection:
        if database.stem == "mlflow":
            connection.executescript(FIXED)
        statements = [in_fixed_order(statement) for statement in connection.iterdump()]
    indexes = sorted(s for s in statements if re.match("CREATE (UNIQUE )?INDEX", s))
    text = "\n".join([*(s for s in statements if s not in indexes), *indexes, ""])
    text = text.replace(f"{root.as_uri()}/", "").replace(f"{root}/", "")
    return re.sub(r"\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d+", "2026-01-01 00:00:00.000000", text)


def write_store(target):
    if target.exists():
        raise SystemExit(
            f"{target.name} is released, and so frozen. Raise FORMAT for a new sample."
        )
    ids = (uuid.UUID(f"{n:04x}" * 8) for n in itertools.count(1))
    with (
        tempfile.TemporaryDirectory() as folder,
        chdir(folder),
        patch("uuid.uuid4", lambda: next(ids)),
        patch("time.time", lambda: 1_767_225_600.0),
    ):
        for command in COMMANDS:
            assert main(command) == 0
        root = Path.cwd()
        shutil.copytree("mlruns/artifacts", target / "artifacts")
        for database in root.glob("mlruns/*.db"):
            (target / f"{database.stem}.sql").write_text(dump(database, root), encoding="utf-8")


if __name__ == "__main__":
    write_store(Path(__file__).absolute().parent / f"store_format_{FORMAT}")
