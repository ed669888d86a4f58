"""A QGIS project file over files in its own folder, which still opens after the folder is moved."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer, QgsRectangle, QgsReferencedRectangle, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ..core.grid import Bounds
from .crs import WorkingCrs
from .files import cannot_write


@dataclass(frozen=True)
class ProjectLayer:
    """A file to list in a project, with its name there."""

    source: str
    title: str
    visible: bool = True

    def load(self) -> QgsRasterLayer | QgsVectorLayer:
        """Opens the layer, styled by the .qml beside its file."""
        return (QgsRasterLayer if self.source.endswith(".tif") else QgsVectorLayer)(self.source, self.title)


@contextmanager
def new_project(
    path: Path, title: str, crs: WorkingCrs, view_km: Bounds, layers: Sequence[ProjectLayer] = ()
) -> Iterator[QgsProject]:
    """Yields the project with its layers, topmost first, for further changes, and then writes it. Main thread only."""
    project = QgsProject()
    try:
        project.setFileName(str(path))
        project.setTitle(title)
        project.setCrs(crs.crs)
        project.writeEntryBool("Paths", "/Absolute", False)
        view = QgsRectangle(*(edge / crs.km_per_unit for edge in view_km))
        project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view, crs.crs))
        for wanted in layers:
            node = project.layerTreeRoot().addLayer(project.addMapLayer(wanted.load(), False))
            node.setItemVisibilityChecked(wanted.visible)
            node.setExpanded(wanted.visible)
        yield project
        if not project.write():
            raise cannot_write(path.name, project.error())
    finally:
        project.clear()  # closes the layers' files, which Windows needs before they can be moved


def link_by_full_path(project: QgsProject, layers: Sequence[QgsMapLayer]) -> None:
    """Saves these layers by their full paths, as they lie outside the folder and stay behind when it is moved."""
    sources = {layer.id(): layer.source() for layer in layers if layer.providerType() != "memory"}

    def rewrite(layer: QgsMapLayer, element: QDomElement, _document: QDomDocument) -> None:
        if layer.id() in sources:
            element.firstChildElement("datasource").firstChild().setNodeValue(sources[layer.id()])

    project.writeMapLayer.connect(rewrite)
