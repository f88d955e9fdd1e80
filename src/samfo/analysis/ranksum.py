"""The rank-sum test of two samples of ranks, and what a family of such tests shows.

Samples have a row per resample, so that the audit can repeat a test hundreds of times at once.
"""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import scipy  # which loads a submodule at its first use; `stats` takes a second
from numpy.typing import NDArray

from samfo.analysis.inference import ALPHA, Z, holm
from samfo.analysis.ranks import Ranks
from samfo.core.problem import Array

WIN, LOSS, LEVEL, OPEN, UNTESTED = "win", "loss", "level", "open", "untested"
MARGIN = 0.05  # of the effect around 0.5; between success and stalling, that is 10 points
POWER = 0.8
_PERMUTATIONS, _LEAST_PERMUTATIONS = 20_000, 1000  # the second for each of many resamples
_LARGEST_EXACT = 8  # SciPy's rule: exact if a sample is this small and nothing ties


class RankSum(NamedTuple):
    p: Array
    least_p: Array  # had every run of one beaten every run of the other
    effect: Array  # Vargha and Delaney's A: the chance that ours is lower, a tie counting half
    low: Array
    high: Array
    margin: Array  # within which the effect is shown to be of 0.5; NaN if it is not


def rank_sum(ours: Ranks, theirs: Ranks) -> RankSum:
    places = 1 + int(max(ours.max(), theirs.max()))
    first, second = _counts(ours, places), _counts(theirs, places)
    effect = (_shares(first) * _chance_of_beating(second)).sum(axis=1)
    low, high = _interval(first, second)
    margin = np.where((low >= 0.5 - MARGIN) & (high <= 0.5 + MARGIN), MARGIN, np.nan)
    # If all runs tie, so many of them would hardly have missed a share `unseen` of other ones.
    unseen = 1 - ALPHA ** (1 / min(ours.shape[1], theirs.shape[1]))
    is_identical = np.count_nonzero(first + second, axis=1) == 1
    margin[is_identical] = max(MARGIN, unseen / 2)
    absent = np.zeros_like(first)
    least_p = _p(np.hstack((first, absent)), np.hstack((absent, second)))
    low, high = np.minimum(low, effect), np.maximum(high, effect)
    return RankSum(_p(first, second), least_p, effect, low, high, margin)


class Family(NamedTuple):
    """Each has a row per resample and a column per test."""

    p_holm: Array
    least_p_holm: Array  # what a test could have reached at best, the others being as they are
    states: NDArray[np.str_]


def judge(tests: Sequence[RankSum]) -> Family:
    columns = RankSum(*(np.column_stack(values) for values in zip(*tests, strict=True)))
    p_holm = holm(columns.p)
    is_significant = p_holm < ALPHA
    remaining = (~is_significant).sum(axis=1, keepdims=True)
    least_p_holm = np.minimum(1, columns.least_p * remaining)
    cases = {
        WIN: is_significant & (columns.effect > 0.5),
        LOSS: is_significant,
        UNTESTED: least_p_holm >= ALPHA,
        LEVEL: ~np.isnan(columns.margin),
    }
    return Family(p_holm, least_p_holm, np.select(list(cases.values()), list(cases), OPEN))


def runs_to_test(family_size: int) -> int:
    """The fewest runs each with which winning every run is significant."""

    def least_p(runs: int) -> float:
        places = np.arange(runs)[None]
        return rank_sum(places, places).least_p.item()

    return next(runs for runs in itertools.count(2) if least_p(runs) * family_size < ALPHA)


def runs_to_settle(ours: Ranks, theirs: Ranks, effect: float, family_size: int) -> int:
    """About how many runs each would show an effect of this size to be real, or to be level.

    By Noether's (1987) formula, with the variance that these samples' ties leave.
    """
    shares = np.bincount(np.concatenate((ours, theirs))) / (len(ours) + len(theirs))
    variance = (1 - (shares**3).sum()) / 6  # of the effect, times the runs of each
    size, power = abs(effect - 0.5), scipy.special.ndtri(POWER)
    ways = [(scipy.special.ndtri(1 - ALPHA / 2 / family_size), size), (Z, MARGIN - size)]
    needed = min(variance * ((z + power) / gap) ** 2 for z, gap in ways if gap > 0)
    needed = max(needed, 1.5 * min(len(ours), len(theirs)))  # the present number did not do
    step = 10 ** max(0, int(math.log10(needed)) - 1)  # two digits
    return math.ceil(needed / step) * step


def _counts(sample: Ranks, places: int) -> Array:
    """Per resample, how many runs stand at each place."""
    cells = sample + places * np.arange(len(sample))[:, None]
    counts = np.bincount(cells.ravel(), minlength=places * len(sample))
    return counts.reshape(-1, places).astype(float)


def _shares(counts: Array) -> Array:
    return counts / counts.sum(axis=1, keepdims=True)


def _chance_of_beating(counts: Array) -> Array:
    """The chance that a run of each rank beats one of these runs."""
    shares = _shares(counts)
    return 1 - shares.cumsum(axis=1) + shares / 2


def _p(first: Array, second: Array) -> Array:
    """The p of `scipy.stats.mannwhitneyu`, but never below what permutations show."""
    n, m, pooled = int(first[0].sum()), int(second[0].sum()), first + second
    wins = (first * (m - second.cumsum(axis=1) + second / 2)).sum(axis=1)
    ties = (pooled**3 - pooled).sum(axis=1)
    variance = n * m / 12 * (n + m + 1 - ties / ((n + m) * (n + m - 1)))
    with np.errstate(divide="ignore"):
        p = 2 * scipy.special.ndtr((0.5 - np.abs(wins - n * m / 2)) / np.sqrt(variance))
    if min(n, m) <= _LARGEST_EXACT:
        for count in np.unique(wins[ties == 0]):
            alike = np.flatnonzero((ties == 0) & (wins == count))
            places = (counts[alike[0]].nonzero()[0] for counts in (first, second))
            p[alike] = scipy.stats.mannwhitneyu(*places).pvalue
    if n != m and len(doubtful := np.flatnonzero((ties > 0) & (p < ALPHA))):
        # Ties skew the statistic of unequal samples, and its normal approximation then fails.
        smaller = first if n < m else second
        p[doubtful] = np.maximum(p[doubtful], _permutation_p(smaller[doubtful], pooled[doubtful]))
    return p.clip(2 / scipy.special.binom(n + m, n), 1)


def _permutation_p(sample: Array, pooled: Array) -> Array:
    """The share of a fixed set of random splits whose rank sum is as far from its mean."""
    kinds, kind_of = np.unique(np.hstack((sample, pooled)), axis=0, return_inverse=True)
    draws, p_values = max(_PERMUTATIONS // len(kinds), _LEAST_PERMUTATIONS), []
    for our_counts, both in (np.split(kind.astype(int), 2) for kind in kinds):
        our_counts, both = our_counts[both > 0], both[both > 0]
        offsets = (
            2 * both.cumsum() - both - both.sum()
        )  # twice each rank's distance from the middle
        splits = np.random.default_rng(0).multivariate_hypergeometric(
            both, our_counts.sum(), draws, "count"
        )
        p_values.append(np.mean(np.abs(splits @ offsets) >= abs(our_counts @ offsets)))
    return np.array(p_values)[kind_of.ravel()]


def _interval(first: Array, second: Array) -> tuple[Array, Array]:
    """The effect's interval by DeLong's variance, with half a run added at either extreme.

    As in Agresti and Caffo's interval for rates, the added runs keep it from shrinking to a point
    when all runs tie or one sample always wins.
    """
    first, second = (np.pad(c, ((0, 0), (1, 1)), constant_values=0.5) for c in (first, second))
    sides = ((first, _chance_of_beating(second)), (second, 1 - _chance_of_beating(first)))
    centre = (_shares(first) * _chance_of_beating(second)).sum(axis=1, keepdims=True)
    variance = sum(
        (_shares(counts) * (chances - centre) ** 2).sum(axis=1) / (counts.sum(axis=1) - 1)
        for counts, chances in sides
    )
    half_width = Z * np.sqrt(variance)
    return (centre[:, 0] - half_width).clip(0, 1), (centre[:, 0] + half_width).clip(0, 1)
