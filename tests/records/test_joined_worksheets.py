"""A workbook with a sheet for each year or each gang."""

import pytest
from qgis.core import QgsVectorLayer

from gang_predictor.core.errors import UserError
from tests.records.registers import CLEAN, HEADER, forecast_run, imported, plainly, read_sightings, refusal, table
from tests.records.workbooks import save_workbook, styled

pytestmark = pytest.mark.usefixtures("run")


def by_year():
    """The second sheet has a title, a row of units, one more column and another order."""
    later = [["Remarks", " LATITUDE", "Longitude", "Date", "Group"], ["", "deg", "deg", "ymd", ""]]
    later += [["seen", *row[::-1]] for row in table()[4:]]
    return {
        "Notes": [["Kept by the control room"]],
        "2020": table()[:4],
        "2021": [["Register"], *later],
        "2022": [HEADER],
    }


def by_gang(names=("Sal Ridge", "River")):
    return {name: [HEADER[1:], *(row[1:] for row in table() if name.startswith(row[0]))] for name in names}


@pytest.mark.parametrize("ending", ["xlsx", "ods", "xls"])
def test_it_is_offered_and_done_when_asked(tmp_path, ending):
    path = save_workbook(tmp_path / f"r.{ending}", {**by_year(), "Old": table()[:2], "Tips": table()[:3]}, ["Old"])
    assert "To read them together, set it to *" in refusal(path)
    records, outcome = imported(path, SHEET="*")
    assert records == CLEAN
    rows = [(row["sheet"], row["source_row"], row["Remarks"]) for row in outcome.rows("OUTPUT")]
    assert rows[2:4] == [("2020", 4, None), ("2021", 4, "seen")]


@pytest.mark.parametrize("setting", ["2020,2021", " 2021 ; 2020;", '"2020", "2021"', "2, 3, 4", "All"])
def test_ways_to_ask(tmp_path, setting):
    assert imported(save_workbook(tmp_path / "r.xlsx", by_year()), SHEET=setting)[0] == CLEAN


def test_a_name_comes_before_a_list(tmp_path):
    path = save_workbook(tmp_path / "r.xlsx", {"A, B": table()[:2], "A": table(), "B": table(), "All": table()[:3]})
    assert imported(path, SHEET="A, B")[0] == CLEAN[:1]
    assert imported(path, SHEET="all")[0] == CLEAN[:2]
    assert 'no worksheet or layer "C"' in refusal(path, SHEET="A, C")


def test_messages_name_the_sheet_and_the_row(tmp_path):
    sheets = by_year()
    sheets["2020"][2][1] = sheets["2021"][4][3] = sheets["2021"][5][3] = "soon"
    sheets["2021"][3] = [styled(cell, struck=True) for cell in sheets["2021"][3]]
    path = save_workbook(tmp_path / "r.xlsx", sheets)
    assert 'Row 3 of "2020"; Rows 5, 6 of "2021": The date cannot be read' in refusal(path, SHEET="*")
    outcome = imported(path, SHEET="*", SKIP_BAD_ROWS=True, REJECTED="memory:")[1]
    assert 'Row 4 of "2021": struck out' in outcome.warnings
    assert [row["row"] for row in outcome.rows("REJECTED")] == [3, 5, 6]


@pytest.mark.parametrize("names", [("Sal Ridge", "River"), ("Sal Ridge 2021", "River (2021-22)")])
def test_a_sheet_for_each_gang(tmp_path, names):
    records, outcome = imported(save_workbook(tmp_path / "r.xlsx", by_gang(names)), SHEET="*")
    assert (sorted(records), outcome.warnings) == (sorted(CLEAN), "")


def test_the_gang_column_wins_over_the_sheet_s_name_unless_told(tmp_path):
    sheets = {"East": [row for row in table() if row[0] != "River"], "River": by_gang()["River"]}
    path = save_workbook(tmp_path / "r.xlsx", sheets)
    assert sorted(imported(path, SHEET="*")[0]) == sorted(CLEAN)
    assert {row[0] for row in imported(path, SHEET="*", GANG_FIELD="sheet")[0]} == {"East", "River"}


@pytest.mark.parametrize(
    "names", [("2020", "2021"), ("Sheet1", "Sheet2"), ("Jan 21", "फरवरी"), ("वर्ष 2020", "FY 2021-22")]
)
def test_a_period_is_no_gang(tmp_path, names):
    path = save_workbook(tmp_path / "r.xlsx", dict(zip(names, by_gang().values())))
    assert {row[0] for row in imported(path, SHEET="*")[0]} == {"Gang"}


def test_sheets_of_other_shapes(tmp_path):
    west = table(header=["gang", "date", "longitude (W)", "latitude"])
    path = save_workbook(tmp_path / "r.xlsx", {"A": table(), "B": west, "Notes": [["a", "b"], ["c", "d"]]})
    assert "together" not in refusal(path)
    assert '"A" and "B" cannot be read together' in refusal(path, SHEET="*")
    assert 'In the worksheet "Notes": No position columns' in refusal(path, SHEET="A,Notes")


def test_a_loaded_sheet_stands_for_its_workbook_when_asked(tmp_path):
    layer = QgsVectorLayer(f"{save_workbook(tmp_path / 'r.xlsx', by_year())}|layername=2020")
    assert plainly(read_sightings(forecast_run(SIGHTINGS=layer))) == CLEAN[:3]
    assert plainly(read_sightings(forecast_run(SIGHTINGS=layer, SHEET="*"))) == CLEAN
    assert layer.setSubsetString("gang = 'River'")
    with pytest.raises(UserError, match="A layer is one worksheet"):
        read_sightings(forecast_run(SIGHTINGS=layer, SHEET="*"))
