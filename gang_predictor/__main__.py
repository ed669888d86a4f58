"""`python -m gang_predictor demo FOLDER` runs the morning's work on the invented example, with no screen."""

from __future__ import annotations

import argparse
import io
import sys
from pathlib import Path


def main() -> int:
    """Runs the command line, and gives its exit status."""
    parser = argparse.ArgumentParser(prog="python -m gang_predictor", description=__doc__)
    parser.add_argument("command", choices=["demo"])
    parser.add_argument("folder", type=Path, help="where the example and its results are written")
    folder = parser.parse_args().folder.resolve()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a Windows pipe has no θ
    try:
        from .demo import run_demo
    except ImportError as error:
        print(f"This Python cannot load QGIS ({error}).", file=sys.stderr)
        print("Use QGIS's own Python, or a venv made from it with --system-site-packages.", file=sys.stderr)
        return 1
    return run_demo(folder)


if __name__ == "__main__":
    sys.exit(main())
