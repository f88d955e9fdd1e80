"""Numbers and names as they are shown."""

import math
import re
from collections.abc import Iterable

from samfo.algorithms import ALGORITHMS
from samfo.problems import PROBLEM_NAMES

_DISPLAY_NAMES = {"sa_mfo": "SA-MFO", "lshade": "L-SHADE", "cmaes": "CMA-ES", "random": "Random"}
_KNOWN = {name: place for names in (ALGORITHMS, PROBLEM_NAMES) for place, name in enumerate(names)}


def number(value: float, digits: int = 3, whole: bool = False) -> str:
    if math.isnan(value):
        return "–"
    return f"{value:,.0f}" if whole else f"{value:.{digits}g}"


def display(label: str) -> str:
    """`sa_mfo[t0=0.5]` as `SA-MFO[t0=0.5]` and `f1` as `F1`; users' names stay as they are."""
    name, bracket, rest = label.partition("[")
    if name in ALGORITHMS or re.fullmatch(r"(f|bbob)\d+", name):
        name = _DISPLAY_NAMES.get(name, name.upper())
    return name + bracket + rest


def in_order(labels: Iterable[str]) -> list[str]:
    """Distinct labels, the built-in ones first and in their usual order."""
    return sorted(set(labels), key=lambda x: (_KNOWN.get(x.partition("[")[0], len(_KNOWN)), x))
