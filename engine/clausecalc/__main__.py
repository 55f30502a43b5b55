"""The `clausecalc` program."""

import gc
import io
import os
import sys


def main() -> None:
    # Start-up builds many objects that all live to the end. Collecting among them, then and at exit,
    # would take a fifth of a short run.
    gc.set_threshold(1_000_000)
    # The program needs neither numpy's threads for linear algebra nor pydantic's search for plugins.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "true")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    from clausecalc.cli.app import app

    try:
        app(prog_name="clausecalc")
    finally:
        gc.freeze()


if __name__ == "__main__":
    main()
