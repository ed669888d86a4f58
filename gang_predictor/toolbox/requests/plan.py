"""The parameters of a patrol plan, read into a plain request."""

from __future__ import annotations

from ...core.errors import UserError
from ...core.text import tr
from ...forecast.inputs import Inputs
from ...forecast.sectors.jurisdiction_names import BEATS
from ...forecast.sectors.jurisdictions import Jurisdictions
from ...patrols.beats import Beats, UnitBeats
from ...patrols.log import visits_of
from ...patrols.request import PlanRequest
from ...patrols.settings import MOST_PARTIES, PlanSettings, split_names
from ...patrols.squares import MgrsSquares
from ..run import Run
from .records import read_patrol_log


def read_plan_request(run: Run, inputs: Inputs) -> PlanRequest:
    """The settings, the beats, the camps' parties and the log. Its `parties` are empty when no plan is wanted."""
    camps = inputs.camps or ()
    if (count := sum(camp.parties or 0 for camp in camps)) > MOST_PARTIES:
        message = tr(
            "{parameter} sends {count:,} parties, and the limit is {limit:,}. Check that its column Parties counts "
            "parties, not people.",
            parameter=run.label("CAMPS"),
            count=count,
            limit=MOST_PARTIES,
        )
        raise UserError(message)
    beats = _read_beats(run)
    visits = visits_of(read_patrol_log(run), beats, run.feedback.part(0, 0))
    return PlanRequest(_read_settings(run), beats, camps, visits, inputs.study_area is not None)


def read_seed(run: Run) -> str:
    """The seed of the lot that the user gave, or "". It must never reach a log, a message or a project."""
    return run.text("PLAN_SEED")


def _read_settings(run: Run) -> PlanSettings:
    usual = PlanSettings()
    return PlanSettings(
        parties=run.integer("PARTIES"),
        reach_km=run.number("REACH_KM"),
        days=run.integer("DAYS") if run.given("DAYS") else usual.days,
        drawn_share=run.number("DRAWN_SHARE"),
        max_days_running=run.integer("MAX_DAYS_RUNNING"),
        pinned=_read_names(run, "PINNED"),
        barred=_read_names(run, "BARRED"),
        warning_km=run.number("PATROL_KM") if run.given("PATROL_KM") else usual.warning_km,
    )


def _read_names(run: Run, name: str) -> tuple[str, ...]:
    value = run.parameters.get(name)  # QGIS would read a script's list as no text at all
    return tuple(map(str, value)) if isinstance(value, (list, tuple)) else split_names(run.text(name))


def _read_beats(run: Run) -> Beats:
    if (source := run.source("BEATS")) is None:
        return MgrsSquares()
    areas = Jurisdictions.read(source, run.text("BEAT_FIELD"), run.transform_context, run.feedback.part(0, 0), BEATS)
    return UnitBeats(areas, run.transform_context)
