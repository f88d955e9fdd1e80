"""The roulette wheel of Mirjalili's ALO and MVO code."""

import numpy as np
from numpy.typing import NDArray

from samfo.core.problem import Array


def roulette(weights: Array, draws: Array) -> NDArray[np.intp]:
    """Per draw u, the first index whose running sum exceeds u × total, or 0 if none does.

    The weights may be negative or infinite, and then the choice is not proportional to them.
    """
    with np.errstate(invalid="ignore", over="ignore"):
        running = weights.cumsum()
        chosen = np.maximum.accumulate(running).searchsorted(draws * running[-1], side="right")
    return chosen % len(weights)
