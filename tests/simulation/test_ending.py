"""Ctrl-C at the worst moment: while workers are being ended."""

import signal

import numpy as np
import psutil
import pytest
from support import is_gone

import samfo
from samfo.executors.local import LocalExecutor
from samfo.processes import Worker


def end_one_worker():
    Worker().end()


def finish_a_parallel_run():
    samfo.minimize(lambda x: np.sum(x), [(0, 1)], population=4, max_evaluations=8, workers=2)


def close_an_executor():
    with LocalExecutor(2) as executor:
        list(executor.map(abs, range(4)))


@pytest.mark.parametrize(
    ("work", "workers"), [(end_one_worker, 1), (finish_a_parallel_run, 2), (close_an_executor, 2)]
)
def test_ctrl_c_while_a_worker_is_suspended_still_ends_them_all(monkeypatch, work, workers):
    suspend, suspended = psutil.Process.suspend, []

    def suspend_and_press_ctrl_c(process):
        suspend(process)
        suspended.append(process)
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(psutil.Process, "suspend", suspend_and_press_ctrl_c)
    with pytest.raises(KeyboardInterrupt):
        work()
    left = [process for process in suspended if not is_gone(process)]
    for process in left:
        process.kill()  # Python's exit would wait for it for ever
    assert len(suspended) == workers and not left
