"""What the office is told of a plan, in plain sentences."""

from __future__ import annotations

from collections.abc import Iterable

from ..core.text import percent, tr, tr_count
from .beats import Beat
from .plan import PlanDay
from .settings import DRAWN

MUCH_OUT_OF_REACH = 0.05


def summary_lines(day: PlanDay) -> list[str]:
    """What one day's orders are expected to hold, and what was given up. The lines depend on tips."""
    lines = [
        tr_count(
            day.gangs,
            "The ordered beats have a chance of {chance} to hold the gang.",
            "The ordered beats are expected to hold {expected:.2f} of the {count} gangs: {chance} for each on average.",
            expected=day.expected,
            chance=percent(min(day.expected / day.gangs, 1)),
        )
    ]
    if count := sum(order.rests_on_tip for order in day.orders):
        lines.append(tr_count(count, "{count} order rests on a tip.", "{count} orders rest on a tip."))
    best = day.expected + day.lot_cost

    def cost(lost: float, whole: float) -> str:
        return percent(lost / whole if whole else 0)

    if any(order.reason == DRAWN for order in day.orders):
        lines.append(tr("The lot costs {share} of what the best beats would hold.", share=cost(day.lot_cost, best)))
    if day.resting:
        share, beats = cost(day.rest_cost, best + day.rest_cost), _names(day.resting)
        lines.append(
            tr("The rests cost {share} of what could be held without them. Resting: {beats}.", share=share, beats=beats)
        )
    if day.pin_cost:
        lines.append(
            tr(
                "The pins and bars cost {share} of what could be held without them.",
                share=cost(day.pin_cost, best + day.pin_cost),
            )
        )
    if (beyond := 1 - day.in_reach / day.gangs) >= MUCH_OUT_OF_REACH:
        lines.append(tr("{share} of the probability lies where no party can reach.", share=percent(beyond)))
    return lines


def warning_lines(day: PlanDay) -> list[str]:
    """What the officer should act on: parties with no beat, and pins that deny a beat its rest."""
    lines = []
    if day.idle:
        parties = ", ".join(f"{party.name} ({party.camp_name})" if party.camp else party.name for party in day.idle)
        lines.append(tr("No beat is left in reach on {date} for: {parties}.", date=day.date, parties=parties))
    if day.tired_pins:
        beats = _names(day.tired_pins)
        lines.append(
            tr("Pinned, and so ordered on {date} although a rest is due: {beats}.", date=day.date, beats=beats)
        )
    return lines


def worth_text(worth: float) -> str:
    """A beat's worth for a reader: a percentage, unless the gangs' probabilities add up to 1 or more.

    >>> worth_text(0.257), worth_text(1.3)
    ('26%', '1.3 gangs')
    """
    return percent(worth) if worth < 1 else tr("{count:.1f} gangs", count=worth)


def _names(beats: Iterable[Beat]) -> str:
    return ", ".join(beat.name for beat in beats)
