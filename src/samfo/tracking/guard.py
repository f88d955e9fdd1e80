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
    logger = logging.getLogger("mlflow")  # it logs tracebacks of the errors that it raises
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        yield
    except (MlflowException, OSError, sqlite3.Error, SQLAlchemyError, *also) as error:
        advice = (
            "Check that the folder is writable and the disk is not full"
            if location.database
            else "Check that the server is up and that MLFLOW_TRACKING_URI is right"
        )
        raise StoreError(
            f"cannot use the store at {location}: {_root_cause(error)}. {advice}, "
            "then run the command again; finished runs are kept"
        ) from error
    finally:
        logger.setLevel(level)


def _root_cause(error: BaseException) -> str:
    while cause := error.__cause__ or error.__context__:
        if isinstance(error, sqlite3.Error):
            break
        error = cause
    return (str(error).splitlines() or [type(error).__name__])[0][:200]
