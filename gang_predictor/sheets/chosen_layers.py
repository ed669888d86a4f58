"""The analyst's own layers, as a sheet takes them."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsMapLayer, QgsProject


@dataclass(frozen=True, eq=False)
class ChosenLayer:
    """A copy of one of the analyst's layers, which can still be printed once the layer itself is removed."""

    copy: QgsMapLayer
    name: str
    source: str  # the original's: the copy of a temporary layer has a source of its own
    original_id: str

    @classmethod
    def of(cls, layer: QgsMapLayer) -> ChosenLayer:
        return cls(layer.clone(), layer.name(), layer.source(), layer.id())

    def layer_in(self, project: QgsProject) -> QgsMapLayer:
        """The layer itself if the project has it, and else a new copy for the project to own."""
        original = project.mapLayer(self.original_id)
        return self.copy.clone() if original is None else original
