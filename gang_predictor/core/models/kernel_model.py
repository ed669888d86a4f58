"""The published or the partial model, with θ and h fitted across all gangs."""

from __future__ import annotations

import bisect
import itertools
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from .. import cache
from ..feedback import SILENT, Feedback
from ..inference.particles import filter_through
from ..inference.posterior import ParameterPrior, Posterior
from ..inference.quadrature import quadrature
from ..mixture import Mixture
from ..track import FIRST_SCORED, Track
from .hops import Weighting
from .likelihood import direct_log_likelihoods, log_likelihoods
from .model import Model


@dataclass(frozen=True)
class Inference:
    """How θ and h are fitted: within which bounds, and by quadrature or by a seeded particle filter."""

    prior: ParameterPrior = ParameterPrior.flat()  # noqa: RUF009
    particles: int | None = None  # None chooses quadrature
    seed: int = 0


class KernelModel(Model):
    """The paper's forecast: a Gaussian kernel on each earlier sighting, averaged over the posterior of θ and h.

    `weighting` says how much each sighting counts, and makes this the published or the partial model. The fit is done
    here, once, for every day. It weighs each sighting against all earlier ones, so its time grows with their square.
    With a `history`, a forecast sees only the latest sightings, from that many to twice as many, and time grows evenly.

    >>> from gang_predictor.core.models.published import PublishedWeighting
    >>> track = Track(np.array([1, 2, 3, 4, 5]), np.array([[0.0, 0], [2, 1], [3, 3], [1, 2], [2, 2]]))
    >>> model = KernelModel({"Ridge": track}, PublishedWeighting())
    >>> near, far = model.predict("Ridge", day=6).log_density(np.array([[2.0, 2], [40, 40]]))
    >>> bool(near > far)
    True
    """

    def __init__(
        self,
        tracks: Mapping[str, Track],
        weighting: Weighting,
        inference: Inference = Inference(),  # noqa: B008
        feedback: Feedback = SILENT,
        history: int | None = None,
    ) -> None:
        self.tracks = tracks
        self.prior = inference.prior
        self._weighting, self._history = weighting, history
        # The least rounding would send the particle filter down another random path, and change a seed's map.
        self._likelihood = log_likelihoods if inference.particles is None else direct_log_likelihoods
        parts = feedback.split(list(tracks), [self._work(len(track)) for track in tracks.values()])
        self._tables = {gang: self._table(tracks[gang], part) for gang, part in parts}
        # (day, gang, index in its track); gangs seen on one day update in the order of their names.
        self.updates = sorted(
            (int(track.days[index]), gang, index)
            for gang, track in tracks.items()
            for index in range(
                max(FIRST_SCORED, track.inherited), len(track)
            )  # a splinter's parent has taught the rest
        )
        # Row k is the log likelihood of the first k updates, at the prior's nodes.
        steps = [self._tables[gang][index - 1] for _, gang, index in self.updates]
        self._totals = np.cumsum([np.zeros([len(axis.nodes) for axis in self.prior.axes]), *steps], axis=0)
        count, seed = inference.particles, inference.seed
        filtered = [] if count is None else filter_through(self._totals, self.prior, count, seed, feedback.part(1, 1))
        self._posteriors = dict(enumerate(filtered))
        self._latest: tuple[str, int, Mixture] | None = None

    def after(self, updates: int) -> Posterior:
        """The posterior once that many of `self.updates` are known."""
        if updates not in self._posteriors:
            self._posteriors[updates] = quadrature(self.prior, self._totals[updates])
        return self._posteriors[updates]

    def updates_before(self, day: int) -> int:
        """How many of `self.updates` were known on the morning of `day`."""
        return bisect.bisect_left(self.updates, (day,))

    def posterior(self, day: int) -> Posterior:
        """The posterior as it stood on the morning of `day`."""
        return self.after(self.updates_before(day))

    def predict(self, gang: str, day: int) -> Mixture:
        latest = self._latest  # a back-test asks twice: for this model, and for the adaptive model's member
        if latest is None or latest[:2] != (gang, day):
            track, posterior = self.tracks[gang].before(day), self.posterior(day)
            oldest = self._oldest_seen(len(track))
            weights = self._weighting.on_day(track.days[oldest:], day, posterior.thetas)
            mixture = weights.mixture(track.xy[oldest:], posterior.bandwidths, posterior.weights)
            latest = self._latest = gang, day, replace(mixture, sources=mixture.sources + oldest)
        return latest[2]

    def past_log_densities(self, gang: str) -> np.ndarray:
        """The log density that each morning's forecast gave to that day's sighting, from the gang's 2nd on.

        The posterior is taken at the likelihood's own nodes, which is close enough for weighing models.
        """
        known = [self.updates_before(day) for day in self.tracks[gang].days[1:].tolist()]
        widths = [np.gradient(axis.nodes) if len(axis.nodes) > 1 else np.ones(1) for axis in self.prior.axes]
        for width in widths:
            width[[0, -1]] /= 2
        log_posteriors = self._totals[known] + np.log(np.outer(*widths))
        return _log_total(log_posteriors + self._tables[gang]) - _log_total(log_posteriors)

    def _table(self, track: Track, feedback: Feedback) -> np.ndarray:
        """(sightings - 1, theta nodes, bandwidth nodes): each sighting's log density given the earlier ones."""

        def rows_from(first: int) -> np.ndarray:
            rows = [np.empty((0, *(len(axis.nodes) for axis in self.prior.axes)))]
            for oldest, indices in itertools.groupby(range(first, len(track)), self._oldest_seen):
                wanted = list(indices)
                days, xy = (values[oldest : wanted[-1] + 1] for values in (track.days, track.xy))
                for targets, weights in self._weighting.at_sightings(days, self.prior.theta.nodes, wanted[0] - oldest):
                    feedback.reach(self._work(oldest + targets[0]) / self._work(len(track)))
                    squared = ((xy[targets, None] - xy[: targets[-1]]) ** 2).sum(axis=2)
                    rows.append(self._likelihood(weights, squared, self.prior.bandwidth.nodes))
            return np.concatenate(rows)

        history = self._history if self._oldest_seen(len(track) - 1) else None  # a short track's rows serve both
        return cache.by_sighting((type(self._weighting), self.prior, self._likelihood, history), track, rows_from)

    def _oldest_seen(self, sightings: int) -> int:
        """The index of the oldest sighting that a forecast from so many sees. It moves in steps, to share the work."""
        return 0 if self._history is None else max(sightings // self._history - 1, 0) * self._history

    def _work(self, sightings: int) -> float:
        """Roughly what fitting so many sightings of one gang costs, for the progress bar."""
        return (sightings + 10) * (min(sightings, 3 * (self._history or sightings)) + 10)


def _log_total(logs: np.ndarray) -> np.ndarray:
    peak = logs.max(axis=(1, 2), keepdims=True)
    return peak[:, 0, 0] + np.log(np.exp(np.maximum(logs - peak, -100)).sum(axis=(1, 2)))
