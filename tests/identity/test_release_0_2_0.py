"""What samfo 0.2.0 stored is reused, and programs that were written for it still work."""

import json
import pickle
import shutil
import sys
from pathlib import Path

import interface
import pandas as pd
import pytest
import users_work as work
from support import DATA, content_digest, mlflow_runs, restore_store

import samfo

SAMPLE = DATA / "release_0_2_0"
RELEASED = json.loads((SAMPLE / "interface.json").read_text())
FINAL_VALUES = json.loads((SAMPLE / "journals" / "values.json").read_text())


@pytest.fixture
def project(folder):
    work.copy_project()
    return restore_store("release_0_2_0/store", folder)


@pytest.mark.parametrize(
    ("sample", "digest"), [(SAMPLE, "7c653d88fe1a"), (work.PROJECT, "3df0ad4d9390")]
)
def test_the_sample_is_frozen(sample, digest):
    assert content_digest(sample) == digest


def test_the_store_opens_whole(project):
    runs = samfo.load_runs("notebook").drop(columns=["x", "artifact_uri"])
    runs.to_csv("now.csv", index=False)
    before = pd.read_csv(SAMPLE / "runs.csv")
    pd.testing.assert_frame_equal(pd.read_csv("now.csv")[before.columns], before)
    assert len(samfo.load_curves("notebook").groupby("run_id")) == runs["has_curve"].sum() == 12


@pytest.mark.slow
def test_the_notebook_and_the_import_add_nothing(cli, project):
    runs = samfo.load_runs("notebook")
    assert "0 computed, 12 reused" in work.run_notebook()
    cli(*work.IMPORT)
    pd.testing.assert_frame_equal(samfo.load_runs("notebook"), runs)


@pytest.mark.slow
def test_the_default_tuning_is_reused(cli, project):
    tuning, measured = samfo.load_tuning(), sorted(project.rglob("measurements/*"))
    cli(*work.TUNE)
    for table in ("trials", "race", "sweep", "holdout"):
        pd.testing.assert_frame_equal(getattr(samfo.load_tuning(), table), getattr(tuning, table))
    assert sorted(project.rglob("measurements/*")) == measured
    assert len(mlflow_runs("tuning", "trial")) == len(tuning.trials) == 32


@pytest.mark.slow
@pytest.mark.skipif(sys.version_info[:2] != (3, 11), reason="its pickles are Python 3.11's")
def test_the_bundle_repeats(cli, store):
    shutil.copytree(SAMPLE / "bundle", "bundle")
    cli("study", "bundle/study.yaml")
    cli("import", "bundle/imported.csv", "--experiment", "notebook")
    keys = ["algorithm", "problem", "seed"]
    before = pd.read_csv(SAMPLE / "runs.csv").sort_values(keys)
    now = samfo.load_runs("notebook").sort_values(keys)
    assert now[keys].values.tolist() == before[keys].values.tolist()
    assert now["best"].tolist() == pytest.approx(before["best"].tolist())


@pytest.mark.slow
@pytest.mark.parametrize("case", work.JOURNALS)
def test_a_journal_from_python_resumes(folder, case):
    work.copy_project()
    journal = Path(shutil.copy(SAMPLE / "journals" / f"{case}.jsonl", folder))
    recorded = samfo.load_journal(journal)
    assert float(work.python("solve.py", case)) == pytest.approx(FINAL_VALUES[case])
    resumed = samfo.load_journal(journal)
    # The seconds too are as recorded, which shows that none of these calls was made again.
    pd.testing.assert_frame_equal(resumed[: len(recorded)], recorded)
    assert len(recorded) < len(resumed) == work.EVALUATIONS


def test_its_journal_is_refused_for_an_edited_objective(folder):
    work.copy_project()
    shutil.copy(SAMPLE / "journals" / "named.jsonl", folder)
    Path("beam.py").write_text(Path("beam.py").read_text().replace("10 +", "11 +"))
    assert "is of another run: its problem" in work.python("solve.py", "named", stop=True)


def test_its_pickles_of_cached_functions_load():
    cached = pickle.loads(b"csamfo.specs.livecode\n_cached\n.")(abs, {"maxsize": 1})
    assert cached(-2) == 2 and cached.cache_info().maxsize == 1


@pytest.mark.slow
def test_the_journal_of_a_tracked_run_resumes(cli, project):
    cli(*work.TRACKED_RUN)
    assert work.calls_made() == work.EVALUATIONS - (work.STOP_AT - 1)
    assert samfo.load_runs("beam")["best"].tolist() == pytest.approx([FINAL_VALUES["tracked"]])


def test_every_public_name_still_takes_its_arguments():
    today = interface.signatures()
    for name, parameters in RELEASED["signatures"].items():
        by_place = [p for p in parameters if p[1] != "KEYWORD_ONLY" and p[1] != "VAR_KEYWORD"]
        assert today[name][: len(by_place)] == by_place, name
        assert [p for p in parameters if p not in today[name]] == [], name
        added = [p for p in today[name] if p not in parameters and not p[1].startswith("VAR")]
        assert all(default is not None for _, _, default in added), name


def test_every_setting_flag_and_config_key_is_still_there():
    assert RELEASED["defaults"].items() <= interface.defaults().items()
    assert set(RELEASED["flags"]) <= set(interface.flags())
    assert set(RELEASED["config_keys"]) <= set(interface.config_keys())
