"""The main job, run on the invented example."""

from __future__ import annotations

import sys
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback, QgsProject

from . import headless
from .core.text import tr


class _Console(QgsProcessingFeedback):
    def pushInfo(self, text: str) -> None:
        print(text)

    def pushWarning(self, text: str) -> None:
        print(tr("Warning: {text}", text=text))


def run_demo(folder: Path) -> int:
    """Gives the exit status."""
    headless.start()
    context, console = QgsProcessingContext(), _Console()
    context.setProject(QgsProject.instance())
    example = folder / "example"
    try:
        headless.run_algorithm("example", {"OUTPUT_FOLDER": str(example)}, context, console)
        results = headless.run_algorithm(
            "forecast",
            {
                "SIGHTINGS": str(example / "sightings.gpkg"),
                "GANG": "Amber group",
                "CAMPS": str(example / "camps.gpkg"),
                "TIPS": str(example / "tips.gpkg"),
                "FOREST_DENSITY": str(example / "forest_density.tif"),
                "STUDY_AREA": str(example / "boundary.gpkg"),
                "DENSITY": str(folder / "forecast.tif"),
            },
            context,
            console,
        )
    except QgsProcessingException as error:
        print(error, file=sys.stderr)
        return 1
    print(tr("The results are in {path}", path=results["DENSITY"]))
    return 0
