"""Hands a forecast, an expert prior or a forecast's sectors to a run's outputs."""

from __future__ import annotations

from ..core.text import tr
from ..forecast.gang_maps import GangMap, write_gang_map
from ..forecast.sectors.placed import SectorSettings, place_sectors
from ..forecast.sectors.styles import sector_style
from ..forecast.zone_styles import surface_style
from ..sheets.content import map_title
from .run import Run


def output_map(run: Run, name: str, gang_map: GangMap) -> None:
    """Writes a forecast or an expert prior to the raster output `name`, styled, if that output is wanted."""
    if path := run.output_raster(name):
        write_gang_map(path, gang_map)
        run.style_output(name, map_title(gang_map), surface_style(gang_map))


def output_sectors(run: Run, gang_map: GangMap, settings: SectorSettings) -> None:
    """Writes SECTORS and JURISDICTION_SHARES, where they are asked for."""
    if not (run.given("SECTORS") or run.given("JURISDICTION_SHARES")):
        return
    plan = place_sectors(gang_map, settings, run.feedback)
    plan.warn_of_gaps(run.feedback)
    if run.given("SECTORS"):
        run.output_table("SECTORS", plan.sector_table())
        title = tr("Sectors: {gang}, {date}", gang=gang_map.gang, date=gang_map.date)
        run.style_output("SECTORS", title, sector_style())
    if run.given("JURISDICTION_SHARES"):
        if settings.jurisdictions is None:
            run.warn(
                tr("Without {parameter} the table of jurisdictions is empty.", parameter=run.label("JURISDICTIONS"))
            )
        run.output_table("JURISDICTION_SHARES", plan.share_table())
