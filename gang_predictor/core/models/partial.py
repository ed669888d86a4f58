"""The partial model (Remark 1): unobserved days are ignored, and the time weights renormalised over the sightings."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..gaussians import LOWEST_EXPONENT
from .fitting import Models
from .hops import Batch, HopWeights, batches
from .model import Model


def build(models: Models) -> Model:
    """The partial model, fitted to every gang."""
    return models.fit(PartialWeighting())


class PartialWeighting:
    """The weights of the partial model. The days since the last sighting cancel out of them."""

    def at_sightings(self, days: np.ndarray, thetas: np.ndarray, first: int) -> Iterator[Batch]:
        for targets in batches(first, len(days)):
            yield targets, _by_age(days[np.array(targets) - 1, None] - days[: targets[-1]], thetas)

    def on_day(self, days: np.ndarray, target: int, thetas: np.ndarray) -> HopWeights:
        return _by_age(days[-1:, None] - days, thetas)[0]


def _by_age(ages: np.ndarray, thetas: np.ndarray) -> HopWeights:
    """The weights from `ages` (targets, sightings), in days before each target's last sighting."""
    ages = ages[:, None]
    weights = (ages >= 0) * np.exp(np.maximum(-np.abs(ages) / thetas[:, None], LOWEST_EXPONENT))
    return HopWeights.without_tail((weights / weights.sum(axis=2, keepdims=True))[..., None])
