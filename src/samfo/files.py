"""Reading the YAML that users write or that ships with the package, and writing their output."""

import codecs
import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, cast

import yaml
from omegaconf import OmegaConf
from omegaconf.errors import OmegaConfBaseException

from samfo.errors import InputError, SamfoError

YAML_SUFFIXES = (".yaml", ".yml")
MAX_YAML_BYTES = 1_000_000
_UNDECODED = "\N{REPLACEMENT CHARACTER}"
_PATH_KEYS = ("file", "depends")


def shipped(folder: str) -> Path:
    """`conf` or `workflows`: inside the package in a wheel, at the top in a checkout."""
    package = Path(__file__).parent
    return package / folder if (package / folder).is_dir() else package.parents[1] / folder


def is_yaml_path(text: str) -> bool:
    return text.lower().endswith(YAML_SUFFIXES)


def read_yaml(path: Path) -> dict[str, Any]:
    """The file's keys, in lower case."""
    try:
        if path.stat().st_size > MAX_YAML_BYTES:
            raise InputError(f"{path} is larger than the limit of {MAX_YAML_BYTES:,} bytes")
        text = decoded(path.read_bytes())
        is_mapping = isinstance(yaml.compose(text), yaml.MappingNode)
        content = OmegaConf.to_container(OmegaConf.create(text)) if is_mapping else None
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        hint = "; indent with spaces, not tabs" if "\\t" in str(error.problem) else ""
        raise InputError(f"{path}, line {line}: {error.problem}{hint}") from None
    except (yaml.YAMLError, OmegaConfBaseException) as error:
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


def interpolated(config: dict[str, Any], path: Path) -> dict[str, Any]:
    """`config`, which was read from `path`, with each `${…}` filled in."""
    try:
        return cast(dict[str, Any], OmegaConf.to_container(OmegaConf.create(config), resolve=True))
    except OmegaConfBaseException as error:
        raise InputError(f"{path}: {str(error).splitlines()[0]}") from None


def as_yaml(config: Mapping[str, Any]) -> bytes:
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    return yaml.dump(config, Dumper=dumper, sort_keys=False, allow_unicode=True).encode()


def from_yaml(content: bytes) -> Any:
    """What `as_yaml` wrote."""
    return yaml.load(content, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def read_component(path: Path) -> dict[str, Any]:
    """An algorithm's or a problem's YAML. Its paths start from its own folder."""
    config = anchored(read_yaml(path), path.absolute().parent)
    if "file" in config:
        config.setdefault("name", path.stem)
    return config


def anchored(config: dict[str, Any], folder: Path) -> dict[str, Any]:
    """`config` with its relative paths made to start from `folder`."""
    return with_paths(config, lambda text: str(path_from(folder, text)))


def anchored_entry(entry: Any, folder: Path) -> Any:
    """The same for an entry of a list of algorithms or problems: a name, a path or a mapping."""
    if isinstance(entry, Mapping):
        keys = anchored({str(key).lower(): value for key, value in entry.items()}, folder)
        if "name" in keys and "file" not in keys:
            keys["name"] = anchored_entry(keys["name"], folder)
        return keys
    if isinstance(entry, os.PathLike):
        return folder / entry
    return (
        str(path_from(folder, entry)) if isinstance(entry, str) and is_yaml_path(entry) else entry
    )


def with_paths(config: dict[str, Any], change: Callable[[str], str]) -> dict[str, Any]:
    def changed(value: Any) -> Any:
        if isinstance(value, list | tuple):
            return [changed(item) for item in value]
        return change(os.fspath(value)) if isinstance(value, str | os.PathLike) else value

    return {k: changed(v) if str(k).lower() in _PATH_KEYS else v for k, v in config.items()}


def path_from(folder: Path, text: str) -> Path:
    """A path as written in a file, perhaps on Windows."""
    return folder / Path(text.replace("\\", "/")).expanduser()


def check_writable(folder: Path) -> None:
    """Refuse an output folder before the work that would fill it."""
    nearest = next(path for path in (folder, *folder.absolute().parents) if path.exists())
    if not (nearest.is_dir() and os.access(nearest, os.W_OK)):
        raise InputError(f"cannot write into {folder}: {nearest} is not a writable folder")


def write_file(path: Path, content: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    except OSError as error:
        raise SamfoError(f"cannot write {path}: {error.strerror}") from None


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
