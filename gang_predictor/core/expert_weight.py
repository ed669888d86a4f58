"""How far to trust the expert prior: the paper's two weights, or those weights moved by how well it has foretold."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from .expert import Expert, ExpertMap
from .feedback import SILENT, Feedback
from .models.model import Model
from .scores import DENSITY_FLOOR
from .settings import ExpertRules

START_WEIGHT = 10  # the weight that the user set counts as this many sightings
ROUNDS = 200


@dataclass(frozen=True)
class Verdict:
    """What the expert and the model each gave to the cell of one past sighting, per km²."""

    day: int
    with_tip: bool
    expert: float
    model: float


@dataclass(frozen=True)
class ExpertWeights:
    """The expert prior's weight on any day: the one that the user set, moved by the verdicts of earlier days if any."""

    rules: ExpertRules
    verdicts: Sequence[Verdict] = ()

    def on(self, day: int, expert_map: ExpertMap) -> float:
        """The most probable weight under a beta prior, from earlier days that were alike in having a tip or none."""
        if expert_map.is_empty or not self.rules.use_prior:
            return 0.0
        with_tip = len(expert_map.live_tips) > 0
        weight = start = self.rules.weight_with_tip if with_tip else self.rules.weight_no_tip
        alike = [(v.expert, v.model) for v in self.verdicts if v.day < day and v.with_tip == with_tip]
        if alike:
            expert, model = np.array(alike).T
            for _ in range(ROUNDS):
                credit = float(weight_after(weight, expert, model).sum())
                weight = (START_WEIGHT * start + credit) / (START_WEIGHT + len(alike))
        return weight

    def learnt_from_tips(self, day: int) -> bool:
        """Whether a tip had a part in the weights of `day`, if only by setting an earlier day apart."""
        return any(verdict.with_tip and verdict.day < day for verdict in self.verdicts)


def weight_after(weight: float, expert: np.ndarray | float, model: np.ndarray | float) -> np.ndarray:
    """The expert's posterior weight once a sighting is known, from the density that each side gave it.

    >>> float(weight_after(0.5, 0.003, 0.001))
    0.75
    """
    credit = np.multiply(weight, expert)
    return credit / np.maximum(credit + np.multiply(1 - weight, model), np.finfo(float).tiny)


def past_verdicts(model: Model, gang: str, expert: Expert, feedback: Feedback = SILENT) -> Iterator[Verdict]:
    """A verdict for each of the gang's scored sightings, where the expert had a map that could have held it."""
    track, grid = model.tracks[gang], expert.grid
    for index in feedback.each(track.scored):
        day, cell = int(track.days[index]), grid.cell_of(track.xy[index])
        expert_map = expert.map_for(track.before(day), day)
        if cell is not None and not expert_map.is_empty:
            density = float(model.predict(gang, day).on_grid(grid.single_cell(cell))[0, 0])
            yield Verdict(
                day, len(expert_map.live_tips) > 0, float(expert_map.density[cell]), max(density, DENSITY_FLOOR)
            )
