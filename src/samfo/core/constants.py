"""Numbers for hot loops. NumPy converts a Python float on every use, but not a 0-d array,
which at these array sizes saves a third of the operation's time.
"""

from functools import lru_cache

import numpy as np

from samfo.core.problem import Array

ZERO, ONE, PI = (np.array(number) for number in (0.0, 1.0, np.pi))


@lru_cache(maxsize=8)
def ones(length: int) -> Array:
    return np.ones(length)
