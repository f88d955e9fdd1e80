"""Simulators that write and read the same file in every call."""

import os
import subprocess
import sys
import time
from pathlib import Path

import pandas as pd
import pytest
from support import write_problem

import samfo

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("all_cores")]

WRITERS = {
    "python": 'pathlib.Path("input").write_text(repr(float(x @ x)))',
    "program": 'os.system(f"echo {float(x @ x)!r} > input")',
}
SIMULATOR = """
import os, pathlib, time
def objective(x):
    {}
    time.sleep(0.02)
    return float(pathlib.Path("input").read_text())
"""
BOX, FEW = [(-1, 1)] * 2, {"population": 6, "max_evaluations": 24, "workers": 2}


@pytest.mark.parametrize("writer", WRITERS)
@pytest.mark.parametrize("more", ["", "private_folder: true"])
def test_runs_side_by_side_store_the_values_of_their_own_designs(cli, store, writer, more):
    problem = write_problem(SIMULATOR.format(WRITERS[writer]), more)
    err = cli("run", problem, "runs=2", "algorithm.population=6", "budget.evaluations=24").err
    designs = samfo.load_evaluations()
    assert designs["value"].tolist() == pytest.approx(designs["x1"] ** 2 + designs["x2"] ** 2)
    assert len(designs) == 48 and Path("input").exists() == ("private_folder=true" in err) == (
        not more
    )


@pytest.mark.parametrize("private_folder", [None, True])
def test_workers_of_one_run_give_the_serial_result(folder, private_folder):
    names = {}
    exec(SIMULATOR.format(WRITERS["python"]), names)
    result = samfo.minimize(names["objective"], BOX, private_folder=private_folder, **FEW)
    serial = samfo.minimize(lambda x: float(x @ x), BOX, **FEW | {"workers": 1})
    assert result.curve["mean"].tolist() == serial.curve["mean"].tolist()
    assert result.rechecked is None


BY_A_PROGRAM = """os.system(f"mkdir -p outputs; echo {float(x @ x)!r} > outputs/result")
    time.sleep(0.02)
    value = float(pathlib.Path("outputs/result").read_text())"""
HARD_TO_SEE = {
    "after a penalty": f"if x[0] == 1: return float(x @ x)\n    {WRITERS['python']}",
    "in outputs": f"{BY_A_PROGRAM}\n    return value",
    "removed": f"{BY_A_PROGRAM}\n    os.remove('outputs/result')\n    return value",
}


@pytest.mark.parametrize("case", HARD_TO_SEE)
def test_a_shared_file_is_seen_in_less_plain_cases(folder, case, caplog):
    names, keys = {}, FEW | {"x0": [1, 0], "cache": True}
    exec(SIMULATOR.format(HARD_TO_SEE[case]), names)
    result = samfo.minimize(names["objective"], BOX, **keys)
    serial = samfo.minimize(lambda x: float(x @ x), BOX, **keys | {"workers": 1})
    assert result.curve["mean"].tolist() == serial.curve["mean"].tolist()
    assert "one at a time" in caplog.text


def test_two_commands_from_two_folders_take_turns_at_a_file_beside_the_problem(folder, add_store):
    code = SIMULATOR.format(WRITERS["python"]).replace('"input"', '__file__).with_name("input"')
    write_problem(code, folder=folder / "model")
    keys = ["algorithm.population=6", "budget.evaluations=120", "workers=1", "figure=null"]
    commands = []
    for seed in "12":
        add_store(folder / seed)
        run = [sys.executable, "-m", "samfo", "run", "problem=../model/mine.yaml", f"seed={seed}"]
        environment = os.environ | {"MLFLOW_TRACKING_URI": ""}
        commands.append(subprocess.Popen([*run, *keys], cwd=seed, env=environment))
    assert [command.wait() for command in commands] == [0, 0]
    journals = list(folder.glob("[12]/mlruns/**/evaluations.jsonl"))
    designs = pd.concat(map(samfo.load_journal, journals))
    assert designs["value"].tolist() == pytest.approx(designs["x1"] ** 2 + designs["x2"] ** 2)
    assert len(designs) == 240


def test_a_private_folder_keeps_the_folders_of_its_files(folder):
    for name, value in {"a": "1", "b": "20"}.items():
        Path(name).mkdir()
        Path(name, "p.txt").write_text(value)

    def total(depends):
        def objective(x):
            return sum(float(Path(name, "p.txt").read_text()) for name in "ab")

        problem = samfo.make_problem(objective, BOX, depends=depends, private_folder=True)
        return samfo.minimize(problem, max_evaluations=2).fun

    assert total(["a/p.txt", "b/p.txt"]) == 21
    with pytest.raises(ValueError, match="a is no file"):
        total("a")


def test_a_private_folder_is_new_has_the_data_and_is_removed(folder):
    Path("mesh.txt").write_text("0.25")

    def objective(x):
        assert list(Path().iterdir()) == [Path("mesh.txt")]
        Path("output").touch()
        with Path(folder, "places").open("a") as places:
            print(Path.cwd(), file=places)
        return float(Path("mesh.txt").read_text())

    problem = samfo.make_problem(objective, BOX, depends="mesh.txt", private_folder=True)
    assert samfo.minimize(problem, max_evaluations=3).fun == 0.25 and Path.cwd() == folder
    places = set(Path("places").read_text().splitlines())
    assert len(places) == 3 and not any(map(os.path.exists, places))


@pytest.mark.parametrize("recheck", [True, False])
def test_a_best_design_that_gives_another_value_is_reported(folder, recheck):
    def drifting(x):
        time.sleep(0.01)
        return x @ x + time.time() % 1000

    result = samfo.minimize(drifting, BOX, recheck=recheck, journal="run.jsonl", **FEW)
    assert ("called again" in result.message) == (result.rechecked is not None) == recheck
    assert (result.nfev, result.ncalls) == (24, 24 + recheck)
    assert (
        samfo.minimize(drifting, BOX, recheck=False, journal="run.jsonl", **FEW).fun == result.fun
    )
    if recheck:
        with pytest.raises(ValueError, match="may hold wrong values"):
            samfo.minimize(drifting, BOX, private_folder=True, journal="run.jsonl", **FEW)
