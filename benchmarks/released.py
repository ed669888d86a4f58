"""The last release as a rival: its code is taken from git, and runs in a process of its own."""

from __future__ import annotations

import atexit
import io
import json
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

RELEASE = "47bfda7"
CHECKOUT = Path(__file__).resolve().parent.parent
_TIME_ONE_RUN = """
import time
from benchmarks.timing import peak_megabytes, run
from gang_predictor import headless

headless.start()
start = time.perf_counter()
run(*given)
result = [time.perf_counter() - start, peak_megabytes()]
"""


@cache
def release_tree() -> Path:
    """A temporary folder that holds the release's files."""
    folder = Path(tempfile.mkdtemp(prefix="release-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    archive = subprocess.run(["git", "archive", RELEASE], cwd=CHECKOUT, check=True, capture_output=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder)
    return folder


def evaluate(tree: Path, script: str, given: Any = None) -> Any:
    """Runs `script` in a new process that imports from `tree`. It reads `given` and sets `result`, both as JSON."""
    with tempfile.TemporaryDirectory() as folder:
        answer = Path(folder, "result.json")
        program = (
            f"import json, pathlib, sys\ngiven = json.load(sys.stdin)\n{script}\n"
            f"pathlib.Path({str(answer)!r}).write_text(json.dumps(result), 'utf-8')"
        )
        subprocess.run(
            [sys.executable, "-c", program],
            input=json.dumps(given, default=str).encode(),
            cwd=tree,
            env={**os.environ, "PYTHONPATH": str(tree)},
            check=True,
        )
        return json.loads(answer.read_text("utf-8"))


def time_in(tree: Path, algorithm_id: str, parameters: dict[str, Any]) -> tuple[float, float]:
    """The seconds and the peak megabytes of one cold run in `tree`, which is `CHECKOUT` or `release_tree()`."""
    seconds, megabytes = evaluate(tree, _TIME_ONE_RUN, [algorithm_id, parameters])
    return seconds, megabytes
