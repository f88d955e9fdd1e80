import subprocess
from pathlib import Path

import pandas as pd
import pytest
from support import SMALL, mlflow_client, mlflow_runs, report_text, system_tool

from samfo.analysis.style import looks
from samfo.analysis.tables import as_csv, as_latex

NAME = "<b>=1+1_%"


def compile_latex(path):
    command = [system_tool("pdflatex"), "-interaction=batchmode", "-halt-on-error", path.name]
    assert subprocess.run(command, cwd=path.parent, capture_output=True).returncode == 0, path


def open_report(page):
    """The page, having checked that it needs no other file and that every link leads somewhere."""
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(Path("report/index.html").absolute().as_uri())
    assert [url for url in requests if not url.startswith("data:")] == [page.url]
    assert all(page.eval_on_selector_all("img", "all => all.map(image => image.naturalWidth)"))
    for link in page.eval_on_selector_all("a", "all => all.map(a => a.getAttribute('href'))"):
        assert page.locator(link).count() if link[0] == "#" else Path("report", link).stat().st_size
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert page.locator("h2").first.inner_text() == "Conclusions"
    return page.locator("#conclusions").inner_text()


def test_the_quick_reproduction_has_every_part(cli, store, page):
    assert "Quick version" in cli("reproduce", "--quick", "--out", "report").out
    conclusions = open_report(page)
    assert "Quick version" in page.locator(".warning").inner_text()
    assert page.locator("#conclusions tbody tr").count() == 9
    for phrase in (
        "our reading of the paper",
        "Unequal budgets",
        "annealing itself",
        "Shifted over",
    ):
        assert phrase in conclusions
    text = page.locator("body").inner_text()
    assert all(f"Table {n}" in text for n in range(3, 11)) and "Fig. 2" in text and "Fig. 3" in text
    for table in Path("report/tables").glob("*.tex"):
        if not table.name.startswith(("quick-fair", "quick-shifted")):  # they repeat quick-paper's
            compile_latex(table)


def test_users_text_stays_text(cli, store, page):
    Path("mine.py").write_text("def objective(x): return x @ x - 5")
    Path("mine.yaml").write_text("file: mine.py\nbounds: [[-1, 1]]\nname: '=1+1 $a_{<i>'")
    study = "algorithms: [mfo, pso, gwo]\nproblems: [mine.yaml, f8]\nruns: 2"
    Path("study.yaml").write_text(study)
    assert "=1+1 $a_{<i>" in cli("study", "study.yaml", f"experiment={NAME}", *SMALL).out
    cli("report", NAME)
    conclusions = open_report(page)
    assert NAME in conclusions and "=1+1 $a_{<i>" in conclusions
    assert page.locator("b, i").count() == 0
    (summary,) = Path("report/tables").glob("*-summary.csv")
    assert set(pd.read_csv(summary)["problem"]) == {"F8", "'=1+1 $a_{<i>"}
    compile_latex(summary.with_suffix(".tex"))


def test_any_text_survives_latex_and_csv(folder):
    printable = "".join(map(chr, [*range(1, 127), *range(160, 384)]))
    texts = [printable[start : start + 20] for start in range(0, len(printable), 20)]
    table = pd.DataFrame(
        {"@x": [r"\input{absent}", "[1]", "*", "实验 😀", "a\n\nb", *texts], "n": -1.5}
    )
    Path("table.tex").write_bytes(as_latex(table, NAME))
    compile_latex(folder / "table.tex")
    assert as_csv(table[:1]).decode("utf-8-sig").split() == ["'@x,n", r"\input{absent},-1.5"]


@pytest.mark.parametrize(
    ("objective", "arguments", "phrases"),
    [
        ("x[0]", ["seed=0"], ["only one algorithm", "has one run", "no optimum is known"]),
        ("0", ["runs=2", "algorithm=mfo,pso,abc", "problem.optimum=0"], ["all values are equal"]),
        ("float('nan')", ["runs=2", "algorithm=mfo,pso"], ["no feasible value: 4"]),
        ("1 / 0", ["runs=2", "algorithm=mfo,pso", "problem.optimum=0"], ["Failed runs: 4"]),
    ],
)
def test_thin_data_gives_a_report_that_says_what_it_cannot_test(
    cli, store, objective, arguments, phrases
):
    Path("mine.py").write_text(f"def objective(x): return {objective}")
    Path("mine.yaml").write_text("file: mine.py\nbounds: [[-1, 1]]")
    cli("run", "-m", "problem=mine.yaml", *arguments, *SMALL, status=int(objective == "1 / 0"))
    cli("report")
    assert all(phrase in Path("report/index.html").read_text() for phrase in phrases)


def test_missing_runs_are_shown(cli, store):
    cli("study", "paper", "problem=f16", "algorithm=mfo,gwo", "runs=2", *SMALL)
    mlflow_client().delete_run(mlflow_runs("paper")[0].info.run_id)
    out = cli("report", "--reference", "gwo[population=10]").out
    assert "planned 4 runs and has 3" in out and "departs from the paper" in out
    assert pd.read_csv("report/tables/paper-gaps.csv")["missing"].tolist() == [1]


def test_an_algorithm_keeps_its_look_in_any_company():
    def strokes(names_by_label):
        runs = pd.DataFrame(names_by_label.items(), columns=["algorithm_label", "algorithm"])
        return {label: (look["color"], look["linestyle"]) for label, look in looks(runs).items()}

    own = {f"own{n}": f"own{n}" for n in range(20)}
    many = strokes({"sa_mfo": "sa_mfo", "mfo": "mfo", "sa_mfo[t0=0.5]": "sa_mfo", **own})
    (variant,) = strokes({"mfo[population=10]": "mfo"}).values()
    assert strokes({"mfo": "mfo"})["mfo"] == many["mfo"] == variant
    assert len(set(many.values())) == 23


def test_a_report_on_a_users_study_never_mentions_the_paper(cli, store):
    algorithms = "[sa_mfo, {name: sa_mfo, t0: 0}, mfo]"
    study = f"algorithms: {algorithms}\nproblems: [f1, {{name: f1, shift: 0.1}}, spring]\nruns: 2"
    Path("fair.yaml").write_text(study)  # the name of one of the paper's studies
    cli("study", "fair.yaml", "budget.iterations=20")
    assert "paper" not in cli("report").out + report_text()
    tables = list(Path("report/tables").glob("*.csv"))
    assert len(tables) > 8 and not [path for path in tables if "paper" in path.read_text()]
