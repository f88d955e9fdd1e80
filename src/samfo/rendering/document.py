"""The parts of a report."""

from dataclasses import dataclass, field

import pandas as pd

from samfo.analysis.tolerance import Tolerance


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


@dataclass
class Section:
    title: str
    introduction: str = ""
    conclusions: list[str] = field(default_factory=list)
    caveats: list[str] = field(default_factory=list)
    parts: list[Table | Picture] = field(default_factory=list)
    methods: str = ""  # a paragraph for the reader's own paper
    files: dict[str, bytes] = field(default_factory=dict)  # further figures, by their file names
    bundle: dict[str, bytes] = field(default_factory=dict)  # for reviewers, by path


@dataclass
class Headline:
    """A table that opens the conclusions. The first section has its evidence."""

    title: str
    introduction: str
    frame: pd.DataFrame


@dataclass
class Report:
    title: str
    experiments: list[str]
    tolerance: Tolerance
    warnings: list[str] = field(default_factory=list)
    headline: Headline | None = None
    sections: list[Section] = field(default_factory=list)
