"""The effect of two samples of ranks, with an interval that holds whatever their spreads.

The effect is Vargha and Delaney's A: the chance that one of our runs beats one of theirs, a tie
counting half. Samples are given as counts per rank, with a row per resample.
"""

from typing import Any, NamedTuple

import numpy as np
import scipy  # which loads a submodule at its first use

from samfo.analysis.ranks import Ranks
from samfo.core.problem import Array


class Estimate(NamedTuple):
    """An effect, as certain as a success rate would be after `trials` trials.

    This is Korn and Graubard's (1998) use of Clopper and Pearson's exact interval. If one
    algorithm's runs are all alike it is the sign test, and it stays honest near 0 and 1, where
    Brunner and Munzel's t statistic does not.
    """

    effect: Any
    trials: Any

    @property
    def p(self) -> Any:
        """Of the hypothesis that the effect is 0.5."""
        ahead = self.trials * np.maximum(self.effect, 1 - self.effect)
        behind = np.maximum(self.trials - ahead, 0)
        return np.minimum(1, 2 * scipy.special.betainc(ahead, behind + 1, 0.5))

    def interval(self, alpha: float) -> tuple[Any, Any]:
        def lower_limit(share: Any) -> Any:
            wins = np.maximum(self.trials * share, np.finfo(float).tiny)
            limit = scipy.special.betaincinv(wins, self.trials - wins + 1, alpha / 2)
            return np.where(share > 0, limit, 0.0)

        return lower_limit(self.effect), 1 - lower_limit(1 - self.effect)


def rank_counts(ours: Ranks, theirs: Ranks) -> tuple[Array, Array]:
    """For each sample and resample, how many runs have each rank."""
    ranks = 1 + int(max(ours.max(), theirs.max()))

    def counts(sample: Ranks) -> Array:
        cells = sample + ranks * np.arange(len(sample))[:, None]
        flat = np.bincount(cells.ravel(), minlength=ranks * len(sample))
        return flat.reshape(-1, ranks).astype(float)

    return counts(ours), counts(theirs)


def estimate(first: Array, second: Array) -> Estimate:
    centre, variance = effect_and_variance(*padded(first, second))
    return Estimate(effect_of(first, second), centre * (1 - centre) / variance)


def padded(first: Array, second: Array) -> list[Array]:
    """Both samples with half a run added at either extreme.

    As in Agresti and Caffo's interval for rates, the added runs keep the variance from vanishing
    when all runs tie or one sample always wins.
    """
    return [np.pad(counts, ((0, 0), (1, 1)), constant_values=0.5) for counts in (first, second)]


def effect_of(first: Array, second: Array) -> Array:
    """From whole numbers, so that an effect of 0, 0.5 or 1 is exactly that."""
    return (first * _beaten(second)).sum(axis=1) / (first.sum(axis=1) * second.sum(axis=1))


def effect_and_variance(first: Array, second: Array) -> tuple[Array, Array]:
    """The variance is DeLong's, which is also that of Brunner and Munzel's test."""
    effect, variance = effect_of(first, second), np.zeros(len(first))
    for counts, chances in zip((first, second), placements(first, second), strict=True):
        runs = counts.sum(axis=1)
        variance += (counts * (chances - effect[:, None]) ** 2).sum(axis=1) / (runs * (runs - 1))
    return effect, variance


def placements(first: Array, second: Array) -> tuple[Array, Array]:
    """For a run of each sample at each rank, the chance that ours wins against the other sample."""
    shares = [_beaten(counts) / counts.sum(axis=1, keepdims=True) for counts in (second, first)]
    return shares[0], 1 - shares[1]


def _beaten(counts: Array) -> Array:
    """How many of these runs a run of each rank beats."""
    return counts.sum(axis=1, keepdims=True) - counts.cumsum(axis=1) + counts / 2
