"""Doubts, bad rows and limits."""

import datetime
import os
import random

import pytest
from qgis.core import QgsProcessingException

from gang_predictor.records.checks import limits
from tests.records.registers import CLEAN, HEADER, as_text, imported, refusal, save, save_ods, save_xlsx, table
from tests.support import Log

pytestmark = pytest.mark.usefixtures("run")


def changed(**cells):
    """`changed(C4=0)` is the clean register with that cell changed."""
    rows = table()
    for reference, value in cells.items():
        rows[int(reference[1:]) - 1]["ABCD".index(reference[0])] = value
    return rows


def dated(dates):
    return [HEADER, *(["A", date, 85 + index / 100, 23] for index, date in enumerate(dates))]


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"B5": ""}, "There is no date"),
        ({"B5": "2021-02-30"}, "The date is impossible"),
        ({"B5": "0221-03-04"}, "The year of the date"),
        ({"B5": "last week"}, "The date cannot be read"),
        ({"A5": ""}, "There is no gang name"),
        ({"C5": ""}, "The position is missing"),
        ({"B5": "", "C5": "", "D5": ""}, "There is no date"),
        ({"C5": "85°61'"}, "The position cannot be read"),
        ({"C5": 0, "D5": 0}, "The position is 0,0"),
        ({"C5": 854025}, "The position is out of range"),
        ({"C5": 23.09, "D5": 85.4025}, "Latitude and longitude"),
        ({"C5": "23.09 N", "D5": "85.4 E"}, "Latitude and longitude"),
        ({"D5": 26.09}, "The position is hundreds of kilometres"),
        ({"C5": 58.4025}, "The position is hundreds of kilometres"),
    ],
)
def test_a_bad_row_stops_the_run_or_is_rejected(tmp_path, cells, cause):
    path = save(tmp_path / "r.csv", changed(**cells))
    assert f"Row 5: {cause}" in refusal(path, OUTPUT=tmp_path / "out.gpkg")
    assert list(tmp_path.iterdir()) == [path]
    records, outcome = imported(path, SKIP_BAD_ROWS=True)
    assert records == CLEAN[:3] + CLEAN[4:]
    assert f"Row 5: {cause}" in outcome.warnings
    assert [(row["row"], row["reason"][: len(cause)]) for row in outcome.rows("REJECTED")] == [(5, cause)]


def test_bad_rows_are_listed_together_as_the_spreadsheet_numbers_them(tmp_path):
    rows = [[*row, "two\nlines"] for row in changed(B3="2021-02-30", B4="2021-04-31", D9=29.15)]
    rows = [["Title"], [], *rows[:5], [], *rows[5:]]
    for path in (save(tmp_path / "r.csv", rows), save_xlsx(tmp_path / "r.xlsx", {"S": rows})):
        assert "Rows 5, 6: The date is impossible" in refusal(path)
        assert "Row 12: The position is hundreds" in refusal(path)


def test_a_far_move_can_be_confirmed_but_a_swap_cannot(tmp_path):
    rows = changed(D5=27.09, D8=18.8)
    assert len(imported(save(tmp_path / "r.csv", rows), CONFIRM_FAR=True)[0]) == 8
    marked = [[*row, {0: "Far OK", 4: "Yes"}.get(index, "")] for index, row in enumerate(rows)]
    assert "1 row cannot be used.\nRow 8: " in refusal(save(tmp_path / "r.csv", marked))
    assert "swapped" in refusal(save(tmp_path / "r.csv", changed(C5=23.09, D5=85.4)), CONFIRM_FAR=True)


def test_whole_columns_swapped(tmp_path):
    path = save(tmp_path / "r.csv", table(header=["gang", "date", "lat", "long"]))
    assert "Rows 2, 3, 4, 5, 6, 7, 8, 9: Latitude and longitude" in refusal(path)


def test_the_order_of_day_and_month(tmp_path):
    path = save(tmp_path / "r.csv", dated(["03/04/2021", "05/05/2021", "2021-06-20"]))
    assert all(words in refusal(path) for words in ("Row 2: the date is ambiguous", "DATE_ORDER"))
    for order, month, words in ((1, 4, "day first"), (2, 3, "month first")):
        records, outcome = imported(path, DATE_ORDER=order)
        assert (records[0][1].month, f"Dates are read {words}" in outcome.log) == (month, True)
    mixed = refusal(save(tmp_path / "r.csv", dated(["13/04/2021", "04/14/2021"])))
    assert "Row 2: day first. Row 3: month first" in mixed
    slip = refusal(save(tmp_path / "r.csv", dated([*(f"{day}/04/2021" for day in range(13, 19)), "04/20/2021"])))
    assert "Row 8: The date has its day and month in the other order" in slip


def test_a_heading_may_state_the_order_unless_the_dates_deny_it(tmp_path):
    header = ["gang", "Date (MM/DD/YY)", "x", "y"]
    for date, month in (("03/04/21", 3), ("13/04/21", 4)):
        assert imported(save(tmp_path / "r.csv", [header, ["A", date, 85.1, 23]]))[0][0][1].month == month


def test_two_digit_years_may_come_first(tmp_path):
    path = save(tmp_path / "r.csv", table(lambda day: f"{day:%y-%m-%d}"))
    assert "start with the year" in refusal(path)
    assert imported(path, DATE_ORDER=3)[0] == CLEAN


def test_dates_that_excel_turned_round(tmp_path):
    real = [datetime.date(2021, day, 11) for day in range(1, 7)]
    path = save_xlsx(tmp_path / "r.xlsx", {"S": dated([*real, "13/11/2021"])})
    assert "Rows 2, 3, 4, 5, 6, 7: Excel may have swapped" in refusal(path)
    assert "Excel may have swapped" in imported(path, DATE_ORDER=1)[1].warnings


@pytest.mark.parametrize(
    ("heading", "value", "setting", "first"),
    [("Report date", "2021-08-01", "DATE_FIELD", "date"), ("Group", "Other", "GANG_FIELD", "gang")],
)
def test_two_columns_that_could_be_it(tmp_path, heading, value, setting, first):
    path = save(tmp_path / "r.csv", [[*row, value if index else heading] for index, row in enumerate(table())])
    assert all(words in refusal(path) for words in (f'"{first}", "{heading}"', setting))
    assert imported(path, **{setting: first})[0] == CLEAN
    assert 'no column "nothing"' in refusal(path, **{setting: "nothing"})


def test_an_unreadable_date_column_does_not_yield_to_another(tmp_path):
    rows = [[*row, "2021-08-01" if i else "Entry date"] for i, row in enumerate(table(lambda day: f"{day:%B}"))]
    assert "DATE_FIELD" in refusal(save(tmp_path / "r.csv", rows))


def test_a_pair_that_could_be_either_way_round(tmp_path):
    path = save(tmp_path / "r.csv", [["date", "GPS"], ["2021-01-01", "-24.9, 31.8"]])
    assert "which coordinate comes first" in refusal(path)
    assert imported(path, POSITION_FIELD="GPS")[0][0][2:] == (31.8, -24.9)


def test_separators_and_quotation_marks_out_of_place(tmp_path):
    split = "gang,date,lon,lat\nA,2021-01-01,85,28,23,12\n"
    assert "Row 2: There are more cells than headings" in refusal(save(tmp_path / "r.csv", split))
    lines = [f"{line},note" for line in as_text(table()).splitlines()]
    lines[3] = lines[3].replace("note", '"note')
    assert "Row 4 opens a quotation mark" in refusal(save(tmp_path / "r.csv", "\n".join(lines)))
    lines[5] += '"'
    assert "Row 4 opens a quotation mark" in refusal(save(tmp_path / "r.csv", "\n".join(lines)))


@pytest.mark.parametrize("name", ["Sal Rigde", "Sal-Ridge", "Sal Ridge (suspected)"])
def test_near_misses_are_warned_of_and_kept_apart(tmp_path, name):
    records, outcome = imported(save(tmp_path / "r.csv", changed(A5=name)))
    assert records[3][0] == name
    assert f'Row 5: the name "{name}" is much like "Sal Ridge"' in outcome.warnings


@pytest.mark.parametrize(("date", "words"), [("2091-03-04", "after today"), ("2001-03-04", "over 10 years")])
def test_odd_years_are_warned_of(tmp_path, date, words):
    assert f"Row 5: the date is {words}" in imported(save(tmp_path / "r.csv", changed(B5=date)))[1].warnings


def test_a_clean_register_gets_no_warning(tmp_path):
    assert imported(save(tmp_path / "r.csv", table()))[1].warnings == ""


def test_files_that_are_no_register(tmp_path):
    assert "Cannot read" in refusal(tmp_path / "absent.csv")
    assert "no rows" in refusal(save(tmp_path / "empty.csv", ""))
    assert "no rows" in refusal(save(tmp_path / "headings.csv", [HEADER]))
    assert "save it as XLSX" in refusal(save(tmp_path / "web.xls", "<html><table></table></html>"))
    assert "cannot be opened" in refusal(save(tmp_path / "letter.doc", "Dear Sir"))
    (tmp_path / "locked.xlsx").write_bytes(b"\xd0\xcf\x11\xe0" + bytes(600))
    assert "password" in refusal(tmp_path / "locked.xlsx")


@pytest.mark.parametrize("name", ["r.csv", "r.tsv"])
@pytest.mark.parametrize("output", ["OUTPUT", "REJECTED"])
def test_the_register_is_never_replaced(tmp_path, name, output):
    path = save(tmp_path / name, table())
    before = path.read_bytes()
    assert "would overwrite the file of" in refusal(path, **{output: path})
    assert path.read_bytes() == before


def test_the_register_is_known_under_another_name(tmp_path):
    path, alias = save(tmp_path / "r.tsv", table()), tmp_path / "alias.tsv"
    os.link(path, alias)
    assert "would overwrite the file of" in refusal(path, OUTPUT=alias)


@pytest.mark.slow
def test_damaged_files_give_only_our_own_errors(run, tmp_path):
    chance, refused = random.Random(0), 0
    paths = save(tmp_path / "r.csv", table()), save_xlsx(tmp_path / "r.xlsx", {"S": table()})
    for path in (*paths, save_ods(tmp_path / "r.ods", table())):
        whole = path.read_bytes()
        for _ in range(60):
            data = bytearray(whole[: chance.choice([len(whole), chance.randrange(1, len(whole))])])
            for _ in range(3):
                data[chance.randrange(len(data))] = chance.choice(b'\0\xff",;\n9<')
            path.write_bytes(data)
            try:
                run("importrecords", INPUT=path)
            except QgsProcessingException as error:
                assert str(error).startswith('"Register" (INPUT)')
                refused += 1
    assert refused > 60


@pytest.mark.slow
def test_limits(run, tmp_path):
    assert "100,000 rows" in refusal(save(tmp_path / "r.csv", "date,x,y\n" + "2021-01-01,85,23\n" * 100_001))
    assert "500 columns" in refusal(save(tmp_path / "r.csv", "a," * 501))
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(limits.MAX_FILE_BYTES + 1)
    assert "the limit is 50 MB" in refusal(tmp_path / "large.csv")
    with pytest.raises(QgsProcessingException, match="rows 2 and 3 are over 100 years apart"):
        run("forecast", SIGHTINGS=save(tmp_path / "r.csv", dated(["1912-01-01", "2021-01-01"])))
    days = [["A", datetime.date(2000, 1, 1) + datetime.timedelta(day), 85.1, 23] for day in range(5001)]
    with pytest.raises(QgsProcessingException, match="5,001 days, and the limit is 5,000"):
        run("forecast", SIGHTINGS=save(tmp_path / "r.csv", [HEADER, *days]))


def test_cancelling_writes_nothing(tmp_path):
    path = save(tmp_path / "r.csv", table())
    assert "Cancelled" in refusal(path, feedback=Log(cancel_at=30), OUTPUT=tmp_path / "out.gpkg")
    assert list(tmp_path.iterdir()) == [path]
