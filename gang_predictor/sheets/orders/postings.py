"""All that a party is told. Orders are written from these values alone, so no figure or reason can reach them."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.records import Record, lonlat_of
from ...forecast.camp_alerts import Bearings
from ...gis.mgrs import utm_at
from ...patrols.beats import Beat
from ...patrols.plan import Party, Plan


@dataclass(frozen=True)
class Approach:
    """The straight line from a camp to the middle of a beat. It is no route."""

    camp: Record
    km: float
    bearing: float  # in degrees clockwise from true north


@dataclass(frozen=True)
class Posting:
    """Where one party goes on one day."""

    party: Party
    date: datetime.date
    beat: Beat | None  # None when no beat is left in reach
    approach: Approach | None  # from the party's camp, or else from the nearest if there is any


def postings_of(party: Party, plan: Plan, camps: Sequence[Record]) -> list[Posting]:
    """One party's part of a plan, with a posting for every day."""
    postings, starts = [], [party.camp] if party.camp else camps
    for day in plan.days:
        beat = next((order.beat for order in day.orders if order.party == party), None)
        postings.append(Posting(party, day.date, beat, _approach(beat, starts) if beat and starts else None))
    return postings


def _approach(beat: Beat, camps: Sequence[Record]) -> Approach | None:
    crs = utm_at(*beat.middle)
    starts, middle = Bearings.of(lonlat_of(camps), crs), crs.to_km(np.array([beat.middle]))[0]
    distances = np.nan_to_num(np.hypot(*(starts.xy - middle).T), nan=math.inf, posinf=math.inf)
    nearest = int(distances.argmin())
    if math.isinf(distances[nearest]):
        return None
    return Approach(camps[nearest], float(distances[nearest]), starts.toward(nearest, middle))
