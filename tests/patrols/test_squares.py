"""The MGRS squares cover the ground once, under the names that a GPS unit shows, and none is a sliver."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from shapely.geometry import Point, box
from shapely.ops import unary_union

from gang_predictor.gis.mgrs import grid_reference, utm_at
from gang_predictor.patrols.squares import MgrsSquares


@pytest.fixture(scope="module")
def squares(qgis):
    return MgrsSquares()


def area_km2(beat):
    return beat.geometry_in(utm_at(*beat.middle)).area() / 1e6


@given(st.floats(-179.9, 179.9), st.floats(-55, 55))
def test_a_place_lies_in_its_beat_which_is_found_by_its_name(squares, longitude, latitude):
    (beat,) = squares.at([(longitude, latitude)])
    assert beat.shape.distance(Point(longitude, latitude)) < 1e-4
    assert 25.5 < area_km2(beat) < 127
    zone, letters, east, north = grid_reference(*beat.middle).split()
    assert beat.name == f"{zone} {letters} {east[0]} {north[0]}"
    assert squares.named(beat.name.lower()).id == beat.id


@pytest.mark.parametrize("ground", [box(83.8, 21.3, 84.2, 25.6), box(29.8, -0.3, 30.2, 0.3)])
def test_beats_on_a_zones_edge_leave_no_gap_and_no_overlap(squares, ground):
    beats = [squares.beat(one) for one in squares.ids_around(np.array(ground.exterior.coords))]
    parts = [beat.shape.intersection(ground) for beat in beats]
    assert unary_union(parts).area == pytest.approx(ground.area, rel=1e-3)
    assert sum(part.area for part in parts) == pytest.approx(ground.area, rel=1e-3)
    assert len({beat.name for beat in beats}) == len(beats)
    assert min(map(area_km2, beats)) > 25.5


def test_a_sliver_joins_its_neighbour_and_its_name_leads_there(squares):
    sliver = 84.002, 21.6
    assert grid_reference(*sliver).startswith("45Q SD 8")
    (beat,) = squares.at([sliver])
    assert beat.name == "45Q SD 9 9" and 100 < area_km2(beat) < 125
    assert squares.named("45Q SD 8 9") == squares.named(grid_reference(*sliver)) == beat


@pytest.mark.parametrize("name", ["", "Palkot", "45Q UF 1", "45Q SD 1 9", "61Q UF 1 3", "45Q AF 1 3"])
def test_a_name_of_no_square_gives_none(squares, name):
    assert squares.named(name) is None


def test_there_is_no_beat_at_the_poles(squares):
    assert squares.at([(10, 89), (np.nan, np.nan)]) == [None, None]
