"""The fit's tables and batches, and the drawing of surfaces, against the plain sums that they stand for."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gang_predictor.core.grid import Grid, bounds_of
from gang_predictor.core.inference.posterior import ParameterPrior
from gang_predictor.core.mixture import Mixture
from gang_predictor.core.models import hops, kernel_model
from gang_predictor.core.models.kernel_model import Inference, KernelModel
from gang_predictor.core.models.likelihood import direct_log_likelihoods
from gang_predictor.core.models.partial import PartialWeighting
from gang_predictor.core.models.published import PublishedWeighting
from gang_predictor.core.track import Track
from tests.core import slow
from tests.core.simulate import simulate

THETAS = np.array([0.01, 1, 7, 60, 1e6])


@pytest.mark.slow
@given(st.lists(st.one_of(st.integers(1, 4), st.integers(1, 150)), min_size=1, max_size=7), st.data())
def test_the_weights_at_each_sighting_are_those_of_a_plain_walk(gaps, data):
    days, first = np.cumsum([1, *gaps]), data.draw(st.integers(1, len(gaps)))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(hops, "PAIRS_AT_ONCE", 50)
        batches = list(PublishedWeighting().at_sightings(days, THETAS, first))
    assert [target for targets, _ in batches for target in targets] == list(range(first, len(days)))
    for targets, weights in batches:
        for row, target in enumerate(targets):
            found = weights[row]
            assert not found.head[:, target:].any() and not found.tail[..., target:].any()
            for node, theta in enumerate(THETAS):
                plain = np.pad(slow.day_by_day(days[:target].tolist(), days[target], theta), [(0, 0), (0, 24)])
                assert found.head[node, :target] == pytest.approx(plain[:, :24], rel=1e-6, abs=1e-14)
                tail = (found.tail * found.tail_spreads)[node : node + 1, :, :target].sum(axis=(0, 1))
                assert tail == pytest.approx(plain[:, 24:] @ np.arange(25, plain.shape[1] + 1), abs=1e-7)


def test_the_partial_weights_in_a_batch_are_those_of_each_day():
    days, weighting = np.array([1, 4, 5, 90, 93]), PartialWeighting()
    ((targets, weights),) = weighting.at_sightings(days, THETAS, 2)
    for row, target in enumerate(targets):
        assert weights.head[row, :, :target] == pytest.approx(weighting.on_day(days[:target], 99, THETAS).head)
        assert not weights.head[row, :, target:].any()


@settings(max_examples=15)
@given(st.integers(0, 999), st.sampled_from([60, 700]), st.sampled_from([2, 20, 300]), st.sampled_from([0, 25, 900]))
def test_the_tables_move_a_forecast_by_under_a_thousandth(seed, days, theta, slip_km):
    random = np.random.default_rng(seed)
    tracks = {"A": simulate(days, 30, theta, 2, random), "B": Track(9 * np.arange(8), random.normal(0, 25, (8, 2)))}
    tracks["A"].xy[12] += slip_km
    tracks["A"].xy[20] = tracks["A"].xy[18]
    tabled = KernelModel(tracks, PublishedWeighting()).predict("A", days + 5)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(kernel_model, "log_likelihoods", direct_log_likelihoods)
        direct = KernelModel(tracks, PublishedWeighting()).predict("A", days + 5)
    reach = direct.reach_km(1e-4)
    grid = Grid.covering(bounds_of(tracks["A"].xy, reach), reach / 40)
    assert np.abs(tabled.on_grid(grid) - direct.on_grid(grid)).sum() * grid.cell_area < 0.001


@settings(max_examples=25)
@given(st.integers(0, 999), st.sampled_from([(1, 3), (3, 9), (1, 400), (30, 60)]), st.sampled_from([10, 300]))
def test_many_kernels_drawn_together_equal_their_sum_at_any_cell(seed, widths_km, scatter_km):
    random, grid = np.random.default_rng(seed), Grid.covering((-150, -60, 90, 140), 1.5)
    variances, weights = np.exp(2 * random.uniform(*np.log(widths_km), 300)), random.dirichlet(np.full(300, 0.2))
    mixture = Mixture(random.normal(0, scatter_km, (300, 2)), variances, weights, np.arange(300))
    rows, columns = (np.append([0, 0, -1, -1][::way], random.integers(130, size=200)) for way in (1, -1))
    expected = np.exp(mixture.log_density(np.column_stack([grid.x[columns], grid.y[rows]])))
    assert mixture.on_grid(grid)[rows, columns] == pytest.approx(expected, rel=1e-9, abs=1e-90)


def test_a_blend_is_drawn_from_its_parts_unless_it_was_changed():
    one, other = (Mixture.on_sightings(np.array([[x, 0.0]]), np.array(9.0), np.ones(1)) for x in (0, 20))
    blend, grids = one.blended_with(other, 0.3), [Grid.covering((-9, -9, 30, 9), cell) for cell in (1, 2, 1)]
    for mixture in (blend, replace(blend, variances=4 * blend.variances)):
        for grid in grids:
            centres = np.stack(np.meshgrid(grid.x, grid.y), axis=-1).reshape(-1, 2)
            assert mixture.on_grid(grid).ravel() == pytest.approx(np.exp(mixture.log_density(centres)))


@given(st.integers(0, 99), st.integers(2, 5), st.integers(1, 20))
def test_a_bounded_history_is_the_whole_model_on_the_latest_sightings(seed, history, count):
    random = np.random.default_rng(seed)
    track = Track(np.cumsum(random.integers(1, 9, count + 1)), random.normal(0, 8, (count + 1, 2)))
    fixed, day, place = Inference(ParameterPrior.flat((20, 20), (5, 5))), int(track.days[-1]), track.xy[-1:]
    bounded = KernelModel({"A": track}, PublishedWeighting(), fixed, history=history)
    forecast = bounded.predict("A", day)
    oldest = forecast.sources.min()
    assert min(history, count) <= count - oldest < 2 * history
    whole = KernelModel({"A": Track(track.days[oldest:], track.xy[oldest:])}, PublishedWeighting(), fixed)
    assert forecast.log_density(place) == pytest.approx(whole.predict("A", day).log_density(place))
    assert bounded.past_log_densities("A")[-1] == pytest.approx(whole.past_log_densities("A")[-1])
    assert np.array_equal(forecast.centres, track.xy[forecast.sources])
