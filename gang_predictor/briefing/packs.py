"""Packs: for each jurisdiction or each camp, the part of the field copy that concerns it."""

from __future__ import annotations

import datetime
import enum
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsGeometry
from shapely.geometry import Point

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.polygons import distances_to
from ..core.text import tr
from ..forecast.sectors.placed import PlacedSector
from ..gis.crs import wgs84
from ..gis.file_names import folder_names
from ..gis.mgrs import utm_at
from ..gis.shapes import from_km, in_km, moved
from ..sheets.content import GangSheet, SheetSet, SheetSettings
from .exports.gang_codes import gang_codes

LIKELY = 0.05  # a gang with this probability on a pack's ground is in the pack, even with no sector there


class PackKind(enum.IntEnum):
    """What each pack is for, in the order of the choices of PACKS."""

    NONE, BY_JURISDICTION, BY_CAMP = range(3)


@dataclass(frozen=True, eq=False)
class GangChance:
    """How likely one gang is to be on a pack's ground, and which of its sectors reach that ground."""

    sheet: GangSheet
    probability: float
    sectors: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Pack:
    """What one jurisdiction or camp is told. A pack with no `gangs` is a quiet one."""

    kind: PackKind
    name: str
    folder: str  # its name as a disk allows it
    ground: QgsGeometry  # in WGS 84: the jurisdiction, or the land within the camp's patrol radius
    gangs: Sequence[GangChance]  # those that are likely there, the likeliest first
    any_gang: float  # the probability that any gang is on its ground, likely or not
    own_camps: Sequence[int]  # by their index among the camps
    neighbours: Sequence[int]  # the other camps within a patrol radius of its ground
    near_camps: Mapping[int, float]  # for each of those camps, the probability of any gang within its patrol radius
    codes: Mapping[str, str]  # of its gangs on a GPS unit: the same in every pack


@dataclass(frozen=True, eq=False)
class PackSheets(SheetSet):
    """The sheets in a pack. There may be none, so it has a date of its own."""

    day: datetime.date = datetime.date.min
    chances: Sequence[GangChance] = ()

    @property
    def date(self) -> datetime.date:
        return self.day

    def wants_close_up(self, sheet: GangSheet, sectors: Sequence[PlacedSector]) -> bool:
        """Only if one of the sectors reaches the pack's ground."""
        return any(one.letter in chance.sectors for chance in self.chances if chance.sheet is sheet for one in sectors)


def require_places(kind: PackKind, settings: SheetSettings, feedback: Feedback) -> None:
    """Refuses packs for jurisdictions or camps that were not given."""
    lacks = {PackKind.BY_JURISDICTION: settings.jurisdictions is None, PackKind.BY_CAMP: not settings.camps}
    if lacks.get(kind):
        message = tr(
            "These packs need {needed}. Give that layer, or change {parameter}.",
            needed=feedback.label("CAMPS" if kind is PackKind.BY_CAMP else "JURISDICTIONS"),
            parameter=feedback.label("PACKS"),
        )
        raise UserError(message)


def make_packs(kind: PackKind, content: SheetSet, feedback: Feedback) -> Iterator[tuple[Pack, SheetSet]]:
    """Every pack with its sheets, from a set of sheets that no tip shapes. Call it in the sheets' language."""
    if content.shaped_by_tips:
        raise ValueError("a pack must not depend on a tip")
    settings = content.settings
    by_camp = [{alert.camp: alert for alert in sheet.alerts} for sheet in content.sheets]
    by_name = [{share.name: share for share in sheet.shares} for sheet in content.sheets]
    camps, codes = settings.camp_lonlat, gang_codes(sheet.gang for sheet in content.sheets)
    near_camps = [_any_of([one[camp].probability for one in by_camp if camp in one]) for camp in range(len(camps))]
    places, camps_in = _places(kind, content), dict[str, np.ndarray]()
    blank = PackSheets(settings, [], is_field_copy=True, made_at=content.made_at, day=content.date)
    for index, folder in enumerate(feedback.each(folder_names(name for name, _ in places))):
        name, ground = places[index]
        found = [
            at.get(index) if kind is PackKind.BY_CAMP else within.get(name) for at, within in zip(by_camp, by_name)
        ]
        chances = [GangChance(sheet, one.probability, one.sectors) for sheet, one in zip(content.sheets, found) if one]
        likely = [chance for chance in chances if chance.sectors or chance.probability >= LIKELY]
        likely.sort(key=lambda chance: -chance.probability)
        crs = utm_at(*ground.boundingBox().center())
        if crs.name not in camps_in:
            camps_in[crs.name] = crs.to_km(camps)
        km = distances_to(
            in_km(moved(ground, crs.transform_from(wgs84())), crs), camps_in[crs.name], settings.patrol_km
        )
        own = [index] if kind is PackKind.BY_CAMP else np.flatnonzero(km == 0).tolist()
        neighbours = [camp for camp in np.flatnonzero(km <= settings.patrol_km).tolist() if camp not in own]
        pack = Pack(
            *(kind, name, folder, ground, likely, _any_of([chance.probability for chance in chances]), own, neighbours),
            {camp: near_camps[camp] for camp in (*own, *neighbours)},
            {chance.sheet.gang: codes[chance.sheet.gang] for chance in likely},
        )
        yield pack, replace(blank, sheets=[one.sheet for one in likely], only_camps=pack.near_camps, chances=likely)


def _places(kind: PackKind, content: SheetSet) -> list[tuple[str, QgsGeometry]]:
    """The name and the ground of each pack, in WGS 84."""
    settings, context = content.settings, content.crs.transform_context
    if kind is PackKind.BY_JURISDICTION and (areas := settings.jurisdictions) is not None:
        to_wgs84 = QgsCoordinateTransform(areas.crs, wgs84(), context)
        return [(name, moved(polygon, to_wgs84)) for name, polygon in zip(areas.names, areas.polygons)]
    places = []
    for index, lonlat in enumerate(settings.camp_lonlat):
        crs = utm_at(*lonlat)
        disc = from_km(Point(crs.to_km(lonlat[None])[0]).buffer(settings.patrol_km), crs)
        places.append((settings.camp_name(index), moved(disc, QgsCoordinateTransform(crs.crs, wgs84(), context))))
    return places


def _any_of(probabilities: Sequence[float]) -> float:
    """The probability of at least one of several gangs, if each moves without regard to the others."""
    return 1 - math.prod(1 - min(probability, 1) for probability in probabilities)
