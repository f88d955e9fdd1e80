"""`samfo report`: an HTML page on tracked experiments."""

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from samfo.cli.console import print_table, shown
from samfo.errors import InputError
from samfo.files import check_writable
from samfo.tracking.location import Location

if TYPE_CHECKING:
    from samfo.tracking.store import Store


def main(arguments: Namespace) -> int:
    check_writable(arguments.out)
    location = Location.current()

    from samfo.tracking.store import Store

    store = Store(location, create=False)
    names = arguments.experiments
    if not names:
        existing = store.experiment_names()
        if len(existing) != 1 and "samfo" not in existing:
            raise InputError(f"name an experiment. The store has: {', '.join(existing) or 'none'}")
        names = ["samfo"] if "samfo" in existing else existing
    make_report(store, names, arguments.out, arguments.reference)
    return 0


def make_report(
    store: "Store", names: Sequence[str], out: Path, reference: str | None = None
) -> None:
    for name in names:
        store.find_experiment(name)  # refuses a typo before the slow part

    from samfo.analysis.report.build import build_report
    from samfo.analysis.report.write import write_report
    from samfo.analysis.tables import shown_cells

    report = build_report(store, names, reference)
    page = write_report(report, out)
    for warning in report.warnings:
        print(warning, end="\n\n")
    if report.verdicts is not None:
        print("Verdicts on our reading of the paper")
        print_table(list(report.verdicts.columns), shown_cells(report.verdicts))
    for section in report.sections:
        if lines := section.conclusions + section.caveats:
            print(section.title, *(f"  {line}" for line in lines), sep="\n")
    print(f"\nReport: {shown(page)}")
