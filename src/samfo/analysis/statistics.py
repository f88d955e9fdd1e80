"""The public tests of tracked runs. docs/statistics.md gives their methods."""

from samfo.analysis.friedman import Ranking, mean_ranks
from samfo.analysis.overall import overall
from samfo.analysis.pairs import compare, tally

__all__ = ["Ranking", "compare", "mean_ranks", "overall", "tally"]
