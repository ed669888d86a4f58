"""One gang's forecast on any morning: the one path that forecast, back-test, briefing and panel take."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from .expert import Expert
from .feedback import SILENT, Feedback
from .forecast import Evidence, Forecast, Knowledge, Outlook, Update
from .grid import Grid
from .models.model import Model
from .track import Track
from .zones import ZoneSizes

MODEL_WORK, UPDATE_WORK = 50, 10  # for the progress bar: the time to draw each, against that of one live tip


@dataclass(frozen=True, eq=False)
class GangEvidence:
    """A model, and the evidence that updates its forecasts of one gang."""

    gang: str
    model: Model
    evidence: Mapping[str, Evidence] = field(default_factory=dict)  # by its id, in the order of use
    secret: frozenset[str] = frozenset()  # the ids of the evidence that comes from a secret register

    def outlook(self, known: Knowledge, feedback: Feedback = SILENT) -> Outlook:
        """What the model and the evidence say of one day."""
        return self.with_updates(Outlook.of(self.model, self.gang, known), feedback)

    def with_updates(self, outlook: Outlook, feedback: Feedback = SILENT) -> Outlook:
        """An outlook of the same model, with this evidence in place of its own."""
        updates = {name: evidence.on(outlook.known, feedback) for name, evidence in self.evidence.items()}
        counted = {name: update for name, update in updates.items() if update is not None}
        return replace(outlook, updates=counted, secret=self.secret)


@dataclass(frozen=True, eq=False)
class GangForecaster:
    """Forecasts one gang on any day, over one grid, from only what was known on that morning.

    It draws the model's surface, and lets each kind of evidence update it in turn. `Forecaster.for_replay` makes one
    from a unit's registers.

    >>> import numpy as np
    >>> from gang_predictor.core.models.baselines import StaticKde
    >>> from gang_predictor.core.settings import ExpertRules
    >>> model = StaticKde({"North": Track(np.array([1, 5, 9]), np.array([[0.0, 0], [20, 0], [0, 20]]))})
    >>> expert = Expert(Grid.covering((-50, -50, 70, 70), 2.5), ExpertRules())
    >>> len(GangForecaster(GangEvidence("North", model), expert, ZoneSizes()).forecast(9).track)
    2
    """

    sources: GangEvidence
    expert: Expert  # the grid, with the forest and the camps over it, and the gang's tips as the paper takes them
    sizes: ZoneSizes

    @property
    def gang(self) -> str:
        return self.sources.gang

    @property
    def model(self) -> Model:
        return self.sources.model

    @property
    def track(self) -> Track:
        """All the gang's sightings, of which a forecast sees only the earlier ones."""
        return self.model.tracks[self.gang]

    @property
    def grid(self) -> Grid:
        return self.expert.grid

    def forecast(self, day: int, feedback: Feedback = SILENT, today: int | None = None) -> Forecast:
        """The forecast for `day`, as made on its own morning or on that of `today`. The gang must have been seen."""
        return self.from_outlook(self.sources.outlook(Knowledge.of(self.track, day, today)), feedback)

    def from_outlook(self, outlook: Outlook, feedback: Feedback = SILENT) -> Forecast:
        """An outlook drawn on the grid."""
        drawing = MODEL_WORK / (MODEL_WORK + sum(map(_work, outlook.updates.values())))
        drawn = Forecast.drawn(outlook, self.grid, self.sizes, feedback.part(0, drawing))
        return self._updated(drawn, feedback.part(drawing, 1))

    def over(self, window: Grid) -> GangForecaster:
        """The same forecaster over a part of its grid."""
        forest, (rows, columns) = self.expert.forest_density, window.shape
        top, left = self.grid.north_index - window.north_index, window.west_index - self.grid.west_index
        forest = None if forest is None else forest[top : top + rows, left : left + columns]
        return replace(self, expert=replace(self.expert, grid=window, forest_density=forest))

    def plain(self, model: Model) -> GangForecaster:
        """A baseline's forecaster over the same grid, with no evidence."""
        return replace(self, sources=GangEvidence(self.gang, model))

    def without(self, forecast: Forecast, *evidence_ids: str) -> Forecast:
        """One of its forecasts with some kinds of evidence left out. The same object if they had no part in it."""
        if set(forecast.used).isdisjoint(evidence_ids):
            return forecast
        updates = {name: update for name, update in forecast.outlook.updates.items() if name not in evidence_ids}
        return self._updated(replace(forecast.until(*evidence_ids), outlook=replace(forecast.outlook, updates=updates)))

    def again(self, forecast: Forecast) -> Forecast:
        """The morning of `forecast` with this forecaster's evidence, reusing its surface. Model and grid must match."""
        outlook = self.sources.with_updates(forecast.outlook)
        return self._updated(Forecast(outlook, self.grid, self.sizes, forecast.model_surface))

    def _updated(self, forecast: Forecast, feedback: Feedback = SILENT) -> Forecast:
        """The forecast after each update of its outlook that it has not counted yet."""
        updates = list(forecast.outlook.updates.items())[len(forecast.steps) :]
        for (name, update), part in feedback.split(updates, [_work(update) for _, update in updates]):
            forecast = replace(forecast, steps={**forecast.steps, name: update.applied_to(forecast, self.expert, part)})
        return forecast


def _work(update: Update) -> int:
    return UPDATE_WORK + len(update.marks())
