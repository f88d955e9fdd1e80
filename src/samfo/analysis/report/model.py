"""The parts of a report."""

from dataclasses import dataclass, field

import pandas as pd
from matplotlib.figure import Figure

from samfo.analysis.style import render


@dataclass
class Table:
    name: str
    title: str
    frame: pd.DataFrame
    note: str = ""
    folded: bool = False


@dataclass
class Picture:
    name: str
    title: str
    files: dict[str, bytes]  # by format

    @classmethod
    def of(cls, name: str, title: str, figure: Figure) -> "Picture":
        return cls(name, title, {kind: render(figure, kind) for kind in ("png", "pdf")})


@dataclass
class Section:
    title: str
    introduction: str = ""
    conclusions: list[str] = field(default_factory=list)
    caveats: list[str] = field(default_factory=list)
    parts: list[Table | Picture] = field(default_factory=list)


@dataclass
class Report:
    title: str
    warnings: list[str]
    verdicts: pd.DataFrame | None  # claims × studies
    sections: list[Section]
