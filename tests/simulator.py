"""An objective around a real program that sometimes fails, crashes its caller or hangs."""

import subprocess
from pathlib import Path

BOUNDS = {"a": [-1, 1], "n": {"low": 0, "high": 49, "integer": True}}
TIMEOUT = 1.5
_PROGRAM = """
echo "$1 $$" >> calls
case $2 in
  fail) exit 3 ;;
  crash) sleep 1000 & echo "- $!" >> calls; kill -SEGV $PPID; wait ;;
  hang) sleep 1000 & echo "- $!" >> calls; wait ;;
esac
echo "$1"
"""
FAULTS = {**dict.fromkeys(range(0, 50, 9), "fail"), 13: "crash", 31: "hang"}


def objective(design):
    kind = FAULTS.get(design["n"], "work") if Path("faults").exists() else "work"
    command = ["sh", "-c", _PROGRAM, "sh", repr(design["a"]), kind]
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True)
    if done.returncode:
        raise RuntimeError(f"exit code {done.returncode}")
    a = float(done.stdout)
    return a * a + abs(design["n"] - 22), [0.1 - a]


def _lines():
    Path("calls").touch()
    return [line.split() for line in Path("calls").read_text().splitlines()]


def calls():
    """The value of `a` in each."""
    return [float(a) for a, _ in _lines() if a != "-"]


def programs():
    return [int(pid) for _, pid in _lines()]
