"""A unit's tips, sorted by gang and projected, and the trust that they have earned."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...core.evidence.tip_update import TipEvidence
from ...core.evidence.tips import UNGRADED, GradedTips, rumour_densities
from ...core.evidence.trust import TipRecord, Trust
from ...core.feedback import SILENT, Feedback
from ...core.records import days_of, lonlat_of
from ..inputs import Inputs
from ..tracks import GangTracks
from .events import Events

LEAST_RELEVANCE = 0.02  # a gang's sightings teach nothing of a tip that fits another gang so much better


class UnitTips:
    """A unit's tips by gang, and its trust in them, worked out when needed. `feedback` is asked whether to stop."""

    def __init__(self, inputs: Inputs, register: GangTracks, feedback: Feedback = SILENT) -> None:
        self._inputs, self._register, self._feedback = inputs, register, feedback
        tips = inputs.tips or []
        self._tips = Events(days_of(tips), lonlat_of(tips), register.crs)
        self._grades = np.array([UNGRADED if tip.grade is None else tip.grade for tip in tips], dtype=int)
        self._named = np.array([tip.gang for tip in tips], dtype=object)
        self._unnamed = np.array([not tip.gang for tip in tips], dtype=bool)
        self._distinct: dict[str, GradedTips] = {}

    def as_recorded(self, gang: str) -> GradedTips:
        """The gang's tips and those that name no gang, copies and all."""
        tips, xy = self._tips, self._tips.xy(gang)
        kept = ((self._named == gang) | self._unnamed) & np.isfinite(xy).all(axis=1)
        relevance = np.ones(len(xy))
        if self._unnamed.any() and len(self._register.tracks) > 1:
            relevance[self._unnamed] = self._relevance[gang]
        return GradedTips(tips.days, xy, self._grades, relevance)[kept]

    def as_evidence(self, gang: str) -> TipEvidence:
        """A gang's tips with copies removed, and the trust that each grade has earned."""
        if gang not in self._distinct:
            self._distinct[gang] = self.as_recorded(gang).without_copies()
        return TipEvidence(self._distinct[gang], self.trust_on, self._inputs.rules.tip_days)

    def trust_on(self, day: int) -> Trust:
        """The trust that all gangs' tips had earned before `day`."""
        return self._record.trust_on(day)

    @cached_property
    def _record(self) -> TipRecord:
        gangs = []
        for gang, track in self._feedback.each(list(self._register.tracks.items())):
            tips = self.as_recorded(gang)
            gangs.append((track, tips[tips.relevance >= LEAST_RELEVANCE].without_copies()))
        return TipRecord(gangs, self._inputs.rules.tip_days, self._feedback)

    @cached_property
    def _relevance(self) -> dict[str, np.ndarray]:
        """For each gang, how well each unnamed tip fits its ground, against the gang that it fits best."""
        days, fits = self._tips.days[self._unnamed], {}
        for gang, track in self._feedback.each(list(self._register.tracks.items())):
            places = np.nan_to_num(self._tips.xy(gang)[self._unnamed], nan=1e9)
            fits[gang] = rumour_densities(places, track, np.searchsorted(track.days, days))[:, 0]
        best = np.max(list(fits.values()), axis=0)
        return {gang: fit / best for gang, fit in fits.items()}
