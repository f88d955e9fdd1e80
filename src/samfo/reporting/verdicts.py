"""The tests in a report's section: pairs of algorithms, and their overall ranks."""

from collections.abc import Iterator

import pandas as pd

from samfo.analysis.comparable import Shared
from samfo.analysis.friedman import Ranking, alike_groups, ranking_with_reason
from samfo.analysis.inference import ALPHA
from samfo.analysis.labels import algorithms_of, problems_of
from samfo.analysis.pairs import Record, compare, tally
from samfo.analysis.ranksum import LEVEL, MARGIN, OPEN, UNTESTED
from samfo.analysis.tolerance import Tolerance
from samfo.plots.comparisons import critical_difference_figure
from samfo.plots.style import Styles, as_picture
from samfo.rendering.document import Section, Table
from samfo.rendering.phrases import outcome_text, scope_text
from samfo.rendering.tables import shown_grid, shown_table
from samfo.support.wording import listed, number


def add_pairs(
    section: Section, runs: pd.DataFrame, reference: str, tolerance: Tolerance, suffix: str = ""
) -> None:
    tests, shown = compare(runs, reference, tolerance), algorithms_of(runs)
    if tests.empty:
        section.caveats.append("Cannot test for differences: there is only one algorithm.")
        return
    section.caveats += pair_caveats(tests, runs)
    if tests["p"].isna().all():
        return
    name, by_rival = shown[reference], tests.groupby("rival", sort=False)
    records = {rival: Record.of(its_tests) for rival, its_tests in by_rival}
    if told := [
        f"{shown[rival]} {record}" for rival, record in records.items() if record.is_tested
    ]:
        section.conclusions.append(f"{name}'s wins/ties/losses against {'; '.join(told)}.")
    counts = tally(tests).rename_axis(index="rival", columns=None)
    counts["level ties"] = [record.level for record in records.values()]
    counts["open ties"] = [record.open for record in records.values()]
    counts["median effect"] = by_rival["effect"].median()
    cells = tests.assign(cell=list(map(outcome_text, tests.itertuples())))
    effect = f"The effect is the chance that a run of {name} ends better than one of the rival."
    section.parts += [
        Table(
            f"win-tie-loss{suffix}",
            f"{name} against each rival: problems won, tied and lost",
            shown_table(counts.reset_index(), runs),
            f"A level tie is shown to be no real difference, and an open one is not. {effect}",
        ),
        Table(
            f"rank-sum-outcomes{suffix}",
            f"Rank-sum tests of {name}",
            shown_grid(cells.pivot(index="problem", columns="rival", values="cell"), runs),
            "Its outcome, with the Holm-corrected p, or about how many runs each would settle an "
            "open tie.",
        ),
        Table(
            f"rank-sum{suffix}",
            "Rank-sum tests in full",
            shown_table(tests, runs),
            f"{effect} Its 95% interval is low to high.",
            folded=True,
        ),
    ]


def pair_caveats(tests: pd.DataFrame, runs: pd.DataFrame) -> Iterator[str]:
    algorithms, problems = algorithms_of(runs), problems_of(runs)
    rivals: dict[tuple[str, str], list[str]] = {}
    untested = tests[tests["outcome"] == UNTESTED]
    for (reason, rival), its_tests in untested.groupby(["reason", "rival"], sort=False):
        where = listed(its_tests["problem"].map(problems).tolist())
        rivals.setdefault((where, reason), []).append(algorithms[rival])
    for (where, reason), some in rivals.items():
        yield f"Untested against {listed(some)} on {where}: {reason}."
    if len(needed := tests.loc[tests["tie"] == OPEN, "runs_needed"]):
        span = " to ".join(dict.fromkeys(f"{n:,.0f}" for n in (needed.min(), needed.max())))
        yield (
            f"Open ties: {len(needed)}. They are no evidence of equality. Settling differences of "
            f"the size seen would take about {span} runs each."
        )
    if len(loose := tests[(tests["tie"] == LEVEL) & (tests["margin"] > MARGIN)]):
        yield (
            f"Level ties that rest on few identical runs: {len(loose)}. With so few, up to "
            f"{2 * loose['margin'].max():.0%} of further runs could still end otherwise."
        )


def add_ranking(
    section: Section,
    shared: Shared,
    styles: Styles,
    tolerance: Tolerance,
    setting: str,
    suffix: str,
) -> None:
    """`setting` says which comparable set this is, and `suffix` ends the names of its files."""
    ranking, reason = ranking_with_reason(shared.runs, tolerance)
    if reason:
        section.caveats.append(f"Cannot test overall ranks{setting}: {reason}.")
    if not ranking.problems or (len(ranking.ranks) < 3 and not setting):
        return
    shown = algorithms_of(shared.runs)
    order = ", ".join(f"{shown[label]} {rank:.2f}" for label, rank in ranking.ranks.items())
    section.conclusions.append(
        f"Mean ranks{setting} over {scope_text(shared)}: {order}. {_certainty(ranking, shown)}"
    )
    if not reason:
        caption = f"Friedman ranks{setting}. Each bar is as long as Nemenyi's critical difference."
        figure = critical_difference_figure(ranking, styles)
        section.parts.append(as_picture(f"ranks{suffix}", caption, figure))
    table = pd.DataFrame({"algorithm": ranking.ranks.index, "mean rank": ranking.ranks.to_numpy()})
    table = shown_table(table, shared.runs)
    section.parts.append(Table(f"ranks{suffix}", f"Friedman ranks{setting}", table, folded=True))


def _certainty(ranking: Ranking, shown: dict[str, str]) -> str:
    if pd.isna(ranking.p):
        return "This order is untested."
    friedman = f"Friedman p = {number(ranking.p, 2)}"
    if ranking.p >= ALPHA:
        return f"{friedman}, so the whole order may be chance."
    stretches = [
        f"{shown[group[0]]} {'and' if len(group) == 2 else 'to'} {shown[group[-1]]}"
        for group in alike_groups(ranking)
    ]
    if not stretches:
        return f"{friedman}, and all can be told apart."
    return f"{friedman}. Neighbours that cannot be told apart: {'; '.join(stretches)}."
