"""Each test against numbers worked by hand."""

import numpy as np
import pandas as pd
import pytest
from support import runs_table

import samfo
from samfo.analysis import statistics as st
from samfo.analysis.anytime import curve_facts, ecdf, expected_evaluations
from samfo.analysis.convergence import bands
from samfo.analysis.summary import best_runs, summarise
from samfo.analysis.tuning import held_out_tests
from samfo.reporting.caveats import caveats
from samfo.specs.tuning.outcome import TuningOutcome


def test_rank_sum():
    # Of the 70 ways to split 8 ranks, 2 are as extreme. In the second, 13 of 16 pairs are lower.
    assert st.rank_sum([1, 2, 3, 4], [5, 6, 7, 8]) == pytest.approx((2 / 70, 1))
    assert st.rank_sum([1, 2, 4, 6], [3, 5, 7, 8]) == pytest.approx((14 / 70, 13 / 16))
    assert st.rank_sum([7, 7], [7, 7]) == (1, 0.5)


def test_holm():
    adjusted = st.holm([0.01, 0.04, np.nan, 0.03, 0.005])
    np.testing.assert_allclose(adjusted, [0.03, 0.06, np.nan, 0.06, 0.02])


def test_wilson():
    assert st.wilson(45, 50) == pytest.approx((0.7864, 0.9565), abs=1e-4)
    assert st.wilson(0, 10) == pytest.approx((0, 0.2775), abs=1e-4)


def test_paired_rates():
    # 9 gained and 1 lost of 48: p = 2 (1 + 10) / 2^10, and 0.16 ± 1.96 sqrt(11 - 1.28) / 50.
    first, second = [1] * 9 + [0] + [1] * 38, [0] * 9 + [1] + [1] * 38
    assert st.paired_rates(first, second) == pytest.approx(
        (8 / 48, 0.03779, 0.28221, 22 / 1024), abs=1e-5
    )


def test_friedman_and_nemenyi():
    # Four problems that agree: chi² = 8 on 2 degrees of freedom, and CD = 2.343 sqrt(12 / 24).
    values = {(a, f"f{n}"): [rank] for rank, a in enumerate("cab", 1) for n in range(1, 5)}
    ranking = st.mean_ranks(runs_table(values))
    assert list(ranking.ranks.items()) == [("c", 1), ("a", 2), ("b", 3)]
    assert ranking[1:] == pytest.approx((4, np.exp(-4), 1.657), abs=1e-3)


def test_errors_below_1e_8_are_ties_and_holm_counts_the_problems():
    low, high = np.arange(1.0, 5), np.arange(5.0, 9)
    tiny = runs_table({("a", "f1"): low * 1e-30, ("b", "f1"): high * 1e-9})
    assert st.compare(tiny, "a").loc[0, ["p", "outcome"]].tolist() == [1, "tie"]
    one = runs_table({("a", "f1"): low, ("b", "f1"): high})
    assert [st.compare(one, name)["outcome"][0] for name in "ab"] == ["win", "loss"]
    two = pd.concat([one, one.assign(problem_label="f2")], ignore_index=True)
    assert st.compare(two, "a")["p_holm"].tolist() == pytest.approx([4 / 70] * 2)
    assert st.tally(st.compare(two, "a")).loc["b"].tolist() == [0, 2, 0, 0]


def test_infeasible_and_failed_runs_rank_last_and_spoil_the_mean():
    runs = runs_table({("a", "f1"): [np.nan, np.nan, np.nan, 1e300, 2.0]})
    runs["violation"] = [np.nan, 5, 1, 0, 0]
    assert st.with_standings(runs)["standing"].tolist() == [4, 3, 2, 1, 0]
    (row,) = summarise(runs).itertuples()
    assert (row.solved, row.best, row.median_error) == (2, 2, np.inf) and np.isnan(row.mean)
    assert best_runs(runs[:3])["violation"].tolist() == [1]


def test_maximising_without_an_optimum():
    runs = runs_table({("a", "p"): [5, 6, 7, 8], ("b", "p"): [1, 2, 3, 4]}, optimum=np.nan)
    runs["problem.maximize"] = True
    assert st.compare(runs, "a")["outcome"].tolist() == ["win"]
    assert summarise(runs).loc[0, ["best", "mean", "std"]].tolist() == pytest.approx(
        [8, 6.5, 1.290994]
    )


def test_centre_bias_is_a_geometric_mean_with_a_floor():
    plain = runs_table({("a", "f1"): [1e-30], ("a", "f2"): [4]})
    shifted = runs_table({("a", "f1"): [1e-4], ("a", "f2"): [1]})
    assert st.centre_bias(plain, shifted).loc["a"].tolist() == pytest.approx([50, 2])
    qualified = plain.assign(algorithm_label="a[iterations=1000]")
    assert st.centre_bias(qualified, shifted).equals(st.centre_bias(plain, shifted))
    assert st.centre_bias(plain, plain.assign(**{"budget.iterations": 5})).empty


def test_expected_evaluations_ecdf_and_bands():
    runs = runs_table({("a", "f1"): [1e-3, 50]}).assign(evaluations=300)
    curves = pd.DataFrame(
        {"run_id": runs["run_id"].repeat(3), "algorithm_label": "a", "first_coordinate": 0.0}
        | {"iteration": [1, 2, 3] * 2, "evaluations": [100, 200, 300] * 2}
        | {"best": [5, 1e-3, 1e-3, np.nan, 500, 50]}
    )
    facts = curve_facts(runs, lambda _: curves)
    assert expected_evaluations(runs, facts).loc["f1", "a"] == 200 + 300
    assert ecdf(runs, facts)["share"].iloc[[0, -1]].tolist() == [2 / 22, 7 / 22]
    median = bands(runs, curves)["median"]
    assert np.isnan(median.iloc[0]) and median.iloc[-1] == pytest.approx(25.0005)


def test_an_algorithm_against_itself_on_other_seeds_wins_nothing():
    values = {
        (label, name): [
            samfo.minimize(samfo.get_problem(name), max_iterations=10, seed=first + s).fun
            for s in range(30)
        ]
        for label, first in (("a", 0), ("b", 30))
        for name in (f"f{n}" for n in range(1, 8))
    }
    assert set(st.compare(runs_table(values), "a")["outcome"]) == {"tie"}


@pytest.mark.parametrize(
    ("successes", "evaluations", "expected"),
    [
        (95, 2000, "better"),
        (50, 500, "worse"),
        (80, 1000, "no detectable difference"),
        (80, 500, "better"),
        (80, 2000, "worse"),
        (76, 500, "no detectable difference"),  # quicker, but perhaps at the cost of successes
    ],
)
def test_the_tuning_verdict(successes, evaluations, expected):
    base = {"seen": True, "problem": "f1", "seed": range(100)}
    arms = {"paper": (80, 1000), "sweep": (80, 1000), "optuna": (successes, evaluations)}
    holdout = pd.concat(
        pd.DataFrame(
            base | {"candidate": name, "success": np.arange(100) < won, "evaluations": spent}
        )
        for name, (won, spent) in arms.items()
    )
    outcome = TuningOutcome("", "", {}, 0, {}, dict.fromkeys(arms), [], {}, None, None, holdout)
    assert held_out_tests(outcome).set_index("candidate")["verdict"]["optuna"] == expected


def test_runs_that_beat_a_best_known_value_do_not_tie():
    runs = runs_table({("a", "p"): [1, 2, 3, 4], ("b", "p"): [5, 6, 7, 8]}, optimum=20)
    assert st.compare(runs, "a")["outcome"].tolist() == ["win"]
    assert "beat the stated optimum of p" in " ".join(caveats(runs.assign(message="")))
