"""One gang's forecast for one day: the model's surface, and the steps by which each kind of evidence changed it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Callable

import numpy as np

from .evidence.facts import EvidenceFacts
from .expert import NO_TIPS, Expert, ExpertMap, Tips
from .feedback import SILENT, Feedback
from .grid import Grid
from .mixture import Mixture
from .models.model import Model
from .track import Track
from .zones import Zone, ZoneSizes, top_zones

SHARE_BEYOND = 0.003  # of the probability, that a map with no study area may leave out


@dataclass(frozen=True, eq=False)
class Knowledge:
    """The day to be forecast, and what is known of the gang when the forecast is made. Days are `toordinal` numbers.

    >>> track = Track(np.array([10, 20, 22]), np.zeros((3, 2)))
    >>> known = Knowledge.of(track, 23, today=20, counts_today=True)
    >>> known.track.days.tolist(), known.days_unseen, known.learnt_before
    ([10, 20], 3, 21)
    """

    day: int
    today: int  # the morning on which the forecast is made: `day` or earlier. Tips received up to it count
    track: Track  # the gang's sightings that count
    learnt_before: int  # only the unit's records of earlier days may be learnt from

    @classmethod
    def of(cls, track: Track, day: int, today: int | None = None, counts_today: bool = False) -> Knowledge:
        """What is known of `day` on the morning of `today`, with today's own sightings if `counts_today`."""
        today = day if today is None else today
        return cls(day, today, track.before(today + counts_today), min(today + counts_today, day))

    @property
    def days_unseen(self) -> int:
        """The days from the gang's last sighting to the day of the forecast. 0 if it was seen on that day."""
        return self.day - int(self.track.days[-1])

    def blind_day(self, event_days: np.ndarray) -> int:
        """The latest day that can be forecast without seeing any of `event_days` that was unknown this morning."""
        return int(event_days[event_days >= self.learnt_before].min(initial=self.day))


class Evidence(ABC):
    """One kind of evidence on one gang, over all days."""

    @abstractmethod
    def on(self, known: Knowledge, feedback: Feedback = SILENT) -> Update | None:
        """What it says of one day, or None if it has no part in that day's forecast."""


class Update(ABC):
    """What one kind of evidence says of one day, before any grid is chosen."""

    @abstractmethod
    def applied_to(self, forecast: Forecast, expert: Expert, feedback: Feedback = SILENT) -> EvidenceStep:
        """The next step of a forecast. `expert` has the forest and the camps over the forecast's grid."""

    def marks(self) -> np.ndarray:
        """Places (n, 2) that a map with no study area must cover, with the margin that it leaves around a sighting."""
        return np.zeros((0, 2))

    def reach(self) -> tuple[np.ndarray, float]:
        """Places (n, 2) that a map with no study area must cover with a margin of their own, and that margin in km."""
        return np.zeros((0, 2)), 0.0


class SecondForecast(Update):
    """An update that is a forecast of its own, and takes a share of the probability from the surface before it."""

    share: float

    @abstractmethod
    def on_grid(self, grid: Grid, model: Mixture) -> np.ndarray:
        """Its own probability per km² at every cell's centre. It may lean on the model's forecast."""

    def facts(self) -> dict[str, Any]:
        """The fields of `EvidenceFacts` that it sets."""
        return {}

    def kept(self, surface: np.ndarray, grid: Grid, model: Mixture) -> np.ndarray | float:
        """What is left of each cell of the surface from which it takes its share."""
        return 1 - self.share

    def applied_to(self, forecast: Forecast, expert: Expert, feedback: Feedback = SILENT) -> EvidenceStep:
        model = forecast.outlook.mixture
        if not self.share:
            return EvidenceStep(forecast.surface, 0.0, 1.0, facts=self.facts())

        def beyond(surface: np.ndarray, window: Grid) -> np.ndarray:
            return self.kept(surface, window, model) * surface + self.share * self.on_grid(window, model)

        kept = self.kept(forecast.surface, forecast.grid, model)
        surface = kept * forecast.surface + self.share * self.on_grid(forecast.grid, model)
        return EvidenceStep(surface, self.share, kept, beyond, self.facts())


@dataclass(frozen=True, eq=False)
class EvidenceStep:
    """A forecast's surface once one more kind of evidence has been counted, and what that evidence did."""

    surface: np.ndarray
    share: float  # of the probability, that the evidence placed
    kept: np.ndarray | float | None = None  # of each cell before, if the evidence was mixed in and did not multiply
    beyond: Callable[[np.ndarray, Grid], np.ndarray] = lambda surface, _: surface  # the same step, off the map
    facts: Mapping[str, Any] = field(default_factory=dict)  # the fields of `EvidenceFacts` that it sets
    live_tips: Tips = NO_TIPS
    expert_map: ExpertMap | None = None  # the paper's expert prior, if the step mixed it in,
    expert_weight: float = 0.0  # and its weight


@dataclass(frozen=True, eq=False)
class Outlook:
    """What the model and each kind of evidence say of one day, before any grid is chosen."""

    known: Knowledge
    mixture: Mixture  # the model's forecast
    updates: Mapping[str, Update] = field(default_factory=dict)  # by the id of their evidence, in the order of use
    secret: frozenset[str] = frozenset()  # the ids of the evidence that comes from a secret register

    @classmethod
    def of(cls, model: Model, gang: str, known: Knowledge) -> Outlook:
        """The model's outlook alone."""
        day = known.day
        if known.track.days[0] == day:  # a gang first seen today has only that sighting to go by
            day += 1
        elif known.learnt_before < day:  # a model sees all that lies before its day, and a replay's tracks go on
            day = min(known.blind_day(track.days) for track in model.tracks.values())
        return cls(known, model.predict(gang, day))


@dataclass(frozen=True, eq=False)
class Forecast:
    """Where one gang is likely to be on one day, as a probability for each cell of a grid.

    It starts from the model's surface, and keeps a step for each kind of evidence that changed that, so that it can be
    explained, or made again with one kind left out.

    >>> track = Track(np.array([10]), np.zeros((1, 2)))
    >>> outlook = Outlook(Knowledge.of(track, 12), Mixture.on_sightings(track.xy, np.array(100.0), np.ones(1)))
    >>> forecast = Forecast.drawn(outlook, Grid.covering((-50, -50, 50, 50), 2.5), ZoneSizes())
    >>> round(forecast.zones[0].probability, 2), forecast.used
    (0.55, ())
    """

    outlook: Outlook
    grid: Grid
    sizes: ZoneSizes
    model_surface: np.ndarray  # before any evidence
    steps: Mapping[str, EvidenceStep] = field(default_factory=dict)  # by the id of their evidence, in the order of use
    facts: EvidenceFacts = field(default_factory=EvidenceFacts)  # those that no step sets

    @classmethod
    def drawn(cls, outlook: Outlook, grid: Grid, sizes: ZoneSizes, feedback: Feedback = SILENT) -> Forecast:
        """The model's surface on a grid, with no evidence counted yet."""
        return cls(outlook, grid, sizes, outlook.mixture.on_grid(grid, feedback))

    @property
    def day(self) -> int:
        return self.outlook.known.day

    @property
    def track(self) -> Track:
        """The sightings that the forecast rests on."""
        return self.outlook.known.track

    @property
    def used(self) -> tuple[str, ...]:
        """The ids of the evidence that had a part in it."""
        return tuple(name for name, step in self.steps.items() if step.share or len(step.live_tips))

    @property
    def surface(self) -> np.ndarray:
        """Probability per km², not rescaled to the study area."""
        return next((step.surface for step in reversed(list(self.steps.values()))), self.model_surface)

    def before(self, evidence_id: str) -> np.ndarray:
        """The surface as it stood before one kind of evidence was counted. The final one if that had no part."""
        return self.until(evidence_id).surface

    def until(self, *evidence_ids: str) -> Forecast:
        """The forecast with only the steps that came before the first of these kinds of evidence."""
        count = min((index for index, name in enumerate(self.steps) if name in evidence_ids), default=len(self.steps))
        return replace(self, steps=dict(list(self.steps.items())[:count]))

    def beyond(self, window: Grid) -> np.ndarray:
        """The surface over another grid, which may lie off the map."""
        surface = self.outlook.mixture.on_grid(window)
        for step in self.steps.values():
            surface = step.beyond(surface, window)
        return surface

    @property
    def evidence(self) -> EvidenceFacts:
        """What the evidence did, as plain facts."""
        facts = {name: value for step in self.steps.values() for name, value in step.facts.items()}
        return replace(self.facts, shares={name: step.share for name, step in self.steps.items()}, **facts)

    @property
    def live_tips(self) -> Tips:
        return next((step.live_tips for step in self.steps.values() if len(step.live_tips)), NO_TIPS)

    @property
    def expert_map(self) -> ExpertMap | None:
        """The paper's expert prior as it was mixed in, if it was. It has tips only in the paper's blend."""
        return self._blend.expert_map if self._blend else None

    @property
    def expert_weight(self) -> float:
        return self._blend.expert_weight if self._blend else 0.0

    @property
    def _blend(self) -> EvidenceStep | None:
        return next((step for step in reversed(list(self.steps.values())) if step.expert_map is not None), None)

    @cached_property
    def zones(self) -> list[Zone]:
        return top_zones(self.surface, self.grid, self.sizes)

    @property
    def shaped_by_tips(self) -> bool:
        """Whether the map depends on a secret register. Even a tip that marks no cell changes the map's extent."""
        return not self.outlook.secret.isdisjoint(self.steps)

    @property
    def outside_study_area(self) -> float:
        """The probability that the gang is in no cell of the study area."""
        return max(0.0, 1 - float(self.surface[self.grid.inside].sum()) * self.grid.cell_area)
