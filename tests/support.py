"""Helpers that several test files share."""

from pathlib import Path

import numpy as np

ROOT = Path(__file__).parents[1]
DATA = ROOT / "tests" / "data"


class Recorder:
    """An objective that remembers what it was asked."""

    def __init__(self, function):
        self.function, self.batches = function, []

    def __call__(self, x):
        self.batches.append(x.copy())
        return self.function(x)

    @property
    def points(self):
        return np.vstack(self.batches)
