"""Zones as KML for phones, and as GPX, which knows no polygons and gets each outline as a track."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from ...core.text import tr
from ...core.zones import Zone
from ...forecast.zone_styles import zone_colour, zone_label
from ...gis.crs import wgs84
from ...sheets.content import GangSheet, SheetSet
from .exchange_xml import GpxDocument, KmlDocument, Rings


def write_zones_kml(path: Path, content: SheetSet) -> None:
    kml = KmlDocument(content, tr("Zones for {date}", date=content.date))
    for sheet in content.sheets:
        kml.start_folder(sheet.gang)
        for name, zone, polygons in _zones(sheet):
            kml.add_area(name, zone_label(zone), zone_colour(zone.number, len(sheet.gang_map.sizes.totals)), polygons)
    kml.write(path)


def write_zones_gpx(path: Path, content: SheetSet) -> None:
    gpx = GpxDocument(content, tr("Zones for {date}", date=content.date))
    for sheet in content.sheets:
        for name, zone, polygons in _zones(sheet):
            rings = [ring for polygon in polygons for ring in polygon]
            for number, ring in enumerate(rings, 1):
                gpx.add_outline(name + (f" ({number}/{len(rings)})" if len(rings) > 1 else ""), zone_label(zone), ring)
    gpx.write(path)


def _zones(sheet: GangSheet) -> Iterator[tuple[str, Zone, list[Rings]]]:
    for zone, shape in zip(sheet.gang_map.zones, sheet.zones_in(wgs84())):
        yield tr("{gang}: zone {number}", gang=sheet.gang, number=zone.number), zone, shape.asMultiPolygon()
