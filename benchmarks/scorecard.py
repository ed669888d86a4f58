"""Next-sighting scores of a model on gangs that are each fitted alone, and the tables that show them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from gang_predictor.core.grid import Grid
from gang_predictor.core.models.hops import Weighting
from gang_predictor.core.models.kernel_model import KernelModel
from gang_predictor.core.models.model import Model
from gang_predictor.core.models.published import PublishedWeighting
from gang_predictor.core.scores import score
from gang_predictor.core.track import FIRST_SCORED, Track
from gang_predictor.core.zones import ZoneSizes, top_zones

GANG = "gang"
CELL_KM = 2.5
CELLS_A_SIDE = 160
NEW_GROUND_KM = 7.5
ZONE_KM2 = 500.0
RESAMPLES = 2000


def fitted_alone(track: Track, weighting: Weighting | None = None) -> KernelModel:
    return KernelModel({GANG: track}, weighting or PublishedWeighting())


def grid_around(track: Track, cell_km: float = CELL_KM) -> Grid:
    column, row = np.round(np.median(track.xy, axis=0) / cell_km).astype(int).tolist()
    half = CELLS_A_SIDE // 2
    return Grid(cell_km, column - half, row + half, np.ones((CELLS_A_SIDE, CELLS_A_SIDE), dtype=bool))


@dataclass(frozen=True, eq=False)
class Scorecard:
    """Every array has an entry for each forecast."""

    episode: np.ndarray
    new_ground: np.ndarray
    ram_km2: np.ndarray
    log_density: np.ndarray
    claimed: np.ndarray  # the probability that the model gave its own top 500 km²

    @classmethod
    def of(cls, models: Iterable[Model], cell_km: float = CELL_KM, first: int = FIRST_SCORED) -> Scorecard:
        """Each model alone, with no expert prior."""
        rows = []
        for episode, model in enumerate(models):
            track = model.tracks[GANG]
            grid = grid_around(track, cell_km)
            for index in range(first, len(track)):
                surface = model.predict(GANG, int(track.days[index])).on_grid(grid)
                rows.append(score_row(episode, track, index, surface, grid))
        return cls.of_rows(rows)

    @classmethod
    def of_rows(cls, rows: Iterable[tuple]) -> Scorecard:
        return cls(*(np.array(column) for column in zip(*rows)))

    def figures(self) -> tuple[float, ...]:
        """In the order of the columns of `scores_table`."""
        return (
            np.exp(np.log(self.ram_km2).mean()),
            np.exp(np.log(self.ram_km2[self.new_ground]).mean()),
            (self.ram_km2 <= ZONE_KM2).mean(),
            self.claimed.mean(),
            (self.ram_km2 <= 2 * ZONE_KM2).mean(),
            self.log_density.mean(),
        )

    def mean(self, values: np.ndarray, among: np.ndarray | bool = True) -> tuple[float, float, float]:
        """The mean of a value over the forecasts marked by `among`, with the ends of its 95% interval."""
        counted = np.broadcast_to(among, values.shape)
        return mean_with_interval(self.episode[counted], values[counted])


def mean_with_interval(episodes: np.ndarray, values: np.ndarray) -> tuple[float, float, float]:
    """The mean of some values and the ends of its 95% interval, from resampling the episodes that they belong to."""
    totals, counts = np.bincount(episodes, values), np.bincount(episodes)
    totals, counts = totals[counts > 0], counts[counts > 0]
    draws = np.random.default_rng(0).integers(len(counts), size=(RESAMPLES, len(counts)))
    low, high = np.percentile(totals[draws].sum(axis=1) / counts[draws].sum(axis=1), [2.5, 97.5])
    return totals.sum() / counts.sum(), low, high


def score_row(episode: int, track: Track, index: int, surface: np.ndarray, grid: Grid) -> tuple:
    """One forecast's entries of a `Scorecard`."""
    scored = score(surface, grid, track.xy[index])
    new_ground = np.hypot(*(track.xy[:index] - track.xy[index]).T).min() > NEW_GROUND_KM
    claimed = top_zones(surface, grid, ZoneSizes((ZONE_KM2,)))[0].probability
    return episode, new_ground, scored.ram_km2, scored.log_density, claimed


def scores_table(cards: dict[str, Scorecard]) -> str:
    forms = ",.0f", ",.0f", ".1%", ".1%", ".1%", ".2f"
    return markdown(
        ["Model", "RAM", "RAM, new ground", "In top 500 km²", "Claimed", "In top 1,000 km²", "Mean log density"],
        [[name, *map(format, card.figures(), forms)] for name, card in cards.items()],
    )


def gains_table(pairs: dict[str, tuple[Scorecard, Scorecard]]) -> str:
    """Each first card against the second, on the same forecasts, with 95% intervals."""

    def written(mean: float, low: float, high: float, form: str = ".3f") -> str:
        return f"{mean:{form}} ({low:{form}} to {high:{form}})"

    rows = []
    for name, (card, rival) in pairs.items():
        log_ratios, held = np.log(card.ram_km2 / rival.ram_km2), card.ram_km2 <= ZONE_KM2
        ratios = (written(*np.exp(card.mean(log_ratios, among))) for among in (True, card.new_ground))
        gain = written(*card.mean(card.log_density - rival.log_density), "+.2f")
        rows.append([name, f"{len(held):,}", *ratios, gain, f"{held.mean():.1%}", f"{card.claimed.mean():.1%}"])
    header = [
        "Comparison",
        "Forecasts",
        "RAM ratio",
        "On new ground",
        "Gain in log density",
        "In top 500 km²",
        "Claimed",
    ]
    return markdown(header, rows)


def markdown(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = ["| " + " | ".join(cells) + " |" for cells in (header, *rows)]
    return "\n".join([lines[0], "|" + "---|" * len(header), *lines[1:], ""])
