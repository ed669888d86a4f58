"""The parameters by which the briefing, the plan and the review forecast all gangs on one morning."""

from __future__ import annotations

from ...core.text import tr
from . import builders as p
from . import evidence_parameters, forecast_parameters, record_parameters


def records_and_day() -> list[p.Parameter]:
    """The sightings, and the morning to forecast."""
    return [*record_parameters.sightings(), forecast_parameters.date(), *evidence_parameters.same_day()]


def forecasting() -> list[p.Parameter]:
    """What a single forecast takes, with the choice of method under Advanced."""
    return [p.advanced(one)[0] if one.name() == "MODEL" else one for one in forecast_parameters.forecasting()]


def unseen_days() -> p.Parameter:
    """The parameter that says how long a gang may have gone unseen and still be forecast."""
    help_text = tr("A gang unseen for longer is listed on the overview, and gets no map. 0 maps every gang.")
    return p.integer("UNSEEN_DAYS", tr("List apart after (days unseen)"), help_text, 365, 0, 36_500)
