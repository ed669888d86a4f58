"""Camp alerts, scales and names, against slow and obvious versions."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gang_predictor.core.grid import Grid
from gang_predictor.forecast.camp_alerts import Bearings, probabilities_within, rank_camps
from gang_predictor.gis.file_names import file_stems
from gang_predictor.sheets.layout import scales as map_scales

GRID = Grid.covering((-20, -15, 20, 15), 2.5)
KM = st.floats(-25, 25)


@given(KM, KM, st.floats(0.3, 40))
def test_the_probability_in_a_disc_equals_a_fine_sum(x, y, radius):
    random = np.random.default_rng(0)
    grid, surface = GRID.limited_to(random.random(GRID.shape) < 0.8), random.random(GRID.shape) / GRID.area
    fine = Grid.covering(GRID.bounds, 0.125)
    values = np.kron(surface * grid.inside, np.ones((20, 20)))
    expected = values[fine.distances_to(np.array([x, y])) <= radius].sum() * fine.cell_area
    found = probabilities_within(surface, grid, np.array([(900, 0), (x, y)]), radius)
    assert found == pytest.approx([0, expected], rel=0.005, abs=1e-4)


def test_a_disc_inside_one_cell_gets_its_own_area():
    assert probabilities_within(np.ones(GRID.shape), GRID, np.array([(1.2, 1.3)]), 0.5) == pytest.approx([math.pi / 4])


def test_camps_are_ranked_and_told_the_way_to_the_nearest_edge():
    zone = (np.abs(GRID.x) < 5) & (np.abs(GRID.y[:, None]) < 5)
    camps = np.array([(0, 45.0), (8, 9), (1, 1), (-35, 0), (np.nan, np.nan)])
    north = np.array([(0, 1.0)] * 3 + [(1, 1), (0, 1)])
    alerts = rank_camps(zone / 100, GRID, zone, Bearings(camps, north), 10)
    assert [(a.camp, a.distance_km, a.direction) for a in alerts] == [
        (2, 0, "inside"),
        (1, 5, "south-west"),
        (3, 30, "north-east"),  # due east on the grid, where true north is turned by 45 degrees
        (0, 40, "south"),
    ]
    assert alerts[0].probability == pytest.approx(1)


@given(st.floats(0, 5000), st.floats(0, 5000))
def test_a_scale_is_round_holds_the_ground_and_wastes_little(width, height):
    scale = map_scales.scale_to_fit(np.array([width, height]), (200, 140), 10)
    assert f"{scale:.0f}".rstrip("0") in {"1", "125", "15", "2", "25", "3", "4", "5", "6", "75"}
    filled = max(max(width, 10) * 1e6 / scale / 180, max(height, 10) * 1e6 / scale / 120)
    assert 0.74 < filled <= 1 + 1e-6


def test_a_far_point_is_not_allowed_to_shrink_the_zones():
    needed, wanted = np.array([(0, 0), (30, 30.0)]), np.array([(500, 0), (35, 10.0)])
    assert map_scales.ground_to_show(needed, wanted, max, 1.35).tolist() == [[0, 0], [35, 30]]


@given(st.lists(st.text(max_size=90) | st.sampled_from(["a/b", "A B", "a_b_2", "..", "CON"]), unique=True))
def test_file_names_are_safe_and_all_different(names):
    stems = list(file_stems(names).values())
    assert len({stem.casefold() for stem in stems}) == len(names)
    assert all(stem and len(stem) < 45 and not set(stem) & set('<>:"/\\|?*. \0') for stem in stems)
