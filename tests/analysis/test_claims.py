"""Every verdict follows its data."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from support import runs_table

from samfo.paper.claims import CLAIMS, TUNING_CLAIMS, audit
from samfo.paper.evidence import evidence_of

FIELD = ["sa_mfo", "mfo", "pso", "abc", "alo", "mvo", "gwo"]
PROBLEMS = [*(f"f{n}" for n in range(1, 24)), "three_bar_truss", "spring"]
BEST = {"pressure_vessel": 6059.7143, "welded_beam": 1.7248}


def verdicts(direction, runs=30, edit=lambda table: table):
    """With 1 the data is all that the paper says, with -1 its opposite, and with 0 noise."""
    rng = np.random.default_rng(0)
    values = {
        (name, problem): 10 + direction * place + rng.random(runs)
        for place, name in enumerate(FIELD)
        for problem in PROBLEMS
    }
    values |= {("sa_mfo", name): [best + (direction < 1)] * runs for name, best in BEST.items()}
    table = edit(runs_table(values))
    late = 2 - direction + rng.uniform(-0.5, 0.5, len(table))
    steps = pd.DataFrame({"early": 2.0, "late": late}, index=table["run_id"])
    sweep = pd.DataFrame(
        {"setting": setting, "value": value, "problem": "f1", "seed": seed}
        | {"success": seed < runs * (0.5 + 0.4 * direction * (value == claimed))}
        for setting, claimed in TUNING_CLAIMS.values()
        for value in ("0.1", "0.5", "0.9")
        for seed in range(runs)
    )
    found = audit({"paper": evidence_of("paper", table, steps)}, SimpleNamespace(sweep=sweep))
    return found.set_index("claim")["verdict"]


@pytest.mark.parametrize(("direction", "expected"), [(1, "holds"), (-1, "fails")])
def test_each_verdict_flips_with_its_data(direction, expected):
    assert verdicts(direction).tolist() == [expected] * 9


def test_noise_or_too_few_runs_decide_nothing():
    assert set(verdicts(-1, runs=3)) == {"undecided"}
    noise = verdicts(0)
    assert "holds" not in set(noise) and noise[CLAIMS[0].statement] == "undecided"


@pytest.mark.parametrize(("solved", "expected"), [(11, "holds"), (12, "fails")])
def test_functions_that_both_solve_count_against_a_majority(solved, expected):
    def solve(table):
        return table.assign(error=table["error"].mask(table["problem"].isin(PROBLEMS[:solved]), 0))

    assert verdicts(1, edit=solve)[CLAIMS[0].statement] == expected


def test_one_stronger_rival_is_enough_and_a_missing_one_leaves_it_open():
    def strengthen(table):
        return table.assign(error=table["error"].mask(table["algorithm"] == "gwo", 1))

    assert verdicts(1, edit=strengthen)[CLAIMS[1].statement] == "fails"
    assert (
        verdicts(1, edit=lambda t: t[t["algorithm"] != "gwo"])[CLAIMS[1].statement] == "undecided"
    )


def test_the_audit_takes_the_latest_full_version_of_a_study_and_no_other_reading():
    latest = runs_table({("sa_mfo", "f1"): [1, 2]}).assign(started=2, **{"algorithm.t0": 0.9})
    trial = latest.assign(started=4, group="trial", best=9.0, **{"budget.iterations": 5})
    older_code = latest.assign(started=1, group="older", best=9.0)
    tuned = latest.assign(started=3, group="tuned", best=9.0, **{"algorithm.t0": 0.5})
    runs = pd.concat([trial, older_code, latest, tuned], ignore_index=True)
    assert evidence_of("paper", runs, None).runs["best"].tolist() == [1, 2]
