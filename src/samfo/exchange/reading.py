"""Any file of results, by what it holds and not by its extension."""

from pathlib import Path

from samfo.errors import InputError
from samfo.exchange.cec_files import cec_runs, matrix_of
from samfo.exchange.grids import as_text, is_workbook, sheet_grids, text_grids
from samfo.exchange.results import ForeignRun, Hints
from samfo.exchange.table_files import header_of, table_runs

_NO_HEADER = (
    "no row names the columns. A long table has algorithm, problem, run and best or error; "
    "a wide one has problem, run and a column per algorithm"
)


def read_runs(path: Path, content: bytes, hints: Hints) -> list[ForeignRun]:
    if is_workbook(content):
        sheets = sheet_grids(str(path), content, hints)
        if not sheets:
            raise InputError(f"{path} is empty")
        runs = []
        for sheet in sheets:
            if (header := header_of(sheet)) is None:
                choice = ". --sheet chooses one sheet" if len(sheets) > 1 else ""
                raise InputError(f"{sheet.name}: {_NO_HEADER}{choice}")
            runs += table_runs(sheet, header, hints)
        return runs
    grids = list(text_grids(str(path), as_text(str(path), content, hints)))
    headed = [(grid, header) for grid in grids if (header := header_of(grid)) is not None]
    # Spaces part the words of any title, so they are the last resort.
    for grid, header in sorted(headed, key=lambda pair: pair[0].delimiter == " "):
        if grid.delimiter != " " or matrix_of(grids, hints) is None:
            return table_runs(grid, header, hints)
    if matrix := matrix_of(grids, hints):
        return list(cec_runs(path, *matrix, hints))
    raise InputError(f"{path}: {_NO_HEADER}; and a CEC result file is a block of numbers")
