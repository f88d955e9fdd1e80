"""A real Dask scheduler and a real MLflow server, both on 127.0.0.1."""

import os
import signal
from contextlib import ExitStack
from pathlib import Path

import pandas as pd
import pytest
from support import (
    free_port,
    is_listening,
    mlflow_client,
    mlflow_runs,
    plan_study,
    results,
    started,
    wait_until,
)

import samfo
from samfo.executors.local import LocalExecutor
from samfo.specs.computing import compute

STUDY = """
algorithms: [sa_mfo, cmaes, scipy_de]
problems: [f7, {file: mine.py, bounds: [[-1, 1], [-1, 1]]}]
budget: {iterations: 15}
runs: 2
"""
TUNE = ["tune", "tuning=quick", "tuning.trials=3", "tuning.problems=[f18]", "budget.iterations=15"]
TUNE += ["tuning.sweep.values={t0:[0.1,0.9],alpha:[0.1,0.9]}"]


@pytest.fixture
def study(store):
    Path("helper.py").write_text("CENTRE = 0.3")
    Path("mine.py").write_text(
        "from helper import CENTRE\nobjective = lambda x: sum((x - CENTRE)**2)"
    )
    Path("mine.yaml").write_text(STUDY)
    return ["study", "mine.yaml"]


def test_a_dask_scheduler_gives_the_local_results(cli, study, tmp_path):
    port = free_port()
    address, local = (
        f"tcp://127.0.0.1:{port}",
        ["--host=127.0.0.1", "--dashboard-address=127.0.0.1:0"],
    )
    elsewhere = tmp_path / "cluster"  # where the user's files are not
    elsewhere.mkdir()
    with ExitStack() as stack:
        stack.enter_context(started("dask", "scheduler", f"--port={port}", *local, cwd=elsewhere))
        for _ in range(2):
            stack.enter_context(
                started("dask", "worker", address, "--nthreads=1", *local, cwd=elsewhere)
            )
        cli(*study, "experiment=local")
        cli(*TUNE, "tuning.name=local")
        local_tuning = samfo.load_tuning()
        wait_until(lambda: is_listening(port))
        on_dask = ["executor=dask", f"executor.address={address}"]
        cli(*study, *on_dask)
        cli(*TUNE, *on_dask)
    assert results("mine") == results("local")
    pd.testing.assert_frame_equal(samfo.load_tuning().trials, local_tuning.trials, check_exact=True)
    assert not list(elsewhere.rglob("mlflow.db"))


def test_a_scheduler_that_is_down_is_reported(refusal, study):
    nowhere = f"executor.address=tcp://127.0.0.1:{free_port()}"
    assert "cannot be reached" in refusal(*study, "executor=dask", nowhere, status=1)


def test_an_mlflow_server_takes_runs_resumes_and_reports(
    cli, refusal, study, tmp_path, monkeypatch, empty_database
):
    port, home = free_port(), tmp_path / "server"
    home.mkdir()
    (home / "runs.db").write_bytes(empty_database.read_bytes())
    options = [
        "--host=127.0.0.1",
        f"--port={port}",
        "--workers=1",
        "--backend-store-uri=sqlite:///runs.db",
    ]
    with started("mlflow", "server", *options, cwd=home) as server:
        cli(*study)
        local = results("mine")
        wait_until(lambda: is_listening(port))
        monkeypatch.setenv("MLFLOW_TRACKING_URI", f"http://127.0.0.1:{port}")
        cli(*study, "runs=1")
        assert "6 computed, 6 reused" in cli(*study).out
        assert results("mine") == local
        parent = mlflow_runs("mine", "group")[0].info
        assert parent.artifact_uri.startswith("mlflow-artifacts:")
        assert [file.path for file in mlflow_client().list_artifacts(parent.run_id)] == [
            "convergence.png"
        ]
        assert cli(*TUNE).out == cli(*TUNE).out
        assert "Verdict" in cli("report", "mine", "tuning").out
        assert f"127.0.0.1:{port}" in cli("ui").out
        os.killpg(server.pid, signal.SIGKILL)
        wait_until(lambda: not is_listening(port))
        assert "server is up" in refusal(*study, "runs=3", status=1)


def test_a_users_code_travels_inside_the_run_spec(study):
    spec = plan_study("mine.yaml", [])[1][-1]
    Path("mine.py").unlink(), Path("helper.py").unlink()
    with LocalExecutor(1) as fresh_process:
        ((_, result),) = fresh_process.map(compute, [spec])
    assert result.x == pytest.approx([0.3, 0.3], abs=0.01)
