"""Spending runs where a claim about SA-MFO and MFO is still open, and no longer."""

import heapq
from collections.abc import Sequence

from samfo.analysis.ranksum import LEVEL, LOSS, WIN
from samfo.experiments.deciding import Pair, Steering, every_open_pair
from samfo.paper.evidence import DESIGNS, FUNCTIONS, SHIFTED_FUNCTIONS

_HOLDS, _FAILS = (WIN,), (LOSS, LEVEL)  # the verdicts on a pair that count for a claim, and against
_BEYOND_REACH = 4  # times `max_runs`: an estimate from few runs may be that far off


def steering_for(until: str) -> Steering:
    return _open_claims if until == "claims" else every_open_pair


def _open_claims(pairs: Sequence[Pair]) -> list[Pair]:
    chosen = []
    for rival in dict.fromkeys(pair.rival.algorithm.id for pair in pairs):
        its_pairs = [pair for pair in pairs if pair.rival.algorithm.id == rival]
        on_functions = [pair for pair in its_pairs if pair.rival.problem.name in FUNCTIONS]
        is_shifted = any(pair.rival.problem.settings.get("shift") for pair in on_functions)
        total = len(SHIFTED_FUNCTIONS if is_shifted else FUNCTIONS)
        chosen += _towards(on_functions, {_HOLDS: total // 2 + 1, _FAILS: total - total // 2})
        on_designs = [pair for pair in its_pairs if pair.rival.problem.name in DESIGNS]
        chosen += _towards(on_designs, {_HOLDS: len(DESIGNS), _FAILS: 1})
    return chosen


def _towards(pairs: Sequence[Pair], required: dict[tuple[str, ...], int]) -> list[Pair]:
    """The open pairs that would settle a claim soonest, whichever way that is.

    `required` says how many pairs must end in some states. No choice of pairs can raise the rate
    of wrong verdicts, since each pair's test holds at all its looks together.
    """
    candidates, plans = every_open_pair(pairs), []
    for states, count in required.items():
        lacking = count - sum(pair.state in states for pair in pairs)
        if lacking <= 0:
            return []
        costs = {pair: _cost(pair, states) for pair in candidates}
        if len(cheapest := heapq.nsmallest(lacking, costs, key=costs.__getitem__)) == lacking:
            plans.append((sum(costs[pair] for pair in cheapest), cheapest))
    # If neither verdict is in reach, the open pairs still narrow down what is known.
    return min(plans, key=lambda plan: plan[0])[1] if plans else candidates


def _cost(pair: Pair, states: Sequence[str]) -> float:
    needed = min(pair.runs_to_reach()[state] for state in states)
    return min(max(needed, 2 * pair.runs), _BEYOND_REACH * pair.rule.max_runs) - pair.runs
