"""Centre bias: how much worse an algorithm does when the optimum is moved off centre."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from samfo.analysis.labels import algorithms_of, shown_name
from samfo.analysis.losses import errors
from samfo.analysis.ranks import targets
from samfo.analysis.tolerance import Tolerance
from samfo.support.wording import counted, listed

_ENOUGH_RUNS = 10
_SAME = ["algorithm.code", "problem.dim", "budget.iterations", "budget.evaluations"]


class Bias(NamedTuple):
    table: pd.DataFrame  # by variant: the `ratio`, and over how many `functions`
    omissions: list[str]


def centre_bias(plain: pd.DataFrame, shifted: pd.DataFrame, tolerance: Tolerance) -> Bias:
    """The geometric mean of shifted over unshifted median error, at the same code and budget."""
    omissions = []
    if targets(shifted).notna().any() or targets(plain).notna().any():
        omissions.append(
            "Runs with a target are left out: they stop early, so their errors are not comparable."
        )

    def medians(runs: pd.DataFrame) -> pd.Series:
        runs = runs[targets(runs).isna()]
        # Each experiment has labels of its own, so they are paired by variant.
        keys = [runs["algorithm_variant"], runs["problem"], *(runs[key].fillna(0) for key in _SAME)]
        return errors(runs).clip(lower=tolerance.tie).groupby(keys).median()

    ratios = (medians(shifted) / medians(plain)).loc[lambda r: (r > 0) & (r < np.inf)]
    logs = np.log(ratios).groupby(["problem", "algorithm_variant"]).mean().unstack()
    variants = algorithms_of(shifted.assign(algorithm_label=shifted["algorithm_variant"]))
    if unpaired := [shown for variant, shown in variants.items() if variant not in logs]:
        omissions.append(
            f"Cannot measure it for {listed(unpaired)}: this report has no comparable unshifted "
            "runs, with the same dimension and budget."
        )
    shared = logs.dropna()[[variant for variant in variants if variant in logs]]
    left_out = [
        shown_name(name) for name in shifted["problem"].unique() if name not in shared.index
    ]
    if left_out and len(logs):
        omissions.append(
            f"It uses the functions that all share, and leaves out {listed(left_out)}, where some "
            "algorithm lacks comparable shifted and unshifted runs."
        )
    fewest = min(runs.groupby("group").size().min() for runs in (shifted, plain))
    if len(shared) and fewest < _ENOUGH_RUNS:
        omissions.append(
            f"Some medians rest on only {counted(fewest, 'run')}, so a ratio may be chance."
        )
    table = pd.DataFrame({"ratio": np.exp(shared.mean()), "functions": len(shared)})
    return Bias(table.dropna(), omissions)
