"""Users' modules as text: finding those that some code imports, and importing from the text."""

import ast
import importlib.abc
import importlib.util
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from importlib.machinery import ModuleSpec, SourceFileLoader
from pathlib import Path
from typing import Any, NamedTuple

from samfo.errors import InputError
from samfo.support.digests import bytes_digest, imported_names

_INSTALLED = {"site-packages", "dist-packages"}


class Source(NamedTuple):
    path: str
    text: bytes


Sources = dict[str, Source]  # by module name


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def uninstalled_modules(names: Iterable[str]) -> Sources:
    """The user's own modules among the top-level `names`, with all that they import. They come by
    sys.path, and a package counts whole.
    """
    sources: Sources = {}
    seen, waiting = {"samfo", "__main__", *sys.stdlib_module_names}, set(names)
    while waiting := waiting - seen:
        seen.add(name := waiting.pop())
        loaded = sys.modules.get(name)
        spec = loaded.__spec__ if loaded else importlib.util.find_spec(name)
        if spec is None or name in IMPORTER.sources:
            continue
        places = map(Path, filter(None, spec.submodule_search_locations or [spec.origin or ""]))
        for place in sorted(place for place in places if not _INSTALLED & set(place.parts)):
            for module, file in modules_at(place, name).items():
                sources[module] = Source(str(file), b"" if file.is_dir() else read_bytes(file))
                waiting |= set(_top_level_imports(sources[module]))
    return sources


def modules_at(place: Path, name: str) -> dict[str, Path]:
    """The file of a module, or each file of a package and each folder that lacks __init__.py."""
    if not place.is_dir():
        return {name: place} if place.suffix == ".py" else {}
    modules: dict[str, Path] = {}
    for file in sorted(place.rglob("*.py")):
        parts = file.relative_to(place).with_suffix("").parts
        for depth in range(len(parts)):
            modules.setdefault(".".join((name, *parts[:depth])), place.joinpath(*parts[:depth]))
        modules[".".join((name, *parts)).removesuffix(".__init__")] = file
    return modules


def digests_by_package(sources: Sources) -> dict[str, list[str]]:
    digests: dict[str, list[str]] = {}
    for name, source in sorted(sources.items(), key=lambda item: Path(item[1].path)):
        if source.path.endswith(".py"):
            digests.setdefault(name.partition(".")[0], []).append(bytes_digest(source.text))
    return digests


def as_files(sources: Sources) -> dict[str, bytes]:
    """The modules by their paths in a folder from which Python would import them."""
    files = {}
    for name, source in sources.items():
        if source.path.endswith(".py"):
            is_package = Path(source.path).name == "__init__.py"
            files[name.replace(".", "/") + ("/__init__.py" if is_package else ".py")] = source.text
    return files


def _top_level_imports(source: Source) -> Iterator[str]:
    with suppress(SyntaxError, ValueError):  # a file that nothing imports may be anything
        yield from (name.partition(".")[0] for name in imported_names(ast.parse(source.text)))


class _Importer(importlib.abc.MetaPathFinder):
    """Imports from the carried text, never from the disk or from stale bytecode."""

    def __init__(self) -> None:
        self.sources: Sources = {}

    def serve(self, sources: Sources) -> None:
        if any(self.sources.get(name, source) != source for name, source in sources.items()):
            for name in self.sources:
                sys.modules.pop(name, None)
            self.sources.clear()
        self.sources |= sources
        if self not in sys.meta_path:
            sys.meta_path.insert(0, self)

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        if (source := self.sources.get(name)) is None:
            return None
        spec, file = ModuleSpec(name, _Loader(name, source), origin=source.path), Path(source.path)
        spec.has_location = True
        if file.name == "__init__.py" or file.suffix != ".py":
            # Its compiled modules and its data are not carried.
            spec.submodule_search_locations = [str(file.parent if file.suffix == ".py" else file)]
        return spec


class _Loader(SourceFileLoader):
    def __init__(self, name: str, source: Source) -> None:
        super().__init__(name, source.path)
        self._text = source.text

    def get_data(self, path: str) -> bytes:
        return self._text if path == self.path else super().get_data(path)

    def path_stats(self, path: str) -> dict[str, Any]:
        raise OSError  # which tells importlib to neither read nor write bytecode


IMPORTER = _Importer()
