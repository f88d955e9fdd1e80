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
    of_sa_mfo = [outcome for outcome in tunings if outcome.baseline == "paper"]
    audited = max(reversed(of_sa_mfo), key=claims.is_the_papers_tuning, default=None)
    audit = claims.audit(studies, audited)
    sections = [_audit_section(audit)] if len(audit) else []
    sections += [experiment_section(e, _reference(e.runs, reference)) for e in experiments]
    sections += [*_bias_sections(experiments), *map(_tuning_section, tunings)]
    title = "SA-MFO: the paper's claims, audited" if studies else f"Report on {', '.join(names)}"
    return Report(title, list(_warnings(names, studies, audited)), _verdicts(audit), sections)


def _reference(runs: pd.DataFrame, chosen: str | None) -> str:
    """The one that is tested against the rest: a user's own if there is one, or else SA-MFO."""
    if chosen is not None and (runs["algorithm_label"] == chosen).any():
        return chosen
    names = in_order(runs["algorithm"])
    name = next((name for name in names if name not in ALGORITHMS), names[0])
    counts = runs.loc[runs["algorithm"] == name, "algorithm_label"].value_counts()
    return name if name in counts else max(in_order(counts.index), key=counts.get)


def _warnings(
    names: Sequence[str], studies: dict[str, claims.Evidence], audited: TuningOutcome | None
) -> Iterator[str]:
    if any(name.startswith(QUICK) for name in names):
        yield (
            "Quick version: a few problems, short runs and few seeds. It shows that everything "
            "works and is no evidence for or against the paper."
        )
        return
    for study, (runs, _, _) in studies.items():
        if runs.groupby(CELL).size().min() < claims.PAPER_RUNS or not runs["at_scale"].all():
            yield (
                f"The study {study} departs from the paper's 30 runs of 50 × 1000. For verdicts at "
                f"that scale, run `samfo study {study}` without overrides."
            )
    if audited is not None and not claims.is_the_papers_tuning(audited):
        yield (
            f"The tuning {audited.name} departs from the paper's sweep, so its verdicts are not "
            "about the paper. For those, run `samfo tune` without overrides."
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
        table = bias.rename(index=display).reset_index(names="algorithm")
        ratios = ", ".join(f"{row.algorithm} {number(row.ratio)}" for row in table.itertuples())
        yield Section(
            title,
            "The geometric mean, over the functions, of the median error with the optimum moved "
            "divided by that with it in place. Errors below 1e-8 count as 1e-8. 1 means no bias.",
            [f"Shifted over unshifted error: {ratios}."],
            parts=[
                Picture.of(
                    "bias", "Centre bias per algorithm.", figures.bias_figure(bias["ratio"])
                ),
                Table("bias", "Centre bias", table),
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
