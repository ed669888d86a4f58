"""The review's second question: where did patrols go, and which likely ground did they never visit?"""

from __future__ import annotations

import datetime
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from string import ascii_uppercase

import numpy as np

from ...core.feedback import Feedback
from ...core.records import lonlat_of
from ...core.text import percent, tr
from ...forecast.camp_alerts import camp_name
from ...forecast.inputs import Inputs
from ...gis.html import Html, bullets, paragraph, section, table, tag
from ...patrols.beats import Beat
from ...patrols.worth import Worth
from .facts import ReviewFacts, ReviewRequest
from .maps import BeatMaps
from .places import km_from

MORNINGS_AVERAGED = 13  # about one a week in a quarter
LIKELY_SHARE = 0.5  # of the probability, which the likely beats hold together
BEATS_LISTED = 10


def likely_beats(inputs: Inputs, request: ReviewRequest, feedback: Feedback) -> dict[Beat, float]:
    """The fewest beats that held half of all gangs' probability over the period, each with its share of the whole.

    They come from forecasts without tips, so that a map of them can show no tip.
    """
    dates = request.period.dates
    mornings = [dates[index] for index in np.linspace(0, len(dates) - 1, MORNINGS_AVERAGED).astype(int)]
    worths = replace(request.plans, inputs=inputs.without_secrets()).worths(mornings, feedback)
    if not worths or not (total := (worth := Worth.together(worths.values())).in_beats.sum()):
        return {}
    count = int(np.searchsorted(np.cumsum(np.sort(worth.in_beats)[::-1]), LIKELY_SHARE * total)) + 1
    return {request.beats.beat(beat_id): share / total for beat_id, share in worth.likeliest(count)}


@dataclass(frozen=True, eq=False)
class Coverage:
    """The period's patrol-days by beat, set against the ground where the gangs were likely to be.

    `opening` gives its lines for the head of the report, `content` its section, and `appendix` its list of all beats.
    """

    facts: ReviewFacts
    maps: BeatMaps

    @cached_property
    def visited(self) -> dict[Beat, int]:
        """Each beat's patrol-days, the most first."""
        counts = Counter(patrol.beat for patrol in self.facts.patrol_days)
        return dict(sorted(counts.items(), key=lambda pair: (-pair[1], pair[0].name)))

    @cached_property
    def never_visited(self) -> list[Beat]:
        """The likely beats that had no patrol-day, the likeliest first."""
        return [beat for beat in self.facts.likely if beat not in self.visited]

    def opening(self) -> Iterator[str]:
        """The review's opening sentences on where patrols went."""
        counts = {"days": len(self.facts.patrol_days), "beats": len(self.visited)}
        if not self.visited:
            yield tr("No patrol log and no orders cover this period, so it cannot say where patrols went.")
            return
        if self.facts.has_log:
            yield tr("Patrol-days in the log: {days:,}. Beats visited: {beats:,}.", **counts)
        else:
            yield tr(
                "No patrol log covers this period, so the orders are taken as carried out. Patrol-days: {days:,}. "
                "Beats: {beats:,}.",
                **counts,
            )
        if self.facts.likely:
            yield tr(
                "Likely beats that were never visited: {count:,} of {likely:,}.",
                count=len(self.never_visited),
                likely=len(self.facts.likely),
            )

    def content(self) -> Iterator[Html]:
        """The map, and the tables of the beats visited most and of the likely beats never visited."""
        yield paragraph(*self.opening())
        if not self.visited:
            return
        most, missed = list(self.visited)[:BEATS_LISTED], self.never_visited[:BEATS_LISTED]
        labels = {beat: str(number) for number, beat in enumerate(most, 1)} | dict(zip(missed, ascii_uppercase))
        yield self.maps.patrols(self.visited, self.never_visited, labels)
        camp = [tr("Nearest camp")] if self.facts.inputs.camps else []
        yield tag("h3", tr("The beats visited most"))
        header = [tr("Beat"), *camp, tr("Patrol-days"), tr("Share of all"), tr("Most days running")]
        yield table(header, ([f"{labels[beat]}. {beat.name}", *self._camp(beat), *self._visits(beat)] for beat in most))
        if missed:
            yield tag("h3", tr("Likely ground that was never visited"))
            rows = ([f"{labels[b]}. {b.name}", *self._camp(b), percent(self.facts.likely[b])] for b in missed)
            yield table([tr("Beat"), *camp, tr("Share of the probability")], rows)
        yield paragraph(
            tr(
                "A patrol-day is one party in one beat on one day. The likely beats are the fewest that held half of "
                "all gangs' probability over the period."
            )
        )

    def appendix(self) -> Iterator[Html]:
        """A section with every beat's patrol-days, if the table of those visited most leaves some out."""
        if len(self.visited) > BEATS_LISTED:
            lines = sorted(f"{beat.name} ({count:,})" for beat, count in self.visited.items())
            yield section(tr("Patrol-days in every beat"), tag("div", bullets(lines), css_class="columns"))

    def _camp(self, beat: Beat) -> list[str]:
        if not (camps := self.facts.inputs.camps):
            return []
        return [camp_name(camps[int(np.hypot(*km_from(beat.middle, lonlat_of(camps)).T).argmin())])]

    def _visits(self, beat: Beat) -> list[str]:
        dates = [patrol.date for patrol in self.facts.patrol_days if patrol.beat == beat]
        return [f"{len(dates):,}", percent(len(dates) / len(self.facts.patrol_days)), str(_longest_run(dates))]


def _longest_run(dates: Sequence[datetime.date]) -> int:
    # Within a run of days, a day less its place in the list stays the same.
    starts = (date.toordinal() - place for place, date in enumerate(sorted(set(dates))))
    return max(len(list(run)) for _, run in groupby(starts))
