"""From inputs to any gang's forecast on any day. Forecast, back-test, briefing and panel all start here."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..core.backtest import Tally, recent_hit_rate
from ..core.expert import Expert, ExpertMap, Tips
from ..core.feedback import SILENT, Feedback
from ..core.forecast import Forecast, Knowledge, Outlook
from ..core.gang_forecaster import GangEvidence, GangForecaster
from ..core.grid import Grid
from ..core.inference.posterior import Posterior
from ..core.models import MODEL_IDS
from ..core.reasons import Reasons
from ..core.records import Record, gang_key
from ..core.settings import EvidenceSettings, ModelSettings
from ..core.track import Track
from ..core.zones import top_zones
from ..gis.crs import WorkingCrs
from .evidence import EVIDENCE, TIP_EVIDENCE, EvidenceKind
from .evidence.squares import Squares
from .evidence.unit import EvidenceByGang, Unit
from .gang_maps import GangMap
from .inputs import Inputs


class Forecaster:
    """Forecasts any of a unit's gangs on any day, from one fit of all their sightings.

    `crs` has each gang's working CRS, and `feedback` is spent on the fit. The models, and all evidence that needs no
    secret register, are learnt from inputs that lack every secret one, so the field's forecaster can share them.

    >>> seen = [Record(row, 85 + row / 50, 23, "North", datetime.date(2024, 3, 5 * row)) for row in (1, 2, 3)]
    >>> inputs = Inputs({"North": seen})
    >>> forecaster = Forecaster(inputs, inputs.crs_for(inputs.gangs, ["North"]))
    >>> forecast, _ = forecaster.forecast("North", datetime.date(2024, 3, 20))
    >>> forecast.zones[0].area_km2
    500.0
    """

    def __init__(
        self, inputs: Inputs, crs: Mapping[str, WorkingCrs], feedback: Feedback = SILENT, public: Unit | None = None
    ) -> None:
        """`public` is the unit of these same inputs without their secrets, if another forecaster has made it."""
        fitting = 0.5 if inputs.rules.learn_weight else 0.96
        self._public = public or Unit.of(inputs.without_secrets(), crs, feedback.part(0, fitting))
        self._learning = feedback.part(fitting, 1)
        self.unit = replace(self._public, inputs=inputs) if inputs.has_secrets else self._public
        self.inputs, self.sightings, self.models = inputs, self.unit.sightings, self.unit.models
        self._replay_experts: dict[str, Expert] = {}  # the latest gang's only

    def fit(self) -> None:
        """Fits the models and learns the evidence now, while the progress bar allows for it, and not on first use."""
        _ = self.models.with_parameters, self.models.chosen
        for kind, part in self._learning.split(_counted(self.inputs)):
            self._learnt(kind, self.inputs, part)

    def without_secrets(self) -> Forecaster:
        """The forecaster of a unit that never had a secret register, such as tips. It shares this one's fit."""
        return self._for_the_field if self.inputs.has_secrets else self

    @cached_property
    def _for_the_field(self) -> Forecaster:
        return Forecaster(self._public.inputs, self.sightings.crs, public=self._public)

    def forecast(self, gang: str, date: datetime.date, feedback: Feedback = SILENT) -> tuple[Forecast, Expert]:
        """The gang's forecast for `date`, and the forest and camps over its grid."""
        forecaster, outlook = self._around_outlook(gang, date, feedback.part(0, 0))
        forecast = forecaster.from_outlook(outlook, feedback)
        tipless = forecaster.without(forecast, *outlook.secret).zones if len(forecast.live_tips) else None
        unread = date == self.inputs.date and gang_key(gang) in self.inputs.left_out
        facts = replace(
            forecast.facts,
            left_out_today=outlook.known.days_unseen > 0 and (unread or forecast.day in forecaster.track.days),
            zone_1_without_tips=tipless[0].probability if tipless else None,
        )
        return replace(forecast, facts=facts), forecaster.expert

    def days_ahead(self, gang: str, date: datetime.date, days: int, feedback: Feedback = SILENT) -> Iterator[Forecast]:
        """The gang's forecasts for so many days from `date` on, each as known on that first morning, on one grid."""
        forecaster, first = self._around_outlook(gang, date, feedback.part(0, 0))
        for ahead, part in feedback.split(range(days)):
            outlook = forecaster.sources.outlook(self._knowledge(gang, date, ahead)) if ahead else first
            yield forecaster.from_outlook(outlook, part)

    def for_replay(self, gang: str, model_id: str | None = None, inputs: Inputs | None = None) -> GangForecaster:
        """A forecaster of the gang's past days, all over one area so that their scores compare.

        `model_id` names another model. `inputs` are these same inputs with other rules or another use of tips.
        """
        if gang not in self._replay_experts:
            track, own = self.sightings.tracks[gang], self.inputs
            after = Knowledge.of(track, int(track.days[-1]) + 1)
            latest = None if own.study_area else self._evidence(gang, own).outlook(after)
            tips = self.unit.tips.in_squares(gang) if own.tips_as_evidence else self.tips(gang)
            places = np.concatenate([track.xy, tips.xy]) if own.rules.use_prior else track.xy
            self._replay_experts = {gang: self._expert(gang, places, latest)}
        inputs, expert = inputs or self.inputs, self._replay_experts[gang]
        if model_id is not None:
            inputs = replace(inputs, settings=replace(inputs.settings, model=MODEL_IDS.index(model_id)))
        if inputs.rules != expert.rules:
            expert = replace(expert, rules=inputs.rules)
        return GangForecaster(self._evidence(gang, inputs), expert, inputs.sizes)

    def recent_hit_rate(self, gang: str, feedback: Feedback = SILENT) -> Tally:
        """How often zone 1 held the gang's next sighting of late, in forecasts that use no secret register."""
        return recent_hit_rate(self.without_secrets().for_replay(gang), feedback)

    def posterior(self, date: datetime.date) -> Posterior:
        """The published model's memory θ and step h, as learnt from the sightings before `date`."""
        return self.models.with_parameters.posterior(date.toordinal())

    def tips(self, gang: str) -> Tips:
        """The gang's tips at their exact places, as the paper's blend and the expert prior take them."""
        return self.unit.tips.as_recorded(gang)

    def live_tip_squares(self, gang: str, date: datetime.date) -> list[np.ndarray]:
        """The outlines, in longitude and latitude, of the 5 km squares of the tips that count for a gang on `date`."""
        evidence = self._evidence(gang, self.inputs).evidence.get(TIP_EVIDENCE)
        if evidence is None or (update := evidence.on(self._knowledge(gang, date))) is None:
            return []
        return Squares.holding(self.sightings.crs[gang].to_lonlat(update.marks())).outlines()

    def density_map(self, gang: str, forecast: Forecast) -> GangMap:
        """A forecast as a map that can be stored and printed."""
        return replace(
            self._map(gang, forecast.day, forecast.track, forecast.grid, forecast.surface, forecast.shaped_by_tips),
            expert_weight=forecast.expert_weight,
            settings=self.inputs.settings,
            evidence_settings=self.inputs.evidence,
            evidence=forecast.evidence,
            reasons=Reasons.of_zones(forecast),
        )

    def prior_map(self, gang: str, date: datetime.date, grid: Grid, expert_map: ExpertMap) -> GangMap:
        """An expert prior as a map that can be stored."""
        track = self._known_to_paper(gang, date).track
        return self._map(gang, date.toordinal(), track, grid, expert_map.density, expert_map.marked_by_tips)

    def paper_expert(self, gang: str, date: datetime.date, outlook: Outlook | None = None) -> tuple[Expert, ExpertMap]:
        """The expert and its map for `date` by the paper's rules, whichever way the forecast takes its tips."""
        day, rules, track = date.toordinal(), self.inputs.rules, self._known_to_paper(gang, date).track
        live = self.tips(gang).live(day, rules.tip_days)
        places = np.concatenate([track.xy, live.xy]) if rules.use_prior or outlook is None else track.xy
        expert = self._expert(gang, places, outlook)
        return expert, expert.map_for(track, day)

    def paper_prior(self, gang: str, date: datetime.date) -> tuple[Expert, ExpertMap]:
        """What `paper_expert` gives, over as much ground as the model's forecast covers."""
        known = self._known_to_paper(gang, date)
        outlook = None if self.inputs.study_area else Outlook.of(self.models.chosen, gang, known)
        return self.paper_expert(gang, date, outlook)

    def _known_to_paper(self, gang: str, date: datetime.date) -> Knowledge:
        """The sightings before `date`, or else, for a gang that was first seen on it, that one."""
        track = self.sightings.tracks[gang]
        return Knowledge.of(track, max(date.toordinal(), int(track.days[0]) + 1))

    def _knowledge(self, gang: str, date: datetime.date, days_ahead: int = 0) -> Knowledge:
        today = date.toordinal()
        return Knowledge.of(self.sightings.tracks[gang], today + days_ahead, today, date == self.inputs.date)

    def _around_outlook(self, gang: str, date: datetime.date, feedback: Feedback) -> tuple[GangForecaster, Outlook]:
        """The gang's outlook for `date`, and a forecaster over the grid that it needs."""
        sources = self._evidence(gang, self.inputs)
        outlook = sources.outlook(self._knowledge(gang, date), feedback)
        places = np.concatenate([outlook.known.track.xy, *(update.marks() for update in outlook.updates.values())])
        return GangForecaster(sources, self._expert(gang, places, outlook), self.inputs.sizes), outlook

    def _expert(self, gang: str, places: np.ndarray, outlook: Outlook | None) -> Expert:
        return self.unit.experts.around(self.sightings.crs[gang], places, self.tips(gang), outlook)

    def _evidence(self, gang: str, inputs: Inputs) -> GangEvidence:
        kinds = _counted(inputs)
        found = {kind.id: self._learnt(kind, inputs, self.unit.cancel)(gang) for kind in kinds}
        return GangEvidence(
            gang,
            self.models[MODEL_IDS[inputs.settings.model]],
            {name: evidence for name, evidence in found.items() if evidence is not None},
            frozenset(kind.id for kind in kinds if kind.is_secret),
        )

    def _learnt(self, kind: EvidenceKind, inputs: Inputs, feedback: Feedback) -> EvidenceByGang:
        unit = (self.unit if kind.is_secret else self._public).set_like(inputs, with_rules=kind.is_expertise)
        if kind.id not in unit.learnt:
            unit.learnt[kind.id] = kind.learn(unit, feedback)
        return unit.learnt[kind.id]

    def _map(self, gang: str, day: int, track: Track, grid: Grid, surface: np.ndarray, shaped: bool) -> GangMap:
        date, crs, sizes = datetime.date.fromordinal(day), self.sightings.crs[gang], self.inputs.sizes
        zones = top_zones(surface, grid, sizes)
        return GangMap(gang, date, track, grid, crs, surface, sizes, zones, self.inputs.rules, shaped, 1.0)


def track_alone(gang_map: GangMap, feedback: Feedback = SILENT) -> GangForecaster:
    """A forecaster over a stored forecast's grid, with its settings, that knows only the gang's sightings."""
    gang, track = gang_map.gang, gang_map.track
    places = gang_map.crs.to_lonlat(track.xy).tolist()
    seen = [Record(0, x, y, gang, datetime.date.fromordinal(day)) for day, (x, y) in zip(track.days.tolist(), places)]
    inputs = Inputs(
        {gang: seen},
        rules=replace(gang_map.rules, learn_weight=False),
        settings=gang_map.settings or ModelSettings(),
        evidence=gang_map.evidence_settings or EvidenceSettings(),
    )
    sources = Forecaster(inputs, {gang: gang_map.crs}, feedback)._evidence(gang, inputs)
    return GangForecaster(sources, Expert(gang_map.grid, inputs.rules), gang_map.sizes)


def _counted(inputs: Inputs) -> list[EvidenceKind]:
    """The kinds of evidence that these inputs let count. One from a secret register needs that register."""
    return [
        kind
        for kind in EVIDENCE
        if kind.counts(inputs)
        and (inputs.rules.use_prior or not kind.is_expertise)
        and not (kind.register and kind.is_secret and not inputs.registers.get(kind.register.parameter))
    ]
