"""The one interface of every model and baseline."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Protocol

from .mixture import Mixture
from .posterior import Posterior
from .track import Track


@dataclass(frozen=True, eq=False)
class Prediction:
    mixture: Mixture
    posterior: Posterior | None = None  # of θ and h, where the model has them


class Model(Protocol):
    """Built once over whole tracks, so that a back-test and a forecast take the same path."""

    tracks: Mapping[str, Track]

    def predict(self, gang: str, day: int) -> Prediction:
        """Uses only sightings before `day`, of which the gang must have at least one."""
