"""The section of a report on one experiment."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from samfo.analysis import figures
from samfo.analysis.anytime import SUCCESS, ecdf, expected_evaluations
from samfo.analysis.convergence import bands_figure
from samfo.analysis.document import Picture, Section, Table
from samfo.analysis.experiment import Experiment
from samfo.analysis.formats import number
from samfo.analysis.labels import algorithms_of, problems_of, shown_grid, shown_table
from samfo.analysis.statistics import ALPHA, LOSS, TIED, WIN, compare, mean_ranks, tally
from samfo.analysis.style import looks
from samfo.analysis.summary import summarise
from samfo.reporting.caveats import caveats, gaps, listed

_BEHAVIOUR_FUNCTIONS = ("f1", "f5", "f9", "f10", "f12")


def experiment_section(experiment: Experiment) -> Section:
    runs = experiment.runs
    size = (
        f"Runs: {len(runs):,}. Algorithms: {runs['algorithm_label'].nunique()}. "
        f"Problems: {runs['problem_label'].nunique()}."
    )
    section = Section(experiment.name, f"{experiment.description} {size}".strip())
    section.caveats = experiment.omissions + caveats(runs)
    if len(incomplete := gaps(runs)):
        title = "Missing, failed and infeasible runs"
        section.parts.append(
            Table("gaps", title, shown_table(incomplete, runs), folded=len(incomplete) > 10)
        )
    if runs["algorithm_label"].nunique() > 1:
        _add_tests(section, runs, experiment.reference)
        _add_ranking(section, runs)
    section.parts += [*_value_tables(runs), *_curve_parts(experiment)]
    if not section.conclusions:
        summary = shown_table(summarise(runs), runs)
        medians = [
            f"{row.algorithm} on {row.problem} {number(row.median, 6)}"
            for row in summary.itertuples()
        ]
        section.conclusions.append(f"Nothing could be tested. Median values: {listed(medians)}.")
    return section


def _record(counts: pd.DataFrame) -> str:
    return ", ".join(
        f"{rival} {row[WIN]}/{row[TIED]}/{row[LOSS]}" for rival, row in counts.iterrows()
    )


def _add_tests(section: Section, runs: pd.DataFrame, reference: str) -> None:
    tests, name = compare(runs, reference), algorithms_of(runs)[reference]
    if tests["p"].isna().all():
        return
    counts = tally(tests)
    section.conclusions.append(
        f"{name}'s wins/ties/losses against {_record(counts.rename(algorithms_of(runs)))}."
    )
    cells = [
        "untested" if np.isnan(row.p) else f"{row.outcome} {number(row.p_holm, 2)}"
        for row in tests.itertuples()
    ]
    grid = shown_grid(
        tests.assign(cell=cells).pivot(index="problem", columns="rival", values="cell"), runs
    )
    summary = counts.rename_axis(index="rival", columns=None).reset_index()
    summary["median effect"] = summary["rival"].map(tests.groupby("rival")["effect"].median())
    effect = f"The effect is the chance that a run of {name} ends better than one of the rival."
    section.parts += [
        Table(
            "win-tie-loss",
            f"{name} against each rival: problems won, tied and lost",
            shown_table(summary, runs),
            effect,
        ),
        Table(
            "rank-sum-outcomes",
            f"Rank-sum tests of {name}",
            grid,
            "The outcome for it, and the Holm-corrected p.",
        ),
        Table("rank-sum", "Rank-sum tests in full", shown_table(tests, runs), effect, folded=True),
    ]


def _add_ranking(section: Section, runs: pd.DataFrame) -> None:
    ranking = mean_ranks(runs)
    if np.isnan(ranking.p):
        return
    order = ", ".join(
        f"{label} {rank:.2f}" for label, rank in ranking.ranks.rename(algorithms_of(runs)).items()
    )
    doubt = "" if ranking.p < ALPHA else ", so the order may be chance"
    section.conclusions.append(
        f"Mean ranks over {ranking.problems} problems: {order} "
        f"(Friedman p = {number(ranking.p, 2)}{doubt})."
    )
    table = pd.DataFrame({"algorithm": ranking.ranks.index, "mean rank": ranking.ranks.to_numpy()})
    figure = figures.critical_difference_figure(ranking, looks(runs))
    caption = "Friedman ranks. A bar joins algorithms that Nemenyi's test cannot tell apart."
    section.parts += [
        Picture.of("ranks", caption, figure),
        Table("ranks", "Friedman ranks", shown_table(table, runs), folded=True),
    ]


def _value_tables(runs: pd.DataFrame) -> Iterator[Table]:
    summary = summarise(runs)
    known = runs["problem.optimum"].notna().all()
    column, what = ("median_error", "error") if known else ("median", "value")
    grid = shown_grid(summary.pivot(index="problem", columns="algorithm", values=column), runs)
    spent = summary.groupby("algorithm")["evaluations"].mean()
    grid.loc[len(grid)] = ["evaluations", *spent[list(algorithms_of(runs))]]
    yield Table("medians", f"Median final {what}, and the mean evaluations spent", grid)
    full = shown_table(summary, runs).rename(
        columns={"solved": "feasible", "median_error": "median error"}
    )
    full.attrs["digits"] = dict.fromkeys(("best", "median", "mean"), 7)
    note = "A run without a feasible value counts as the worst, and leaves the mean undefined."
    title = "Mean, standard deviation, median and evaluations"
    yield Table("summary", title, full, note, folded=len(full) > 30)


def _curve_parts(experiment: Experiment) -> Iterator[Table | Picture]:
    runs, facts = experiment.runs, experiment.facts
    if runs["evaluations"].isna().all():
        return
    styles = looks(runs)
    caption = "Convergence: the median over the runs and its quartiles."
    yield Picture.of("convergence", caption, bands_figure(runs, facts.bands))
    known = runs[runs["problem.optimum"].notna()]
    if known["evaluations"].notna().any():
        caption = "ECDF: the share of 11 target errors, 1e2 to 1e-8, reached over all runs."
        yield Picture.of("ecdf", caption, figures.ecdf_figure(ecdf(known, facts), styles))
        title = f"Expected evaluations to an error of {SUCCESS:g}"
        note = "All evaluations spent, per run that got there; inf where none did."
        table = shown_grid(expected_evaluations(known, facts).round(), runs)
        yield Table("expected-evaluations", title, table, note, folded=len(table) > 10)
    own = runs[runs["problem"].isin(_BEHAVIOUR_FUNCTIONS) & runs["success"]]
    own = own[own["algorithm_label"] == "sa_mfo"].sort_values(
        ["problem.dim", "seed"], ascending=[False, True]
    )
    if len(own := own.drop_duplicates("problem")):
        own = own.set_index("problem_label", drop=False).loc[list(problems_of(own))]
        pair = {label: style for label, style in styles.items() if label in ("sa_mfo", "mfo")}
        figure = figures.behaviour_figure(own, experiment.curves_of(own), facts.bands, pair)
        caption = "The surface, SA-MFO's first run, and convergence over all runs."
        yield Picture.of("behaviour", caption, figure)
