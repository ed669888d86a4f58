import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLineSymbol,
    QgsPrintLayout,
    QgsProcessingException,
    QgsReadWriteContext,
    QgsRendererCategory,
)

from gang_predictor import language
from tests.sheets import registers as r
from tests.sheets.pages import Pdf, colour_of, exported, grey, items_of, labels_of, misplaced_items
from tests.support import make_layer, make_raster

pytestmark = pytest.mark.slow
NOTICE = "This is a planning estimate. It is not evidence about any person or place."


def only_layout(project):
    (layout,) = project.layoutManager().printLayouts()
    return layout


def test_the_sheet_draws_everything_where_its_georeference_says(run, project, density, tmp_path):
    outcome = run(
        "patrolmap",
        DENSITY=density,
        CAMPS=r.places({"East Post": (21, 0), "Far Post": (90, 0)}),
        VILLAGES=r.places({"Millford": (-22, -12)}),
        BOUNDARIES=r.square(95),
        FOREST=r.western_forest(tmp_path / "forest.tif"),
        MARKING="RESTRICTED",
        TITLE="Seventh Battalion",
        PDF=tmp_path / "out" / "sheet.pdf",
        PNG=tmp_path / "out" / "sheet.png",
    )
    pdf = Pdf(outcome["PDF"])
    assert pdf.size_mm(1) == (297, 210)
    one, two, forest, field = (pdf.around(1, *r.at(*xy), reach=7) for xy in ((7, -3), (4, 15), (-22, 5), (24, 14)))
    assert [colour_of(pixels) for pixels in (one, two, forest, field)] == ["red", "pale", "green", "pale"]
    assert grey(one).mean() < grey(two).mean() - 25  # in a photocopy, darker
    assert grey(one).std() > 10  # and hatched
    assert np.median(pdf.around(1, *r.at(21, 0), reach=1), axis=0) == pytest.approx((20, 48, 107), abs=12)

    zones = re.findall(r'"probability": ([\d.]+)', gdal.Open(str(density)).GetMetadataItem("ZONES"))
    first, second = map(float, zones)
    rest, ring = re.search(r"(\d+)% Anywhere else Zone 2, the next 5\d\d km²: (\d+)%, included", pdf.pages[0]).groups()
    assert (int(ring), int(rest)) == pytest.approx((100 * second, 100 * (1 - first)), abs=1.5)
    for text in (
        *("Seventh Battalion", "Ridge", "Sunday 31 March 2024", NOTICE, "Millford", "29 Mar 2024", "2 days ago"),
        *("Sightings 30", "Zone 1 held 27 of the last 27 sightings", "Zone 1 is 8 km to the west"),
        *("UTM zone 45N", "87°00′E", "23°30′N", "2600", "Scale 1:300,000", "Camp to alert", "Forest"),
    ):
        assert pdf.says(1, text), text
    assert pdf.pages[0].count("RESTRICTED") == 2
    assert not re.search("Far Post|Band 1|Other land|Office copy", pdf.pages[0])
    assert pdf.colliding_words() == misplaced_items(only_layout(project)) == []
    assert items_of(only_layout(project), "map")[0].scale() == pytest.approx(300_000)

    picture = gdal.Open(outcome["PNG"])
    for pixels, per_mm in ((pdf.pixels(1), 100 / 25.4), (picture.ReadAsArray()[:3].transpose(1, 2, 0), 200 / 25.4)):
        left_margin = pixels[:, round(10.5 * per_mm) : round(13.5 * per_mm)].astype(int)
        assert np.count_nonzero(left_margin[..., 2] - left_margin[..., 0] > 40) > 50  # the grid's blue figures
    column, row = gdal.ApplyGeoTransform(gdal.InvGeoTransform(picture.GetGeoTransform()), *r.at(7, -3))
    assert colour_of(picture.ReadAsArray(int(column), int(row), 9, 9)[:3].reshape(3, -1).T.astype(int)) == "red"


def test_the_layout_can_be_printed_again_after_the_project_is_saved_and_moved(run, project, density, tmp_path):
    run("patrolmap", DENSITY=density, CAMPS=r.places({"East Post": (21, 0)}))
    assert project.write(str(tmp_path / "office.qgz"))
    project.clear()
    assert project.read(str((tmp_path / "office.qgz").rename(tmp_path / "moved.qgz")))
    again = exported(only_layout(project), tmp_path / "again.pdf")
    assert again.pages[0].count("East Post") == 4  # on the map, for each of two sectors, and to alert
    assert colour_of(again.around(1, *r.at(7, -3))) == "red"


def test_tall_scattered_zones_turn_the_page_and_few_stale_sightings_are_warned_of(run, project, tmp_path):
    spots = [(0, -90), (5, 0), (0, 90)]
    density = run("forecast", SIGHTINGS=r.dated(r.track("Tall", spots, age=200)), **r.QUICK)["DENSITY"]
    pdf = Pdf(run("patrolmap", DENSITY=density, PAPER=1)["PDF"])
    assert pdf.size_mm(1) == (297, 420)
    assert [colour_of(pdf.around(1, *r.at(x - 2.5, y - 2.5))) for x, y in spots] == ["red"] * 3
    for text in ("only 3 sightings", "200 days old", "too few sightings to say", "No camps were given"):
        assert pdf.says(1, text), text
    assert pdf.colliding_words() == misplaced_items(only_layout(project)) == []


def test_sightings_at_one_village_each_keep_their_date(run):
    density = run("forecast", SIGHTINGS=r.dated(r.track("Still", [(0, 0)] * 4)), **r.QUICK)["DENSITY"]
    pdf = Pdf(run("patrolmap", DENSITY=density)["PDF"])
    assert all(pdf.says(1, f"{day} Mar 2024") for day in (20, 23, 26, 29))
    assert pdf.colliding_words() == []


def test_chosen_layers_keep_their_styles_and_names_and_hide_no_zone(run, project, density, tmp_path):
    line = "LINESTRING({} {},{} {})".format(*r.at(-50, 7), *r.at(50, 7))
    roads = make_layer("LineString", r.CRS, "kind:string", [(line, "a")], "Roads [% 2+2 %]")
    symbol = QgsLineSymbol.createSimple({"color": "blue", "width": "2"})
    classes = [QgsRendererCategory(kind, symbol.clone(), f"<i>[% '{kind}' %]") for kind in "ab"]
    roads.setRenderer(QgsCategorizedSymbolRenderer("kind", classes))
    project.addMapLayer(roads)
    scan = make_raster(tmp_path / "scan.tif", np.tile([[200, 255]], (2, 1)), *r.at(-50, 50), 50_000)
    pdf = Pdf(run("patrolmap", DENSITY=density, LAYERS=[scan, roads.id()])["PDF"])
    assert np.median(pdf.around(1, *r.at(-5, 7), reach=1), axis=0).tolist() == [0, 0, 255]
    assert grey(pdf.around(1, *r.at(-24, -5))).mean() < 50
    assert colour_of(pdf.around(1, *r.at(5, -7))) == "red"
    assert all(pdf.says(1, text) for text in ("Roads [% 2+2 %]", "<i>[% 'b' %]", "scan"))
    assert roads in only_layout(project).itemById("map").layers()


def test_a_sheet_saved_as_a_template_is_filled_afresh(run, project, density, tmp_path):
    other = run("forecast", SIGHTINGS=r.dated(r.track("Elsewhere", [(70, 70)], age=99)), **r.QUICK)["DENSITY"]
    run("patrolmap", DENSITY=other, MARKING="OLD MARKING", CLOSE_UPS=0)
    layout = only_layout(project)
    layout.itemById("imprint").setId("motto")
    layout.itemById("motto").setText("Service before self")
    assert layout.saveAsTemplate(str(tmp_path / "unit.qpt"), QgsReadWriteContext())
    project.clear()

    sightings = r.dated(r.track("Ridge", r.cluster(0, 0, 5, 1)), r.track("Vale", r.cluster(60, 0, 5, 1)))
    pdf = Pdf(run("briefing", SIGHTINGS=sightings, TEMPLATE=tmp_path / "unit.qpt", **r.BRIEF)["PDF"])
    assert len(pdf.pages) == 3
    assert all(pdf.says(page, "Service before self") and pdf.says(page, "Last sighting") for page in (1, 2, 3))
    assert not re.search("Elsewhere|OLD MARKING|99 days", " ".join(pdf.pages))
    assert colour_of(pdf.around(3, *r.at(63, -7))) == "red"
    assert pdf.colliding_words() == misplaced_items(only_layout(project)) == []


def test_a_bare_template_still_gets_the_notice_and_the_panel_but_not_the_projects_layers(
    run, project, density, tmp_path
):
    secret = project.addMapLayer(r.square(60))
    secret.renderer().symbol().setColor(secret.renderer().symbol().color().fromRgb(0, 0, 255))
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    for x, width in ((10, 200), (220, 60)):
        item = QgsLayoutItemMap(layout)
        item.attemptResize(QgsLayoutSize(width, 170))
        item.attemptMove(QgsLayoutPoint(x, 20))
        item.setCrs(secret.crs())
        item.zoomToExtent(secret.extent())
        layout.addLayoutItem(item)
    label = QgsLayoutItemLabel(layout)
    label.setId("legend")  # an id of ours on the wrong kind of item
    layout.addLayoutItem(label)
    layout.saveAsTemplate(str(tmp_path / "bare.qpt"), QgsReadWriteContext())
    pdf = Pdf(run("patrolmap", DENSITY=density, TEMPLATE=tmp_path / "bare.qpt", MARKING="SECRET")["PDF"])
    assert pdf.says(1, f"SECRET · Ridge · Sunday 31 March 2024 · {NOTICE}")
    assert pdf.says(2, "Where to look")
    assert colour_of(pdf.around(1, *r.at(7, -3))) == "red"
    assert not (pdf.pixels(1) == (0, 0, 255)).all(axis=2).any()


def test_bad_inputs_are_named_and_nothing_is_written(run, project, density, tmp_path):
    (tmp_path / "text.qpt").write_text("Dear sir", "utf-8")
    (tmp_path / "empty.qpt").write_text("<Layout/>", "utf-8")
    cover = make_raster(tmp_path / "cover.tif", [[3, 12]], *r.at(0, 0), 1000)
    for parameters, message in (
        ({"DENSITY": cover}, "is not a forecast"),
        ({"FOREST": cover}, "must run from 0 to 1"),
        ({"TEMPLATE": tmp_path / "text.qpt"}, "not a QGIS layout template"),
        ({"TEMPLATE": tmp_path / "empty.qpt"}, "has no map"),
        ({"TEMPLATE": tmp_path / "gone.qpt"}, "Cannot read the template"),
        ({"LAYERS": [str(tmp_path / "gone.shp")]}, "LAYERS"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run("patrolmap", **{"DENSITY": density, "PDF": tmp_path / "out" / "sheet.pdf", **parameters})
    assert not (tmp_path / "out").exists()
    assert not project.mapLayers()


def test_a_hindi_sheet_comes_from_an_english_dialog_and_still_fits(run, project, density, monkeypatch):
    def wordy(text):
        """Longer than the English, as Hindi often is."""
        return re.sub(r"(\{.*?\})|[A-Za-z]+", lambda word: word[1] or "क्षेत्रफल"[: len(word[0]) + 2], text)

    monkeypatch.setattr(language, "_lookup", lambda code: wordy if code == "hi" else str)
    places = {"CAMPS": r.places({r.HINDI: (21, 0)}), "VILLAGES": r.places({"गाँव": (9, 9)})}
    outcome = run("patrolmap", DENSITY=density, LANGUAGE=1, **places)
    pdf, labels = Pdf(outcome["PDF"]), " ".join(labels_of(only_layout(project)))
    assert "मार्च" in labels
    assert r.HINDI in labels
    assert not re.search("Zone|planning|Sightings|Camp|Scale", pdf.pages[0])
    assert "Devanagari" in pdf.fonts()
    assert misplaced_items(only_layout(project)) == []
    assert "To edit the sheet" in outcome.log
    assert not outcome.warnings


def test_a_missing_devanagari_font_is_warned_of(density, tmp_path):
    fonts = tmp_path / "fonts.conf"
    latin = "<dir>/usr/share/fonts/truetype/dejavu</dir>"
    fonts.write_text(f"<fontconfig>{latin}<cachedir>{tmp_path}</cachedir></fontconfig>", "utf-8")
    script = f"""
from gang_predictor import headless
headless.start()
from tests.support import run_by_id
for title in ("Plain", {r.HINDI!a}):
    print("no Devanagari font" in run_by_id("patrolmap", DENSITY={str(density)!r}, TITLE=title).warnings)
"""
    environment = {**os.environ, "FONTCONFIG_FILE": str(fonts)}
    root = Path(__file__).parents[2]
    done = subprocess.run([sys.executable, "-c", script], env=environment, cwd=root, capture_output=True, text=True)
    assert (done.stdout.split(), done.returncode) == (["False", "True"], 0), done.stderr
