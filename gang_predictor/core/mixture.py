"""A weighted sum of round Gaussians: the form that every model's forecast takes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .feedback import SILENT, Feedback
from .gaussians import LOWEST_EXPONENT, draw, profiles
from .grid import Grid

WIDE_KM = 10.0  # a kernel wider than this, and than the finest by half, speaks of the range and no longer of a place
SPREADS_HELD = 3.5  # a map that reaches so many standard deviations from a kernel holds all but 0.2% of it


@dataclass(frozen=True, eq=False)
class Mixture:
    """A probability density in the plane, as a weighted sum of round Gaussians, which are called kernels.

    Every model gives its forecast in this form, before any grid is chosen.

    >>> mixture = Mixture.on_sightings(np.array([[0.0, 0], [30, 0]]), np.array(25.0), np.array([0.75, 0.25]))
    >>> grid = Grid.covering((-30, -30, 15, 30), 2.5)
    >>> round(float(mixture.on_grid(grid).sum()) * grid.cell_area, 2)
    0.75
    """

    centres: np.ndarray  # (k, 2) km
    variances: np.ndarray  # (k,) km² on each axis
    weights: np.ndarray  # (k,) summing to 1
    sources: np.ndarray  # (k,) the index in the track of the sighting that a kernel grew from

    @classmethod
    def on_sightings(cls, xy: np.ndarray, variances: np.ndarray, weights: np.ndarray) -> Mixture:
        """Kernels on the sightings `xy` (n, 2), with `weights` (n, ...) and `variances` that broadcast to those."""
        kept = weights > 1e-18
        sources = np.nonzero(kept)[0]
        return cls(xy[sources], np.broadcast_to(variances, weights.shape)[kept], weights[kept], sources)

    @classmethod
    def combined(cls, parts: Sequence[Mixture], shares: Sequence[float]) -> Mixture:
        """Several mixtures as one, each with its share."""
        return cls(
            np.concatenate([part.centres for part in parts]),
            np.concatenate([part.variances for part in parts]),
            np.concatenate([share * part.weights for part, share in zip(parts, shares)]),
            np.concatenate([part.sources for part in parts]),
        )

    def blended_with(self, other: Mixture, share: float) -> Mixture:
        """This mixture with a share of another."""
        return Mixture.combined([self, other], [1 - share, share])

    @property
    def is_narrow(self) -> np.ndarray:
        """Which kernels stand for a place, such as a haunt. The others stand for the gang's wider range."""
        return self.variances <= max(WIDE_KM**2, 1.5**2 * self.variances.min())

    def only(self, kernels: np.ndarray) -> Mixture:
        """The kernels that are marked, with the weights that they have in the whole."""
        return Mixture(self.centres[kernels], self.variances[kernels], self.weights[kernels], self.sources[kernels])

    def log_density(self, points: np.ndarray) -> np.ndarray:
        """The log of the probability per km² at each of `points` (p, 2)."""
        squared = ((points[:, None, :] - self.centres) ** 2).sum(axis=2)
        with np.errstate(divide="ignore"):
            terms = np.log(self.weights / (2 * np.pi * self.variances)) - squared / (2 * self.variances)
        peak = terms.max(axis=1)
        return peak + np.log(np.exp(terms - peak[:, None]).sum(axis=1))

    def on_grid(self, grid: Grid, feedback: Feedback = SILENT) -> np.ndarray:
        """Probability per km² at every cell's centre."""
        return draw(np.vstack([self.centres.T, self.variances, self.weights]), grid, feedback)

    def reach_km(self, share_beyond: float) -> float:
        """How far from their centres the kernels hold all but this share of the probability."""
        near, far = 0.0, math.sqrt(-2 * math.log(share_beyond) * self.variances.max())
        for _ in range(14):
            middle = (near + far) / 2
            beyond = self.weights @ np.exp(np.maximum(-(middle**2) / (2 * self.variances), LOWEST_EXPONENT))
            near, far = (middle, far) if beyond > share_beyond else (near, middle)
        return far


def round_gaussians(grid: Grid, place: np.ndarray, weights: np.ndarray, variances: np.ndarray) -> np.ndarray:
    """A weighted sum of a few Gaussians that share one centre, at every cell's centre."""
    along_x = profiles(grid.x, np.full(len(weights), place[0]), variances, grid.cell_km)
    along_y = profiles(grid.y, np.full(len(weights), place[1]), variances, grid.cell_km)
    return (along_y.T * weights) @ along_x
