"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingProvider,
    QgsProject,
)
from qgis.PyQt.QtGui import QIcon

from .. import about
from . import algorithms
from .algorithm import Algorithm
from .project_memory import keep_files_linked


class Provider(QgsProcessingProvider):
    """Lists the plugin's algorithms in the Processing Toolbox, under the id `gangpredictor`."""

    def load(self) -> bool:
        self._stop_linking = keep_files_linked(QgsProject.instance())
        return bool(super().load())

    def unload(self) -> None:
        self._stop_linking()

    def id(self) -> str:
        return about.PROVIDER_ID

    def name(self) -> str:
        return "Gang Predictor"

    def versionInfo(self) -> str:
        return about.version()

    def icon(self) -> QIcon:
        return QIcon(str(about.shipped("resources", "icon.svg")))

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def loadAlgorithms(self) -> None:
        """Adds the algorithm that each file of `algorithms/` defines."""
        for file in pkgutil.iter_modules(algorithms.__path__):
            module = importlib.import_module(f"{algorithms.__name__}.{file.name}")
            for value in vars(module).values():
                if isinstance(value, type) and issubclass(value, Algorithm) and value.__module__ == module.__name__:
                    self.addAlgorithm(value())


def run_algorithm(
    name: str, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
) -> dict[str, Any]:
    """Checks the parameters and runs an algorithm by id, as `processing.run` does."""
    algorithm_id = name if ":" in name else f"{about.PROVIDER_ID}:{name}"
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(algorithm_id)
    acceptable, message = algorithm.checkParameterValues(parameters, context)
    if not acceptable:
        raise QgsProcessingException(message)
    return dict(algorithm.run(parameters, context, feedback, {}, False)[0])
