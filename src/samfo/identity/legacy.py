"""The versions that samfo 0.1.0 gave to code, so that its runs are still recognised.

Each function gives a version for each of `legacy_digests.STYLES`, or none if today's code would
not give that release's results.
"""

from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from importlib.metadata import PackageNotFoundError
from typing import Any

from samfo.algorithms import ALGORITHMS, NAME_OF
from samfo.core.algorithm import Algorithm
from samfo.identity import legacy_digests, release, versions
from samfo.identity.code_version import Version
from samfo.problems import FAMILY_OF
from samfo.usercode.file_code import FileCode
from samfo.usercode.user_code import UserCode


def algorithm_versions(
    kind: type[Algorithm], source: UserCode | None, class_name: str
) -> tuple[str, ...]:
    revisions = versions.base_revisions(kind) if source else [release.revision(NAME_OF[kind])]
    if set(revisions) != {1} or release.edit_mark(versions.algorithm_modules(kind, source)):
        return ()
    if source is None:
        return _of_algorithm(kind)
    file_digests = _of_file(source)
    return _of_algorithm(kind, file_digests, class_name) if file_digests else ()


def problem_versions(name: str, source: UserCode | None, further: Sequence[Any]) -> tuple[str, ...]:
    revision = release.revision(release.WRAPPING if source else name)
    if revision != 1 or further or release.edit_mark(versions.problem_modules(name, source)):
        return ()
    return legacy_digests.user_problem_versions(_of_file(source)) if source else _of_problem(name)


@cache
def renamed_built_in_versions() -> dict[str, Version]:
    """Today's name for each digest of that release's own code, all of which is revision 1."""
    renamed: dict[str, Version] = {}
    for kind in ALGORITHMS.values():
        with suppress(PackageNotFoundError):
            first = Version.of_revision(1, versions.library_versions(kind.libraries))
            renamed |= dict.fromkeys(_of_algorithm(kind), first)
    for name in FAMILY_OF:
        with suppress(PackageNotFoundError):
            first = Version.of_revision(1, versions.problem_libraries(name))
            renamed |= dict.fromkeys(_of_problem(name), first)
    return renamed


def _of_algorithm(
    kind: type[Algorithm], file_digests: Sequence[str] = (), class_name: str = ""
) -> tuple[str, ...]:
    modules = versions.base_modules(kind)
    libraries = list(versions.library_versions(kind.libraries).values())
    return legacy_digests.algorithm_versions(modules, libraries, file_digests, class_name)


def _of_problem(name: str) -> tuple[str, ...]:
    library = next(iter(versions.problem_libraries(name).values()), None)
    return legacy_digests.problem_versions(FAMILY_OF[name].module, library)


def _of_file(source: UserCode) -> tuple[str, ...]:
    if not isinstance(source, FileCode) or versions.raised_revisions(source.our_modules):
        return ()
    texts = {"" if name == source.main else name: s.text for name, s in source.sources.items()}
    return legacy_digests.file_digests(texts, source.other_digests)
