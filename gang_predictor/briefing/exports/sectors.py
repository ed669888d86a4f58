"""Sectors as KML for phones, and as a GPX for each gang that fits an older handheld GPS unit."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsPointXY

from ...core.percentages import written_percent
from ...core.text import km2, tr
from ...forecast.sectors.placed import PlacedSector
from ...forecast.zone_styles import zone_colour
from ...gis.crs import wgs84
from ...gis.exchange_xml import GpxDocument, KmlDocument, Rings
from ...sheets.content import GangSheet, SheetSet
from ...sheets.text.gang_page import table_figures
from .marks import marks_of

MOST_TRACKS = 20  # that an older unit holds


@dataclass(frozen=True, eq=False)
class DescribedSector:
    """A sector with its words and its outline in longitude and latitude, ready for a KML or GPX file."""

    gang: str
    sector: PlacedSector
    name: str
    text: str
    rings: Rings

    @property
    def point(self) -> QgsPointXY:
        """The sector's reference point."""
        return QgsPointXY(self.sector.longitude, self.sector.latitude)


def described(sheet: GangSheet) -> Iterator[DescribedSector]:
    """A gang's sectors, the likeliest first, with the percentages that its page prints."""
    chances = [written_percent(*figure) for figure in table_figures(sheet)]
    for sector, chance, shape in zip(sheet.sectors, chances, sheet.placed.shapes_in(wgs84())):
        name = tr("{gang}, sector {letter}", gang=sheet.gang, letter=sector.letter)
        figures = tr("{area}, probability {probability}", area=km2(sector.area_km2), probability=chance)
        text = ", ".join(filter(None, [f"{name}: {figures}", sector.grid_ref]))
        yield DescribedSector(sheet.gang, sector, name, text, shape.asPolygon())


def sectors_kml(content: SheetSet, title: str) -> KmlDocument:
    """A document with every gang's sectors as filled areas, in a folder for each gang."""
    kml = KmlDocument(marks_of(content), title)
    for sheet in content.sheets:
        kml.start_folder(sheet.gang)
        for one in described(sheet):
            kml.add_area(one.name, one.text, zone_colour(1, 1), [one.rings], one.point)
    return kml


def write_sectors_kml(path: Path, content: SheetSet) -> None:
    """Writes all gangs' sectors for a phone."""
    sectors_kml(content, tr("Sectors for {date}", date=content.date)).write(path)


def write_sectors_gpx(path: Path, content: SheetSet, sheet: GangSheet, codes: Mapping[str, str]) -> None:
    """Writes one gang's sectors for a GPS unit, named by the gang's code."""
    note = tr("Only the {count} likeliest sectors are outlined.", count=MOST_TRACKS)
    title = tr("Sectors: {gang}, {date}", gang=sheet.gang, date=content.date)
    gpx = GpxDocument(marks_of(content), title, note * (len(sheet.sectors) > MOST_TRACKS))
    add_sectors(gpx, list(described(sheet)), codes)
    gpx.write(path)


def add_sectors(gpx: GpxDocument, sectors: Sequence[DescribedSector], codes: Mapping[str, str]) -> None:
    """Adds a waypoint for each sector, and as many outlines as a unit holds: the first sectors', then any holes."""
    named = [(f"{codes[one.gang]} {one.sector.letter}", one) for one in sectors]
    for name, one in named:
        gpx.add_waypoint(name, one.text, one.point)
    outlines = [(f"{name}-O", one.text, one.rings[0]) for name, one in named]
    holes = [(name, one.text, ring) for name, one in named for ring in one.rings[1:]]
    outlines += [(f"{name}-{number}", text, ring) for number, (name, text, ring) in enumerate(holes, 1)]
    for outline in outlines[:MOST_TRACKS]:
        gpx.add_outline(*outline)
