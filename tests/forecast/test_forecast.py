import json
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from gang_predictor import about
from tests.forecast.district import DATE, UTM, box, day, forecast, metres, points, register
from tests.support import Log, make_layer

REFERENCE = json.loads((Path(__file__).parent.parent / "reference.json").read_text("utf-8"))
CELL_AREA = 6.25
every_model = pytest.mark.parametrize("model", [0, 1, 2])


def same_density(first, second, tolerance=0):
    first, second = first.raster("DENSITY"), second.raster("DENSITY")
    return first.transform == second.transform and np.allclose(first.values, second.values, tolerance, 0, True)


@pytest.mark.parametrize(("model", "name"), [(0, "published"), (1, "partial")])
def test_gives_the_reference_density(run, model, name):
    fixed = REFERENCE["fixed_parameters"]
    case = next(case for case in fixed["cases"] if case["h"] == 5)
    # Half a cell's shift puts the reference points on cell centres.
    rows = [("North", day(number), x + 0.5, y + 0.5) for number, (x, y) in zip(fixed["days"], fixed["xy"])]
    settings = {"MODEL": model, "THETA_DAYS": case["theta"], "BANDWIDTH_KM": 5, "USE_PRIOR": False, "CELL_KM": 1}
    outcome = forecast(run, rows, DATE=str(day(fixed["target_day"])), STUDY_AREA=box(), **settings)
    found = [outcome.raster("DENSITY").at(*metres(x + 0.5, y + 0.5)) for x, y in fixed["points"]]
    assert found == pytest.approx(case[name], rel=1e-6)
    assert (outcome["THETA_MEAN"], outcome["H_MEAN"]) == (case["theta"], 5)


@every_model
def test_the_default_area_holds_nearly_all_the_probability(run, model):
    density = forecast(run, MODEL=model).raster("DENSITY")
    assert density.values.sum() * CELL_AREA == pytest.approx(1, abs=0.005)
    assert (density.epsg, density.transform[0] % 2500, density.transform[3] % 2500) == ("32645", 0, 0)


def test_a_study_area_clips_the_density_and_does_not_rescale_it(run):
    wide = forecast(run, USE_PRIOR=False).raster("DENSITY")
    corners = ", ".join("{} {}".format(*metres(*corner)) for corner in ((-20, 0), (20, 0), (-20, 40), (-20, 0)))
    outcome = forecast(run, USE_PRIOR=False, STUDY_AREA=make_layer("Polygon", UTM, "", [(f"POLYGON(({corners}))",)]))
    clipped = outcome.raster("DENSITY")
    assert clipped.at(*metres(-9, 11)) == pytest.approx(wide.at(*metres(-9, 11)), rel=1e-12)
    assert np.isnan(clipped.at(*metres(18, 38)))
    assert f"{1 - np.nansum(clipped.values) * CELL_AREA:.0%} lies outside the study area" in outcome.log


@every_model
@pytest.mark.parametrize("inference", [0, 1])
def test_row_order_and_later_sightings_change_nothing(run, model, inference):
    later = [("North", day(366), 900, 0), ("South", day(400), 5, 5), ("West", day(380), -700, 0)]
    usual = forecast(run, MODEL=model, INFERENCE=inference)
    assert same_density(usual, forecast(run, [*later, *reversed(register())], MODEL=model, INFERENCE=inference))


def test_other_gangs_share_in_the_fit(run):
    alone = [row for row in register() if row[0] == "North"]
    assert forecast(run, alone, MODEL=0)["H_MEAN"] != pytest.approx(forecast(run, MODEL=0)["H_MEAN"], rel=0.01)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:24382"])
def test_the_layers_crs_changes_nothing(run, crs):
    assert same_density(forecast(run), forecast(run, SIGHTINGS=points(register(), crs)), 1e-4)


def test_a_working_crs_in_yards_keeps_true_kilometres(run):
    outcome = forecast(run, CRS="EPSG:24382")
    assert outcome.raster("DENSITY").transform[1] == pytest.approx(2500 / 0.9143985, rel=1e-6)
    assert outcome["H_MEAN"] == pytest.approx(forecast(run)["H_MEAN"], rel=0.01)


@pytest.mark.parametrize(("crs", "cause"), [("EPSG:3857", "bends"), ("EPSG:7755", "bends"), ("EPSG:4326", "degrees")])
def test_a_crs_that_bends_kilometres_is_refused(run, crs, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        forecast(run, CRS=crs)


def test_gangs_on_two_continents_each_get_their_own_utm_zone(run):
    rows = [
        (f"POINT({x + step / 50} {y})", gang, day(step))
        for gang, x, y in (("A", 85, 23), ("B", -74, 4))
        for step in range(5)
    ]
    layer = make_layer("Point", "EPSG:4326", "gang:string,date:date", rows)
    assert [forecast(run, SIGHTINGS=layer, GANG=gang).raster("DENSITY").epsg for gang in "AB"] == ["32645", "32618"]


def test_selections_and_filters_are_honoured(run):
    expected = forecast(run, register()[2:])
    layer = QgsProject.instance().addMapLayer(points(register()))
    layer.selectByIds([feature.id() for feature in layer.getFeatures()][2:])
    assert same_density(expected, forecast(run, SIGHTINGS=QgsProcessingFeatureSourceDefinition(layer.id(), True)))
    layer.setSubsetString("date > '2020-01-20'")
    assert same_density(expected, forecast(run, SIGHTINGS=layer))


@pytest.mark.parametrize(
    ("zones", "areas"), [("500,1000", [500, 500]), ("100,300,900", [100, 200, 600]), ("1%,5%", [168.75, 668.75])]
)
def test_zone_polygons_cover_the_densest_cells(run, zones, areas):
    outcome = forecast(run, STUDY_AREA=box(), ZONES=zones)
    falling = np.sort(outcome.raster("DENSITY").values.ravel())[::-1]
    rows, shapes = outcome.rows("ZONE_POLYGONS"), [f.geometry() for f in outcome.layer("ZONE_POLYGONS").getFeatures()]
    assert [(row["gang"], str(row["date"]), row["zone"]) for row in rows] == [
        ("North", DATE, n + 1) for n in range(len(areas))
    ]
    assert [row["area_km2"] for row in rows] == areas == pytest.approx([shape.area() / 1e6 for shape in shapes])
    ends = (np.cumsum(areas) / CELL_AREA).astype(int)
    assert np.cumsum([row["probability"] for row in rows]) == pytest.approx(np.cumsum(falling)[ends - 1] * CELL_AREA)
    assert all(shape.isGeosValid() for shape in shapes)
    assert shapes[0].intersection(shapes[1]).area() == 0
    inner = shapes[0].pointOnSurface().asPoint()
    assert outcome.raster("DENSITY").at(inner.x(), inner.y()) >= falling[ends[0] - 1]


def test_the_raster_says_what_it_is(run):
    metadata = forecast(run, HULL_KM=7).raster("DENSITY").metadata
    expected = {"GANG": "North", "DATE": DATE, "MODEL": "adaptive", "SIGHTING_COUNT": "9", "FORMAT_VERSION": "1"}
    assert {**expected, "LAST_SIGHTING_AGE_DAYS": "16", "PLUGIN_VERSION": about.version()}.items() <= metadata.items()
    assert json.loads(metadata["SETTINGS"])["HULL_KM"] == 7


def test_the_log_explains_the_forecast(run):
    log = forecast(run).log
    for words in ("Memory θ", "old haunts", "can have gone", "Zone 1: 500 km²", "planning estimate"):
        assert words in log
    assert "expert prior" not in log
    assert "10% on the expert prior" in forecast(run, TIP_USE=2).log


def north(*sightings):
    return [("North", day(number), east, northing) for number, east, northing in sightings]


@every_model
@pytest.mark.parametrize(
    ("rows", "warning"),
    [
        (north((360, 0, 0)), "only 1 sighting"),
        (north(*((300 + 9 * step, 0, 0) for step in range(7))), ""),
        (north(*((300 + 9 * step, 4 * step, 4 * step) for step in range(7))), ""),
        (north((340, 0, 0), (360, 0, 0), (360, 30, 0)), "30 km apart on the same day"),
        (north(*((-3000 + 9 * step, step, step % 3) for step in range(7))), "3,312 days old"),
    ],
    ids=["one", "identical", "collinear", "two on one day", "years ago"],
)
def test_awkward_records_still_give_a_forecast(run, model, rows, warning):
    outcome = forecast(run, rows, MODEL=model)
    assert outcome.raster("DENSITY").values.sum() * CELL_AREA == pytest.approx(1, abs=0.01)
    assert outcome.rows("ZONE_POLYGONS")[0]["area_km2"] == pytest.approx(500, abs=50)
    assert warning in outcome.warnings


def test_a_posterior_on_its_bound_is_reported(run):
    assert "h presses on a bound" in forecast(run, MODEL=0, BANDWIDTH_MIN_KM=40).warnings
    assert "h presses on a bound" not in forecast(run, MODEL=1).warnings


def test_repeated_village_coordinates_give_a_compact_zone(run):
    villages = [(0, 0), (14, 3), (5, 16)]
    rows = north(*((10 * step, *villages[step * step % 3 + step % 2]) for step in range(36)))

    def peak(**settings):
        return forecast(run, rows, USE_PRIOR=False, **settings).raster("DENSITY").values.max()

    assert peak(POSITION_ERROR_KM=5) < peak() < 1 / (2 * np.pi * 2**2) < peak(MODEL=1)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"GANG": "Nort"}, 'No gang called "Nort".*North, South'),
        ({"GANG": None}, "several gangs: North, South.*GANG"),
        ({"DATE": "2019-01-01"}, "No sighting is dated before 2019-01-01"),
        ({"CELL_KM": 0.001}, "CELL_KM"),
        ({"ZONES": "wide"}, "ZONES"),
        ({"DATE": "31/12/2020"}, "DATE. is not a date. Write it as"),
        ({"DATE": "9021-01-01"}, "years 1900 to 2099"),
        ({"WEIGHT_NO_TIP": 10}, "WEIGHT_NO_TIP. must be a number from 0 to 1"),
        ({"MODEL": 7}, "2 = Adaptive"),
        ({"SIGHTINGS": None}, "SIGHTINGS. is needed"),
        ({"CAMPS": "nowhere.gpkg"}, "Cannot open .*CAMPS"),
        ({"THETA_MIN_DAYS": 2000}, "THETA_MIN_DAYS. = 2000 is above"),
    ],
)
def test_a_bad_setting_names_its_mend(run, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        forecast(run, **parameters)


def test_the_gangs_name_may_be_typed_in_any_case(run):
    assert forecast(run, GANG=" nORTH ").raster("DENSITY").metadata["GANG"] == "North"


def test_an_empty_layer_and_a_layer_with_no_crs_say_so(run):
    with pytest.raises(QgsProcessingException, match=r"(?i)no (rows|sightings|records)|empty"):
        forecast(run, [])
    layer = points(register())
    layer.setCrs(QgsCoordinateReferenceSystem())
    with pytest.raises(QgsProcessingException, match="CRS"):
        forecast(run, SIGHTINGS=layer)


def test_cancelling_keeps_the_earlier_file_and_leaves_nothing_else(run, tmp_path):
    (tmp_path / "density.tif").write_bytes(b"earlier")
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        forecast(run, feedback=Log(cancel_at=60), DENSITY=tmp_path / "density.tif", ZONE_POLYGONS=tmp_path / "z.gpkg")
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"density.tif": b"earlier"}


def test_an_output_that_cannot_be_written_leaves_none_of_the_others(run, tmp_path):
    (tmp_path / "file").write_bytes(b"")
    with pytest.raises(QgsProcessingException, match="Cannot write"):
        forecast(run, DENSITY=tmp_path / "density.tif", ZONE_POLYGONS=tmp_path / "file" / "zones.gpkg")
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


def test_an_output_never_overwrites_an_input_or_another_output(run, tmp_path):
    area = forecast(run, ZONE_POLYGONS=tmp_path / "area.gpkg")["ZONE_POLYGONS"]
    for given in (area, f"{area}|layername=area", QgsVectorLayer(area)):
        with pytest.raises(QgsProcessingException, match="would overwrite the file of .*STUDY_AREA"):
            forecast(run, STUDY_AREA=given, ZONE_POLYGONS=area)
    with pytest.raises(QgsProcessingException, match="would overwrite the file of .*DENSITY"):
        forecast(run, DENSITY=tmp_path / "map.tif", PRIOR=tmp_path / "map.tif")


@pytest.mark.parametrize("inference", [0, 1])
def test_the_adaptive_model_reports_its_published_members_parameters(run, inference):
    published, adaptive = (forecast(run, MODEL=model, INFERENCE=inference, PARTICLES=200) for model in (0, 2))
    assert (adaptive["THETA_MEAN"], adaptive["H_MEAN"]) == (published["THETA_MEAN"], published["H_MEAN"])
