"""Assembling a report from the store."""

from collections.abc import Iterator, Sequence

from samfo.analysis.anytime import curve_facts
from samfo.analysis.experiment import Experiment
from samfo.errors import InputError
from samfo.experiments.selection import Selection, Stored, select, stored_runs
from samfo.paper import sections as paper
from samfo.paper.numbering import numbered_tuning_tables
from samfo.plots.style import as_picture
from samfo.rendering.document import Report, Section
from samfo.reporting.bias_section import bias_sections
from samfo.reporting.bundle import bundle
from samfo.reporting.experiment_section import experiment_section
from samfo.specs.study import OWN
from samfo.tracking.frames import Curves
from samfo.tracking.store import Store
from samfo.tracking.tags import NOTE, PLANNED, STUDY
from samfo.tuning import figures
from samfo.tuning.conclusions import Assessment
from samfo.tuning.log import experiment_tunings
from samfo.tuning.outcome import TuningOutcome


def build_report(store: Store, names: Sequence[str], selection: Selection) -> Report:
    tunings = {name: experiment_tunings(store, name) for name in names}  # refuses a typo early
    stored = {}
    for name in names:
        try:
            stored[name] = stored_runs(store, name)
        except InputError:
            if not tunings[name]:
                raise
    experiments = list(_experiments(store, stored, selection))
    outcomes = [outcome for of_experiment in tunings.values() for outcome in of_experiment]

    report = Report(f"Report on {', '.join(names)}", list(names), selection.tolerance)
    for experiment in experiments:
        report.sections.append(section := experiment_section(experiment))
        section.bundle = bundle(store, experiment)
        paper.extend_section(section, experiment)
    report.sections += [*bias_sections(experiments), *map(_tuning_section, outcomes)]
    paper.add_audit(report, experiments, outcomes)
    return report


def _experiments(
    store: Store, stored: dict[str, Stored], selection: Selection
) -> Iterator[Experiment]:
    curves_of = Curves(store)
    for name, (runs, reference, omissions) in select(stored, selection).items():
        tags = store.find_experiment(name).tags
        planned, held = int(tags.get(PLANNED, 0)), len(stored[name].runs)
        if planned > held:
            omissions.append(f"The study planned {planned:,} runs and has {held:,}; run it again.")
        # The first release noted a study's size but not its name, and a sweep notes neither.
        origin, description = tags.get(STUDY, "" if planned else OWN), tags.get(NOTE, "")
        facts = curve_facts(runs, curves_of, selection.tolerance)
        yield Experiment(
            name,
            origin,
            description,
            runs,
            omissions,
            reference,
            facts,
            curves_of,
            selection.statistics,
        )


def _tuning_section(outcome: TuningOutcome) -> Section:
    assessment = Assessment(outcome)
    pictures = [as_picture(name, *f) for name, f in figures.figures(outcome).items()]
    return Section(
        f"Tuning of {outcome.name}",
        f"A run succeeds at an error of {outcome.tolerance:g} or less.",
        assessment.conclusions,
        parts=[*numbered_tuning_tables(assessment), *pictures],
    )
