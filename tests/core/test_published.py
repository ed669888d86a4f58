import json
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gang_predictor.core.explanation import shares_by_sighting
from gang_predictor.core.grid import Grid, bounds_of
from gang_predictor.core.inference.posterior import ParameterPrior
from gang_predictor.core.mixture import Mixture
from gang_predictor.core.models.kernel_model import Inference, KernelModel
from gang_predictor.core.models.partial import PartialWeighting
from gang_predictor.core.models.published import PublishedWeighting
from gang_predictor.core.track import Track
from tests.core import slow

FIXED = json.loads((Path(__file__).parent.parent / "reference.json").read_text("utf-8"))["fixed_parameters"]


def fixed_model(days, xy, theta, h, weighting=PublishedWeighting):
    track = Track(np.array(days), np.array(xy, dtype=float))
    return KernelModel({"": track}, weighting(), Inference(ParameterPrior.flat((theta, theta), (h, h))))


def density(model, day, points):
    return np.exp(model.predict("", day).log_density(np.array(points, dtype=float)))


@pytest.mark.parametrize("case", FIXED["cases"], ids=lambda case: f"theta={case['theta']},h={case['h']}")
def test_matches_the_reference(case):
    arguments = FIXED["days"], FIXED["xy"], case["theta"], case["h"]
    for name, weighting in (("published", PublishedWeighting), ("partial", PartialWeighting)):
        found = density(fixed_model(*arguments, weighting), FIXED["target_day"], FIXED["points"])
        assert found == pytest.approx(case[name], rel=1e-9, abs=1e-15)
    mixture = fixed_model(*arguments).predict("", FIXED["target_day"])
    assert shares_by_sighting(mixture, len(FIXED["days"])) == pytest.approx(case["weight_by_sighting"], rel=1e-9)


@given(st.sets(st.integers(2, 9)), st.integers(1, 3), st.floats(0.3, 300), st.floats(0.5, 9), st.integers(0, 999))
def test_equals_a_literal_proposition_1(later_days, gap, theta, h, seed):
    days = [1, *sorted(later_days)]
    *xy, point = np.random.default_rng(seed).normal(0, 5, (len(days) + 1, 2))
    expected = slow.proposition_1(days, xy, days[-1] + gap, theta, h, point)
    assert density(fixed_model(days, xy, theta, h), days[-1] + gap, [point])[0] == pytest.approx(expected, 1e-9, 1e-15)


def long_track(seed, count=14, span=700):
    random = np.random.default_rng(seed)
    days = [1, *sorted(random.choice(np.arange(2, span), count - 1, replace=False).tolist())]
    return days, np.cumsum(random.normal(0, 9, (count, 2)), axis=0)


@pytest.mark.parametrize("theta", [1, 4, 30, 280])
def test_long_gaps_equal_a_plain_walk_over_the_days(theta):
    days, xy = long_track(1)
    expected = slow.density_day_by_day(days, xy, 900, theta, 2, xy[-2] + 3)
    assert density(fixed_model(days, xy, theta, 2), 900, [xy[-2] + 3])[0] == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize("theta", [1, 4, 30, 280])
def test_the_likelihood_used_in_fitting_is_close_to_the_exact_one(theta):
    days, xy = long_track(2)
    expected = [slow.density_day_by_day(days[:k], xy[:k], days[k], theta, 3, xy[k]) for k in range(1, len(days))]
    assert fixed_model(days, xy, theta, 3).past_log_densities("") == pytest.approx(np.log(expected), abs=0.01)


@given(
    st.integers(0, 999), st.floats(1, 500), st.floats(0.05, 6), st.sampled_from([PublishedWeighting, PartialWeighting])
)
def test_the_density_integrates_to_one(seed, theta, h, weighting):
    days, xy = long_track(seed, count=6, span=60)
    mixture = fixed_model(days, xy, theta, h, weighting).predict("", 70)
    grid = Grid.covering(bounds_of(xy, mixture.reach_km(1e-5) + 5), 2.5)
    assert mixture.on_grid(grid).sum() * grid.cell_area == pytest.approx(1, abs=4e-3)


def test_a_surface_equals_the_density_at_each_cell_centre():
    days, xy = long_track(3)
    mixture = fixed_model(days, xy, 20, 4).predict("", 720)
    grid = Grid.covering(bounds_of(xy, 20), 2.5)
    centres = np.stack(np.meshgrid(grid.x, grid.y), axis=-1).reshape(-1, 2)
    assert mixture.on_grid(grid).ravel() == pytest.approx(np.exp(mixture.log_density(centres)), rel=1e-9)


def test_many_kernels_of_all_widths_with_twins_among_them_are_drawn_as_they_sum():
    random, grid = np.random.default_rng(0), Grid.covering((0, 0, 110, 150), 2.5)
    picks = random.integers(200, size=900)
    xy, variances = random.uniform(0, 110, (200, 2))[picks], random.choice([4.0, 30, 900], 900)
    mixture = Mixture(xy, variances, random.dirichlet(np.ones(900)), picks)
    centres = np.stack(np.meshgrid(grid.x, grid.y), axis=-1).reshape(-1, 2)
    assert mixture.on_grid(grid).ravel() == pytest.approx(np.exp(mixture.log_density(centres)), rel=1e-9)


def test_a_very_far_sighting_does_not_underflow_the_likelihood():
    model = fixed_model([1, 2, 3, 4], [(0, 0), (0, 0), (0, 0), (900, 0)], 5, 0.5)
    assert model.past_log_densities("")[-1] == pytest.approx(-(900**2) / 0.5 - np.log(np.pi / 2))
