"""The analyst's own layers, as a sheet takes them."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsProviderRegistry


@dataclass(frozen=True)
class LayerOrigin:
    """Where a layer's features come from, and what it is called."""

    uri: str
    provider: str = "ogr"
    name: str = ""

    @classmethod
    def of(cls, layer: QgsMapLayer | str) -> LayerOrigin:
        return cls(layer) if isinstance(layer, str) else cls(layer.source(), layer.providerType(), layer.name())

    def is_same_table(self, other: LayerOrigin) -> bool:
        """Whether both read one table, whatever their filters."""
        parts = [QgsProviderRegistry.instance().decodeUri(origin.provider, origin.uri) for origin in (self, other)]
        if not all(part.get("path") for part in parts):
            return self.uri == other.uri
        names = {part["layerName"] for part in parts if part.get("layerName")}
        return len({Path(part["path"]).resolve() for part in parts}) == 1 and len(names) <= 1


@dataclass(frozen=True, eq=False)
class ChosenLayer:
    """A copy of a layer, which can still be printed once the layer itself is removed."""

    copy: QgsMapLayer
    origin: LayerOrigin
    original_id: str

    @property
    def name(self) -> str:
        return self.origin.name

    @property
    def source(self) -> str:
        return self.origin.uri

    @classmethod
    def of(cls, layer: QgsMapLayer) -> ChosenLayer:
        return cls(layer.clone(), LayerOrigin.of(layer), layer.id())

    def layer_in(self, project: QgsProject) -> QgsMapLayer:
        """The layer itself if the project has it, and else a new copy for the project to own."""
        original = project.mapLayer(self.original_id)
        return self.copy.clone() if original is None else original
