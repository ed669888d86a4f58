"""Accuracy, speed and memory of the forest algorithms."""

from __future__ import annotations

import tempfile
from pathlib import Path

from gang_predictor import headless

from . import forest_accuracy, forest_speed


def main(data: Path) -> None:
    headless.start()
    with tempfile.TemporaryDirectory(prefix="forest-benchmark-") as scratch:
        print(forest_accuracy.real_scenes(data))
        print(forest_accuracy.invented_scenes())
        print(forest_accuracy.density_error(Path(scratch)))
        forest_speed.main(data, Path(scratch))
