"""One experiment, as a report sees it."""

from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from samfo.analysis.anytime import CurveFacts
from samfo.analysis.bands import CurveSource
from samfo.analysis.tolerance import Tolerance


@dataclass(frozen=True)
class Experiment:
    name: str
    origin: str  # the study that made it, if that is known
    description: str
    runs: pd.DataFrame  # those that the report is about
    omissions: list[str]  # what was planned or stored, but is not among them
    reference: str  # the label of the algorithm that is tested against the rest
    facts: CurveFacts
    curves_of: CurveSource
    statistics: Sequence[str] = ("mean", "std")  # the rows of the journal's table

    @property
    def tolerance(self) -> Tolerance:
        return self.facts.tolerance
