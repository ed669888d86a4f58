"""The review's fourth question: how has each gang's ground shifted, against the period before and by season?"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.feedback import Feedback
from ...core.period import Period
from ...core.records import Record, days_of, lonlat_of
from ...core.shift import Shift, spell_middles
from ...core.text import tr
from ...forecast.camp_alerts import compass_point
from ...gis.html import Html, paragraph, tag
from ...patrols.beats import Beat, Beats
from ...patrols.squares import MgrsSquares
from ..morning import listing_order
from .facts import ReviewFacts, dated_in
from .maps import BeatMaps
from .places import km_from

STEP_KM = 10  # distances are rounded to a square's side, so that they say nothing finer than a beat
BLUR_KM = STEP_KM / math.sqrt(12)  # the error of taking a sighting to the middle of its square
SEASONS = ((3, 4, 5, 6), (7, 8, 9, 10), (11, 12, 1, 2))
LEAST_DAYS_FOR_SEASONS = 600  # within one year, a lasting move would pass for a season
WIDEST_DOUBT_KM = 40  # if a greater shift could have been missed, the sightings cannot tell
BEATS_NAMED = 3
RISK = 0.05  # of calling luck a shift, for each gang and question


def season_names() -> list[str]:
    """The names of `SEASONS`: India's summer, monsoon and winter, by their months."""
    return [tr("March to June"), tr("July to October"), tr("November to February")]


@dataclass(frozen=True, eq=False)
class GangGround:
    """The beats in which one gang was seen, and how they differ between two periods and between the seasons.

    Every sighting is first taken to the middle of its beat, so nothing here depends on a finer position.
    """

    gang: str
    beats: dict[Record, Beat]  # of all its sightings up to the period's end
    period: Period

    @classmethod
    def of(cls, gang: str, sightings: Sequence[Record], period: Period, beats: Beats) -> GangGround:
        """Sorts one gang's sightings into beats. One outside the unit's own beats gets its square of the MGRS grid."""
        found = zip(sightings, beats.at(lonlat_of(sightings)), MgrsSquares().at(lonlat_of(sightings)))
        return cls(gang, {sighting: beat for sighting, own, square in found if (beat := own or square)}, period)

    @cached_property
    def now(self) -> list[Record]:
        return dated_in(list(self.beats), self.period)

    @cached_property
    def before(self) -> list[Record]:
        return dated_in(list(self.beats), self.period.before)

    @cached_property
    def seasons(self) -> list[list[Record]]:
        return [[one for one in self.beats if one.date and one.date.month in months] for months in SEASONS]

    @cached_property
    def shift(self) -> Shift | None:
        """The move since the period before, with each week's sightings as one. None if they are too few to tell."""
        before, now = (spell_middles(days_of(seen) // 7, self._xy(seen)) for seen in (self.before, self.now))
        return _telling_shift(before, now, RISK)

    def sentences(self) -> Iterator[str]:
        """What can be said of the shift since the period before, and of the seasons."""
        yield tr(
            "Sightings: {now:,} in this period, and {before:,} in the one before.",
            now=len(self.now),
            before=len(self.before),
        )
        if self.shift is None:
            yield tr("These are too few to tell whether its ground has shifted.")
        elif _is_notable(self.shift):
            yield tr("Its ground has shifted {move}.", move=_move(self.shift))
        else:
            yield tr(
                "Its ground shows no clear shift, though one of up to {km} km could have been missed.",
                km=_rounded_up(self.shift.km + self.shift.margin_km),
            )
        yield from self._by_season()
        counts = Counter(self.beats[one] for one in self.now)
        if most := [(beat, count) for beat, count in counts.most_common(BEATS_NAMED) if count > 1]:
            names = ", ".join(f"{beat.name} ({count})" for beat, count in most)
            yield tr("In this period it was seen most often in: {beats}.", beats=names)

    def panels(self) -> dict[str, Counter[Beat]]:
        """Its sightings by beat, under the title of each small map."""
        titles = [tr("The period before"), tr("This period"), *season_names()]
        groups = [self.before, self.now, *self.seasons]
        return {title: Counter(self.beats[one] for one in seen) for title, seen in zip(titles, groups)}

    def _by_season(self) -> Iterator[str]:
        """Each season is set against the rest of the year, with each month's sightings as one."""
        middles = [
            spell_middles(np.array([12 * one.date.year + one.date.month for one in seen if one.date]), self._xy(seen))
            for seen in self.seasons
        ]
        rests = [np.concatenate(middles[:index] + middles[index + 1 :]) for index in range(len(SEASONS))]
        shifts = [_telling_shift(rest, own, RISK / len(SEASONS)) for rest, own in zip(rests, middles)]
        days = days_of(list(self.beats))
        notable = [(name, shift) for name, shift in zip(season_names(), shifts) if shift and _is_notable(shift)]
        if days[-1] - days[0] < LEAST_DAYS_FOR_SEASONS or not (notable or all(shifts)):
            yield tr("Its sightings are too few, or span too few years, to tell the seasons apart.")
        elif notable:
            name, shift = max(notable, key=lambda pair: pair[1].km)
            yield tr("From {season} it keeps {move} of its usual ground.", season=name, move=_move(shift))
        else:
            yield tr("No season's ground differs clearly from the rest of the year's.")

    def _xy(self, sightings: Sequence[Record]) -> np.ndarray:
        origin = next(iter(self.beats.values())).middle
        return km_from(origin, np.array([self.beats[one].middle for one in sightings]).reshape(-1, 2))


@dataclass(frozen=True, eq=False)
class GroundShifts:
    """The ground of every gang that was seen in the period or in the one before."""

    grounds: list[GangGround]
    unseen: list[str]  # the other gangs, but for those that have ended
    maps: BeatMaps

    @classmethod
    def of(cls, facts: ReviewFacts, maps: BeatMaps) -> GroundShifts:
        """Takes each gang's sightings to their beats."""
        period, grounds, unseen = facts.request.period, [], []
        for gang in sorted(facts.sightings_by_gang, key=listing_order):
            sightings = facts.sightings_by_gang[gang]
            if dated_in(sightings, Period(period.before.first, period.last)):
                grounds.append(GangGround.of(gang, sightings, period, facts.request.beats))
            elif facts.inputs.gang_list.is_active(gang, period.last):
                unseen.append(gang)
        return cls(grounds, unseen, maps)

    def opening(self) -> Iterator[str]:
        """The review's opening sentences on whose ground has shifted."""
        judged = {ground.gang: ground.shift for ground in self.grounds if ground.shift}
        if moved := [f"{gang} ({_direction(shift)})" for gang, shift in judged.items() if _is_notable(shift)]:
            yield tr("Ground that has clearly shifted since the period before: {gangs}.", gangs=", ".join(moved))
        elif judged:
            yield tr("Ground with no clear shift since the period before: {gangs}.", gangs=", ".join(judged))
        if few := len(self.grounds) - len(judged):
            yield tr(
                "Gangs with too few sightings to tell whether their ground has shifted: {count:,} of {total:,}.",
                count=few,
                total=len(self.grounds),
            )

    def content(self, feedback: Feedback) -> Iterator[Html]:
        """Each gang's sentences and maps."""
        for ground in feedback.each(self.grounds):
            yield tag(
                "div",
                tag("h3", ground.gang),
                paragraph(*ground.sentences()),
                self.maps.sightings(ground.panels()),
                css_class="together",
            )
        if self.unseen:
            yield paragraph(
                tr("Seen in neither period, and so too few to tell: {gangs}.", gangs=", ".join(self.unseen))
            )
        yield paragraph(
            tr(
                "A shift is of the middle of the sightings. It may also mean that patrols or reports have moved. The "
                "seasons take all the years of the register together."
            ),
            tr("The wider a gang ranges, the more sightings it takes to tell."),
        )


def _is_notable(shift: Shift) -> bool:
    """Whether a shift is more than luck, and large enough to be said in whole squares."""
    return shift.is_clear and shift.km >= STEP_KM / 2


def _telling_shift(earlier: np.ndarray, later: np.ndarray, risk: float) -> Shift | None:
    """None if the places are too few, or too scattered, either to show a shift or to rule a large one out."""
    shift = Shift.between(earlier, later, BLUR_KM, risk)
    return shift if shift and (shift.is_clear or shift.km + shift.margin_km <= WIDEST_DOUBT_KM) else None


def _direction(shift: Shift) -> str:
    return compass_point(math.degrees(math.atan2(*shift.offset)))


def _move(shift: Shift) -> str:
    return tr(
        "about {km} km (give or take {margin}) to the {direction}",
        km=max(round(shift.km / STEP_KM), 1) * STEP_KM,
        margin=_rounded_up(shift.margin_km),
        direction=_direction(shift),
    )


def _rounded_up(km: float) -> int:
    return math.ceil(km / STEP_KM) * STEP_KM
