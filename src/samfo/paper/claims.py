"""The paper's claims, each judged by a stated rule. A lack of evidence is never a failure."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import stats

from samfo.analysis.designs import printed_range
from samfo.analysis.formats import number
from samfo.analysis.labels import shown_name
from samfo.analysis.statistics import ALPHA, LOSS, WIN, compare, holm, paired_rates, with_standings
from samfo.paper.evidence import FIELD, OTHER_RIVALS, Evidence
from samfo.paper.published import published_designs
from samfo.specs.tuning.outcome import TuningOutcome

HOLDS, FAILS, UNDECIDED = "holds", "fails", "undecided"
STUDIES = ("paper", "fair", "shifted")
PAPER_RUNS = 30
_WITH_DESIGNS = ("paper", "fair")
_RESAMPLES = 1000
_MIN_RUNS_TO_RESAMPLE = 10


class Finding(NamedTuple):
    verdict: str
    evidence: str


class Claim(NamedTuple):
    statement: str
    rule: str
    judge: Callable[[Evidence], Finding]
    studies: tuple[str, ...] = STUDIES


def _majority(in_favour: int, against: int, total: int) -> str:
    return HOLDS if 2 * in_favour > total else FAILS if 2 * against >= total else UNDECIDED


def _all_of(verdicts: Iterable[str]) -> str:
    found = set(verdicts)
    return FAILS if FAILS in found else HOLDS if found == {HOLDS} else UNDECIDED


def _head_to_head(evidence: Evidence, rival: str, problems: list[str]) -> tuple[int, int, int]:
    """Problems won, lost, and level: every run of both ended at the same value."""
    runs = evidence.runs
    runs = runs[runs["algorithm"].isin(["sa_mfo", rival]) & runs["problem"].isin(problems)]
    if runs["algorithm"].nunique() < 2:
        return 0, 0, 0
    tests = compare(runs, "sa_mfo").set_index("problem").dropna(subset="p")
    level = with_standings(runs).groupby("problem")["standing"].max()[tests.index] == 0
    return (tests["outcome"] == WIN).sum(), (tests["outcome"] == LOSS).sum(), level.sum()


def _beats_on_most(evidence: Evidence, rival: str) -> Finding:
    won, lost, level = _head_to_head(evidence, rival, evidence.functions)
    total = len(evidence.functions)
    return Finding(
        _majority(won, lost + level, total),
        f"{shown_name(rival)}: {won} won, {lost} lost, {level} level, "
        f"{total - won - lost - level} open",
    )


def _beats_every_rival(evidence: Evidence) -> Finding:
    findings = [_beats_on_most(evidence, rival) for rival in OTHER_RIVALS]
    return Finding(
        _all_of(finding.verdict for finding in findings),
        "; ".join(finding.evidence for finding in findings),
    )


def _mfo_and_pso_come_second(evidence: Evidence) -> Finding:
    runs = evidence.runs[evidence.runs["problem"].isin(evidence.functions)]
    samples = dict(list(with_standings(runs).groupby(["problem", "algorithm"])["standing"]))
    grid = [[samples.get((f, name), []) for name in FIELD] for f in evidence.functions]
    if min(len(sample) for row in grid for sample in row) < _MIN_RUNS_TO_RESAMPLE:
        need = f"{_MIN_RUNS_TO_RESAMPLE} runs of all seven algorithms on every function"
        return Finding(UNDECIDED, f"needs {need}")
    rng = np.random.default_rng(0)

    def medians(sample: pd.Series) -> np.ndarray:
        """The sample's own first, then those of its resamples."""
        resamples = rng.choice(sample.to_numpy(), (_RESAMPLES, len(sample)))
        return np.median(np.vstack((sample, resamples)), axis=1)

    by_function = stats.rankdata([[medians(sample) for sample in row] for row in grid], axis=1)
    mean_ranks = pd.DataFrame(by_function.mean(axis=0), FIELD)  # a column per resample
    observed, places = mean_ranks.pop(0).sort_values(kind="stable"), mean_ranks.rank()
    share = (places.loc["mfo"].between(2, 3) & places.loc["pso"].between(2, 3)).mean()
    order = ", ".join(f"{shown_name(name)} {rank:.2f}" for name, rank in observed.items())
    verdict = HOLDS if share >= 1 - ALPHA else FAILS if share <= ALPHA else UNDECIDED
    return Finding(verdict, f"mean ranks {order}; true in {share:.0%} of resamples")


def _best(evidence: Evidence, algorithm: str, problem: str) -> tuple[float, int]:
    runs = evidence.runs
    own = runs[(runs["algorithm"] == algorithm) & (runs["problem"] == problem)]
    return float(own["best"].min()), len(own)


def _beats_mfo_on_truss_and_spring(evidence: Evidence) -> Finding:
    problems = ["three_bar_truss", "spring"]
    won, lost, level = _head_to_head(evidence, "mfo", problems)
    bests = "; ".join(
        f"best {problem} {number(_best(evidence, 'sa_mfo', problem)[0], 10)} against "
        f"{number(_best(evidence, 'mfo', problem)[0], 10)}"
        for problem in problems
    )
    verdict = HOLDS if won == len(problems) else FAILS if lost + level else UNDECIDED
    return Finding(verdict, f"{won} won, {lost} lost, {level} level of 2; {bests}")


def _best_run_is_below(evidence: Evidence, problem: str, bar: float, named: str) -> Finding:
    best, runs = _best(evidence, "sa_mfo", problem)
    verdict = HOLDS if best < bar else FAILS if runs >= PAPER_RUNS else UNDECIDED
    return Finding(verdict, f"best of {runs} runs {number(best, 10)}; {named}")


def _best_published(problem: str) -> pd.Series:
    valid = published_designs().query("valid and problem == @problem")
    return valid.loc[valid["reported"].astype(float).idxmin()]


def _reaches_the_best_vessel(evidence: Evidence) -> Finding:
    reported = _best_published("pressure_vessel")["reported"]
    bar = printed_range(reported)[1]
    return _best_run_is_below(evidence, "pressure_vessel", bar, f"best valid published {reported}")


def _beats_all_beams(evidence: Evidence) -> Finding:
    reported = _best_published("welded_beam")["reported"]
    named = f"best valid published {reported}, which is the optimum and can only be equalled"
    return _best_run_is_below(evidence, "welded_beam", printed_range(reported)[0], named)


def _steps_shrink(evidence: Evidence) -> Finding:
    runs = evidence.runs
    own = runs[(runs["algorithm"] == "sa_mfo") & runs["problem"].isin(evidence.functions)]
    own = own.join(evidence.steps, on="run_id", how="inner")
    changes = [(g["late"] - g["early"]).to_numpy() for _, g in own.groupby("problem")]
    significant = holm([stats.wilcoxon(c).pvalue if c.any() else 1 for c in changes]) < ALPHA
    directions = np.array([np.sign(c) @ stats.rankdata(np.abs(c)) for c in changes])
    shrink, grow = (int((significant & (sign * directions > 0)).sum()) for sign in (-1, 1))
    total = len(evidence.functions)
    return Finding(
        _majority(shrink, grow, total), f"they shrink on {shrink} and grow on {grow} of {total}"
    )


CLAIMS = (
    Claim(
        "SA-MFO beats MFO on most functions",
        "Holds with a significant win on more than half of F1–F23 (F1–F13 when shifted). Fails "
        "if at least half are significant losses or level, every run of both ending at one value.",
        lambda evidence: _beats_on_most(evidence, "mfo"),
    ),
    Claim(
        "SA-MFO beats each other rival on most functions",
        "The rule above for PSO, ABC, ALO, MVO and GWO. Holds if it holds for all five, and fails "
        "if it fails for any.",
        _beats_every_rival,
    ),
    Claim(
        "MFO and PSO come second",
        "Among the paper's seven algorithms they take places 2 and 3 by the mean rank of the "
        "median run. Holds if that is so in at least 95% of 1000 resamples of the runs, and fails "
        "if in at most 5%.",
        _mfo_and_pso_come_second,
    ),
    Claim(
        "SA-MFO beats MFO on the truss and the spring",
        "Holds with a significant win on both. Fails if either is a significant loss or level.",
        _beats_mfo_on_truss_and_spring,
        _WITH_DESIGNS,
    ),
    Claim(
        "SA-MFO reaches the best pressure vessel",
        "Holds if its best feasible run matches the best valid published value to the printed "
        "digits. Fails if none of 30 runs does.",
        _reaches_the_best_vessel,
        _WITH_DESIGNS,
    ),
    Claim(
        "SA-MFO beats all published welded beams",
        "Holds if its best feasible run is below every valid published value by more than that "
        "value's rounding. Fails if none of 30 runs is.",
        _beats_all_beams,
        _WITH_DESIGNS,
    ),
    Claim(
        "The first moth's steps shrink over time",
        "Its mean step in the first coordinate over the last tenth of a run against the first "
        "tenth, by the signed-rank test. Holds if significantly smaller on more than half of the "
        "functions, fails if significantly larger on at least half.",
        _steps_shrink,
    ),
)
TUNING_CLAIMS = {"T0 = 90% is best": ("t0", "0.9"), "α = 10% is best": ("alpha", "0.1")}
TUNING_RULE = (
    "In the paper's one-at-a-time sweep, by paired McNemar tests of success. Holds if it is "
    "significantly better than every other value, fails if any is significantly better than it."
)


def judge_tuning(outcome: TuningOutcome, setting: str, value: str) -> Finding:
    runs = outcome.sweep[outcome.sweep["setting"] == setting]
    success = runs.pivot(index=["problem", "seed"], columns="value", values="success")
    if value not in success or success.shape[1] < 2:
        return Finding(UNDECIDED, f"the sweep did not compare {setting}={value} with other values")
    others = success.drop(columns=value)
    tests = [paired_rates(success[value], others[other]) for other in others]
    significant = holm([test.p for test in tests]) < ALPHA
    ahead = np.array([test.difference > 0 for test in tests])
    better, worse = (significant & ahead).sum(), (significant & ~ahead).sum()
    rates = others.astype(float).mean()
    return Finding(
        HOLDS if better == len(tests) else FAILS if worse else UNDECIDED,
        f"success {success[value].mean():.1%}; the other values {rates.min():.1%} to "
        f"{rates.max():.1%} (at {rates.idxmax()}); significantly better than {better} and worse "
        f"than {worse} of {len(tests)}",
    )


def audit(studies: dict[str, Evidence], tuning: TuningOutcome | None) -> pd.DataFrame:
    """A row per claim and study, with the verdict, the evidence and the rule."""
    rows = [
        (claim.statement, study, *claim.judge(evidence), claim.rule)
        for claim in CLAIMS
        for study, evidence in studies.items()
        if study in claim.studies
    ]
    if tuning is not None:
        rows += [
            (statement, "tuning", *judge_tuning(tuning, *choice), TUNING_RULE)
            for statement, choice in TUNING_CLAIMS.items()
        ]
    return pd.DataFrame(rows, columns=["claim", "study", "verdict", "evidence", "rule"])
