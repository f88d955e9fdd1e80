"""Assembling a report from the store."""

import gc
from collections.abc import Iterator, Sequence

from samfo.analysis.anytime import curve_facts
from samfo.analysis.experiment import Experiment
from samfo.analysis.quoted import beside
from samfo.analysis.sequential import equal_samples
from samfo.errors import InputError
from samfo.experiments.selection import Selection, Stored, select, stored_runs
from samfo.paper import sections as paper
from samfo.paper.evidence import label_with
from samfo.paper.numbering import numbered_tuning_tables
from samfo.plots.style import as_picture
from samfo.rendering.document import Report, Section
from samfo.reporting.answers import Comparison
from samfo.reporting.bias_section import bias_sections
from samfo.reporting.bundle import bundle
from samfo.reporting.experiment_section import experiment_section
from samfo.reporting.verdicts import effects_picture
from samfo.specs.study import OWN
from samfo.tracking.frames import Curves
from samfo.tracking.store import Store
from samfo.tracking.tags import NOTE, PLANNED, STUDY
from samfo.tuning import figures
from samfo.tuning.conclusions import Assessment
from samfo.tuning.log import experiment_tunings
from samfo.tuning.outcome import TuningOutcome

_MOST_SENTENCES = 5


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
    del stored  # the experiments have copies of its runs
    outcomes = [outcome for of_experiment in tunings.values() for outcome in of_experiment]

    report = Report(f"Report on {', '.join(names)}", list(names), selection.tolerance)
    for experiment in experiments:
        report.sections.append(section := experiment_section(experiment))
        section.bundle = bundle(store, experiment)
        paper.extend_section(section, experiment)
        if len(experiments) > 1:  # figures are cycles of objects, and would pile up
            gc.collect()
    report.sections += [*bias_sections(experiments), *map(_tuning_section, outcomes)]
    _open_with_an_answer(report)
    if audited := paper.add_audit(report, experiments, outcomes):
        _add_the_main_study(report, audited)
    return report


def _open_with_an_answer(report: Report) -> None:
    answered = [s for s in report.sections if s.answer or s.conclusions]
    if len(answered) == 1 or len(report.experiments) == 1:
        first = answered[0]
        report.answer = first.answer or first.conclusions[:2]
    else:
        report.answer = [
            f"{s.title}: {(s.answer or s.conclusions)[0]}" for s in answered[:_MOST_SENTENCES]
        ]
    report.picture = next((section.effects for section in answered if section.effects), None)


def _add_the_main_study(report: Report, experiment: Experiment) -> None:
    """After the audit's verdicts: how much better than MFO, and which algorithm is best.

    The audit's `experiment` has only built-in runs, so its section's comparison would not do.
    """
    labels = [label_with(experiment.runs, name) for name in ("sa_mfo", "mfo")]
    if labels[0] is None:
        return
    comparison = Comparison(experiment.all_runs, labels[0], experiment.tolerance)
    against_mfo = comparison.means[comparison.means["rival"] == labels[1]]
    sentences = list(comparison.about_the_best())
    if len(against_mfo):
        sentences.insert(0, comparison.about(str(labels[1]))[0])
        report.picture = effects_picture(comparison, against_mfo)
    for text in sentences:
        clause = text[0].lower() + text[1:] if text.startswith(("A run ", "No ")) else text
        report.answer.append(f"In the study {experiment.name}, {clause}")


def _experiments(
    store: Store, stored: dict[str, Stored], selection: Selection
) -> Iterator[Experiment]:
    curves_of = Curves(store)
    for name, (runs, reference, omissions, quotes) in select(stored, selection).items():
        tags = store.find_experiment(name).tags
        planned, held = int(tags.get(PLANNED, 0)), len(stored[name].runs)
        if planned > held:
            omissions.append(f"The study planned {planned:,} runs and has {held:,}; run it again.")
        # The first release noted a study's size but not its name, and a sweep notes neither.
        origin, description = tags.get(STUDY, "" if planned else OWN), tags.get(NOTE, "")
        facts = curve_facts(equal_samples(runs), curves_of, selection.tolerance)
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
            beside(runs, quotes, selection.tolerance),
        )


def _tuning_section(outcome: TuningOutcome) -> Section:
    assessment = Assessment(outcome)
    pictures = [as_picture(name, *f) for name, f in figures.figures(outcome).items()]
    overview, *tables = numbered_tuning_tables(assessment)
    return Section(
        f"Tuning of {outcome.name}",
        f"A run succeeds at an error of {outcome.tolerance:g} or less.",
        assessment.conclusions[1:],
        parts=[overview, *pictures, *tables],
        answer=assessment.conclusions[:1],
        overview=overview,
        effects=next(picture for picture in pictures if picture.name == "holdout"),
    )
