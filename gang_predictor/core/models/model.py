"""The one interface of every model and baseline."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping

import numpy as np

from ..mixture import Mixture
from ..track import Track


class Model(ABC):
    """Forecasts any gang on any day, from its sightings before that day.

    A model is built once over every gang's whole track, and is asked for each day that is wanted. So a back-test and
    this morning's forecast take one path. A subclass need only give `predict`.

    >>> class StaysPut(Model):
    ...     def predict(self, gang, day):
    ...         last_place = self.tracks[gang].before(day).xy[-1:]
    ...         return Mixture.on_sightings(last_place, np.array(25.0), np.ones(1))
    >>> model = StaysPut({"Ridge": Track(np.array([1, 4]), np.array([[0.0, 0], [8, 6]]))})
    >>> model.predict("Ridge", day=3).centres.tolist()
    [[0.0, 0.0]]
    """

    published_member: Model | None = None  # for a model that mixes the published one in, and reports its θ and h

    def __init__(self, tracks: Mapping[str, Track]) -> None:
        self.tracks = tracks

    @abstractmethod
    def predict(self, gang: str, day: int) -> Mixture:
        """The forecast from the sightings before `day`, of which the gang must have at least one."""

    def past_log_densities(self, gang: str) -> np.ndarray:
        """The log density that each morning's forecast gave to that day's sighting, from the gang's 2nd on."""
        track = self.tracks[gang]
        later = zip(track.days[1:].tolist(), track.xy[1:, None])
        return np.array([self.predict(gang, day).log_density(point)[0] for day, point in later])

    def remarks(self, gang: str, day: int) -> list[str]:
        """Sentences about the gang's forecast for `day`, for the report of `fit`."""
        return []
