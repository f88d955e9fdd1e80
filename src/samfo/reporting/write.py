"""Writing a report's files."""

import base64
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

import jinja2

from samfo.rendering.document import Picture, Report, Section, Table
from samfo.rendering.latex import as_fragment, as_latex, latex_text
from samfo.rendering.tables import as_csv, as_workbook, bold_cells, numeric_columns, shown_cells
from samfo.support.file_names import file_names
from samfo.support.files import write_file
from samfo.support.version import __version__

PAGE = "index.html"
_FILE_LIST = ".files"  # by which the next report tells ours from a user's


def write_report(report: Report, folder: Path) -> Path:
    sections = _by_slug(report.sections)
    written, earlier = [], _listed_files(folder)
    for slug, section in sections.items():
        for path, content in _files(slug, section):
            write_file(folder / path, content)
            written.append(path)
    for kind, content in report.picture.files.items() if report.picture else ():
        write_file(folder / f"figures/answer.{kind}", content)
        written.append(f"figures/answer.{kind}")
    _remove(folder, earlier - set(written))
    write_file(folder / _FILE_LIST, "".join(f"{path}\n" for path in written).encode())
    tables = [
        (f"{part.name} ({slug})", f"{section.title}: {part.title}. {part.note}", part.data)
        for slug, section in sections.items()
        for part in section.parts
        if isinstance(part, Table)
    ]
    write_file(folder / "tables.xlsx", as_workbook(tables))
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "base64": lambda data: base64.b64encode(data).decode(),
        "cells": shown_cells,
        "bold": bold_cells,
        "numeric": numeric_columns,
    }
    template = environment.get_template("page.html.jinja")
    page = template.render(report=report, sections=sections, version=__version__)
    write_file(folder / PAGE, page.encode())
    return folder / PAGE


def _listed_files(folder: Path) -> set[str]:
    try:
        return set((folder / _FILE_LIST).read_text(encoding="utf-8").splitlines())
    except (OSError, ValueError):
        return set()


def _remove(folder: Path, paths: Iterable[str]) -> None:
    """Remove an earlier report's files, and the folders that this empties."""
    folder = folder.resolve()
    for file in (folder / path for path in paths):
        if file.resolve().is_relative_to(folder):
            with suppress(OSError):
                file.unlink()
                for parent in file.relative_to(folder).parents[:-1]:
                    (folder / parent).rmdir()


def _files(slug: str, section: Section) -> Iterator[tuple[str, bytes]]:
    for part in section.parts:
        name = f"{slug}-{part.name}"
        if isinstance(part, Picture):
            yield from ((f"figures/{name}.{kind}", data) for kind, data in part.files.items())
        else:
            caption = f"{section.title}: {part.title}. {part.note}"
            yield f"tables/{name}.csv", as_csv(part.data)
            yield f"tables/{name}.tex", as_latex(part.frame, caption)
            yield f"fragments/{name}.tex", as_fragment(part.frame, part.title, part.note, name)
    if section.methods:
        yield f"fragments/{slug}-methods.tex", f"{latex_text(section.methods)}\n".encode()
    yield from ((f"figures/{slug}-{name}", data) for name, data in section.files.items())
    yield from ((f"bundle/{slug}/{path}", data) for path, data in section.bundle.items())


def _by_slug(sections: list[Section]) -> dict[str, Section]:
    """Distinct names that are safe in paths and links, whatever the experiments are called."""
    slugs = file_names(
        (section.title.lower().replace("_", "-") for section in sections), "experiment"
    )
    return dict(zip(slugs, sections, strict=True))
