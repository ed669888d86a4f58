"""A unit's tips, incidents and other gangs, as the evidence on each gang in its own working CRS."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from ..core.evidence.common_ground import CommonGround
from ..core.evidence.tips import UNGRADED, GradedTips, rumour_densities
from ..core.evidence.trust import TipRecord, Trust
from ..core.feedback import SILENT, Feedback
from ..core.gang_forecaster import TipEvidence
from ..core.models.model import Model
from ..core.records import Record, days_of, lonlat_of
from ..gis.crs import WorkingCrs
from .inputs import Inputs
from .tracks import GangTracks

LEAST_RELEVANCE = 0.02  # a gang's sightings teach nothing of a tip that fits another gang so much better


class _Events:
    """Records as arrays, projected once for each CRS."""

    def __init__(self, records: Sequence[Record], crs: Mapping[str, WorkingCrs]) -> None:
        self.days, self._lonlat, self._crs = days_of(records), lonlat_of(records), crs
        self._projected: dict[str, np.ndarray] = {}

    def xy(self, gang: str) -> np.ndarray:
        """All of them in the gang's CRS, with NaN for any that it cannot hold."""
        crs = self._crs[gang]
        if crs.name not in self._projected:
            self._projected[crs.name] = crs.to_km(self._lonlat)
        return self._projected[crs.name]


class UnitTips:
    """A unit's tips by gang, and its trust in them, worked out when needed. `feedback` is asked whether to stop."""

    def __init__(self, inputs: Inputs, register: GangTracks, feedback: Feedback = SILENT) -> None:
        self._inputs, self._register, self._feedback = inputs, register, feedback
        tips = inputs.tips or []
        self._tips = _Events(tips, register.crs)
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
        """The same with each report once, and the trust in them."""
        if gang not in self._distinct:
            self._distinct[gang] = self.as_recorded(gang).without_copies()
        return TipEvidence(self._distinct[gang], self.trust_on)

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


class UnitGround:
    """Each gang's common ground: the incidents and the other gangs' sightings."""

    def __init__(self, inputs: Inputs, register: GangTracks) -> None:
        self._register, self._error_km = register, inputs.settings.position_error_km
        self._incidents = inputs.incidents or []
        self._grounds: dict[tuple[str, Model], CommonGround] = {}

    def of(self, gang: str, model: Model) -> CommonGround | None:
        """The gang's common ground, as a rival to `model`. None when no other group has been recorded."""
        if not self._incidents and len(self._register.tracks) == 1:
            return None
        if (gang, model) not in self._grounds:
            (events, owners), track = self._events, self._register.tracks[gang]
            others = owners != list(self._register.kept).index(gang)
            days, xy = events.days[others], events.xy(gang)[others]
            self._grounds[gang, model] = CommonGround(track, model.past_log_densities(gang), days, xy, self._error_km)
        return self._grounds[gang, model]

    @cached_property
    def _events(self) -> tuple[_Events, np.ndarray]:
        """All sightings and incidents, and the number of each one's gang. The incidents are one gang more."""
        groups = [*self._register.kept.values(), self._incidents]
        events = _Events([record for group in groups for record in group], self._register.crs)
        return events, np.repeat(np.arange(len(groups)), [len(group) for group in groups])
