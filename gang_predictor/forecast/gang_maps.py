"""A forecast or an expert prior as a GeoTIFF that says what it is. docs/reference/formats.md has the metadata."""

from __future__ import annotations

import datetime
import json
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext
from shapely.geometry.base import BaseGeometry

from ..core.errors import UserError
from ..core.evidence.facts import EvidenceFacts
from ..core.grid import Grid
from ..core.models import MODEL_IDS
from ..core.reasons import Reasons
from ..core.settings import EvidenceSettings, ExpertRules, ModelSettings
from ..core.text import disclaimer, tr
from ..core.track import Track
from ..core.zones import Zone, ZoneSizes
from ..gis.crs import WorkingCrs
from ..gis.layers import RasterSnapshot
from ..gis.rasters import FORMAT_VERSION, NODATA, reading, write_raster
from .why import Why


@dataclass(frozen=True, eq=False)
class GangMap:
    """One gang's forecast or expert prior for one day, with its CRS and settings: all that a raster stores.

    `Forecaster.density_map` makes one, and a sheet is printed from it. It holds no tip, though `shaped_by_tips` says
    that its surface may betray one.

    >>> from gang_predictor.core.records import Record
    >>> from gang_predictor.forecast.forecaster import Forecaster
    >>> from gang_predictor.forecast.inputs import Inputs
    >>> inputs = Inputs({"North": [Record(2, 85, 23, "North", datetime.date(2024, 3, 5))]})
    >>> forecaster = Forecaster(inputs, inputs.crs_for(inputs.gangs, ["North"]))
    >>> gang_map = forecaster.density_map("North", forecaster.forecast("North", datetime.date(2024, 3, 9))[0])
    >>> gang_map.age_days, len(gang_map.zones), gang_map.shaped_by_tips
    (4, 2, False)
    """

    gang: str
    date: datetime.date
    track: Track  # the sightings before the date, and that of the date itself if it is counted
    grid: Grid
    crs: WorkingCrs
    surface: np.ndarray
    sizes: ZoneSizes
    zones: list[Zone]
    rules: ExpertRules
    shaped_by_tips: bool
    expert_weight: float
    settings: ModelSettings | None = None  # None for an expert prior
    evidence_settings: EvidenceSettings | None = None
    evidence: EvidenceFacts = EvidenceFacts()  # noqa: RUF009
    reasons: Reasons | None = None  # of the zones' cells; None in an expert prior and in rasters of earlier releases

    @property
    def age_days(self) -> int:
        """The days since the last sighting."""
        return self.date.toordinal() - int(self.track.days[-1])

    def why(self, shape: BaseGeometry) -> Why | None:
        """What puts the probability in a shape within the zones, such as a sector, in km. None if it is not known."""
        return Why.of(shape, self.reasons, self.track, self.surface, self.grid) if self.reasons else None


def write_gang_map(path: Path, gang_map: GangMap) -> None:
    """Writes a map as a GeoTIFF, with all that a sheet needs of it in the metadata."""
    groups = (gang_map.settings, gang_map.rules, gang_map.evidence_settings)
    settings = {name: value for group in groups if group for name, value in asdict(group).items()}
    settings.update(cell_km=gang_map.grid.cell_km, zones=str(gang_map.sizes))
    dates = [datetime.date.fromordinal(day).isoformat() for day in gang_map.track.days.tolist()]
    metadata = {
        "GANG": gang_map.gang,
        "DATE": gang_map.date.isoformat(),
        "MODEL": MODEL_IDS[gang_map.settings.model] if gang_map.settings else "expert prior",
        "SETTINGS": json.dumps({name.upper(): value for name, value in settings.items()}),
        "SIGHTING_COUNT": str(len(gang_map.track)),
        "LAST_SIGHTING_AGE_DAYS": str(gang_map.age_days),
        "TRACK_KM": json.dumps([[date, *xy] for date, xy in zip(dates, gang_map.track.xy.round(3).tolist())]),
        "ZONES": json.dumps([asdict(zone) for zone in gang_map.zones]),
        "EXPERT_WEIGHT": repr(gang_map.expert_weight),
        "SHAPED_BY_TIPS": json.dumps(gang_map.shaped_by_tips),
        "EVIDENCE": json.dumps(asdict(gang_map.evidence)),
        "UNITS": "probability per km2",
        "NOTICE": disclaimer(),
    }
    if gang_map.reasons:
        metadata["REASONS"] = json.dumps(gang_map.reasons.stored(), separators=(",", ":"))
    write_raster(path, gang_map.surface, gang_map.grid, gang_map.crs, metadata)


def read_forecast(layer: RasterSnapshot, transform_context: QgsCoordinateTransformContext) -> GangMap:
    """Reads a forecast that this or an earlier release wrote. Any other raster is refused with a message."""
    source, crs = layer.source, layer.crs
    with reading(layer.name):
        dataset = gdal.Open(source)
        metadata, transform = dataset.GetMetadata(), dataset.GetGeoTransform()
        _require_our_format(metadata, layer.name)
        values = dataset.GetRasterBand(1).ReadAsArray()
        dataset = None
    try:
        return _gang_map(metadata, values, transform, WorkingCrs(crs, transform_context))
    except (KeyError, TypeError, ValueError) as error:
        message = tr(
            'The forecast "{name}" was changed after it was made, by clipping or reprojecting for example. '
            "Run the forecast again, and use its density as it is.",
            name=layer.name,
        )
        raise UserError(message) from error


def _require_our_format(metadata: dict[str, str], name: str) -> None:
    version = metadata.get("FORMAT_VERSION", "")
    if version.isdigit() and int(version) > FORMAT_VERSION:
        raise UserError(tr('The raster "{name}" was made by a newer Gang Predictor. Update the plugin.', name=name))
    if metadata.get("MODEL") not in MODEL_IDS:
        raise UserError(
            tr('The raster "{name}" is not a forecast. Choose the density that the Forecast algorithm made.', name=name)
        )


def _gang_map(metadata: dict[str, str], values: np.ndarray, transform: tuple[float, ...], crs: WorkingCrs) -> GangMap:
    settings = {name.lower(): value for name, value in json.loads(metadata["SETTINGS"]).items()}
    cell_km = settings["cell_km"]
    west, width, _, north, _, _ = (value * crs.km_per_unit / cell_km for value in transform)
    grid = Grid(cell_km, round(west), round(north), values != NODATA)
    surface = np.where(grid.inside, values, 0.0)
    zones = [Zone(**zone) for zone in json.loads(metadata["ZONES"])]
    in_zones = np.count_nonzero(surface > zones[-1].floor) * grid.cell_area if zones else 0
    if not np.allclose([width, in_zones], [1, sum(zone.area_km2 for zone in zones)]):
        raise ValueError("the cells no longer match the metadata")
    dates, x, y = zip(*json.loads(metadata["TRACK_KM"]))
    return GangMap(
        gang=metadata["GANG"],
        date=datetime.date.fromisoformat(metadata["DATE"]),
        track=Track(np.array([datetime.date.fromisoformat(date).toordinal() for date in dates]), np.array([x, y]).T),
        grid=grid,
        crs=crs,
        surface=surface,
        sizes=ZoneSizes.parse(settings["zones"]),
        zones=zones,
        rules=_from_stored(ExpertRules, settings),
        shaped_by_tips=json.loads(metadata["SHAPED_BY_TIPS"]),
        expert_weight=float(metadata["EXPERT_WEIGHT"]),
        settings=_from_stored(ModelSettings, settings),
        evidence_settings=_from_stored(EvidenceSettings, settings),
        evidence=_from_stored(EvidenceFacts, json.loads(metadata.get("EVIDENCE", "{}"))),
        reasons=Reasons.from_stored(json.loads(metadata["REASONS"])) if "REASONS" in metadata else None,
    )


def _from_stored(kind: Any, stored: dict[str, Any]) -> Any:
    """A dataclass from stored values. A field that the file's release did not have takes its default."""
    return kind(**{field.name: stored[field.name] for field in fields(kind) if field.name in stored})
