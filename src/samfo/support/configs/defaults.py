"""Defaults that come from the environment."""

import os


def default_experiment(otherwise: str = "samfo") -> str:
    return os.environ.get("MLFLOW_EXPERIMENT_NAME") or otherwise
