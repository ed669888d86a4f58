"""The parameters of a patrol plan, which the plan, the briefing, the back-test and the review share."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterField

from ...core.text import tr
from ...patrols.settings import MOST_DAYS, MOST_PARTIES, PlanSettings
from . import builders as p
from . import record_parameters


def planning(parties: int = PlanSettings.parties, replay: bool = False) -> list[p.Parameter]:
    """A patrol plan's parameters, each optional. A `replay` of past mornings has no days, pins or bars."""
    anywhere = tr(
        "How many parties may go anywhere. It is not used when the camps have a column Parties: each camp then sends "
        "that many, within its reach."
    )
    reach = tr("How far the middle of a beat may lie from the camp of its party, in a straight line.")
    drawn = tr(
        "The share of orders that are drawn by lot, in proportion to the beats' probability. It keeps an order to "
        "odd ground from proving a tip."
    )
    rest = tr("A beat that was patrolled on this many days in a row rests for a day. The log counts.")
    seed = tr(
        "The same seed and inputs give the same plan. Whoever knows it can tell which orders were drawn, and QGIS "
        "keeps what you type here in its history, so leave it empty: a secret one is then made."
    )
    first = [
        p.integer("PARTIES", tr("Parties"), anywhere, parties, 0, MOST_PARTIES),
        *([] if replay else [_days()]),
        *record_parameters.registers("plan"),
    ]
    further = [
        p.number("REACH_KM", tr("Reach of a party (km)"), reach, PlanSettings.reach_km, 0, 500),
        *_beats(),
        *([] if replay else _pins()),
        p.number("DRAWN_SHARE", tr("Share drawn by lot"), drawn, PlanSettings.drawn_share, 0, 1),
        p.integer("MAX_DAYS_RUNNING", tr("Rest a beat after (days)"), rest, PlanSettings.max_days_running, 1, 365),
        p.text("PLAN_SEED", tr("Seed of the lot"), seed),
    ]
    return [p.optional(parameter) for parameter in (*first, *p.advanced(*further))]


def _days() -> p.Parameter:
    purpose = tr("How many days to plan, from the date on. Each has its own forecast, as known this morning.")
    return p.integer("DAYS", tr("Days to plan"), purpose, PlanSettings.days, 1, MOST_DAYS)


def _beats() -> list[p.Parameter]:
    purpose = tr(
        "Your unit's own beats, as named polygons. Left empty, they are the 10 km squares of the MGRS grid. "
        "A layer of villages is refused."
    )
    heading = QgsProcessingParameterField("BEAT_FIELD", tr("Column of beat names"), None, "BEATS", optional=True)
    return [
        p.features("BEATS", tr("Beats"), purpose, [p.SourceType.TypeVectorPolygon]),
        p.with_help(heading, tr("Left empty, it is found by its heading, such as beat or name.")),
    ]


def _pins() -> list[p.Parameter]:
    pinned = tr("Beats that must be ordered on every day, even when a rest is due. Part their names by commas.")
    barred = tr("Beats that must not be ordered. Part their names by commas, as in 45Q UF 1 3, 45Q UF 2 3.")
    return [p.text("PINNED", tr("Pinned beats"), pinned), p.text("BARRED", tr("Barred beats"), barred)]
