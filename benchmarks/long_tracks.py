"""What the adaptive model loses on long tracks because its published member sees only the latest sightings."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from gang_predictor.core.models.adaptive import PUBLISHED_HISTORY, AdaptiveModel
from gang_predictor.core.models.fitting import Models
from gang_predictor.core.settings import ModelSettings
from gang_predictor.core.track import Track
from tests.core.simulate import simulate

from .real_tracks import read_tracks
from .scorecard import CELL_KM, GANG, Scorecard, fitted_alone, markdown

FIRST_BOUNDED = 2 * PUBLISHED_HISTORY  # earlier forecasts are the same either way
BUFFALO_KM = 0.5


def main(data: Path) -> None:
    random = np.random.default_rng(0)
    buffalo = list(read_tracks(data / "buffalo.csv").values())
    sets = {
        "Buffalo, every day": (buffalo, BUFFALO_KM),
        "Simulated, θ 4 and h 1": ([simulate(500, 300, 4, 1, random) for _ in range(2)], BUFFALO_KM),
        "Simulated, θ 280 and h 8": ([simulate(3000, 400, 280, 8, random) for _ in range(2)], CELL_KM),
    }
    rows = [[name, *_compared(*given)] for name, given in sets.items()]
    print(markdown(["Tracks", "Forecasts", "RAM, bounded over whole"], rows))


def _compared(tracks: list[Track], cell_km: float) -> tuple[str, str]:
    error_km = min(cell_km, ModelSettings.position_error_km)
    tracks = [track for track in tracks if len(track) > FIRST_BOUNDED]
    bounded = (Models({GANG: track}, ModelSettings(position_error_km=error_km)).chosen for track in tracks)
    whole = (AdaptiveModel(fitted_alone(track), error_km) for track in tracks)
    ours, theirs = (Scorecard.of(models, cell_km, FIRST_BOUNDED).ram_km2 for models in (bounded, whole))
    return f"{len(ours):,}", f"{np.exp(np.log(ours / theirs).mean()):.4f}"
