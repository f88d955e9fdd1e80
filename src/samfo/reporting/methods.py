"""A paragraph on an experiment's methods, for the reader's own paper."""

from collections.abc import Iterator

import pandas as pd

from samfo.analysis.experiment import Experiment
from samfo.analysis.labels import algorithms_of, problems_of
from samfo.analysis.ranks import targets
from samfo.analysis.sequential import rule_of
from samfo.analysis.summary import CELL
from samfo.rendering.phrases import stopping_rules
from samfo.specs.origins import ELSEWHERE
from samfo.specs.schemas import FIRST_LOOK
from samfo.support.wording import counted, listed

EQUAL_SAMPLES = (
    f"The tests of pairs take all the runs that they needed. All else takes the first {FIRST_LOOK} "
    "of each algorithm, so that the samples are equal."
)


def what_ran(experiment: Experiment) -> Iterator[str]:
    runs = experiment.all_runs
    algorithms, problems = (runs[f"{role}_label"].nunique() for role in ("algorithm", "problem"))
    budgets = stopping_rules(runs)
    yield (
        f"{counted(algorithms, 'algorithm')} ran on {counted(problems, 'problem')}, "
        f"{_extent(runs.groupby(CELL).size())} times each, for {listed(budgets, 3)}."
    ).replace(" 1 times each", " once each")
    if len(experiment.runs) < len(runs):
        yield EQUAL_SAMPLES


def methods_paragraph(experiment: Experiment) -> str:
    return " ".join([_design(experiment), *_budgets(experiment.runs), *_statistics(experiment)])


def _design(experiment: Experiment) -> str:
    runs = experiment.all_runs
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
    is_imported = runs["origin"] == ELSEWHERE
    if len(computed := runs[~is_imported]):
        releases = computed["software"].str.partition(",")[0].unique().tolist()
        yield f"Our runs were made with {listed(releases)}."
        yield f"They stopped at {', or at '.join(stopping_rules(computed))}."
    for label, shown in algorithms_of(runs[is_imported]).items():
        budgets = stopping_rules(runs[runs["algorithm_label"] == label])
        yield f"The results of {shown} were made elsewhere, with {listed(budgets)}."


def _corrections(runs: pd.DataFrame) -> Iterator[str]:
    rules = {rule_of(cell) for _, cell in runs.drop_duplicates("group").groupby("group")}
    if None in rules:
        yield "Tests on a fixed number of runs have Holm's correction over each rival's problems."
    for looks in sorted({tuple(rule.looks) for rule in rules if rule}):
        after = listed([f"{runs:,}" for runs in looks], len(looks))
        yield (
            f"Where runs were added as needed, a pair was tested after {after} runs until a test "
            "decided, with Bonferroni's correction over these looks and the problems."
        )
        yield EQUAL_SAMPLES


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
            "Two algorithms differ on a problem if both the Wilcoxon rank-sum test and a test of "
            "Vargha and Delaney's A that allows for unequal spreads say so, two-sided at the 5% "
            "level. They are equivalent if the 95% interval of A lies within 0.45 to 0.55."
        )
        yield from _corrections(runs)
    if algorithms > 2 and len(problems_of(runs)) > 1:
        yield (
            "Mean ranks of the median runs are compared by Friedman's test, with Nemenyi's "
            "critical difference."
        )
