"""What a workbook says besides its values: errors, formulas, times, hidden sheets and struck-out rows."""

import datetime
import struct

import pytest
from qgis.core import QgsVectorLayer

from gang_predictor.core.feedback import SILENT
from gang_predictor.records.formats.workbook_cells import number_value, shown_by
from gang_predictor.records.formats.xls import XlsReader
from tests.records.registers import CLEAN, HEADER, forecast_run, imported, plainly, read_sightings, refusal, table
from tests.records.workbooks import (
    EPOCH,
    Styled,
    compound_file,
    ods_content,
    ods_row,
    record,
    save_workbook,
    save_zip,
    styled,
    xls_part,
    xls_string,
)

pytestmark = pytest.mark.usefixtures("run")


@pytest.fixture(params=["xlsx", "ods", "xls"])
def book(request, tmp_path):
    """Saves rows, or sheets by name, in each format."""

    def save(sheets, hidden=()):
        return save_workbook(
            tmp_path / f"r.{request.param}", sheets if isinstance(sheets, dict) else {"S": sheets}, hidden
        )

    return save


def typed():
    return table(lambda day: day)


def test_a_clean_workbook_gets_no_warning(book):
    records, outcome = imported(book(typed()))
    assert (records, outcome.warnings) == (CLEAN, "")


def test_formulas_give_their_results(book):
    rows = [HEADER, *([Styled(cell, formula=True) for cell in row] for row in typed()[1:])]
    records, outcome = imported(book([*rows, [Styled("", formula=True)] * 4]))
    assert (records, outcome.warnings) == (CLEAN, "")


def test_a_formula_that_was_never_worked_out(book):
    rows = [[*row, Styled(None, formula=True) if index else "Remarks"] for index, row in enumerate(typed())]
    assert imported(book(rows))[0] == CLEAN
    rows[3][0] = Styled(None, formula=True)
    assert "Row 4: a formula has no stored result" in refusal(book(rows))
    assert imported(book(rows), SKIP_BAD_ROWS=True)[0] == CLEAN[:2] + CLEAN[3:]
    rows[5] = [Styled(None, formula=True)] * 4
    assert "Rows 4, 6: a formula has no stored result" in refusal(book(rows))


@pytest.mark.parametrize("column", range(4))
def test_an_error_is_no_gang_date_or_position(book, column):
    rows = typed()
    rows[2][column] = Styled("#REF!", font="Kruti Dev 010", formula=True)
    rows[5][column] = Styled("#DIV/0!", formula=True)
    assert "Rows 3, 6: " in refusal(book(rows))


def test_angles_typed_as_times(book):
    assert imported(book(table(angle=lambda value, _: datetime.timedelta(hours=value))))[0] == CLEAN


@pytest.mark.parametrize(
    ("code", "days", "value"),
    [
        ("h:mm:ss AM/PM", 85.285 / 24, "85:17:06"),
        ("[h]", 85.285 / 24, "85:17:06"),
        ("d/m/yyyy h:mm", 85.285 / 24, "85:17:06"),
        ("[h]:mm:ss", -85.285 / 24, "-85:17:06"),
        ("mm:ss.0", 85.285 / 24 + 0.5 / 86_400, "85:17:6.5"),
        ("mm:ss.0", 85.285 / 1440, "85:17.1"),
        ('0.000" deg"', 85.285, 85.285),
        ("dd/mm/yyyy", 2024, 2024),
    ],
)
def test_what_a_number_format_makes_of_a_number(code, days, value):
    assert number_value(days, shown_by(code), EPOCH) == value


def test_struck_out_rows_are_left_out_with_a_warning(book):
    rows = [[*row, "note"] for row in typed()]
    rows[2] = [*(styled(cell, struck=True) for cell in rows[2][:4]), "a repeat"]
    rows[4][2:4] = [styled(cell, struck=True) for cell in rows[4][2:4]]
    rows[6][4] = styled("note", struck=True)
    rows.append([styled(cell, struck=True) for cell in ("River", "no date", 0, 0)])
    records, outcome = imported(book(rows))
    assert records == [CLEAN[0], CLEAN[2], *CLEAN[4:]]
    assert "Rows 3, 5, 10: struck out" in outcome.warnings
    assert outcome.warnings.count("Row") == 1


def test_a_ditto_under_a_struck_out_row(book):
    rows = typed()
    rows.insert(3, [styled(cell, struck=True) for cell in rows[3]])
    rows[4][0] = "-do-"
    assert imported(book(rows))[0] == CLEAN


def test_a_struck_out_cell_and_a_correction(book):
    rows = typed()
    rows[1][1] = styled(rows[1][1], struck=True)
    rows[3][0] = [Styled("Sal Ridge", struck=True), Styled(" River")]
    records, outcome = imported(book(rows))
    assert records == CLEAN
    assert "Row 2: one cell is struck out" in outcome.warnings
    assert "Row 4: part of a cell is struck out" in outcome.warnings


def test_a_loaded_workbook_heeds_its_fonts(book):
    rows = table(header=["gang", "date", "x", "y"])
    rows[3] = [styled(cell, struck=True) for cell in rows[3]]
    rows[5][0] = [Styled("Teak", struck=True), Styled("River")]
    layer = QgsVectorLayer(str(book(rows)))
    assert layer.setSubsetString(f"\"{layer.fields().names()[0]}\" <> 'Sal Ridge'")
    assert plainly(read_sightings(forecast_run(SIGHTINGS=layer))) == [CLEAN[4], CLEAN[6]]


def test_a_hidden_sheet_is_not_read_in_place_of_a_visible_one(book):
    records, outcome = imported(book({"Sightings": typed()[:3], "Now": typed()}, hidden=["Sightings"]))
    assert (records, outcome.warnings) == (CLEAN, "")
    odd = book({"Old": typed()[:3], "Now": table(header=["who", "when", "a", "b"])}, hidden=["Old"])
    assert '"Old" looks like the register, but is hidden' in refusal(odd)
    assert "No position columns" in refusal(odd, SHEET="Now")
    records, outcome = imported(odd, SHEET="Old")
    assert (records, outcome.warnings) == (CLEAN[:2], "")


def test_a_hidden_sheet_that_is_read_gets_a_warning(book):
    path = book({"Cover": [["Kept by the control room"]], "Old": typed()}, hidden=["Old"])
    records, outcome = imported(path)
    assert records == CLEAN
    assert '"Old" is hidden' in outcome.warnings
    run = forecast_run(SIGHTINGS=QgsVectorLayer(f"{path}|layername=Old"))
    assert plainly(read_sightings(run)) == CLEAN
    assert '"Old" is hidden' in run.processing_feedback.warnings[0]


def ods_file(path, rows, styles="", before="", named_styles=""):
    content = ods_content(styles, f'<table:table table:name="S">{before}{rows}</table:table>')
    return save_zip(path, {"content.xml": content, "styles.xml": ods_content(named_styles, "")})


def test_the_text_of_an_ods_drawing_is_not_the_cell_s(tmp_path):
    drawing = "<draw:frame><draw:text-box><text:p>Check this</text:p></draw:text-box></draw:frame>"
    drawn_row = ods_row(["Teak", *table()[1][1:]])
    shapes = f"<table:shapes><draw:frame><table:table>{drawn_row}</table:table></draw:frame></table:shapes>"
    rows = "".join(map(ods_row, typed()))
    rows = rows.replace("<text:p>River", f"{drawing}<text:p>River", 1).replace(
        "Ridge</text:p>", f"Ridge{drawing}</text:p>", 1
    )
    rows += f"<table:table-row><table:table-cell>{drawing}</table:table-cell></table:table-row>"
    records, outcome = imported(ods_file(tmp_path / "r.ods", rows, before=shapes))
    assert (records, outcome.warnings) == (CLEAN, "")


def test_an_ods_cell_takes_its_font_from_its_column_and_its_style_s_parents(tmp_path):
    named = (
        '<style:font-face style:name="F1" svg:font-family="\'Kruti Dev 010\'"/>'
        '<style:style style:name="Hindi"><style:text-properties style:font-name="F1"/></style:style>'
    )
    style = '<style:style style:name="ce1" style:parent-style-name="Hindi"/>'
    column = '<table:table-column table:default-cell-style-name="ce1"/>'
    rows = ods_row(HEADER) + ods_row(["unh", *table()[1][1:]]).replace(' table:style-name="f0"', "")
    assert imported(ods_file(tmp_path / "r.ods", rows, style, column, named))[0][0][0] == "नदी"


def xls_cells(shared, cells, version=0x600, name=b"\1\0S"):
    def head(start):
        return xls_part(5, record(0x85, "I2x", start, tail=name) + shared, version)

    stream = head(len(head(0))) + xls_part(0x10, cells, version)
    (sheet,) = XlsReader(compound_file(stream, "Workbook" if version == 0x600 else "Book"), SILENT).worksheets()
    return [row.cells for row in sheet.rows]


def test_an_xls_text_that_goes_on_in_the_next_record():
    shared = record(0xFC, "IIHB", 2, 2, 7, 0, tail=b"Sal ") + record(0x3C, "B", 1, tail="नदी".encode("utf-16-le"))
    shared += record(0x3C, tail=xls_string("दल"))
    cells = record(0xFD, "HHHI", 0, 0, 0, 0) + record(0xFD, "HHHI", 0, 1, 0, 1)
    assert xls_cells(shared, cells) == [["Sal नदी", "दल"]]


def test_packed_numbers_merged_cells_and_charts_in_xls():
    cells = record(0xBD, "HHHiHiH", 0, 0, 0, 2316 << 2 | 3, 0, -7 << 2 | 2, 1)
    cells += record(0x27E, "HHH", 1, 1, 0, tail=struct.pack("<d", 85.25)[4:])
    chart = xls_part(0x20, record(0x203, "HHHd", 0, 0, 0, 99.0))
    assert xls_cells(b"", cells + chart + record(0xE5, "5H", 1, 0, 1, 0, 0)) == [[23.16, -7], [23.16, 85.25]]


def test_excel_95():
    cells = record(0x204, "HHHH", 0, 0, 0, 4, tail="Река".encode("cp1251"))
    assert xls_cells(record(0x42, "H", 1251), cells, 0x500, b"\1S") == [["Река"]]


def test_an_xls_with_a_password(tmp_path):
    (tmp_path / "r.xls").write_bytes(compound_file(xls_part(5, record(0x2F, "6x"))))
    assert "has a password" in refusal(tmp_path / "r.xls")


@pytest.mark.parametrize(("sheets", "rows", "columns"), [(1, 10**9, 400), (3, 9000, 400), (2500, 1, 1)])
def test_a_small_ods_file_that_repeats_itself_past_the_limits(tmp_path, sheets, rows, columns):
    row = ods_row(["a"]).replace("-row>", f'-row table:number-rows-repeated="{rows}">', 1)
    row = row.replace("-cell ", f'-cell table:number-columns-repeated="{columns}" ')
    content = ods_content("", f"<table:table>{row}</table:table>" * sheets)
    assert "passes the limit" in refusal(save_zip(tmp_path / "r.ods", {"content.xml": content}))
