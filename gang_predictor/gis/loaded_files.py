"""Layers whose files are being replaced. QGIS would go on showing the old ones, and Windows would not let them go."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsDataProvider, QgsMapLayer, QgsMapLayerStyle, QgsProject, QgsVectorLayer

from ..core.errors import UserError
from ..core.text import tr
from .layers import file_of
from .qml import Style


@dataclass(frozen=True)
class Look:
    """The name and the style that go with a result. Both can hold its gang and its figures."""

    title: str
    style: Style

    def give_to(self, layer: QgsMapLayer) -> None:
        """Renames and restyles a layer."""
        layer.setName(self.title)
        self.style.apply(layer)


def layers_on(files: Collection[Path], projects: Collection[QgsProject]) -> list[QgsMapLayer]:
    """The layers of these projects that read any of these files."""
    wanted = set(files)
    return [layer for project in projects for layer in project.mapLayers().values() if file_of(layer) in wanted]


@contextmanager
def files_let_go(layers: Sequence[QgsMapLayer]) -> Iterator[None]:
    """Closes the layers' files, and afterwards opens whatever then stands in their place. Main thread only."""
    for layer in layers:
        if isinstance(layer, QgsVectorLayer) and layer.isEditable():
            raise UserError(
                tr(
                    'The layer "{name}" is being edited, and this run would replace its file. Save your edits and '
                    "switch editing off, or choose another file.",
                    name=layer.name(),
                )
            )
    states = [(layer, layer.source(), layer.providerType(), QgsMapLayerStyle()) for layer in layers]
    for layer, _, provider, style in states:
        style.readFromLayer(layer)
        layer.reload()  # closes the connections that drawing left open
        layer.setDataSource("", layer.name(), provider, QgsDataProvider.ProviderOptions())
    try:
        yield
    finally:
        for layer, source, provider, style in states:
            layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())
            crs = layer.crs()
            style.writeToLayer(layer)
            layer.setCrs(crs)
            if isinstance(layer, QgsVectorLayer):
                layer.updateExtents(True)
            layer.triggerRepaint()


def restyle(layers: Sequence[QgsMapLayer], looks: Mapping[Path, Look], written: Collection[Path]) -> None:
    """Gives each layer the look of its new content, or else the style that was written beside its file."""
    for layer in layers:
        file = file_of(layer) or Path(layer.source())
        if file in looks:
            looks[file].give_to(layer)
        elif file.with_suffix(".qml") in written:
            Style(file.with_suffix(".qml").read_text("utf-8")).apply(layer)
