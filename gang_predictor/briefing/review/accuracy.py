"""The review's first question: were we right? What was issued, and else the replay, against the sightings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ...core.backtest import ENOUGH_TRIALS, Tally, Trial, in_zone_1
from ...core.feedback import Feedback
from ...core.records import Record, lonlat_of
from ...core.sectors import sector_at
from ...core.text import percent, tr
from ...forecast.backtest.replay import BacktestOptions, replay_period
from ...forecast.backtest.results import outcomes, sector_tally
from ...forecast.backtest.summary import claim_against_result
from ...forecast.backtest.tables import hit_rate_table, rate_and_interval
from ...gis import charts
from ...gis.html import Html, paragraph
from .facts import ReviewFacts
from .issued_before import IssuedBefore
from .places import holds
from .replayed_plans import orders_tally


@dataclass(frozen=True)
class Accuracy:
    """How often the sheets and the orders held the period's sightings.

    A sighting is checked against what was issued before it. Only if nothing was is it checked against the replay, so
    no sighting is in both counts.
    """

    issued_zone: Tally
    issued_sectors: Tally
    issued_orders: Tally
    replayed_zone: Tally
    replayed_sectors: Tally
    replayed_orders: Tally
    unchecked: int  # sightings with neither a sheet nor a replay

    @classmethod
    def of(cls, facts: ReviewFacts, issued: IssuedBefore, feedback: Feedback) -> Accuracy:
        """Reads the issued sheets, and replays the mornings that had none."""
        request, inputs = facts.request, facts.inputs
        zone, sectors, without_sheet = _issued_sheets(facts, issued, feedback.part(0, 0.2))
        results = replay_period(inputs, BacktestOptions(request.sector_sizes, request.period), feedback.part(0.2, 0.6))
        trials: list[Trial] = [trial for trial, one in zip(results.trials, results.sightings) if one in without_sheet]
        ordered = {one: issued.orders(one.date, blind_to=one) for one in facts.sightings if one.date}
        orders = [any(holds(order.beat, one) for order in of_day) for one, of_day in ordered.items() if of_day]
        unplanned = [one for one in results.sightings if not ordered.get(one)]
        plans = request.plans.plans((one.date for one in unplanned if one.date), feedback.part(0.6, 1))
        return cls(
            issued_zone=zone,
            issued_sectors=sectors,
            issued_orders=Tally.counting(orders),
            replayed_zone=Tally.of(outcomes(trials)),
            replayed_sectors=sector_tally(trials),
            replayed_orders=orders_tally(unplanned, plans),
            unchecked=len(without_sheet) - len(trials),
        )

    def opening(self) -> Iterator[str]:
        """The review's opening sentences on how often the sheets and orders were right."""
        both = self.issued_zone, self.replayed_zone
        in_all = Tally(sum(tally.hits for tally in both), sum(tally.trials for tally in both))
        has_both = all(tally.trials for tally in both)
        part = _count if has_both else _held  # one interval is enough for an opening
        if self.issued_zone.trials:
            yield tr("Zone 1 of the sheets that were issued held {count}.", count=part(self.issued_zone))
        if self.replayed_zone.trials:
            yield tr("Where no sheet was issued, a replayed zone 1 held {count}.", count=part(self.replayed_zone))
        if has_both:
            yield tr("In all, zone 1 held {count}.", count=_held(in_all))
        if self.issued_orders.trials:
            yield tr("The beats that were ordered held {count}.", count=_held(self.issued_orders))
        if in_all.trials < ENOUGH_TRIALS:
            yield tr("The sightings are too few to tell how good the maps were.")

    def content(self) -> Iterator[Html]:
        """The chart, the table and how to read them."""
        groups = {
            tr("Issued sheets: zone 1"): self.issued_zone,
            tr("Issued sheets: sectors"): self.issued_sectors,
            tr("Issued orders"): self.issued_orders,
            tr("Replay: zone 1"): self.replayed_zone,
            tr("Replay: sectors"): self.replayed_sectors,
            tr("Replay: orders"): self.replayed_orders,
        }
        if not self.issued_zone.trials:
            yield paragraph(tr("No issued sheet was followed by a sighting in this period."))
        if groups := {name: tally for name, tally in groups.items() if tally.trials}:
            yield _chart(groups)
            yield hit_rate_table([tr("What was checked"), tr("Sightings"), tr("Held")], groups)
            yield paragraph(
                tr(
                    "Each sheet is checked against the gang's next sighting, and each day's orders against that day's "
                    "sightings. The replay is the forecast made again from what was known that morning. It stands in "
                    "only where nothing was issued."
                )
            )
        zone = self.issued_zone if self.issued_zone.trials >= ENOUGH_TRIALS else self.replayed_zone
        if zone.trials >= ENOUGH_TRIALS:
            figures = {"claimed": percent(zone.claimed), "rate": percent(zone.rate)}
            claim = tr("In the replay, zone 1 claimed {claimed} and held {rate}.", **figures)
            if zone is self.issued_zone:
                claim = tr("On the issued sheets, zone 1 claimed {claimed} and held {rate}.", **figures)
            yield paragraph(claim, claim_against_result(zone))
        if self.unchecked:
            yield paragraph(
                tr(
                    "Sightings that are not checked, as they were among a gang's first three or came after its end: "
                    "{count:,}.",
                    count=self.unchecked,
                )
            )


def _issued_sheets(facts: ReviewFacts, issued: IssuedBefore, feedback: Feedback) -> tuple[Tally, Tally, set[Record]]:
    """The hit rates of the issued zones 1 and sectors, and the sightings that no sheet came before."""
    previous = {one: before for own in facts.sightings_by_gang.values() for before, one in zip(own, own[1:])}
    in_zone, zone_claims, in_sector, sector_claims, without_sheet = [], [], [], [], set()
    for sighting in feedback.each(facts.sightings):
        if (sheet := issued.sheet(sighting, previous.get(sighting))) is None:
            without_sheet.add(sighting)
            continue
        gang_map = sheet.gang_map
        point = gang_map.crs.to_km(lonlat_of([sighting]))[0]
        in_zone.append(in_zone_1(gang_map.surface, gang_map.grid, gang_map.zones, point))
        zone_claims.append(sum(zone.probability for zone in gang_map.zones[:1]))
        if sheet.sectors:  # the first release printed none
            in_sector.append(sector_at(sheet.sectors, point) is not None)
            sector_claims.append(sum(sector.probability for sector in sheet.sectors))
    return Tally.counting(in_zone, zone_claims), Tally.counting(in_sector, sector_claims), without_sheet


def _count(tally: Tally) -> str:
    return tr("{hits:,} of {trials:,} sightings", hits=tally.hits, trials=tally.trials)


def _held(tally: Tally) -> str:
    if tally.trials < ENOUGH_TRIALS:
        return _count(tally)
    counts = {"hits": tally.hits, "trials": tally.trials}
    return tr("{hits:,} of {trials:,} sightings: {rate}", rate=rate_and_interval(tally), **counts)


def _chart(groups: dict[str, Tally]) -> Html:
    chart = charts.IntervalChart({name: (tally.rate, *tally.interval) for name, tally in groups.items()}, tr("Held"))
    (axes,) = chart.axes
    claims = [tally.claimed for tally in groups.values()]
    axes.plot(claims, range(len(claims)), "D", color="black", markerfacecolor="white", label=tr("Claimed"))
    charts.share_scale(axes, "x")
    charts.label(axes, tr("Next sightings inside it"), "")
    return chart.figure(tr("The line is the 95% interval. A claim that lies on its line agrees with what happened."))
