"""The least that a tracked script can do: one empty MLflow run in the store of this folder."""

import os

os.environ["MLFLOW_DISABLE_TELEMETRY"] = "true"  # as in samfo

from mlflow import MlflowClient

client = MlflowClient("sqlite:///mlruns/mlflow.db")
client.set_terminated(client.create_run("0").info.run_id)
