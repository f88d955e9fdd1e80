"""How many workers the system's limit on open files allows."""

import logging
import sys
from contextlib import suppress

import psutil

_FOR_A_WORKER = 7
_FOR_THE_REST = 14  # the store, its lock, an import, and the pipes of a worker while it starts


def affordable_workers(wanted: int, descriptors_each: int = _FOR_A_WORKER) -> int:
    """Raises the limit as far as is needed and allowed."""
    if sys.platform == "win32" or wanted == 1:
        return wanted
    import resource

    others = psutil.Process().num_fds() + _FOR_THE_REST
    needed = others + wanted * descriptors_each
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if soft == resource.RLIM_INFINITY or soft >= needed:
        return wanted
    with suppress(ValueError, OSError):  # macOS has a further limit of its own
        raised = needed if hard == resource.RLIM_INFINITY else min(needed, hard)
        resource.setrlimit(resource.RLIMIT_NOFILE, (raised, hard))
        soft = raised
    affordable = max(1, (soft - others) // descriptors_each)
    if affordable < wanted:
        logging.getLogger("samfo").warning(
            f"samfo: note: the limit of {soft} open files allows {affordable} of the {wanted} "
            f"workers; `ulimit -n {needed}` allows all"
        )
    return affordable
