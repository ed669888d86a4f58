"""The review as one HTML file: a few plain lines, and then the answers to its four questions."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ...core.errors import UserError
from ...core.feedback import Feedback
from ...core.records import Record
from ...core.text import disclaimer, tr
from ...forecast.backtest.replay import seen_by
from ...forecast.inputs import Inputs
from ...forecast.sectors.jurisdictions import Jurisdictions
from ...forecast.tracks import GangTracks
from ...gis.html import bullets, paragraph, section, tag, write_report
from ...language import speaking
from ...sheets.text.wording import written_date
from .accuracy import Accuracy
from .coverage import Coverage, likely_beats
from .facts import ReviewFacts, ReviewRequest
from .finds import Finds
from .issued_before import IssuedBefore
from .maps import BeatMaps
from .shifts import GroundShifts


@dataclass(frozen=True, eq=False)
class ReviewLook:
    """How a review is headed, worded and mapped."""

    title: str  # the unit's name, or ""
    marking: str
    language: str
    jurisdictions: Jurisdictions | None


def write_review(path: Path, inputs: Inputs, request: ReviewRequest, look: ReviewLook, feedback: Feedback) -> None:
    """Answers the four questions for the period and writes the report. The log gets its opening lines."""
    issued, period = IssuedBefore(request.archive, inputs.gang_list, feedback), request.period
    sightings = _own_sightings(inputs, period.last, feedback)
    orders = [order for date in feedback.part(0, 0.05).each(period.dates) for order in issued.orders(date)]
    facts = ReviewFacts(inputs, request, sightings, orders, likely_beats(inputs, request, feedback.part(0.05, 0.25)))
    areas, camps = look.jurisdictions or inputs.study_area, inputs.camps or ()
    maps = BeatMaps.of(areas, camps, request.beats, inputs.transform_context)
    accuracy = Accuracy.of(facts, issued, feedback.part(0.25, 0.75))
    coverage, finds, shifts = Coverage(facts, maps), Finds.of(facts), GroundShifts.of(facts, maps)

    def opening() -> list[str]:
        answers = (_extent(facts, look.language), *(each.opening() for each in (accuracy, coverage, finds, shifts)))
        return [line for answer in answers if (line := " ".join(answer))]

    for line in opening():
        feedback.info(line)
    if not facts.sightings:
        names = {"first": feedback.label("FROM"), "last": feedback.label("TO")}
        feedback.warn(tr("No sighting lies in the period. To review another, set {first} and {last}.", **names))
    with speaking(look.language):
        first, last = (written_date(date, look.language) for date in (period.first, period.last))
        write_report(
            path,
            tr("Review: {first} to {last}", first=first, last=last),
            *([tag("h3", look.title)] if look.title else []),
            tag("div", bullets(opening()), css_class="summary"),
            section(tr("Were we right?"), *accuracy.content()),
            section(tr("Where did patrols go?"), *coverage.content()),
            section(tr("Are we only finding what we look for?"), *finds.content()),
            section(tr("How has each gang's ground shifted?"), *shifts.content(feedback.part(0.8, 1))),
            paragraph(
                tr("This review shows no tip, and no place more closely than its beat."),
                tr("It shows where the unit patrols and where it does not, so keep it within the office."),
            ),
            *coverage.appendix(),
            marking=look.marking,
            notice=disclaimer(),
        )


def _own_sightings(inputs: Inputs, last: datetime.date, feedback: Feedback) -> dict[str, list[Record]]:
    """Each gang's sightings up to a day, one a day, without those that a splinter has from its parent."""
    if not (gangs := seen_by(inputs, last)):
        message = tr(
            "No sighting is dated on or before {date}. Set {parameter} to a later day.",
            date=last,
            parameter=feedback.label("TO"),
        )
        raise UserError(message)
    register = GangTracks.of(gangs, inputs.crs_for(gangs, gangs), inputs.gang_list)
    return {gang: [one for one in kept if one.gang == gang] for gang, kept in register.kept.items()}


def _extent(facts: ReviewFacts, language: str) -> Iterator[str]:
    if facts.sightings:
        gangs = {sighting.gang for sighting in facts.sightings}
        yield tr(
            "Sightings in the period: {count:,}. Gangs seen: {gangs:,}.", count=len(facts.sightings), gangs=len(gangs)
        )
    else:
        last = max(one.date for own in facts.sightings_by_gang.values() for one in own if one.date)
        yield tr("No gang was seen in this period. The last sighting was on {date}.", date=written_date(last, language))
