import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from tests.forecast.district import DATE, box, camps, day, forecast, metres, points, register
from tests.support import make_raster

SIGHTINGS = [("North", day(300 + step), *place) for step, place in enumerate([(-40, -40), (0, 0), (20, 0), (0, 20)])]


def prior(run, **parameters):
    return run("expertprior", SIGHTINGS=points(SIGHTINGS), DATE=DATE, STUDY_AREA=box(), **parameters)


def forest_west_of(tmp_path, west_value, east_value, name="forest.tif"):
    """Covers the area's northern part only, and changes 10 km east of home."""
    values = np.full((60, 120), float(east_value))
    values[:, :70] = west_value
    return make_raster(tmp_path / name, values, *metres(-60, 60), 1000)


def tips(*rows):
    return points(rows, fields="gang:string,date:date,note:string", name="tips")


def test_each_condition_shapes_the_map(run, tmp_path):
    live = tips(("North", day(360), "", 0, 22), ("North", day(366), "", 0, 30), ("South", day(360), "", 40, 40))
    outcome = prior(run, FOREST_DENSITY=forest_west_of(tmp_path, 0.5, 0.4), CAMPS=camps((1, 1)), TIPS=live)
    raster = outcome.raster("PRIOR")
    level = raster.values[raster.values > 0].min()
    places = {(6, 6): 1, (1, 1): 0, (16, 4): 0, (16, -4): 1, (-39, -39): 0, (1, 26): 3, (1, 38): 1, (41, 41): 0}
    assert {place: round(raster.at(*metres(*place)) / level) for place in places} == places
    assert raster.values.sum() * 6.25 == pytest.approx(1)
    assert int(re.search(r"unknown over (\d+)%", outcome.log)[1]) == pytest.approx(100 * 80 / 140, abs=2.5)  # a row
    assert "2 tips are live" in outcome.log


def test_a_layer_left_out_drops_its_condition(run):
    log = prior(run).log
    assert "drops its forest condition" in log
    assert "drops its camp condition" in log


@pytest.mark.parametrize(("age", "weight"), [(11, 0.1), (10, 0.5)])
def test_the_forecast_blends_model_and_prior(run, age, weight):
    shared = {"STUDY_AREA": box(), "TIPS": tips(("North", day(366 - age), "", 30, 30)), "TIP_USE": 2}
    model = forecast(run, USE_PRIOR=False, **shared).raster("DENSITY").values
    outcome = forecast(run, PRIOR="TEMPORARY_OUTPUT", **shared)
    expert = run("expertprior", SIGHTINGS=points(register()), GANG="North", DATE=DATE, **shared).raster("PRIOR").values
    assert np.array_equal(outcome.raster("PRIOR").values, expert)
    assert outcome.raster("DENSITY").values == pytest.approx((1 - weight) * model + weight * expert)


@pytest.mark.parametrize("tip_use", [0, 2])
def test_an_empty_prior_names_its_cause_and_leaves_the_model_alone(run, tmp_path, tip_use):
    bare = make_raster(tmp_path / "bare.tif", np.zeros((2, 2)), *metres(-200, 200), 200_000)
    outcome = forecast(run, STUDY_AREA=box(), FOREST_DENSITY=bare, TIP_USE=tip_use, PRIOR="TEMPORARY_OUTPUT")
    assert outcome.warnings.count("The expert prior is empty") == 1
    assert "MIN_FOREST" in outcome.warnings
    assert not outcome.raster("PRIOR").values.any()
    without = forecast(run, STUDY_AREA=box(), USE_PRIOR=False)
    assert np.array_equal(outcome.raster("DENSITY").values, without.raster("DENSITY").values)


def test_a_density_in_percent_is_refused(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="must run from 0 to 1"):
        prior(run, FOREST_DENSITY=forest_west_of(tmp_path, 80, 20))


def test_the_default_area_takes_in_a_live_tip(run):
    outcome = forecast(run, MODEL=1, BANDWIDTH_KM=3, TIPS=tips(("North", day(365), "", 150, 0)))
    assert outcome.raster("DENSITY").at(*metres(157, 1)) > 1e-4


def test_a_tip_far_from_every_sighting_gets_a_warning(run):
    outcome = forecast(run, STUDY_AREA=box(), TIPS=tips(("North", day(365), "", 0, 900)))
    assert "from every sighting" in outcome.warnings
    assert "No live tip reaches a cell" in outcome.warnings


def test_a_tip_is_warned_of_and_stays_out_of_the_log_and_metadata(run):
    outcome = forecast(run, TIPS=tips(("North", day(365), "the miller's son", 31.234, 17.891)))
    assert "A live tip shapes this map" in outcome.warnings
    written = outcome.log + str(outcome.raster("DENSITY").metadata)
    assert not [secret for secret in ("miller", "431234", "431.234", "2567891", "2567.891") if secret in written]


def test_an_expert_who_was_always_wrong_loses_weight_when_it_is_learned(run):
    wrong = tips(*((gang, date, "", 55, 65) for gang, date, *_ in register()), ("North", day(365), "", 55, 65))
    settings = {"STUDY_AREA": box(), "TIPS": wrong, "HULL_SIGHTINGS": 1, "HULL_KM": 0, "TIP_USE": 2}
    weights = [
        forecast(run, LEARN_WEIGHT=learn, **settings).raster("DENSITY").metadata["EXPERT_WEIGHT"]
        for learn in (False, True)
    ]
    assert [float(weight) for weight in weights] == pytest.approx([0.5, 5 / (10 + 9)])
