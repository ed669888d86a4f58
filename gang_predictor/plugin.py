"""Adds the plugin to QGIS, and takes it out again."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from . import language
from .algorithms.provider import Provider


class GangPredictorPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Provider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            language.install()
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        language.uninstall()
