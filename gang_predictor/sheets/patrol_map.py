"""One stored forecast as a sheet of its own."""

from __future__ import annotations

from pathlib import Path

from ..core.backtest import recent_hit_rate
from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.text import tr
from ..forecast.forecaster import track_alone
from ..forecast.gang_maps import GangMap
from .content import GangSheet, SheetSet, SheetSettings
from .printer import SheetSetPrinter
from .project_file import LayerFiles
from .tables import write_tables


def patrol_sheet(gang_map: GangMap, settings: SheetSettings, feedback: Feedback) -> SheetSet:
    """What a forecast's sheet says. Its hit rate is replayed from the track alone, as a raster holds no more."""
    if not gang_map.zones:
        raise UserError(tr("This forecast has no zone, as its study area lies far from the gang. Choose another."))
    forecaster = track_alone(gang_map, feedback.part(0, 0.3))
    sheet = GangSheet.of(gang_map, recent_hit_rate(forecaster, feedback.part(0.3, 1)), settings, is_replayed_alone=True)
    sheet.placed.warn_of_gaps(feedback)
    return SheetSet(settings, [sheet])


def attach_to_project(printer: SheetSetPrinter, feedback: Feedback) -> None:
    """Keeps the layout and its layers inside the project file, so that they outlive a temporary PDF."""
    geopackage = Path(printer.project.createAttachedFile("patrol_map.gpkg"))
    geopackage.unlink()
    write_tables(geopackage, printer.tables)
    name = printer.add_to_project(LayerFiles(geopackage), feedback)
    feedback.info(tr('To edit the sheet, open "{name}" under Project > Layouts.', name=name))
