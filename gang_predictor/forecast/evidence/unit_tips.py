"""A unit's tips, sorted by gang and projected, and the trust that they have earned."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...core.evidence.tip_update import TipEvidence
from ...core.evidence.tips import UNGRADED, GradedTips, rumour_densities
from ...core.evidence.trust import TipHistory, Trust
from ...core.expert import Tips
from ...core.feedback import SILENT, Feedback
from ...core.records import days_of, lonlat_of
from ..inputs import Inputs
from ..tracks import GangTracks
from .events import Events
from .squares import Squares

LEAST_RELEVANCE = 0.02  # a gang's sightings teach nothing of a tip that fits another gang so much better


class UnitTips:
    """A unit's tips by gang, and its trust in them, worked out when needed. `feedback` is asked whether to stop.

    Only `as_recorded` gives a tip's exact place. All else starts from the middle of its square.
    """

    def __init__(self, inputs: Inputs, sightings: GangTracks, feedback: Feedback = SILENT) -> None:
        self._inputs, self._sightings, self._feedback = inputs, sightings, feedback
        tips = inputs.tips or []
        self._recorded = Events(days_of(tips), lonlat_of(tips), sightings.crs)
        self._grades = np.array([UNGRADED if tip.grade is None else tip.grade for tip in tips], dtype=int)
        self._named = np.array([tip.gang for tip in tips], dtype=object)
        self._unnamed = np.array([not tip.gang for tip in tips], dtype=bool)
        self._distinct: dict[str, GradedTips] = {}

    def as_recorded(self, gang: str) -> Tips:
        """The gang's tips and those that name no gang, copies and all, at their exact places as the paper has them."""
        kept = self._may_concern(gang, self._recorded)
        return Tips(self._recorded.days[kept], self._recorded.xy(gang)[kept])

    def in_squares(self, gang: str) -> GradedTips:
        """The gang's tips and those that name no gang, copies and all, each at the middle of its square."""
        relevance = np.ones(len(self._grades))
        if self._unnamed.any() and len(self._sightings.tracks) > 1:
            relevance[self._unnamed] = self._relevance[gang]
        tips = GradedTips(self._moved.days, self._moved.xy(gang), self._grades, relevance)
        return tips[self._may_concern(gang, self._moved)]

    def as_evidence(self, gang: str) -> TipEvidence:
        """A gang's tips in their squares with copies removed, and the trust that each grade has earned."""
        if gang not in self._distinct:
            self._distinct[gang] = self.in_squares(gang).without_copies()
        return TipEvidence(self._distinct[gang], self.trust_on, self._inputs.rules.tip_days)

    def trust_on(self, day: int) -> Trust:
        """The trust that all gangs' tips had earned before `day`."""
        return self._history.trust_on(day)

    @cached_property
    def _moved(self) -> Events:
        return Events(self._recorded.days, Squares.holding(self._recorded.lonlat).middles, self._sightings.crs)

    def _may_concern(self, gang: str, tips: Events) -> np.ndarray:
        """Which tips name the gang, or name none and came while it existed."""
        concerned = (self._named == gang) | (self._unnamed & self._existed(gang))
        return concerned & np.isfinite(tips.xy(gang)).all(axis=1)

    def _existed(self, gang: str) -> np.ndarray:
        """Which tips came after the gang split off, if it did, and before its end."""
        listed, days = self._inputs.gang_list[gang], self._recorded.days
        first, end = (date.toordinal() if date else None for date in (listed.split_on, listed.ended))
        return ((first or 0) <= days) & (days < (end or np.inf))

    @cached_property
    def _history(self) -> TipHistory:
        gangs = []
        for gang, track in self._feedback.each(list(self._sightings.tracks.items())):
            tips = self.in_squares(gang)
            gangs.append((track, tips[tips.relevance >= LEAST_RELEVANCE].without_copies()))
        return TipHistory(gangs, self._inputs.rules.tip_days, self._feedback)

    @cached_property
    def _relevance(self) -> dict[str, np.ndarray]:
        """For each gang, how well each unnamed tip fits its ground, against the gang that it fits best."""
        days, fits = self._moved.days[self._unnamed], {}
        for gang, track in self._feedback.each(list(self._sightings.tracks.items())):
            places = np.nan_to_num(self._moved.xy(gang)[self._unnamed], nan=1e9)
            fit = rumour_densities(places, track, np.searchsorted(track.days, days))[:, 0]
            fits[gang] = fit * self._existed(gang)[self._unnamed]
        best = np.max(list(fits.values()), axis=0).clip(min=1e-300)
        return {gang: fit / best for gang, fit in fits.items()}
