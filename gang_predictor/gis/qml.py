"""A layer style as a value: it can be made on any thread, saved as a .qml, and applied to a layer later."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsAbstractVectorLayerLabeling,
    QgsColorRampShader,
    QgsFeatureRenderer,
    QgsMapLayer,
    QgsRasterRenderer,
    QgsRasterShader,
    QgsReadWriteContext,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument, QDomElement


@dataclass(frozen=True)
class Style:
    """A layer's symbols and labels, as the XML of a .qml file.

    Being plain text, it can be made on any thread. `apply` gives it to a layer, and `save_beside` to a file.

    >>> "Zone 1" in Style.of_steps([(1.0, QColor("red"), "Zone 1")]).qml
    True
    """

    qml: str

    @classmethod
    def of_raster(cls, renderer: QgsRasterRenderer) -> Style:
        """The style that draws a raster with this renderer."""
        document, root = _new_document()
        pipe = document.createElement("pipe")
        root.appendChild(pipe)
        renderer.writeXml(document, pipe)
        return cls(document.toString())

    @classmethod
    def of_steps(cls, steps: Iterable[tuple[float, QColor, str]], maximum: float = 1, opacity: float = 1) -> Style:
        """Colour steps for a raster from 0 to `maximum`. A step is its upper end (included), colour and label."""
        ramp = QgsColorRampShader(0, maximum, None, QgsColorRampShader.Type.Discrete)
        ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(*step) for step in steps])
        shader = QgsRasterShader(0, maximum)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(None, 1, shader)
        renderer.setClassificationMin(0)
        renderer.setClassificationMax(maximum)
        renderer.setOpacity(opacity)
        return cls.of_raster(renderer)

    @classmethod
    def of_vector(cls, renderer: QgsFeatureRenderer, labeling: QgsAbstractVectorLayerLabeling | None = None) -> Style:
        """The style that draws a vector layer with this renderer and these labels."""
        document, root = _new_document()
        root.appendChild(renderer.save(document, QgsReadWriteContext()))
        if labeling is not None:
            root.setAttribute("labelsEnabled", "1")
            root.appendChild(labeling.save(document, QgsReadWriteContext()))
        return cls(document.toString())

    def apply(self, layer: QgsMapLayer) -> None:
        """Gives a layer this style, and redraws it."""
        document = QDomDocument()
        document.setContent(self.qml)
        layer.importNamedStyle(document)
        layer.triggerRepaint()

    def save_beside(self, data_file: Path) -> None:
        """Saves the style where QGIS applies it whenever the data file is opened.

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
