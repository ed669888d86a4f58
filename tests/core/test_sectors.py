"""Sectors keep their promises on any surface, and their probabilities equal a slow sum."""

import itertools
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely.geometry import LineString, MultiPolygon, Point, Polygon, box
from shapely.ops import unary_union

from gang_predictor.core.errors import Cancelled
from gang_predictor.core.feedback import Feedback
from gang_predictor.core.grid import Grid
from gang_predictor.core.polygons import edges_of, probabilities_in
from gang_predictor.core.sector_sizes import SectorSizes
from gang_predictor.core.sectors import find_sectors, middle_of, sector_at
from gang_predictor.core.splitting import split
from gang_predictor.core.zones import ZoneSizes, top_zones

SEEDS = st.integers(0, 2**32 - 1)


def cells_under(shape, grid):
    """Each cell of the study area near a shape, as its row, its column and its square."""
    (west, south, east, north), half = shape.bounds, grid.cell_km / 2
    for row in np.flatnonzero((grid.y > south - half) & (grid.y < north + half)):
        for column in np.flatnonzero(grid.inside[row] & (grid.x > west - half) & (grid.x < east + half)):
            x, y = grid.x[column], grid.y[row]
            yield row, column, box(x - half, y - half, x + half, y + half)


def slow_sum(shape, surface, grid):
    return sum(surface[row, column] * shape.intersection(cell).area for row, column, cell in cells_under(shape, grid))


def hills(grid, *peaks):
    """Gaussians, each as x, y, spread and probability."""
    return sum(
        share * np.exp(-(grid.distances_to(np.array([x, y])) ** 2) / (2 * spread**2)) / (2 * math.pi * spread**2)
        for x, y, spread, share in peaks
    )


def sectors_of(surface, grid, zone_km2=500, sizes=(25, 250)):
    zones = top_zones(surface, grid, ZoneSizes((zone_km2,)))
    return zones[0], find_sectors(surface, grid, zones, SectorSizes(*sizes))


def roundness(shape):
    return 4 * math.pi * shape.area / shape.length**2


def random_forecast(random, cell_km):
    """Hills of any width, at times with a prior's plateau or a forest's ragged edge, in a study area of any shape."""
    grid = Grid.covering((440, 2540, 560, 2660), cell_km)
    count = random.integers(1, 12)
    places = random.uniform((430, 2530), (570, 2670), (count, 2))
    surface = hills(grid, *zip(*places.T, random.choice([1, 2, 4, 9, 20], count), random.dirichlet([1] * count)))
    surface = surface + hills(grid, (500, 2600, 40, 0.01))
    if random.random() < 0.4:
        surface = surface + 3e-4 * (grid.distances_to(places[0]) < 14) * (
            random.random(grid.shape) < random.choice([0.6, 1])
        )
    if random.random() < 0.5:
        lake, reach = grid.distances_to(places[-1]), grid.distances_to(np.array([500, 2600]))
        grid = grid.limited_to((reach < 55) & (lake > random.uniform(0, 15)))
    return surface, grid


@settings(max_examples=60, deadline=None)
@given(
    SEEDS,
    st.sampled_from([0.8, 2.5, 2.5, 4, 10]),
    st.sampled_from([3, 30, 120, 500, 500, 1500]),
    st.sampled_from([(25, 250), (25, 250), (25, 80), (100, 300), (1, 10_000)]),
)
def test_sectors_keep_their_promises(seed, cell_km, zone_km2, sizes):
    surface, grid = random_forecast(np.random.default_rng(seed), cell_km)
    zone, sectors = sectors_of(surface, grid, zone_km2, sizes)
    smallest = max(sizes[0], 25)
    assert sum(sector.area_km2 for sector in sectors) == pytest.approx(max(zone.area_km2, smallest), rel=0.05)
    assert [sector.probability for sector in sectors] == sorted((s.probability for s in sectors), reverse=True)
    for sector in sectors:
        assert isinstance(sector.shape, Polygon)
        assert sector.shape.is_valid
        assert smallest <= sector.shape.area == sector.area_km2 <= sizes[1]
    for sector in (sectors[0], sectors[-1]):
        assert sector.probability == pytest.approx(slow_sum(sector.shape, surface, grid), rel=1e-7, abs=1e-12)
    areas = probabilities_in([edges_of(sector.shape) for sector in sectors], np.ones(grid.shape), grid)
    assert areas == pytest.approx([sector.area_km2 for sector in sectors]), "all of each is in the study area"
    assert unary_union([sector.shape for sector in sectors]).area == pytest.approx(areas.sum()), "none overlaps"


@given(SEEDS)
def test_the_sum_over_any_polygons_equals_a_slow_one(seed):
    random = np.random.default_rng(seed)
    grid = Grid.covering((-10, -7.5, 12.5, 10), 2.5)
    grid, surface = grid.limited_to(random.random(grid.shape) < 0.8), random.random(grid.shape)
    # Corners on the cells' sides, holes, several parts, and ground far off the grid.
    shapes = [Polygon(random.integers(-16, 16, (6, 2)) * step).buffer(0) for step in (1.25, 0.37, 40)]
    shapes += [box(-30, -30, 30, 30).difference(Point(1, 2).buffer(4)), box(50, 0, 60, 5), box(0, -90, 5, -80)]
    shapes = [shape for shape in shapes if shape.area] + [
        MultiPolygon([box(0, 0, 1, 1), box(2.5, 2.5, 5, 5, ccw=False)])
    ]
    expected = [slow_sum(shape, surface, grid) for shape in shapes]
    assert probabilities_in([edges_of(shape) for shape in shapes], surface, grid) == pytest.approx(expected, abs=1e-9)


GRID = Grid.covering((-100, -100, 100, 100), 2.5)


def test_one_hill_gives_two_smooth_halves_that_hold_what_zone_1_does():
    zone, sectors = sectors_of(hills(GRID, (3, 4, 8, 1)), GRID)
    assert [sector.letter for sector in sectors] == ["A", "B"]
    assert sum(sector.probability for sector in sectors) == pytest.approx(zone.probability, abs=0.015)
    assert roundness(unary_union([sector.shape.buffer(1e-6) for sector in sectors])) > 0.99  # a staircase has 0.62
    assert sector_at(sectors, np.array(sectors[1].shape.centroid.coords[0])) is sectors[1]
    assert sector_at(sectors, np.array([3, 18])) is None


@pytest.mark.parametrize("x", [61.25, 98.75], ids=["in the open", "on the study area's edge"])
def test_a_sliver_is_dropped_unless_it_holds_enough_to_be_widened(x):
    def holds_the_spike(share):
        _, sectors = sectors_of(hills(GRID, (0, 0, 9, 0.8), (x, 1.25, 0.8, share)), GRID, sizes=(100, 600))
        return sector_at(sectors, np.array([x, 1.25])) is not None

    assert not holds_the_spike(0.005)
    assert holds_the_spike(0.2)


def test_many_equal_spikes_share_a_small_zone():
    spikes = [(1.25 + 30 * index, 1.25, 0.5, 0.2) for index in range(-2, 3)]
    _, sectors = sectors_of(hills(GRID, *spikes) + hills(GRID, (0, 0, 60, 1e-3)), GRID, 90)
    assert sum(sector_at(sectors, np.array(spike[:2])) is not None for spike in spikes) == 3


def test_letters_go_on_past_z_and_the_parts_are_compact():
    _, sectors = sectors_of(hills(GRID, (0, 0, 30, 1)), GRID, 7400)
    assert [sector.letter for sector in sectors[24:]] == ["Y", "Z", "AA", "AB", "AC", "AD"]
    assert min(roundness(sector.shape) for sector in sectors) > 0.55


def test_cancel_is_heard_between_the_cuts_of_a_vast_zone():
    surface, checks = hills(GRID, (0, 0, 30, 1)), itertools.count()
    zones = top_zones(surface, GRID, ZoneSizes((7400,)))
    with pytest.raises(Cancelled):
        find_sectors(surface, GRID, zones, feedback=Feedback(is_cancelled=lambda: next(checks) == 20))


def test_a_ring_keeps_its_hole_and_the_island_in_it():
    distance = GRID.distances_to(np.zeros(2))
    surface = np.exp(-((distance - 30) ** 2) / 20) + 2 * np.exp(-(distance**2) / 40)
    _, (ring, island) = sectors_of(surface, GRID, 1200, (25, 5000))
    assert (len(ring.shape.interiors), island.shape.contains(Point(0, 0))) == (1, True)


@pytest.mark.parametrize(("side", "count"), [(2.5, 0), (5, 1), (7.5, 1), (30, 4)])
def test_a_level_study_area_is_all_sectors_unless_it_is_too_small(side, count):
    grid = Grid.covering((0, 0, side, side), 2.5)
    _, sectors = sectors_of(np.ones(grid.shape), grid)
    assert len(sectors) == count
    assert sum(sector.area_km2 for sector in sectors) == pytest.approx(side**2 * bool(count), rel=0.05)


def test_a_peak_on_an_islet_does_not_leave_the_mainland_without_sectors():
    grid = GRID.limited_to((GRID.x > 40) | (GRID.distances_to(np.array([1.25, 1.25])) < 1))
    zone, sectors = sectors_of(hills(grid, (1.25, 1.25, 15, 1)), grid, 100)
    assert sum(sector.area_km2 for sector in sectors) == pytest.approx(zone.area_km2, rel=0.05)
    assert min(sector.shape.bounds[0] for sector in sectors) >= 40


def test_a_dumbbell_is_cut_at_its_neck_and_the_smallest_size_comes_first():
    dumbbell = unary_union([Point(0, 0).buffer(8), Point(20, 0).buffer(7), box(0, -1, 20, 1)])
    one, other = split(dumbbell, 25, 250)
    assert one.buffer(1e-6).intersection(other.boundary).length < 2.1
    assert [part.area for part in split(box(0, 0, 16, 10), 100, 150)] == [160]
    parts = split(box(0, 0, 300, 2), 25, 60)
    assert len(parts) == 10
    assert not any(a.intersection(b).area > 1e-9 for a, b in itertools.combinations(parts, 2))


@pytest.mark.parametrize("spine", [[(0, 0), (40, 0)], [(0, 0), (20, 0), (20, 20)]])
def test_the_middle_of_a_long_sector_is_not_at_its_wider_end(spine):
    line = LineString(spine)
    shape = line.buffer(1.5).union(Point(0, 0).buffer(3))
    middle = Point(middle_of(shape))
    assert 0.25 < line.project(middle, normalized=True) < 0.75
    assert shape.contains(middle.buffer(0.8))
