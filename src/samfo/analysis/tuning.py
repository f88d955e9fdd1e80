"""The public conclusions and tests of a tuning."""

from samfo.tuning.conclusions import conclusions
from samfo.tuning.holdout import held_out_tests

__all__ = ["conclusions", "held_out_tests"]
