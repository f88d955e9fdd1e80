"""What a paper must state about an experiment: every setting, budget, seed and version."""

from typing import Any

import pandas as pd

from samfo.analysis.labels import algorithms_of, problems_of
from samfo.rendering.document import Table
from samfo.rendering.phrases import stopping_rule
from samfo.specs.origins import ELSEWHERE
from samfo.support.wording import listed, spans

_SHOWN_APART = ("code", "dim", "optimum", "errors_only")
_LONGEST_VALUE = 200


def set_up_tables(runs: pd.DataFrame) -> list[Table]:
    note = "A built-in version is a revision, which rises when results change. Others are digests."
    return [
        Table("setup-algorithms", "Set-up: algorithms", _algorithms(runs), note),
        Table("setup-problems", "Set-up: problems", _problems(runs), folded=True),
        Table("setup-runs", "Set-up: budgets, seeds and software", _runs(runs), folded=True),
    ]


def _settings(run: pd.Series, role: str) -> str:
    given = run.filter(regex=rf"^{role}\.").dropna()
    texts = {key.partition(".")[2]: _value(value) for key, value in given.items()}
    return ", ".join(f"{key}={text}" for key, text in texts.items() if key not in _SHOWN_APART)


def _value(value: Any) -> str:
    text = f"{value:.15g}" if isinstance(value, float) else str(value)
    return text if len(text) <= _LONGEST_VALUE else f"{text[:_LONGEST_VALUE]}... (see the bundle)"


def _algorithms(runs: pd.DataFrame) -> pd.DataFrame:
    rows = []
    for label, shown in algorithms_of(runs).items():
        first = (of_algorithm := runs[runs["algorithm_label"] == label]).iloc[0]
        is_imported = first["origin"] == ELSEWHERE
        rows.append(
            {
                "algorithm": shown,
                "origin": first["origin"],
                "version": listed(of_algorithm["file"].unique().tolist())
                if is_imported
                else first["algorithm.code"],
                "settings": "unknown" if is_imported else _settings(first, "algorithm"),
            }
        )
    return pd.DataFrame(rows)


def _problems(runs: pd.DataFrame) -> pd.DataFrame:
    firsts = runs.drop_duplicates("problem_label").set_index("problem_label")
    table = pd.DataFrame(
        {"problem": shown, "dimension": first["problem.dim"], "optimum": first["problem.optimum"]}
        | {"version": first["problem.code"], "settings": _settings(first, "problem")}
        for label, shown in problems_of(runs).items()
        for first in [firsts.loc[label]]
    )
    table.attrs["digits"] = {"optimum": 12}
    return table


def _runs(runs: pd.DataFrame) -> pd.DataFrame:
    """A row for the algorithms that had the same problems, budget, seeds and software."""
    algorithms, problems = algorithms_of(runs), problems_of(runs)
    where: dict[tuple[str, ...], dict[str, list[str]]] = {}
    cells = dict(list(runs.groupby(["algorithm_label", "problem_label"])))
    for key in ((a, p) for a in algorithms for p in problems if (a, p) in cells):
        cell = cells[key]
        software = (
            "unknown"
            if cell["origin"].iloc[0] == ELSEWHERE
            else "; ".join(cell["software"].unique())
        )
        seeds = ", ".join(
            str(s[0]) if len(s) == 1 else f"{s[0]} to {s[-1]}" for s in spans(cell["seed"])
        )
        by_algorithm = where.setdefault((stopping_rule(cell), seeds, software), {})
        by_algorithm.setdefault(algorithms[key[0]], []).append(problems[key[1]])
    rows: dict[tuple[str, ...], list[str]] = {}
    for terms, by_algorithm in where.items():
        for algorithm, names in by_algorithm.items():
            covered = "all" if len(names) == len(problems) else ", ".join(names)
            rows.setdefault((covered, *terms), []).append(algorithm)
    columns = ["algorithms", "problems", "budget", "seeds", "software"]
    return pd.DataFrame(
        [(", ".join(names), *terms) for terms, names in rows.items()], columns=columns
    )
