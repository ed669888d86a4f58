"""Sectors, close-ups and jurisdictions, as they are printed."""

import datetime
import gzip
import itertools
import re
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProject, QgsReadWriteContext, QgsVectorLayer

from gang_predictor.gis.mgrs import utm_zone
from gang_predictor.sheets import printer
from gang_predictor.sheets.layout.drawing import MapDrawing
from gang_predictor.sheets.text import gang_page
from tests.sheets import registers as r
from tests.sheets.pages import DPI, Pdf, colour_of, exported, grey, items_of, labels_of, misplaced_items
from tests.support import make_layer, make_raster, rows_of, run_by_id

pytestmark = pytest.mark.slow
HAUNTS = [(-60, 0)] * 5 + [(60, 20)] * 4 + [(0, -45)] * 3


def halves():
    def half(west, east):
        corners = [r.at(x, y) for x, y in ((west, -90), (east, -90), (east, 90), (west, 90), (west, -90))]
        return "POLYGON(({}))".format(",".join(f"{x} {y}" for x, y in corners))

    return make_layer("Polygon", r.CRS, "name:string", [(half(-120, 25), "Westmark"), (half(25, 120), "[% 1 %]")])


@pytest.fixture(scope="module")
def scattered(qgis, tmp_path_factory):
    """A forecast with three sectors that lie too far apart to share a close-up, and its SECTORS table."""
    places = {"CAMPS": r.places({"West Post": (-60, -12)}), "JURISDICTIONS": halves()}
    outputs = {"SECTORS": "TEMPORARY_OUTPUT", "DENSITY": tmp_path_factory.mktemp("scattered") / "density.tif"}
    sightings = r.dated(r.track("Ridge", HAUNTS))
    outcome = run_by_id("forecast", SIGHTINGS=sightings, USE_PRIOR=False, **outputs, **places, **r.QUICK)
    return {"DENSITY": outcome["DENSITY"], **places}, outcome.rows("SECTORS")


def percentages_between(page, start, end):
    return [int(figure) for figure in re.findall(r"(?<![<\d])(\d+)%", page.partition(start)[2].partition(end)[0])]


def test_the_table_gives_each_sector_as_the_forecast_does_and_has_the_one_remainder(run, project, scattered):
    inputs, sectors = scattered
    before = datetime.datetime.now().replace(second=0, microsecond=0)
    pdf = Pdf(run("patrolmap", CLOSE_UPS=0, **inputs)["PDF"])
    (page,) = pdf.pages
    assert len(sectors) == 3
    for row in sectors:
        position = f"{row['grid_ref']} {row['latitude']:.2f}°N {row['longitude']:.2f}°E"
        way = f"West Post {row['camp_km']:.0f} km, {row['camp_bearing_deg']:03.0f}°"
        assert pdf.says(1, f"{row['area_km2']:.0f} km² {position} {row['jurisdiction']} {way}")
        printed = int(re.search(rf"\b{row['sector']} (\d+)% {row['area_km2']:.0f} km²", page)[1])
        assert abs(printed - 100 * row["probability"]) < 1
    assert sum(percentages_between(page, "Where to look", "Anywhere else")) == 100
    assert sum(percentages_between(page, "Jurisdictions", "Camps to")) == 100  # these two cover all the ground
    assert page.count("Anywhere else") == 1
    assert [pdf.words_on_map(1).count(letter) for letter in "ABC"] == [1, 1, 1]
    for text in ("No camp is within 15 km of sectors B, C.", "West Post Reaches sector A", "Westmark (A, C)"):
        assert pdf.says(1, text), text
    assert page.count("[% 1 %]") == 3  # on the map, in the table and in the list
    made = datetime.datetime.fromisoformat(re.search(r"Made (\S+ \S+)", page)[1])
    assert before <= made <= datetime.datetime.now()
    assert pdf.colliding_words() == misplaced_items(project.layoutManager().printLayouts()[0]) == []


def test_close_ups_show_the_leading_sectors_at_a_walking_scale(run, project, scattered):
    inputs, sectors = scattered
    line = "LINESTRING({} {},{} {})".format(*r.at(-90, 3), *r.at(90, 3))
    road = project.addMapLayer(make_layer("LineString", r.CRS, "", [(line,)], "Old road"))
    road.renderer().symbol().setWidth(2)
    road.renderer().symbol().setColor(road.renderer().symbol().color().fromRgb(0, 0, 255))
    pdf = Pdf(run("patrolmap", CLOSE_UPS=2, LAYERS=[road], **inputs)["PDF"])
    (layout,) = project.layoutManager().printLayouts()
    scales = [round(item.scale()) for item in items_of(layout, "map")]
    assert len(pdf.pages) == len(items_of(layout, "locator")) == 3
    assert scales[0] > 250_000
    assert set(scales[1:]) <= {100_000, 125_000, 150_000, 200_000, 250_000}
    assert pdf.says(1, "Close-ups: A (p. 2); B (p. 3)")
    for number, row, (x, y) in zip((2, 3), sectors, ((-60, 0), (60, 20))):
        texts = f"Ridge: sector {row['sector']}", row["grid_ref"], f"1:{scales[number - 1]:,}", "UTM zone 45N"
        for text in (*texts, "The whole map is on page 1", "planning estimate", "How far to trust it", "Old road"):
            assert pdf.says(number, text), text
        assert sum(percentages_between(pdf.pages[number - 1], "Where to look", "Anywhere else")) == 100
        rest = [re.search(r"(\S+) Anywhere else", pdf.pages[page])[1] for page in (0, number - 1)]
        assert rest[0] == rest[1]
        inside, outside = (grey(pdf.around(number, *r.at(x - reach, y - 2), reach=8)) for reach in (2.5, 11))
        assert inside.mean() < outside.mean() - 20
    assert np.median(pdf.around(2, *r.at(-62, 3), reach=1), axis=0).tolist() == [0, 0, 255]
    assert all(road in item.layers() for item in items_of(layout, "map"))
    assert pdf.colliding_words() == misplaced_items(layout) == []


def test_a_long_table_continues_with_its_head_and_the_warnings_stay_beside_the_map(run, project):
    density = run("forecast", SIGHTINGS=r.dated(r.track("One", [(0, 0)])), ZONES="1500", **r.QUICK)["DENSITY"]
    pdf = Pdf(run("patrolmap", DENSITY=density, MAX_SECTOR_KM2=50, CLOSE_UPS=0)["PDF"])
    (layer,) = project.mapLayersByName("Sectors")
    assert len(pdf.pages) == 2
    assert layer.featureCount() > 26
    assert all(pdf.says(1, row["grid_ref"]) != pdf.says(2, row["grid_ref"]) for row in rows_of(layer))
    for page, text in ((1, "only 1 sighting"), (1, "Continued on page 2"), (2, "Latitude, longitude")):
        assert pdf.says(page, text), text
    assert pdf.colliding_words() == misplaced_items(project.layoutManager().printLayouts()[0]) == []


def test_a_forest_density_is_not_drawn_as_trees_and_zone_2_is_only_an_outline(run, density, tmp_path):
    share = make_raster(tmp_path / "share.tif", np.full((100, 100), 0.9), *r.at(-100, 100), 2000)
    pdf = Pdf(run("patrolmap", DENSITY=density, FOREST=share, CLOSE_UPS=0)["PDF"])
    for place in ((-22, 5), (-4, 15), (24, -19)):  # outside the zones, in zone 2, and in the map's far corner
        ground = pdf.around(1, *r.at(*place))
        assert (colour_of(ground), np.median(grey(ground)) < 235) == ("pale", True)
    assert pdf.pages[0].lower().count("forest") == pdf.pages[0].count("Mostly forest nearby") == 1

    def along(km):
        places = km * np.column_stack([np.cos(angles := np.arange(0, 6.3, 0.02)), np.sin(angles)])
        return np.concatenate([pdf.around(1, *r.at(*place), reach=3) for place in places])

    red, green, blue = along(17.6).T
    assert np.count_nonzero((red - blue > 40) & (green - blue > 20)) > 100  # the brown line
    assert not (
        np.abs(along(15.4) - (122, 12, 14)).max(axis=1) < 20
    ).any()  # and no badge that could pass for a sector's


@pytest.mark.parametrize("name", ["released_template.qpt.gz", "template_47bfda7.qpt.gz"])
def test_a_template_saved_by_a_release_gets_the_table_and_the_close_ups(run, project, scattered, tmp_path, name):
    inputs, sectors = scattered
    template = tmp_path / "unit.qpt"
    template.write_bytes(gzip.decompress(Path(__file__).with_name(name).read_bytes()))
    pdf = Pdf(run("patrolmap", TEMPLATE=template, CLOSE_UPS=1, **inputs)["PDF"])
    assert all(pdf.says(page, "Service before self") for page in (1, 2))
    assert all(pdf.says(1, row["grid_ref"]) for row in sectors)
    assert pdf.says(2, "Ridge: sector A")
    assert not re.search("Elsewhere|OLD MARKING|99 days|Old Post|neither", " ".join(pdf.pages))
    assert [pdf.words_on_map(1).count(letter) for letter in "ABC"] == [1, 1, 1]
    assert colour_of(pdf.around(1, *r.at(-63, -3), reach=2)) == "red"
    assert pdf.colliding_words() == misplaced_items(project.layoutManager().printLayouts()[0]) == []


def test_an_upright_sheet_saved_as_a_template_keeps_its_place_for_the_table(run, project, density, tmp_path):
    tall = run("forecast", SIGHTINGS=r.dated(r.track("Tall", [(0, -90), (5, 0), (0, 90)])), **r.QUICK)["DENSITY"]
    run("patrolmap", DENSITY=tall, CLOSE_UPS=0)
    assert project.layoutManager().printLayouts()[0].saveAsTemplate(str(tmp_path / "t.qpt"), QgsReadWriteContext())
    project.clear()
    pdf = Pdf(run("patrolmap", DENSITY=density, TEMPLATE=tmp_path / "t.qpt", CLOSE_UPS=0)["PDF"])
    (layout,) = project.layoutManager().printLayouts()
    (table,) = items_of(layout, "sector_table")
    (heading,) = [item for item in layout.items() if getattr(item, "text", str)() == "Where to look"]
    assert (len(pdf.pages), pdf.size_mm(1), heading.pos()) == (1, (210, 297), table.pos())


def test_a_long_briefing_is_laid_out_in_parts_and_its_own_project_has_them_all(run, project, tmp_path, monkeypatch):
    for name, pages in (("MOST_IN_ONE_LAYOUT", 3), ("PAGES_IN_A_PART", 2), ("MOST_PAGES_KEPT", 4)):
        monkeypatch.setattr(printer, name, pages)
    sightings = r.dated(r.track("Ridge", [(0, 0)]), r.track("Vale", [(70, 0)]))
    outcome = run("briefing", SIGHTINGS=sightings, OUTPUT_FOLDER=tmp_path / "out", MARKING="[% 1+1 %] <&>", **r.QUICK)
    pdf = Pdf(outcome["PDF"])
    zones = rows_of(QgsVectorLayer(f"{tmp_path / 'out' / 'briefing.gpkg'}|layername=zones"))
    assert {row["gang"]: row["page"] for row in zones} == {"Ridge": 2, "Vale": 4}
    assert (pdf.says(1, "p. 4 Vale"), pdf.words_on_map(1).count("Vale"), "p." in pdf.words_on_map(1)) == (
        True,
        1,
        False,
    )
    assert [pdf.says(5, text) for text in ("Vale: sector", "Page 5 of 5", "whole map is on page 4")] == [True] * 3
    assert len(project.layoutManager().printLayouts()) == 2
    assert "first 4 pages" in outcome.log

    own = QgsProject()
    assert own.read(outcome["PROJECT"])
    layouts = own.layoutManager().printLayouts()
    assert [layout.name() for layout in layouts] == [f"Briefing 2024-03-31{end}" for end in ("", " [3…]", " [5…]")]
    again = exported(layouts[1], tmp_path / "again.pdf")
    assert again.says(2, "Page 4 of 5")
    assert sorted(again.pages[1].replace("ﬁ", "fi").split()) == sorted(pdf.pages[3].split())
    for x, y, colour in ((480, 300, "red"), (180, 400, "pale"), (1046, 682, "red")):  # the last is in the locator
        assert colour_of(again.pixels(2)[y : y + 7, x : x + 7].reshape(-1, 3)) == colour, (x, y)
    assert any("Vale: sector" in text for text in labels_of(layouts[2]))
    last = exported(layouts[2], tmp_path / "last.pdf")  # which the open project lacks
    assert sorted(last.pages[0].replace("ﬁ", "fi").split()) == sorted(pdf.pages[4].split())
    assert last.colliding_words() == misplaced_items(layouts[2]) == []
    del layouts
    own.clear()


def test_old_briefings_leave_the_project_unless_the_analyst_made_them_their_own(run, project, tmp_path):
    def brief(day):
        inputs = {**r.BRIEF, "DATE": f"2024-04-{day:02}", "OUTPUT_FOLDER": tmp_path / str(day)}
        run("briefing", SIGHTINGS=r.dated(r.track("Ridge", [(0, 0)])), **inputs)

    brief(1)
    layers_of_one = len(project.mapLayers())
    project.layerTreeRoot().findGroups()[0].addLayer(project.addMapLayer(r.square(5), False))
    for day in (2, 3, 4):
        brief(day)
    kept = [f"Briefing 2024-04-0{day}" for day in (4, 3, 1)]
    assert [group.name() for group in project.layerTreeRoot().findGroups()] == kept
    assert {layout.name() for layout in project.layoutManager().printLayouts()} == set(kept)
    assert len(project.mapLayers()) == 3 * layers_of_one + 1
    assert (tmp_path / "2" / "briefing.gpkg").exists()


def test_among_many_jurisdictions_only_those_in_the_text_are_named_and_the_overview_has_none(run):
    def cell(x, y):
        corners = [r.at(x + east, y + north) for east, north in ((0, 0), (7, 0), (7, 7), (0, 7), (0, 0))]
        return "POLYGON(({}))".format(",".join(f"{a} {b}" for a, b in corners)), f"T{x + 135}x{y + 135}"

    edges = range(-35, 35, 7)
    stations = make_layer("Polygon", r.CRS, "name:string", [cell(x, y) for x in edges for y in edges])
    sightings = r.dated(r.track("Ridge", [(1, 2)]))
    inputs = {"STUDY_AREA": r.square(34), "JURISDICTIONS": stations, **r.BRIEF}
    overview, sheet = Pdf(run("briefing", SIGHTINGS=sightings, **inputs)["PDF"]).pages
    on_map, text = (set(re.findall(r"T\d+x\d+", part)) for part in sheet.split("Where to look"))
    assert len(on_map) >= 3
    assert on_map <= text
    assert "Jurisdiction" not in overview


def test_an_overview_of_the_whole_earth_is_printed_also_when_gdal_raises_its_errors(run, tmp_path):
    register = tmp_path / "register.csv"
    rows = ["gang,date,lat,lon", "P,2024-03-20,-12.1,-74.2", "G,2024-03-21,7.3,-0.5", "F,2024-03-21,-17.8,178"]
    register.write_text("\n".join(rows), "utf-8")
    was_raising = gdal.GetUseExceptions()
    gdal.UseExceptions()  # as another plugin may have asked
    try:
        pdf = Pdf(run("briefing", SIGHTINGS=register, CONFIRM_FAR=True, **r.BRIEF)["PDF"])
    finally:
        if not was_raising:
            gdal.DontUseExceptions()
    assert len(pdf.pages) == 4
    assert "UTM zone 18S" in gdal.Open(f"PDF:4:{pdf.path}").GetProjection()


def test_pages_whose_percentages_are_swapped_are_told_apart(run, scattered, monkeypatch):
    def printed():
        return Pdf(run("patrolmap", CLOSE_UPS=0, **scattered[0])["PDF"])

    def swapped(sheet):
        one, other, *rest = true_figures(sheet)
        return [other, one, *rest]

    first, true_figures = printed(), gang_page.table_figures
    assert first.pages_unlike(printed()) == []
    monkeypatch.setattr(gang_page, "table_figures", swapped)
    assert first.pages_unlike(printed()) == [1]


def test_every_reference_is_plottable_across_a_zones_edge_and_the_grid_survives_a_photocopy(run, project, tmp_path):
    spots = [(83.72, 23.7), (84.3, 23.55)] * 3
    rows = [f"Edge,2024-03-{20 + day},{lat},{lon}" for day, (lon, lat) in enumerate(spots)]
    (tmp_path / "seen.csv").write_text("\n".join(["gang,date,lat,lon", *rows]), "utf-8")
    forecast = run("forecast", SIGHTINGS=tmp_path / "seen.csv", SECTORS="TEMPORARY_OUTPUT", **r.QUICK)
    pdf, sectors = Pdf(run("patrolmap", DENSITY=forecast["DENSITY"])["PDF"]), forecast.rows("SECTORS")
    assert {row["grid_ref"][:2] for row in sectors} == {"44", "45"}
    assert len(pdf.pages) == 3
    for page, row in itertools.product((1, 2, 3), sectors):
        if not pdf.says(page, row["grid_ref"]):
            assert page > 1
            continue
        zone, (column, line), *_ = row["grid_ref"].split()
        assert pdf.says(page, f"UTM zone {zone[:2]}N")
        step = int(re.search(r"every (\d+) km", pdf.pages[page - 1])[1])
        crs = utm_zone(int(zone[:2]))
        east, north = crs.to_km(np.array([(row["longitude"], row["latitude"])]))[0] // step * step
        assert pdf.says(page, f"{column} {east:.0f}")
        assert pdf.says(page, f"{line} {north:.0f}")
        # The lines are where those figures say, and hold as much ink as a black one of 0.1 mm.
        for x, y in ((east, north - 0.4 * step), (east - 0.4 * step, north)):
            ink = 1 - grey(pdf.around(page, 1000 * x, 1000 * y, 32600 + int(zone[:2]), reach=2)) / 255
            assert (ink - ink.min()).sum() / 5 * 25.4 / DPI > 0.09
    assert pdf.colliding_words() == misplaced_items(project.layoutManager().printLayouts()[0]) == []


def test_a_map_is_drawn_once_for_the_office_and_the_field(run, monkeypatch):
    drawn, draw = [], MapDrawing.__init__
    monkeypatch.setattr(MapDrawing, "__init__", lambda *arguments: drawn.append(1) or draw(*arguments))
    seen = r.dated(r.track("Ridge", [(0, 0)]), r.track("Vale", [(70, 0)]))
    tips = make_layer("Point", r.CRS, "gang:string,date:date", [(r.point(25, 5), "Ridge", r.DATE)])
    outcome = run("briefing", SIGHTINGS=seen, TIPS=tips, **r.BRIEF)
    office, field = Pdf(outcome["PDF"]), Pdf(outcome["FIELD_PDF"])
    assert (len(office.pages), len(field.pages), len(drawn)) == (3, 3, 5)
    assert sorted(field.words_on_map(3)) == sorted(office.words_on_map(3)) != []
    assert [pdf.says(3, "Field copy") for pdf in (office, field)] == [False, True]


def test_a_crowd_of_villages_is_thinned_evenly(run, density):
    spots = [(x, y) for x in range(-30, 30) for y in range(-30, 30)]
    villages = r.places({f"V{number}": spot for number, spot in enumerate(spots)})
    pdf = Pdf(run("patrolmap", DENSITY=density, VILLAGES=villages, CLOSE_UPS=0)["PDF"])
    named = np.array([spots[int(word[1:])] for word in pdf.words_on_map(1) if re.fullmatch(r"V\d+", word)])
    assert 30 < len(named) <= 160
    assert np.histogram2d(*named.T, bins=2)[0].min() > len(named) / 8


def test_of_a_crowd_of_camps_a_gangs_page_draws_only_those_that_it_names(run, scattered):
    def page(camps):
        return Pdf(run("patrolmap", DENSITY=scattered[0]["DENSITY"], CAMPS=r.places(camps), CLOSE_UPS=0)["PDF"])

    near = {"West Post": (-60, -12), "East Post": (60, 8), "South Post": (0, -50)}
    others = {f"Picket {x} {y}": (x, y) for x in range(-20, 21, 5) for y in range(15, 41, 5)}
    few, crowded = page({**near, "Picket": (5, 25)}), page({**near, **others})
    assert grey(few.around(1, *r.at(5, 25), reach=1)).max() < 110 < grey(crowded.around(1, *r.at(5, 25), reach=1)).min()
    assert crowded.words_on_map(1).count("Post") == 3 and "Picket" not in crowded.words_on_map(1)
