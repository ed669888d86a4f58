"""What changed since the last briefing, and whether the sheets that were issued held the sightings that followed."""

from __future__ import annotations

import datetime
import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Callable

import numpy as np
from shapely.geometry import Point

from ..core.feedback import Feedback
from ..core.gang_list import GangList
from ..core.records import gang_key
from ..core.sectors import sector_at
from ..core.text import tr, tr_count
from ..forecast.camp_alerts import Bearings, compass_point
from ..forecast.sectors.placed import SectorSettings
from ..sheets.content import GangSheet, SheetSet
from .archive import Archive
from .issued import DamagedBriefing, IssuedCopy, IssuedSheet

LEAST_MOVE_KM = 3.0  # less is within the error of a sighting
NAMED_ON_OVERVIEW = 6  # gangs in a line
TOLD_ON_OVERVIEW = 5  # sightings

DateWriter = Callable[[datetime.date], str]
TipDates = Mapping[str, Sequence[str]]  # of the live tips that shape each gang's map, as 2024-03-31


@dataclass(frozen=True)
class SectorMove:
    """How far, and which way, a gang's sector A lies from where the last briefing had it."""

    gang: str
    km: float
    bearing: float
    former_letter: str = ""  # of its new ground, if that was a lesser sector

    def __str__(self) -> str:
        way = tr("{gang}, {km:,.0f} km {direction}", gang=self.gang, km=self.km, direction=compass_point(self.bearing))
        return f"{way} {tr('(to what was sector {letter})', letter=self.former_letter)}" if self.former_letter else way


@dataclass(frozen=True)
class NewSighting:
    """A sighting that the last briefing lacked, against the gang's latest sheet from before it was seen."""

    gang: str
    date: datetime.date
    sheet_date: datetime.date | None = None  # None if no sheet had been issued
    sector: str = ""  # that held it
    zone: int = 0  # that held it
    km_from_sector: float | None = None  # None on a sheet without sectors

    @property
    def was_held(self) -> bool:
        """Whether it fell in a sector, or in zone 1 of a sheet that had no sectors."""
        return self.zone == 1 if self.km_from_sector is None else bool(self.sector)

    def sentence(self, written: DateWriter) -> str:
        """Says whether the sheet held it, with dates as `written` gives them."""
        seen = tr("{gang}, seen {date}:", gang=self.gang, date=written(self.date))
        if self.sheet_date is None:
            return f"{seen} {tr('no sheet had been issued.')}"
        sheet = tr("that day's sheet")
        if self.sheet_date != self.date:
            sheet = tr("the sheet of {date}", date=written(self.sheet_date))
        if self.was_held:
            place = tr("sector {letter}", letter=self.sector) if self.sector else tr("zone {number}", number=1)
            return f"{seen} {tr('held by {place} of {sheet}.', place=place, sheet=sheet)}"
        if self.km_from_sector is None:
            where = tr("in zone {number}", number=self.zone) if self.zone else tr("outside its zones")
        else:
            km = f"{self.km_from_sector:,.0f}" if self.km_from_sector >= 1 else "<1"
            where = tr("{km} km from the nearest sector", km=km)
            where += ", " + tr("in zone {number}", number=self.zone) if self.zone else ""
        return f"{seen} {tr('missed by {sheet}, {where}.', sheet=sheet, where=where)}"


@dataclass(frozen=True)
class Changes:
    """What is new in a briefing against the last one. With no `since`, there was none to compare with.

    >>> Changes(datetime.date(2024, 3, 30), renamed=[("Ridge", "Sal Ridge")], gone=[("Vale", None)]).lines(str)[1:3]
    ['Ridge is now called Sal Ridge.', 'Gone since that briefing, and not mapped today: Vale.']
    """

    since: datetime.date | None = None  # of the last briefing
    sightings: Sequence[NewSighting] = ()  # the latest first
    tipped: Sequence[str] = ()  # the gangs with a new tip; for the office only
    moves: Sequence[SectorMove] = ()  # the longest first
    newcomers: Sequence[str] = ()  # the gangs that had no sheet
    splits: Sequence[tuple[str, str]] = ()  # each of those that is a splinter, and its parent
    renamed: Sequence[tuple[str, str]] = ()  # a name in the last briefing, and the one that is printed now
    gone: Sequence[tuple[str, datetime.date | None]] = ()  # the gangs that have no sheet now, each with any end

    def lines(self, written: DateWriter, in_full: bool = False) -> list[str]:
        """Plain lines for an officer: a few for the overview, or all that there is to say."""
        if self.since is None:
            return [tr("There is no earlier briefing to compare with.")]

        def some(items: Sequence[object], separator: str = ", ") -> str:
            shown = items if in_full else items[:NAMED_ON_OVERVIEW]
            more = [tr("and {count:,} more", count=len(items) - len(shown))] * (len(shown) < len(items))
            return separator.join([*map(str, shown), *more])

        seen, since = list(dict.fromkeys(sighting.gang for sighting in self.sightings)), written(self.since)
        lines = [tr("No new sighting since the briefing of {date}.", date=since)]
        if seen:
            lines = [tr("New sightings since the briefing of {date}: {gangs}.", date=since, gangs=some(seen))]
        if self.newcomers:
            lines.append(tr("Mapped today, and not in that briefing: {gangs}.", gangs=some(self.newcomers)))
        if self.splits:
            splits = [tr("{gang} split from {parent}", gang=gang, parent=parent) for gang, parent in self.splits]
            lines.append(tr("{news}.", news=some(splits, "; ")))
        if self.renamed:
            names = [tr("{former} is now called {gang}", former=former, gang=gang) for former, gang in self.renamed]
            lines.append(tr("{news}.", news=some(names, "; ")))
        if self.gone:
            gone = [
                tr("{gang} (ended {date})", gang=gang, date=written(end)) if end else gang for gang, end in self.gone
            ]
            lines.append(tr("Gone since that briefing, and not mapped today: {gangs}.", gangs=some(gone)))
        if self.tipped:
            lines.append(tr("New tips: {gangs}.", gangs=some(self.tipped)))
        if self.moves:
            lines.append(tr("The leading sector has moved: {moves}.", moves=some(self.moves, "; ")))
        else:
            lines.append(tr("No gang's leading sector has moved."))
        told = self.sightings if in_full else self.sightings[:TOLD_ON_OVERVIEW]
        lines += [sighting.sentence(written) for sighting in told]
        if len(self.sightings) > TOLD_ON_OVERVIEW:
            lines.append(self._tally(in_full))
        return lines

    def _tally(self, in_full: bool) -> str:
        tally = tr_count(
            len(self.sightings),
            "Of {count} new sighting, the issued sheets held {held:,} and missed {missed:,}.",
            "Of {count} new sightings, the issued sheets held {held:,} and missed {missed:,}.",
            held=sum(sighting.was_held for sighting in self.sightings),
            missed=sum(bool(sighting.sheet_date) and not sighting.was_held for sighting in self.sightings),
        )
        return tally if in_full else f"{tally} {tr('All are listed in changes.txt.')}"


def changes_in(content: SheetSet, archive: Archive, gangs: GangList, tips: TipDates, feedback: Feedback) -> Changes:
    """Compares a briefing with the earlier ones. A damaged folder is passed over, and costs no briefing."""
    while True:
        try:
            return _compare(content, archive, gangs, tips, feedback)
        except DamagedBriefing as damage:
            damage.warn(feedback)
            archive, feedback = archive.without(damage.path), feedback.part(1, 1)


def _compare(content: SheetSet, archive: Archive, gangs: GangList, tips: TipDates, feedback: Feedback) -> Changes:
    # A copy that no tip shapes may leave the office, so it is compared only with others of its kind.
    issued = partial(archive.copies, with_tips=content.shaped_by_tips)
    if (last := next(issued(content.date), None)) is None:
        return Changes()
    names = {sheet.gang: (sheet.gang, *gangs.other_names(sheet.gang)) for sheet in content.sheets}
    sightings, moves, newcomers, settings = [], [], [], SectorSettings(content.settings.sector_sizes)
    for sheet in feedback.each(content.sheets):
        track = sheet.gang_map.track
        seen = dict(list(zip(map(datetime.date.fromordinal, track.days.tolist()), track.xy))[track.inherited :])
        if (printed := last.name_for(names[sheet.gang])) is None:
            newcomers.append(sheet.gang)
            known = {day for day in seen if day < last.date}  # there is no telling which of those were known
        else:
            known = _days_known(last, names[sheet.gang])
            if move := _move(last.sheet(printed), sheet, settings):
                moves.append(move)
        for day in seen.keys() - known:
            feedback.check()
            sightings.append(_judged(sheet, names[sheet.gang], day, seen[day], issued(day)))
    now, mapped = {gang: gangs.name_of(gang) for gang in last.gangs}, set(map(gang_key, names))
    return Changes(
        last.date,
        sorted(sightings, key=lambda sighting: sighting.date, reverse=True),
        [gang for gang, dates in tips.items() if _has_new_tip(last, names[gang], dates)],
        sorted(moves, key=lambda move: -move.km),
        newcomers,
        [(gang, gangs.parent_of(gang)) for gang in newcomers if gangs.parent_of(gang)],
        [(former, gang) for former, gang in now.items() if gang_key(former) != gang_key(gang)],
        [(gang, gangs.ended_on(gang)) for gang in dict.fromkeys(now.values()) if gang_key(gang) not in mapped],
    )


def _days_known(copy: IssuedCopy, names: Sequence[str]) -> set[datetime.date]:
    """The days of the sightings that a copy had under any of a gang's names. Two gangs may have merged since."""
    return {day for name in names for day in copy.days_seen(name) or ()}


def _has_new_tip(last: IssuedCopy, names: Sequence[str], dates: Sequence[str]) -> bool:
    """Whether one of the tips with these dates was unknown to the gang's last sheet, whatever day it bears."""
    if (printed := last.name_for(names)) is None:
        return True
    if last.notes is None:  # no tip shaped it, or it is from before such notes were kept
        return max(dates) > last.date.isoformat() or len(dates) > last.live_tips(printed)
    keys = set(map(gang_key, names))
    known = [date for name, then in last.notes.tips.items() if gang_key(name) in keys for date in then]
    return bool(Counter(dates) - Counter(known))


def _move(earlier: IssuedSheet, sheet: GangSheet, settings: SectorSettings) -> SectorMove | None:
    start, crs = earlier.leading_lonlat(settings), sheet.gang_map.crs
    if start is None or not sheet.sectors:
        return None
    lonlat = np.array([(sheet.sectors[0].longitude, sheet.sectors[0].latitude)])
    origin, end = Bearings.of(start[None], crs), crs.to_km(lonlat)[0]
    if not (km := math.dist(origin.xy[0], end)) >= LEAST_MOVE_KM:  # NaN on the far side of the Earth
        return None
    former = sector_at(earlier.sectors[1:], earlier.gang_map.crs.to_km(lonlat)[0])
    return SectorMove(sheet.gang, km, origin.toward(0, end), former.letter if former else "")


def _judged(
    sheet: GangSheet, names: Sequence[str], day: datetime.date, xy: np.ndarray, issued: Iterator[IssuedCopy]
) -> NewSighting:
    """Judges a sighting by the latest briefing up to its day that did not know of it."""
    for copy in issued:
        if (printed := copy.name_for(names)) is None:
            break
        if day not in _days_known(copy, names):
            then = copy.sheet(printed)
            point = then.gang_map.crs.to_km(sheet.gang_map.crs.to_lonlat(xy[None]))[0]
            if not np.isfinite(point).all():
                return NewSighting(sheet.gang, day, copy.date)
            sector = sector_at(then.sectors, point)
            km = min((one.shape.distance(Point(point)) for one in then.sectors), default=None)
            return NewSighting(sheet.gang, day, copy.date, sector.letter if sector else "", _zone_at(then, point), km)
    return NewSighting(sheet.gang, day)


def _zone_at(sheet: IssuedSheet, point: np.ndarray) -> int:
    cell = sheet.gang_map.grid.cell_of(point)
    holding = [zone for zone in sheet.gang_map.zones if cell and sheet.gang_map.surface[cell] > zone.floor]
    return holding[0].number if holding else 0
