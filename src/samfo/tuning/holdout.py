"""A tuning's verdict, from its held-out runs alone."""

from typing import Any

import numpy as np
import pandas as pd

from samfo.analysis.inference import ALPHA, holm, paired_mean, paired_rates, paired_ratio, wilson
from samfo.tuning.outcome import TuningOutcome

BETTER, WORSE, NO_DIFFERENCE = "better", "worse", "no detectable difference"
ALL, SEEN, UNSEEN = "all", "tuning problems", "unseen problems"
_MARGIN = 0.05  # a difference in success rate that speed may outweigh


def rates(runs: pd.DataFrame, by: list[str]) -> pd.DataFrame:
    """Success rates with their 95% Wilson intervals."""
    rows = []
    for key, group in runs.groupby(by, sort=False):
        successes = group[group["success"]]
        low, high = wilson(len(successes), len(group))
        rows.append(
            dict(zip(by, key, strict=True))
            | {"runs": len(group), "rate": len(successes) / len(group), "low": low, "high": high}
            | {"evaluations": successes["evaluations"].mean()}
        )
    return pd.DataFrame(rows)


def scopes(outcome: TuningOutcome) -> pd.DataFrame:
    """The held-out runs, once under `all` and once under the kind of their problem."""
    runs = outcome.holdout
    if runs["seen"].all():
        return runs.assign(scope=ALL)
    return pd.concat(
        [runs.assign(scope=ALL), runs.assign(scope=np.where(runs["seen"], SEEN, UNSEEN))]
    )


def held_out_tests(outcome: TuningOutcome) -> pd.DataFrame:
    """Test each challenger of a tuning against the baseline, paired by problem and seed.

    The tuning's objective decides. That is the area under the ECDF, or else the success rate and
    only then the evaluations that the target took where both reached it. Those count only if the
    success rate is shown not to have paid for them. In a scope, Holm's correction covers the two
    tests of the area, and apart from them the four others.

    Args:
        outcome: A tuning from `samfo.tune` or `samfo.load_tuning`.

    Returns:
        A data frame with a row per challenger and scope, which has its `verdict`.

    Example:
        >>> from samfo.analysis.tuning import held_out_tests
        >>> tuning = samfo.tune(tuning="quick", budget={"iterations": 10})
        >>> sorted(set(held_out_tests(tuning)["candidate"]))
        ['optuna', 'sweep']
    """
    tables = []
    for scope, runs in scopes(outcome).groupby("scope", sort=False):
        table = against_baseline(outcome, runs)
        table.insert(0, "scope", scope)
        table[["p", "ratio_p"]] = holm(table[["p", "ratio_p"]].to_numpy().ravel()).reshape(-1, 2)
        if outcome.is_by_area:
            table["area_p"] = holm(table["area_p"])
        tables.append(table)
    tests = pd.concat(tables, ignore_index=True)
    verdict = _verdict_by_area if outcome.is_by_area else _verdict_by_success
    return tests.assign(verdict=list(map(verdict, tests.itertuples())))


def against_baseline(outcome: TuningOutcome, runs: pd.DataFrame) -> pd.DataFrame:
    """A row per challenger, on some of the held-out runs and without correction."""
    by_candidate = {
        name: its_runs.set_index(["problem", "seed"]).sort_index()
        for name, its_runs in runs.groupby("candidate", sort=False)
    }
    baseline, rows = by_candidate.pop(outcome.baseline), []
    for candidate, its_runs in by_candidate.items():
        base = baseline.loc[its_runs.index]
        both = its_runs["success"] & base["success"]
        ratio, ratio_p = paired_ratio(its_runs["evaluations"][both], base["evaluations"][both])
        row = {
            "candidate": candidate,
            **paired_rates(its_runs["success"], base["success"])._asdict(),
        }
        row |= {"ratio": ratio, "ratio_p": ratio_p}
        if outcome.is_by_area:
            test = paired_mean(its_runs["area"], base["area"])
            row |= {f"area_{key}": value for key, value in test._asdict().items()}
        rows.append(row)
    return pd.DataFrame(rows)


def _verdict_by_area(test: Any) -> str:
    if test.area_p >= ALPHA:
        return NO_DIFFERENCE
    return BETTER if test.area_difference > 0 else WORSE


def _verdict_by_success(test: Any) -> str:
    if test.p < ALPHA:
        return BETTER if test.difference > 0 else WORSE
    if test.ratio_p < ALPHA and test.ratio < 1 and test.low > -_MARGIN:
        return BETTER
    if test.ratio_p < ALPHA and test.ratio > 1 and test.high < _MARGIN:
        return WORSE
    return NO_DIFFERENCE
