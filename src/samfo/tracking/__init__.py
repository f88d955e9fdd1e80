"""The store: the only package that imports MLflow."""

from samfo.tracking.environment import configure_mlflow

configure_mlflow()
