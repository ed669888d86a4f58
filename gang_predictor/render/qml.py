"""A layer style as a value: it can be made on any thread, saved as a .qml, and applied to a layer later."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsAbstractVectorLayerLabeling,
    QgsFeatureRenderer,
    QgsMapLayer,
    QgsRasterRenderer,
    QgsReadWriteContext,
)
from qgis.PyQt.QtXml import QDomDocument, QDomElement


@dataclass(frozen=True)
class Style:
    qml: str

    @classmethod
    def of_raster(cls, renderer: QgsRasterRenderer) -> Style:
        document, root = _new_document()
        pipe = document.createElement("pipe")
        root.appendChild(pipe)
        renderer.writeXml(document, pipe)
        return cls(document.toString())

    @classmethod
    def of_vector(cls, renderer: QgsFeatureRenderer, labeling: QgsAbstractVectorLayerLabeling | None = None) -> Style:
        document, root = _new_document()
        root.appendChild(renderer.save(document, QgsReadWriteContext()))
        if labeling is not None:
            root.setAttribute("labelsEnabled", "1")
            root.appendChild(labeling.save(document, QgsReadWriteContext()))
        return cls(document.toString())

    def apply(self, layer: QgsMapLayer) -> None:
        document = QDomDocument()
        document.setContent(self.qml)
        layer.importNamedStyle(document)
        layer.triggerRepaint()

    def save_beside(self, data_file: Path) -> None:
        """QGIS applies this file whenever the data file is opened.

        A raster and a vector with one stem share it, and each reads its own elements, so a second style is added in.
        """
        path, document, earlier = data_file.with_suffix(".qml"), QDomDocument(), QDomDocument()
        document.setContent(self.qml)
        if path.exists():
            earlier.setContent(path.read_text(encoding="utf-8"))
            elements = earlier.documentElement().childNodes()
            for index in range(elements.count()):
                document.documentElement().appendChild(document.importNode(elements.at(index), True))
        path.write_text(document.toString(), encoding="utf-8")


def _new_document() -> tuple[QDomDocument, QDomElement]:
    document = QDomDocument("qgis")
    root = document.createElement("qgis")
    root.setAttribute("version", Qgis.QGIS_VERSION)
    root.setAttribute("styleCategories", "Symbology|Labeling")
    document.appendChild(root)
    return document, root
