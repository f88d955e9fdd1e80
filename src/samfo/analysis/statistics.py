"""The public tests of tracked runs. docs/statistics.md gives their methods."""

from samfo.analysis.pairs import compare, tally
from samfo.analysis.ranking import Ranking, mean_ranks

__all__ = ["Ranking", "compare", "mean_ranks", "tally"]
