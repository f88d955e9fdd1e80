"""What a release declares about its own code, and what an edit to it does."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from record_release import NAMES, RECORDED, changed_cases, module_digests, results_of
from support import ROOT, SMALL

import samfo
from samfo.algorithms.mfo import MFO
from samfo.identity import release
from samfo.identity.run_identity import identifying
from samfo.specs.study import Study

CODES = """
from samfo.specs.algorithm_spec import resolve_algorithm as a
from samfo.specs.problem_spec import resolve_problem as p
print(*(f({"name": n}).version for f, n in ((a, "sa_mfo"), (a, "mfo"), (a, "pso"), (p, "f1"))))
"""


@pytest.mark.parametrize("name", NAMES)
def test_a_revision_gives_its_recorded_results(name):
    recorded = json.loads(RECORDED.read_text())[name]
    assert recorded["revision"] == release.revision(name), "run `make release`"
    assert not changed_cases(recorded["results"], results_of(name)), "raise its revision"


def test_the_manifest_has_todays_modules():
    modules = module_digests()
    assert release.manifest()["modules"] == modules, "run `make release`"


def test_an_identity_is_for_ever():
    keys = {"algorithms": ["sa_mfo"], "problems": ["f10"], "experiment": "any"}
    assert Study(keys, Path()).plan().specs[0].identity == "026f37993647be718884-0"


def test_a_new_setting_counts_only_away_from_its_default():
    class Later(MFO):
        __module__ = MFO.__module__
        novel: str = "as before"

    class Own(Later):
        step: float = 0.5

    first = {"population": 50, "b": 1.0}
    assert identifying(Later().model_dump(), Later) == first
    assert identifying(Later(novel="new").model_dump(), Later) == first | {"novel": "new"}
    assert identifying(Own().model_dump(), Own) == first | {"step": 0.5}


@pytest.fixture
def checkout(tmp_path):
    """Runs Python on a copy of samfo, after an edit to one of its files."""
    copy = tmp_path / "checkout"
    for name in ("src", "conf"):
        shutil.copytree(ROOT / name, copy / name)

    def python(*arguments, edit=None):
        if edit:
            file, old, new = copy / "src/samfo" / edit[0], *edit[1:]
            assert old in file.read_text()
            file.write_text(file.read_text().replace(old, new))
        environment = os.environ | {"PYTHONPATH": str(copy / "src")}
        return subprocess.check_output([sys.executable, *arguments], env=environment, text=True)

    return python


@pytest.mark.parametrize(
    ("edit", "marked"),
    [
        (("core/settings.py", "is missing; please give it", "is needed"), []),
        (("core/evaluator.py", "check its arithmetic", "look at it"), []),
        (("algorithms/mfo.py", "Moth-flame optimization", "MFO"), []),
        (("algorithms/sa_mfo.py", "rises >= temperature", "rises > temperature"), [0]),
        (("algorithms/mfo.py", "2.0 + progress", "2.0"), [0, 1]),
        (("algorithms/draws.py", "12_000", "10_000"), [0, 1, 2]),
        (("problems/scalable.py", "x + 0.5", "x + 0.25"), [3]),
    ],
)
def test_only_an_edit_that_can_change_results_marks_the_code(checkout, edit, marked):
    codes = checkout("-c", CODES, edit=edit).split()
    assert [position for position, code in enumerate(codes) if "+" in code] == marked


def test_a_researchers_edit_is_computed_stored_and_can_be_undone(checkout, cli, store):
    run = ["run", "problem=f1", "figure=null", *SMALL]
    cli(*run)
    edit = ("algorithms/sa_mfo.py", "max_attempts - 1)", "max_attempts + 1)")
    assert "1 computed" in checkout("-m", "samfo", *run, edit=edit)
    released, edited = samfo.load_runs()["evaluations"]
    assert edited > released
    (stored,) = store.rglob("edited/samfo/algorithms/sa_mfo.py")
    assert edit[2] in stored.read_text()
    assert "left out: code=r1 (1 run)" in cli("report").out
    assert "1 reused" in cli(*run).out
    assert "left out: code=r1+" in cli("report").out
