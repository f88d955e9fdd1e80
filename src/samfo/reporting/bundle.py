"""A folder with which a reviewer repeats an experiment: its runs, study, source and versions."""

from copy import deepcopy
from pathlib import PurePath
from typing import Any

import pandas as pd

from samfo.analysis.experiment import Experiment
from samfo.analysis.sequential import rule_of
from samfo.errors import StoreError
from samfo.exchange.exporting import runs_csv
from samfo.identity.code_version import Version
from samfo.specs.origins import ELSEWHERE
from samfo.specs.schemas import AUTO
from samfo.specs.stopping import StoppingRule
from samfo.support.file_names import file_names
from samfo.support.files import as_yaml, from_yaml
from samfo.support.wording import spans
from samfo.tracking.store import Store
from samfo.tracking.stored_code import stored_source
from samfo.tracking.tags import CONFIG

_README = """\
This folder repeats an experiment. Install samfo with the packages in versions.txt, and in an
empty folder run

    samfo study PATH_TO_THIS_FOLDER/study.yaml

That runs the code in source/, if there is any, so read it first. The results should equal those in
runs.csv. Another processor or another NumPy may round differently, and runs then drift apart.
"""
_LOADER = b'''"""Code from a notebook or a script. definitions.py has its text."""
import importlib
import pickle
import sys
from pathlib import Path

_folder = Path(__file__).parent
sys.path.append(str(_folder))
for _file in sorted(_folder.glob("variables/*.pickle")):
    _module, _, _name = _file.stem.rpartition(".")
    setattr(importlib.import_module(_module), _name, pickle.loads(_file.read_bytes()))
globals().update(pickle.loads((_folder / "objects.pickle").read_bytes()))
'''


class _Sources:
    """Turns stored configs into entries of a study, and gathers the files that they need."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self.files: dict[str, bytes] = {}
        self.notes: list[str] = []

    def entry(self, role: str, config: dict[str, Any], version: Version) -> dict[str, Any]:
        name = config["name"]
        if version.is_released:
            return config
        stored = stored_source(self._store, (role, name, version))
        folder = f"source/{file_names([name])[0]}-{file_names([version])[0][:12]}"
        self.files |= {f"{folder}/{path}": content for path, content in stored.items()}
        if any(path.startswith("edited/") for path in stored):
            self.notes.append(
                f"Copy {folder}/edited/ over samfo's own source, which {name} changed."
            )
        if version.is_built_in:
            return config
        main = PurePath(config["file"]) if "file" in config else None
        if main is None and "objects.pickle" in stored and {"class", "function"} & config.keys():
            self.files[f"{folder}/load.py"] = _LOADER
            self.notes.append(f"The pickled code of {name} needs the same version of Python.")
        elif main is None or main.name not in stored:
            raise StoreError(f"the store does not hold {name} as a file")
        entry = config | {"file": f"{folder}/{main.name if main else 'load.py'}"}
        if "depends" in config:
            entry["depends"] = [
                self._data(folder, main, PurePath(path), place, stored)
                for place, path in enumerate(config["depends"])
            ]
        return entry

    def _data(
        self,
        folder: str,
        main: PurePath | None,
        path: PurePath,
        place: int,
        stored: dict[str, bytes],
    ) -> str:
        """A data file goes where it lay from the user's file, which is how that file finds it."""
        is_beside = main is not None and path.is_relative_to(main.parent)
        relative = (
            path.relative_to(main.parent).as_posix() if main and is_beside else f"data/{path.name}"
        )
        target = f"{folder}/{relative}"
        name = next(
            (n for n in (f"data/{path.name}", f"data/{place}/{path.name}") if n in stored), None
        )
        if name is None:
            self.notes.append(f"{path.name} was too large to be stored; put it at {target}.")
        else:
            self.files.pop(f"{folder}/{name}", None)
            self.files[target] = stored[name]
            if not is_beside:
                self.notes.append(f"Put {target} where the code in {folder} reads it.")
        return target


def bundle(store: Store, experiment: Experiment) -> dict[str, bytes]:
    runs, sources = experiment.all_runs, _Sources(store)
    computed, files = runs[runs["origin"] != ELSEWHERE], {"runs.csv": runs_csv(runs)}
    if grids := _grids(store, computed, sources):
        study = {
            "experiment": experiment.name,
            **_rule_keys(computed),
            **grids[0],
            "also": grids[1:],
        }
        files["study.yaml"] = as_yaml(study).replace(b"${", rb"\${")
    if "auto.seed" in runs and runs["auto.seed"].notna().any() and not _rule_keys(computed):
        sources.notes.append(
            "runs=auto chose how many runs to make, but this selection lacks what its rule needs. "
            "The study repeats the same seeds, and a report on it tests them as if they were fixed."
        )
    if len(computed) < len(runs):
        files["imported.csv"] = runs_csv(runs[runs["origin"] == ELSEWHERE])
        sources.notes.append(
            "The runs in imported.csv were made elsewhere and cannot be repeated. To add them, run "
            "`samfo import` on that file with the study's --experiment."
        )
    versions = (text.replace(", ", "\n") for text in computed["software"].unique())
    files["versions.txt"] = ("\n\n".join(versions) + "\n").encode()
    files["README.txt"] = "\n".join([_README, *dict.fromkeys(sources.notes), ""]).encode()
    return files | sources.files


def _rule_keys(runs: pd.DataFrame) -> dict[str, Any]:
    """The keys with which `runs=auto` makes the same runs and tests again."""
    if (rule := _repeatable_rule(runs)) is None:
        return {}
    return {key: value for key, value in rule._asdict().items() if key != "seed"}


def _repeatable_rule(runs: pd.DataFrame) -> StoppingRule | None:
    """The stopping rule, if these runs have just one, and have its reference and a rival."""
    groups = runs.drop_duplicates("group")
    rules = [rule_of(groups.iloc[[row]]) for row in range(len(groups))]
    labels = {label for label, rule in zip(groups["algorithm_variant"], rules, strict=True) if rule}
    if len(distinct := set(filter(None, rules))) != 1:
        return None
    rule = distinct.pop()
    return rule if {rule.reference} < labels else None


def _grids(store: Store, runs: pd.DataFrame, sources: _Sources) -> list[dict[str, Any]]:
    """The fewest grids of algorithms × problems that hold exactly these runs."""
    rule = _repeatable_rule(runs)
    entries: dict[str, dict[str, Any]] = {}
    problems: dict[tuple[Any, ...], list[str]] = {}
    for _, in_group in runs.groupby("group", sort=False):
        first = in_group.iloc[0]
        try:
            config = from_yaml(store.artifacts.read(first["artifact_uri"], CONFIG))
            for role in ("algorithm", "problem"):
                if first[f"{role}_id"] not in entries:
                    entry = sources.entry(role, config[role], Version(first[f"{role}.code"]))
                    entries[first[f"{role}_id"]] = entry
        except StoreError as error:
            reason = "its config is missing" if CONFIG in str(error) else error
            runs_of = f"{first['algorithm_label']} on {first['problem_label']}"
            sources.notes.append(f"The study leaves out {runs_of}: {reason}.")
            continue
        if rule and rule_of(in_group):
            repeats: list[tuple[int, int | str]] = [(rule.seed, AUTO)]
        else:
            repeats = [(seeds.start, len(seeds)) for seeds in spans(in_group["seed"])]
        for seeds in repeats:
            terms = (tuple(config["budget"].items()), seeds, first["algorithm_id"])
            problems.setdefault(terms, []).append(first["problem_id"])
    algorithms: dict[tuple[Any, ...], list[str]] = {}
    for (budget, seeds, algorithm), some in problems.items():
        algorithms.setdefault((budget, seeds, tuple(sorted(some))), []).append(algorithm)
    return [
        # Copies, or the YAML would refer to earlier entries by anchors.
        {"algorithms": [deepcopy(entries[key]) for key in names]}
        | {"problems": [deepcopy(entry) for key, entry in entries.items() if key in some]}
        | {"budget": dict(budget), "seed": seeds[0], "runs": seeds[1]}
        for (budget, seeds, some), names in algorithms.items()
    ]
