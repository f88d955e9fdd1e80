"""An algorithm as a config names it, built in or a user's own, checked and identified."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Self

from pydantic import PydanticUserError
from pydantic_core import PydanticSerializationError

from samfo.algorithms import ALGORITHMS, RESERVED_NAMES
from samfo.configs.paths import shipped
from samfo.configs.reading import read_yaml
from samfo.core.algorithm import Algorithm
from samfo.core.loop import Loop
from samfo.errors import InputError, match_name
from samfo.specs import format_1, release
from samfo.specs.component import Component, OwnKeys, label
from samfo.specs.digest import digest
from samfo.specs.filecode import FileCode
from samfo.specs.livecode import LiveCode

_BUILT_IN_NAMES = {kind: name for name, kind in ALGORITHMS.items()}


@dataclass(frozen=True, kw_only=True)
class AlgorithmSpec(Component):
    role = "algorithm"

    class_name: str = ""

    @property
    def schema(self) -> type[Algorithm]:
        return self.source.get(self.class_name) if self.source else ALGORITHMS[self.name]

    @cached_property
    def label(self) -> str:
        built, fields = self.build(), self.schema.model_fields
        changed = [
            key
            for key, field in fields.items()
            if getattr(built, key) != field.get_default(call_default_factory=True)
        ]
        return label(self.name, {key: self.settings[key] for key in changed})

    def build(self) -> Algorithm:
        return self.schema.parse(self.settings, "algorithm")

    def with_settings(self, changes: Mapping[str, Any]) -> Self:
        try:
            checked = self.schema.parse({**self.settings, **changes}, "algorithm")
            return replace(self, settings=checked.model_dump(mode="json"))
        except InputError as error:
            raise InputError(f"{error} (in {self.name})") from None
        except (PydanticUserError, PydanticSerializationError):
            raise InputError(
                f"the settings of {self.name} must be numbers, text, truth values or lists of "
                "them; make arrays and functions inside search()"
            ) from None

    def as_config(self) -> dict[str, Any]:
        return super().as_config() | ({"class": self.class_name} if self.source else {})

    def our_modules(self) -> set[str]:
        borrowed = self.source.our_modules if self.source else ()
        return {Loop.__module__, *self._base_modules(), *borrowed}

    def installed_code(self) -> str:
        if not self.source:
            return release.built_in_code(self.name, self.our_modules(), self.schema.libraries)
        ours = [self._revisions(), release.edit_mark(self.our_modules())]
        return digest([self.source.digest, self.class_name, ours, self._versions()])

    @cached_property
    def former_codes(self) -> tuple[str, ...]:
        own = self.source.former_digests if self.source else ()
        is_as_released = set(self._revisions()) == {1} and not release.edit_mark(self.our_modules())
        if not is_as_released or (self.source and not own):
            return ()
        modules = self._base_modules()
        return format_1.algorithm_codes(modules, self._versions(), own, self.class_name)

    def _base_modules(self) -> set[str]:
        modules = {base.__module__ for base in self.schema.__mro__}
        return {name for name in modules if name.startswith("samfo.")}

    def _revisions(self) -> list[int]:
        bases = [_BUILT_IN_NAMES[base] for base in self.schema.__mro__ if base in _BUILT_IN_NAMES]
        names = [release.LOOP, *bases] if self.source else [self.name]
        return list(map(release.revision, names))

    def _versions(self) -> list[str]:
        return list(map(release.library_version, self.schema.libraries))


def algorithm_config(algorithm: Algorithm | type[Algorithm]) -> dict[str, Any]:
    """The keys that stand for a class, or for an instance with its settings."""
    if isinstance(algorithm, Algorithm):
        given = {key: getattr(algorithm, key) for key in algorithm.model_fields_set}
        return algorithm_config(type(algorithm)) | given
    if algorithm in _BUILT_IN_NAMES:
        return {"name": _BUILT_IN_NAMES[algorithm]}
    return {"class": algorithm}


def resolve_algorithm(config: Mapping[str, Any]) -> AlgorithmSpec:
    settings = dict(config)
    if "file" in settings or isinstance(settings.get("class"), type):
        keys = {key: settings.pop(key) for key in OwnKeys.model_fields if key in settings}
        spec = _own_algorithm(keys, settings.pop("class", None))
    elif "name" in settings:
        shipped_files = _shipped_files()
        name = match_name("algorithm", settings.pop("name"), ALGORITHMS | shipped_files)
        if name not in ALGORITHMS:  # a shipped setting of one
            return resolve_algorithm(read_yaml(shipped_files[name]) | settings)
        spec = AlgorithmSpec(name=name, settings={})
    else:
        raise InputError("an algorithm needs `name` (a built-in one) or `file` (your own)")
    return replace(spec.with_settings(settings), code=spec.installed_code())


def _shipped_files() -> dict[str, Path]:
    return {path.stem: path for path in (shipped("conf") / "algorithm").glob("*.yaml")}


def _own_algorithm(keys: dict[str, Any], chosen: Any) -> AlgorithmSpec:
    source: FileCode | LiveCode
    if isinstance(chosen, type):
        if not issubclass(chosen, Algorithm):
            raise InputError(f"{chosen.__name__} must be a subclass of samfo.Algorithm")
        own, class_name = (
            OwnKeys.parse({"name": chosen.__name__} | keys, "algorithm"),
            chosen.__name__,
        )
        if "name" not in keys and class_name.lower() in RESERVED_NAMES:
            raise InputError(
                f"{class_name} is the name of a built-in algorithm; give yours another, as in "
                f"{{'class': {class_name}, 'name': 'my_{class_name.lower()}'}}"
            )
        chosen.model_rebuild(raise_errors=False)  # a half-built class does not survive pickling
        source = LiveCode.capture({class_name: chosen}, own.depends)
    else:
        own = OwnKeys.parse(keys, "algorithm")
        source = FileCode.read(own.file or "", own.depends)
        class_name = _class_in_file(source, chosen)
    name = own.own_name("algorithm", RESERVED_NAMES)
    return AlgorithmSpec(name=name, settings={}, source=source, class_name=class_name)


def _class_in_file(source: FileCode, wanted: str | None) -> str:
    found = [
        name
        for name, member in vars(source.load()).items()
        if isinstance(member, type)
        and issubclass(member, Algorithm)
        and not member.__module__.startswith("samfo.")
    ]
    if not found:
        raise InputError(f"{source.place} must define a subclass of samfo.Algorithm")
    if wanted is None and len(found) > 1:
        raise InputError(f"{source.place} has {', '.join(found)}; choose one with the key `class`")
    return match_name("algorithm class", wanted or found[0], found)
