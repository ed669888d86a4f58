"""A tip that is used as evidence is its 5 km square of the MGRS grid, and nothing finer."""

import datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gang_predictor.core.records import Record
from gang_predictor.forecast.evidence.squares import Squares
from gang_predictor.forecast.forecaster import Forecaster
from gang_predictor.forecast.inputs import Inputs
from gang_predictor.gis.mgrs import utm_at, utm_code, utm_zone
from tests.forecast.district import DATE, day, forecast, points, register
from tests.forecast.test_evidence import PAST, tips
from tests.forecast.test_forecast import same_density
from tests.support import make_layer


def shifted(rows, east, north):
    """Each tip at this many km from the south-western corner of its square."""
    return [(*row[:3], row[3] // 5 * 5 + east, row[4] // 5 * 5 + north) for row in rows]


def test_tips_anywhere_in_the_same_squares_give_the_same_outputs(run):
    live = [("North", day(365), "A", 15, 35), ("", day(364), "B", 140, 0), ("North", day(364), "C", -20, 5)]
    corners = [(0, 0), (4.99, 3.2)]
    # The last is a copy that lies 5 km from its original in one register, and right on it in the other.
    layers = [tips(*shifted([*PAST, *live], *corner), *shifted(live[:1], 0.1, 0)) for corner in corners]
    one, other = (forecast(run, TIPS=layer, SECTORS="TEMPORARY_OUTPUT") for layer in layers)
    assert same_density(one, other)
    assert one.raster("DENSITY").metadata == other.raster("DENSITY").metadata
    assert one.rows("SECTORS") == other.rows("SECTORS")
    assert one.log.split("Sightings used")[1] == other.log.split("Sightings used")[1]
    scores = [run("backtest", SIGHTINGS=points(register()), TIPS=layer, REPORT=None).rows("SCORES") for layer in layers]
    assert scores[0] == scores[1]
    assert not same_density(one, forecast(run, TIPS=tips(*shifted([*PAST, *live], -0.01, 0))))
    assert not same_density(*(forecast(run, TIPS=layer, TIP_USE=2) for layer in layers))


@pytest.mark.parametrize(("zone", "corner"), [(44, (800, 2525)), (44, (805, 2525)), (45, (190, 2525))])
def test_the_squares_are_those_of_the_tips_own_zone_and_not_of_the_maps(run, zone, corner):
    seen = [(f"POINT({84.1 + step / 50} {22.8 + step % 3 / 20})", "North", day(50 * step)) for step in range(7)]
    sightings = make_layer("Point", "EPSG:4326", "gang:string,date:date", seen)
    places = utm_zone(zone).to_lonlat(
        np.add(corner, [(0.1, 0.2), (1.9, 4.7)] if zone == 44 else [(3, 0.2), (4.9, 4.7)])
    )
    assert [utm_code(*place) for place in places] == [32600 + zone] * 2
    layers = [make_layer("Point", "EPSG:4326", "date:date", [(f"POINT({x} {y})", day(365))]) for x, y in places]
    one, other = (forecast(run, SIGHTINGS=sightings, TIPS=layer) for layer in layers)
    assert same_density(one, other)
    assert "1 tip is live" in one.log


@given(st.floats(-180, 180) | st.floats(83.9, 84.1), st.floats(-70, -0.01) | st.floats(0, 55))
def test_a_place_moves_to_a_middle_nearby_in_its_own_zone(longitude, latitude):
    place, utm = np.array([[longitude, latitude]]), utm_at(longitude, latitude)
    middles = Squares.holding(place).middles
    assert utm_code(*middles[0]) == utm_code(longitude, latitude)
    assert utm.to_km(middles) % 5 == pytest.approx(2.5, abs=1e-5)
    is_near_an_edge = abs((longitude + 3) % 6 - 3) < 0.1
    assert (np.abs(utm.to_km(middles) - utm.to_km(place)) <= (7.51 if is_near_an_edge else 2.51, 2.51)).all()
    assert np.array_equal(Squares.holding(middles).middles, middles)


def test_the_panel_gets_the_outline_of_each_live_tips_square():
    date, utm = datetime.date.fromisoformat(DATE), utm_zone(45)
    ages = {(401, 2551): 1, (404, 2554): 4, (421, 2551): 30}
    rows = [
        Record(2, *utm.to_lonlat(np.array([km]))[0], "North", date - datetime.timedelta(age))
        for km, age in ages.items()
    ]
    inputs = Inputs({"North": [Record(2, 86, 23, "North", day(300))]}, registers={"TIPS": rows})
    forecaster = Forecaster(inputs, {"North": utm})
    (outline,) = forecaster.live_tip_squares("North", date)
    assert utm.to_km(outline)[[0, 2]] == pytest.approx(np.array([[400, 2550], [405, 2555]]))
    assert forecaster.without_secrets().live_tip_squares("North", date) == []
