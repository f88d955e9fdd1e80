"""The record that samfo 0.2.0 wrote into journals, so that those still resume.

It digested the fields of our own classes. tests/data/release_0_2_0 shows if a change to one of
them breaks this.
"""

from typing import Any

from samfo.algorithms import NAME_OF
from samfo.core.algorithm import Algorithm
from samfo.core.problem import Problem
from samfo.identity import versions
from samfo.identity.journal_record import Record, data_files
from samfo.identity.run_identity import identifying
from samfo.problems.model import user_model
from samfo.support.digests import digest
from samfo.usercode.fingerprint import Fingerprint
from samfo.usercode.live_code import live_digests

_PROBLEM = "problem (its code, its bounds or a value that it uses)"
_FIELDS = (
    *("objective", "bounds", "minimizer", "constraints", "steps", "maximize", "noisy"),
    *("variables", "ranges", "even_steps", "x0"),
)


def is_legacy(record: Record) -> bool:
    return _PROBLEM in record


def legacy_record(problem: Problem, algorithm: Algorithm, record: Record) -> Record:
    """What that release wrote in place of today's `record`."""
    parts = {name: getattr(problem, name) for name in _FIELDS}
    if user_model(problem):
        del parts["constraints"]  # the model has them
    return {
        _PROBLEM: _code_digest(parts, data_files(problem)),
        "algorithm": _algorithm_digest(algorithm),
        "budget": record["budget"],
        "seed": record["seed"],
    }


def _algorithm_digest(algorithm: Algorithm) -> str:
    if (kind := type(algorithm)) not in NAME_OF:
        return _code_digest([kind, dict(algorithm)], ())
    settings = identifying(algorithm.model_dump(mode="json"), kind)
    return digest(["", digest([NAME_OF[kind], settings, versions.algorithm_version(kind)])])


def _code_digest(members: Any, depends: tuple[str, ...]) -> str:
    in_memory, on_disk, our_modules = live_digests(members, depends, Fingerprint)
    return digest([in_memory, on_disk, *versions.raised_revisions(our_modules)])
