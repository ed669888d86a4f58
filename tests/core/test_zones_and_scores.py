import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gang_predictor.core.errors import UserError
from gang_predictor.core.grid import Grid
from gang_predictor.core.scores import score
from gang_predictor.core.track import one_a_day
from gang_predictor.core.zones import ZoneSizes, top_zones, zone_numbers
from tests.core import slow

seeds = st.integers(0, 10_000)


def random_map(seed, levels):
    """With few levels, many cells tie."""
    random = np.random.default_rng(seed)
    grid = Grid.covering((0, 0, 24, 20), 2)
    grid = grid.limited_to(random.random(grid.shape) < 0.8)
    return random.integers(0, levels, grid.shape) / (240.0 * levels), grid, random.uniform(-3, 26, 2)


@given(seeds, st.sampled_from([2, 5, 10**9]))
def test_scores_equal_the_slow_version(seed, levels):
    surface, grid, point = random_map(seed, levels)
    scored = score(surface, grid, point)
    assert (scored.ram_km2, scored.aupc_km) == pytest.approx(slow.ram_and_aupc(surface, grid, point))


def test_a_sighting_outside_the_study_area_is_a_miss():
    surface, grid, _ = random_map(0, 100)
    scored = score(surface, grid, np.array([90.0, 0.0]))
    assert (scored.inside, scored.ram_km2, scored.log_density) == (False, grid.area, np.log(1e-12))


@given(seeds, st.sampled_from([3, 8, 10**9]))
def test_zones_take_the_densest_cells_and_never_split_a_level(seed, levels):
    surface, grid, _ = random_map(seed, levels)
    zones = top_zones(surface, grid, ZoneSizes((40.0, 120.0)))
    numbers = zone_numbers(surface, grid, zones)
    assert not numbers[~grid.inside].any()
    for zone in zones:
        cells, later = numbers == zone.number, grid.inside & ((numbers == 0) | (numbers > zone.number))
        assert (zone.area_km2, zone.probability) == pytest.approx((4 * cells.sum(), 4 * surface[cells].sum()))
        assert surface[cells].min() > surface[later].max()
    assert zones[0].area_km2 >= 40
    if levels > 100:
        assert [zone.area_km2 for zone in zones] == [40, 80]


@pytest.mark.parametrize("text", ["", "big", "1000,500", "500,5%", "0", "-5", "1,000", "50%,120%", "nan"])
def test_unreadable_zone_sizes_are_refused(text):
    with pytest.raises(UserError, match="ZONES"):
        ZoneSizes.parse(text)


@given(seeds)
def test_the_position_kept_for_a_day_ignores_row_order(seed):
    random = np.random.default_rng(seed)
    days, xy, order = random.integers(0, 6, 14), random.integers(0, 4, (14, 2)).astype(float), random.permutation(14)
    kept, shuffled = one_a_day(days, xy)[0], one_a_day(days[order], xy[order])[0]
    assert days[kept].tolist() == sorted(set(days))
    assert np.array_equal(xy[kept], xy[order][shuffled])


@given(seeds, st.sampled_from([3, 300, 10**9]), st.sampled_from([4, 500, 9000, 10**6]))
def test_on_a_large_map_zones_and_curves_are_those_of_a_full_sort(seed, levels, area):
    random = np.random.default_rng(seed)
    grid = Grid.covering((0, 0, 136, 120), 2)
    surface = np.floor(random.random(grid.shape) * np.exp(-grid.distances_to((35, 60)) / 9) * levels) / levels
    falling = np.sort(surface[surface > 0])[::-1]
    (zone,) = top_zones(surface, grid, ZoneSizes((area,)))
    held = falling >= falling[: area // 4][-1]
    assert (zone.area_km2, zone.probability) == pytest.approx((4 * held.sum(), 4 * falling[held].sum()))
    assert zone.floor == pytest.approx((falling[held][-1] + falling[~held].max(initial=0)) / 2)

    point = random.uniform(0, 120, 2)
    distances, found = grid.distances_to(point), score(surface, grid, point)
    distances[grid.cell_of(point)] = 0
    curve = np.minimum.accumulate(distances.ravel()[np.lexsort((-distances.ravel(), -surface.ravel()))])
    assert found.curve_km == pytest.approx(curve[(found.curve_km2 / 4).astype(int) - 1])
    assert found.aupc_km == pytest.approx(curve.mean()) and found.curve_km2[-1] == found.ram_km2
