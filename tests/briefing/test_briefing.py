import csv
import errno
import os
import re
import resource
import signal
from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsVectorLayer

from gang_predictor.core.models.fitting import KernelModel
from gang_predictor.headless import run_algorithm
from gang_predictor.toolbox.project_memory import KEY, SCOPE, ProjectMemory, recall
from tests.briefing.dialog import run_from_dialog
from tests.sheets import registers as r
from tests.sheets.pages import Pdf, Words, colour_of, exported, labels_of, misplaced_items
from tests.support import Log, make_raster, read_raster, rows_of

pytestmark = pytest.mark.slow


def two_gangs():
    return r.dated(r.track("Ridge", r.cluster(0, 0, 14, 1.5)), r.track("Vale", r.cluster(60, 0, 5, 1)))


def one_gang():
    return {"SIGHTINGS": r.dated(r.track("Ridge", [(0, 0)])), **r.BRIEF}


def alerts_in(folder):
    with (folder / "camp_alerts.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def test_each_gang_gets_the_forecast_and_hit_rate_that_the_other_algorithms_give(run, tmp_path, monkeypatch):
    inputs = {"SIGHTINGS": two_gangs(), "CAMPS": r.places({"East": (21, 0), "North": (60, 25)}), "DATE": "2024-03-31"}
    inputs["COMMON_GROUND"] = False  # so that each gang's zones are a disc and a ring
    fits, fit = [], KernelModel.__init__
    monkeypatch.setattr(KernelModel, "__init__", lambda *arguments: fits.append(1) or fit(*arguments))
    pdf = Pdf(run("briefing", OUTPUT_FOLDER=tmp_path, STUDY_AREA=r.square(100), CLOSE_UPS=0, **inputs)["PDF"])
    assert len(fits) == 1
    for gang in ("Ridge", "Vale"):
        alone = run("forecast", GANG=gang, STUDY_AREA=r.square(100), **inputs).raster("DENSITY")
        np.testing.assert_array_equal(read_raster(tmp_path / f"forecast_{gang.lower()}.tif").values, alone.values)
    scores = run("backtest", STUDY_AREA=r.square(100), **inputs).rows("SCORES")
    hits = sum(row["ram_km2"] <= 500 for row in scores if row["gang"] == "Ridge")
    assert pdf.says(2, f"held {hits} of the last 11 sightings")

    assert len(pdf.pages) == 3
    assert all(pdf.says(page, "planning estimate") for page in (1, 2, 3))
    assert [pdf.says(page, "Vale") for page in (1, 2, 3)] == [True, False, True]
    for page, x in ((1, 0), (1, 60), (2, 0), (3, 60)):
        ring = [r.at(x + east, north) for east, north in ((2, -8), (-8, -2), (-2, 8), (-6, -6), (-6, 6))]
        colours = [colour_of(pdf.around(page, *place, reach=3)) for place in ring]
        assert colours.count("red") >= 4, (page, colours)  # a page mark may stand on one

    for name, layer, count in (("zones.kml", "Vale", 2), ("zones.gpx", "tracks", 6), ("briefing.gpkg", "zones", 4)):
        source = ogr.Open(str(tmp_path / name))
        assert source.GetLayerByName(layer).GetFeatureCount() == count
    source = ogr.Open(str(tmp_path / "zones.kml"))
    feature = source.GetLayerByName("Ridge").GetNextFeature()
    assert feature.GetGeometryRef().Contains(ogr.CreateGeometryFromWkt("POINT(87 23.51)"))


def test_alerts_rank_the_camps_by_the_patrol_radius(run, unprinted, tmp_path):
    camps = r.places({"Far": (0, -60), "Home": (0, 0), "Near": (20, 1)})
    run("briefing", OUTPUT_FOLDER=tmp_path, CAMPS=camps, PATROL_KM=12, USE_PRIOR=False, **one_gang())
    home, near, far = alerts_in(tmp_path)
    assert [(row["rank"], row["camp"], row["direction"]) for row in (home, near, far)] == [
        ("1", "Home", "inside"),
        ("2", "Near", "west"),
        ("3", "Far", "north"),
    ]
    assert float(home["probability"]) == pytest.approx(1 - np.exp(-(12**2) / (2 * 6**2)), abs=0.01)
    assert (near["distance_km"], near["bearing_deg"], far["probability"]) == ("7.5", "270", "0.0000")


def test_awkward_names_print_as_typed_and_do_no_harm(run, project, tmp_path):
    spots = {name: (30 * index, 45 * (index % 3)) for index, name in enumerate(r.AWKWARD)}
    sightings = r.dated(*(r.track(name, [spot]) for name, spot in spots.items()))
    camps = r.places({name: (x + 8, y + 8) for name, (x, y) in spots.items()})
    folder = tmp_path / "सुबह & [1]"
    outcome = run("briefing", SIGHTINGS=sightings, CAMPS=camps, MARKING="[% 3+3 %]", OUTPUT_FOLDER=folder, **r.BRIEF)
    pdf, (layout,) = Pdf(outcome["PDF"]), project.layoutManager().printLayouts()
    zones = rows_of(QgsVectorLayer(f"{folder / 'briefing.gpkg'}|layername=zones"))
    page_of = {row["gang"]: row["page"] for row in zones}
    assert sorted(page_of.values()) == list(range(2, 10))
    for name, (x, y) in spots.items():
        assert name in labels_of(layout) if name == r.HINDI else pdf.says(1, name) and pdf.says(page_of[name], name)
        assert colour_of(pdf.around(page_of[name], *r.at(x - 3, y - 7))) == "red"
    assert pdf.says(1, "[% 3+3 %]")
    assert pdf.colliding_words() == misplaced_items(layout) == []
    assert {read_raster(path).metadata["GANG"] for path in folder.glob("forecast_*.tif")} == set(r.AWKWARD)
    assert (folder / "camp_alerts.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    assert {row["camp"] for row in alerts_in(folder)} == set(r.AWKWARD) - {"=A1"} | {"'=A1"}
    source = ogr.Open(str(folder / "zones.gpx"))
    assert {f"{name}: zone 1" for name in r.AWKWARD} <= {track["name"] for track in source.GetLayerByName("tracks")}


def test_thirty_long_names_and_300_camps_are_neither_overlapped_nor_cut_off(qgis, tmp_path):
    names = [f"{r.LONG[:76]} {number}." for number in range(30)]
    parameters = {"OUTPUT_FOLDER": str(tmp_path), **r.crowd(30, 300, names)}
    pdf = Pdf(run_algorithm("briefing", parameters, QgsProcessingContext(), Log())["PDF"])
    assert len(pdf.pages) == 32
    assert pdf.says(1, "Continued on page 32")
    for page, name in enumerate(names, 2):
        assert pdf.says(page, name)
        assert pdf.says(1, name) or pdf.says(32, name)
    assert pdf.colliding_words() == []
    assert len(alerts_in(tmp_path)) == 9000


def test_gangs_long_unseen_or_outside_the_study_area_are_listed_apart(run, unprinted):
    sightings = r.dated(r.track("Ridge", [(0, 0)]), r.track("Dormant", [(9, 9)], age=101), r.track("Away", [(150, 0)]))
    inputs = {"SIGHTINGS": sightings, "STUDY_AREA": r.square(50), "UNSEEN_DAYS": 100, **r.BRIEF}
    pdf = Words(run("briefing", **inputs)["PDF"])
    assert len(pdf.pages) == 2
    assert pdf.says(1, "Long unseen, not mapped Last seen Dormant 21 Dec 2023")
    assert pdf.says(1, "Outside the study area Last seen Away")
    outcome = run("briefing", **{**inputs, "UNSEEN_DAYS": 1})
    assert "so all are mapped" in outcome.warnings
    assert Words(outcome["PDF"]).says(2, "Dormant")


def test_the_radio_text_has_the_warnings_of_the_sheet(run, unprinted, tmp_path):
    run(
        "briefing",
        SIGHTINGS=r.dated(r.track("Ridge", [(50, 0)])),
        STUDY_AREA=r.square(50),
        OUTPUT_FOLDER=tmp_path,
        **r.BRIEF,
    )
    (line,) = re.findall("Ridge, anywhere else.*", (tmp_path / "orders.txt").read_text("utf-8-sig"))
    assert re.search(r"\d\d% of the probability lies outside the study area", line)


def test_gangs_on_different_continents_each_get_their_own_grid(run, tmp_path):
    register = tmp_path / "register.csv"
    register.write_text("gang,date,lat,lon\nAndes,2024-03-20,-12.1,-74.2\nSahel,2024-03-21,15.3,-0.5\n", "utf-8")
    pdf = Pdf(run("briefing", SIGHTINGS=register, CONFIRM_FAR=True, **r.BRIEF)["PDF"])
    assert [pdf.says(*pair) for pair in enumerate(("too wide for one UTM", "UTM zone 18S", "UTM zone 30N"), 1)] == [
        True
    ] * 3
    assert pdf.says(2, "12°00′S")


def test_with_no_open_project_the_folder_is_whole_and_can_be_moved(run, project, tmp_path):
    forest = r.western_forest(tmp_path / "forest.tif")
    scan = make_raster(tmp_path / "scan.tif", [[0, 1]], *r.at(40, 40), 1000)
    parameters = {"OUTPUT_FOLDER": str(tmp_path / "made"), "FOREST_DENSITY": forest, "LAYERS": [scan], **one_gang()}
    run_algorithm("briefing", {**parameters, "PNG_PAGES": True}, QgsProcessingContext(), Log())
    assert not project.mapLayers()
    (tmp_path / "deeper").mkdir()
    folder = (tmp_path / "made").rename(tmp_path / "deeper" / "moved")
    os.remove(forest)
    assert {"page_01.png", "page_02.png", "prior_ridge.tif"} <= set(contents(folder))
    assert project.read(str(folder / "briefing.qgz"))
    layers = list(project.mapLayers().values())
    assert all(layer.isValid() for layer in layers)
    assert [layer.source() for layer in layers if not layer.source().startswith(str(folder))] == [scan]
    again = exported(project.layoutManager().printLayouts()[0], tmp_path / "again.pdf")
    assert again.says(2, "Ridge")
    assert again.pages[1].count("29 Mar 2024") == 2  # on the map and in the panel
    assert [colour_of(again.pixels(2)[y : y + 9, x : x + 9].reshape(-1, 3)) for x, y in ((90, 150), (480, 440))] == [
        "green",
        "red",
    ]


def test_a_second_run_replaces_the_first_or_stands_beside_it(run, project, tmp_path):
    def groups():
        return [(group.name(), group.isVisible()) for group in project.layerTreeRoot().findGroups()]

    run("briefing", SIGHTINGS=two_gangs(), OUTPUT_FOLDER=tmp_path / "a", **r.QUICK)
    (tmp_path / "a" / "forecast_notes.txt").write_text("mine", "utf-8")
    run("briefing", OUTPUT_FOLDER=tmp_path / "a", **one_gang())
    assert sorted(name for name in contents(tmp_path / "a") if name.startswith("forecast")) == [
        "forecast_notes.txt",
        "forecast_ridge.qml",
        "forecast_ridge.tif",
    ]
    assert groups() == [("Briefing 2024-03-31", True)]
    assert {row["gang"] for row in rows_of(*project.mapLayersByName("Zones"))} == {"Ridge"}
    run("briefing", OUTPUT_FOLDER=tmp_path / "b", **one_gang())
    assert groups() == [("Briefing 2024-03-31 (2)", True), ("Briefing 2024-03-31", False)]
    assert len(project.layoutManager().printLayouts()) == 2


def test_an_analysts_own_project_of_the_same_name_is_not_replaced(run, tmp_path):
    (tmp_path / "briefing.qgz").write_bytes(b"a year's work")
    with pytest.raises(QgsProcessingException, match="not an earlier briefing's"):
        run("briefing", OUTPUT_FOLDER=tmp_path, **one_gang())
    assert contents(tmp_path) == {"briefing.qgz": b"a year's work"}


def test_a_failed_run_leaves_the_earlier_briefing_whole(run, project, tmp_path, monkeypatch):
    folder = tmp_path / "briefing"
    run("briefing", OUTPUT_FOLDER=folder, **one_gang())
    earlier, layers = contents(folder), set(project.mapLayers())

    def fails(message, **changes):
        with pytest.raises(QgsProcessingException, match=message):
            run("briefing", **{"SIGHTINGS": two_gangs(), "OUTPUT_FOLDER": folder, **r.QUICK, **changes})
        assert contents(folder) == earlier
        assert set(project.mapLayers()) == layers

    def held_open(function):
        """As Windows treats a PDF that a reader has open."""

        def refuse(path, *arguments, **options):
            if Path(path) == folder / "patrol_maps.pdf" and arguments[:1] != ("rb",) and options.get("mode") != "rb":
                raise PermissionError(errno.EACCES, "Permission denied", str(path))
            return function(path, *arguments, **options)

        return refuse

    fails("Cancelled", feedback=Log(cancel_at=70))
    fails("Cannot write", OUTPUT_FOLDER=folder / "zones.kml" / "inside")
    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", held_open(Path.open))
        patch.setattr(os, "replace", held_open(os.replace))
        fails("Cannot write .*patrol_maps.pdf.*Close any program")

    # A limit on a file's size fails a write as a full disk does: first in the GeoPackage, then in the PDF.
    noise = make_raster(tmp_path / "scan.tif", np.random.default_rng(0).random((600, 600)), *r.at(-50, 50), 200)
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    try:
        for size, name in ((20_000, "briefing.gpkg"), (400_000, "patrol_maps.pdf")):
            resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
            fails(f"Cannot write {name}.*the disk has room", LAYERS=[noise])
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


def test_the_project_remembers_the_inputs_but_not_the_day(unprinted, project, tmp_path):
    office = tmp_path / "office"
    office.mkdir()
    (office / "camps.csv").write_text("name,lat,lon\nEast,23.5,87.2\n", "utf-8")
    (office / "seen.csv").write_text("gang,date,lat,lon\nRidge,2024-03-20,23.5,87\n", "utf-8")
    sightings = project.addMapLayer(QgsVectorLayer(str(office / "seen.csv"), "Seen"))
    project.setFileName(str(office / "office.qgz"))
    inputs = {"SIGHTINGS": sightings, "CAMPS": office / "camps.csv", "MARKING": r.HINDI, "PAPER": 0, **r.QUICK}
    run_from_dialog(FIELD_COPY=True, OUTPUT_FOLDER=office / "out" / "2024-03-31_2", **inputs)
    expected = {"SIGHTINGS": sightings.id(), "MARKING": r.HINDI, "MODEL": 1, "THETA_DAYS": 500, "BANDWIDTH_KM": 6}
    project.write()
    project.clear()
    moved = office.rename(tmp_path / "moved")
    project.read(str(moved / "office.qgz"))
    assert recall(project) == ProjectMemory({**expected, "CAMPS": str(moved / "camps.csv")}, moved / "out")
    (moved / "camps.csv").unlink()
    assert recall(project) == ProjectMemory(expected, moved / "out", ("CAMPS",))
    for damaged in ("", "[]", '{"format": 1}', '{"format": 2, "parameters": {"PAPER": 1}, "home": null}'):
        project.writeEntry(SCOPE, KEY, damaged)
        assert recall(project) == ProjectMemory()
