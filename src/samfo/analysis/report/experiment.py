"""The section of a report on one experiment."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from samfo.analysis import figures
from samfo.analysis.anytime import SUCCESS, CurveFacts, ecdf, expected_evaluations
from samfo.analysis.convergence import CurveSource, bands_figure
from samfo.analysis.formats import display, in_order, number
from samfo.analysis.published import PAPER_TABLES, design_table
from samfo.analysis.report.caveats import caveats, gaps, listed
from samfo.analysis.report.model import Picture, Section, Table
from samfo.analysis.statistics import ALPHA, LOSS, TIED, WIN, compare, mean_ranks, tally
from samfo.analysis.style import looks
from samfo.analysis.summary import summarise
from samfo.problems import get_problem

_BEHAVIOUR_FUNCTIONS = ("f1", "f5", "f9", "f10", "f12")
_GREEDY = "sa_mfo[t0=0.0]"


@dataclass(frozen=True)
class Experiment:
    name: str
    description: str
    planned: int
    runs: pd.DataFrame
    facts: CurveFacts
    curves_of: CurveSource


def experiment_section(experiment: Experiment, reference: str) -> Section:
    runs = experiment.runs
    size = (
        f"Runs: {len(runs):,}. Algorithms: {runs['algorithm_label'].nunique()}. "
        f"Problems: {runs['problem_label'].nunique()}."
    )
    section = Section(experiment.name, f"{experiment.description} {size}".strip())
    section.caveats = caveats(runs, experiment.planned)
    if len(incomplete := gaps(runs)):
        title = "Missing, failed and infeasible runs"
        section.parts.append(Table("gaps", title, _shown(incomplete), folded=len(incomplete) > 10))
    if runs["algorithm_label"].nunique() > 1:
        _add_tests(section, runs, reference)
        _add_ranking(section, runs)
        if reference == "sa_mfo" and (runs["algorithm_label"] == _GREEDY).any():
            _add_greedy_control(section, runs)
    section.parts += [*_value_tables(runs), *_curve_parts(experiment), *_design_tables(runs)]
    if not section.conclusions:
        summary = summarise(runs)
        medians = [
            f"{display(row.algorithm)} on {display(row.problem)} {number(row.median, 6)}"
            for row in summary.itertuples()
        ]
        section.conclusions.append(f"Nothing could be tested. Median values: {listed(medians)}.")
    return section


def _shown(table: pd.DataFrame) -> pd.DataFrame:
    names = table.columns.intersection(["problem", "algorithm", "rival"])
    return table.assign(**{name: table[name].map(display) for name in names})


def _grid(table: pd.DataFrame) -> pd.DataFrame:
    """Problems × algorithms, in the usual order and with the problems as the first column."""
    table = table.loc[in_order(table.index), in_order(table.columns)]
    shown = table.rename(index=display, columns=display).rename_axis(index="problem", columns=None)
    return shown.reset_index(allow_duplicates=True)


def _record(counts: pd.DataFrame) -> str:
    return ", ".join(
        f"{display(rival)} {row[WIN]}/{row[TIED]}/{row[LOSS]}" for rival, row in counts.iterrows()
    )


def _add_tests(section: Section, runs: pd.DataFrame, reference: str) -> None:
    tests, name = compare(runs, reference), display(reference)
    if tests["p"].isna().all():
        return
    counts = tally(tests)
    section.conclusions.append(f"{name}'s wins/ties/losses against {_record(counts)}.")
    cells = [
        "untested" if np.isnan(row.p) else f"{row.outcome} {number(row.p_holm, 2)}"
        for row in tests.itertuples()
    ]
    grid = _grid(tests.assign(cell=cells).pivot(index="problem", columns="rival", values="cell"))
    summary = counts.rename_axis(index="rival", columns=None).reset_index()
    summary["median effect"] = summary["rival"].map(tests.groupby("rival")["effect"].median())
    effect = f"The effect is the chance that a run of {name} ends better than one of the rival."
    section.parts += [
        Table(
            "win-tie-loss",
            f"{name} against each rival: problems won, tied and lost",
            _shown(summary),
            effect,
        ),
        Table(
            "rank-sum-outcomes",
            f"Rank-sum tests of {name} (the paper's Table 6)",
            grid,
            "The outcome for it, and the Holm-corrected p.",
        ),
        Table("rank-sum", "Rank-sum tests in full", _shown(tests), effect, folded=True),
    ]


def _add_ranking(section: Section, runs: pd.DataFrame) -> None:
    ranking = mean_ranks(runs)
    if np.isnan(ranking.p):
        return
    order = ", ".join(f"{display(label)} {rank:.2f}" for label, rank in ranking.ranks.items())
    doubt = "" if ranking.p < ALPHA else ", so the order may be chance"
    section.conclusions.append(
        f"Mean ranks over {ranking.problems} problems: {order} "
        f"(Friedman p = {number(ranking.p, 2)}{doubt})."
    )
    table = pd.DataFrame({"algorithm": ranking.ranks.index, "mean rank": ranking.ranks.to_numpy()})
    figure = figures.critical_difference_figure(ranking, looks(runs["algorithm_label"]))
    caption = "Friedman ranks. A bar joins algorithms that Nemenyi's test cannot tell apart."
    section.parts += [
        Picture.of("ranks", caption, figure),
        Table("ranks", "Friedman ranks", _shown(table), folded=True),
    ]


def _add_greedy_control(section: Section, runs: pd.DataFrame) -> None:
    counts = tally(compare(runs, _GREEDY)).rename(columns={WIN: LOSS, LOSS: WIN})
    own = counts.loc["sa_mfo"]
    answer = "It has a detectable effect" if own[WIN] + own[LOSS] else "No effect is detectable"
    section.conclusions.append(
        f"Does the annealing itself do anything? {answer}: against greedy redraws with no "
        f"temperature, SA-MFO wins {own[WIN]}, ties {own[TIED]} and loses {own[LOSS]} problems."
    )
    table = counts[[WIN, TIED, LOSS]].rename_axis(index="algorithm", columns=None).reset_index()
    section.parts.append(
        Table("greedy-control", "Each algorithm against greedy redraws", _shown(table))
    )


def _value_tables(runs: pd.DataFrame) -> Iterator[Table]:
    summary = summarise(runs)
    known = runs["problem.optimum"].notna().all()
    column, what = ("median_error", "error") if known else ("median", "value")
    grid = _grid(summary.pivot(index="problem", columns="algorithm", values=column))
    spent = summary.groupby("algorithm")["evaluations"].mean()
    grid.loc[len(grid)] = ["evaluations", *spent[in_order(spent.index)]]
    yield Table("medians", f"Median final {what}, and the mean evaluations spent", grid)
    full = _shown(summary).rename(columns={"solved": "feasible", "median_error": "median error"})
    full.attrs["digits"] = dict.fromkeys(("best", "median", "mean"), 7)
    note = "A run without a feasible value counts as the worst, and leaves the mean undefined."
    title = "Mean, standard deviation, median and evaluations (the paper's Table 5)"
    yield Table("summary", title, full, note, folded=len(full) > 30)


def _curve_parts(experiment: Experiment) -> Iterator[Table | Picture]:
    runs, facts = experiment.runs, experiment.facts
    if runs["evaluations"].isna().all():
        return
    styles = looks(runs["algorithm_label"])
    caption = "Convergence: the median over the runs and its quartiles (the paper's Fig. 2)."
    yield Picture.of("convergence", caption, bands_figure(runs, facts.bands))
    known = runs[runs["problem.optimum"].notna()]
    if known["evaluations"].notna().any():
        caption = "ECDF: the share of 11 target errors, 1e2 to 1e-8, reached over all runs."
        yield Picture.of("ecdf", caption, figures.ecdf_figure(ecdf(known, facts), styles))
        title = f"Expected evaluations to an error of {SUCCESS:g}"
        note = "All evaluations spent, per run that got there; inf where none did."
        table = _grid(expected_evaluations(known, facts).round())
        yield Table("expected-evaluations", title, table, note, folded=len(table) > 10)
    own = runs[runs["problem"].isin(_BEHAVIOUR_FUNCTIONS) & runs["success"]]
    own = own[own["algorithm_label"] == "sa_mfo"].sort_values(
        ["problem.dim", "seed"], ascending=[False, True]
    )
    if len(own := own.drop_duplicates("problem")):
        own = own.set_index("problem", drop=False).loc[in_order(own["problem"])]
        pair = looks(styles.keys() & {"sa_mfo", "mfo"})
        figure = figures.behaviour_figure(own, experiment.curves_of(own), facts.bands, pair)
        caption = (
            "The surface, SA-MFO's first run, and convergence over all runs (the paper's Fig. 3)."
        )
        yield Picture.of("behaviour", caption, figure)


def _design_tables(runs: pd.DataFrame) -> Iterator[Table]:
    finished = set(runs.loc[runs["status"] == "FINISHED", "problem"])
    for name, number_in_paper in PAPER_TABLES.items():
        if name in finished:
            problem = get_problem(name)
            yield Table(
                f"designs-{name}",
                f"{problem.title} (the paper's Table {number_in_paper})",
                design_table(runs, name),
                f"A design is ({', '.join(problem.variables)}); the optimum is "
                f"{problem.optimum:.10g}. Published rows come from the papers named, not from the "
                "SA-MFO paper's own table, and are re-evaluated with our code.",
            )
