"""The QGIS layers that pages draw."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsCoordinateTransformContext,
    QgsDataProvider,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapLayer,
    QgsMemoryProviderUtils,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...core.text import tr
from ...gis.crs import WorkingCrs, wgs84
from ...gis.features import Table
from ...gis.qml import Style
from ...gis.shapes import moved
from .. import tables as data
from ..content import SheetSet, SheetSettings
from ..custom_page import MapLayer
from . import symbols


@dataclass(frozen=True, eq=False)
class SheetLayers:
    """The layers of a map: ours, by their names in the GeoPackage, then the analyst's, and the forest under them all.

    Ours are memory layers, which hold no file open, so the outputs can still be moved into place.
    """

    own: dict[str, QgsVectorLayer]  # in the order of the legend
    chosen: Sequence[QgsMapLayer]  # the analyst's, topmost first
    forest: QgsRasterLayer | None
    forest_map: data.ForestMap | None

    @classmethod
    def of_ground(
        cls, settings: SheetSettings, forest: data.ForestMap | None, chosen: Sequence[QgsMapLayer]
    ) -> SheetLayers:
        """The layers that all pages share: camps, villages, jurisdictions, boundaries, the analyst's and the forest."""
        camps = "".join(map(settings.camp_name, range(len(settings.camps))))
        villages = "".join(village.name for village in settings.villages)
        jurisdictions = "".join(settings.jurisdictions.names) if settings.jurisdictions else ""
        looks = {
            data.CAMPS: (tr("Camps on the sheet"), symbols.camp_style(camps)),
            data.VILLAGES: (tr("Villages on the sheet"), symbols.village_style(villages)),
            data.JURISDICTIONS: (tr("Jurisdictions on the sheet"), symbols.jurisdiction_style(jurisdictions)),
            data.BOUNDARIES: (tr("Boundaries on the sheet"), symbols.boundary_style()),
        }
        raster = None
        if forest is not None:
            options = QgsRasterLayer.LayerOptions(False)
            raster = QgsRasterLayer(forest.source, tr("Forest on the sheet"), "gdal", options)
            _style_forest(raster, forest)
        return cls({}, chosen, raster, forest).under(
            _styled(data.ground_tables(settings, wgs84(), QgsCoordinateTransformContext()), looks)
        )

    def under(self, layers: Mapping[str, MapLayer]) -> SheetLayers:
        """These layers, with some more over them."""
        return replace(self, own={**{name: _in_memory(layer) for name, layer in layers.items()}, **self.own})

    def under_gangs(self, content: SheetSet, tables: Mapping[str, Table]) -> SheetLayers:
        """These layers, with the sectors, zones and last sightings of some gangs over them."""
        zone_count, gangs = len(content.sheets[0].gang_map.sizes.totals), "".join(s.gang for s in content.sheets)
        looks = {
            data.SECTORS: (tr("Sectors"), symbols.sector_style()),
            data.ZONE_OUTLINES: (tr("Zone outlines on the sheet"), symbols.outline_style(zone_count)),
            data.SIGHTINGS: (tr("Last sightings"), symbols.sighting_style(content.settings.language)),
            data.ZONES: (tr("Zones"), symbols.zone_style(zone_count, gangs)),
        }
        return self.under(_styled(tables, looks))

    def read_from(self, geopackage: Path, forest_copy: Path | None) -> None:
        """Makes the layers draw from files from now on, so that a saved project keeps them."""
        for name, layer in self.own.items():
            source = f"{geopackage}|layername={name}"
            layer.setDataSource(source, layer.name(), "ogr", QgsDataProvider.ProviderOptions())
            layer.setCrs(layer.dataProvider().crs())
        if self.forest and self.forest_map and forest_copy:
            self.forest.setDataSource(str(forest_copy), self.forest.name(), "gdal", QgsDataProvider.ProviderOptions())
            _style_forest(self.forest, self.forest_map)

    def copy(self) -> SheetLayers:
        own, chosen = {name: layer.clone() for name, layer in self.own.items()}, [one.clone() for one in self.chosen]
        return replace(self, own=own, forest=self.forest and self.forest.clone(), chosen=chosen)

    def named(self, *names: str) -> list[QgsVectorLayer]:
        return [self.own[name] for name in names if name in self.own]

    def without(self, names: Collection[str]) -> SheetLayers:
        return replace(self, own={name: layer for name, layer in self.own.items() if name not in names})

    def draws_chosen(self, extent: QgsRectangle, crs: WorkingCrs) -> bool:
        """Whether any of the analyst's layers has something within an extent."""
        request = QgsFeatureRequest(extent).setDestinationCrs(crs.crs, crs.transform_context).setLimit(1)
        request.setFlags(QgsFeatureRequest.Flag.ExactIntersect)

        def is_in_view(layer: QgsMapLayer) -> bool:
            if isinstance(layer, QgsVectorLayer):
                return any(feature.isValid() for feature in layer.getFeatures(request))
            covered = moved(QgsGeometry.fromRect(layer.extent()), crs.transform_from(layer.crs()))
            return covered is None or bool(covered.intersects(extent))

        return any(map(is_in_view, self.chosen))

    @property
    def results(self) -> list[QgsMapLayer]:
        """The layers that a project shows of a forecast. The rest are only the sheets' background."""
        return self.named(data.SIGHTINGS, data.SECTORS, data.ZONES)

    def stack(self) -> list[QgsMapLayer]:
        """All the layers, topmost first. Points and lines lie over our areas, and what could hide those lies under."""
        layers = [*self.own.values(), *self.chosen]
        over = [layer for layer in layers if is_points_or_lines(layer)]
        return [*over, *(layer for layer in layers if layer not in over), *filter(None, [self.forest])]


@cache
def blank_layer() -> QgsVectorLayer:
    """A layer for a map that is to show nothing. With no layer at all it would draw the project's, tips included."""
    return QgsVectorLayer("Point?crs=EPSG:4326", "", "memory")


def _styled(tables: Mapping[str, Table], looks: Mapping[str, tuple[str, Style]]) -> dict[str, MapLayer]:
    return {name: MapLayer(title, tables[name], style) for name, (title, style) in looks.items() if name in tables}


def _in_memory(source: MapLayer) -> QgsVectorLayer:
    table = source.table
    layer = QgsMemoryProviderUtils.createMemoryLayer(source.title, table.fields(), table.geometry_type, table.crs)
    layer.dataProvider().addFeatures(list(table.features()))
    layer.dataProvider().createSpatialIndex()  # so that a page is handed only what is in view
    source.style.apply(layer)
    return layer


def is_points_or_lines(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry


def _style_forest(layer: QgsRasterLayer, forest: data.ForestMap) -> None:
    """Green is for trees on the ground. A density is an average over the country around, so it is a shade of stone."""
    colour, label = ("#e4e1d6", tr("Mostly forest nearby")) if forest.is_density else ("#d3e6c8", tr("Forest"))
    layer.setCrs(forest.crs)
    Style.of_steps([(0.5 - 1e-9, QColor("white"), ""), (2, QColor(colour), label)]).apply(layer)
    # Interpolating before classing gives the forest a smooth edge, which is not mistaken for a zone's stepped one.
    layer.setResamplingStage(Qgis.RasterResamplingStage.Provider)
    layer.dataProvider().setZoomedInResamplingMethod(QgsRasterDataProvider.ResamplingMethod.Bilinear)
