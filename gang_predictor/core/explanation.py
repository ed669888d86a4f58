"""What a forecast rests on, as shares and in plain words."""

from __future__ import annotations

import datetime
from dataclasses import dataclass

import numpy as np

from .mixture import Mixture
from .text import percent, tr, tr_count
from .track import FIRST_SCORED, STALE_DAYS, Track

MUCH_OUTSIDE = 0.25  # of the probability beyond the study area; more gets a warning
RECENT_SIGHTINGS = 3
WIDE = 5  # a kernel wider than this many position errors speaks of the range, and no longer of a place


@dataclass(frozen=True)
class Explanation:
    """The parts of a model's whole forecast, as four shares that sum to 1, and the sighting that counts most."""

    recent: float
    haunts: float
    wider_range: float
    expert: float
    heaviest_day: int  # the sighting that carries the most
    heaviest_share: float

    @classmethod
    def of(cls, mixture: Mixture, track: Track, expert_weight: float, position_error_km: float) -> Explanation:
        """The parts of the mixture that a model made from a track, once the expert prior has taken its weight."""
        weights = (1 - expert_weight) * mixture.weights / mixture.weights.sum()
        wide = mixture.variances > (WIDE * position_error_km) ** 2
        recent = mixture.sources >= len(track) - RECENT_SIGHTINGS
        carried = (1 - expert_weight) * shares_by_sighting(mixture, len(track))
        return cls(
            recent=float(weights[recent & ~wide].sum()),
            haunts=float(weights[~recent & ~wide].sum()),
            wider_range=float(weights[wide].sum()),
            expert=expert_weight,
            heaviest_day=int(track.days[carried.argmax()]),
            heaviest_share=float(carried.max()),
        )

    def sentences(self) -> list[str]:
        """The parts in words, for a log or a report."""
        shares = {"recent": percent(self.recent), "haunts": percent(self.haunts), "wider": percent(self.wider_range)}
        if self.expert:
            parts = tr(
                "Of this forecast, {recent} rests on the places of the latest sightings, {haunts} on old haunts, "
                "{wider} on the gang's wider range and {expert} on the expert prior.",
                expert=percent(self.expert),
                **shares,
            )
        else:
            parts = tr(
                "Of this forecast, {recent} rests on the places of the latest sightings, {haunts} on old haunts and "
                "{wider} on the gang's wider range.",
                **shares,
            )
        return [
            parts,
            tr(
                "The sighting that counts most is that of {date}, with {share}.",
                date=datetime.date.fromordinal(self.heaviest_day),
                share=percent(self.heaviest_share),
            ),
        ]


def shares_by_sighting(mixture: Mixture, sightings: int) -> np.ndarray:
    """The share of a mixture that grew from each of a track's sightings."""
    return np.bincount(mixture.sources, mixture.weights, sightings) / mixture.weights.sum()


def data_warnings(track: Track, day: int) -> list[str]:
    """Why a forecast from this track deserves less trust than usual, if it does."""
    warnings = []
    if len(track) <= FIRST_SCORED:
        warnings.append(
            tr_count(
                len(track),
                "This forecast rests on very little: only {count} sighting. Treat it as a rough guide.",
                "This forecast rests on very little: only {count} sightings. Treat it as a rough guide.",
            )
        )
    age = day - int(track.days[-1])
    if age > STALE_DAYS:
        warnings.append(
            tr("The last sighting is {age:,} days old. The gang may have moved on or broken up since.", age=age)
        )
    return warnings
