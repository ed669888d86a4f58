"""From the worth of the beats to a patrol plan. The briefing, the panel and the back-test all plan here."""

from __future__ import annotations

import datetime
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from ..core.allocation import NO_BEAT, BeatChoice, Lot
from ..core.errors import UserError
from ..core.feedback import SILENT, Feedback
from ..core.grid import Grid
from ..core.polygons import Overlay
from ..core.records import lonlat_of
from ..core.text import tr
from ..gis.crs import WorkingCrs
from .plan import CampWarning, Order, Plan, PlanDay
from .reach import Reach
from .request import PlanRequest
from .settings import BEST, DRAWN, PINNED
from .worth import Worth

LIKELY = 0.01  # the least worth that is reported: of a beat out of reach, or that tips add to a pinned one
MOST_OUT_OF_REACH = 5
NOISE = 1e-9  # of a worth
TOUCH_KM2 = 1e-3  # of a beat in the study area; less is rounding noise
NO_IDS = np.empty(0, int)


@dataclass(frozen=True, eq=False)
class _LaidOnGrid:
    """The beats and the camps, laid over one grid."""

    ids: np.ndarray
    beats: Overlay
    on_map: np.ndarray  # which of the beats touch the study area
    camps: Overlay


@dataclass(frozen=True, eq=False)
class _Decision:
    """One day's orders as numbers."""

    worth: Worth
    choice: BeatChoice
    resting: np.ndarray  # ids
    best: np.ndarray  # each party's place in the choice, had nothing been drawn
    beats: np.ndarray  # and as ordered
    drawn: np.ndarray  # the places that were drawn

    @property
    def ordered_ids(self) -> set[int]:
        return set(self.choice.ids[self.beats[self.beats != NO_BEAT]].tolist())

    def resting_on_tips(self, tipless: _Decision) -> np.ndarray:
        """For each beat of the choice, whether an order to it rests on a tip, given the day as decided without tips.

        A pinned beat is ordered either way, so it rests on a tip if tips give it most of its worth.
        """
        choice = self.choice
        gain = choice.worth - tipless.worth.at(choice.ids)
        is_new = ~np.isin(choice.ids, list(tipless.ordered_ids))
        return np.where(choice.pinned, gain >= np.maximum(choice.worth / 2, LIKELY), is_new & (gain > NOISE))


class Planner:
    """Makes patrol plans for one request, on any morning.

    First `weigh` each gang's forecast for each day, and sum the gangs with `Worth.together`. Then `plan` decides the
    days in turn, each exactly, with the beats that the log and the earlier days have tired left out. A pin or a bar
    that cannot be obeyed is refused when the planner is made.

    >>> from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext
    >>> from gang_predictor.patrols.settings import PlanSettings
    >>> crs = WorkingCrs(QgsCoordinateReferenceSystem("EPSG:32645"), QgsCoordinateTransformContext())
    >>> planner = Planner(PlanRequest(PlanSettings(parties=1, drawn_share=0)))
    >>> worth = planner.weigh(np.array([[0.002, 0.007]]), Grid.covering((300, 2530, 320, 2540), 10), crs)
    >>> (order,) = planner.plan(datetime.date(2024, 3, 1), "secret", [worth]).orders
    >>> order.beat.name, round(order.expected, 2), order.reason
    ('45Q UF 1 3', 0.7, 'best')
    """

    def __init__(self, request: PlanRequest, feedback: Feedback = SILENT) -> None:
        self.request, settings = request, request.settings
        homes = list(dict.fromkeys(party.camp for party in request.parties))
        self._homes = np.array([homes.index(party.camp) for party in request.parties], dtype=int)
        camps = [camp for camp in homes if camp is not None]
        self._reach = Reach.of(camps, request.beats, settings.reach_km) if camps else None
        self._pinned = self._ids_of(settings.pinned, feedback.label("PINNED"))
        self._barred = self._ids_of(settings.barred, feedback.label("BARRED"))
        self._check_pins(feedback)
        self._visited: dict[int, set[int]] = defaultdict(set)
        for visit in request.visits:
            self._visited[visit.date.toordinal()].add(visit.beat.id)
        self._grounds: WeakKeyDictionary[Grid, _LaidOnGrid] = WeakKeyDictionary()

    def weigh(self, surface: np.ndarray, grid: Grid, crs: WorkingCrs) -> Worth:
        """One gang's forecast for one day, per km² on a grid, summed over each beat and around each camp."""
        if grid not in self._grounds:
            self._grounds[grid] = self._ground(grid, crs)
        laid = self._grounds[grid]
        in_beats = laid.beats.probabilities(surface)
        return Worth(laid.ids[laid.on_map], in_beats[laid.on_map], laid.camps.probabilities(surface))

    def plan(
        self,
        date: datetime.date,
        seed: str,
        days: Sequence[Worth],
        tipless: Sequence[Worth] | None = None,
        feedback: Feedback = SILENT,
    ) -> Plan:
        """The plan from `date` on, with a day for each of `days`. Give `tipless` too if a tip has shaped them."""
        decisions = self._decide(date, Lot(seed), days, feedback.part(0, 0.4))
        plain = decisions if tipless is None else self._decide(date, Lot(seed), tipless, feedback.part(0.4, 0.7))
        planned = [
            self._day(date + datetime.timedelta(number), decision, plain[number])
            for number, decision in enumerate(feedback.part(0.7, 1).each(decisions))
        ]
        return Plan(planned, self.request.parties, self.request.settings, tipless is not None)

    def warn_of_stray_names(self, worth: Worth, feedback: Feedback) -> None:
        """Warns of pins and bars that lie off every gang's map, as one mistyped letter of a square's name puts them."""
        for parameter, ids in (("PINNED", self._pinned), ("BARRED", self._barred)):
            if len(stray := np.setdiff1d(ids, worth.ids)):
                message = tr(
                    "These beats of {parameter} lie off every gang's map: {names}. Check their names.",
                    parameter=feedback.label(parameter),
                    names=self._names(stray),
                )
                feedback.warn(message)

    def _decide(self, date: datetime.date, lot: Lot, days: Sequence[Worth], feedback: Feedback) -> list[_Decision]:
        first, settings, decisions = date.toordinal(), self.request.settings, []
        running = settings.max_days_running
        visited = {day: self._visited.get(day, set()) for day in range(first - running, first + 1)}
        for day, worth in enumerate(feedback.each(days), first):
            tired = set.intersection(*(visited[earlier] for earlier in range(day - running, day)))
            resting = np.array(sorted(tired), dtype=int)
            choice = self._choice(worth, np.union1d(self._barred, resting), self._pinned)
            best = choice.best()
            decisions.append(
                _Decision(worth, choice, resting, best, *choice.with_lot(best, settings.drawn_share, lot, day))
            )
            visited[day] = visited.get(day, set()) | decisions[-1].ordered_ids
        return decisions

    def _choice(self, worth: Worth, closed: np.ndarray, pinned: np.ndarray) -> BeatChoice:
        """The choice among the beats in reach that are not `closed`. A pinned one is always open."""
        anywhere = [worth.ids, self.request.beats.listed_ids]
        ids = np.unique(np.concatenate(anywhere if self._reach is None else self._reach.ids))
        if self.request.has_study_area:
            ids = np.intersect1d(ids, worth.ids)
        ids = np.union1d(np.setdiff1d(ids, closed), pinned)
        km = np.zeros((1, len(ids))) if self._reach is None else self._reach.distances(ids)
        return BeatChoice(ids, worth.at(ids), km, self._homes, np.isin(ids, pinned))

    def _day(self, date: datetime.date, decision: _Decision, tipless: _Decision) -> PlanDay:
        request, worth, choice = self.request, decision.worth, decision.choice
        best, everything = choice.worth_of(decision.best), self._choice(worth, NO_IDS, NO_IDS)
        resting = np.setdiff1d(decision.resting, np.union1d(self._pinned, self._barred))

        def cost(closed: np.ndarray, pinned: np.ndarray) -> float:
            freer = self._choice(worth, closed, pinned)
            return max(0.0, freer.worth_of(freer.best()) - best)

        beyond = worth.likeliest(MOST_OUT_OF_REACH, without=everything.ids)
        warnings = [CampWarning(date, camp, near) for camp, near in zip(request.camps, worth.near_camps.tolist())]
        return PlanDay(
            date=date,
            orders=list(self._orders(date, decision, tipless)),
            idle=[party for party, place in zip(request.parties, decision.beats) if place == NO_BEAT],
            warnings=sorted(warnings, key=lambda warning: -warning.probability),
            lot_cost=max(0.0, best - choice.worth_of(decision.beats)),
            rest_cost=cost(self._barred, self._pinned) if len(resting) else 0.0,
            pin_cost=cost(decision.resting, NO_IDS) if len(self._pinned) or len(self._barred) else 0.0,
            resting=[request.beats.beat(one) for one in resting.tolist()],
            tired_pins=[request.beats.beat(one) for one in np.intersect1d(decision.resting, self._pinned).tolist()],
            out_of_reach=[(request.beats.beat(one), p) for one, p in beyond if p >= LIKELY],
            gangs=worth.gangs,
            in_reach=float(everything.worth.sum()),
        )

    def _orders(self, date: datetime.date, decision: _Decision, tipless: _Decision) -> Iterator[Order]:
        choice, on_tips = decision.choice, decision.resting_on_tips(tipless)
        for party, place in zip(self.request.parties, decision.beats.tolist()):
            if place != NO_BEAT:
                beat = self.request.beats.beat(int(choice.ids[place]))
                reason = PINNED if choice.pinned[place] else DRAWN if place in decision.drawn else BEST
                yield Order(date, party, beat, float(choice.worth[place]), reason, bool(on_tips[place]))

    def _ground(self, grid: Grid, crs: WorkingCrs) -> _LaidOnGrid:
        west, south, east, north = grid.bounds
        across = np.stack(np.meshgrid(np.linspace(west, east, 33), np.linspace(south, north, 9)), axis=2)
        ids = self.request.beats.ids_around(crs.to_lonlat(across.reshape(-1, 2)))
        edges, owners = self.request.beats.edges(ids)
        edges = crs.to_km(edges.reshape(-1, 2)).reshape(-1, 2, 2)
        whole = ~np.isin(owners, owners[~np.isfinite(edges).all(axis=(1, 2))])
        overlay = Overlay(edges[whole], owners[whole], len(ids), grid)
        on_map = overlay.probabilities(np.ones(grid.shape)) > TOUCH_KM2
        camps = Overlay.of_discs(crs.to_km(lonlat_of(self.request.camps)), self.request.settings.warning_km, grid)
        return _LaidOnGrid(ids, overlay, on_map, camps)

    def _ids_of(self, names: Sequence[str], setting: str) -> np.ndarray:
        beats = [self.request.beats.named(name) for name in names]
        if unknown := [name for name, beat in zip(names, beats) if beat is None]:
            cause = tr("{parameter} names no beat: {names}.", parameter=setting, names=", ".join(unknown))
            raise UserError(f"{cause} {self.request.beats.how_to_name()}")
        return np.unique(np.array([beat.id for beat in beats if beat], dtype=int))

    def _names(self, ids: np.ndarray) -> str:
        return ", ".join(self.request.beats.beat(one).name for one in ids.tolist())

    def _check_pins(self, feedback: Feedback) -> None:
        if len(both := np.intersect1d(self._pinned, self._barred)):
            message = tr(
                "These beats are in both {pinned} and {barred}: {names}. Take each out of one.",
                pinned=feedback.label("PINNED"),
                barred=feedback.label("BARRED"),
                names=self._names(both),
            )
            raise UserError(message)
        if not len(self._pinned):
            return
        choice = self._choice(Worth(NO_IDS, np.empty(0), np.empty(0)), NO_IDS, self._pinned)
        if len(too_far := choice.ids[np.isinf(choice.km).all(axis=0)]):
            message = tr(
                "No party can reach these beats of {pinned}: {names}. Unpin them, or raise {reach}.",
                pinned=feedback.label("PINNED"),
                reach=feedback.label("REACH_KM"),
                names=self._names(too_far),
            )
            raise UserError(message)
        best = choice.best()
        if len(left := np.setdiff1d(self._pinned, choice.ids[best[best != NO_BEAT]])):
            message = tr(
                "{pinned} has more beats than there are parties within reach of them, so none is left for {names}. "
                "Pin fewer beats, or send more parties.",
                pinned=feedback.label("PINNED"),
                names=self._names(left),
            )
            raise UserError(message)
