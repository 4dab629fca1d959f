"""How a run starts and ends."""

import gc
import os
import signal
import sys
import warnings

from exgen.cli.terminal import describe, show_warning, tolerate_any_console, warn

INTERRUPTED = 130


def main() -> None:
    """Every failure ends in one message. EXGEN_DEBUG=1 shows the traceback instead."""
    tolerate_any_console()
    warnings.showwarning = show_warning
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are tiny: threads only cost time
    gc.set_threshold(100_000)  # few objects die in cycles, and each sweep visits all the libraries
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that a polite kill cleans up too
    try:
        from exgen.cli.app import app

        app(prog_name="exgen")
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except Exception as error:
        if os.environ.get("EXGEN_DEBUG"):
            raise
        warn(f"error: {describe(error)}")
        sys.exit(1)
    finally:
        gc.freeze()  # spares the interpreter a slow sweep of SymPy as it exits
