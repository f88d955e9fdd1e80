"""`samfo export`: an experiment's runs as files for other tools."""

from argparse import Namespace

from samfo.cli.console import shown


def main(arguments: Namespace) -> int:
    from samfo.exchange.exporting import export_runs
    from samfo.support.wording import counted

    files = export_runs(arguments.experiment, arguments.format, arguments.out)
    print(f"Wrote {counted(len(files), 'file')} into {shown(arguments.out)}")
    return 0
