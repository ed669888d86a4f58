"""The review's third question: are we only finding what we look for?"""

from __future__ import annotations

import datetime
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ...core.backtest import ENOUGH_TRIALS, Tally
from ...core.period import Period
from ...core.records import lonlat_of
from ...core.scores import wilson_interval
from ...core.text import tr
from ...gis import charts
from ...gis.html import Html, paragraph, table, tag
from ...patrols.beats import Beat
from ...patrols.settings import BEST, DRAWN
from .facts import ReviewFacts, dated_in
from .places import holds

OTHER, LIKELY, ELSEWHERE = "other patrol", "likely and unpatrolled", "unpatrolled elsewhere"


@dataclass(frozen=True)
class Finds:
    """The period's sightings, by whether a patrol was in their beat that day, and why it was sent there.

    Only the days from the first patrol to the last are counted, since a log may have been begun within the period.

    >>> finds = Finds(Counter({BEST: 6, ELSEWHERE: 9}), Counter({BEST: 200}))
    >>> finds.unpatrolled.hits, finds.unpatrolled.trials, round(finds.per_100_days(BEST)[0])
    (9, 15, 3)
    """

    sightings: Counter[str]  # by kind of beat: BEST, DRAWN, OTHER, LIKELY or ELSEWHERE
    days: Counter[str]  # patrol-days by the same kinds. For LIKELY, the days on which each such beat had no patrol
    left_out: int = 0  # the period's sightings from before its first patrol or after its last

    @classmethod
    def of(cls, facts: ReviewFacts) -> Finds:
        """Sorts the sightings and the patrol-days into their kinds."""
        finds = cls(Counter(), Counter())
        by_date: dict[datetime.date | None, dict[Beat, str]] = defaultdict(dict)
        for patrol in facts.patrol_days:
            kind = by_date[patrol.date][patrol.beat] = patrol.reason if patrol.reason in (BEST, DRAWN) else OTHER
            finds.days[kind] += 1
        if not by_date:
            return finds
        dates = [patrol.date for patrol in facts.patrol_days]
        covered = Period(min(dates), max(dates))
        patrolled = sum(beat in facts.likely for beats in by_date.values() for beat in beats)
        finds.days[LIKELY] = len(facts.likely) * len(covered) - patrolled
        for sighting in dated_in(facts.sightings, covered):
            (beat,) = facts.request.beats.at(lonlat_of([sighting]))
            kinds = (kind for visited, kind in by_date[sighting.date].items() if holds(visited, sighting))
            finds.sightings[next(kinds, LIKELY if beat in facts.likely else ELSEWHERE)] += 1
        return replace(finds, left_out=len(facts.sightings) - finds.unpatrolled.trials)

    @property
    def unpatrolled(self) -> Tally:
        """How many of the sightings were in a beat that had no patrol that day."""
        return Tally(self.sightings[LIKELY] + self.sightings[ELSEWHERE], sum(self.sightings.values()))

    def per_100_days(self, kind: str) -> tuple[float, float, float]:
        """The sightings for each 100 days of a kind that has any, and the ends of the 95% interval."""
        sightings, days = self.sightings[kind], self.days[kind]
        low, high = wilson_interval(min(sightings, days), days)
        return 100 * sightings / days, 100 * low, 100 * max(high, sightings / days)

    def opening(self) -> Iterator[str]:
        """The review's opening sentences on whether sightings follow patrols. None without patrols or sightings."""
        if not (tally := self.unpatrolled).trials:
            return
        yield tr(
            "Sightings in a beat that had no patrol that day: {count:,} of {total:,}.",
            count=tally.hits,
            total=tally.trials,
        )
        if self.left_out:
            yield tr(
                "Left out, as they came before the first patrol or after the last: {count:,}.", count=self.left_out
            )
        if tally.trials < ENOUGH_TRIALS:
            yield tr("These are too few to tell whether we only find what we look for.")
        elif tally.interval[1] < 0.5:
            yield tr("So most sightings came from where patrols were sent, which flatters the maps.")
        elif tally.interval[0] > 0.5:
            yield tr("So most sightings did not depend on where patrols were sent.")
        elif self._do_patrols_bring_sightings():
            yield tr("But a beat gave clearly more sightings on a day with a patrol, which may flatter the maps.")
        else:
            yield tr("So sightings came both from patrolled ground and from elsewhere.")

    def content(self) -> Iterator[Html]:
        """The chart, the table and how to read them."""
        if not self.days:
            yield paragraph(tr("This needs a patrol log, or briefings with orders."))
            return
        yield paragraph(*self.opening(), *self._best_against_drawn())
        names = {
            BEST: tr("Ordered as the best"),
            DRAWN: tr("Drawn by lot"),
            OTHER: tr("Pinned, or with no order"),
            LIKELY: tr("Unpatrolled, likely beats"),
        }
        rates = {kind: self.per_100_days(kind) for kind in names if self.days[kind]}
        chart = charts.IntervalChart({names[kind]: rate for kind, rate in rates.items()})
        charts.label(chart.axes[0], tr("Sightings for each 100 days"), "")
        yield chart.figure(tr("The line is the 95% interval. Where two lines overlap, the gap could be luck."))
        rows: list[list[object]] = [
            [names[kind], f"{self.days[kind]:,}", f"{self.sightings[kind]:,}", f"{rate:.1f}", _between(low, high)]
            for kind, (rate, low, high) in rates.items()
        ]
        rows.append([tr("Unpatrolled, other beats"), "–", f"{self.sightings[ELSEWHERE]:,}", "–", "–"])
        header = [tr("Beats"), tr("Patrol-days"), tr("Sightings"), tr("For each 100 days"), tr("95% interval")]
        yield table(header, rows)
        yield paragraph(
            tr(
                "For the unpatrolled likely beats, the days are those on which each had no patrol. Only the days from "
                "the first patrol of the period to the last are counted."
            )
        )

    def _do_patrols_bring_sightings(self) -> bool:
        """Whether patrolled beats gave clearly more sightings a day than even the likely beats did without a patrol."""
        days, sightings = (sum(counts[kind] for kind in (BEST, DRAWN, OTHER)) for counts in (self.days, self.sightings))
        least, _ = wilson_interval(min(sightings, days), days)
        return bool(self.days[LIKELY]) and 100 * least > self.per_100_days(LIKELY)[2]

    def _best_against_drawn(self) -> Iterator[str]:
        if not (self.days[BEST] and self.days[DRAWN]):
            return
        (_, best_low, best_high), (_, drawn_low, drawn_high) = map(self.per_100_days, (BEST, DRAWN))
        if best_low > drawn_high:
            yield tr("The best beats gave clearly more sightings for each patrol-day than those drawn by lot.")
        elif drawn_low > best_high:
            yield tr("The beats drawn by lot gave clearly more sightings for each patrol-day: the maps miss ground.")
        else:
            yield tr("The sightings are too few to tell the best beats from those drawn by lot.")


def _between(low: float, high: float) -> Html:
    return tag("span", f"{low:.1f}–{high:.1f}", css_class="unbroken")
