"""The digests of code that samfo 0.1.0 stored, so that its runs are still recognised.

That release digested code as `ast.unparse` prints it, and Pythons differ in how they quote an
f-string that has quotes between its braces: 3.11 picks other quotes, and early versions of 3.12
and 3.13 reuse them. These two are the styles. Nothing here may ever change.
"""

import ast
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from samfo.support.digests import digest, without_docstrings

_OTHER_QUOTES, _SAME_QUOTES = 0, 1
# How our modules were printed, and how the user's were. None is this Python's own way, for the
# rare f-string that `_Requoted` does not print as it did.
STYLES = (
    (_OTHER_QUOTES, _OTHER_QUOTES),
    (_SAME_QUOTES, _SAME_QUOTES),
    (_OTHER_QUOTES, None),
    (_SAME_QUOTES, None),
)
_MODULES = {
    "samfo.algorithms.abc": ("b8aa5ed3969c90250541", "48fa4aa96a5f435867c7"),
    "samfo.algorithms.alo": ("695b70e308f7f6a00d15", "0ab29965ce91e6b2282e"),
    "samfo.algorithms.cmaes": ("4b265047a93ba5bfa52d", "0ee80e1c965ab2795afb"),
    "samfo.algorithms.gwo": ("d8a06f9cb08d38da069d", "7189d03aaf98202f18b3"),
    "samfo.algorithms.lshade": ("d604ec2b6f3c3251a51e", "f6c3d2859d469f4d1c8a"),
    "samfo.algorithms.mfo": ("f866d797096c07e4b22a", "521bd27a6946f4af03f9"),
    "samfo.algorithms.mvo": ("831ff23da1ae0784f356", "aab27bf5a4a7243690dc"),
    "samfo.algorithms.pso": ("277351287ebcfc55cb60", "9f3ac08c9889038a5eb1"),
    "samfo.algorithms.random": ("25ba0c5c369a86a95e42", "e33eadd7036be19034da"),
    "samfo.algorithms.sa_mfo": ("55a7b2a6a7bea63fdfba", "9031ebd4d47b519d65be"),
    "samfo.core.algorithm": ("991401907583592e354f", "2d7cc2f931fe94b66950"),
    "samfo.core.loop": ("d2711bb68695e7961b4b", "922eac5a889eb885e107"),
    "samfo.core.settings": ("3b89a287c0c8e267cfcd", "718fbe2f9aecdf0a05e6"),
    "samfo.problems.bbob": ("af6f6b15b413d9487cbe", "af6f6b15b413d9487cbe"),
    "samfo.problems.custom": ("17c6e4e64fba06c604ee", "17c6e4e64fba06c604ee"),
    "samfo.problems.engineering": ("b72743e5e83d19863ef8", "b72743e5e83d19863ef8"),
    "samfo.problems.fixed": ("055873de9f92da8dc92a", "055873de9f92da8dc92a"),
    "samfo.problems.scalable": ("94782cae93548c8dda9a", "94782cae93548c8dda9a"),
    "samfo.problems.shift": ("379f920c870fc033b20d", "379f920c870fc033b20d"),
}
_SHARED_MODULES = {"samfo.core.algorithm", "samfo.core.loop", "samfo.core.settings"}
_QUOTES = ("'", '"', '"""', "'''")


def algorithm_versions(
    modules: Iterable[str], versions: Sequence[str], files: Sequence[str] = (), class_name: str = ""
) -> tuple[str, ...]:
    """An algorithm's digest per style, from its built-in `modules` and its own `files`."""
    names = sorted({*modules, *_SHARED_MODULES})
    if not _MODULES.keys() >= set(names):
        return ()
    return tuple(
        digest(
            [[files[n], class_name] if files else [], [_MODULES[m][ours] for m in names], versions]
        )
        for n, (ours, _) in enumerate(STYLES)
    )


def problem_versions(module: str, version: str | None) -> tuple[str, ...]:
    modules = [module, *(["samfo.problems.shift"] if module.endswith("scalable") else [])]
    if not _MODULES.keys() >= set(modules):
        return ()
    return tuple(digest([version, *(_MODULES[m][ours] for m in modules)]) for ours, _ in STYLES)


def user_problem_versions(files: Sequence[str]) -> tuple[str, ...]:
    wrapping = _MODULES["samfo.problems.custom"]
    return tuple(
        digest([file, wrapping[ours]]) for file, (ours, _) in zip(files, STYLES, strict=False)
    )


def file_digests(texts: Mapping[str, bytes], others: Sequence[Any]) -> tuple[str, ...]:
    """A digest per style of a user's modules, and of the digests of all else that they use."""
    try:
        by_style = {
            style: digest([{n: digest(printed(t, style)) for n, t in texts.items()}, *others])
            for style in {style for _, style in STYLES}
        }
    except (RecursionError, ValueError):  # that release could not print it either
        return ()
    return tuple(by_style[style] for _, style in STYLES)


def printed(text: bytes, style: int | None) -> str:
    tree = without_docstrings(ast.parse(text))
    return ast.unparse(tree if style is None else _Requoted(style).visit(tree))


class _Requoted(ast.NodeTransformer):
    """Puts in each f-string's place a name whose text is the f-string in one style."""

    def __init__(self, style: int) -> None:
        self._style = style

    def visit_JoinedStr(self, node: ast.JoinedStr) -> ast.Name:
        parts = [(part, self._text(part)) for part in node.values]
        quotes = list(_QUOTES)
        for part, text in parts:
            if text and (self._style == _OTHER_QUOTES or isinstance(part, ast.Constant)):
                quotes = [quote for quote in quotes if quote not in text] or quotes
                quotes.sort(key=lambda quote: quote[0] == text[-1])
        return ast.Name(f"f{quotes[0]}{''.join(text for _, text in parts)}{quotes[0]}")

    def _text(self, part: Any) -> str:
        if isinstance(part, ast.Constant):
            escaped = (c if c in "'\"" else repr(c)[1:-1] for c in str(part.value))
            return "".join(escaped).replace("{", "{{").replace("}", "}}")
        # As the test of a conditional it gets the brackets that it gets between braces.
        conditional = ast.IfExp(self.visit(part.value), ast.Name("_"), ast.Name("_"))
        text = ast.unparse(conditional).removeprefix("_ if ").removesuffix(" else _")
        conversion = f"!{chr(part.conversion)}" if part.conversion != -1 else ""
        form = ":" + "".join(map(self._text, part.format_spec.values)) if part.format_spec else ""
        return f"{{{' ' * text.startswith('{')}{text}{conversion}{form}}}"
