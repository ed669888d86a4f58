"""Text files that are loaded as layers. QGIS holds them open, so on Windows Excel cannot save them."""

from __future__ import annotations

from qgis.core import QgsFields, QgsMapLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...records.parse.headings import Role, meaning_of

# The options of a delimited-text layer that leave it as the plugin's own reader would read the file.
PLAIN_OPTIONS = {
    *("type", "delimiter", "maxFields", "detectTypes", "geomType", "crs", "field", "trimFields", "skipEmptyFields"),
    *("spatialIndex", "subsetIndex", "watchFile", "quiet", "xField", "yField"),
}


def holds_text_file(layer: QgsMapLayer) -> bool:
    """Whether a layer was loaded from a CSV or other text file, in either of QGIS's two ways."""
    return isinstance(layer, QgsVectorLayer) and (
        layer.providerType() == "delimitedtext" or layer.storageType() == "CSV"
    )


def can_be_read_as_file(layer: QgsMapLayer) -> bool:
    """Whether a text file's layer adds nothing to its file: no filter, edit, join, style, CRS or choice of columns."""
    if not holds_text_file(layer) or layer.isEditable() or layer.subsetString() or layer.labelsEnabled():
        return False
    fields = layer.fields()
    if any(fields.fieldOrigin(index) != QgsFields.FieldOrigin.OriginProvider for index in range(fields.count())):
        return False
    if layer.isSpatial() and (layer.crs().authid() != "EPSG:4326" or layer.renderer().type() != "singleSymbol"):
        return False
    query = QUrlQuery(QUrl.fromEncoded(layer.source().encode()) if layer.providerType() == "delimitedtext" else QUrl())
    options = dict(query.queryItems(QUrl.ComponentFormattingOption.FullyDecoded))
    axes = [
        (meaning_of(options[key]), role) for key, role in (("xField", Role.X), ("yField", Role.Y)) if key in options
    ]
    is_utf8 = options.pop("encoding", "UTF-8").upper() == "UTF-8"
    return is_utf8 and set(options) <= PLAIN_OPTIONS and all(meaning and meaning.role is role for meaning, role in axes)
