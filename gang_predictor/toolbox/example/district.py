"""A district made up from a seed: forest, camps, villages, three gangs that move among forest haunts, and patrols.

Positions are km from the district's centre. Day 0 is the day to forecast, and the records lie before it.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...core.grid import Bounds
from ...core.patrol_log import Result

DAYS = 1305
SIGHTINGS = {"Amber group": 51, "Basalt group": 25, "Cobalt group": 20}
BOUNDS: Bounds = (-90.0, -80.0, 90.0, 80.0)
MASSIFS = np.array([(-2.0, -34.0), (41.0, 25.0), (-41.0, 25.0)])  # one for each gang
WAYS_SEEN = ("patrol", "encounter", "report")
HAUNTS = 6
MEAN_STAY_DAYS = 30
INCIDENTS_NEAR_HAUNTS, INCIDENTS_NEAR_VILLAGES = 40, 30  # the first for each gang
GRADES, GRADE_CHANCES = "ABCDE", {True: (0.3, 0.35, 0.25, 0.1, 0), False: (0.05, 0.1, 0.25, 0.35, 0.25)}  # by truth
PARTIES, LOG_DAYS, PATROL_KM = 5, 120, 22.0
CAMPS = (
    "Heron", "Egret", "Kite", "Falcon", "Osprey", "Plover", "Ibis", "Crane", "Swift", "Lark", "Shrike", "Oriole",
    "Teal", "Snipe", "Quail", "Harrier", "Martin", "Pipit", "Stork", "Tern", "Finch", "Merlin", "Wren", "Rook",
)  # fmt: skip
VILLAGE_STARTS = ("Teak", "Cane", "Lotus", "Mango", "Neem", "Millet", "Jute", "Tamar", "Clay", "Slate")
VILLAGE_ENDS = ("ford", "well", "bank", "mead", "wick", "holm")
HAMLET_ENDS = ("glade", "grove", "dell", "wood")


@dataclass(frozen=True)
class Event:
    """A sighting, a tip, an incident or a patrol."""

    gang: str
    day: int
    xy: tuple[float, float]
    how: str = ""
    grade: str = ""
    party: str = ""
    result: str = ""


class District:
    """Everything in the invented district. The same seed gives the same district.

    >>> district = District(1)
    >>> len(district.sightings), sum(district.parties.values())
    (96, 5)
    """

    def __init__(self, seed: int) -> None:
        self._generator = generator = np.random.default_rng(seed)
        self._reports = np.random.default_rng([seed, 1])  # apart, so that grades and incidents move no sighting
        angles, lengths = generator.uniform(0, 2 * np.pi, 60), np.geomspace(6, 60, 60)
        self._waves = np.column_stack(
            [np.cos(angles) / lengths, np.sin(angles) / lengths, generator.random(60), lengths**0.8 / 700]
        )
        self.boundary = self._boundary()
        self.camps = dict(zip((f"{bird} Camp" for bird in CAMPS), self._spread_out(len(CAMPS), 0.62)))
        names = generator.permutation([start + end for start in VILLAGE_STARTS for end in VILLAGE_ENDS]).tolist()
        self.villages = dict(zip(names, self._spread_out(len(names), 0.5, np.array(list(self.camps.values())))))
        self.sightings: list[Event] = []
        self.tips: list[Event] = []
        self.incidents = self._incidents(np.array(list(self.villages.values())), INCIDENTS_NEAR_VILLAGES)
        for order, (gang, count) in enumerate(SIGHTINGS.items()):
            path = self._path(MASSIFS[order])
            self._record(gang, order, count, path)
            self.incidents += self._incidents(path, INCIDENTS_NEAR_HAUNTS)
        for events in (self.sightings, self.tips, self.incidents):
            events.sort(key=lambda event: event.day)
        hamlets = [start + end for start in VILLAGE_STARTS for end in HAMLET_ENDS]  # in the forest too, as landmarks
        settled = np.array([*self.camps.values(), *self.villages.values()])
        self.villages.update(
            zip(generator.permutation(hamlets).tolist(), self._spread_out(len(hamlets), np.inf, settled))
        )
        self.parties = self._parties()
        self.patrols = self._patrols(np.random.default_rng([seed, 2]))

    def is_forest(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Whether each of these places is forest."""
        return self._wildness(x, y) > 0.45

    def _wildness(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        hills = [np.exp(-((x - hill_x) ** 2 + (y - hill_y) ** 2) / (2 * 23**2)) for hill_x, hill_y in MASSIFS]
        total = np.maximum.reduce(hills)
        for along_x, along_y, phase, height in self._waves:
            total += 1.6 * height * np.sin(2 * np.pi * (along_x * x + along_y * y + phase))
        return total

    def _boundary(self) -> np.ndarray:
        angles, orders = np.linspace(0, 2 * np.pi, 240, endpoint=False), np.arange(2, 40)
        ripples = np.cos(np.outer(angles, orders) + self._generator.uniform(0, 2 * np.pi, len(orders))) @ orders**-1.3
        radii = 0.93 + 0.07 * ripples / np.abs(ripples).max()
        return np.column_stack([88 * radii * np.cos(angles), 78 * radii * np.sin(angles)])

    def _spread_out(self, count: int, wildest: float, taken: np.ndarray | None = None) -> np.ndarray:
        """Places on ground that is less wild than `wildest`, each the loneliest of a few tries."""
        candidates = self._generator.uniform(-1, 1, (4000, 2))
        candidates = candidates[np.hypot(*candidates.T) < 0.84] * (88, 78)
        candidates = candidates[self._wildness(*candidates.T) < wildest]
        places = candidates[:1] if taken is None else taken
        for _ in range(count):
            tries = self._generator.choice(candidates, 15)
            gaps = np.linalg.norm(tries[:, None] - places, axis=2).min(axis=1)
            places = np.vstack([places, tries[gaps.argmax()]])
        return places[-count:]

    def _path(self, massif: np.ndarray) -> np.ndarray:
        """A gang's place on each day. It lingers around one haunt, then moves to another that it likes and is near."""
        generator = self._generator
        candidates = massif + generator.uniform(-24, 24, (400, 2))
        from_camps = np.linalg.norm(candidates[:, None] - np.array(list(self.camps.values())), axis=2).min(axis=1)
        unsuitable = (self._wildness(*candidates.T) < 0.55) | (from_camps < 6)
        haunts = candidates[np.argsort(unsuitable, kind="stable")[:HAUNTS]]
        liking, here, path = 1 / np.arange(1, len(haunts) + 1), 0, np.empty((DAYS, 2))
        for day in range(DAYS):
            if generator.random() < 1 / MEAN_STAY_DAYS:
                pull = liking * np.exp(-np.hypot(*(haunts - haunts[here]).T) / 30)
                pull[here] = 0
                here = generator.choice(len(haunts), p=pull / pull.sum())
            path[day] = haunts[here] + generator.normal(0, 11 if generator.random() < 0.2 else 3, 2)
        return path

    def _record(self, gang: str, order: int, count: int, path: np.ndarray) -> None:
        """Every gang was seen lately, the first also on the first day. Only the first has a tip that is still live."""
        generator, first, last = self._generator, 40 * order, DAYS - 5 - 8 * order
        seen = [first, *generator.choice(np.arange(first + 1, last), count - 2, replace=False).tolist(), last]
        self.sightings += [
            Event(gang, day - DAYS, tuple(path[day]), str(generator.choice(WAYS_SEEN, p=(0.5, 0.2, 0.3))))
            for day in seen
        ]
        tipped = [day - int(generator.integers(0, 8)) for day in seen[1:-1:4] if 8 < day < DAYS - 11]
        for day in tipped + [DAYS - 3] * (order == 0):
            is_true = generator.random() < 0.7
            place = tuple(path[day] + generator.normal(0, 4 if is_true else 20, 2))
            grade = "B" if day == DAYS - 3 else str(self._reports.choice(list(GRADES), p=GRADE_CHANCES[is_true]))
            self.tips.append(Event(gang, day - DAYS, place, grade=grade))

    def _parties(self) -> dict[str, int]:
        """Each camp's parties: one near the live tip, and the others where they reach the most recent sightings."""
        camps, parties = np.array(list(self.camps.values())), np.zeros(len(self.camps), dtype=int)
        seen = np.array([one.xy for one in self.sightings[-40:]])
        in_reach, need = np.linalg.norm(camps[:, None] - seen, axis=2) < PATROL_KM, np.ones(len(seen))
        camp = np.linalg.norm(camps - self.tips[-1].xy, axis=1).argmin()
        for _ in range(PARTIES):
            parties[camp] += 1
            need[in_reach[camp]] /= 2
            camp = (in_reach @ need).argmax()
        return dict(zip(self.camps, parties.tolist()))

    def _patrols(self, generator: np.random.Generator) -> list[Event]:
        """The log: on most days each party goes out within its reach, mostly to where a gang was seen before."""
        homes, log = [self.camps[camp] for camp, count in self.parties.items() for _ in range(count)], []
        for day in range(-LOG_DAYS, 0):
            unfound = [seen.xy for seen in self.sightings if seen.day == day and seen.how == "patrol"]
            for number, home in enumerate(homes, 1):
                near = [seen.xy for seen in self.sightings if seen.day < day and math.dist(seen.xy, home) < PATROL_KM]
                place = home + generator.uniform(-0.7, 0.7, 2) * PATROL_KM
                if near and generator.random() < 0.6:
                    place = generator.normal(generator.choice(near), 3)
                result = Result.NOTHING if generator.random() < 0.9 else Result.DID_NOT_GO
                if unfound and math.dist(unfound[0], home) < PATROL_KM:
                    place, result = np.array(unfound.pop(0)), Result.SIGHTING
                log.append(Event("", day, tuple(place), party=f"Party {number}", result=result.value))
        return log

    def _incidents(self, places: np.ndarray, count: int) -> list[Event]:
        """Events that nobody is blamed for, near some of `places` and on any day."""
        generator = self._reports
        days, spots = (
            generator.integers(-DAYS, 0, count),
            generator.choice(places, count) + generator.normal(0, 1.5, (count, 2)),
        )
        return [Event("", day, tuple(spot)) for day, spot in zip(days.tolist(), spots)]
