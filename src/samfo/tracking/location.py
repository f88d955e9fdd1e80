"""Which store a command uses. Imports no MLflow, so that bad input is refused at once."""

import os
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote, urlsplit

from samfo.errors import InputError

_SQLITE = "sqlite:///"


@dataclass(frozen=True)
class Location:
    folder: Path  # holds the artifacts, the lock and the Optuna studies
    database: Path | None  # None when the runs are on a server
    uri: str

    @classmethod
    def current(cls) -> "Location":
        """MLFLOW_TRACKING_URI, or else `mlruns/` here. Absolute, so it survives a chdir."""
        uri = os.environ.get("MLFLOW_TRACKING_URI", "").strip()
        if not uri:
            return cls.local(Path("mlruns/mlflow.db"))
        if uri.startswith(_SQLITE):
            return cls.local(Path(unquote(uri.removeprefix(_SQLITE))))
        if urlsplit(uri).scheme in ("", "file") and uri != "databricks":
            raise InputError(
                f"MLFLOW_TRACKING_URI={uri} names a plain folder, which MLflow no longer "
                "supports; use sqlite:///FOLDER/mlflow.db or a server's http:// address"
            )
        return cls(Path("mlruns").absolute(), None, uri)

    @classmethod
    def local(cls, database: Path) -> "Location":
        database = database.resolve()
        return cls(database.parent, database, sqlite_uri(database))

    @property
    def is_server(self) -> bool:
        return self.uri.startswith(("http://", "https://"))

    def __str__(self) -> str:
        """For messages, so without a password."""
        if self.database:
            return str(self.folder)
        parts = urlsplit(self.uri)
        return parts._replace(netloc=parts.netloc.rpartition("@")[2]).geturl()


def sqlite_uri(path: Path) -> str:
    return _SQLITE + path.as_posix().replace("%", "%25").replace("?", "%3F")
