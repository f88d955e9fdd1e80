"""What the paper adds to a report."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import pandas as pd

from samfo.analysis.experiment import Experiment
from samfo.paper import claims, programme, readings
from samfo.paper.boundary_rules import add_wall_rules
from samfo.paper.claims import Judged
from samfo.paper.evidence import Evidence, evidence_of, is_the_papers_tuning
from samfo.paper.findings import RESAMPLES
from samfo.paper.greedy import add_greedy_control
from samfo.paper.numbering import numbered_title
from samfo.paper.published import design_tables
from samfo.rendering.document import Headline, Report, Section, Table
from samfo.specs.origins import BUILT_IN, ELSEWHERE
from samfo.tuning.outcome import TuningOutcome

_READING = (
    "These verdicts concern our reading of the paper (Sayed & Hassanien 2018, "
    "doi:10.1007/s40747-018-0066-z), not its authors' program. Its text leaves parts of SA-MFO "
    "open, and we had neither its tables nor its Algorithm 1. The study “paper” gives all "
    "algorithms equal iterations, “fair” gives them equal evaluations, and “shifted” also moves "
    "the optima off centre. Beside each verdict is the share of resamples of the runs in which it "
    "stays the same."
)


def extend_section(section: Section, experiment: Experiment) -> None:
    """Any experiment gets the comparisons that apply to it; only the paper's get its numbers."""
    computed = experiment.runs[experiment.runs["origin"] != ELSEWHERE]
    experiment = _built_in(experiment)
    add_greedy_control(section, experiment)
    add_wall_rules(section, experiment)
    section.parts += design_tables(computed)
    if programme.study_in(experiment.name, experiment.origin):
        for part in section.parts:
            part.title = numbered_title(part)


def _built_in(experiment: Experiment) -> Experiment:
    """Imported results may have the names of our algorithms."""
    return replace(experiment, runs=experiment.runs[experiment.runs["origin"] == BUILT_IN])


def add_audit(
    report: Report, experiments: Sequence[Experiment], tunings: Sequence[TuningOutcome]
) -> None:
    by_study = {
        programme.study_in(experiment.name, experiment.origin): _built_in(experiment)
        for experiment in experiments
    }
    studies = {
        study: evidence_of(study, experiment.runs, experiment.facts.steps, experiment.tolerance)
        for study, experiment in by_study.items()
        if study in claims.STUDIES
    }
    studies = {study: evidence for study, evidence in studies.items() if evidence.cells}
    of_sa_mfo = [outcome for outcome in tunings if outcome.baseline == "paper"]
    tuning = max(reversed(of_sa_mfo), key=is_the_papers_tuning, default=None)
    judged, by_reading = claims.audit(studies, tuning), []
    if experiment := by_study.get("readings"):
        rivals = [by_study[study].runs for study in studies]
        by_reading = readings.judge_readings(experiment.runs, rivals, experiment.tolerance)
        judged += readings.under_any_reading(by_reading) if by_reading else ()
    if not judged:
        return
    report.sections.insert(0, _audit_section(judged, by_reading))
    report.headline = Headline("Verdicts on our reading of the paper", _READING, _grid(judged))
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
        cells = evidence.cells.values()
        if any(len(cell) < claims.PAPER_RUNS or not cell["at_scale"].all() for cell in cells):
            yield (
                f"The study {study} departs from the paper's 30 runs of 50 × 1000. For verdicts at "
                f"that scale, run `samfo study {study}` without overrides."
            )
    if tuning is not None and not is_the_papers_tuning(tuning):
        yield (
            f"The tuning {tuning.name} departs from the paper's sweep, so its verdicts are not "
            "about the paper. For those, run `samfo tune` without overrides."
        )


def _grid(judged: Sequence[Judged]) -> pd.DataFrame:
    cells: dict[str, dict[str, str]] = {}
    for claim, study, finding, _ in judged:
        cells.setdefault(claim, {})[study] = f"{finding.verdict} ({finding.stability:.0%})"
    studies = list(dict.fromkeys(judgement.study for judgement in judged))
    grid = pd.DataFrame(cells.values(), pd.Index(cells, name="claim"), studies)
    return grid.fillna("").reset_index()


def _evidence(judged: Sequence[Judged], where: str) -> pd.DataFrame:
    return pd.DataFrame(
        {"claim": claim, where: study, "verdict": finding.verdict}
        | {"same in resamples": f"{finding.stability:.0%}", "evidence": finding.evidence}
        for claim, study, finding, _ in judged
    )


def _audit_section(judged: Sequence[Judged], by_reading: Sequence[Judged]) -> Section:
    rules = {judgement.claim: judgement.rule for judgement in judged}
    section = Section(
        "Audit",
        "A claim that neither holds nor fails by its rule is undecided. An open function has no "
        f"significant difference, or lacks runs. The seeds are resampled {RESAMPLES} times.",
        parts=[Table("verdicts", "Verdicts and evidence", _evidence(judged, "study"))],
    )
    if by_reading:
        rules["Under any reading"] = readings.RULE
        table = _evidence(sorted(by_reading, key=lambda judgement: judgement.claim), "reading")
        section.parts.append(Table("readings", "The main claims under each reading", table))
    table = pd.DataFrame(rules.items(), columns=["claim", "rule"])
    section.parts.append(Table("rules", "Rules", table))
    return section
