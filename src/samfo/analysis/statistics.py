"""The tests behind every verdict. Lower is better throughout."""

from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy import stats
from statsmodels.stats.multitest import multipletests

from samfo.analysis.labels import algorithms_of, problems_of
from samfo.analysis.losses import errors, losses
from samfo.analysis.summary import TIE, cells
from samfo.core.problem import Array

ALPHA = 0.05
WIN, TIED, LOSS, UNTESTED = "win", "tie", "loss", "untested"
MIN_RUNS = 2


def holm(p_values: ArrayLike) -> Array:
    """Holm's correction; NaN marks a test that was not made and does not count."""
    adjusted = np.array(p_values, dtype=float)
    made = ~np.isnan(adjusted)
    if made.any():
        adjusted[made] = multipletests(adjusted[made], method="holm")[1]
    return adjusted


def wilson(successes: int, runs: int) -> tuple[float, float]:
    low, high = stats.binomtest(int(successes), int(runs)).proportion_ci(1 - ALPHA, "wilson")
    return float(low), float(high)


def rank_sum(first: ArrayLike, second: ArrayLike) -> tuple[float, float]:
    """The two-sided p, and Vargha and Delaney's A: the chance that `first` is the lower."""
    ours, theirs = np.asarray(first), np.asarray(second)
    if len(np.unique(np.concatenate((ours, theirs)))) == 1:
        return 1.0, 0.5
    test = stats.mannwhitneyu(ours, theirs)
    return float(test.pvalue), 1 - float(test.statistic) / (len(ours) * len(theirs))


class PairedRates(NamedTuple):
    difference: float
    low: float
    high: float
    p: float


def paired_rates(first: ArrayLike, second: ArrayLike) -> PairedRates:
    """The success rate of `first` minus `second`'s, with the exact McNemar test.

    The interval is Agresti and Min's (2005), which stays honest when few pairs disagree.
    """
    ours, theirs = np.asarray(first, dtype=bool), np.asarray(second, dtype=bool)
    gained, lost, pairs = int((ours & ~theirs).sum()), int((theirs & ~ours).sum()), len(ours)
    p = stats.binomtest(gained, gained + lost).pvalue if gained + lost else 1.0
    centre = (gained - lost) / (pairs + 2)
    spread = np.sqrt(gained + lost + 1 - (gained - lost) * centre) / (pairs + 2)
    margin = stats.norm.isf(ALPHA / 2) * spread
    low, high = max(-1, centre - margin), min(1, centre + margin)
    return PairedRates((gained - lost) / pairs, float(low), float(high), float(p))


def paired_ratio(first: ArrayLike, second: ArrayLike) -> tuple[float, float]:
    """The geometric mean of `first` / `second`, and the p of Wilcoxon's signed-rank test."""
    logs = np.log(np.asarray(first, dtype=float) / np.asarray(second, dtype=float))
    if not len(logs):
        return np.nan, np.nan
    return float(np.exp(logs.mean())), float(stats.wilcoxon(logs).pvalue) if logs.any() else 1.0


def with_standings(runs: pd.DataFrame) -> pd.DataFrame:
    """`runs` with a column `standing`: each run's rank among all runs on its problem.

    Errors below 1e-8 tie, and so do values that differ only by rounding. After the feasible runs
    come the infeasible ones by their violation, and then those that failed or gave only NaN.
    """
    known = runs["problem.optimum"].notna()
    error = errors(runs)  # well below 0 where a user's optimum was only the best known
    value = error.mask(error.abs() < TIE, 0).where(known, losses(runs)).to_numpy()
    violation = runs["violation"].where(runs["violation"] > 0, np.inf).to_numpy()
    standing = np.zeros(len(runs))
    for rows in runs.groupby("problem_label").indices.values():
        solved = runs["success"].to_numpy()[rows]
        key = np.where(solved, value[rows], violation[rows])
        order = np.lexsort((key, ~solved))
        key, solved = key[order], solved[order]
        tied = np.isclose(key[1:], key[:-1], rtol=1e-12, atol=0) & (solved[1:] == solved[:-1])
        standing[rows[order]] = np.concatenate(([0], np.cumsum(~tied)))
    return runs.assign(standing=standing)


def compare(runs: pd.DataFrame, reference: str) -> pd.DataFrame:
    """Rank-sum tests of `reference` against each other algorithm, on each problem's final values.

    Holm's correction runs over the problems of one rival, since each count of wins is one claim.
    """
    samples = {(p, a): cell["standing"].to_numpy() for p, a, cell in cells(with_standings(runs))}
    rivals = [label for label in algorithms_of(runs) if label != reference]
    rows = []
    for problem in problems_of(runs):
        for rival in rivals:
            pair = [samples.get((problem, label), []) for label in (reference, rival)]
            testable = min(map(len, pair)) >= MIN_RUNS
            rows.append((problem, rival, *(rank_sum(*pair) if testable else (np.nan, np.nan))))
    table = pd.DataFrame(rows, columns=["problem", "rival", "p", "effect"])
    table["p_holm"] = table.groupby("rival")["p"].transform(holm)
    conditions = [table["p"].isna(), table["p_holm"] >= ALPHA, table["effect"] > 0.5]
    table["outcome"] = np.select(conditions, [UNTESTED, TIED, WIN], LOSS)
    return table


def tally(comparison: pd.DataFrame) -> pd.DataFrame:
    """Wins, ties and losses of `compare`'s reference, a row per rival."""
    counts = pd.crosstab(comparison["rival"], comparison["outcome"])
    outcomes = [WIN, TIED, LOSS, UNTESTED]
    return counts.reindex(index=comparison["rival"].unique(), columns=outcomes, fill_value=0)


class Ranking(NamedTuple):
    ranks: pd.Series  # mean rank per algorithm, best first
    problems: int
    p: float  # of Friedman's test; NaN with fewer than 3 algorithms or 2 problems
    critical_difference: float  # Nemenyi's


def mean_ranks(runs: pd.DataFrame) -> Ranking:
    """Friedman's ranks of the median runs, over the problems that every algorithm ran on."""
    medians = with_standings(runs).pivot_table(
        "standing", "problem_label", "algorithm_label", "median"
    )
    ranks = medians.dropna().rank(axis=1)
    problems, algorithms = ranks.shape
    p = difference = np.nan
    if algorithms >= 3 and problems >= 2:
        all_tied = (ranks.nunique(axis=1) == 1).all()
        p = 1.0 if all_tied else stats.friedmanchisquare(*ranks.to_numpy().T).pvalue
        quantile = stats.studentized_range.isf(ALPHA, algorithms, np.inf) / np.sqrt(2)
        difference = quantile * np.sqrt(algorithms * (algorithms + 1) / (6 * problems))
    ordered = ranks.mean()[list(algorithms_of(runs))].sort_values(kind="stable")
    return Ranking(ordered, problems, float(p), float(difference))


def centre_bias(plain: pd.DataFrame, shifted: pd.DataFrame) -> pd.DataFrame:
    """Per algorithm, the geometric mean `ratio` of shifted over unshifted median error, and the
    number of `functions` that have both with the same code and budget."""

    def medians(runs: pd.DataFrame) -> pd.Series:
        same = ["algorithm.code", "problem.dim", "budget.iterations", "budget.evaluations"]
        # Each experiment has labels of its own, so they are paired by variant.
        keys = [runs["algorithm_variant"], runs["problem"], *(runs[key].fillna(0) for key in same)]
        return errors(runs).clip(lower=TIE).groupby(keys).median()

    logs = np.log((medians(shifted) / medians(plain)).dropna()).groupby("algorithm_variant")
    bias = pd.DataFrame({"ratio": np.exp(logs.mean()), "functions": logs.size()})
    order = algorithms_of(shifted.assign(algorithm_label=shifted["algorithm_variant"]))
    return bias.loc[[variant for variant in order if variant in bias.index]]
