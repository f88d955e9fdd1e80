"""The journal of a run from Python."""

from functools import partial
from os import PathLike
from pathlib import Path

import numpy as np

from samfo.core.algorithm import Algorithm
from samfo.core.budget import Budget
from samfo.core.problem import Problem
from samfo.errors import InputError
from samfo.evaluation import journal
from samfo.identity.journal_record import journal_record, with_first_files
from samfo.identity.legacy_journals import is_legacy, legacy_record
from samfo.support.files import check_writable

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
        file = Path(path).expanduser()
        check_writable(file.absolute().parent)
        _check_size(problem, algorithm, budget)
        self.journal = journal.Journal(journal.read(file), journal.Appender(file), file)
        earlier = self.journal.runs
        if seed is None and earlier:
            seed = earlier[0].get("seed")
        self.seed = int(np.random.default_rng().integers(2**62)) if seed is None else seed
        self._record = partial(journal_record, problem, algorithm, budget, self.seed)
        self._at_start = record = self._record()
        if earlier and record not in earlier and is_legacy(earlier[0]):
            record = legacy_record(problem, algorithm, record)
        self.journal.claim(record, problem)
        self.journal.also_describe(self._at_start)
        self.journal.flush()

    def close(self) -> None:
        self.journal.also_describe(with_first_files(self._record(), self._at_start))
        self.journal.flush()


def _check_size(problem: Problem, algorithm: Algorithm, budget: Budget) -> None:
    most = journal.MAX_BYTES // (_BYTES_PER_ENTRY + _BYTES_PER_NUMBER * problem.dim)
    if not budget.seconds and budget.nominal_evaluations(algorithm.population) > most:
        raise InputError(
            f"a journal has a limit of {journal.MAX_BYTES:,} bytes, which is about {most:,} "
            "evaluations of this problem; lower the budget, or leave the journal out"
        )
