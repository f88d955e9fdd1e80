"""Numbers as they are shown."""

import math


def number(value: float, digits: int = 3, whole: bool = False) -> str:
    if math.isnan(value):
        return "–"
    return f"{value:,.0f}" if whole else f"{value:.{digits}g}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
