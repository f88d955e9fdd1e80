"""`samfo ui`: the MLflow UI on the store that the other commands use."""

from argparse import Namespace

from samfo.tracking.location import Location


def main(arguments: Namespace) -> int:
    location = Location.current()
    if location.is_server:
        print(f"The runs are on a server, whose UI is at {location}")
        return 0

    from samfo.tracking import ui
    from samfo.tracking.store import Store

    ui.check_port(arguments.port)
    Store(location, create=False)  # checks its format, and follows it if it was moved
    print(
        f"MLflow UI for {location}: http://{ui.HOST}:{arguments.port} (Ctrl-C stops it)", flush=True
    )
    return ui.serve(location, arguments.port)
