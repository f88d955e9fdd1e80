"""The YAML that users write: in any Unicode encoding, within limits, and with clear errors."""

import codecs
import re
from collections.abc import Hashable
from pathlib import Path
from typing import Any

import yaml

from samfo.errors import InputError

MAX_BYTES = 1_000_000
MAX_NESTING = 30
MAX_ENTRIES = 500_000  # as many as fit into the largest file without aliases
_UNDECODED = "\N{REPLACEMENT CHARACTER}"
_TAG = "tag:yaml.org,2002:"


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """Reads values as Hydra does, many times faster: 1e-3 is a number and a date is text."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = set()
        for key in (key for key, _ in node.value if key.tag == f"{_TAG}str"):
            if key.value in seen:
                problem = f"found duplicate key {key.value}"
                raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
            seen.add(key.value)
        return super().construct_mapping(node, deep)


_Loader.add_constructor(f"{_TAG}timestamp", _Loader.construct_yaml_str)
_Loader.add_implicit_resolver(
    f"{_TAG}float", re.compile(r"^[-+]?\d+(_\d+)*(\.[\d_]*)?[eE][-+]?\d+$"), list("-+0123456789")
)


def read_yaml(path: Path) -> dict[str, Any]:
    """The file's keys, in lower case."""
    text = _text(path)
    try:
        _check_size(text, path)
        content = yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        if "nesting depth" in str(error.problem):  # libyaml reads ahead, up to a limit of its own
            raise _too_deep(path) from None
        line = error.problem_mark.line if error.problem_mark else 0
        has_tab = re.match(r" *\t", "".join(text.splitlines()[line : line + 1]))
        hint = "; indent with spaces, not tabs" if has_tab else ""
        raise InputError(f"{path}, line {line + 1}: {error.problem}{hint}") from None
    except InputError:
        raise
    except (yaml.YAMLError, ValueError) as error:
        raise InputError(f"{path} is not usable YAML: {str(error).splitlines()[0]}") from None
    if not isinstance(content, dict):
        raise InputError(f"{path} must hold lines of the form `key: value`")
    if _UNDECODED in repr(content):  # in a comment, a legacy code page does no harm
        line = next(
            (n for n, t in enumerate(text.splitlines(), 1) if _UNDECODED in t.split("#")[0]), 1
        )
        raise InputError(f"{path}, line {line}: this is not UTF-8; save the file as UTF-8")
    lowered = {str(key).lower(): value for key, value in content.items()}
    if len(lowered) < len(content):
        raise InputError(f"{path} gives one key twice, in different letter case; remove one")
    return lowered


def read_package(path: Path) -> str | None:
    """Where the file's keys go, if it says so with Hydra's line `# @package NAME` at its top."""
    match = re.match(r"(?:\s*#.*\n)*?\s*#\s*@package +(\S+)", _text(path))
    return match[1] if match else None


def _text(path: Path) -> str:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise InputError(f"{path} is larger than the limit of {MAX_BYTES:,} bytes")
        return decoded(path.read_bytes())
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def _check_size(text: str, path: Path) -> None:
    """Measure what the text would expand to, without building it."""
    entries = 0
    opened: list[tuple[str | None, int]] = []  # each one's anchor, and the entries before it
    depths = [0]  # the deepest level reached inside each open list or mapping
    anchored: dict[str | None, tuple[int, int]] = {}  # entries and levels
    for event in yaml.parse(text, _Loader):
        if isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, entries))
            depths.append(len(opened))
            anchored[event.anchor] = MAX_ENTRIES, 0  # an alias inside its own anchor has no end
            entries += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            (anchor, before), deepest = opened.pop(), depths.pop()
            anchored[anchor] = entries - before, deepest - len(opened)
            depths[-1] = max(depths[-1], deepest)
        elif isinstance(event, yaml.AliasEvent):
            size, levels = anchored.get(event.anchor, (1, 0))
            entries += size
            depths[-1] = max(depths[-1], len(opened) + levels)
        elif isinstance(event, yaml.ScalarEvent):
            entries += 1
        if depths[-1] > MAX_NESTING:
            raise _too_deep(path)
        if entries > MAX_ENTRIES:
            raise InputError(
                f"the aliases in {path} expand to more than the limit of {MAX_ENTRIES:,} entries; "
                "keep such data in a file that your code reads"
            )


def _too_deep(path: Path) -> InputError:
    return InputError(
        f"{path} nests lists and mappings deeper than the limit of {MAX_NESTING} levels; "
        "keep such data in a file that your code reads"
    )


def decoded(data: bytes) -> str:
    encoding = "utf-8-sig"
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in data[:2]:  # YAML tells unmarked UTF-16 by its first, ASCII character
        encoding = "utf-16-le" if data[0] else "utf-16-be"
    # A no-break space comes with text that was copied from a web page.
    return data.decode(encoding, errors="replace").rstrip("\x1a").replace("\xa0", " ")
