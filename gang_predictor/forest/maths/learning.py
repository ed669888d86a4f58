"""Training one scene's classifier, and testing it on polygons that it has not seen."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.feedback import SILENT, Feedback
from .classifier import Classifier, train

MIN_CLASS_PIXELS = 5  # a class with fewer is left out
FEW_CLASS_PIXELS = 10  # a class with fewer is reported
MAX_FOLDS = 40


@dataclass(frozen=True, eq=False)
class TrainingPixels:
    """The clear pixels under the training features, each feature's in reading order."""

    pixels: np.ndarray  # (bands, n)
    labels: np.ndarray  # (n,) the class
    features: np.ndarray  # (n,) the id of the polygon or point

    def where(self, chosen: np.ndarray) -> TrainingPixels:
        """The pixels for which the mask `chosen` is true."""
        return TrainingPixels(self.pixels[:, chosen], self.labels[chosen], self.features[chosen])


@dataclass(frozen=True)
class SuspectFeature:
    """A training feature whose pixels, when held out, are mostly found to be forest if it is not, or the reverse."""

    feature: int
    label: int
    resembles: int
    wrong_share: float
    pixels: int


@dataclass(frozen=True, eq=False)
class TestedClassifier:
    """A scene's classifier, with how it fared on training that was held out."""

    classifier: Classifier
    confusion: np.ndarray  # (classes, classes) held-out pixels: a row for the class drawn, a column for the one found
    suspects: list[SuspectFeature]
    halved: bool  # forest, or the rest, has a single polygon, so its halves were held out in turn


def learn(samples: TrainingPixels, is_forest: np.ndarray, feedback: Feedback = SILENT) -> TestedClassifier | None:
    """Trains and tests a classifier. None when forest, or the rest, has no class with enough pixels."""
    samples = samples.where(np.bincount(samples.labels)[samples.labels] >= MIN_CLASS_PIXELS)
    forest = is_forest[samples.labels]
    if forest.all() or not forest.any():
        return None
    folds, halved = deal_folds(samples, forest)
    found = np.empty_like(samples.labels)
    for fold in feedback.each(np.unique(folds).tolist()):
        rest = samples.where(folds != fold)
        found[folds == fold] = train(rest.pixels, rest.labels, is_forest).label(samples.pixels[:, folds == fold])
    confusion = np.zeros((len(is_forest), len(is_forest)), dtype=np.int64)
    np.add.at(confusion, (samples.labels, found), 1)
    classifier = train(samples.pixels, samples.labels, is_forest)
    return TestedClassifier(classifier, confusion, _suspects(samples, found, is_forest[found] != forest), halved)


def deal_folds(samples: TrainingPixels, forest: np.ndarray) -> tuple[np.ndarray, bool]:
    """The group (fold) with which each pixel is held out, and whether a lone polygon had to be halved.

    Whole features are dealt in turn, so every fold leaves both forest and other land to learn from.
    """
    _, first, feature_of = np.unique(samples.features, return_index=True, return_inverse=True)
    turn = np.lexsort((samples.labels[first], forest[first])).argsort()
    folds, halved = turn[feature_of] % MAX_FOLDS, False
    for side in (np.flatnonzero(forest), np.flatnonzero(~forest)):
        if np.ptp(feature_of[side]) == 0:
            folds[side[len(side) // 2 :]], halved = folds.max() + 1, True
    return folds, halved


def forest_against_rest(confusion: np.ndarray, is_forest: np.ndarray) -> np.ndarray:
    """A confusion matrix of classes, summed into forest and other land, with forest first."""
    sides = np.array([is_forest, ~is_forest], dtype=np.int64)
    return sides @ confusion @ sides.T


def accuracy(confusion: np.ndarray, is_forest: np.ndarray) -> float:
    """The share of a confusion matrix's pixels that were rightly called forest or not."""
    return float(np.trace(forest_against_rest(confusion, is_forest)) / confusion.sum())


def _suspects(samples: TrainingPixels, found: np.ndarray, wrong: np.ndarray) -> list[SuspectFeature]:
    features, feature_of, sizes = np.unique(samples.features, return_inverse=True, return_counts=True)
    shares = np.bincount(feature_of, wrong) / sizes
    suspects = []
    for index in np.flatnonzero(shares > 0.5):
        mistakes = wrong & (feature_of == index)
        label, resembles = int(samples.labels[mistakes][0]), int(np.bincount(found[mistakes]).argmax())
        suspects.append(SuspectFeature(int(features[index]), label, resembles, float(shares[index]), int(sizes[index])))
    return suspects
