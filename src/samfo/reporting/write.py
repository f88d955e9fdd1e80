"""Writing a report's files."""

import base64
import re
from pathlib import Path

import jinja2
from pandas.api.types import is_numeric_dtype

from samfo.analysis.document import Picture, Report, Section
from samfo.analysis.tables import as_csv, as_latex, shown_cells
from samfo.files import write_file
from samfo.version import __version__

PAGE = "index.html"


def write_report(report: Report, folder: Path) -> Path:
    sections = _by_slug(report.sections)
    for slug, section in sections.items():
        for part in section.parts:
            name = f"{slug}-{part.name}"
            if isinstance(part, Picture):
                files = {f"figures/{name}.{kind}": data for kind, data in part.files.items()}
            else:
                latex = as_latex(part.frame, f"{section.title}: {part.title}. {part.note}")
                files = {f"tables/{name}.csv": as_csv(part.frame), f"tables/{name}.tex": latex}
            for path, content in files.items():
                write_file(folder / path, content)
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "base64": lambda data: base64.b64encode(data).decode(),
        "cells": shown_cells,
        "numeric": lambda frame: [is_numeric_dtype(kind) for kind in frame.dtypes],
    }
    template = environment.get_template("page.html.jinja")
    page = template.render(report=report, sections=sections, version=__version__)
    write_file(folder / PAGE, page.encode())
    return folder / PAGE


def _by_slug(sections: list[Section]) -> dict[str, Section]:
    """Distinct names that are safe in paths and links, whatever the experiments are called."""
    found: dict[str, Section] = {}
    for section in sections:
        slug = re.sub(r"[^a-z0-9]+", "-", section.title.lower())[:60].strip("-") or "experiment"
        while slug in found:
            slug += "_"
        found[slug] = section
    return found
