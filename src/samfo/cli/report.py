"""`samfo report`: an HTML page on tracked experiments."""

import re
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from samfo.analysis.tolerance import Tolerance
from samfo.cli.console import print_table, shown
from samfo.support.files import check_writable
from samfo.tracking.location import Location

if TYPE_CHECKING:
    from samfo.rendering.document import Report


def main(arguments: Namespace) -> int:
    check_writable(arguments.out)
    tolerance = Tolerance.of(arguments.tolerance)
    location = Location.current()

    from samfo.experiments.selection import Selection, statistics_of
    from samfo.reporting.reports import make_report
    from samfo.tracking.store import Store

    selection = Selection(
        reference=arguments.reference,
        algorithms=_names(arguments.algorithms),
        problems=_names(arguments.problems),
        all_versions=arguments.all_versions,
        tolerance=tolerance,
        statistics=statistics_of(_names(arguments.statistics)),
    )
    store = Store(location, create=False)
    print_report(*make_report(store, arguments.experiments, arguments.out, selection))
    return 0


def _names(typed: list[str] | None) -> list[str]:
    """Spaces or commas part the names, but not a comma between brackets."""
    names = (name.strip() for text in typed or () for name in re.split(r",(?![^\[]*\])", text))
    return list(filter(None, names))


def print_report(report: "Report", page: Path) -> None:
    from samfo.rendering.tables import shown_cells

    for warning in report.warnings:
        print(warning, end="\n\n")
    if headline := report.headline:
        print(headline.title)
        print_table(list(headline.frame.columns), shown_cells(headline.frame))
    for section in report.sections:
        if lines := section.conclusions + section.caveats:
            print(section.title, *(f"  {line}" for line in lines), sep="\n")
    print(f"\nReport: {shown(page)}")
