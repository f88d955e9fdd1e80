"""By simulation: the tests and intervals err as rarely as they say."""

import itertools

import numpy as np
import pytest
from scipy import stats
from support import runs_table

import samfo
from samfo.analysis.friedman import friedman_p
from samfo.analysis.inference import paired_rates
from samfo.analysis.ranksum import MARGIN, judge, rank_sum, runs_to_settle
from samfo.analysis.statistics import compare

REPEATS = 3000
KINDS = {
    "continuous": lambda rng, shape: rng.normal(size=shape),
    "ties": lambda rng, shape: rng.integers(3, size=shape),
    "success or stall": lambda rng, shape: rng.random(shape) < 0.3,
    "censored": lambda rng, shape: rng.exponential(size=shape).clip(0.4, 1),
}


def at_most(rate, events):
    """Whether so many events are compatible with this rate or a lower one."""
    return stats.binomtest(int(np.sum(events)), len(events), rate, "greater").pvalue > 0.01


def simulated(ours, theirs):
    """A test per row."""
    places = stats.rankdata(np.hstack((ours, theirs)), "dense", axis=1).astype(int) - 1
    return rank_sum(*np.hsplit(places, [ours.shape[1]]))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("runs", "problems"), [(10, 1), (30, 1), (10, 13), (30, 13)])
def test_equal_algorithms_rarely_differ_anywhere_in_a_family(kind, runs, problems):
    draws = KINDS[kind](np.random.default_rng(0), (problems, 2, REPEATS, runs))
    states = judge([simulated(*pair) for pair in draws]).states
    assert at_most(0.05, np.isin(states, ["win", "loss"]).any(axis=1))


@pytest.mark.parametrize(
    ("few", "many", "problems", "stalls"), [(10, 100, 13, 0.01), (5, 30, 23, 0.1), (3, 30, 5, 0.03)]
)
def test_nor_with_unequal_numbers_of_runs_that_mostly_tie(few, many, problems, stalls):
    draws = np.random.default_rng(0).random((problems, 1000, few + many)) < stalls
    states = judge([simulated(*np.hsplit(rows, [few])) for rows in draws]).states
    assert at_most(0.05, np.isin(states, ["win", "loss"]).any(axis=1))


@pytest.mark.slow
def test_nor_do_they_with_targets_and_infeasible_and_failed_runs():
    rng, differed = np.random.default_rng(0), []
    for _ in range(150):
        values = rng.choice([np.nan, np.nan, 0.1, 0.2, 3, 4], (2, 3, 8))
        runs = runs_table(
            {(a, p): values[i, j] for i, a in enumerate("ab") for j, p in enumerate("pqr")}
        )
        runs["violation"] = rng.choice([np.nan, 1, 2], len(runs)) * ~runs["success"]
        runs = runs.assign(evaluations=rng.integers(5, size=len(runs)), **{"budget.target": 1})
        differed.append(compare(runs, "a")["outcome"].isin(["win", "loss"]).any())
    assert np.mean(differed) <= 0.05


@pytest.mark.slow
def test_an_algorithm_against_itself_on_other_seeds_wins_nothing():
    values = {
        (label, name): [
            samfo.minimize(samfo.get_problem(name), max_iterations=10, seed=first + s).fun
            for s in range(30)
        ]
        for label, first in (("a", 0), ("b", 30))
        for name in (f"f{n}" for n in range(1, 8))
    }
    assert set(compare(runs_table(values), "a")["outcome"]) == {"tie"}


def shifted_normals(effect, shape):
    ours, theirs = np.random.default_rng(1).normal(size=(2, *shape))
    return ours, theirs + np.sqrt(2) * stats.norm.ppf(effect)


def stalls(effect, shape, rate):
    ours, theirs = np.random.default_rng(1).random((2, *shape))
    return ours < rate, theirs < rate + 2 * (effect - 0.5)


@pytest.mark.slow
@pytest.mark.parametrize("effect", [0.5, 0.65, 0.8])
@pytest.mark.parametrize("runs", [15, 30, 100])
def test_the_interval_covers_the_effect(effect, runs):
    shape = (REPEATS, runs)
    for samples in (shifted_normals(effect, shape), stalls(effect, shape, rate=0.2)):
        test = simulated(*samples)
        assert 0.935 < np.mean((test.low <= effect) & (effect <= test.high)) < 0.99


def test_the_interval_of_paired_rates_covers_their_difference():
    luck, other = np.random.default_rng(2).random((2, REPEATS, 60))
    test = paired_rates(luck < 0.6, np.where(other < 0.5, luck, 2 * other - 1) < 0.5)
    assert 0.935 < np.mean((test.low <= 0.1) & (test.high >= 0.1)) < 0.985


@pytest.mark.parametrize("runs", [30, 60, 150, 600])
def test_a_difference_beyond_the_margin_is_rarely_called_level(runs):
    effect, shape = 0.5 + MARGIN + 1e-3, (1000, runs)
    for samples in (shifted_normals(effect, shape), *(stalls(effect, shape, r) for r in (0, 0.4))):
        assert at_most(0.05, judge([simulated(*samples)]).states[:, 0] == "level")


@pytest.mark.parametrize("runs", [5, 10, 20])
def test_few_identical_runs_state_a_margin_that_they_do_show(runs):
    margin = simulated(*np.zeros((2, 1, runs))).margin.item()
    states = judge([simulated(*stalls(0.5 + margin, (REPEATS, runs), rate=0))]).states
    assert at_most(0.05, states[:, 0] == "level")


@pytest.mark.parametrize(("effect", "settled"), [(0.65, "win"), (0.52, "level")])
def test_the_advised_runs_settle_a_tie_about_four_times_in_five(effect, settled):
    runs = runs_to_settle(np.arange(30), np.arange(30, 60), effect, family_size=5)
    test = simulated(*shifted_normals(effect, (400, runs)))
    is_settled = {"win": test.p * 5 < 0.05, "level": test.margin == MARGIN}[settled]
    assert 0.72 < is_settled.mean() < 0.9


def test_friedmans_test_keeps_its_level_on_few_problems():
    orders = itertools.product(itertools.permutations((1.0, 2, 3)), repeat=3)
    assert 0 < np.mean([friedman_p(np.array(ranks)) < 0.05 for ranks in orders]) <= 0.05
