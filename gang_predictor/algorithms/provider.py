"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import about
from .base import Algorithm


class Provider(QgsProcessingProvider):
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
        for module in pkgutil.iter_modules([str(Path(__file__).parent)]):
            importlib.import_module(f".{module.name}", __package__)
        for algorithm in Algorithm.__subclasses__():
            self.addAlgorithm(algorithm())
