"""Which of samfo's modules a user's code can reach, and so depends on."""

import ast
from collections.abc import Iterable, Iterator
from contextlib import suppress

from samfo.support.digests import imported_names
from samfo.usercode.modules import Sources

# `import samfo` gives these without naming their modules.
_MODULE_BEHIND = {
    "get_problem": "samfo.problems",
    "minimize": "samfo.algorithms",
    "Optimizer": "samfo.algorithms",
    "MFO": "samfo.algorithms.mfo",
    "SAMFO": "samfo.algorithms.sa_mfo",
}


def borrowed_modules(
    sources: Sources, imports: Iterable[str] = (), names: Iterable[str] = ()
) -> frozenset[str]:
    """Our modules that `sources` use, with those behind these further imports and names."""
    imports, names = set(imports), set(names)
    for source in sources.values():
        if b"samfo" in source.text:
            with suppress(SyntaxError, ValueError):  # a file that nothing imports may be anything
                tree = ast.parse(source.text)
                imports.update(imported_names(tree))
                names.update(_names_in(tree))
    ours = {module for module in imports if module.partition(".")[0] == "samfo"}
    by_name = {_MODULE_BEHIND[name] for name in names & _MODULE_BEHIND.keys()} if ours else set()
    return frozenset(ours - {"samfo"} | by_name)


def _names_in(tree: ast.AST) -> Iterator[str]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Name):
            yield node.id
        elif isinstance(node, ast.Attribute):
            yield node.attr
        elif isinstance(node, ast.alias):
            yield node.name
