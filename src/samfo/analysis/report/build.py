"""Assembling a report from the store."""

from collections.abc import Iterator, Sequence
from functools import partial

import pandas as pd

from samfo.algorithms import ALGORITHMS
from samfo.analysis import claims, figures, tuning, tuning_figures
from samfo.analysis.anytime import curve_facts
from samfo.analysis.formats import display, in_order, number
from samfo.analysis.report.experiment import Experiment, experiment_section
from samfo.analysis.report.model import Picture, Report, Section, Table
from samfo.analysis.statistics import centre_bias
from samfo.analysis.summary import CELL
from samfo.errors import InputError, match_name
from samfo.experiments.studies import QUICK
from samfo.experiments.tuning.outcome import TuningOutcome
from samfo.tracking.frames import curves_frame, experiment_runs
from samfo.tracking.store import NOTE, PLANNED, Store
from samfo.tracking.tuning import experiment_tunings


def build_report(store: Store, names: Sequence[str], reference: str | None = None) -> Report:
    experiments: list[Experiment] = []
    tunings: list[TuningOutcome] = []
    for name in dict.fromkeys(names):
        tunings += (own_tunings := experiment_tunings(store, name))
        try:
            runs = experiment_runs(store, name)
        except InputError:
            if own_tunings:
                continue
            raise
        tags, curves_of = store.find_experiment(name).tags, partial(curves_frame, store)
        facts = curve_facts(runs, curves_of)
        planned = int(tags.get(PLANNED, 0))
        experiments.append(Experiment(name, tags.get(NOTE, ""), planned, runs, facts, curves_of))
    if reference is not None:
        labels = in_order(label for e in experiments for label in e.runs["algorithm_label"])
        reference = match_name("reference algorithm", reference, labels)

    studies = {
        study: claims.evidence_of(study, found.runs, found.facts.steps)
        for found in experiments
        if (study := found.name.removeprefix(QUICK)) in claims.STUDIES
    }
    studies = {study: evidence for study, evidence in studies.items() if len(evidence.runs)}
    of_the_paper = [outcome for outcome in tunings if outcome.baseline == "paper"]
    audit = claims.audit(studies, of_the_paper[-1] if of_the_paper else None)
    sections = [_audit_section(audit)] if len(audit) else []
    sections += [experiment_section(e, _reference(e.runs, reference)) for e in experiments]
    sections += [*_bias_sections(experiments), *map(_tuning_section, tunings)]
    title = "SA-MFO: the paper's claims, audited" if studies else f"Report on {', '.join(names)}"
    return Report(title, list(_warnings(names, studies)), _verdicts(audit), sections)


def _reference(runs: pd.DataFrame, chosen: str | None) -> str:
    """The one that is tested against the rest: a user's own if there is one, or else SA-MFO."""
    labels = in_order(runs["algorithm_label"])
    own = in_order(runs.loc[~runs["algorithm"].isin(ALGORITHMS), "algorithm_label"])
    return chosen if chosen is not None and chosen in labels else (own or labels)[0]


def _warnings(names: Sequence[str], studies: dict[str, claims.Evidence]) -> Iterator[str]:
    if any(name.startswith(QUICK) for name in names):
        yield (
            "Quick version: a few problems, short runs and few seeds. It shows that everything "
            "works and is no evidence for or against the paper."
        )
        return
    for study, (runs, _, _) in studies.items():
        fewest = runs.groupby(CELL).size().min()
        nominal = runs["budget.iterations"] * runs["algorithm.population"]
        budgets = pd.concat([nominal, runs["budget.evaluations"]], axis=1).min(axis=1)
        if fewest < claims.PAPER_RUNS or (budgets != 50_000).any():
            yield (
                f"The study {study} departs from the paper's 30 runs of 50 × 1000: it has as few "
                f"as {fewest} runs, and budgets from {budgets.min():,.0f} evaluations."
            )


def _verdicts(audit: pd.DataFrame) -> pd.DataFrame | None:
    if audit.empty:
        return None
    grid = audit.pivot(index="claim", columns="study", values="verdict")
    return grid.loc[audit["claim"].unique(), audit["study"].unique()].fillna("").reset_index()


def _audit_section(audit: pd.DataFrame) -> Section:
    rules = audit[["claim", "rule"]].drop_duplicates()
    return Section(
        "Audit",
        "A claim that neither holds nor fails by its rule is undecided. An open function has no "
        "significant difference, or lacks runs.",
        parts=[
            Table("verdicts", "Verdicts and evidence", audit.drop(columns="rule")),
            Table("rules", "Rules", rules),
        ],
    )


def _bias_sections(experiments: list[Experiment]) -> Iterator[Section]:
    if not experiments:
        return
    runs = pd.concat([e.runs for e in experiments]).drop_duplicates(["group", "seed"])
    if "problem.shift" not in runs:
        return
    runs = runs.reset_index(drop=True)
    for shift, shifted in runs[runs["problem.shift"] > 0].groupby("problem.shift"):
        bias = centre_bias(runs[runs["problem.shift"] == 0], shifted)
        title = f"Centre bias at a shift of {shift:g}"
        if bias.empty:
            need = (
                "needs unshifted runs of the same budget in this report, such as the study fair's"
            )
            yield Section(title, caveats=[f"Cannot measure it: that {need}."])
            continue
        table = pd.DataFrame({"algorithm": bias.index.map(display), "ratio": bias.to_numpy()})
        ratios = ", ".join(f"{row.algorithm} {number(row.ratio)}" for row in table.itertuples())
        yield Section(
            title,
            "The geometric mean, over the functions, of the median error with the optimum moved "
            "divided by that with it in place. Errors below 1e-8 count as 1e-8. 1 means no bias.",
            [f"Shifted over unshifted error: {ratios}."],
            parts=[
                Picture.of("bias", "Centre bias per algorithm.", figures.bias_figure(bias)),
                Table("bias", "Centre bias", table, folded=True),
            ],
        )


def _tuning_section(outcome: TuningOutcome) -> Section:
    section = Section(
        f"Tuning of {outcome.name}",
        f"A run succeeds at an error of {outcome.tolerance:g} or less.",
        tuning.conclusions(outcome),
    )
    section.parts += [Table(name, *table) for name, table in tuning.tables(outcome).items()]
    section.parts += [Picture.of(name, *f) for name, f in tuning_figures.figures(outcome).items()]
    return section
