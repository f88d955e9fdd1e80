"""Starting the MLflow UI on a store."""

import os
import socket
import sys
from typing import NoReturn

from samfo.errors import InputError
from samfo.tracking.database import ARTIFACTS
from samfo.tracking.location import Location

HOST = "127.0.0.1"


def check_port(port: int) -> None:
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((HOST, port))
        except (OSError, OverflowError) as error:
            raise InputError(
                f"cannot use port {port} ({error}); give another with --port"
            ) from None


def runs_page(port: int, experiment_id: str) -> str:
    """The UI's front page leads to its views for language models, which show no runs."""
    return f"http://{HOST}:{port}/#/experiments/{experiment_id}/runs?workflowType=machine_learning"


def serve(location: Location, port: int) -> NoReturn:
    """Become the MLflow server, so that signals reach it directly."""
    options = {
        "--backend-store-uri": location.uri,
        "--default-artifact-root": (location.folder / ARTIFACTS).as_uri(),
        "--host": HOST,
        "--port": str(port),
        "--workers": "1",
        "--uvicorn-opts": "--log-level warning",  # or a line per request buries our links
    }
    arguments = [f"{name}={value}" for name, value in options.items()]
    command = [sys.executable, "-m", "mlflow", "server", "--no-serve-artifacts", *arguments]
    os.execv(sys.executable, command)
