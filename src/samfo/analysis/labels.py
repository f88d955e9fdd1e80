"""The algorithms and problems of some runs, in their usual order and as people read them."""

import re

import pandas as pd

from samfo.algorithms import ALGORITHMS
from samfo.problems import FAMILY_OF, PROBLEM_NAMES

_SHOWN = {
    **{name: family.shown_name(name) for name, family in FAMILY_OF.items()},
    **{name: name.upper() for name in ALGORITHMS},
    **{"sa_mfo": "SA-MFO", "lshade": "L-SHADE", "cmaes": "CMA-ES", "random": "Random"},
    **{"scipy_de": "SciPy DE", "dual_annealing": "Dual annealing", "mealpy": "mealpy"},
    **{"sa_mfo_tuned": "SA-MFO (tuned)", "jso": "jSO", "lsrtde": "L-SRTDE"},
}
_PLACES = {name: place for names in (ALGORITHMS, PROBLEM_NAMES) for place, name in enumerate(names)}


def shown_name(name: str) -> str:
    """`sa_mfo` as `SA-MFO` and `f1` as `F1`; users' names stay as they are."""
    return _SHOWN.get(name, name)


def algorithms_of(runs: pd.DataFrame) -> dict[str, str]:
    """Each label with its shown form, the built-in ones first."""
    return _labels(runs, "algorithm")


def problems_of(runs: pd.DataFrame) -> dict[str, str]:
    return _labels(runs, "problem")


def _labels(runs: pd.DataFrame, role: str) -> dict[str, str]:
    distinct = runs.drop_duplicates(f"{role}_label")
    pairs = zip(distinct[role], distinct[f"{role}_label"], strict=True)
    ordered = sorted(
        pairs, key=lambda pair: (_PLACES.get(pair[0], len(_PLACES)), _natural(pair[1]))
    )
    return {
        label: label.replace(name, shown_name(name), 1) if label.startswith(name) else label
        for name, label in ordered
    }


def _natural(label: str) -> list[str | int]:
    """A key for sorting, by which `p2` comes before `p10`."""
    return [int(part) if part.isdecimal() else part for part in re.split(r"(\d{1,18})", label)]
