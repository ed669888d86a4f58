"""Positions on a grid that is not UTM are checked against where they can be."""

import pytest
from qgis.core import QgsCoordinateReferenceSystem

from gang_predictor.core.errors import UserError
from gang_predictor.records.pasted import parse_position
from tests.records.registers import CLEAN, imported, refusal, save
from tests.records.test_positions import assert_same, projected

pytestmark = pytest.mark.usefixtures("run")

RIDGE = [event for event in CLEAN if event[0] == "Sal Ridge"][:3]  # all in the square 22 06 of zone IIb
IN_METRES, IN_YARDS = 24380, 24382


def typed(x, y, cells, epsg):
    east, north = map(int, projected(x, y, epsg))
    return cells.format(east=east, north=north, e=f"{east // 100 % 1000:03}", n=f"{north // 100 % 1000:03}")


def register(tmp_path, headings, cells, epsg=IN_METRES, events=RIDGE):
    rows = [[gang, day, *typed(x, y, cells, epsg).split("|")] for gang, day, x, y in events]
    return save(tmp_path / "r.csv", [["Gang", "Date", *headings.split("|")], *rows])


@pytest.mark.parametrize("epsg", [IN_METRES, IN_YARDS, 32645])
@pytest.mark.parametrize(
    "cells", ["{east} {north:07}", "{north}, {east}", "{east:,} mE {north:,} mN", "GR: {east}/{north}"]
)
def test_one_cell_is_read_in_the_order_that_fits_the_crs(tmp_path, cells, epsg):
    path, crs = register(tmp_path, "Grid reference", cells, epsg), f"EPSG:{epsg}"
    for settings in ({}, {"POSITION_FIELD": "Grid reference"}):
        assert_same(imported(path, CRS=crs, **settings)[0], RIDGE)
    pasted = parse_position(typed(*RIDGE[0][2:], cells, epsg), QgsCoordinateReferenceSystem(crs))
    assert pasted == pytest.approx(RIDGE[0][2:], abs=3e-5)


def test_positions_outside_the_area_of_their_crs_are_refused(tmp_path):
    swapped = register(tmp_path, "Easting|Northing", "{north}|{east}")
    for is_confirmed in (False, True):
        assert "Rows 2, 3, 4: Latitude and longitude (or" in refusal(
            swapped, CRS="EPSG:24380", CONFIRM_FAR=is_confirmed
        )
    in_utm = register(tmp_path, "Easting|Northing", "{east}|{north}", 32644)
    assert "Rows 2, 3, 4: The position lies far outside" in refusal(in_utm, CRS="EPSG:24378")
    assert len(imported(in_utm, CRS="EPSG:24378", CONFIRM_FAR=True)[0]) == 3
    with pytest.raises(UserError, match="far outside"):
        parse_position("259448 602340", QgsCoordinateReferenceSystem("EPSG:24380"))


@pytest.mark.parametrize("square", ["22 06", "23.15, 85.3", "2259448 602340", "45Q UF"])
def test_six_figures_are_read_on_the_grid_that_was_given(tmp_path, square):
    records, outcome = imported(
        register(tmp_path, "GR", "{e}{n}", events=RIDGE[:2]), CRS="EPSG:24380", GRID_SQUARE=square
    )
    assert_same(records, RIDGE[:2], metres=80)
    assert "on the grid of Kalianpur 1975 / India zone IIb, and not as MGRS" in outcome.log
    assert bool(outcome.warnings) == (square == "45Q UF")


def test_the_six_figures_may_stand_in_two_columns(tmp_path):
    path = register(tmp_path, "Easting|Northing", "{e}|{n}", events=RIDGE[:2])
    assert_same(imported(path, CRS="EPSG:24380", GRID_SQUARE="22 06")[0], RIDGE[:2], metres=80)
    whole = register(tmp_path, "Easting|Northing", "{east}|{north}")
    assert_same(imported(whole, CRS="EPSG:24380", GRID_SQUARE="22 06")[0], RIDGE)


def test_six_figures_need_the_grid_s_own_square_or_the_unit_s_ground(tmp_path):
    assert "small leading figures" in refusal(register(tmp_path, "GR", "{e} {n}"), CRS="EPSG:24380")
    for epsg in (IN_METRES, IN_YARDS):
        text, crs = typed(*RIDGE[0][2:], "GR {e} {n}", epsg), QgsCoordinateReferenceSystem(f"EPSG:{epsg}")
        assert parse_position(text, crs, near=(85.1, 22.9)) == pytest.approx(RIDGE[0][2:], abs=1e-3)
    lettered = imported(register(tmp_path, "GR", "UF {e} {n}"), CRS="EPSG:24380", GRID_SQUARE="45Q")[1]
    assert "Rows 2, 3, 4: the reference has letters, so it is read as MGRS" in lettered.warnings


def test_a_grid_in_yards_is_not_told_to_become_one_in_metres(tmp_path):
    warnings = imported(register(tmp_path, "Easting|Northing", "{east}|{north}", IN_YARDS), CRS="EPSG:24382")[
        1
    ].warnings
    assert "Keep this CRS" in warnings and "1975" not in warnings


def test_rows_beyond_the_edge_of_the_square_get_a_warning_or_follow_a_given_place(tmp_path):
    events = [*RIDGE[:2], (*RIDGE[2][:2], 85.28, 23.05)]  # 3 km into the square to the south
    path = register(tmp_path, "GR", "{e}{n}", events=events)
    warnings = imported(path, CRS="EPSG:24380", GRID_SQUARE="22 06")[1].warnings
    assert "Row 4: the short reference lies at the opposite edge" in warnings
    records, outcome = imported(path, CRS="EPSG:24380", GRID_SQUARE="23.15, 85.3")
    assert_same(records, events, metres=80)
    assert outcome.warnings == ""


def test_one_cell_with_no_crs_or_a_wrong_one_is_told_of_the_crs(tmp_path):
    path = register(tmp_path, "Grid reference", "{east} {north:07}")
    assert "give their CRS" in refusal(path)
    assert "far outside the area" in refusal(path, CRS="EPSG:24378")
