"""What the paper adds to a report."""

from collections.abc import Iterator, Sequence

import pandas as pd

from samfo.analysis.document import Headline, Report, Section, Table
from samfo.analysis.experiment import Experiment
from samfo.analysis.summary import CELL
from samfo.paper import claims, programme
from samfo.paper.evidence import Evidence, evidence_of, is_the_papers_tuning
from samfo.paper.greedy import add_greedy_control
from samfo.paper.numbers import numbered_title
from samfo.paper.published import design_tables
from samfo.specs.tuning.outcome import TuningOutcome

_READING = (
    "These verdicts concern our reading of the paper (Sayed & Hassanien 2018, "
    "doi:10.1007/s40747-018-0066-z), not its authors' program. Its text leaves parts of SA-MFO "
    "open, and we had neither its tables nor its Algorithm 1. The study “paper” gives all "
    "algorithms equal iterations, “fair” gives them equal evaluations, and “shifted” also moves "
    "the optima off centre."
)


def extend_section(section: Section, experiment: Experiment) -> None:
    """Any experiment gets the comparisons that apply to it; only the paper's get its numbers."""
    add_greedy_control(section, experiment)
    section.parts += design_tables(experiment.runs)
    if programme.study_in(experiment.name, experiment.origin):
        for part in section.parts:
            part.title = numbered_title(part)


def add_audit(
    report: Report, experiments: Sequence[Experiment], tunings: Sequence[TuningOutcome]
) -> None:
    studies = {
        study: evidence_of(study, found.runs, found.facts.steps)
        for found in experiments
        if (study := programme.study_in(found.name, found.origin)) in claims.STUDIES
    }
    studies = {study: evidence for study, evidence in studies.items() if len(evidence.runs)}
    of_sa_mfo = [outcome for outcome in tunings if outcome.baseline == "paper"]
    tuning = max(reversed(of_sa_mfo), key=is_the_papers_tuning, default=None)
    audit = claims.audit(studies, tuning)
    if audit.empty:
        return
    report.sections.insert(0, _audit_section(audit))
    report.headline = Headline("Verdicts on our reading of the paper", _READING, _verdicts(audit))
    if studies:
        report.title = "SA-MFO: the paper's claims, audited"
    if any(name.startswith(programme.QUICK) for name in report.experiments):
        report.warnings.append(
            "Quick version: a few problems, short runs and few seeds. It shows that everything "
            "works and is no evidence for or against the paper."
        )
    else:
        report.warnings += _departures(studies, tuning)


def _departures(studies: dict[str, Evidence], tuning: TuningOutcome | None) -> Iterator[str]:
    for study, evidence in studies.items():
        runs = evidence.runs
        if runs.groupby(CELL).size().min() < claims.PAPER_RUNS or not runs["at_scale"].all():
            yield (
                f"The study {study} departs from the paper's 30 runs of 50 × 1000. For verdicts at "
                f"that scale, run `samfo study {study}` without overrides."
            )
    if tuning is not None and not is_the_papers_tuning(tuning):
        yield (
            f"The tuning {tuning.name} departs from the paper's sweep, so its verdicts are not "
            "about the paper. For those, run `samfo tune` without overrides."
        )


def _verdicts(audit: pd.DataFrame) -> pd.DataFrame:
    grid = audit.pivot(index="claim", columns="study", values="verdict")
    return grid.loc[audit["claim"].unique(), audit["study"].unique()].fillna("").reset_index()


def _audit_section(audit: pd.DataFrame) -> Section:
    return Section(
        "Audit",
        "A claim that neither holds nor fails by its rule is undecided. An open function has no "
        "significant difference, or lacks runs.",
        parts=[
            Table("verdicts", "Verdicts and evidence", audit.drop(columns="rule")),
            Table("rules", "Rules", audit[["claim", "rule"]].drop_duplicates()),
        ],
    )
