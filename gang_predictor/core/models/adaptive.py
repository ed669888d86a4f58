"""The adaptive model: its own members and the published model, mixed by how well each has foretold this gang."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

import numpy as np

from ..feedback import SILENT, Feedback
from ..mixture import Mixture
from ..scores import DENSITY_FLOOR
from ..settings import ModelSettings
from ..text import percent, tr
from ..track import FIRST_SCORED, Track
from .adaptive_members import Constants, Members
from .fitting import Models
from .kernel_model import KernelModel
from .model import Model
from .published import PublishedWeighting

# The published model is none, half or all of the truth, with these chances at the start.
PUBLISHED_PARTS = np.array([0.0, 0.5, 1.0])
PUBLISHED_CHANCES = np.array([0.85, 0.05, 0.1])
CHANCE_REPEATS = 0.05  # rounding alone can make this share of sightings repeat earlier coordinates
SMALLEST_SHARE = 1e-5  # a member with less is left out of a forecast
SMALLEST_PUBLISHED_SHARE = 1e-3  # that member costs more time than all the others together
PUBLISHED_HISTORY = 100  # it sees from this many of the latest sightings to twice as many
PUBLISHED_PROGRESS = 0.75  # its share of a fit's time


@dataclass(frozen=True, eq=False)
class _Learnt:
    """What was learnt of one gang. Row k is how things stood after k + 1 sightings."""

    own_weights: np.ndarray  # (sightings, members), before the gap to the next forecast is known
    published_shares: np.ndarray  # (sightings,)
    densities: np.ndarray  # (sightings - 1,) what the whole mixture gave to the next sighting


def build(models: Models) -> Model:
    """The adaptive model, fitted to every gang."""
    if max(map(len, models.tracks.values())) < 2 * PUBLISHED_HISTORY:  # then it is the published model itself
        member = cast(KernelModel, models["published"])
    else:
        member = models.fit(PublishedWeighting(), PUBLISHED_HISTORY, PUBLISHED_PROGRESS)
    return AdaptiveModel(member, models.settings.position_error_km, feedback=models.progress())


class AdaptiveModel(Model):
    """A mixture of simple forecasts, called members, whose shares follow how well each has foretold this gang.

    The members are heatmaps of several widths and memories, and the `published` model. A gang that returns to the same
    spots earns narrow kernels on them, and one that roams earns wide ones. No member of our own is narrower than
    `position_error_km`. docs/method/adaptive-model.md gives the maths.

    >>> haunts = np.array([[0.0, 0], [40, 0]] * 4) + np.linspace(0, 1, 8)[:, None]
    >>> tracks = {"Ridge": Track(np.arange(1, 80, 10), haunts)}
    >>> forecast = AdaptiveModel(KernelModel(tracks, PublishedWeighting())).predict("Ridge", day=85)
    >>> at_a_haunt, halfway = forecast.log_density(np.array([[40.0, 0], [20, 0]]))
    >>> bool(at_a_haunt > halfway)
    True
    """

    def __init__(
        self,
        published: KernelModel,
        position_error_km: float = ModelSettings.position_error_km,
        constants: Constants = Constants(),  # noqa: B008
        feedback: Feedback = SILENT,
    ) -> None:
        self.tracks = published.tracks
        self.published_member = self._published = published
        self._position_error_km = position_error_km
        self._constants = constants
        self._members = Members(position_error_km, constants)
        parts = feedback.split(list(self.tracks), list(map(len, self.tracks.values())))
        self._learnt = {gang: self._learn(gang, part) for gang, part in parts}

    def predict(self, gang: str, day: int) -> Mixture:
        track, published_share = self.tracks[gang].before(day), self.published_share(gang, day)
        gap_factors = self._members.gap_factors(np.append(track.days, day))[-1]
        weights = self._learnt[gang].own_weights[len(track) - 1] * gap_factors
        own_shares = (1 - published_share) * weights / weights.sum()
        own_shares[own_shares < SMALLEST_SHARE] = 0
        own_total = float(own_shares.sum())
        if published_share < SMALLEST_PUBLISHED_SHARE:
            return self._members.mixed(track, day, own_shares / own_total)
        published = self._no_finer_than_the_records(self._published.predict(gang, day), day)
        if not own_total:
            return published
        own = self._members.mixed(track, day, own_shares / own_total)
        return own.blended_with(published, published_share / (published_share + own_total))

    def remarks(self, gang: str, day: int) -> list[str]:
        return [tr("The published member's share is {share}.", share=percent(self.published_share(gang, day)))]

    def published_share(self, gang: str, day: int) -> float:
        """How much of the gang's forecast for `day` is the published member's."""
        return float(self._learnt[gang].published_shares[len(self.tracks[gang].before(day)) - 1])

    def past_log_densities(self, gang: str) -> np.ndarray:
        """The log density that each morning's forecast gave to that day's sighting, from the gang's 2nd on."""
        return np.log(self._learnt[gang].densities)

    def _learn(self, gang: str, feedback: Feedback) -> _Learnt:
        track = self.tracks[gang]
        # The floor keeps a sighting that nobody foresaw, such as a typing slip, from deciding anything.
        by_member = np.maximum(self._members.past_densities(track, feedback), DENSITY_FLOOR)
        published = np.exp(np.maximum(self._published.past_log_densities(gang), math.log(DENSITY_FLOOR)))
        gap_factors = self._members.gap_factors(track.days)
        weights = _own_weights(by_member * gap_factors, self._members.starting_shares, self._constants)
        weights *= self._members.caution_factors(len(track))
        own = np.average(by_member, axis=1, weights=weights[:-1] * gap_factors)
        # A narrow kernel that hits a village's coordinates again shows how records are kept, not where the gang was.
        published = np.where(_repeats(track)[1:], np.minimum(published, own), published)
        shares = _published_shares(own, published)
        return _Learnt(weights, shares, (1 - shares[:-1]) * own + shares[:-1] * published)

    def _no_finer_than_the_records(self, published: Mixture, day: int) -> Mixture:
        """The published forecast, widened where coordinates repeat: h may have been fitted to that, not to movement."""
        days, repeats = self._all_repeats
        if repeats[days < day].mean() < CHANCE_REPEATS:
            return published
        return replace(published, variances=np.maximum(published.variances, self._position_error_km**2))

    @cached_property
    def _all_repeats(self) -> tuple[np.ndarray, np.ndarray]:
        tracks = self.tracks.values()
        days = [track.days[track.inherited :] for track in tracks]
        return np.concatenate(days), np.concatenate([_repeats(track)[track.inherited :] for track in tracks])


def _own_weights(densities: np.ndarray, starting_shares: np.ndarray, constants: Constants) -> np.ndarray:
    """The members' weights after each row of `densities`. Credit is split among them by Bayes' rule, and fades."""
    start = constants.start_weight * starting_shares
    weights = np.tile(start, (len(densities) + 1, 1))
    credit = np.zeros_like(start)
    for step, by_member in enumerate(densities):
        earned = weights[step] * by_member
        credit = constants.retention * credit + earned / earned.sum()
        weights[step + 1] += credit
    return weights


def _published_shares(own: np.ndarray, published: np.ndarray) -> np.ndarray:
    """(steps + 1,): the posterior mean of the published model's part, from each side's densities (steps,).

    Nothing fades here, so from the 5th sighting the mixture trails the published model by at most -log(0.1) in all.
    """
    evidence = np.zeros((len(own) + 1, len(PUBLISHED_PARTS)))
    evidence[1:] = np.log(np.outer(own, 1 - PUBLISHED_PARTS) + np.outer(published, PUBLISHED_PARTS))
    evidence[: FIRST_SCORED + 1] = 0  # those were foretold before the published model had learnt from this gang
    totals = np.cumsum(evidence, axis=0)
    chances = PUBLISHED_CHANCES * np.exp(totals - totals.max(axis=1, keepdims=True))
    return chances @ PUBLISHED_PARTS / chances.sum(axis=1)


def _repeats(track: Track) -> np.ndarray:
    """(sightings,): whether a sighting has exactly the coordinates of an earlier one."""
    repeated = np.ones(len(track), dtype=bool)
    repeated[np.unique(track.xy[:, 0] + 1j * track.xy[:, 1], return_index=True)[1]] = False
    return repeated
