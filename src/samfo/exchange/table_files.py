"""Tables of results: long ones with a row per run, and wide ones with a column per algorithm."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from samfo.errors import InputError
from samfo.exchange.decimals import Numbers, is_number
from samfo.exchange.grids import Grid, Row
from samfo.exchange.results import ForeignRun, Hints

_HEADINGS = {
    "algorithm": "algo alg method optimizer optimiser solver algorithmname",
    "problem": "function func fn f benchmark testfunction problemname functionname",
    "run": "seed trial repetition rep runno runnumber",
    "best": "value bestvalue fitness bestfitness bestscore finalvalue objective result",
    "error": "err finalerror besterror",
    "dim": "d dimension dimensions",
    "evaluations": "evals nfev nfe fes functionevaluations",
    "budget": "maxfes maxevaluations",
    **dict.fromkeys(("target", "violation", "shift", "instance", "optimum", "maximize"), ""),
}
_ROLES = {word: role for role, words in _HEADINGS.items() for word in (role, *words.split())}
_FURTHER = tuple(_HEADINGS)[5:]
_RESULTS: tuple[str, ...] = ("best", "error")
_AT_LEAST_ONE = ("dim", "budget", "instance")
_STATISTIC = re.compile(
    r"\b(mean|avg|ave|average|median|std|sd|stdev|stddev|deviation|worst)\b", re.I
)
_TOTAL = re.compile(r"(grand )?(total|sum|min|max)\W*", re.I)
_TITLE_ROWS = 20
_MEANS_ALONE = (
    "it seems to hold means or other summaries. The tests rank single runs, which cannot be "
    "recovered from those; ask for each run's result"
)


def _role(cell: Any) -> str | None:
    return _ROLES.get(re.sub(r"\(.*\)|[\W_]", "", str(cell).casefold()))


def header_of(grid: Grid) -> int | None:
    """The position of the first row that names a table's columns."""
    for position, row in enumerate(grid.rows[:_TITLE_ROWS]):
        roles = set(map(_role, row.cells))
        is_text = len(row.cells) > 1 and not any(map(is_number, row.cells))
        below = grid.rows[position + 1 : position + 4]
        has_numbers = not below or any(is_number(cell) for r in below for cell in r.cells[1:])
        if is_text and has_numbers and roles & {"algorithm", "problem", "run"}:
            return position
    return None


class _Table:
    def __init__(self, grid: Grid, position: int, hints: Hints) -> None:
        self.grid, self.hints, self.header = grid, hints, grid.rows[position]
        self.columns: dict[str, int] = {}
        for column, role in enumerate(map(_role, self.header.cells)):
            if role in self.columns:
                raise InputError(
                    f"{grid.place(self.header, column)}: a second column for the {role}"
                )
            if role:
                self.columns[role] = column
        self.is_long = bool(self.columns.keys() & {"algorithm", "best", "error"})
        self.rows = [row for row in grid.rows[position + 1 :] if self._holds_a_run(row)]
        names = {self.columns.get("algorithm"), self.columns.get("problem")}
        cells = (cell for row in self.rows for n, cell in enumerate(row.cells) if n not in names)
        self.numbers = Numbers(cells, grid.delimiter, hints.decimal)
        self._names: dict[str, str] = {}
        self._counts: Counter[Any] = Counter()

    def _holds_a_run(self, row: Row) -> bool:
        """A repeated header does not, nor a comment, nor a mean or a total below the runs."""
        if len(row.cells) > len(self.header.cells) and not str(row.cells[0]).startswith("#"):
            raise InputError(
                f"{self.grid.place(row, len(self.header.cells))}: this cell has no heading. If "
                "commas are the decimal mark, part the cells with semicolons"
            )
        labels = [self.cell(row, "run"), self.cell(row, "problem"), row.cells[0]]
        is_summary = any(_TOTAL.fullmatch(str(label)) for label in labels)
        if "run" in self.columns:
            is_summary |= bool(_STATISTIC.search(str(labels[0] if labels[0] != "" else labels[2])))
        is_comment = len(row.cells) == 1 and str(row.cells[0]).startswith("#")
        return not (is_summary or is_comment or row.cells == self.header.cells)

    def cell(self, row: Row, role: str) -> Any:
        column = self.columns.get(role)
        return row.cells[column] if column is not None and column < len(row.cells) else ""

    def name(self, row: Row, role: str) -> str:
        """An empty cell continues the one above, as a merged cell does."""
        if role not in self.columns:
            if given := getattr(self.hints, role):
                return given
            raise InputError(
                f"{self.grid.place(self.header)}: no column names the {role}; give --{role}"
            )
        if (cell := self.cell(row, role)) != "":
            self._names[role] = _as_name(cell)
        if role not in self._names:
            raise InputError(f"{self.grid.place(row, self.columns[role])}: the {role} is missing")
        return self._names[role]

    def further(self, row: Row, results: Mapping[str, float]) -> dict[str, Any]:
        """`results`, and whatever else the row says about its run."""
        fields: dict[str, Any] = dict(results)
        for role in _FURTHER:
            if (cell := self.cell(row, role)) != "":
                place = self.grid.place(row, self.columns[role])
                if role == "maximize":
                    fields[role] = str(cell).casefold() in ("true", "yes", "1")
                elif role in (*_AT_LEAST_ONE, "evaluations"):
                    fields[role] = self.numbers.whole(cell, place, least=int(role in _AT_LEAST_ONE))
                else:
                    fields[role] = self.numbers.read(cell, place)
        return fields

    def run_number(self, row: Row, *cell_key: Any) -> int:
        if "run" in self.columns:
            cell = self.cell(row, "run")
            cell = re.sub(r"(?i)^(run|seed|trial)\W*", "", cell) if isinstance(cell, str) else cell
            return self.numbers.whole(cell, self.grid.place(row, self.columns["run"]))
        self._counts[cell_key] += 1
        return self._counts[cell_key]

    def check_for_summaries(self) -> None:
        if "run" in self.columns and self.rows and self.is_long:
            return
        for row in (self.header, *self.grid.rows[self.grid.rows.index(self.header) + 1 :]):
            if row in (self.header, *self.rows[:1]) or "run" not in self.columns or not self.rows:
                for column, cell in enumerate(map(str, row.cells)):
                    if _STATISTIC.search(cell.replace("_", " ")) or "±" in cell or "+/-" in cell:
                        raise InputError(f"{self.grid.place(row, column)}: {_MEANS_ALONE}")


def _as_name(cell: Any) -> str:
    if not isinstance(cell, str):
        return f"{cell:g}"
    return re.sub(r"^'(?=[=+\-@])", "", " ".join(cell.split()))  # as we guard a formula on export


def table_runs(grid: Grid, position: int, hints: Hints) -> list[ForeignRun]:
    table = _Table(grid, position, hints)
    table.check_for_summaries()
    runs = list(_long(table) if table.is_long else _wide(table))
    if not runs:
        raise InputError(f"{grid.place(table.header)}: no runs follow this header")
    if "run" not in table.columns and max(run.run for run in runs) == 1:
        raise InputError(
            f"{grid.place(table.rows[0])}: with one value per algorithm and problem, "
            f"{_MEANS_ALONE}. If these are single runs, add a column `run`"
        )
    return runs


def _long(table: _Table) -> Iterator[ForeignRun]:
    if not (kinds := [kind for kind in _RESULTS if kind in table.columns]):
        is_summary = any(_STATISTIC.search(str(cell)) for cell in table.header.cells)
        advice = "name the column of results `best` or `error`"
        raise InputError(
            f"{table.grid.place(table.header)}: {_MEANS_ALONE if is_summary else advice}"
        )
    for row in table.rows:
        given = [kind for kind in kinds if table.cell(row, kind) != ""] or kinds
        places = {kind: table.grid.place(row, table.columns[kind]) for kind in given}
        values = {k: table.numbers.read(table.cell(row, k), place) for k, place in places.items()}
        algorithm, problem = table.name(row, "algorithm"), table.name(row, "problem")
        run = table.run_number(
            row, algorithm.casefold(), problem.casefold(), table.cell(row, "dim")
        )
        yield ForeignRun(places[given[0]], algorithm, problem, run, **table.further(row, values))


def _wide(table: _Table) -> Iterator[ForeignRun]:
    headings = enumerate(table.header.cells)
    algorithms = {n: _as_name(cell) for n, cell in headings if cell != "" and not _role(cell)}
    # A column with text and no number holds remarks.
    cells = {n: [row.cells[n] for row in table.rows if n < len(row.cells)] for n in algorithms}
    numeric = {n: name for n, name in algorithms.items() if any(map(is_number, cells[n]))}
    algorithms = numeric or algorithms
    if runs := [n for n, name in algorithms.items() if re.fullmatch(r"(?i)(run|seed)\W*\d+", name)]:
        raise InputError(
            f"{table.grid.place(table.header, runs[0])}: a wide table has a column per algorithm; "
            "give each run a row"
        )
    for row in table.rows:
        problem = table.name(row, "problem")
        run = table.run_number(row, problem.casefold(), table.cell(row, "dim"))
        for column, algorithm in algorithms.items():
            if column < len(row.cells) and row.cells[column] != "":  # it may have fewer runs
                place = table.grid.place(row, column)
                value = {table.hints.values or "best": table.numbers.read(row.cells[column], place)}
                yield ForeignRun(place, algorithm, problem, run, **table.further(row, value))
