"""Numbers and lists as they are shown."""

import math
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any

import pandas as pd

from samfo.support.wording import number

_MOST_DIGITS = 15
_NOISE = 1e-13  # relative


def telling_digits(values: Iterable[float], least: int) -> list[int]:
    """For each value, enough significant digits to tell it from those that really differ."""
    every = list(values)
    finite = set(filter(math.isfinite, every))

    def is_told_apart(value: float, digits: int) -> bool:
        alike = (other for other in finite if number(other, digits) == number(value, digits))
        return all(math.isclose(value, other, rel_tol=_NOISE) for other in alike)

    return [
        next((n for n in range(least, _MOST_DIGITS) if is_told_apart(value, n)), _MOST_DIGITS)
        for value in every
    ]


def tick_labels(values: Sequence[float]) -> list[str]:
    """An axis's numbers, all as in `20,000` and `0.05`, or if they are extreme all as in `1e-8`."""
    exact = [Decimal(f"{value + 0.0:.14g}").normalize() for value in values]
    is_ordinary = all(-3 <= value.adjusted() < 6 for value in exact)
    return [
        f"{value:,f}" if is_ordinary or not value else f"{value:e}".replace("+", "")
        for value in exact
    ]


def rate_text(successes: float, runs: int, low: float, high: float) -> str:
    return "–" if math.isnan(successes) else f"{successes:.0f}/{runs} ({100 * low:.0f}–{high:.0%})"


def design_text(
    design: Mapping[str, Any], digits: int | None = None, most: int | None = None
) -> str:
    """As in `h=0.2057 l=3.47`, with every digit and variable unless those are limited."""
    texts = [
        f"{name}={number(value, digits) if digits and isinstance(value, float) else value}"
        for name, value in design.items()
    ]
    if most and len(texts) > most:
        texts[most - 1 :] = [f"and {len(texts) - most + 1} more"]
    return " ".join(texts)


def row_digits(summary: pd.DataFrame, column: str, least: int) -> list[int]:
    """For each row, digits enough to tell its value from the others on its problem."""
    by_problem = summary.groupby("problem")[column]
    return by_problem.transform(lambda values: telling_digits(values, least)).astype(int).tolist()
