"""The studies that ship with the package."""

from pathlib import Path

from samfo.files import shipped

QUICK = "quick-"  # the prefix of the experiments of `samfo reproduce --quick`


def studies() -> dict[str, Path]:
    return {path.stem: path for path in sorted(shipped("workflows").glob("*.yaml"))}
