"""The layers that sheets draw, loaded into a project."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsColorRampShader,
    QgsMapLayer,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...core.text import tr
from ...io import sheet_data as data
from ...io.sheet_content import Edition
from ..forest_styles import density_style
from ..qml import Style
from . import symbols
from .wording import written_date


@dataclass(frozen=True, eq=False)
class SheetLayers:
    own: dict[str, QgsVectorLayer]  # by their names in the GeoPackage
    forest: QgsRasterLayer | None
    chosen: Sequence[QgsMapLayer]  # the analyst's, topmost first

    @classmethod
    def load(
        cls,
        edition: Edition,
        geopackage: Path,
        names: Collection[str],
        forest: data.ForestMap | None,
        chosen: Sequence[QgsMapLayer],
    ) -> SheetLayers:
        options = QgsVectorLayer.LayerOptions(False)  # without looking for a default style
        own = {}
        for name, (title, style) in _looks(edition).items():
            if name in names:
                own[name] = QgsVectorLayer(f"{geopackage}|layername={name}", title, "ogr", options)
                style.apply(own[name])
        return cls(own, None if forest is None else _forest_layer(forest), chosen)

    def named(self, *names: str) -> list[QgsVectorLayer]:
        return [self.own[name] for name in names if name in self.own]

    @property
    def results(self) -> list[QgsMapLayer]:
        return self.named(data.SIGHTINGS, data.ZONES)

    def stack(self, with_villages: bool = True) -> list[QgsMapLayer]:
        """Topmost first. Whatever could hide a zone lies under it."""
        over = [layer for layer in self.chosen if _is_points_or_lines(layer)]
        under = [layer for layer in self.chosen if not _is_points_or_lines(layer)]
        places = self.named(data.SIGHTINGS, data.CAMPS, *[data.VILLAGES] * with_villages)
        forest = [self.forest] if self.forest else []
        return [*places, *over, *self.named(data.ZONES, data.BOUNDARIES), *under, *forest]


def _is_points_or_lines(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry


def _looks(edition: Edition) -> dict[str, tuple[str, Style]]:
    settings = edition.settings
    gangs = "".join(sheet.gang for sheet in edition.sheets)
    camps = "".join(map(settings.camp_name, range(len(settings.camps))))
    month = written_date(edition.date, settings.language)
    return {
        data.SIGHTINGS: (tr("Last sightings"), symbols.sighting_style(settings.language, month)),
        data.ZONES: (tr("Zones"), symbols.zone_style(len(edition.sheets[0].gang_map.sizes.totals), gangs)),
        data.CAMPS: (tr("Camps on the sheet"), symbols.camp_style(camps)),
        data.VILLAGES: (tr("Villages on the sheet"), symbols.village_style("".join(v.name for v in settings.villages))),
        data.BOUNDARIES: (tr("Boundaries on the sheet"), symbols.boundary_style()),
    }


def _forest_layer(forest: data.ForestMap) -> QgsRasterLayer:
    layer = QgsRasterLayer(forest.source, tr("Forest on the sheet"), "gdal", QgsRasterLayer.LayerOptions(False))
    layer.setCrs(forest.crs)
    (density_style() if forest.is_density else _forest_style()).apply(layer)
    # Interpolating before classing gives the forest a smooth edge, which is not mistaken for a zone's stepped one.
    layer.setResamplingStage(Qgis.RasterResamplingStage.Provider)
    layer.dataProvider().setZoomedInResamplingMethod(QgsRasterDataProvider.ResamplingMethod.Bilinear)
    return layer


def _forest_style() -> Style:
    ramp = QgsColorRampShader(0, 1, None, QgsColorRampShader.Type.Discrete)
    item = QgsColorRampShader.ColorRampItem
    ramp.setColorRampItemList(
        [item(0.5, QColor("#fdfcf7"), tr("Other land")), item(2, QColor("#d3e6c8"), tr("Forest"))]
    )
    shader = QgsRasterShader(0, 1)
    shader.setRasterShaderFunction(ramp)
    return Style.of_raster(QgsSingleBandPseudoColorRenderer(None, 1, shader))
