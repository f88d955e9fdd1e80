"""The options of a config group, such as `algorithm` or `tuning`: shipped ones and users' files."""

from pathlib import Path
from typing import Any

from samfo.errors import InputError, match_name
from samfo.problems import PROBLEM_NAMES, match_problem
from samfo.support.configs.paths import is_yaml_path, shipped, yaml_files
from samfo.support.files import read_component, read_config


def options(group: str, config_dir: Path | None) -> dict[str, Path | None]:
    """A group's options by name, each with its file. Those of BBOB and CEC have none."""
    files: dict[str, Path | None] = dict.fromkeys(PROBLEM_NAMES if group == "problem" else ())
    for folder in filter(None, (shipped("conf"), config_dir)):
        files |= yaml_files(folder / group)
    return files


def option_entry(group: str, name: str, config_dir: Path | None) -> str:
    """The absolute path of an option's file, given its name or path; its name if it has no file."""
    if is_yaml_path(name):
        return str(Path(name).expanduser().absolute())
    if name.endswith(".py"):
        raise InputError(f"{group}={name}: give the YAML file that describes it instead")
    known = options(group, config_dir)
    if group == "problem" and name.strip().lower() not in map(str.lower, known) and not config_dir:
        name = match_problem(name)
    path = known[name := match_name(group, name, known)]
    return str(path.absolute()) if path else name


def option_config(group: str, name: str, config_dir: Path | None = None) -> dict[str, Any]:
    entry = option_entry(group, name, config_dir)
    if not is_yaml_path(entry):
        return {"name": entry}
    if group in ("algorithm", "problem"):
        return read_component(Path(entry))
    return read_config(Path(entry), [shipped("conf") / group])
