"""`python -m src.run ARGS` is `samfo run ARGS`."""

import sys

from samfo.cli import main

if __name__ == "__main__":
    sys.exit(main(["run", *sys.argv[1:]]))
