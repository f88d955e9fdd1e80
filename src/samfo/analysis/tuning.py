"""What a tuning shows: the sweep's tables, and the verdict from held-out runs alone."""

from typing import Any

import numpy as np
import pandas as pd

from samfo.analysis.document import Table
from samfo.analysis.formats import number
from samfo.analysis.inference import ALPHA, holm, paired_rates, paired_ratio, wilson
from samfo.analysis.labels import shown_name
from samfo.specs.tuning.outcome import TuningOutcome

BETTER, WORSE, NO_DIFFERENCE = "better", "worse", "no detectable difference"
ALL, SEEN, UNSEEN = "all", "tuning problems", "unseen problems"
_SCOPE_NAMES = {ALL: "all problems", SEEN: "the tuning problems", UNSEEN: "the unseen problems"}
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
    """Each challenger against the baseline, paired by problem and seed.

    As in the objective, the success rate decides, and only then the evaluations that the target
    took where both reached it. Those count only if the success rate is shown not to have paid for
    them. Holm's correction covers the four tests of a scope.
    """
    tables = []
    for scope, runs in scopes(outcome).groupby("scope", sort=False):
        by_candidate = {
            name: own.set_index(["problem", "seed"]).sort_index()
            for name, own in runs.groupby("candidate", sort=False)
        }
        base, rows = by_candidate.pop(outcome.baseline), []
        for candidate, own in by_candidate.items():
            both = own["success"] & base["success"]
            ratio, ratio_p = paired_ratio(own["evaluations"][both], base["evaluations"][both])
            test = paired_rates(own["success"], base["success"])._asdict()
            rows.append(
                {"scope": scope, "candidate": candidate, **test, "ratio": ratio, "ratio_p": ratio_p}
            )
        table = pd.DataFrame(rows)
        table[["p", "ratio_p"]] = holm(table[["p", "ratio_p"]].to_numpy().ravel()).reshape(-1, 2)
        tables.append(table)
    tests = pd.concat(tables, ignore_index=True)
    return tests.assign(verdict=[_verdict(test) for test in tests.itertuples()])


def _verdict(test: Any) -> str:
    if test.p < ALPHA:
        return BETTER if test.difference > 0 else WORSE
    if test.ratio_p < ALPHA and test.ratio < 1 and test.low > -_MARGIN:
        return BETTER
    if test.ratio_p < ALPHA and test.ratio > 1 and test.high < _MARGIN:
        return WORSE
    return NO_DIFFERENCE


def describe(settings: dict[str, object]) -> str:
    return ", ".join(
        f"{key}={number(value, 4) if isinstance(value, float) else value}"
        for key, value in settings.items()
    )


class Assessment:
    """A tuning's held-out tests, made once, and all that follows from them."""

    def __init__(self, outcome: TuningOutcome) -> None:
        tests = held_out_tests(outcome)
        self.outcome = outcome
        self.verdict = str(_headline_test(tests)["verdict"])
        self.conclusions = _conclusions(outcome, tests)
        self.tables = _tables(outcome, tests)


def conclusions(outcome: TuningOutcome) -> list[str]:
    return _conclusions(outcome, held_out_tests(outcome))


def _headline_test(tests: pd.DataFrame) -> pd.Series:
    """Optuna's setting against the baseline, over all held-out runs."""
    return tests.set_index(["scope", "candidate"]).loc[ALL, "optuna"]


def _conclusions(outcome: TuningOutcome, tests: pd.DataFrame) -> list[str]:
    test, trials, base = _headline_test(tests), outcome.trials, f"the {outcome.baseline}'s"
    evidence = (
        f"On held-out seeds its success rate differs by {100 * test['difference']:+.1f} points "
        f"(95% interval {100 * test['low']:+.1f} to {100 * test['high']:+.1f}, "
        f"p = {number(test['p'], 2)})"
    )
    if not np.isnan(test["ratio"]):
        evidence += (
            f"; where both succeed it takes {test['ratio']:.3f} times the evaluations "
            f"(p = {number(test['ratio_p'], 2)})"
        )
    states = trials["state"].value_counts()
    lines = [
        f"Verdict on Optuna's setting ({describe(outcome.candidates['optuna'])}) against {base} "
        f"({describe(outcome.candidates[outcome.baseline])}): {test['verdict']}.",
        evidence + ".",
        *(
            f"{owner}: "
            + "; ".join(
                f"{row.verdict} on {_SCOPE_NAMES[row.scope]}"
                for row in tests[tests["candidate"] == name].itertuples()
            )
            + "."
            for name, owner in (("optuna", "Optuna's setting"), ("sweep", "The sweep's setting"))
        ),
        f"The search spent {trials['runs'].sum():,} runs on {len(trials)} trials "
        f"({states.get('PRUNED', 0)} pruned, {states.get('FAIL', 0)} failed); the sweep takes "
        f"{len(outcome.sweep):,} and chose {describe(outcome.candidates['sweep'])}.",
    ]
    spent = outcome.holdout.groupby("candidate")["evaluations"].mean()
    dearer = spent["optuna"] / max(spent[outcome.baseline], 1)
    if outcome.budget["evaluations"] is None and not 0.8 < dearer < 1.25:
        lines.append(
            f"Unequal budgets: at equal iterations Optuna's setting spends {number(dearer)} times "
            "the evaluations, which alone may explain the verdict. Tune with budget.evaluations."
        )
    failures = pd.concat([outcome.sweep["failure"], outcome.holdout["failure"]])
    if len(failures := failures[failures != ""]):
        lines.append(
            f"{len(failures)} sweep or held-out runs failed and count as misses: {failures.iloc[0]}"
        )
    return lines


def _tables(outcome: TuningOutcome, tests: pd.DataFrame) -> list[Table]:
    found = {}
    for held, (setting, runs) in zip(
        outcome.path, outcome.sweep.groupby("setting", sort=False), strict=False
    ):
        others = describe({key: value for key, value in held.items() if key != setting})
        title = f"Success rate by {setting}{f' at {others}' if others else ''}"
        table = _rate_grid(runs, "value").rename(columns={"value": setting})
        found[f"sweep-{setting}"] = f"{title}, with 95% intervals", table
    grid = pd.concat(
        _rate_grid(runs, "candidate", per_problem=False).assign(problems=scope)
        for scope, runs in scopes(outcome).groupby("scope", sort=False)
    )
    grid.insert(0, "problems", grid.pop("problems"))
    grid.insert(
        2, "setting", grid["candidate"].map(lambda name: describe(outcome.candidates[name]))
    )
    found["holdout-rates"] = "Held-out success rates, with 95% intervals", grid
    found["holdout-tests"] = (
        f"Held-out tests against the {outcome.baseline} setting (Holm-corrected p)",
        pd.DataFrame(
            {
                "problems": tests["scope"],
                "candidate": tests["candidate"],
                "gain in points": 100 * tests["difference"],
                "low": 100 * tests["low"],
                "high": 100 * tests["high"],
                "p (McNemar)": tests["p"],
                "evaluation ratio": tests["ratio"],
                "p (signed rank)": tests["ratio_p"],
                "verdict": tests["verdict"],
            }
        ),
    )
    return [Table(name, *table) for name, table in found.items()]


def _rate_grid(runs: pd.DataFrame, by: str, per_problem: bool = True) -> pd.DataFrame:
    def intervals(table: pd.DataFrame) -> list[str]:
        return [f"{r.rate:.1%} ({100 * r.low:.1f}–{100 * r.high:.1f})" for r in table.itertuples()]

    pooled = rates(runs, [by])
    grid = pooled[[by]].copy()
    for problem, own in runs.groupby("problem", sort=False) if per_problem else ():
        grid[shown_name(problem)] = intervals(rates(own, [by]))
    grid["overall"], grid["evaluations to target"] = intervals(pooled), pooled["evaluations"]
    return grid
