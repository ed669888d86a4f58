"""The `patrolplan` algorithm, up to the printing."""

import itertools
import math
import sys

import pytest
from qgis.core import QgsProcessingException

from tests.patrols import unit
from tests.support import make_layer

HOME = "45Q UF 1 3"


@pytest.fixture
def plan(run, tmp_path):
    given = unit.sightings(tmp_path)
    return lambda **parameters: run("patrolplan", **{"PLAN_SEED": 7, **given, **parameters})


def beats_of(outcome, day=0):
    return {row["beat"] for row in outcome.rows("PLAN") if row["date"] == unit.ago(-day)}


def squares(side_km, names, west=305, south=2525):
    corners = [(1000 * (west + side_km * n), 1000 * south, 1000 * side_km) for n in range(len(names))]
    shapes = [f"POLYGON(({x} {y},{x + s} {y},{x + s} {y + s},{x} {y + s},{x} {y}))" for x, y, s in corners]
    return make_layer("Polygon", "EPSG:32645", "beat:string", list(zip(shapes, names)), "ground")


def test_five_parties_get_a_square_each_and_its_figure_is_the_sum_of_the_gangs_maps(plan, run, tmp_path):
    outcome = plan()
    rows, layer = outcome.rows("PLAN"), outcome.layer("PLAN")
    assert list(rows[0])[-8:] == ["date", "party", "camp", "beat", "area_km2", "expected", "reason", "rests_on_tip"]
    assert [row["party"] for row in rows] == [1, 2, 3, 4, 5] and layer.crs().authid() == "EPSG:32645"
    assert sorted(row["reason"] for row in rows) == ["best"] * 4 + ["drawn"]
    assert {HOME, "45Q UF 5 6"} < beats_of(outcome) and not any(row["rests_on_tip"] for row in rows)
    maps = [run("forecast", GANG=gang, **unit.sightings(tmp_path)).raster("DENSITY") for gang in unit.HAUNTS]
    for row, feature in zip(rows, layer.getFeatures()):
        box, steps = feature.geometry().boundingBox(), range(1250, 10_000, 2500)
        cells = [(box.xMinimum() + x, box.yMinimum() + y) for x, y in itertools.product(steps, steps)]
        assert row["area_km2"] == 100
        assert row["expected"] == pytest.approx(6.25 * sum(density(one, *c) for one in maps for c in cells), abs=1e-4)


def density(raster, x, y):
    west, width, _, north, _, height = raster.transform
    rows, columns = raster.values.shape
    return raster.at(x, y) if 0 < (x - west) / width < columns and 0 < (y - north) / height < rows else 0


def test_camps_send_their_own_parties_within_reach(plan, tmp_path):
    outcome = plan(CAMPS=unit.camps(tmp_path, [3, 1, 0]), PARTIES=9, REACH_KM=15, DRAWN_SHARE=0.5)
    assert [row["camp"] for row in outcome.rows("PLAN")] == ["Palkot"] * 3 + ["Bero"]
    for feature in outcome.layer("PLAN").getFeatures():
        middle = feature.geometry().centroid().asPoint()
        assert math.dist((middle.x() / 1000, middle.y() / 1000), unit.CAMPS[feature["camp"]]) <= 15


def test_a_party_with_no_beat_left_is_named(plan, tmp_path):
    outcome = plan(CAMPS=unit.camps(tmp_path, [2, 0, 1]), REACH_KM=5)
    assert [row["beat"] for row in outcome.rows("PLAN")] == ["45Q UF 0 2"]
    assert "No beat is left in reach" in outcome.warnings and "Party 3 (Farpost)" in outcome.warnings


def test_no_beat_outside_the_study_area_is_ordered(plan, tmp_path):
    outcome = plan(CAMPS=unit.camps(tmp_path, [6, 0, 1]), STUDY_AREA=squares(20, ["x"], 300, 2520))
    assert beats_of(outcome) == {f"45Q UF {east} {north}" for east in "01" for north in "23"}
    assert "Farpost" in outcome.warnings


def test_a_beat_rests_after_three_days(plan):
    outcome = plan(DAYS=5, DRAWN_SHARE=0)
    assert [HOME in beats_of(outcome, day) for day in range(5)] == [True, True, True, False, True]
    assert len(outcome.rows("PLAN")) == 25


@pytest.mark.parametrize(("last", "rests"), [("Nothing found", True), ("Did not go", False)])
def test_the_log_counts_by_name_or_position_unless_the_party_did_not_go(plan, tmp_path, last, rests):
    rows = [f"{unit.ago(3)},45quf13,,,", f"{unit.ago(2)},,{unit.lonlat(311, 2539)},", f"{unit.ago(1)},{HOME},,,{last}"]
    log = unit.write(tmp_path / "log.csv", "Date,Beat,Longitude,Latitude,Result", [*rows, f"{unit.ago(1)},Nowhere,,,"])
    outcome = plan(PATROLS=log, DRAWN_SHARE=0)
    assert (HOME not in beats_of(outcome)) == rests
    assert "Row 5" in outcome.warnings


def test_a_gps_track_counts_and_an_empty_search_lowers_no_figure(plan, tmp_path):
    longitude, latitude = unit.lonlat(315, 2535).split(",")
    point = f'<trkpt lat="{latitude}" lon="{longitude}"><time>{{}}T06:00:00Z</time></trkpt>'
    tracks = [f"<trk><name>Party 1</name><trkseg>{point.format(unit.ago(n)) * 2}</trkseg></trk>" for n in (2, 1)]
    log = unit.write(tmp_path / "log.gpx", '<gpx version="1.1" creator="unit">', [*tracks, "</gpx>"])
    logged, plain = plan(PATROLS=log, DAYS=2, DRAWN_SHARE=0), plan(DAYS=2, DRAWN_SHARE=0)
    assert logged.rows("PLAN")[:5] == plain.rows("PLAN")[:5]
    assert HOME in beats_of(plain, 1) - beats_of(logged, 1)


def test_pins_and_bars_are_obeyed_on_every_day(plan):
    outcome = plan(PINNED="45q uf 9 0", BARRED=f"{HOME}, 45Q UF 5 6", DAYS=4, DRAWN_SHARE=1)
    assert [row["beat"] for row in outcome.rows("PLAN") if row["reason"] == "pinned"] == ["45Q UF 9 0"] * 4
    assert not {HOME, "45Q UF 5 6"} & {row["beat"] for row in outcome.rows("PLAN")}
    assert "a rest is due: 45Q UF 9 0" in outcome.warnings


@pytest.mark.parametrize(
    ("parameters", "parties", "words"),
    [
        ({"PINNED": "Hilltop"}, None, r"\(PINNED\) names no beat: Hilltop.*45Q UF 1 3"),
        ({"PINNED": HOME, "BARRED": HOME}, None, "in both"),
        ({"PINNED": f"{HOME},45Q UF 2 3", "PARTIES": 1}, None, "more beats than there are parties"),
        ({"PINNED": "45Q UF 9 0"}, [1, 1, 0], "No party can reach.*45Q UF 9 0.*REACH_KM"),
        ({"PARTIES": 0}, None, "no party to send"),
    ],
)
def test_what_cannot_be_planned_is_refused(plan, tmp_path, parameters, parties, words):
    with pytest.raises(QgsProcessingException, match=words):
        plan(CAMPS=unit.camps(tmp_path, parties), **parameters)


def test_a_script_may_give_a_list_and_a_far_beat_keeps_its_area(plan):
    rows = plan(PINNED=[HOME, "41Q LF 1 3"], PARTIES=2).rows("PLAN")
    assert {(row["reason"], round(row["area_km2"])) for row in rows} == {("pinned", 100)}


def test_a_column_that_counts_people_is_refused(plan, tmp_path):
    rows = [f"Post {name},{unit.lonlat(300 + 5 * n, 2530)},90" for n, name in enumerate("ABCDEF")]
    with pytest.raises(QgsProcessingException, match="540 parties"):
        plan(CAMPS=unit.write(tmp_path / "camps.csv", "name,longitude,latitude,Parties", rows))


def test_the_units_own_beats_are_used_and_villages_refused(plan):
    outcome = plan(BEATS=squares(20, ["Ridge, west", "नदी", "Plain"]), PARTIES=2, DRAWN_SHARE=0, BARRED="ridge west")
    assert {(row["beat"], row["area_km2"]) for row in outcome.rows("PLAN")} == {("नदी", 400), ("Plain", 400)}
    assert beats_of(plan(BEATS=squares(20, ["Far off"], south=3300), PARTIES=1)) == {"Far off"}
    with pytest.raises(QgsProcessingException, match="size of villages"):
        plan(BEATS=squares(2, ["a", "b", "c"]))


def test_an_order_rests_on_a_tip_when_an_office_without_tips_would_not_give_it(plan, tmp_path):
    tipped, plain = plan(TIPS=unit.tips(tmp_path)), plan()
    on_tips = {row["beat"] for row in tipped.rows("PLAN") if row["rests_on_tip"]}
    assert unit.TIP_BEAT in on_tips and on_tips <= beats_of(tipped) - beats_of(plain)
    assert "UF" not in tipped.log and "in the office" in tipped.warnings and "in the office" not in plain.warnings
    assert plan(TIPS=unit.tips(tmp_path), FIELD_COPY=True).rows("PLAN") == plain.rows("PLAN")


def test_only_orders_that_a_tip_points_at_rest_on_it_pinned_or_not(plan, tmp_path):
    given = {"TIPS": unit.tips(tmp_path), "PARTIES": 16, "DRAWN_SHARE": 0, "PINNED": f"{unit.TIP_BEAT}, 45Q UF 5 6"}
    tipped, plain = plan(**given), plan(**{**given, "TIPS": None})
    for feature in tipped.layer("PLAN").getFeatures():
        middle = feature.geometry().centroid().asPoint()
        is_near = math.dist((middle.x() / 1000, middle.y() / 1000), unit.TIP) < 20
        is_new = feature["beat"] == unit.TIP_BEAT or feature["beat"] not in beats_of(plain)
        assert feature["rests_on_tip"] == (is_near and is_new), feature["beat"]


def test_a_pin_or_a_bar_off_every_map_may_be_a_slip(plan):
    warnings = plan(PINNED=f"{HOME}, 44Q MF 1 3", BARRED="45Q XF 1 3").warnings
    assert "(PINNED) lie off every gang's map: 44Q MF 1 3." in warnings and "map: 45Q XF 1 3." in warnings


def test_the_seed_fixes_the_plan_and_is_never_told(plan):
    one, again = (plan(PLAN_SEED="hush-hush", DAYS=2) for _ in range(2))
    assert one.rows("PLAN") == again.rows("PLAN") and "hush" not in one.log + str(one.results)
    assert plan(PLAN_SEED=None, PARTIES=20).rows("PLAN") != plan(PLAN_SEED=None, PARTIES=20).rows("PLAN")


def test_camps_get_a_level_in_the_registers_order_and_the_office_the_figures_ranked(plan, tmp_path):
    given = {"CAMP_WARNINGS": tmp_path / "levels.csv", "CAMP_FIGURES": "TEMPORARY_OUTPUT"}
    rows = [
        f"{name},{unit.lonlat(*km)}" for name, km in [("Far", (420, 2470)), ("Near", unit.TIP), ("Home", (355, 2565))]
    ]
    camps = unit.write(tmp_path / "camps.csv", "name,longitude,latitude", rows)
    quiet = {row["camp"]: row["level"] for row in plan(CAMPS=camps, **given).rows("CAMP_FIGURES")}
    figures = plan(CAMPS=camps, TIPS=unit.tips(tmp_path), **given).rows("CAMP_FIGURES")
    header, *lines = (tmp_path / "levels.csv").read_text("utf-8-sig").splitlines()
    assert header == "date,camp,level" and quiet["Near"] == "usual"
    assert {line.split(",")[0] for line in lines} == {"2024-03-15"}
    assert [line.split(",")[1:] for line in lines] == [["Far", "usual"], ["Near", "high"], ["Home", "high"]]
    assert [(row["rank"], row["camp"]) for row in figures] == [(1, "Home"), (2, "Near"), (3, "Far")]


def test_a_plan_saved_as_csv_has_iso_dates(plan, tmp_path):
    assert {row["date"] for row in plan(PLAN=tmp_path / "plan.csv").rows("PLAN")} == {"2024-03-15"}


def test_without_scipy_the_plan_says_what_to_install(plan, monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy.optimize", None)
    with pytest.raises(QgsProcessingException, match="python3-scipy"):
        plan()
