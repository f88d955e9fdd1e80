"""The journal of a run from Python, and the digests by which it is known to be that run's."""

from dataclasses import fields
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from samfo.algorithms import ALGORITHMS
from samfo.core.algorithm import Algorithm
from samfo.core.budget import Budget
from samfo.core.problem import Problem
from samfo.errors import InputError
from samfo.files import check_writable
from samfo.problems.model import own_model
from samfo.simulation import journal
from samfo.specs.algorithm import algorithm_config, resolve_algorithm
from samfo.specs.digest import digest
from samfo.specs.livecode import LiveDigests, live_digests
from samfo.specs.run import HANDLING, budget_keys

_WITHOUT_EFFECT = {*HANDLING, "origin", "name", "title", "optimum"}
_BYTES_PER_ENTRY, _BYTES_PER_NUMBER = 150, 20


class RunJournal:
    def __init__(
        self,
        path: str | PathLike[str],
        problem: Problem,
        algorithm: Algorithm,
        budget: Budget,
        seed: int | None,
    ) -> None:
        self._problem, self._algorithm, self._budget = problem, algorithm, budget
        file = Path(path).expanduser()
        check_writable(file.absolute().parent)
        _check_size(problem, algorithm, budget)
        content = journal.read(file)
        if seed is None:  # that of the earlier attempt, or a fresh one that the journal keeps
            header = journal.parse(content, file).header
            seed = header["run"].get("seed") if header else None
        self.seed = int(np.random.default_rng().integers(2**62)) if seed is None else seed
        self._at_start = self._digests()
        run = self._run(self._at_start)
        self.journal = journal.Journal(problem, run, content, journal.Appender(file), file)
        self.journal.flush()

    def close(self) -> None:
        self.journal.also_describe(self._run(self._digests()))
        self.journal.flush()

    def _run(self, now: list[LiveDigests]) -> dict[str, Any]:
        """Files count as they were at the start, since a later edit did not reach this run."""
        problem, algorithm = (
            digest([present.in_memory, first.on_disk])
            for present, first in zip(now, self._at_start, strict=True)
        )
        return {
            "problem (its code, its bounds or a value that it uses)": problem,
            "algorithm": algorithm,
            "budget": budget_keys(self._budget),
            "seed": self.seed,
        }

    def _digests(self) -> list[LiveDigests]:
        problem = self._problem
        parts = {f.name: getattr(problem, f.name) for f in fields(problem)}
        parts = {name: value for name, value in parts.items() if name not in _WITHOUT_EFFECT}
        if own_model(problem):
            del parts["constraints"]  # the model has them
        depends = tuple((problem.origin or {}).get("depends", ()))
        return [live_digests(parts, depends), _algorithm_digests(self._algorithm)]


def _algorithm_digests(algorithm: Algorithm) -> LiveDigests:
    if type(algorithm) in ALGORITHMS.values():
        return LiveDigests("", resolve_algorithm(algorithm_config(algorithm)).id)
    return live_digests([type(algorithm), dict(algorithm)])


def _check_size(problem: Problem, algorithm: Algorithm, budget: Budget) -> None:
    most = journal.MAX_BYTES // (_BYTES_PER_ENTRY + _BYTES_PER_NUMBER * problem.dim)
    if not budget.seconds and budget.nominal_evaluations(algorithm.population) > most:
        raise InputError(
            f"a journal has a limit of {journal.MAX_BYTES:,} bytes, which is about {most:,} "
            "evaluations of this problem; lower the budget, or leave the journal out"
        )
