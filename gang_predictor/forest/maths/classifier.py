"""A maximum-likelihood classifier of pixels, with several heavy-tailed components for each class.

A class is described once as a whole and again as a few clusters, so one label may cover fields, rock and water
alike. Each description is a Student t distribution, and a pixel goes to the one under which it is likeliest. That
choice is the least of a few quadratic forms, so a run of pixels is classified with one matrix product.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from .screen import winning_form

CLUSTERS = (3,)
LUMPED_CLUSTERS = (2, 5)  # when there are only two classes, each of which then holds many kinds of land
MIN_CLUSTER_PIXELS = 20
MAX_CLASS_PIXELS = 2000
MAX_DIMENSIONS = 16
DEGREES_OF_FREEDOM = 5
# Added to each variance, in units of the band's variance: RIDGE_PIXELS over the training pixels, within these limits.
RIDGE_PIXELS = 30
RIDGE_LIMITS = (0.015, 0.05)
REWEIGHTING_PIXELS = 1500
REWEIGHTING_PENALTY = 25

# Sized so that a run stays near the processor's cache, and each product is too small for BLAS to start threads of its
# own, which would fight with the callers' threads.
PRODUCT_PIXELS = 320
RUN_PIXELS = 75 * PRODUCT_PIXELS
SCREENED_PIXELS = 200_000  # fewer do not repay the making of a screen
SCREEN_SAMPLE = 2000
WILD_TERM = 1e6


@dataclass(frozen=True, eq=False)
class Classifier:
    """Tells forest from other land by a pixel's values in each band. `train` makes one.

    Each class is described by a few components. A pixel has a cost under each, which is low where the component makes
    it likely, and takes the class of the cheapest. Pixels are arrays (bands, n) of any numeric type.

    >>> pixels = np.array([[1.0, 2, 1, 2, 8, 9, 8, 9], [8, 9, 9, 8, 1, 2, 2, 1]])
    >>> classifier = train(pixels, labels=np.repeat([0, 1], 4), is_forest=np.array([True, False]))
    >>> classifier.is_forest(np.array([[1.5, 8.5], [8.5, 1.5]])).tolist()
    [True, False]
    """

    centre: np.ndarray  # (bands, 1)
    scale: np.ndarray  # (bands, 1)
    axes: np.ndarray | None  # (MAX_DIMENSIONS, bands): principal axes, for images with more bands than that
    weights: np.ndarray  # (components, terms): the cost of each component, forest ones first
    labels: np.ndarray  # (components,)
    forest_components: int

    def for_stored_values(self, gain: np.ndarray, offset: np.ndarray) -> Classifier:
        """This classifier for a file's raw values, which become reflectance when multiplied by `gain` plus `offset`."""
        return replace(self, centre=(self.centre - offset[:, None]) / gain[:, None], scale=self.scale * gain[:, None])

    def costs(self, pixels: np.ndarray) -> np.ndarray:
        """Each pixel's negative log likelihood under each component, as (components, n). The least wins."""
        with np.errstate(over="ignore", invalid="ignore"):
            return np.hstack([_weighted(self.weights, terms)[:, :count] for terms, count in self._terms(pixels)])

    def label(self, pixels: np.ndarray) -> np.ndarray:
        """The index of each pixel's class."""
        return self.labels[self.costs(pixels).argmin(axis=0)]

    def is_forest(self, pixels: np.ndarray) -> np.ndarray:
        """Whether each pixel's cheapest component is forest. Many pixels are screened first, to the same result."""
        with np.errstate(over="ignore", invalid="ignore"):  # an undeclared fill value can be 1e38
            if not (forms := self._screen(pixels)):
                return self._compare_costs(pixels)
            # BLAS does two products of one row faster than one of two.
            runs = [[_weighted(form, terms)[0, :count] > 0 for form in forms] for terms, count in self._terms(pixels)]
            found, is_other = np.hstack(runs)
            unsettled = np.flatnonzero(found == is_other)
            found[unsettled] = self._compare_costs(pixels.take(unsettled, axis=1))
        return np.asarray(found)

    def _screen(self, pixels: np.ndarray) -> list[np.ndarray]:
        """The (1, terms) forms that prove forest and other land, or none if they would not repay their cost."""
        if pixels.shape[1] < SCREENED_PIXELS:
            return []
        terms, count = next(self._terms(pixels[:, :: pixels.shape[1] // SCREEN_SAMPLE]))
        sample = terms[:, :count][:, (np.abs(terms[:, :count]) < WILD_TERM).all(axis=0)]
        forest, other = np.split(self.weights, [self.forest_components])
        forms = [winning_form(forest, other, sample)[None], winning_form(other, forest, sample)[None]]
        return forms if sum(np.count_nonzero(form @ sample > 0) for form in forms) > count / 2 else []

    def _compare_costs(self, pixels: np.ndarray) -> np.ndarray:
        runs, split = [np.empty(0, bool)], self.forest_components
        for terms, count in self._terms(pixels):
            costs = _weighted(self.weights, terms)[:, :count]
            runs.append(costs[:split].min(axis=0) <= costs[split:].min(axis=0))
        return np.concatenate(runs)

    def _terms(self, pixels: np.ndarray) -> Iterator[tuple[np.ndarray, int]]:
        """For each run of pixels, their terms and their number. The array is padded, and reused for the next run."""
        size = len(pixels) if self.axes is None else len(self.axes)
        products = math.ceil(min(RUN_PIXELS, max(1, pixels.shape[1])) / PRODUCT_PIXELS)
        terms = np.ones((self.weights.shape[1], products * PRODUCT_PIXELS), dtype=np.float32)
        linear = terms[1 : size + 1]
        standard = linear if self.axes is None else np.zeros((len(pixels), terms.shape[1]), dtype=np.float32)
        centre, scale = self.centre.astype(np.float32), self.scale.astype(np.float32)
        for start in range(0, pixels.shape[1], RUN_PIXELS):
            run = pixels[:, start : start + RUN_PIXELS]
            filled = standard[:, : run.shape[1]]
            filled[...] = run
            filled -= centre
            filled *= scale
            if self.axes is not None:
                linear[...] = self.axes @ standard
            row = size + 1
            for band in range(size):
                np.multiply(linear[band], linear[band:], out=terms[row : row + size - band])
                row += size - band
            yield terms, run.shape[1]


def _weighted(weights: np.ndarray, terms: np.ndarray) -> np.ndarray:
    """The product of (rows, terms) weights with padded terms, taken `PRODUCT_PIXELS` at a time."""
    sums = np.empty((len(weights), terms.shape[1]), dtype=np.float32)
    pieces, out = (array.reshape(len(array), -1, PRODUCT_PIXELS).swapaxes(0, 1) for array in (terms, sums))
    np.matmul(weights, pieces, out=out)
    return sums


@dataclass(frozen=True, eq=False)
class Component:
    """One description of a class, or of a cluster within it: the mean and covariance of its pixels."""

    label: int
    weight: float
    mean: np.ndarray
    covariance: np.ndarray


def train(pixels: np.ndarray, labels: np.ndarray, is_forest: np.ndarray) -> Classifier:
    """Trains a classifier. `labels` (n,) index `is_forest` (classes,), and include a forest class and another."""
    step = math.ceil(len(labels) / REWEIGHTING_PIXELS)
    return _reweighted(describe(pixels, labels, is_forest), pixels[:, ::step], is_forest[labels[::step]])


def describe(pixels: np.ndarray, labels: np.ndarray, is_forest: np.ndarray) -> Classifier:
    """A classifier made from the means and covariances of each class's own pixels."""
    centre, spread = pixels.mean(axis=1, keepdims=True), pixels.std(axis=1, keepdims=True)
    varies = np.ptp(pixels, axis=1, keepdims=True) > 0
    scale = np.divide(1, spread, out=np.zeros_like(spread), where=varies)
    standard, axes = (pixels - centre) * scale, None
    if len(pixels) > MAX_DIMENSIONS:
        axes = np.linalg.eigh(standard @ standard.T)[1][:, -MAX_DIMENSIONS:].T
        standard = axes @ standard
    parts = sorted(components(standard, labels), key=lambda part: not is_forest[part.label])
    owners = np.array([part.label for part in parts])
    return Classifier(centre, scale, axes, _cost_weights(parts), owners, int(is_forest[owners].sum()))


def _reweighted(fitted: Classifier, pixels: np.ndarray, forest: np.ndarray) -> Classifier:
    """Moves weight between components so that they separate forest from the rest better.

    A class that lumps many kinds of land is described loosely, and would otherwise lose its edges to forest. The steps
    climb the log probability of each pixel's own side, with a ridge penalty on the changes in log weight.
    """
    power = (DEGREES_OF_FREEDOM + min(len(pixels), MAX_DIMENSIONS)) / 2
    costs = fitted.costs(pixels).astype(float)
    densities = (costs.min(axis=0) / costs) ** power + 1e-300
    own_side = (np.arange(len(costs)) < fitted.forest_components)[:, None] == forest
    changes = np.zeros(len(costs))
    for _ in range(10):
        weighted = densities * np.exp(changes)[:, None]
        own = weighted * own_side
        pull = own / own.sum(axis=0) - weighted / weighted.sum(axis=0)
        changes += (pull.sum(axis=1) - REWEIGHTING_PENALTY * changes) / (np.abs(pull).sum(axis=1) + REWEIGHTING_PENALTY)
    return replace(fitted, weights=(fitted.weights * np.exp(-changes / power)[:, None]).astype(np.float32))


def components(pixels: np.ndarray, labels: np.ndarray) -> list[Component]:
    """The components that describe each class, from pixels whose bands have mean 0 and variance 1."""
    found, classes = [], np.unique(labels).tolist()
    counts = LUMPED_CLUSTERS if len(classes) == 2 else CLUSTERS
    for label in classes:
        members = np.flatnonzero(labels == label)
        whole = pixels[:, members[:: math.ceil(len(members) / MAX_CLASS_PIXELS)]]
        # How much of a class was drawn says a little about how common it is, but not much: hence the square root.
        per_pixel = math.sqrt(len(members)) / whole.shape[1]
        found += [(label, per_pixel * part.shape[1], part) for part in [whole, *_clusters(whole, counts)]]
    scatters = [_scatter(part) for _, _, part in found]
    pooled = np.sum(scatters, axis=0) / sum(part.shape[1] for _, _, part in found)
    size = len(pixels)
    ridge = np.clip(RIDGE_PIXELS / len(labels), *RIDGE_LIMITS) * np.eye(size)
    # A few imagined pixels with the pooled covariance steady a small class, and hardly move a large one.
    return [
        Component(label, weight, part.mean(axis=1), (scatter + size * pooled) / (part.shape[1] + size) + ridge)
        for (label, weight, part), scatter in zip(found, scatters)
    ]


def _scatter(pixels: np.ndarray) -> np.ndarray:
    offsets = pixels - pixels.mean(axis=1, keepdims=True)
    return offsets @ offsets.T


def _clusters(pixels: np.ndarray, counts: tuple[int, ...]) -> list[np.ndarray]:
    """Clusters by k-means without chance: cut the widest cluster across its longest axis, settle, and repeat.

    Gives the clusters at each of the rising `counts`, or as far as the pixels are many and varied enough to cut.
    """
    clusters, levels = [pixels], {}
    for count in range(2, counts[-1] + 1):
        spreads, axes = np.linalg.eigh([_scatter(cluster) for cluster in clusters])
        lengths = spreads[:, -1] * [cluster.shape[1] >= 2 * MIN_CLUSTER_PIXELS for cluster in clusters]
        if lengths.max() < 1e-9:
            break
        widest = int(lengths.argmax())
        cut = clusters.pop(widest)
        along = axes[widest, :, -1] @ cut
        clusters += [cut[:, along > along.mean()], cut[:, along <= along.mean()]]
        means = np.array([cluster.mean(axis=1) for cluster in clusters])
        for _ in range(5):
            nearest = ((means**2).sum(axis=1)[:, None] - 2 * means @ pixels).argmin(axis=0)
            member = nearest == np.arange(len(means))[:, None]
            member = member[member.any(axis=1)]
            means = member @ pixels.T / member.sum(axis=1, keepdims=True)
        clusters = [pixels[:, chosen] for chosen in member]
        levels[min(wanted for wanted in counts if wanted >= count)] = tuple(clusters)
    return [cluster for level in levels.values() for cluster in level]


def _cost_weights(parts: list[Component]) -> np.ndarray:
    """Each component's cost, as coefficients of 1, each z[i], and each z[i] z[j] for j >= i.

    A weighted t density, raised to the power -2 / (ν + p), is a constant times ν + the squared Mahalanobis distance.
    """
    means, covariances = np.array([part.mean for part in parts]), np.array([part.covariance for part in parts])
    size = means.shape[1]
    precisions = np.linalg.inv(covariances)
    pulls = np.einsum("kij,kj->ki", precisions, means)
    rows, columns = np.triu_indices(size)
    quadratic = precisions[:, rows, columns] * np.where(rows == columns, 1, 2)
    forms = np.column_stack([DEGREES_OF_FREEDOM + (pulls * means).sum(axis=1), -2 * pulls, quadratic])
    log_factors = np.linalg.slogdet(covariances)[1] - 2 * np.log([part.weight for part in parts])
    return (np.exp(log_factors / (DEGREES_OF_FREEDOM + size))[:, None] * forms).astype(np.float32)
