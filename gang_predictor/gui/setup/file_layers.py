"""Asks which layer is meant when a file that is chosen for a map holds several, such as a state and its districts."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from qgis.core import QgsProviderRegistry, QgsWkbTypes
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QInputDialog, QWidget

from ...core.text import tr
from .guesses import LINES, POLYGONS, SetupInput

SHAPES = {POLYGONS: QgsWkbTypes.GeometryType.PolygonGeometry, LINES: QgsWkbTypes.GeometryType.LineGeometry}
READ_WHOLE = (".kml", ".kmz")  # their layers are only folders


def choose_layer(parent: QWidget, path: str, wanted: SetupInput, then: Callable[[str], object]) -> None:
    """Gives `then` the path, with the name of a layer if the file has several. A register's reader finds its own."""
    shape = SHAPES.get(wanted.shapes[0])
    is_whole = shape is None or path.lower().endswith(READ_WHOLE)
    layers = [] if is_whole else QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(path)
    fitting = (shape, QgsWkbTypes.GeometryType.UnknownGeometry)
    names = [layer.name() for layer in layers if QgsWkbTypes.geometryType(layer.wkbType()) in fitting]
    if len(layers) < 2 or not names:
        then(path)
    elif len(names) == 1:
        then(f"{path}|layername={names[0]}")
    else:
        dialog = QInputDialog(parent, objectName="whichLayer", windowTitle=Path(path).name)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setOption(QInputDialog.InputDialogOption.UseListViewForComboBoxItems)
        dialog.setLabelText(tr("Which of its layers do you mean?"))
        dialog.setComboBoxItems(names)
        dialog.setTextValue(next(filter(wanted.is_named_in, names), names[0]))
        dialog.textValueSelected.connect(lambda name: then(f"{path}|layername={name}"))
        dialog.open()


def shown_name(source: str) -> str:
    """A file's name, after that of its chosen layer if it has one."""
    path, _, layer = source.partition("|layername=")
    return f"{layer} ({Path(path).name})" if layer else Path(path).name
