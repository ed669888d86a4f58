"""`python -m benchmarks DATA_FOLDER [NAME...]` prints the measured figures as Markdown."""

import argparse
import subprocess
import sys
from pathlib import Path

NAMES = ("accuracy", "tune_adaptive", "long_tracks", "walk", "evidence", "sectors", "plans", "simulation", "forest")
NAMES += ("speed", "panel", "backtest_speed", "sheets", "state", "country", "fuzz")


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of public data; see docs/figures.md")
    choices = f"any of {', '.join(NAMES)}; all by default"
    parser.add_argument("names", nargs="*", metavar="name", help=choices)
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(NAMES):
        parser.error(f"no benchmark is called {', '.join(sorted(unknown))}")
    if not arguments.data.is_dir():
        parser.error(f"{arguments.data} is not a folder; pass the data folder, as in make bench DATA=path")
    failures = 0
    for name in arguments.names or NAMES:
        print(f"\n# {name}\n", flush=True)
        # A process each, so that one benchmark's caches and memory never count toward another's.
        script = f"import pathlib, sys; from benchmarks.{name} import main; main(pathlib.Path(sys.argv[1]))"
        failures += subprocess.run([sys.executable, "-u", "-c", script, str(arguments.data)]).returncode != 0
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
