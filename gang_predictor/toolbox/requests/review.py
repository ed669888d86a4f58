"""The parameters of a back-test's or a review's period and plans, read into plain requests."""

from __future__ import annotations

import datetime
from pathlib import Path

from ...briefing.archive import Archive
from ...briefing.review.facts import ReviewRequest
from ...briefing.review.replayed_plans import PlanReplay
from ...core.errors import UserError
from ...core.period import Period
from ...core.text import tr
from ...forecast.inputs import Inputs
from ..run import Run
from .plan import read_plan_request, read_seed
from .sectors import read_sector_sizes


def read_period(run: Run, usual: Period = Period()) -> Period:  # noqa: B008
    """The days from FROM to TO, each of which is as in `usual` if it is not given."""
    first = run.date("FROM") if run.given("FROM") else usual.first
    last = run.date("TO") if run.given("TO") else usual.last
    if first > last:
        message = tr(
            "The period would run from {first} back to {last}. Set {start} to a day on or before {end}.",
            first=first,
            last=last,
            start=run.label("FROM"),
            end=run.label("TO"),
        )
        raise UserError(message)
    return Period(first, last)


def read_review_period(run: Run) -> Period:
    """The period of a review. Unless FROM says otherwise, it is the three months up to TO, or up to today."""
    return read_period(run, Period.quarter_to(run.date("TO") if run.given("TO") else datetime.date.today()))


def read_plan_replay(run: Run, inputs: Inputs) -> PlanReplay:
    """How the plans of past mornings are made."""
    return PlanReplay(inputs, read_plan_request(run, inputs), run.integer("UNSEEN_DAYS"), read_seed(run))


def read_review_request(run: Run, inputs: Inputs, period: Period) -> ReviewRequest:
    """The issued briefings, the beats and the patrol log of a review."""
    return ReviewRequest(period, _read_archive(run), read_plan_replay(run, inputs), read_sector_sizes(run))


def _read_archive(run: Run) -> Archive:
    if not run.text("BRIEFINGS"):
        return Archive([])
    home = Path(run.text("BRIEFINGS")).absolute()
    archive = Archive.of_home(home, run.transform_context, run.feedback.part(0, 0))
    if not archive.folders:
        message = tr(
            "{parameter} holds no briefing: {path}. Every morning is replayed. To check what was issued, choose the "
            "folder that holds the dated briefings.",
            parameter=run.label("BRIEFINGS"),
            path=home,
        )
        run.warn(message)
    return archive
