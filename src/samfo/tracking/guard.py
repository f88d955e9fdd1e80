"""Turning the many ways in which a store can fail into one message."""

import logging
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager

from mlflow.exceptions import MlflowException
from sqlalchemy.exc import SQLAlchemyError

from samfo.errors import StoreError
from samfo.tracking.location import Location


@contextmanager
def guarded(location: Location, *also: type[Exception]) -> Iterator[None]:
    # It logs tracebacks of the errors that it raises. Setting a logger's own level is slow.
    levels = {handler: handler.level for handler in logging.getLogger("mlflow").handlers}
    for handler in levels:
        handler.setLevel(logging.CRITICAL)
    try:
        yield
    except (MlflowException, OSError, sqlite3.Error, SQLAlchemyError, *also) as error:
        if location.database:
            advice = "Check that the folder is writable and the disk is not full"
        else:
            advice = "Check that the server is up and that MLFLOW_TRACKING_URI is right"
        cause = _root_cause(error).replace(location.uri, str(location))[:200]
        note = f". {location.artifacts_note}" if location.is_database_server else ""
        raise StoreError(
            f"cannot use the store at {location}: {cause}. {advice}, "
            f"then run the command again; finished runs are kept{note}"
        ) from error
    finally:
        for handler, level in levels.items():
            handler.setLevel(level)


def _root_cause(error: BaseException) -> str:
    while cause := error.__cause__ or error.__context__:
        if isinstance(error, sqlite3.Error):
            break
        error = cause
    return (str(error).splitlines() or [type(error).__name__])[0]
