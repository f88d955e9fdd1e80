"""What `samfo study` says about the paper's claims, if the study is one of the paper's."""

from collections.abc import Iterator

import pandas as pd

from samfo.analysis.tolerance import DEFAULT
from samfo.paper.claims import BEATS_MFO, ON_DESIGNS
from samfo.paper.evidence import evidence_of
from samfo.paper.findings import UNDECIDED
from samfo.paper.readings import judge_readings
from samfo.rendering.phrases import EQUIVALENT, INCONCLUSIVE
from samfo.specs.origins import BUILT_IN


def closing_verdicts(study: str | None, runs: pd.DataFrame) -> Iterator[str]:
    claims = [claim for claim in (BEATS_MFO, ON_DESIGNS) if study in claim.studies]
    runs = runs[runs["origin"] == BUILT_IN]
    if not (study and claims and {"sa_mfo", "mfo"} <= set(runs["algorithm"])):
        return
    evidence = evidence_of(study, runs, None)
    for claim in claims:
        finding = claim.judge(evidence)
        verdict = f"is {UNDECIDED}" if finding.verdict == UNDECIDED else finding.verdict
        yield f"The paper's claim that {claim.statement} {verdict}: {finding.evidence}."
    yield "The report audits the paper's other claims too."


def readings_table(runs: pd.DataFrame) -> pd.DataFrame:
    """A row per reading: the main claim's verdict, and the numbers of functions."""
    rows = [
        (_brief(reading), finding.verdict, *record[:3], sum(record[3:]))
        for claim, reading, finding, _ in judge_readings(runs[runs["origin"] == BUILT_IN], DEFAULT)
        if claim == BEATS_MFO.statement and (record := finding.record)
    ]
    columns = ["SA-MFO's reading", "verdict", "better", "worse", EQUIVALENT, INCONCLUSIVE]
    return pd.DataFrame(rows, columns=columns)


def _brief(reading: str) -> str:
    """Without what is as usual."""
    for usual in ("SA-MFO", "[", "]", ", 1,000 iterations", ", 30 dimensions"):
        reading = reading.replace(usual, "")
    return reading.removeprefix(", ") or "the default"
