"""The same register, saved in every way."""

import csv
import datetime
import zipfile
from pathlib import Path

import pytest
from osgeo import gdal, osr

from tests.records.registers import CLEAN, HEADER, as_text, dms, imported, refusal, save, save_ods, save_xlsx, table

pytestmark = pytest.mark.usefixtures("run")

TITLES = [["Sightings of each gang, by date"], [], ["Date:", "2021-07-01"]]
HINDI = ["दस्ता", "दिनांक", "देशांतर", "अक्षांश"]


def same(value):
    return value


def one_column(heading, form):
    return [["Gang", "Date", heading], *([gang, day, form.format(x=x, y=y)] for gang, day, x, y in CLEAN)]


def with_column(heading, value, rows=None):
    header, *body = rows or table()
    return [[*header, heading], *([*row, value(row) if callable(value) else value] for row in body)]


TABLES = {
    "titles": [*TITLES, *table()],
    "blank rows": [*table()[:3], [], ["", " ", "", ""], *table()[3:], ["", "", "", ""]],
    "tags": [HEADER, ["#group", "#date", "#geo+lon", "#geo+lat"], *table()[1:]],
    "units": [HEADER, ["", "dd/mm/yyyy", "deg", "deg"], *table()[1:]],
    "numbered columns": [HEADER, ["(1)", "(2)", "(3)", "(4)"], *table()[1:]],
    "two rows of headings": [["Gang", "Date", "Position", ""], ["", "", "Long", "Lat"], *table()[1:]],
    "headings in two languages": [HEADER, HINDI, *table()[1:]],
    "headings on each page": [*table()[:4], HEADER, *table()[4:]],
    "total and signature": [*table(), ["Total", "", 680.7, 184.1], [], ["Signed, the duty officer"]],
    "rows numbered in advance": [*([n or "Sl. No.", *row] for n, row in enumerate(table())), [9], [10]],
    "hindi": table(lambda d: f"{d:%d-%m-%Y}".translate(str.maketrans("0123456789", "०१२३४५६७८९")), header=HINDI),
    "month first": table(lambda day: f"{day.month}/{day.day}/{day:%y} 11:59 PM"),
    "serial numbers": table(lambda day: (day - datetime.date(1899, 12, 30)).days),
    "decimal commas": table(angle=lambda value, _: str(value).replace(".", ",")),
    "degrees and minutes": table(angle=lambda value, side: "{}°{}'{}\"".format(*dms(value)) + side),
    "latitude first": one_column("Location", "{y}, {x}"),
    "longitude first": one_column("GPS", "{x} {y}"),
    "lettered": one_column("Lat/Long", "E{x} N{y}"),
    "wkt": one_column("WKT", "POINT Z ({x} {y} 300)"),
    "line breaks": with_column("Remarks", 'seen at dusk,\n"moving east"; 5\tmen'),
    "the date twice": with_column("Date and time", lambda row: f"{row[1]} 10:00"),
    "other columns": with_column("Location", "Saranda", with_column("Gang size", 12, with_column("Time", "10:30"))),
    "a repeated row": [*table(), [" sal  RIDGE", *table()[1][1:]]],
    "dittos": [*table()[:2], ["-do-", *table()[2][1:]], *table()[3:]],
    "an s that is not south": table(header=["उग्रवादी संगठन", "Date", "Long (D M S)", "Gang's latitude"]),
    "an unknown date heading": table(header=["Gang", "Fecha", "X", "Y"]),
}


@pytest.mark.parametrize("form", TABLES)
@pytest.mark.parametrize("delimiter", [",", ";", "\t", "xlsx"])
def test_each_form_of_table(tmp_path, form, delimiter):
    if delimiter == "xlsx":
        rows = [[str(c) if isinstance(c, datetime.date) else c for c in row] for row in TABLES[form]]
        path = save_xlsx(tmp_path / "r.xlsx", {"Sheet1": rows})
    else:
        path = save(tmp_path / "r.csv", TABLES[form], delimiter=delimiter)
    assert imported(path)[0] == CLEAN


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32"])
def test_unicode_files_at_a_hindi_path(tmp_path, encoding):
    assert imported(save(tmp_path / "सूची (नई) #1.TXT", table(header=HINDI), encoding))[0] == CLEAN


@pytest.mark.parametrize(
    "text",
    [
        as_text(table(), lineterminator="\r"),
        as_text(table(), quoting=csv.QUOTE_ALL).replace(",", ", "),
        "sep=|\n" + as_text(table(), "|"),
    ],
)
def test_dialects_even_under_an_excel_name(tmp_path, text):
    assert imported(save(tmp_path / "export.xls", text))[0] == CLEAN


def test_code_pages(tmp_path):
    marks = table(angle=lambda value, side: "{}°{}’{}”".format(*dms(value)) + side)
    assert imported(save(tmp_path / "west.csv", marks, "cp1252"))[0] == CLEAN
    path = save(tmp_path / "east.csv", as_text(table()).replace("River", "Река"), "cp1251")
    assert "ENCODING" in refusal(path)
    assert "ENCODING" in refusal(path, ENCODING="no such")
    assert imported(path, ENCODING="Windows-1251")[0][2][0] == "Река"
    lost = refusal(save(tmp_path / "lost.csv", as_text(table()).replace("River", "???")))
    assert "Rows 4, 6, 8: The gang name has turned into question marks" in lost


@pytest.mark.parametrize("mac_dates", [False, True])
def test_real_dates_and_merged_cells_in_xlsx(tmp_path, mac_dates):
    rows = [*TITLES, *table(same)]
    rows[5][0] = None
    path = save_xlsx(tmp_path / "r.xlsx", {"S": rows}, ["A1:D1", "A5:A6"], mac_dates)
    assert imported(path)[0] == CLEAN


def test_ods_with_merged_cells_comments_and_runs_of_empty_rows(tmp_path):
    rows = [["Title"], None, *table(same)]
    comment = "<office:annotation><text:p>checked</text:p></office:annotation>"
    name = f"{comment}<text:p>Sal<text:s/><text:span>Ridge</text:span></text:p>"
    rows[3][0] = f'<table:table-cell table:number-rows-spanned="2">{name}</table:table-cell>'
    rows[4][0] = "<table:covered-table-cell/>"
    records, outcome = imported(save_ods(tmp_path / "r.ods", rows))
    assert records == CLEAN
    assert [row["source_row"] for row in outcome.rows("OUTPUT")] == list(range(6, 14))


def test_angles_that_a_spreadsheet_took_for_times(tmp_path):
    hours = table(angle=lambda value, _: datetime.timedelta(hours=value))
    assert imported(save_xlsx(tmp_path / "r.xlsx", {"S": hours}))[0] == CLEAN
    cell = '<table:table-cell office:value-type="time" office:time-value="PT{}H{}M{}S"/>'
    assert imported(save_ods(tmp_path / "r.ods", table(angle=lambda value, _: cell.format(*dms(value)))))[0] == CLEAN


def test_xls():
    records, outcome = imported(Path(__file__).with_name("register.xls"))
    assert records == CLEAN
    assert outcome.rows("OUTPUT")[0]["source_row"] == 4


def test_several_sheets(tmp_path):
    notes = [["Kept by the control room"]]
    one = save_xlsx(tmp_path / "a.xlsx", {"Notes": notes, "Old": table()[:3], "2021": table()}, hidden=["Old"])
    assert imported(one)[0] == CLEAN
    two = save_xlsx(tmp_path / "b.xlsx", {"Notes": notes, "East": table()[:3], "West": table()})
    assert all(word in refusal(two) for word in ('"East", "West"', "SHEET"))
    assert imported(two, SHEET="west")[0] == imported(two, SHEET="3")[0] == CLEAN
    assert '"Notes", "East", "West"' in refusal(two, SHEET="North")
    kinds = save_xlsx(tmp_path / "c.xlsx", {"Tips": table()[:3], "Register": table()})
    assert imported(kinds)[0] == CLEAN
    assert imported(kinds, KIND=1)[0] == CLEAN[:2]


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson", "kml", "ods", "xlsx"])
def test_files_that_gdal_writes(tmp_path, ending):
    options = ["X_POSSIBLE_NAMES=longitude", "Y_POSSIBLE_NAMES=latitude", "AUTODETECT_TYPE=YES"]
    source = gdal.OpenEx(str(save(tmp_path / "r.csv", table())), open_options=options)
    gdal.VectorTranslate(str(tmp_path / f"r.{ending}"), source, dstSRS="EPSG:4326", reproject=False)
    assert imported(tmp_path / f"r.{ending}")[0] == CLEAN


def test_gpx_keeps_the_day_as_written(tmp_path):
    marks = (f'<wpt lat="{y}" lon="{x}"><time>{d}T00:30:00+05:30</time><name>{g}</name></wpt>' for g, d, x, y in CLEAN)
    path = save(tmp_path / "r.gpx", f'<?xml version="1.0"?><gpx version="1.1" creator="t">{"".join(marks)}</gpx>')
    assert imported(path, GANG_FIELD="name")[0] == CLEAN
    assert "all rows are taken as one gang" in imported(path)[1].warnings


def test_every_folder_of_a_kml_file_is_read(tmp_path):
    mark = "<Placemark><TimeStamp><when>{}T23:30:00-08:00</when></TimeStamp><Point><coordinates>{},{},0</coordinates>"
    folders = "".join(
        f"<Folder><name>{gang}</name>"
        + "".join(mark.format(*row[1:]) + "</Point></Placemark>" for row in CLEAN if row[0] == gang)
        + "</Folder>"
        for gang in ("River", "Sal Ridge")
    )
    path = save(tmp_path / "r.kml", f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{folders}</Document></kml>')
    with zipfile.ZipFile(tmp_path / "r.kmz", "w") as packed:
        packed.write(path, "doc.kml")
    for either in (path, tmp_path / "r.kmz"):
        assert sorted(imported(either, GANG_FIELD="folder")[0]) == sorted(CLEAN)


@pytest.mark.parametrize("form", ["{:.4f}", "{:,.4f}"])
def test_eastings_and_northings_need_their_crs(tmp_path, form):
    degrees, utm = osr.SpatialReference(), osr.SpatialReference()
    degrees.SetWellKnownGeogCS("CRS84")
    utm.ImportFromEPSG(32645)
    project = osr.CoordinateTransformation(degrees, utm).TransformPoint
    rows = [[gang, day, *map(form.format, project(x, y)[:2])] for gang, day, x, y in CLEAN]
    path = save(tmp_path / "r.csv", [["Gang", "Date", "Easting", "Northing"], *rows])
    assert "(CRS)" in refusal(path)
    assert imported(path, CRS="EPSG:32645")[0] == CLEAN
    rows[2][2:] = rows[2][:1:-1]
    swapped = save(tmp_path / "s.csv", [["Gang", "Date", "Easting", "Northing"], *rows])
    assert "Row 4: " in refusal(swapped, CRS="EPSG:32645")


def test_a_heading_may_give_the_hemisphere(tmp_path):
    rows = table(header=["gang", "date", "Longitude (W)", "Latitude (S)"])
    assert imported(save(tmp_path / "r.csv", rows))[0] == [(gang, day, -x, -y) for gang, day, x, y in CLEAN]


def test_columns_can_be_named_by_heading_or_by_number(tmp_path):
    path = save(tmp_path / "r.csv", [["Title"], *table(header=["who", "a", "b", "c"])])
    assert imported(path, GANG_FIELD="Who", DATE_FIELD="a", X_FIELD="b", Y_FIELD="c")[0] == CLEAN
    bare = save(tmp_path / "bare.csv", table()[1:])
    assert "85.2" not in refusal(bare)
    assert imported(bare, GANG_FIELD="field_1", X_FIELD="field_3", Y_FIELD="Field4")[0] == CLEAN


@pytest.mark.parametrize("ending", ["gpkg", "csv", "shp"])
def test_the_output_keeps_other_columns_and_reads_back_without_help(run, tmp_path, ending):
    rows = with_column("Date", "2020-01-01", table(header=["Group", "Seen on", "Long", "Lat"]))
    rows = with_column("fid", "007", with_column("Squad", "x", rows))
    rows[8][2] = 95.27
    output = tmp_path / f"out.{ending}"
    settings = {"GANG_FIELD": "Group", "DATE_FIELD": "Seen on", "CONFIRM_FAR": True}
    kept = run("importrecords", INPUT=save(tmp_path / "r.csv", rows), OUTPUT=output, **settings).rows("OUTPUT")[0]
    assert (kept["Date_2"], kept["fid_2"], kept["Squad"]) == ("2020-01-01", "007", "x")
    assert imported(output)[0] == [*CLEAN[:7], (*CLEAN[7][:2], 95.27, 23.15)]
