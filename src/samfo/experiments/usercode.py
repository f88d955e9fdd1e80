"""A user's Python file, carried as text so that every worker runs the code that was digested."""

import ast
import hashlib
import importlib
import importlib.abc
import importlib.util
import sys
import traceback
from contextlib import suppress
from dataclasses import dataclass, replace
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple, Self

from samfo.errors import InputError, unknown
from samfo.experiments.digest import code_digest, digest, imported_names

_INSTALLED = {"site-packages", "dist-packages"}


class Source(NamedTuple):
    path: str
    text: bytes


@dataclass(frozen=True)
class UserCode:
    """The file and the modules beside it that it imports, by module name."""

    main: str
    sources: dict[str, Source]
    depends: tuple[str, ...]
    digest: str = ""

    @classmethod
    def read(cls, file: str, depends: tuple[str, ...] = ()) -> Self:
        path = Path(file)
        sources, digests, imports = {}, {}, set()
        waiting = {"": path}
        while waiting:
            name, found = waiting.popitem()
            sources[name] = Source(str(found), b"" if found.is_dir() and name else _read(found))
            tree = _parse(sources[name])
            for imported in imported_names(tree):
                imports.add(top := imported.partition(".")[0])
                beside = _modules_beside(path, top)
                waiting |= {key: value for key, value in beside.items() if key not in sources}
            digests[name] = code_digest(tree)
        data = [_file_digest(Path(name)) for name in depends]
        main = f"samfo_user_{digest([digests, data, file])}"
        sources[main] = sources.pop("")
        code = cls(main, sources, depends)
        code.load()  # it may extend sys.path
        elsewhere = _uninstalled_modules(imports - sources.keys())
        return replace(code, digest=digest([digests, data, elsewhere]))

    def as_config(self) -> dict[str, Any]:
        return {"file": self.path} | ({"depends": list(self.depends)} if self.depends else {})

    @property
    def path(self) -> str:
        return self.sources[self.main].path

    def load(self) -> ModuleType:
        _IMPORTER.serve(self.sources)
        try:
            return importlib.import_module(self.main)
        except (Exception, SystemExit) as error:
            paths = {source.path for source in self.sources.values()}
            frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename in paths]
            place = f"{frames[-1].filename}, line {frames[-1].lineno}" if frames else self.path
            raise InputError(f"{place}: {type(error).__name__}: {error}") from error

    def get(self, name: str) -> Any:
        members = vars(self.load())
        if name not in members:
            public = [key for key in members if not key.startswith("_")]
            raise InputError(f"{self.path}: {unknown('name', name, public)}")
        return members[name]


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def _file_digest(path: Path) -> str:
    return hashlib.sha256(_read(path)).hexdigest()


def _uninstalled_modules(names: set[str]) -> dict[str, list[str]]:
    """Digests of the user's modules that come by sys.path, and of those that they import."""
    found: dict[str, list[str]] = {}
    seen, waiting = {"samfo", "__main__", *sys.stdlib_module_names}, set(names)
    while waiting := waiting - seen:
        seen.add(name := waiting.pop())
        loaded = sys.modules.get(name)
        spec = loaded.__spec__ if loaded else importlib.util.find_spec(name)
        if spec is None or name in _IMPORTER.sources:
            continue
        places = map(Path, filter(None, spec.submodule_search_locations or [spec.origin or ""]))
        own = [place for place in places if not _INSTALLED & set(place.parts)]
        files = sorted(
            f for place in own for f in (place, *place.rglob("*.py")) if f.suffix == ".py"
        )
        for file in files:
            found.setdefault(name, []).append(_file_digest(file))
            with suppress(SyntaxError, ValueError):  # a file that nothing imports may be anything
                waiting |= {n.partition(".")[0] for n in imported_names(ast.parse(_read(file)))}
    return found


def _parse(source: Source) -> ast.Module:
    try:
        return ast.parse(source.text, source.path)
    except (SyntaxError, ValueError) as error:
        if b"\0" in source.text:
            raise InputError(f"Python cannot read {source.path}; save it as UTF-8") from None
        raise InputError(f"{source.path} is not valid Python: {error}") from None


def _modules_beside(main: Path, name: str) -> dict[str, Path]:
    """The module or the whole package called `name` in the folder of `main`, if there is one."""
    folder = main.parent
    if name in sys.stdlib_module_names or name in ("samfo", main.stem):
        return {}
    if (folder / f"{name}.py").is_file():
        return {name: folder / f"{name}.py"}
    package = folder / name
    if not package.is_dir():
        return {}
    # As in Python, a folder without __init__.py gives way to an installed package.
    plain_folder = not (package / "__init__.py").exists()
    if plain_folder and name not in _IMPORTER.sources and importlib.util.find_spec(name):
        return {}
    modules: dict[str, Path] = {}
    for file in package.rglob("*.py"):
        parts = file.relative_to(folder).with_suffix("").parts
        for depth in range(1, len(parts)):
            modules.setdefault(".".join(parts[:depth]), folder.joinpath(*parts[:depth]))
        modules[".".join(parts).removesuffix(".__init__")] = file
    return modules


class _Importer(importlib.abc.MetaPathFinder, importlib.abc.SourceLoader):  # type: ignore[misc]
    """Imports from the carried text, never from the disk or from stale bytecode."""

    def __init__(self) -> None:
        self.sources: dict[str, Source] = {}

    def serve(self, sources: dict[str, Source]) -> None:
        if any(self.sources.get(name, source) != source for name, source in sources.items()):
            for name in self.sources:
                sys.modules.pop(name, None)
            self.sources.clear()
        self.sources |= sources
        if self not in sys.meta_path:
            sys.meta_path.insert(0, self)

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        if name not in self.sources:
            return None
        is_package = any(other.startswith(f"{name}.") for other in self.sources)
        spec = ModuleSpec(name, self, origin=self.get_filename(name), is_package=is_package)
        spec.has_location = True
        return spec

    def get_filename(self, fullname: str | None = None) -> str:
        return self.sources[str(fullname)].path

    def get_data(self, path: str) -> bytes:
        return next(source.text for source in self.sources.values() if source.path == path)


_IMPORTER = _Importer()
