"""The chosen gang's forecast and the day's orders on the canvas: one group of memory layers.

Nothing of a forecast reaches the disk. A saved project keeps the group empty, and the panel fills it again.
"""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsLayerTreeGroup, QgsMapLayer, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ...core.text import tr
from ...forecast.sectors.styles import sector_style
from ...gis.crs import wgs84
from ..forecasting.shown_forecast import ShownForecast
from ..widgets import day
from . import live_styles
from .panel_layers import LIVE, PanelLayers, Rows, fill, no_change_to_save

SOURCES = {  # topmost first
    "sightings": "Point?crs=EPSG:4326&field=kind:string&field=date:string",
    "beats": "MultiPolygon?crs=EPSG:4326&field=kind:string&field=party:string&field=beat:string",
    "tips": "Polygon?crs=EPSG:4326",
    "sectors": "MultiPolygon?crs=EPSG:4326&field=sector:string&field=probability:double",
    "zones": "MultiPolygon?crs=EPSG:4326&field=zone:integer&field=probability:double",
}
FADED = 0.3


class LiveLayers(QObject):
    """The group of sightings, beats, tips' squares, sectors and zones, which is filled again in place."""

    def __init__(self, project: QgsProject, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._project, self._layers = project, PanelLayers(project, LIVE, list(SOURCES))
        self._zone_count = 0  # that the zones are styled for
        project.writeProject.connect(self._save_no_title)
        project.writeMapLayer.connect(self._save_no_extent)

    def group(self) -> QgsLayerTreeGroup | None:
        return self._layers.group()

    def is_ticked(self) -> bool:
        nodes = map(self._project.layerTreeRoot().findLayer, self._layers.layers().values())
        return any(node is not None and node.isVisible() for node in nodes)

    def show(self, shown: ShownForecast, title: str, with_tips: bool) -> None:
        """Fills the group, and brings back whatever part of it the analyst has removed."""
        sectors = ((sector.geometry, sector.letter, sector.probability) for sector in shown.sectors)
        zones = ((shape, zone.number, zone.probability) for zone, shape in shown.zones)
        with no_change_to_save(self._project):
            fill(self._layer("sightings"), wgs84(), _sighting_rows(shown))
            fill(self._layer("sectors"), shown.crs, sectors)
            fill(self._layer("zones"), shown.crs, zones)
            if len(shown.zones) != self._zone_count:
                self._zone_count = len(shown.zones)
                live_styles.zone_style(self._zone_count).apply(self._layer("zones"))
            if with_tips:
                fill(self._layer("tips"), wgs84(), ([square] for square in shown.tip_squares))
            self._group().setName(title)

    def show_beats(self, rows: Rows | None) -> None:
        """Draws the plan's beats, each a shape in WGS 84 with its kind, party and name. None removes them."""
        if rows is None:
            self._layers.remove(["beats"])
        else:
            with no_change_to_save(self._project):
                fill(self._layer("beats"), wgs84(), rows)

    def remove_tips(self) -> None:
        self._layers.remove(["tips"])

    def fade(self) -> None:
        with no_change_to_save(self._project):
            for layer in self._layers.layers().values():
                layer.setOpacity(FADED)
                layer.triggerRepaint()

    def empty(self) -> None:
        """Takes the forecast off the canvas, and leaves the beats."""
        with no_change_to_save(self._project):
            for role, layer in self._layers.layers().items():
                if layer.featureCount() and role != "beats":
                    fill(layer, layer.crs(), ())
            if group := self.group():
                group.setName(_plain_title())

    def remove(self) -> None:
        self._layers.remove()

    def _group(self) -> QgsLayerTreeGroup:
        return self.group() or self._layers.new_group(_plain_title())

    def _layer(self, role: str) -> QgsVectorLayer:
        if (found := self._layers.layers().get(role)) is not None:
            return found
        if role == "zones":
            self._zone_count = 0
        title, style = {
            "sightings": (tr("Its sightings"), live_styles.sighting_style),
            "beats": (tr("Beats"), live_styles.beat_style),
            "tips": (tr("Squares of live tips"), live_styles.tip_square_style),
            "sectors": (tr("Sectors"), sector_style),
            "zones": (tr("Zones"), lambda: live_styles.zone_style(0)),
        }[role]
        layer = self._layers.new_layer(self._group(), role, SOURCES[role], title)
        style().apply(layer)
        return layer

    def _save_no_title(self, document: QDomDocument) -> None:
        """The group is saved empty, so it must not bear a gang and a day."""
        if group := self.group():
            for tag in ("layer-tree-group", "legendgroup"):
                elements = document.elementsByTagName(tag)
                for element in (elements.at(index).toElement() for index in range(elements.count())):
                    if element.attribute("name") == group.name():
                        element.setAttribute("name", _plain_title())

    def _save_no_extent(self, layer: QgsMapLayer, element: QDomElement, _document: QDomDocument) -> None:
        """The box around the sectors could give a tip away."""
        if layer.customProperty(LIVE):
            for tag in ("extent", "wgs84extent"):
                element.removeChild(element.firstChildElement(tag))


def _plain_title() -> str:
    return tr("Forecast (drawn by the panel)")


def _sighting_rows(shown: ShownForecast) -> Rows:
    kinds = [
        *((seen, live_styles.EARLIER) for seen in shown.sightings[:-1]),
        *((seen, live_styles.LAST) for seen in shown.sightings[-1:]),
        *([(shown.seen_next.record, live_styles.NEXT)] if shown.seen_next else []),
    ]
    for seen, kind in kinds:
        label = "" if kind == live_styles.EARLIER else day(seen.date)
        yield QgsGeometry.fromPointXY(QgsPointXY(seen.longitude, seen.latitude)), kind, label
