"""Sectors as KML for phones, and as a GPX for each gang that fits an older handheld GPS unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path

from qgis.core import QgsPointXY

from ...core.percentages import percentages
from ...core.text import km2, tr
from ...forecast.sectors.placed import PlacedSector
from ...forecast.zone_styles import zone_colour
from ...gis.crs import wgs84
from ...gis.exchange_xml import GpxDocument, KmlDocument, Rings
from ...sheets.content import GangSheet, SheetSet
from .marks import marks_of

MOST_TRACKS = 20
CODE_LETTERS = 7  # a unit cuts names to 13, and the rest is for the sector


def write_sectors_kml(path: Path, content: SheetSet) -> None:
    kml = KmlDocument(marks_of(content), tr("Sectors for {date}", date=content.date))
    for sheet in content.sheets:
        kml.start_folder(sheet.gang)
        for sector, text, rings in _described(sheet):
            name = tr("{gang}, sector {letter}", gang=sheet.gang, letter=sector.letter)
            kml.add_area(name, text, zone_colour(1, 1), [rings], QgsPointXY(sector.longitude, sector.latitude))
    kml.write(path)


def write_sectors_gpx(path: Path, content: SheetSet, sheet: GangSheet, code: str) -> None:
    """A waypoint for each sector, and as many outlines as fit: those of the likeliest sectors, and then any holes."""
    sectors = list(_described(sheet))
    outlines = [(f"{code} {sector.letter}-O", text, rings[0]) for sector, text, rings in sectors]
    holes = [(sector, text, ring) for sector, text, rings in sectors for ring in rings[1:]]
    outlines += [(f"{code} {sector.letter}-{n}", text, ring) for n, (sector, text, ring) in enumerate(holes, 1)]
    note = tr("Only the {count} likeliest sectors are outlined.", count=MOST_TRACKS) * (len(sectors) > MOST_TRACKS)
    gpx = GpxDocument(marks_of(content), tr("Sectors: {gang}, {date}", gang=sheet.gang, date=content.date), note)
    for sector, text, _ in sectors:
        gpx.add_waypoint(f"{code} {sector.letter}", text, QgsPointXY(sector.longitude, sector.latitude))
    for name, text, ring in outlines[:MOST_TRACKS]:
        gpx.add_outline(name, text, ring)
    gpx.write(path)


def gang_codes(gangs: Iterable[str]) -> dict[str, str]:
    """A short code for each gang, unlike the others, in the capitals and digits that every unit can show.

    >>> list(gang_codes(["North Ridge 12", "North Ridge 3", "Northern", "Norther Vale", "उत्तरी दल", "?"]).values())
    ['NORTH12', 'NORTHR3', 'NORTHER', 'NORTHE2', 'UTTRIDL', 'GANG']
    """
    codes: dict[str, str] = {}
    for gang in gangs:
        plain = "".join(map(_in_capitals, unicodedata.normalize("NFKD", gang))) or "GANG"
        stem = plain.rstrip("0123456789")
        code, number = _ending_in(stem, plain[len(stem) :][-4:]), 1
        while code in codes.values():
            number += 1
            code = _ending_in(plain, str(number))
        codes[gang] = code
    return codes


def _ending_in(stem: str, ending: str) -> str:
    return stem[: CODE_LETTERS - len(ending)] + ending


def _in_capitals(character: str) -> str:
    """A Latin letter or any digit as it is, and a Devanagari letter by the sound that starts its Unicode name."""
    if character.isdecimal():
        return str(int(character))
    if character.isascii():
        return character.upper() * character.isalpha()
    sound = re.fullmatch(r"DEVANAGARI (?:LETTER|VOWEL SIGN) (?:\w+ )*(\w)\w*", unicodedata.name(character, ""))
    return sound[1] if sound else ""


def _described(sheet: GangSheet) -> Iterator[tuple[PlacedSector, str, Rings]]:
    chances = percentages([sector.probability for sector in sheet.sectors])
    for sector, chance, shape in zip(sheet.sectors, chances, sheet.plan.shapes_in(wgs84())):
        name = tr("{gang}, sector {letter}", gang=sheet.gang, letter=sector.letter)
        figures = tr("{area}, probability {probability}", area=km2(sector.area_km2), probability=chance)
        yield sector, ", ".join(filter(None, [f"{name}: {figures}", sector.grid_ref])), shape.asPolygon()
