"""The file of additions: its versions, its lock, its last good copy, and changes to its entries."""

import datetime
import gzip
import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorLayer

from gang_predictor.core.errors import UserError
from gang_predictor.core.gang_list import Action, GangChange
from gang_predictor.core.patrol_log import Result
from gang_predictor.core.register_kinds import GANGS, PATROLS, SIGHTINGS, TIPS
from gang_predictor.records import additions_file
from gang_predictor.records.additions import (
    Entry,
    add_entries,
    add_entry,
    list_entries,
    list_gang_changes,
    remove_entry,
    replace_entry,
)
from gang_predictor.records.additions_file import DamagedAdditions, go_back, last_good_copy
from tests.records.registers import points

pytestmark = pytest.mark.usefixtures("qgis")
DAY = datetime.date(2021, 6, 18)
SEEN = Entry(SIGHTINGS, "Sal Ridge", DAY, 85.31, 23.16, how="patrol", note="by the ford")
REPORT = Entry(PATROLS, "", DAY, 85.3, 23.1, beat="45Q UF 2 5", party="3", result=Result.DID_NOT_GO)


@pytest.fixture
def released(tmp_path):
    """As release 47bfda7 wrote it, after its second sighting was undone."""
    path = tmp_path / "unit's additions.gpkg"
    path.write_bytes(gzip.decompress(Path(__file__).with_name("released_additions.gpkg.gz").read_bytes()))
    return path


def execute(path, statement):
    file = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    file.ExecuteSQL(statement)


def test_a_released_file_opens_whole_and_unchanged_and_then_gains_layers(released):
    before, tip = released.read_bytes(), Entry(TIPS, "पहाड़ी दस्ता", DAY, 85.44, 23.24, grade=1)
    assert [list_entries(released, kind) for kind in (SIGHTINGS, TIPS, PATROLS)] == [{1: SEEN}, {1: tip}, {}]
    assert (list_gang_changes(released), released.read_bytes()) == ({}, before)
    assert list_entries(last_good_copy(released), TIPS) == {1: tip}
    change = GangChange(Action.SPLIT, "Sal Ridge", DAY, "=Spur")
    assert [add_entry(released, entry) for entry in (SEEN, REPORT, change)] == [3, 1, 1]
    assert (list_entries(released, PATROLS), list_gang_changes(released)) == ({1: REPORT}, {1: change})
    assert list_entries(released, TIPS) == {1: tip}
    assert gdal.OpenEx(str(released)).GetMetadataItem("GANG_PREDICTOR_ADDITIONS") == "2"


def test_a_missing_layer_or_column_is_empty_until_it_is_needed(tmp_path):
    add_entry(path := tmp_path / "a.gpkg", SEEN)
    execute(path, "DELLAYER:tips")
    execute(path, "ALTER TABLE sightings DROP COLUMN how")
    assert (list_entries(path, TIPS), list_entries(path, SIGHTINGS)) == ({}, {1: replace(SEEN, how="")})
    add_entry(path, SEEN)
    assert list_entries(path, SIGHTINGS)[2] == SEEN


def test_a_later_version_is_left_alone(tmp_path):
    add_entry(path := tmp_path / "a.gpkg", SEEN)
    gdal.OpenEx(str(path), gdal.OF_UPDATE).SetMetadataItem("GANG_PREDICTOR_ADDITIONS", "3")
    before = path.read_bytes()
    with pytest.raises(UserError, match="later release"):
        add_entry(path, SEEN)
    assert path.read_bytes() == before


def test_entries_are_corrected_moved_and_deleted(tmp_path):
    path, other = tmp_path / "a.gpkg", replace(REPORT, party="4", result=Result.NOTHING)
    first, second = add_entries(path, [REPORT, other])
    replace_entry(path, first, moved := replace(REPORT, latitude=23.4, result=Result.SIGHTING))
    assert list_entries(path, PATROLS) == {first: moved, second: other}
    remove_entry(path, PATROLS, second)
    with pytest.raises(UserError, match="deleted meanwhile"):
        replace_entry(path, second, other)
    with pytest.raises(UserError, match="out of range"):
        add_entries(path, [other, replace(other, latitude=99)])
    remove_entry(path, GANGS, add_entry(path, GangChange(Action.END, "River", DAY)))
    assert (list_entries(path, PATROLS), list_gang_changes(path)) == ({first: moved}, {})


def test_a_deleted_tip_leaves_no_trace_in_the_file_or_its_copy(tmp_path):
    path = tmp_path / "a.gpkg"
    remove_entry(path, TIPS, add_entry(path, replace(SEEN, kind=TIPS, note="the miller")))
    assert [file.name for file in tmp_path.iterdir() if b"miller" in file.read_bytes()] == []


@pytest.fixture(scope="module")
def long_file(qgis, tmp_path_factory):
    path = tmp_path_factory.mktemp("long") / "a.gpkg"
    add_entries(path, [replace(SEEN, note=f"entry {n:03}", date=DAY - datetime.timedelta(n)) for n in range(300)])
    return path


def lose_a_page(path):
    data = bytearray(path.read_bytes())
    start = data.index(b"entry 150") // 4096 * 4096
    data[start : start + 4096] = bytes(4096)
    path.write_bytes(data)


@pytest.mark.parametrize(
    "harm", [lose_a_page, os.remove, lambda path: os.truncate(path, 0), lambda path: os.truncate(path, 100_000)]
)
def test_a_damaged_file_is_refused_and_the_last_good_copy_brings_every_entry_back(run, tmp_path, long_file, harm):
    (path := tmp_path / "a.gpkg").write_bytes(long_file.read_bytes())
    whole = list_entries(path, SIGHTINGS)
    harm(path)
    with pytest.raises(QgsProcessingException, match=r"is (damaged|missing).*a copy of a.last-good.gpkg"):
        run("fit", SIGHTINGS=points(), ADDITIONS=path)
    with pytest.raises(DamagedAdditions):
        add_entry(path, SEEN)
    go_back(path)
    assert (len(whole), list_entries(path, SIGHTINGS)) == (300, whole)
    assert (tmp_path / "a.damaged.gpkg").exists() == (harm is not os.remove)


def test_the_copy_follows_an_edit_that_qgis_has_not_yet_closed(tmp_path):
    add_entry(path := tmp_path / "a.gpkg", SEEN)
    assert list_entries(last_good_copy(path), SIGHTINGS) == {1: SEEN}
    layer = QgsVectorLayer(f"{path}|layername=sightings")
    assert layer.dataProvider().changeAttributeValues({1: {layer.fields().indexOf("gang"): "River"}})
    assert (
        list_entries(path, SIGHTINGS)
        == list_entries(last_good_copy(path), SIGHTINGS)
        == {1: replace(SEEN, gang="River")}
    )


def test_a_locked_file_is_not_called_damaged(tmp_path, monkeypatch):
    add_entry(path := tmp_path / "a.gpkg", SEEN)
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "10")
    monkeypatch.setattr(additions_file, "LOCK_WAIT_SECONDS", 0.05)
    with closing(sqlite3.connect(path)) as other_program:
        other_program.execute("BEGIN EXCLUSIVE")
        for use in (lambda: list_entries(path, SIGHTINGS), lambda: add_entry(path, SEEN)):
            with pytest.raises(UserError, match="is locked by another program"):
                use()
    with additions_file.writing(path, TIPS), pytest.raises(UserError, match="is locked by another program"):
        add_entry(path, SEEN)
    assert list_entries(path, SIGHTINGS) == {1: SEEN}


ADDER = """
import datetime, sys
from pathlib import Path
from gang_predictor.core.register_kinds import SIGHTINGS
from gang_predictor.records.additions import Entry, add_entry
print(flush=True)
for line in sys.stdin:
    print(add_entry(Path(line.strip()), Entry(SIGHTINGS, sys.argv[1], datetime.date(2021, 6, 1), 85, 23)), flush=True)
"""


@pytest.mark.slow
def test_programs_that_make_the_file_at_once_lose_no_entry(tmp_path):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "cwd": Path(__file__).parents[2]}
    with (
        subprocess.Popen([sys.executable, "-c", ADDER, "One"], **pipes) as one,
        subprocess.Popen([sys.executable, "-c", ADDER, "Two"], **pipes) as two,
    ):
        assert one.stdout.readline() == two.stdout.readline() == "\n"
        for path in (tmp_path / f"{number}.gpkg" for number in range(5)):
            for program in (one, two):
                print(path, file=program.stdin, flush=True)
            saved = {int(one.stdout.readline()): "One", int(two.stdout.readline()): "Two"}
            assert {number: entry.gang for number, entry in list_entries(path, SIGHTINGS).items()} == saved
            assert len(saved) == 2
