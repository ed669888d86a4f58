"""Entries made in the panel, and how they are read with the registers."""

import datetime
import os
import sqlite3
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

from gang_predictor.core.errors import UserError
from gang_predictor.core.feedback import Feedback
from gang_predictor.core.register_kinds import SIGHTINGS, TIPS
from gang_predictor.records import registers
from gang_predictor.records.additions import Entry, add_entry, entry_of, remove_entry
from gang_predictor.records.additions_file import last_good_copy
from gang_predictor.records.parse.gangs import similar_names
from gang_predictor.records.request import Request
from tests.records.registers import CLEAN, HEADER, forecast_run, plainly, points, read_sightings, read_tips, save, table

pytestmark = pytest.mark.usefixtures("run")
DAY = datetime.date(2021, 6, 18)
SEEN = Entry(SIGHTINGS, "sal ridge", DAY, 85.31449, 23.16449, how="patrol")
TIP = Entry(TIPS, "Sal Ridge", DAY, 85.44449, 23.24449, grade=1, note="hushed")
ADDED = ("Sal Ridge", DAY, SEEN.longitude, SEEN.latitude)


@pytest.fixture
def additions(tmp_path):
    path = tmp_path / "सूची additions.gpkg"
    add_entry(path, SEEN)
    add_entry(path, TIP)
    return path


def test_additions_give_the_forecast_that_typed_rows_give(run, tmp_path, additions):
    register = save(tmp_path / "r.csv", table())
    before = register.read_bytes(), additions.read_bytes()
    day = {"GANG": "Sal Ridge", "DATE": "2021-06-20"}
    added = run("forecast", SIGHTINGS=register, ADDITIONS=additions, **day)
    tips = save(tmp_path / "t.csv", [[*HEADER, "grade"], [TIP.gang, DAY, TIP.longitude, TIP.latitude, "B"]])
    typed = run("forecast", SIGHTINGS=save(tmp_path / "all.csv", [*table(), ADDED]), TIPS=tips, **day)
    np.testing.assert_array_equal(added.raster("DENSITY").values, typed.raster("DENSITY").values)
    assert (register.read_bytes(), additions.read_bytes()) == before
    assert not any(secret in added.log for secret in ("hushed", "85.44", "23.24"))


@pytest.mark.parametrize("typed", [(85.31, 23.16), ("85 18", "23 09"), ("85 19", "23 10")])
def test_an_entry_that_a_clerk_typed_too_counts_once(tmp_path, additions, typed):
    run = forecast_run(SIGHTINGS=save(tmp_path / "r.csv", [*table(), ["SAL RIDGE", DAY, *typed]]), ADDITIONS=additions)
    assert [record.row for record in read_sightings(run) if record.date == DAY] == [10]
    assert "now in the register too" in "".join(run.processing_feedback.lines)


@pytest.mark.parametrize("other", [("River", *ADDED[1:]), (ADDED[0], "2021-06-17", *ADDED[2:])])
def test_another_gang_or_day_is_another_sighting(tmp_path, additions, other):
    records = read_sightings(forecast_run(SIGHTINGS=save(tmp_path / "r.csv", [*table(), other]), ADDITIONS=additions))
    assert (len(records), ADDED in plainly(records)) == (10, True)


def test_a_tip_typed_again_without_its_grade_keeps_it(tmp_path, additions):
    run = forecast_run(TIPS=save(tmp_path / "t.csv", [HEADER, ["sal ridge", DAY, 85.44, 23.24]]), ADDITIONS=additions)
    assert [(tip.row, tip.grade) for tip in read_tips(run, ["Sal Ridge"])] == [(2, 1)]


def test_an_empty_register_a_far_entry_and_a_replay(additions):
    add_entry(additions, replace(SEEN, date=DAY + datetime.timedelta(1), latitude=28.1))
    run = forecast_run(SIGHTINGS=points([]), ADDITIONS=additions)
    assert [(record.latitude, record.how) for record in read_sightings(run)] == [(23.16449, "patrol"), (28.1, "patrol")]
    assert plainly(read_sightings(forecast_run(SIGHTINGS=points(), ADDITIONS=additions), DAY)) == CLEAN


def test_an_entry_can_be_undone_while_qgis_shows_the_file(additions):
    shown = QgsVectorLayer(f"{additions}|layername=tips")
    second = add_entry(additions, replace(TIP, grade=None, latitude=23.3))
    for _ in range(2):
        remove_entry(additions, TIPS, second)
    assert add_entry(additions, replace(TIP, gang="", grade=3)) > second
    tips = read_tips(forecast_run(ADDITIONS=additions), ["Sal Ridge"])
    assert [(tip.gang, tip.grade) for tip in tips] == [("Sal Ridge", 1), ("", 3)]
    assert len(list(shown.getFeatures())) == 2


@pytest.mark.skipif(not os.path.isdir("/proc/self/fd"), reason="lists open files by way of /proc")
def test_the_file_is_closed_after_each_use(additions):
    read_tips(forecast_run(ADDITIONS=additions), ["Sal Ridge"])
    assert str(additions) not in {os.path.realpath(f"/proc/self/fd/{name}") for name in os.listdir("/proc/self/fd")}
    lock = additions.with_name(f".{additions.name}.lock")
    assert set(additions.parent.iterdir()) == {additions, last_good_copy(additions), lock}


def test_messages_say_that_a_row_is_an_addition(additions):
    messages = []
    registers.read_tips(Request(None, "TIPS", additions=additions), Feedback(tell=messages.append), ["River"])
    assert (messages[0].register, list(map(entry_of, messages[0].rows))) == ("ADDITIONS", [(TIPS, 1)])
    assert entry_of(7) is None
    layer = QgsVectorLayer(f"{additions}|layername=sightings")
    assert layer.dataProvider().changeAttributeValues({1: {layer.fields().indexOf("date"): None}})
    with pytest.raises(
        UserError, match=r'\(ADDITIONS\): 1 row cannot be used.\nRow 1 of "additions: sightings": There is no'
    ):
        read_sightings(forecast_run(SIGHTINGS=points(), ADDITIONS=additions))


@pytest.mark.parametrize("change", [{"gang": " "}, {"latitude": 91}, {"longitude": float("nan")}])
def test_an_entry_that_could_not_be_read_back_is_refused(tmp_path, change):
    with pytest.raises(UserError, match=r"no gang name|out of range"):
        add_entry(tmp_path / "a.gpkg", replace(SEEN, **change))
    assert list(tmp_path.iterdir()) == []


def test_no_other_file_is_written_to(run, tmp_path):
    register = save(tmp_path / "r.csv", table())
    others = [register, save(tmp_path / "text.gpkg", table()), tmp_path / "sightings.gpkg"]
    run("importrecords", INPUT=register, OUTPUT=others[2])
    for path in others:
        before = path.read_bytes()
        with pytest.raises(UserError, match="not a file of additions"):
            add_entry(path, SEEN)
        assert path.read_bytes() == before
    add_entry(tmp_path / "a.gpkg", SEEN)
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("backtest", SIGHTINGS=register, ADDITIONS=tmp_path / "a.gpkg", SCORES=tmp_path / "a.gpkg")
    with pytest.raises(QgsProcessingException, match="is missing"):
        run("fit", SIGHTINGS=register, ADDITIONS=tmp_path / "absent.gpkg")


@pytest.fixture(params=[False, True], ids=["codes", "exceptions"])
def either_gdal_mode(request):
    """Another plugin may have turned GDAL's exceptions on."""
    earlier = {module: module.GetUseExceptions() for module in (gdal, ogr)}
    for module in earlier:
        module.UseExceptions() if request.param else module.DontUseExceptions()
    yield
    for module in reversed(earlier):
        module.UseExceptions() if earlier[module] else module.DontUseExceptions()


def test_a_write_that_fails_changes_nothing(additions, either_gdal_mode):
    with closing(sqlite3.connect(additions)) as database:
        database.execute("CREATE TRIGGER full AFTER INSERT ON tips BEGIN SELECT RAISE(FAIL, 'disk is full'); END")
    with pytest.raises(UserError, match=r"Cannot write .*disk is full"):
        add_entry(additions, replace(TIP, grade=4))
    assert [tip.grade for tip in read_tips(forecast_run(ADDITIONS=additions), ["Sal Ridge"])] == [1]


def test_the_gangs_that_a_new_name_is_like():
    gangs = ["Sal Ridge", "River", "पहाड़ी दस्ता", "Squad A"]
    for typed, meant in (("sal rigde", 0), ("Ridge Sal", 0), ("River group", 1), ("पहाडी दसता", 2), ("Squad B", 3)):
        assert similar_names(typed, gangs) == [gangs[meant]]
    assert similar_names("Plateau", gangs) == similar_names("", gangs) == []
