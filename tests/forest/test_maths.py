"""The fast numerics against slow, obvious versions."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import multivariate_t

from gang_predictor.core.errors import UserError
from gang_predictor.core.grid import Grid
from gang_predictor.forest.maths import classifier, screen
from gang_predictor.forest.maths.classes import ValueRanges
from gang_predictor.forest.maths.density import DiscCounts, block_counts
from gang_predictor.forest.maths.learning import MAX_FOLDS, TrainingPixels, accuracy, deal_folds, learn
from gang_predictor.forest.maths.legends import ForestValues

seeds = st.integers(0, 2**32 - 1)
FIRST_IS_FOREST = np.array([True, False])


def blobs(random, centres, each, spread=1.0):
    labels = np.repeat(np.arange(len(centres)), each)
    pixels = np.asarray(centres, dtype=float).T[:, labels]
    return pixels + random.normal(0, spread, pixels.shape), labels


@pytest.mark.slow
@given(seeds, st.integers(2, 7), st.integers(1, 150))
def test_a_pixel_goes_to_its_likeliest_component(seed, bands, each):
    random, is_forest = np.random.default_rng(seed), np.array([False, True, False, True])
    pixels, labels = blobs(random, random.normal(500, 2, (4, bands)), each)
    model, fresh = classifier.describe(pixels, labels, is_forest), random.normal(500, 3, (bands, 400))

    def standard(values):
        return (values - pixels.mean(axis=1, keepdims=True)) / pixels.std(axis=1, keepdims=True)

    parts = classifier.components(standard(pixels), labels)
    densities = [multivariate_t(part.mean, part.covariance, df=classifier.DEGREES_OF_FREEDOM) for part in parts]
    scores = np.array([np.log(part.weight) + t.logpdf(standard(fresh).T) for part, t in zip(parts, densities)])
    expected = np.array([part.label for part in parts])[scores.argmax(axis=0)]
    decided = np.diff(np.sort(scores, axis=0)[-2:], axis=0)[0] > 1e-2
    assert decided.mean() > 0.5
    assert (model.label(fresh) == expected)[decided].all()
    assert (model.is_forest(fresh) == is_forest[expected])[decided].all()


def trained_on_blobs(random, bands, classes, apart):
    """A classifier, and fresh pixels from the same land."""
    centres = random.normal(0, apart, (classes, bands))
    model = classifier.train(*blobs(random, centres, 60), np.arange(classes) < max(1, classes // 2))
    return model, blobs(random, centres, 3000 // classes, spread=1.5)[0]


@given(seeds, st.sampled_from([2, 3, 6, 20]), st.integers(2, 6), st.sampled_from([0.1, 2, 20]), st.integers(0, 3))
def test_screening_changes_no_pixel(seed, bands, classes, apart, oddity):
    random = np.random.default_rng(seed)
    model, pixels = trained_on_blobs(random, bands, classes, apart)
    if oddity == 1:  # the sample, which is every second pixel, is nothing like the rest
        pixels = np.stack([np.zeros_like(pixels), pixels * random.lognormal(0, 2, pixels.shape)], axis=2).reshape(
            bands, -1
        )
        pixels = pixels[:, : 2 * classifier.SCREEN_SAMPLE]
    elif oddity == 2:
        pixels[:, ::7] = -3.4e38
    costs = model.costs(pixels)
    forest, other = costs[: model.forest_components].min(axis=0), costs[model.forest_components :].min(axis=0)
    decided = np.isfinite(costs).all(axis=0) & ~np.isclose(forest, other, rtol=1e-3)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(classifier, "SCREENED_PIXELS", classifier.SCREEN_SAMPLE)
        assert np.array_equal(model.is_forest(pixels)[decided], (forest < other)[decided])
    assert decided.mean() > 0.4


def test_the_screen_settles_most_pixels_of_a_plain_scene():
    model, pixels = trained_on_blobs(np.random.default_rng(0), 6, 3, 4)
    linear = np.vstack([np.ones(pixels.shape[1]), (pixels - model.centre) * model.scale])
    terms = (linear[:, None] * linear)[np.triu_indices(7)]
    forest, other = np.split(model.weights, [model.forest_components])
    settled = [screen.winning_form(*sides, terms) @ terms > 0 for sides in ((forest, other), (other, forest))]
    assert np.mean(settled[0] ^ settled[1]) > 2 / 3


@pytest.mark.parametrize("count", [0, 1, classifier.RUN_PIXELS, 2 * classifier.RUN_PIXELS + 7, 300_001])
def test_any_number_of_stored_pixels_is_classified(count):
    random, gain, offset = np.random.default_rng(0), np.array([0.01, 0.002]), np.array([-10.0, -20.0])
    model = classifier.train(*blobs(random, [(0, 0), (20, 20)], 50), FIRST_IS_FOREST)
    forest = random.random(count) < 0.5
    stored = ((np.where(forest, 0, 20) - offset[:, None]) / gain[:, None]).astype(np.uint16)
    assert np.array_equal(model.for_stored_values(gain, offset).is_forest(stored), forest)


def test_one_class_may_lie_on_every_side_of_forest():
    random = np.random.default_rng(0)
    pixels, places = blobs(random, [(0, 0), (8, 0), (-6, 6), (-6, -6)], 300)
    model = classifier.train(pixels, np.minimum(places, 1), FIRST_IS_FOREST)
    assert np.mean(model.is_forest(pixels) == (places == 0)) > 0.99


def test_reweighting_wins_back_the_edge_of_a_lumped_class():
    random, centres = np.random.default_rng(0), [(0, 0), (2, 0), *((12 * n, 9 * (n % 2)) for n in range(1, 8))]
    (pixels, places), (unseen, truth) = blobs(random, centres, 150), blobs(random, centres, 2000)
    plain, reweighted = (
        np.mean(fit(pixels, np.minimum(places, 1), FIRST_IS_FOREST).is_forest(unseen) != (truth == 0))
        for fit in (classifier.describe, classifier.train)
    )
    assert reweighted < plain


@pytest.mark.parametrize("bands", [3, 40])
def test_constant_repeated_and_very_many_bands_do_no_harm(bands):
    pixels, labels = blobs(np.random.default_rng(0), [np.zeros(bands), np.full(bands, 12)], 60)
    pixels[0], pixels[1] = 0.1, pixels[2]
    assert np.array_equal(classifier.train(pixels, labels, FIRST_IS_FOREST).is_forest(pixels), labels == 0)


@given(st.lists(st.tuples(st.integers(0, 3), st.integers(2, 5)), min_size=0, max_size=120))
def test_folds_keep_features_whole_and_leave_both_sides_to_learn_from(more):
    labels, sizes = np.array([(0, 2), (1, 2), (2, 2), (3, 2), *more]).T
    features = np.repeat(np.arange(len(labels)), sizes)
    forest = labels[features] % 2 == 0
    folds, halved = deal_folds(TrainingPixels(np.empty((1, len(features))), labels[features], features), forest)
    assert not halved
    assert len(set(zip(features, folds))) == len(labels)
    assert len(set(folds)) == min(len(labels), MAX_FOLDS)
    assert all(set(forest[folds != fold]) == {True, False} for fold in set(folds))


def test_accuracy_is_not_fooled_by_polygons_that_can_only_be_memorised():
    random = np.random.default_rng(0)
    pixels, features = blobs(random, random.normal(0, 10, (12, 6)), 40, spread=0.1)
    learned = learn(TrainingPixels(pixels, features % 2, features), FIRST_IS_FOREST)
    assert np.mean(learned.classifier.label(pixels) == features % 2) > 0.95
    assert accuracy(learned.confusion, FIRST_IS_FOREST) < 0.7


@given(seeds, st.floats(0.3, 25), st.sampled_from([0.7, 2.5, 6.0]))
def test_disc_counts_equal_a_direct_count(seed, radius, cell):
    random, grid = np.random.default_rng(seed), Grid.covering((-10, 5, 12, 21), cell)
    x, y = random.uniform(-40, 45, (2, 600))
    classified = random.integers(0, 9, 600)
    forest = random.integers(0, classified + 1)
    counts = DiscCounts(grid, radius)
    for part in (slice(0, 100), slice(100, None)):
        counts.add(x[part], y[part], forest[part], classified[part])
    near = np.hypot(grid.x[None, :, None] - x, grid.y[:, None, None] - y) <= radius
    with np.errstate(invalid="ignore"):
        np.testing.assert_array_equal(counts.density(), (near @ forest) / (near @ classified))


@given(seeds, st.integers(1, 30))
def test_block_counts_equal_a_direct_count(seed, side):
    marked = np.random.default_rng(seed).random((37, 41)) < 0.9
    direct = [[marked[r : r + side, c : c + side].sum() for c in range(0, 41, side)] for r in range(0, 37, side)]
    assert np.array_equal(block_counts(marked, side), direct)


@pytest.mark.parametrize("kind", [np.uint8, np.int16, np.float32])
def test_value_ranges(kind):
    held = ValueRanges.parse(" 1-3, 5.5,8 ,-4,250-999").hold(np.arange(256).astype(kind))
    assert np.flatnonzero(held).tolist() == [1, 2, 3, 8, 250, 251, 252, 253, 254, 255]


@pytest.mark.parametrize("text", ["", "forest", "5-1", "1-", "1;2", "130%", "Bhuvan"])
def test_unreadable_values_are_refused(text):
    with pytest.raises(UserError, match="such as 1-5,8,9"):
        ForestValues.parse(text)
