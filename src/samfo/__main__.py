"""`python -m samfo` is `samfo`."""

import sys

from samfo.cli import main

if __name__ == "__main__":
    sys.exit(main())
