"""The registry of built-in algorithms."""

from collections.abc import Mapping
from typing import Any

from samfo.algorithms.mfo import MFO
from samfo.algorithms.sa_mfo import SAMFO
from samfo.core.algorithm import Algorithm
from samfo.errors import match_name

ALGORITHMS: dict[str, type[Algorithm]] = {
    "sa_mfo": SAMFO,
    "mfo": MFO,
}


def get_algorithm(name: str, settings: Mapping[str, Any]) -> Algorithm:
    return ALGORITHMS[match_name("algorithm", name, ALGORITHMS)].parse(settings, "algorithm")
