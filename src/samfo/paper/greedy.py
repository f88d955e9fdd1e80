"""The control for the annealing: SA-MFO with no temperature, which only redraws worse moves."""

from samfo.analysis.document import Section, Table
from samfo.analysis.experiment import Experiment
from samfo.analysis.labels import shown_table
from samfo.analysis.statistics import LOSS, TIED, WIN, compare, tally
from samfo.paper.evidence import with_settings


def add_greedy_control(section: Section, experiment: Experiment) -> None:
    runs = experiment.runs
    sa_mfo = runs[runs["algorithm"] == "sa_mfo"]
    annealed, greedy = (
        sa_mfo.loc[with_settings(sa_mfo, **changes), "algorithm_label"].unique()
        for changes in ({}, {"t0": 0})
    )
    if len(annealed) != 1 or len(greedy) != 1:
        return
    counts = tally(compare(runs, greedy[0])).rename(columns={WIN: LOSS, LOSS: WIN})
    own = counts.loc[annealed[0]]
    answer = "It has a detectable effect" if own[WIN] + own[LOSS] else "No effect is detectable"
    section.conclusions.append(
        f"Does the annealing itself do anything? {answer}: against greedy redraws with no "
        f"temperature, SA-MFO wins {own[WIN]}, ties {own[TIED]} and loses {own[LOSS]} problems."
    )
    table = counts[[WIN, TIED, LOSS]].rename_axis(index="algorithm", columns=None).reset_index()
    section.parts.append(
        Table("greedy-control", "Each algorithm against greedy redraws", shown_table(table, runs))
    )
