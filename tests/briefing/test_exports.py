"""The briefing's tables, orders and files for phones and GPS units."""

import csv
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingContext, QgsVectorLayer

from gang_predictor.briefing.exports.gang_codes import gang_codes
from gang_predictor.gis.exchange_xml import thinned
from gang_predictor.headless import run_algorithm
from tests.sheets import registers as r
from tests.sheets.test_placed_sectors import areas, block
from tests.support import Log, make_layer, rows_of

GANGS = ["North Ridge squad one", "North Ridge squad two", r.HINDI]
CAMPS = {"=Home": (0, 0), "Edge": (38, 0), "Far": (0, -90)}
MARKS = "SECRET <b> · Office copy: not for the field"


@pytest.fixture(scope="module")
def folder(qgis, tmp_path_factory):
    """A briefing with over 20 sectors for each gang, of which one is shaped by a tip."""
    folder = tmp_path_factory.mktemp("briefing")
    parameters = {
        "SIGHTINGS": r.dated(*(r.track(gang, [(0, 70 * index)]) for index, gang in enumerate(GANGS))),
        "TIPS": make_layer("Point", r.CRS, "gang:string,date:date", [(r.point(5, 140), r.HINDI, r.DATE)]),
        "CAMPS": r.places(CAMPS),
        "JURISDICTIONS": areas([(block(-90, -90, 0, 200), "=West"), (block(0, -90, 90, 200), "पूर्व")]),
        **{"ZONES": "2000,3000", "MAX_SECTOR_KM2": 90, "MARKING": "SECRET <b>", "CLOSE_UPS": 0, **r.QUICK},
    }
    run_algorithm("briefing", {**parameters, "OUTPUT_FOLDER": str(folder)}, QgsProcessingContext(), Log())
    return folder


def sectors_in(folder, gang):
    layer = QgsVectorLayer(f"{folder / 'briefing.gpkg'}|layername=sectors")
    pairs = zip(rows_of(layer), layer.getFeatures())
    return [{**row, "shape": feature.geometry()} for row, feature in pairs if row["gang"] == gang]


def table(path):
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.slow
def test_a_camp_names_the_sectors_that_it_can_reach(folder):
    rows = [row for row in table(folder / "camp_alerts.csv") if row["gang"] == GANGS[0]]
    assert list(rows[0])[-2:] == ["direction", "sectors"]
    for row in rows:
        camp = QgsGeometry.fromWkt(r.point(*CAMPS[row["camp"].lstrip("'")]))
        near = [one["sector"] for one in sectors_in(folder, GANGS[0]) if one["shape"].distance(camp) <= 15_000]
        assert row["sectors"] == ", ".join(near)
    assert [bool(row["sectors"]) for row in rows] == [True, True, False]


@pytest.mark.slow
def test_every_jurisdiction_has_a_row_for_every_gang(folder):
    rows = table(folder / "jurisdictions.csv")
    assert list(rows[0]) == ["gang", "date", "jurisdiction", "probability", "sectors"]
    assert {(row["gang"], row["jurisdiction"]) for row in rows} == {(g, j) for g in GANGS for j in ("'=West", "पूर्व")}
    assert [float(row["probability"]) for row in rows if row["gang"] == GANGS[0]] == pytest.approx([0.5, 0.5], abs=0.01)


@pytest.mark.slow
def test_the_orders_have_a_line_for_each_sector_and_add_to_100(folder):
    lines = (folder / "orders.txt").read_text("utf-8-sig").splitlines()
    assert lines[:2] == lines[-2:] == MARKS.split(" · ")
    assert "planning estimate" in lines[-3]
    for gang in GANGS:
        own, sectors = [line for line in lines if line.startswith(gang)], sectors_in(folder, gang)
        assert len(own) == len(sectors) + 1
        for line, sector in zip(own, sectors):
            assert line.startswith(f"{gang}, sector {sector['sector']}: ")
            assert f"grid {sector['grid_ref']}, {sector['jurisdiction']}, " in line
        assert sum(int(re.search(r": (\d+|<)", line)[1].replace("<", "0")) for line in own) == 100
        assert all("no camp within 15 km" in line for line in own[:-1]) == (gang != GANGS[0])


@pytest.mark.slow
def test_each_gangs_gpx_fits_a_handheld(folder):
    names = []
    for gang, path in zip(GANGS, sorted((folder / "gps").iterdir())):
        source, sectors = ogr.Open(str(path)), sectors_in(folder, gang)
        tracks, waypoints = (list(source.GetLayerByName(name)) for name in ("tracks", "waypoints"))
        assert (len(tracks), len(waypoints)) == (20, len(sectors))
        assert "Only the 20 likeliest" in path.read_text("utf-8")
        for waypoint, track, sector in zip(waypoints, tracks, sectors):
            assert waypoint["name"].endswith(f" {sector['sector']}")
            assert waypoint.GetGeometryRef().GetPoint_2D() == (sector["longitude"], sector["latitude"])
            (line,) = track.GetGeometryRef()
            assert line.GetPointCount() <= 500
            assert ogr.ForceToPolygon(line.Clone()).Contains(waypoint.GetGeometryRef())
        assert all(gang in feature["desc"] for feature in (*tracks, *waypoints))
        names += [feature["name"] for feature in (*tracks, *waypoints)]
    assert len({name[:13] for name in names}) == len(names)


@pytest.mark.slow
def test_every_track_waypoint_and_placemark_carries_the_marks(folder):
    files = [path for path in folder.rglob("*.*") if path.suffix in (".gpx", ".kml")]
    assert len(files) == 12
    for path in files:
        marks = "SECRET <b> · Field copy" if path.name.startswith("field_") else MARKS
        root = ElementTree.parse(path).getroot()
        texts = [one.find("{*}desc").text for tag in ("trk", "wpt") for one in root.findall(f".//{{*}}{tag}")]
        html = [one.find("{*}description").text for one in root.findall(".//{*}Placemark")]
        assert texts or html
        assert all(text.startswith(marks) for text in texts)
        assert all(text.startswith(marks.replace("<b>", "&lt;b&gt;")) for text in html)


def test_a_long_outline_is_thinned_to_fit_and_keeps_its_shape(qgis):
    angles = np.linspace(0, 2 * np.pi, 5000)
    ring = [
        QgsPointXY((1 + 0.01 * np.sin(90 * a)) * np.cos(a), (1 + 0.01 * np.sin(90 * a)) * np.sin(a)) for a in angles
    ]
    fewer = thinned([*ring[:-1], ring[0]])
    assert 180 < len(fewer) <= 500
    assert QgsGeometry.fromPolygonXY([fewer]).area() == pytest.approx(np.pi, rel=0.002)


def test_gang_codes_are_short_plain_and_all_different():
    generator = np.random.default_rng(0)
    draws = [generator.integers(0, top, generator.integers(30)) for top in (0x80, 0x980, 0xD800) for _ in range(150)]
    gangs = sorted({"Ridge 2", "ridge-2", "Ridge", "RIDGE!", "१२", "दल", *("".join(map(chr, one)) for one in draws)})
    codes = list(gang_codes(gangs).values())
    assert len(set(codes)) == len(gangs)
    assert all(re.fullmatch("[A-Z0-9]{1,7}", code) for code in codes)
