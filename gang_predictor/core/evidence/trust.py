"""How far a unit's tips can be trusted, by grade, and how exact they are: Bayes' rule over its own past tips.

A hypothesis has four parts: how good the unit's tips are in general, each grade's own chance of being true, how far
a true tip errs and how fast it goes stale, and where false tips fall. Given the others the grades are independent,
so the posterior is exact at the cost of a few small arrays.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..feedback import SILENT, Feedback
from ..track import Track
from .tips import SQUARE_KM, GradedTips, normal, rumour_densities

# The chances of being true that a grade can have. The highest caps the trust.
LEVELS = np.array([1e-4, 0.02, 0.05, 0.1, 0.18, 0.32, 0.5, 0.68, 0.82, 0.9, 0.95])
USUAL_TRUST = np.array([0.8, 0.65, 0.45, 0.25, 0.1, 0.45])  # A to E, and ungraded
# A unit's tips are all worthless, or the usual log-odds are all shifted by one of these.
WORTHLESS_CHANCE, SHIFTS, SHIFT_CHANCES = 0.2, (-3.0, -1.5, 0.0, 1.5), (0.05, 0.15, 0.35, 0.25)
GRADE_SPREAD = 0.7  # how far one grade's log-odds stray from that,
ODD_GRADE_CHANCE = 0.05  # unless the unit uses the grade in a way of its own

# A true tip has one of these errors on each axis, and goes stale slowly or fast. The arrays are (spreads,).
ERRORS_KM = np.repeat([3.0, 5.0, 8.0, 12.0, 20.0], 2)
DRIFTS_KM = np.tile([1.0, 5.0], 5)  # the gang's wandering, in a day
FADES = np.tile([0.99, 0.93], 5)  # what is left of the trust after a day
SPREAD_CHANCES = np.outer([0.2, 0.3, 0.25, 0.15, 0.1], [0.75, 0.25]).ravel()
RUMOUR_CHANCES = np.array([0.8, 0.2])


@dataclass(frozen=True, eq=False)
class Trust:
    """How far a unit's tips could be trusted on one morning, as the chances of all the hypotheses about them."""

    judged: int  # the past tips that it rests on
    chances: np.ndarray  # (rumour guesses, spreads), summing to 1
    true_chances: np.ndarray  # (grades, rumour guesses, spreads): of that hypothesis, and a fresh tip being true too

    @property
    def by_grade(self) -> np.ndarray:
        """The chance that a fresh tip is true, for each grade."""
        return self.true_chances.sum(axis=(1, 2))

    @property
    def error_km(self) -> float:
        """A true tip's error on each axis."""
        return float(self.chances.sum(axis=0) @ ERRORS_KM)

    def odds(self, tips: GradedTips, track: Track, day: int) -> tuple[np.ndarray, np.ndarray]:
        """Two arrays (tips, spreads): weights and variances of the Gaussians that make each tip's likelihood ratio.

        A tip multiplies the map by 1 plus their sum: its chance of being true and lying there, over that of being
        false and lying there.
        """
        ages = day - tips.days
        true = self.true_chances[tips.grades] * _kept_trust(tips, ages)[:, None]
        rumours = rumour_densities(tips.xy, track, np.full(len(tips), len(track)))
        false = ((self.chances - true).sum(axis=2) * rumours).sum(axis=1)
        return true.sum(axis=1) / false[:, None], _variances(ages)


class TipHistory:
    """Every gang's past tips, each judged by the gang's next sighting if that came while the tip was live.

    >>> track = Track(np.array([0, 10]), np.array([[0.0, 0], [40, 0]]))
    >>> history = TipHistory([(track, GradedTips(np.array([8]), track.xy[1:], np.array([0]), np.ones(1)))], tip_days=10)
    >>> [round(float(history.trust_on(day).by_grade[0]), 1) for day in (10, 11)]
    [0.6, 0.8]
    """

    def __init__(self, gangs: Sequence[tuple[Track, GradedTips]], tip_days: int, feedback: Feedback = SILENT) -> None:
        judged = [_judge(track, tips, tip_days) for track, tips in feedback.each(gangs)]
        self._days, self._grades, self._log_likelihoods = (np.concatenate(column) for column in zip(*judged))
        self._known: dict[int, Trust] = {}

    def trust_on(self, day: int) -> Trust:
        """The trust learnt from the sightings before `day`."""
        earlier = self._days < day
        count = int(earlier.sum())
        if count not in self._known:
            counted = earlier & (self._grades == np.arange(len(USUAL_TRUST))[:, None])
            self._known[count] = _learn(np.array([self._log_likelihoods[each].sum(axis=0) for each in counted]), count)
        return self._known[count]


def _judge(track: Track, tips: GradedTips, tip_days: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each tip that a sighting judged: that day, the grade, and log likelihoods (guesses, spreads, levels)."""
    # A sighting of the tip's own day does not judge it, as the tip may be only an echo of that sighting.
    known = np.searchsorted(track.days, tips.days, "right")
    following = np.minimum(known, len(track) - 1)
    judged = (known >= max(track.inherited, 1)) & (known < len(track)) & (track.days[following] - tips.days <= tip_days)
    tips, known = tips[judged], known[judged]
    ages = track.days[known] - tips.days
    hits = normal(((tips.xy - track.xy[known]) ** 2).sum(axis=1)[:, None], _variances(ages))
    true = _kept_trust(tips, ages)[:, None, :, None] * LEVELS
    rumours = rumour_densities(tips.xy, track, known)[:, :, None, None]
    return track.days[known], tips.grades, np.log(true * hits[:, None, :, None] + (1 - true) * rumours)


def _learn(log_likelihoods: np.ndarray, judged: int) -> Trust:
    """The posterior, from each grade's summed log likelihoods (grades, guesses, spreads, levels)."""
    joint = np.log(_level_chances())[:, :, None, None, :] + log_likelihoods  # with the shifts in front
    peaks = joint.max(axis=4, keepdims=True)
    joint = np.exp(joint - peaks)
    totals = joint.sum(axis=4)
    evidence = (np.log(totals) + peaks[..., 0]).sum(axis=1)
    before = np.multiply.outer([WORTHLESS_CHANCE, *SHIFT_CHANCES], np.outer(RUMOUR_CHANCES, SPREAD_CHANCES))
    chances = before * np.exp(evidence - evidence.max())
    chances /= chances.sum()
    return Trust(judged, chances.sum(axis=0), (chances[:, None] * (joint @ LEVELS) / totals).sum(axis=0))


def _level_chances() -> np.ndarray:
    """The chance of each level before any tip is judged, with shape (1 + shifts, grades, levels)."""
    log_odds = np.log(LEVELS / (1 - LEVELS))
    middles = np.add.outer(SHIFTS, np.log(USUAL_TRUST / (1 - USUAL_TRUST)))
    near = np.exp(-0.5 * ((log_odds - middles[..., None]) / GRADE_SPREAD) ** 2)
    shifted = (1 - ODD_GRADE_CHANCE) * near / near.sum(axis=2, keepdims=True) + ODD_GRADE_CHANCE / len(LEVELS)
    worthless = np.broadcast_to(np.eye(len(LEVELS))[0] + 1e-12, (1, *shifted.shape[1:]))
    return np.concatenate([worthless, shifted])


def _kept_trust(tips: GradedTips, ages: np.ndarray) -> np.ndarray:
    """The share of its grade's trust that each tip has kept, with shape (tips, spreads)."""
    return tips.relevance[:, None] * FADES ** ages[:, None]


def _variances(ages: np.ndarray) -> np.ndarray:
    """The variance of the gang's place about the middle of a true tip's square, with shape (tips, spreads)."""
    return ERRORS_KM**2 + SQUARE_KM**2 / 12 + DRIFTS_KM**2 * ages[:, None]
