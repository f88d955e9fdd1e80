"""Tables as text, CSV and LaTeX, in each of which a user's text stays text."""

import re
import unicodedata
from numbers import Integral
from typing import Any

import numpy as np
import pandas as pd

from samfo.analysis.formats import number

DIGITS = 4
_SPREADSHEET_FORMULA = ("=", "+", "-", "@", "\t", "\r")
_LATEX = {
    **{character: f"\\{character}" for character in "#$%&_{}"},
    **{character: f"{{{character}}}" for character in "[]*"},  # after \\ they would be arguments
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "`": r"\textasciigrave{}",
    "–": "--",
    "α": r"$\alpha$",
    "×": r"$\times$",
}
_LATEX_ACCENTS = "\u0300\u0301\u0302\u0303\u0308\u030a\u030c\u0327"  # in every LaTeX font


def shown_cell(value: Any, digits: int = DIGITS) -> str:
    if isinstance(value, str):
        return value
    if value is None or isinstance(value, bool):
        return "–" if value is None else ("no", "yes")[value]
    is_count = isinstance(value, Integral) or 1e4 <= abs(value) < 1e7
    return number(float(value), digits, whole=is_count and digits <= DIGITS)


def shown_cells(table: pd.DataFrame) -> list[list[str]]:
    """`table.attrs["digits"]` may give a column's significant digits: one count, or one per row."""
    digits = [
        np.broadcast_to(table.attrs.get("digits", {}).get(column, DIGITS), len(table))
        for column in table.columns
    ]
    return [
        [shown_cell(value, counts[place]) for value, counts in zip(row, digits, strict=True)]
        for place, row in enumerate(table.astype(object).itertuples(index=False))
    ]


def as_csv(table: pd.DataFrame) -> bytes:
    """With a byte-order mark, without which Excel misreads UTF-8."""
    safe = table.astype(object).map(_not_a_formula).rename(columns=_not_a_formula)
    return safe.to_csv(index=False).encode("utf-8-sig")


def _not_a_formula(value: Any) -> Any:
    return (
        f"'{value}" if isinstance(value, str) and value.startswith(_SPREADSHEET_FORMULA) else value
    )


def as_latex(table: pd.DataFrame, caption: str) -> bytes:
    """A whole document, so that it compiles as it is; its longtable can be copied out."""

    def row(cells: Any) -> str:
        return " & ".join(map(latex_text, cells)) + r" \\"

    cells = shown_cells(table)
    widths = [max(map(len, column)) for column in zip(table.columns, *cells, strict=True)]
    numeric = [pd.api.types.is_numeric_dtype(kind) for kind in table.dtypes]
    columns = [
        "p{9cm}" if width > 50 else "r" if is_number else "l"
        for width, is_number in zip(widths, numeric, strict=True)
    ]
    page_width = max(21.0, 3 + sum(0.17 * min(width, 55) + 0.45 for width in widths))
    lines = [
        r"\documentclass{article}",
        rf"\usepackage[paperwidth={page_width:.0f}cm,paperheight=29.7cm,margin=1.5cm]{{geometry}}",
        r"\usepackage{booktabs,longtable}",
        r"\setlength{\LTcapwidth}{17cm}",
        r"\begin{document}\small",
        rf"\begin{{longtable}}{{{''.join(columns)}}}",
        rf"\caption[]{{{latex_text(caption)}}} \\",
        rf"\toprule {row(table.columns)} \midrule \endhead",
        r"\bottomrule \endfoot",
        *map(row, cells),
        r"\end{longtable}",
        r"\end{document}",
    ]
    return "\n".join([*lines, ""]).encode()


def latex_text(text: str) -> str:
    return "".join(map(_latex_character, re.sub(r"\s", " ", text)))


def _latex_character(character: str) -> str:
    if character in _LATEX:
        return _LATEX[character]
    base, *accents = list(unicodedata.normalize("NFD", character))
    if " " <= character <= "~" or character in "ßæÆøØ":
        return character
    if character <= "\u017f" and base.isalpha() and accents and accents[0] in _LATEX_ACCENTS:
        return character
    return f"(U+{ord(character):04X})"  # pdfLaTeX stops at a character that it has no font for
