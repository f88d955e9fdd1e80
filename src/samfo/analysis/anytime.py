"""What the curves show, gathered in one pass and a problem at a time to keep memory low."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from samfo.analysis.convergence import CurveSource, bands
from samfo.analysis.losses import Scale

TARGETS = 10.0 ** np.arange(2, -9, -1)  # errors, as in BBOB
SUCCESS = 1e-3
_SUCCESS_COLUMN = int(np.abs(TARGETS - SUCCESS).argmin())
_MIN_ITERATIONS = 20  # for a first and a last tenth to have steps


@dataclass(frozen=True)
class CurveFacts:
    bands: dict[str, pd.DataFrame]  # by problem label
    hits: pd.DataFrame  # by run id, a column per target: evaluations until it was reached, or inf
    steps: pd.DataFrame  # by run id: the first agent's mean step in the `early` and `late` tenth


def curve_facts(runs: pd.DataFrame, curves_of: CurveSource) -> CurveFacts:
    all_bands, hits, steps = {}, {}, {}
    for problem, own in runs.groupby("problem_label"):
        curves = curves_of(own)
        all_bands[problem] = bands(own, curves)
        scale = Scale.of(own)
        best, spent, positions = (
            curves[name].to_numpy(float) for name in ("best", "evaluations", "first_coordinate")
        )
        for run_id, rows in curves.groupby("run_id").indices.items():
            reached = scale.losses(best[rows, None]) - scale.optimum <= TARGETS
            hits[run_id] = np.where(reached[-1], spent[rows][reached.argmax(axis=0)], np.inf)
            if len(rows) >= _MIN_ITERATIONS:
                moves, tenth = np.abs(np.diff(positions[rows])), len(rows) // 10
                steps[run_id] = moves[:tenth].mean(), moves[-tenth:].mean()
    every_run = runs["run_id"]
    return CurveFacts(
        all_bands,
        pd.DataFrame.from_dict(hits, "index", columns=TARGETS).reindex(
            every_run, fill_value=np.inf
        ),
        pd.DataFrame(steps.values(), pd.Index(steps, dtype=str), ["early", "late"], float),
    )


def expected_evaluations(runs: pd.DataFrame, facts: CurveFacts) -> pd.DataFrame:
    """Problems × algorithms: all evaluations spent on an error of 1e-3, per run that reached it."""
    hit = facts.hits.iloc[:, _SUCCESS_COLUMN][runs["run_id"]].to_numpy(dtype=float)
    each = runs.assign(spent=np.fmin(hit, runs["evaluations"].fillna(0)), reached=np.isfinite(hit))
    totals = each.groupby(["problem_label", "algorithm_label"])[["spent", "reached"]].sum()
    return (totals["spent"] / totals["reached"]).where(totals["reached"] > 0, np.inf).unstack()


def ecdf(runs: pd.DataFrame, facts: CurveFacts) -> pd.DataFrame:
    """Per algorithm, the share of (run, target) pairs reached, up to the evaluations it spent."""
    frames = []
    for algorithm, own in runs.dropna(subset="evaluations").groupby("algorithm_label"):
        all_own = runs.loc[runs["algorithm_label"] == algorithm, "run_id"]
        hits = np.sort(facts.hits.loc[all_own].to_numpy(dtype=float), axis=None)
        last = own["evaluations"].max()
        grid = np.geomspace(min(hits[0], last), last, 200)
        share = hits.searchsorted(grid, side="right") / len(hits)
        frames.append(pd.DataFrame({"algorithm": algorithm, "evaluations": grid, "share": share}))
    return pd.concat(frames)
