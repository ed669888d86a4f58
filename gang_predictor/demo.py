"""The main job, run on the invented example."""

from __future__ import annotations

import sys
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

from . import headless
from .core.text import tr
from .toolbox.example.files import BRIEFING_INPUTS, marking


class _Console(QgsProcessingFeedback):
    def pushInfo(self, text: str) -> None:
        print(text)

    def pushWarning(self, text: str) -> None:
        print(tr("Warning: {text}", text=text))


def run_demo(folder: Path) -> int:
    """Writes the example and its briefing into the folder, and gives the exit status."""
    headless.start()
    context, console = QgsProcessingContext(), _Console()
    example = folder / "example"
    try:
        headless.run_algorithm("example", {"OUTPUT_FOLDER": str(example)}, context, console)
        inputs = {parameter: str(example / name) for parameter, name in BRIEFING_INPUTS.items()}
        inputs.update(MARKING=marking(), OUTPUT_FOLDER=str(folder / "briefing"))
        # The last thing that a briefing says is where its PDF and its orders lie.
        headless.run_algorithm("briefing", inputs, context, console)
    except QgsProcessingException as error:
        print(error, file=sys.stderr)
        return 1
    return 0
