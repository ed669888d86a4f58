"""Where a dialog offers to put the things that are made once and kept: beside the saved project."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject

from ..gis.names import NUMBERED, free_name

KEPT_FILES = {
    "classifyforest": {"OUTPUT": "{}.tif", "REPORT": "{}_report.html"},
    "forestdensity": {"OUTPUT": "{}.tif"},
    "review": {"REPORT": "{}.html"},
}
STEMS = {"classifyforest": "forest", "forestdensity": "forest_density", "review": "review"}
TRAINING_FOLDER = "forest_training"


def beside_project(algorithm_id: str, project: QgsProject) -> dict[str, str]:
    """A path for each of the algorithm's outputs that is worth keeping. No file that is there is offered again."""
    if not project.absolutePath():  # not saved, or saved in a database
        return {}
    folder = Path(project.absolutePath())
    if algorithm_id == "preparetraining":  # always the same folder, whose training is kept
        return {"OUTPUT_FOLDER": str(folder / TRAINING_FOLDER)}
    if algorithm_id not in KEPT_FILES:
        return {}

    def paths(stem: str) -> dict[str, str]:
        return {name: str(folder / pattern.format(stem)) for name, pattern in KEPT_FILES[algorithm_id].items()}

    def is_taken(stem: str) -> bool:
        return any(Path(path).exists() for path in paths(stem).values()) or (folder / f"{stem}.qml").exists()

    return paths(free_name(STEMS[algorithm_id], is_taken, NUMBERED))
