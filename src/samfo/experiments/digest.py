"""Digests of settings and of code, from which a run's identity is made."""

import ast
import hashlib
import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).parents[1]
_DOCUMENTED = (ast.Module, ast.ClassDef, ast.FunctionDef)


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:20]


def code_digest(tree: ast.Module) -> str:
    """Ignores comments, docstrings and layout, none of which can change a result."""
    for node in ast.walk(tree):
        if isinstance(node, _DOCUMENTED) and ast.get_docstring(node) is not None:
            node.body = node.body[1:] or [ast.Pass()]
    return digest(ast.unparse(tree))


def imported_names(tree: ast.Module) -> Iterator[str]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            yield node.module


@cache
def package_digest(module: str) -> str:
    """Of one of our modules and all of ours that it imports, error messages apart."""
    tree = ast.parse(_PACKAGE.joinpath(*module.split(".")[1:]).with_suffix(".py").read_bytes())
    imports = {name for name in imported_names(tree) if name.startswith("samfo.")}
    return digest([code_digest(tree), *map(package_digest, sorted(imports - {"samfo.errors"}))])
