"""The command line. Commands read options and print results; the work is done in `workflows`."""

from exgen.cli.running import main

__all__ = ["main"]
