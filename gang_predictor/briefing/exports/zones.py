"""Zones as KML for phones, and as GPX, which knows no polygons and gets each outline as a track."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from ...core.text import tr
from ...core.zones import Zone
from ...forecast.zone_styles import zone_colour, zone_label
from ...gis.crs import wgs84
from ...gis.exchange_xml import GpxDocument, KmlDocument, Rings
from ...sheets.content import GangSheet, SheetSet
from .marks import marks_of


def write_zones_kml(path: Path, content: SheetSet) -> None:
    """Writes every gang's zones as filled areas, in a folder for each gang."""
    kml = KmlDocument(marks_of(content), tr("Zones for {date}", date=content.date))
    for sheet in content.sheets:
        kml.start_folder(sheet.gang)
        for name, zone, polygons in _zones(sheet):
            kml.add_area(name, zone_label(zone), zone_colour(zone.number, len(sheet.gang_map.sizes.totals)), polygons)
    kml.write(path)


def write_zones_gpx(path: Path, content: SheetSet) -> None:
    """Writes a track for every ring of every zone, which is too many for an older handheld unit."""
    gpx = GpxDocument(marks_of(content), tr("Zones for {date}", date=content.date))
    for sheet in content.sheets:
        for name, zone, polygons in _zones(sheet):
            rings = [ring for polygon in polygons for ring in polygon]
            for number, ring in enumerate(rings, 1):
                part = f" ({number}/{len(rings)})" if len(rings) > 1 else ""
                gpx.add_outline(name + part, zone_label(zone), ring, whole=True)
    gpx.write(path)


def _zones(sheet: GangSheet) -> Iterator[tuple[str, Zone, list[Rings]]]:
    for zone, shape in zip(sheet.gang_map.zones, sheet.zones_in(wgs84())):
        yield tr("{gang}: zone {number}", gang=sheet.gang, number=zone.number), zone, shape.asMultiPolygon()
