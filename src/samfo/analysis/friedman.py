"""All algorithms over many problems: Friedman's ranks and Nemenyi's critical difference."""

import itertools
import math
from typing import NamedTuple

import numpy as np
import pandas as pd
import scipy  # which loads a submodule at its first use; `stats` takes a second

from samfo.analysis.comparable import shared_problems
from samfo.analysis.inference import ALPHA
from samfo.analysis.labels import algorithms_of
from samfo.analysis.ranks import dense_ranks, with_merits
from samfo.analysis.sequential import equal_samples
from samfo.analysis.tolerance import AnyTolerance, Tolerance
from samfo.core.problem import Array

_PERMUTATIONS = 19_999
_PROBLEMS_FOR_CHI_SQUARED = 20  # below this, its approximation is poor


class Ranking(NamedTuple):
    """The algorithms' mean ranks over problems, as `mean_ranks` gives them.

    Attributes:
        ranks: The mean rank of each algorithm, best first. Lower is better.
        problems: The number of problems.
        p: The p-value of Friedman's test; NaN if that cannot be made.
        critical_difference: The least difference of two mean ranks that Nemenyi's test tells apart.

    Example:
        >>> from samfo.analysis.statistics import mean_ranks
        >>> runs = samfo.study(algorithms=["lshade", "random"], problems=["f1"], runs=6)
        samfo: ...
        >>> mean_ranks(runs).problems
        1
    """

    ranks: pd.Series
    problems: int
    p: float
    critical_difference: float


def mean_ranks(runs: pd.DataFrame, tolerance: AnyTolerance = None) -> Ranking:
    """Rank the algorithms by their median run on each problem that all ran on.

    Of runs that `runs=auto` made, it takes each algorithm's first 30.

    Args:
        runs: Rows of `samfo.load_runs`.
        tolerance: As in `samfo.report`.

    Returns:
        A `Ranking`.

    Example:
        >>> from samfo.analysis.statistics import mean_ranks
        >>> runs = samfo.study(algorithms=["lshade", "random"], problems=["f1"], runs=6)
        samfo: ...
        >>> mean_ranks(runs).ranks.to_dict()
        {'lshade': 1.0, 'random': 2.0}
    """
    return ranking_with_reason(equal_samples(runs), Tolerance.of(tolerance))[0]


def ranking_with_reason(runs: pd.DataFrame, tolerance: Tolerance) -> tuple[Ranking, str]:
    """The reason says why the ranks have no test, and is empty if they have one."""
    algorithms, rows = list(algorithms_of(runs)), []
    for _, on_problem in with_merits(shared_problems(runs, tolerance).runs, tolerance).groupby(
        "problem_label"
    ):
        cells = dict(list(on_problem.groupby("algorithm_label")))
        rows.append(
            scipy.stats.rankdata(list(map(np.median, dense_ranks(*map(cells.get, algorithms)))))
        )
    means = pd.DataFrame(rows, columns=algorithms, dtype=float).mean().sort_values(kind="stable")
    means = means.rename_axis("algorithm_label")
    if not rows:
        reason = "no problem is shared by all algorithms"
    elif len(algorithms) < 3:
        reason = "that takes three algorithms"
    elif len(rows) < 2:
        reason = "that takes two problems"
    else:
        difference = critical_difference(len(algorithms), len(rows))
        return Ranking(means, len(rows), friedman_p(np.array(rows)), difference), ""
    return Ranking(means, len(rows), math.nan, math.nan), reason


def friedman_p(ranks: Array) -> float:
    """`ranks` has a row per problem. With few, p is from permutations: all, or a fixed sample."""
    problems, algorithms = ranks.shape
    if (ranks == ranks[:, :1]).all():
        return 1.0
    if problems >= _PROBLEMS_FOR_CHI_SQUARED:
        return float(scipy.stats.friedmanchisquare(*ranks.T).pvalue)

    if math.factorial(algorithms) ** (problems - 1) <= _PERMUTATIONS:
        # The first problem's order can stay, since only the agreement with it counts.
        orders = itertools.product(*(itertools.permutations(row) for row in ranks[1:]))
        totals = ranks[0] + np.array(list(orders)).sum(axis=1)
    else:
        # Sorted, so that the sample does not depend on the order or the names of anything.
        canonical = np.array(sorted(np.sort(ranks).tolist()))
        copies = np.broadcast_to(canonical, (_PERMUTATIONS, problems, algorithms))
        shuffled = np.random.default_rng(0).permuted(copies, axis=2)
        totals = np.vstack((ranks.sum(axis=0), shuffled.sum(axis=1)))
    # Friedman's statistic rises with the sum of the squared totals, whatever the ties.
    return float(np.mean((totals**2).sum(axis=1) >= (ranks.sum(axis=0) ** 2).sum()))


def critical_difference(algorithms: int, problems: int) -> float:
    quantile = scipy.stats.studentized_range.isf(ALPHA, algorithms, np.inf) / math.sqrt(2)
    return float(quantile * math.sqrt(algorithms * (algorithms + 1) / (6 * problems)))
