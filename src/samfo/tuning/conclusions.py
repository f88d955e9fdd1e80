"""What a tuning shows, in words."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from samfo.problems import FAMILY_OF
from samfo.support.wording import listed, number
from samfo.tuning.holdout import ALL, SEEN, UNSEEN, held_out_tests
from samfo.tuning.outcome import TuningOutcome
from samfo.tuning.result_tables import describe, span_text, tuning_tables

__all__ = ["Assessment", "conclusions", "held_out_tests"]
_NO_REAL_EFFECT = 0.1  # of the area: as wide as the margin of a level tie
_SCOPE_NAMES = {ALL: "all problems", SEEN: "the tuning problems", UNSEEN: "the unseen problems"}


class Assessment:
    """A tuning's held-out tests, made once, and all that follows from them."""

    def __init__(self, outcome: TuningOutcome) -> None:
        tests = held_out_tests(outcome)
        self.outcome = outcome
        self.verdict = str(_headline_test(tests)["verdict"])
        self.conclusions = _conclusions(outcome, tests)
        self.tables = tuning_tables(outcome, tests)


def conclusions(outcome: TuningOutcome) -> list[str]:
    """Say what a tuning shows.

    Args:
        outcome: A tuning from `samfo.tune` or `samfo.load_tuning`.

    Returns:
        A list of sentences.

    Example:
        >>> from samfo.analysis.tuning import conclusions
        >>> tuning = samfo.tune(tuning="quick", budget={"iterations": 10})
        >>> print(conclusions(tuning)[0])
        Verdict on ...
    """
    return _conclusions(outcome, held_out_tests(outcome))


def _headline_test(tests: pd.DataFrame) -> pd.Series:
    """Optuna's setting against the baseline, over all held-out runs."""
    return tests.set_index(["scope", "candidate"]).loc[ALL, "optuna"]


def _conclusions(outcome: TuningOutcome, tests: pd.DataFrame) -> list[str]:
    return [
        *_about_the_verdict(outcome, tests),
        *_about_the_region(outcome),
        _about_the_cost(outcome),
        *_cautions(outcome),
    ]


def _about_the_verdict(outcome: TuningOutcome, tests: pd.DataFrame) -> Iterator[str]:
    test, winner = _headline_test(tests), outcome.candidates["optuna"]
    problems = outcome.holdout["problem"].unique().tolist()
    against, where = f"{outcome.baseline}'s", ""
    if not any(label.partition("[")[0] in FAMILY_OF for label in problems):  # all are the user's
        against, where = "untuned one", f" for {listed(problems)}"
    yield (
        f"Verdict on Optuna's setting{where} ({describe(winner)}) against the {against} "
        f"({describe(outcome.candidates[outcome.baseline])}): {test['verdict']}."
    )

    def gain(prefix: str) -> str:
        size, low, high = (100 * test[prefix + key] for key in ("difference", "low", "high"))
        p = number(test[f"{prefix}p"], 2)
        return f"{size:+.1f} points (95% interval {low:+.1f} to {high:+.1f}, p = {p})"

    evidence = f"its success rate differs by {gain('')}"
    if outcome.is_by_area:
        evidence = f"its area under the ECDF differs by {gain('area_')}, and {evidence}"
    if not np.isnan(test["ratio"]):
        evidence += (
            f"; where both succeed it takes {test['ratio']:.3f} times the evaluations "
            f"(p = {number(test['ratio_p'], 2)})"
        )
    yield f"On held-out seeds {evidence}."
    for name, owner in (("optuna", "Optuna's setting"), ("sweep", "The sweep's setting")):
        its_tests = tests[tests["candidate"] == name].itertuples()
        yield f"{owner}: {'; '.join(f'{t.verdict} on {_SCOPE_NAMES[t.scope]}' for t in its_tests)}."


def _about_the_region(outcome: TuningOutcome) -> Iterator[str]:
    if outcome.region is None:
        return
    settings = outcome.region["settings"]
    spans = [f"{name} {span_text(along)}" for name, along in settings.items() if along["matters"]]
    place = {True: "lies in this region", False: "lies outside this region"}.get(
        outcome.region["holds_baseline"], "lies outside the space that was searched"
    )
    yield (
        "The region of settings that cannot be told from the best on the tuning problems, each "
        "with the others at the winner's values: "
        f"{', '.join(spans) or 'the whole space'}. The {outcome.baseline}'s setting {place}."
    )
    for name, along in settings.items():
        if name in _idle_settings(outcome.region):
            yield (
                f"{name} does not matter as far as these runs can tell: no effect is detected "
                f"across its range, and the model puts any below "
                f"{100 * along['largest_effect']:.1f} points of area."
            )
        elif name in outcome.region.get("rescuers", ()) and not along["matters"]:
            yield (
                f"{name} may matter: it shows no effect beside the winner's other settings, but "
                f"changing it alone brings the {outcome.baseline}'s setting into the region."
            )
        elif along["explored"] and not along["matters"]:
            yield (
                f"Whether {name} matters is open: no effect is detected, but these runs leave one "
                f"of up to {100 * along['largest_effect']:.0f} points of area possible."
            )
        elif not along["matters"]:
            yield f"Too little of the range of {name} was tried to say whether it matters."


def _idle_settings(region: dict[str, Any]) -> list[str]:
    return [
        name
        for name, along in region["settings"].items()
        if along["explored"]
        and not along["matters"]
        and name not in region.get("rescuers", ())
        and along["largest_effect"] <= _NO_REAL_EFFECT
    ]


def _about_the_cost(outcome: TuningOutcome) -> str:
    trials = outcome.trials
    states = trials["state"].value_counts()
    raced = "" if outcome.race is None else f" and {len(outcome.race):,} on the race"
    return (
        f"The search spent {trials['runs'].sum():,} runs on {len(trials)} trials "
        f"({states.get('PRUNED', 0)} pruned, {states.get('FAIL', 0)} failed){raced}; the sweep "
        f"takes {len(outcome.sweep):,} and chose {describe(outcome.candidates['sweep'])}."
    )


def _cautions(outcome: TuningOutcome) -> Iterator[str]:
    if outcome.without_optimum:
        yield (
            f"No optimum is known for {listed(outcome.without_optimum)}. There a run succeeds "
            "if it does as well as the median of a few untuned runs."
        )
    spent = outcome.holdout.groupby("candidate")["evaluations"].mean()
    dearer = spent["optuna"] / max(spent[outcome.baseline], 1)
    if outcome.budget["evaluations"] is None and not 0.8 < dearer < 1.25:
        yield (
            f"Unequal budgets: at equal iterations Optuna's setting spends {number(dearer)} times "
            "the evaluations, which alone may explain the verdict. Tune with budget.evaluations."
        )
    failures = pd.concat([outcome.sweep["failure"], outcome.holdout["failure"]])
    if len(failures := failures[failures != ""]):
        yield (
            f"{len(failures)} sweep or held-out runs failed and count as misses: {failures.iloc[0]}"
        )
