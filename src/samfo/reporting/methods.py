"""A paragraph on an experiment's methods, for the reader's own paper."""

from collections.abc import Iterator

import pandas as pd

from samfo.analysis.experiment import Experiment
from samfo.analysis.labels import algorithms_of, problems_of
from samfo.analysis.ranks import targets
from samfo.analysis.summary import CELL
from samfo.rendering.phrases import stopping_rule
from samfo.specs.origins import ELSEWHERE
from samfo.support.wording import counted, listed


def methods_paragraph(experiment: Experiment) -> str:
    return " ".join([_design(experiment), *_budgets(experiment.runs), *_statistics(experiment)])


def _design(experiment: Experiment) -> str:
    runs = experiment.runs
    rivals, problems = algorithms_of(runs), list(problems_of(runs).values())
    ours = rivals.pop(experiment.reference)
    everyone = listed(list(rivals.values()), named=len(rivals))
    action = f"compared {ours} with {everyone}" if rivals else f"ran {ours}"
    dims = runs["problem.dim"].dropna()
    sizes = f" in {_extent(dims)} dimensions" if len(dims) else ""
    return (
        f"We {action} on {counted(len(problems), 'problem')} ({listed(problems)}){sizes}, with "
        f"{_extent(runs.groupby(CELL).size())} independent runs each."
    )


def _extent(values: pd.Series) -> str:
    return " to ".join(dict.fromkeys(f"{value:,.0f}" for value in (values.min(), values.max())))


def _budgets(runs: pd.DataFrame) -> Iterator[str]:
    def rules(of_algorithm: pd.DataFrame) -> list[str]:
        return list(
            dict.fromkeys(stopping_rule(g) for _, g in of_algorithm.groupby("group", sort=False))
        )

    is_imported = runs["origin"] == ELSEWHERE
    if len(computed := runs[~is_imported]):
        releases = computed["software"].str.partition(",")[0].unique().tolist()
        yield f"Our runs were made with {listed(releases)}."
        yield f"They stopped at {', or at '.join(rules(computed))}."
    for label, shown in algorithms_of(runs[is_imported]).items():
        of_algorithm = runs[runs["algorithm_label"] == label]
        yield f"The results of {shown} were made elsewhere, with {listed(rules(of_algorithm))}."


def _statistics(experiment: Experiment) -> Iterator[str]:
    runs, algorithms = experiment.runs, len(algorithms_of(experiment.runs))
    if runs["problem.optimum"].notna().any():
        yield f"Errors of up to {experiment.tolerance.tie:g} count as equal."
    if targets(runs).notna().any():
        yield (
            "Runs that reached their target are ordered by their evaluations, where both "
            "algorithms have that target and state them."
        )
    if algorithms > 1:
        yield (
            "Pairs of algorithms are compared by the two-sided Wilcoxon rank-sum test at the 5% "
            "level, with Holm's correction over the problems of each rival."
        )
    if algorithms > 2 and len(problems_of(runs)) > 1:
        yield (
            "Mean ranks of the median runs are compared by Friedman's test, with Nemenyi's "
            "critical difference."
        )
