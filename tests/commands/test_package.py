"""samfo installed outside the checkout, and the notebooks."""

import shutil
import site
import subprocess
import sys
from pathlib import Path

import nbclient
import nbformat
import pytest
from support import ROOT, system_tool


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_samfo_runs_in_an_empty_folder(source, tmp_path, folder):
    copy = tmp_path / "copy"
    for name in ("src", "conf", "workflows"):
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, copy)
    if source == "wheel":
        subprocess.run([sys.executable, "-m", "build", "--no-isolation", copy], check=True)
        (requirement,) = copy.glob("dist/*.whl")
    else:
        git = [system_tool("git"), "-c", "user.name=test", "-c", "user.email=test@example.org"]
        for step in (["init"], ["add", "."], ["commit", "-m", "test"]):
            subprocess.run([*git, *step], cwd=copy, check=True)
        requirement = f"git+{copy.as_uri()}"

    # A new environment that borrows our libraries, but not our editable samfo.
    environment = tmp_path / "environment"
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", environment], check=True)
    (packages,) = environment.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text(site.getsitepackages()[0])
    python = environment / "bin" / "python"
    offline = ["--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed"]
    subprocess.run([python, "-m", "pip", "install", *offline, requirement], check=True)
    shutil.rmtree(copy)

    where = [
        python,
        "-c",
        "import samfo.support.files; print(samfo.support.files.shipped('workflows'))",
    ]
    assert subprocess.check_output(where, text=True).strip() == str(packages / "samfo/workflows")
    assert (packages / "samfo/reporting/page.html.jinja").exists()
    out = subprocess.check_output([environment / "bin/samfo", "run", "+problem=f10"], text=True)
    assert "1 computed" in out and Path("mlruns/mlflow.db").exists()


@pytest.mark.parametrize("name", ["compare_runs", "explore_tuning", "own_problem"])
def test_a_notebook_runs_on_an_empty_store(name, store):
    notebook = nbformat.read(ROOT / "notebooks" / f"{name}.ipynb", as_version=4)
    assert not any(cell.get("outputs") for cell in notebook.cells)
    nbclient.execute(notebook, cwd=store.parent)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert any("image/png" in output.get("data", {}) for output in outputs)
    assert not [output["text"] for output in outputs if "Warning" in output.get("text", "")]
