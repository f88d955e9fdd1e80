"""Making carried modules importable in the fresh processes that a user's function starts.

Such a process inherits `sys.path` but not our importer, so it finds a stub that installs it.
"""

import importlib
import pickle
import sys
from pathlib import Path

from samfo.processes import scratch_folder
from samfo.specs.modules import IMPORTER, Sources

_STUB = "from samfo.specs.publishing import take_over\n\ntake_over(__name__, __file__)\n"
_published: Sources = {}


def publish(sources: Sources) -> None:
    if sources.items() <= _published.items():
        return
    _published.update(sources)
    folder, content = scratch_folder(), pickle.dumps(sources)
    for name in {name.partition(".")[0] for name in sources}:
        (folder / f"{name}.pickle").write_bytes(content)
        (folder / f"{name}.py").write_text(_STUB)
    if str(folder) not in sys.path:
        sys.path.append(str(folder))


def take_over(name: str, stub: str) -> None:
    IMPORTER.serve(pickle.loads(Path(stub).with_suffix(".pickle").read_bytes()))
    del sys.modules[name]
    importlib.import_module(name)
