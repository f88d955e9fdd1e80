"""Digests of settings and of code. None depends on the version of Python."""

import ast
import hashlib
import json
from collections.abc import Iterator
from typing import Any

_DOCUMENTED = (ast.Module, ast.ClassDef, ast.FunctionDef)


def digest(value: Any) -> str:
    text = json.dumps(_with_typed_keys(value), sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()[:20]


def bytes_digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _with_typed_keys(value: Any) -> Any:
    """JSON would take the key 1 for the key "1"."""
    if isinstance(value, list | tuple):
        return [_with_typed_keys(item) for item in value]
    if not isinstance(value, dict):
        return value
    if all(isinstance(key, str) for key in value):
        return {key: _with_typed_keys(item) for key, item in value.items()}
    return {"\0items": _with_typed_keys(list(value.items()))}


def code_digest(tree: ast.AST) -> str:
    """Ignores comments, docstrings and layout, none of which can change a result."""
    return digest(list(_outline(without_docstrings(tree))))


def without_docstrings(tree: ast.AST) -> ast.AST:
    """Changes `tree` in place."""
    for node in ast.walk(tree):
        if isinstance(node, _DOCUMENTED) and ast.get_docstring(node) is not None:
            node.body = node.body[1:] or [ast.Pass()]
    return tree


def _outline(tree: ast.AST) -> Iterator[str]:
    """Every node with the fields that it uses. A newer Python's further fields are empty."""
    waiting = [tree]
    while waiting:
        node = waiting.pop()
        yield type(node).__name__
        for name, value in sorted(ast.iter_fields(node)):
            items = value if isinstance(value, list) else [] if value is None else [value]
            if isinstance(node, ast.JoinedStr):  # some parsers leave empty pieces of text in it
                items = [part for part in items if getattr(part, "value", None) != ""]
            if items:
                shown = [None if isinstance(item, ast.AST) else ascii(item) for item in items]
                yield f"{name}={shown}"
                waiting += [item for item in items if isinstance(item, ast.AST)]


def imported_names(tree: ast.AST) -> Iterator[str]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            yield node.module
