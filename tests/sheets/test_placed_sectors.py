"""The sectors and jurisdictions of `forecast`, in real QGIS."""

import math

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsDistanceArea,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

from gang_predictor.gis.mgrs import grid_reference
from tests.sheets import registers as r
from tests.support import make_layer, render

TABLES = {"SECTORS": "TEMPORARY_OUTPUT", "JURISDICTION_SHARES": "TEMPORARY_OUTPUT"}


def block(west, south, east, north):
    return QgsGeometry.fromRect(QgsRectangle(*r.at(west, south), *r.at(east, north))).asWkt()


def areas(rows, fields="name:string"):
    return make_layer("MultiPolygon", r.CRS, fields, rows, "stations")


@pytest.fixture
def forecast(run):
    def forecast(**changes):
        sightings = r.dated(r.track("Ridge", [(0, 0), (1, 1), (0, 1), (60, 40), (61, 40)]))
        return run("forecast", **{"SIGHTINGS": sightings, "USE_PRIOR": False, **r.QUICK, **TABLES, **changes})

    return forecast


def sum_over(shape, raster):
    (west, size, _, north, _, _), total = raster.transform, 0.0
    for (row, column), density in np.ndenumerate(raster.values):
        cell = QgsRectangle(
            west + column * size, north - (row + 1) * size, west + (column + 1) * size, north - row * size
        )
        if shape.boundingBoxIntersects(cell) and density == density:
            total += density * shape.intersection(QgsGeometry.fromRect(cell)).area() / 1e6
    return total


# From GEOTRANS, by way of the mgrs package: across zones, bands, the equator, longitude 180, Norway and Svalbard.
@pytest.mark.parametrize(
    ("longitude", "latitude", "expected"),
    [
        (85.33, 23.35, "45Q UF 29 83"),
        (83.999, 24.001, "44R RM 05 57"),
        (84.001, 23.999, "45Q SG 94 57"),
        (-74.2, -12.1, "18L WM 87 62"),
        (-0.5, 15.3, "30P YB 68 93"),
        (5.3, 60.4, "32V KN 96 01"),
        (15.6, 78.2, "33X WG 13 80"),
        (-179.9, -16.5, "01K AB 90 73"),
        (179.9, 0.001, "60N ZF 22 00"),
        (36.8, -0.001, "37M BV 55 99"),
        (20, 83.9, "33X WP 59 19"),
        (166.7, -77.8, "58C EU 40 63"),
        (0, 85, ""),
    ],
)
def test_grid_references(qgis, longitude, latitude, expected):
    assert grid_reference(longitude, latitude) == expected


@pytest.mark.parametrize("crs", ["EPSG:32645", "EPSG:32644"])
def test_each_sector_says_where_it_is_and_how_to_get_there(forecast, crs):
    camps = {"West": (-20, 5), "Hill": (70, 70)}
    stations = areas([(block(-90, -90, 3, 90), "Sal"), (block(3, -90, 150, 90), "Mahua")])
    outcome = forecast(CAMPS=r.places(camps), JURISDICTIONS=stations, CRS=crs)
    layer, rows, wgs84 = outcome.layer("SECTORS"), outcome.rows("SECTORS"), QgsCoordinateReferenceSystem("EPSG:4326")
    assert [row["sector"] for row in rows] == ["A", "B", "C"]
    assert sum(row["area_km2"] for row in rows) == pytest.approx(outcome.rows("ZONE_POLYGONS")[0]["area_km2"], rel=0.05)
    earth, project = QgsDistanceArea(), QgsProject.instance()
    earth.setEllipsoid("WGS84")
    from_home = QgsCoordinateTransform(QgsCoordinateReferenceSystem(r.CRS), wgs84, project)
    for row, feature in zip(rows, layer.getFeatures()):
        shape, point = feature.geometry(), QgsPointXY(row["longitude"], row["latitude"])
        assert (row["gang"], row["date"]) == ("Ridge", r.DATE)
        assert shape.area() / 1e6 == pytest.approx(row["area_km2"])
        assert row["probability"] == pytest.approx(sum_over(shape, outcome.raster("DENSITY")))
        assert shape.contains(QgsCoordinateTransform(wgs84, layer.crs(), project).transform(point))
        assert row["grid_ref"] == grid_reference(point.x(), point.y())
        east_km = (from_home.transform(point, from_home.ReverseTransform).x() - r.HOME[0]) / 1000
        assert row["jurisdiction"] == ("Sal" if east_km < 3 else "Mahua")
        assert row["camp"] == ("West" if east_km < 30 else "Hill")
        camp = from_home.transform(*r.at(*camps[row["camp"]]))
        assert row["camp_km"] == pytest.approx(earth.measureLine(camp, point) / 1000, abs=0.2)
        assert row["camp_bearing_deg"] == pytest.approx(math.degrees(earth.bearing(camp, point)) % 360, abs=0.7)


def test_sectors_are_made_only_when_asked_for_and_open_lettered(run, forecast, tmp_path):
    assert "SECTORS" not in run("forecast", SIGHTINGS=r.dated(r.track("Ridge", [(0, 0)])), **r.QUICK).results
    outcome = forecast(SECTORS=tmp_path / "sectors.gpkg")
    assert "table of jurisdictions is empty" in outcome.warnings
    assert {(row["jurisdiction"], row["camp"], row["camp_km"]) for row in outcome.rows("SECTORS")} == {(None,) * 3}
    layer = QgsVectorLayer(str(tmp_path / "sectors.gpkg"))
    lettered = render(layer, 400, 300)
    layer.setLabelsEnabled(False)
    assert 100 < (lettered != render(layer, 400, 300)).any(axis=2).sum() < 2000


def test_the_sizes_are_kept_to_or_refused(forecast):
    sizes = [row["area_km2"] for row in forecast(MIN_SECTOR_KM2=40, MAX_SECTOR_KM2=90).rows("SECTORS")]
    assert 40 <= min(sizes) <= max(sizes) <= 90
    (only,) = forecast(ZONES="2", CELL_KM=0.5).rows("SECTORS")
    assert 25 <= only["area_km2"] < 26.25
    assert "has no sector" in forecast(STUDY_AREA=r.square(2), CELL_KM=1).warnings
    with pytest.raises(QgsProcessingException, match="MIN_SECTOR_KM2"):
        forecast(MIN_SECTOR_KM2=24)
    with pytest.raises(QgsProcessingException, match=r"MIN_SECTOR_KM2.* is above .*MAX_SECTOR_KM2"):
        forecast(MIN_SECTOR_KM2=300)


def test_each_jurisdiction_gets_the_sum_over_its_polygons(forecast):
    bow_tie = "POLYGON(({} {},{} {},{} {},{} {},{} {}))".format(
        *(km for corner in ((40, 20), (80, 60), (80, 20), (40, 60), (40, 20)) for km in r.at(*corner))
    )
    west, east = block(-31, -30, 1.3, 30), block(1.3, -30, 30, 30)
    rows = [
        (west, "Sal"),
        (east, " SAL"),
        (bow_tie, r.HINDI),
        (block(900, 0, 950, 50), "=Far"),
        (block(0, 31, 3, 34), "Town"),
    ]
    outcome = forecast(JURISDICTIONS=areas([*rows, (block(-30, 30, -10, 50), None), ("", "Lost")]))
    shares, raster = outcome.rows("JURISDICTION_SHARES"), outcome.raster("DENSITY")
    assert [(row["jurisdiction"], row["sectors"]) for row in shares] == [
        ("Sal", "B, C"),
        (r.HINDI, "A"),
        ("Unnamed 6", ""),
        ("=Far", ""),
    ]
    shapes = QgsGeometry.fromWkt(block(-31, -30, 30, 30)), QgsGeometry.fromWkt(bow_tie).makeValid()
    assert [row["probability"] for row in shares[:2]] == pytest.approx([sum_over(shape, raster) for shape in shapes])
    assert shares[-1]["probability"] == 0
    for warning in ("get no probability, since we point at nothing so small: Town.", "left out: Lost.", "Unnamed 6"):
        assert warning in outcome.warnings
    assert "far apart" not in outcome.warnings
    twins = areas([(block(-9, -9, 9, 9), "Sadar"), (block(55, 30, 70, 50), "Sadar")])
    assert "far apart share a name, and count as one jurisdiction: Sadar." in forecast(JURISDICTIONS=twins).warnings
    assert "lies in a jurisdiction" in forecast(JURISDICTIONS=areas(rows[3:4])).warnings


@pytest.mark.parametrize(
    ("fields", "values", "expected"),
    [
        ("district:string,PS_NAME:string,sho_name:string", [("D", "One", "X"), ("D", "Two", "Y")], {"One", "Two"}),
        ("ST_NAME:string,dtname:string,dist_code:string", [("S", "One", "a1"), ("S", "Two", "a2")], {"One", "Two"}),
        ("क्रम:integer,थाना:string,टिप्पणी:string", [(1, "एक", "क"), (2, "दो", "ख")], {"एक", "दो"}),
        ("number:integer,anything:string", [(1, "One"), (2, "Two")], {"One", "Two"}),
    ],
)
def test_the_names_are_found_by_their_heading(forecast, fields, values, expected):
    layer = areas([(block(-30, -30, 0, 30), *values[0]), (block(0, -30, 30, 30), *values[1])], fields)
    assert {row["jurisdiction"] for row in forecast(JURISDICTIONS=layer).rows("JURISDICTION_SHARES")} == expected


def test_villages_and_other_unfit_layers_are_refused(forecast):
    squares = [(block(x, y, x + 2, y + 2), f"Village {x} {y}", "North") for x in range(0, 8, 2) for y in range(0, 8, 2)]
    villages = areas(squares, "name:string,block:string")
    in_degrees = make_layer("Polygon", "EPSG:4326", "name:string", [(block(0, 0, 9, 9), "Sal")])
    unclear = areas([(block(0, 0, 9, 9), "a", "b")], "one:string,other:string")
    for changes, message in (
        ({"JURISDICTIONS": villages}, "size of villages: a typical one has 4.* people who live there"),
        ({"JURISDICTIONS": areas([row[:1] for row in squares], "")}, "size of villages"),
        ({"JURISDICTIONS": areas([])}, "have no polygon"),
        ({"JURISDICTIONS": in_degrees}, "do not lie on the Earth"),
        ({"JURISDICTIONS": unclear}, "Cannot tell which column.*JURISDICTION_FIELD.* one, other"),
        ({"JURISDICTIONS": unclear, "JURISDICTION_FIELD": "thana"}, 'no column "thana"'),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            forecast(**changes)
    (share,) = forecast(JURISDICTIONS=villages, JURISDICTION_FIELD="block").rows("JURISDICTION_SHARES")
    assert share["jurisdiction"] == "North"
