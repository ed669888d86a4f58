"""Orders show nothing of a tip, a rank or a reason, and the office's page shows all three."""

import json
import re
from xml.etree import ElementTree

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProject

from gang_predictor.gis.mgrs import utm_at
from tests.patrols import unit
from tests.sheets.pages import Pdf, grey
from tests.support import Log, run_by_id

pytestmark = pytest.mark.slow
GPX = {"": "http://www.topografix.com/GPX/1/1"}


@pytest.fixture(scope="module")
def offices(qgis, tmp_path_factory):
    """An office with a tip, and one without any that pins the same beats, in another order, with the same seed."""
    folder = tmp_path_factory.mktemp("offices")
    given = {**unit.sightings(folder), "CAMPS": unit.camps(folder), "PARTIES": 3, "MARKING": "RESTRICTED"}
    given.update(PLAN_SEED="hush-hush", DRAWN_SHARE=1 / 3)
    tipped = run_by_id(
        "patrolplan", **given, TIPS=unit.tips(folder), ORDERS=folder / "tipped", PLAN_PDF=folder / "plan.pdf"
    )
    rows = tipped.rows("PLAN")
    run_by_id("patrolplan", **given, PINNED=",".join(row["beat"] for row in rows[::-1]), ORDERS=folder / "plain")
    yield folder, rows
    QgsProject.instance().clear()


def described(pdf):
    """All that GDAL can tell of a PDF: its CRS, extent, size and metadata, but for its name and its time."""
    info = gdal.Info(str(pdf), format="json")
    return re.sub(r"D:\d{14}", "", json.dumps(info).replace(pdf.parent.name, ""))


def test_an_order_that_rests_on_a_tip_equals_that_of_an_office_without_tips(offices):
    folder, rows = offices
    assert any(row["rests_on_tip"] for row in rows) and {row["reason"] for row in rows} == {"best", "drawn"}
    for row in rows:
        one, other = (folder / office / f"party_0{row['party']}.pdf" for office in ("tipped", "plain"))
        assert one.with_suffix(".gpx").read_bytes() == other.with_suffix(".gpx").read_bytes()
        assert Pdf(one).pages == Pdf(other).pages and Pdf(one).pages_unlike(Pdf(other)) == []
        assert described(one) == described(other) and "UTM zone 45N" in described(one)


def test_the_files_follow_the_parties_numbers_in_name_and_in_time(offices):
    for office in ("tipped", "plain"):
        files = [offices[0] / office / f"party_0{number}.{end}" for number in (1, 2, 3) for end in ("pdf", "gpx")]
        times = [file.stat().st_mtime_ns for file in files]
        assert set(files) == set(files[0].parent.iterdir()) and times == sorted(times)


def test_an_order_says_where_to_go_and_not_why(offices):
    folder, rows = offices
    (party,) = (row["party"] for row in rows if row["beat"] == unit.TIP_BEAT)
    path = folder / "tipped" / f"party_0{party}.pdf"
    pdf, gpx = Pdf(path), ElementTree.parse(path.with_suffix(".gpx"))
    for words in (
        f"Party {party}",
        "15 March 2024",
        unit.TIP_BEAT,
        "45Q UF 35 15",
        "Palkot",
        "30 km",
        "115° south-east",
    ):
        assert pdf.says(1, words), words
    assert all(pdf.says(1, words) for words in ("RESTRICTED", "planning estimate", "Report back", "Scale 1:"))
    everything = pdf.pages[0] + path.with_suffix(".gpx").read_text("utf-8")
    assert not re.search(r"kestrel|jackal|%|\btip|sector|probab|drawn|best|pinned|alert|hush", everything, re.I)
    assert b"hush" not in path.read_bytes() and pdf.colliding_words() == []
    assert grey(pdf.around(1, 330_000, 2_513_300, reach=1)).max() < 110 < grey(pdf.around(1, 333_300, 2_513_300)).min()
    assert [len(gpx.findall(tag, GPX)) for tag in ("wpt", "trk", "rte")] == [2, 1, 0]
    corners = [(float(point.get("lon")), float(point.get("lat"))) for point in gpx.findall(".//trkpt", GPX)]
    km = utm_at(*corners[0]).to_km(corners).round(2)
    assert (km.min(axis=0).tolist(), km.max(axis=0).tolist()) == ([330, 2510], [340, 2520])


def test_the_offices_page_says_why(offices):
    pdf = Pdf(offices[0] / "plan.pdf")
    for words in ("Office copy", "Rests on a tip", "Drawn by lot", "The lot costs", "Camp warnings", unit.TIP_BEAT):
        assert pdf.says(1, words), words
    assert "hush" not in pdf.pages[0] and pdf.colliding_words() == []


def test_each_day_has_a_page_a_party_without_a_beat_is_told_and_earlier_orders_go(run, offices, tmp_path):
    orders = tmp_path / "orders"
    orders.mkdir()
    for file in (offices[0] / "plain").iterdir():
        (orders / file.name).write_bytes(file.read_bytes())
    (orders / "party_01_track.gpx").write_text("<gpx/>")
    given = {**unit.sightings(tmp_path), "CAMPS": unit.camps(tmp_path, [1, 0, 0]), "REACH_KM": 5, "ORDERS": orders}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("patrolplan", Log(cancel_at=31), **given)
    assert len(list(orders.iterdir())) == 7
    run("patrolplan", **given, DAYS=3, MAX_DAYS_RUNNING=1, PLAN=tmp_path / "plan.gpkg")
    assert {file.name for file in orders.iterdir()} == {
        f"party_01_{e}" for e in ("palkot.pdf", "palkot.gpx", "track.gpx")
    }
    pdf = Pdf(orders / "party_01_palkot.pdf")
    assert [pdf.says(page, "No beat is left") for page in (1, 2, 3)] == [False, True, False]
    assert pdf.says(3, "17 March 2024") and grey(pdf.around(3, 300_000, 2_523_300, reach=1)).max() < 110


def test_an_orders_locator_leaves_out_far_camps(run, tmp_path):
    def order(name, rows):
        camps = unit.write(tmp_path / f"{name}.csv", "name,longitude,latitude", rows)
        run(
            "patrolplan",
            **unit.sightings(tmp_path),
            CAMPS=camps,
            PARTIES=1,
            PINNED="45Q UF 1 3",
            ORDERS=tmp_path / name,
        )
        return Pdf(tmp_path / name / "party_01.pdf")

    near, far = (f"{name},{unit.lonlat(*unit.CAMPS[name])}" for name in ("Palkot", "Farpost"))
    assert order("both", [near, far]).pages_unlike(order("near", [near])) == []


def test_a_beat_west_of_a_zones_edge_is_printed_on_its_own_grid(run, tmp_path):
    outcome = run("patrolplan", **unit.sightings(tmp_path), PARTIES=1, PINNED="44Q RL 0 5", ORDERS=tmp_path / "orders")
    assert outcome.warnings.count("no landmark") == 1
    pdf = Pdf(tmp_path / "orders" / "party_01.pdf")
    assert pdf.says(1, "UTM zone 44N") and not pdf.says(1, "45N") and pdf.says(1, "R 800")
    assert grey(pdf.around(1, 800_000, 2_553_300, 32644, reach=1)).max() < 110
