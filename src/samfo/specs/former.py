"""Today's names for the digests that the first release gave to its built-in code."""

from contextlib import suppress
from functools import cache
from importlib.metadata import PackageNotFoundError

from samfo.algorithms import ALGORITHMS
from samfo.problems import PROBLEM_NAMES, bbob, modules_of
from samfo.specs import format_1, release


@cache
def renamed_built_in_codes() -> dict[str, str]:
    """That release is revision 1, whatever this one declares or a researcher has edited."""
    codes: dict[str, str] = {}
    for kind in ALGORITHMS.values():
        modules = {base.__module__ for base in kind.__mro__ if base.__module__.startswith("samfo.")}
        with suppress(PackageNotFoundError):
            versions = list(map(release.library_version, kind.libraries))
            first = release.released_code(1, kind.libraries)
            codes |= dict.fromkeys(format_1.algorithm_codes(modules, versions), first)
    for name in PROBLEM_NAMES:
        libraries = ["ioh"] if name in bbob.NAMES else []
        with suppress(PackageNotFoundError):
            version = next(map(release.library_version, libraries), None)
            first = release.released_code(1, libraries)
            codes |= dict.fromkeys(format_1.problem_codes(modules_of(name), version), first)
    return codes
