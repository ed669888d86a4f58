"""What happens to a Processing result as the desktop loads it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingLayerPostProcessorInterface
from qgis.PyQt import sip

from ..gis.loaded_files import Look
from .calling_project import CallingProject


class Styler(QgsProcessingLayerPostProcessorInterface):
    """Styles a result, since the desktop ignores a .qml beside one, and keeps it out of a project that did not ask."""

    _alive: list[Styler] = []  # noqa: RUF012

    def __init__(self, look: Look | None, calling_project: CallingProject) -> None:
        super().__init__()
        self._look, self._calling_project = look, calling_project
        # QGIS keeps only the C++ half; without a reference here the Python half silently never runs.
        self._alive[:] = [*(styler for styler in self._alive if not sip.isdeleted(styler)), self]

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        if self._calling_project.has_left:  # during a later step of a model
            if context.project() is not None:
                context.project().removeMapLayer(layer.id())
        elif self._look is not None:
            self._look.style.apply(layer)
