"""A pack's files for a GPS unit, a phone and the radio."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsPointXY

from ...core.text import tr
from ...gis.exchange_xml import GpxDocument
from ...sheets.content import SheetSet
from ..packs import Pack
from .marks import marks_of
from .sectors import add_sectors, described, sectors_kml


def write_pack_kml(path: Path, content: SheetSet, pack: Pack) -> None:
    """Writes the sectors of a pack's gangs, and its own and neighbouring camps."""
    kml = sectors_kml(content, _title(content, pack))
    if pack.near_camps:
        kml.start_folder(tr("Camps"))
    for camp in _camps(content, pack):
        kml.add_place(*camp)
    kml.write(path)


def write_pack_gpx(path: Path, content: SheetSet, pack: Pack) -> None:
    """Writes a waypoint for each camp and sector of a pack. The sectors on its own ground are outlined first."""
    here = {(chance.sheet.gang, letter) for chance in pack.gangs for letter in chance.sectors}
    sectors = [one for sheet in content.sheets for one in described(sheet)]
    sectors.sort(key=lambda one: ((one.gang, one.sector.letter) not in here, -one.sector.probability))
    gpx = GpxDocument(marks_of(content), _title(content, pack))
    for camp in _camps(content, pack):
        gpx.add_waypoint(*camp)
    add_sectors(gpx, sectors, pack.codes)
    gpx.write(path)


def _title(content: SheetSet, pack: Pack) -> str:
    return f"{pack.name}: {tr('Sectors for {date}', date=content.date)}"


def _camps(content: SheetSet, pack: Pack) -> Iterator[tuple[str, str, QgsPointXY]]:
    for index in pack.near_camps:
        camp, name = content.settings.camps[index], content.settings.camp_name(index)
        kind = tr("Own camp") if index in pack.own_camps else tr("Neighbouring camp")
        yield name, f"{kind}: {name}", QgsPointXY(camp.longitude, camp.latitude)
