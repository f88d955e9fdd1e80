"""`samfo reproduce`: every study of the paper, the tuning, and the report on them."""

from argparse import Namespace

from samfo.cli.report import make_report
from samfo.cli.study import plan_study, run_study
from samfo.cli.tune import plan_tuning, run_tuning
from samfo.errors import InputError
from samfo.experiments.studies import QUICK
from samfo.files import check_writable
from samfo.tracking.location import Location

_ENGINEERING = "three_bar_truss,spring,pressure_vessel,welded_beam"
_QUICK_OVERRIDES = {
    "paper": [f"problem=f1,f10,{_ENGINEERING}", "budget.iterations=60", "runs=3"],
    "fair": [f"problem=f1,f10,{_ENGINEERING}", "budget.evaluations=3000", "runs=3"],
    "shifted": ["problem=f1,f10", "budget.evaluations=3000", "runs=3"],
    "readings": ["problems=[f9,{name:f9,dim:10}]", "budget.iterations=60", "runs=3"],
    "tuning": ["tuning=quick", "budget.iterations=200"],
}
_STUDY_KEYS, _SHARED_KEYS = ("force", "runs"), ("workers", "executor", "seed")


def main(arguments: Namespace) -> int:
    check_writable(arguments.out)
    names = {part: QUICK + part if arguments.quick else part for part in _QUICK_OVERRIDES}
    overrides = {
        part: [*(quick if arguments.quick else []), f"experiment={names[part]}"]
        for part, quick in _QUICK_OVERRIDES.items()
    }
    for text in arguments.overrides:
        for part in _parts_for(text):
            overrides[part].append(text)
    tuning = plan_tuning([*overrides.pop("tuning"), f"out={arguments.out / 'tuning'}"])
    studies = [plan_study(name, typed) for name, typed in overrides.items()]
    location = Location.current()

    from samfo.cli.session import print_ui_hint
    from samfo.tracking.store import Store

    store = Store(location)
    run_tuning(tuning, store)  # first, since a stored study can turn out not to be resumable
    print(f"{names['tuning']}: done", flush=True)
    failed = [bool(run_study(config, specs, store).failures) for config, specs in studies]
    print("Writing the report.\n", flush=True)
    make_report(store, list(names.values()), arguments.out)
    print_ui_hint(location)
    return int(any(failed))


def _parts_for(override: str) -> list[str]:
    key = override.lstrip("+").partition("=")[0].partition(".")[0].lower()
    if key == "tuning":
        return ["tuning"]
    if key not in _STUDY_KEYS + _SHARED_KEYS:
        raise InputError(
            f"reproduce takes only {', '.join(_SHARED_KEYS + _STUDY_KEYS)} and tuning.*, "
            f"not {override}; use `samfo study` to vary a study"
        )
    return [part for part in _QUICK_OVERRIDES if part != "tuning" or key in _SHARED_KEYS]
