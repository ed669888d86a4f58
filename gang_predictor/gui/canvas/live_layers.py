"""The chosen gang's forecast on the canvas: one group of memory layers, filled again in place.

Nothing of a forecast reaches the disk. A saved project keeps the group empty, and the panel fills it again.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ...core.text import tr
from ...forecast.sectors.styles import sector_style
from ...gis.crs import wgs84
from ...sheets.project_group import LAYOUT_PROPERTY
from ..forecasting.outlook import GangOutlook
from . import live_styles

LIVE = "gang_predictor/live"  # the property that marks the group and its layers
SOURCES = {  # topmost first
    "sightings": "Point?crs=EPSG:4326&field=kind:string&field=date:string",
    "sectors": "MultiPolygon?crs=EPSG:4326&field=sector:string&field=probability:double",
    "zones": "MultiPolygon?crs=EPSG:4326&field=zone:integer&field=probability:double",
}
FADED = 0.3

Rows = Iterable[tuple[QgsGeometry, object, object]]


class LiveLayers(QObject):
    """The group of sightings, sectors and zones, found in the project by its mark."""

    def __init__(self, project: QgsProject, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._project = project
        self._zone_count = 0  # that the zones are styled for
        project.writeProject.connect(self._save_no_title)
        project.writeMapLayer.connect(self._save_no_extent)

    def group(self) -> QgsLayerTreeGroup | None:
        return next((g for g in self._project.layerTreeRoot().findGroups(True) if g.customProperty(LIVE)), None)

    def is_ticked(self) -> bool:
        nodes = (self._project.layerTreeRoot().findLayer(layer) for layer in self._layers())
        return any(node is not None and node.isVisible() for node in nodes)

    def show(self, outlook: GangOutlook, title: str) -> None:
        """Fills the group, and brings back whatever part of it the analyst has removed."""
        sectors = ((sector.geometry, sector.letter, sector.probability) for sector in outlook.sectors)
        zones = ((shape, zone.number, zone.probability) for zone, shape in outlook.zones)
        with self._no_change_to_save():
            group = self.group() or self._new_group()
            layers = {role: self._layer(group, role) for role in SOURCES}
            if len(outlook.zones) != self._zone_count:
                self._zone_count = len(outlook.zones)
                live_styles.zone_style(self._zone_count).apply(layers["zones"])
            _fill(layers["sightings"], wgs84(), _sighting_rows(outlook))
            _fill(layers["sectors"], outlook.crs, sectors)
            _fill(layers["zones"], outlook.crs, zones)
            group.setName(title)

    def fade(self) -> None:
        with self._no_change_to_save():
            for layer in self._layers():
                layer.setOpacity(FADED)
                layer.triggerRepaint()

    def empty(self) -> None:
        with self._no_change_to_save():
            for layer in self._layers():
                if layer.featureCount():
                    _fill(layer, layer.crs(), ())
            if group := self.group():
                group.setName(_plain_title())

    def remove(self) -> None:
        with self._no_change_to_save():
            self._project.removeMapLayers([layer.id() for layer in self._layers()])
            if (group := self.group()) and not group.children():
                group.parent().removeChildNode(group)

    def untick_briefings(self) -> None:
        """A briefing's zones would lie over the forecast, and the caption does not speak for them."""
        for group in self._project.layerTreeRoot().findGroups(True):
            if group.customProperty(LAYOUT_PROPERTY):
                group.setItemVisibilityChecked(False)
                group.setExpanded(False)

    @contextmanager
    def _no_change_to_save(self) -> Iterator[None]:
        was_dirty = self._project.isDirty()
        yield
        self._project.setDirty(was_dirty)

    def _layers(self) -> list[QgsVectorLayer]:
        return [layer for layer in self._project.mapLayers().values() if layer.customProperty(LIVE)]

    def _new_group(self) -> QgsLayerTreeGroup:
        self.untick_briefings()
        group = self._project.layerTreeRoot().insertGroup(0, _plain_title())
        group.setCustomProperty(LIVE, True)
        return group

    def _layer(self, group: QgsLayerTreeGroup, role: str) -> QgsVectorLayer:
        if found := [layer for layer in self._layers() if layer.customProperty(LIVE) == role]:
            return found[0]
        title = {"sightings": tr("Its sightings"), "sectors": tr("Sectors"), "zones": tr("Zones")}[role]
        layer = QgsVectorLayer(SOURCES[role], title, "memory")
        layer.setReadOnly(True)
        layer.setCustomProperty(LIVE, role)
        layer.setCustomProperty("skipMemoryLayersCheck", 1)  # QGIS would warn that its features will be lost
        layer.setCustomProperty("SaveMemoryProvider", False)  # and a popular plugin would save them
        if role == "zones":
            self._zone_count = 0
        else:
            (live_styles.sighting_style if role == "sightings" else sector_style)().apply(layer)
        group.insertLayer(
            min(list(SOURCES).index(role), len(group.children())), self._project.addMapLayer(layer, False)
        )
        group.setExpanded(False)
        group.setExpanded(True)  # the Layers panel shows a group that was inserted empty as closed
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


def _sighting_rows(outlook: GangOutlook) -> Rows:
    kinds = [
        *((seen, live_styles.EARLIER) for seen in outlook.sightings[:-1]),
        (outlook.sightings[-1], live_styles.LAST),
        *([(outlook.seen_next.record, live_styles.NEXT)] if outlook.seen_next else []),
    ]
    for seen, kind in kinds:
        label = "" if kind == live_styles.EARLIER else f"{seen.date:%d-%m-%Y}"
        yield QgsGeometry.fromPointXY(QgsPointXY(seen.longitude, seen.latitude)), kind, label


def _fill(layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem, rows: Rows) -> None:
    features = []
    for geometry, *values in rows:
        features.append(QgsFeature(layer.fields()))
        features[-1].setGeometry(geometry)
        features[-1].setAttributes(values)
    layer.dataProvider().truncate()
    layer.dataProvider().addFeatures(features)
    if layer.crs() != crs:
        layer.setCrs(crs)
    layer.setOpacity(1)
    layer.updateExtents()
    layer.triggerRepaint()
