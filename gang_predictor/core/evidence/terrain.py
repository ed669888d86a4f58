"""Forest and camps as evidence: a bounded factor on the gang's own ground, as strong as the unit's sightings warrant.

Ground is scored for its exposure, from 0 in dense forest or far from camps to 1 in the open or beside a camp, and a
cell is multiplied by exp(-strength x exposure). Bayes' rule finds the strength by comparing each past sighting's
exposure with that of the ground around the gang's earlier ones. docs/method/evidence.md gives the maths.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..expert import Expert
from ..feedback import SILENT, Feedback
from ..forecast import Evidence, EvidenceStep, Forecast, Knowledge, Update
from ..track import Track
from .tips import normal

WIDEST_RATIO = 8.0  # no cell gains more than so many times what any other does
STRENGTHS = math.log(WIDEST_RATIO) * np.array([0, 1 / 3, 2 / 3, 1])
STRENGTH_CHANCES = np.array([0.6, 0.15, 0.125, 0.125])  # before any sighting is known
SMALLEST_STRENGTH = 0.02

# The ground that a gang could have chosen: Gaussians of these widths on its latest sightings, sampled along a spiral.
WIDTHS_KM, SOURCES, SAMPLES = np.array([2.8, 6.5, 14.0, 30.0]), 60, 32
_RADII = np.sqrt(-2 * np.log((np.arange(SAMPLES) + 0.5) / SAMPLES))
_TURNS = math.pi * (3 - math.sqrt(5)) * np.arange(SAMPLES)
OFFSETS_KM = np.multiply.outer(WIDTHS_KM, _RADII[:, None] * np.column_stack([np.cos(_TURNS), np.sin(_TURNS)]))
MARGIN_KM = float(np.abs(OFFSETS_KM).max()) + 1


def exposures(expert: Expert) -> list[np.ndarray]:
    """For the forest and for the camps, if given: each way to score the cells, with shape (ways, rows, columns).

    The forest may count by its threshold, by its density up to that threshold, or by its density. NaN is unknown.
    """
    layers = []
    if (forest := expert.forest_density) is not None:
        least = max(expert.rules.min_forest, 1e-6)
        ways = np.array([forest < least - 1e-7, 1 - forest / least, 1 - forest]).clip(0, 1)
        layers.append(np.where(np.isnan(forest), np.nan, ways))
    if expert.camps is not None:
        layers.append(expert.near_camps[None].astype(float))
    return layers


class Terrain(Evidence):
    """How far a unit's gangs keep to forest and away from camps, as their sightings had shown by any day.

    `regions` has an expert whose grid reaches `MARGIN_KM` beyond some tracks, with those tracks, for each working CRS.

    >>> from gang_predictor.core.grid import Grid
    >>> from gang_predictor.core.settings import ExpertRules
    >>> grid = Grid.covering((-100, -100, 200, 200), 2.5)
    >>> strips = Expert(grid, ExpertRules(), np.tile(grid.x % 20 < 10, (120, 1)).astype(float))
    >>> track = Track(np.arange(20), np.array([(5.0 + 20 * (n % 4), 13.0 * (n // 4)) for n in range(20)]))
    >>> (forest,) = Terrain([(strips, [track])]).on(Knowledge.of(track, 30)).strengths
    >>> bool(np.exp(forest.sum()) > 5)
    True
    """

    def __init__(self, regions: Sequence[tuple[Expert, Sequence[Track]]], feedback: Feedback = SILENT) -> None:
        days, lessons = [], []
        for (expert, tracks), part in feedback.split(regions):
            layers = exposures(expert)
            for track in part.each(tracks):
                taught = np.arange(max(track.inherited, 1), len(track))
                days.append(track.days[taught])
                nearness = _nearness(track, taught)
                lessons.append([_lessons(track, taught, nearness, expert, layer) for layer in layers])
        order = np.argsort(np.concatenate(days), kind="stable")
        self._days, self._log_chances = np.concatenate(days)[order], []
        for of_layer in map(np.concatenate, zip(*lessons)):
            start = np.broadcast_to(np.log(STRENGTH_CHANCES), (1, *of_layer.shape[1:]))
            self._log_chances.append(np.concatenate([start, of_layer[order]]).cumsum(axis=0))

    def on(self, known: Knowledge, feedback: Feedback = SILENT) -> TerrainFactor | None:
        count, strengths = np.searchsorted(self._days, known.learnt_before), []
        for logs in self._log_chances:
            chances = np.exp(logs[count] - logs[count].max())
            strengths.append(chances @ STRENGTHS / chances.sum())
        return TerrainFactor(strengths) if sum(map(np.sum, strengths)) >= SMALLEST_STRENGTH else None


@dataclass(frozen=True, eq=False)
class TerrainFactor(Update):
    """How strongly forest and camps reweigh the cells on one day."""

    strengths: Sequence[np.ndarray]  # in the order of `exposures`

    def applied_to(self, forecast: Forecast, expert: Expert, feedback: Feedback = SILENT) -> EvidenceStep:
        before, model, factor = forecast.surface, forecast.outlook.mixture, np.ones(forecast.grid.shape)
        # The model has learnt how often the gang returns to its haunts, so they and the rest each keep their total.
        haunts = model.only(model.is_narrow).on_grid(forecast.grid)
        on_haunts = np.minimum(haunts / np.maximum(forecast.model_surface, 1e-300), 1)
        for strengths, layer in zip(self.strengths, exposures(expert)):
            of_layer = np.nan_to_num(np.exp(-np.tensordot(strengths, layer, 1)))
            is_known, weighed = of_layer > 0, before * factor
            scale = sum(part * _to_keep(part * weighed * is_known, of_layer) for part in (on_haunts, 1 - on_haunts))
            factor *= np.where(is_known, of_layer * scale, 1)
        if np.ptp(factor) < 1e-9 or not before.any():
            return EvidenceStep(before, 0.0)
        bounded, is_weighed = np.maximum(factor, factor.max() / WIDEST_RATIO), factor != 1
        surface = before * np.where(is_weighed, bounded * _to_keep(before * is_weighed, bounded), 1)
        return EvidenceStep(surface, float(np.abs(surface - before).sum()) * forecast.grid.cell_area / 2)


def _to_keep(surface: np.ndarray, factor: np.ndarray) -> float:
    """What a factor must be scaled by to leave a surface's total as it is."""
    total = float(surface.sum())
    return total / float((surface * factor).sum()) if total > 1e-200 else 1.0


def _nearness(track: Track, taught: np.ndarray) -> np.ndarray:
    """How far each width accounts for each of the `taught` sightings, as shares with shape (sightings, widths)."""
    sources = taught[:, None] - 1 - np.arange(min(SOURCES, len(track)))
    squared = ((track.xy[taught, None] - track.xy[np.maximum(sources, 0)]) ** 2).sum(axis=2)
    densities = (normal(squared[..., None], WIDTHS_KM**2) * (sources >= 0)[..., None]).sum(axis=1) + 1e-30
    return densities / densities.sum(axis=1, keepdims=True)


def _lessons(track: Track, taught: np.ndarray, nearness: np.ndarray, expert: Expert, layer: np.ndarray) -> np.ndarray:
    """The log likelihood of each of these sightings against no factor, with shape (sightings, ways, strengths)."""

    def factors(xy: np.ndarray) -> np.ndarray:
        """The factor at some places, with the ways and the strengths on two more axes. 0 where it is unknown."""
        grid = expert.grid
        rows = np.floor(grid.north_index - xy[..., 1] / grid.cell_km).astype(int)
        columns = np.floor(xy[..., 0] / grid.cell_km - grid.west_index).astype(int)
        found = np.moveaxis(layer[:, rows, columns], 0, -1)[..., None]
        return np.exp(-STRENGTHS * np.nan_to_num(found)) * np.isfinite(found)

    around = factors(track.xy[:, None, None] + OFFSETS_KM).sum(axis=2)
    totals = np.concatenate([np.zeros_like(around[:1]), around.cumsum(axis=0)])
    available = totals[taught] - totals[np.maximum(taught - SOURCES, 0)]
    known_samples, chosen = available[..., :1], factors(track.xy[taught])[:, None]
    is_known = (known_samples > 0.5) & (chosen > 0)
    ratios = np.where(is_known, chosen * known_samples / np.maximum(available, 1e-9), 1)
    return np.log(np.einsum("iw,iwab->iab", nearness, ratios))
