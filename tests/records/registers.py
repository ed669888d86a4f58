"""An invented register, and ways to save and read it."""

import csv
import datetime
import io
import zipfile
from xml.sax.saxutils import escape

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProject

from gang_predictor.core.feedback import Feedback
from gang_predictor.records import registers
from gang_predictor.records.request import Request
from gang_predictor.toolbox.requests.records import register_request
from gang_predictor.toolbox.run import Run
from tests.support import Log, make_layer, run_by_id

HEADER = ["gang", "date", "longitude", "latitude"]
CLEAN = [
    ("Sal Ridge", datetime.date(2021, 1, 31), 85.285, 23.125),
    ("Sal Ridge", datetime.date(2021, 2, 3), 85.31, 23.2025),
    ("River", datetime.date(2021, 2, 17), 84.7, 22.85),
    ("Sal Ridge", datetime.date(2021, 3, 4), 85.4025, 23.09),
    ("River", datetime.date(2021, 4, 9), 84.655, 22.9075),
    ("Sal Ridge", datetime.date(2021, 4, 25), 85.35, 23.0125),
    ("River", datetime.date(2021, 5, 6), 84.7525, 22.8),
    ("Sal Ridge", datetime.date(2021, 6, 14), 85.27, 23.15),
]


def table(date=str, angle=lambda value, side: value, header=HEADER):
    """The clean register as rows of cells, with its dates and angles in another form."""
    return [list(header), *([gang, date(day), angle(x, "E"), angle(y, "N")] for gang, day, x, y in CLEAN)]


def dms(value):
    seconds = round(value * 3600)
    return seconds // 3600, seconds // 60 % 60, seconds % 60


def as_text(rows, delimiter=",", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, **options).writerows(rows)
    return text.getvalue()


def save(path, rows, encoding="utf-8", **options):
    path.write_bytes((rows if isinstance(rows, str) else as_text(rows, **options)).encode(encoding))
    return path


def save_xlsx(path, sheets, merges=(), mac_dates=False, hidden=()):
    """`sheets` maps names to rows. Text goes to the shared table, as Excel puts it."""
    texts, epoch = [], datetime.date(1904, 1, 1) if mac_dates else datetime.date(1899, 12, 30)

    def cell(reference, value):
        if isinstance(value, datetime.date):
            return f'<c r="{reference}" s="1"><v>{(value - epoch).days}</v></c>'
        if isinstance(value, datetime.timedelta):
            return f'<c r="{reference}" s="2"><v>{value / datetime.timedelta(1)}</v></c>'
        if isinstance(value, str):
            texts.append(value)
            return f'<c r="{reference}" t="s"><v>{len(texts) - 1}</v></c>'
        return f'<c r="{reference}"><v>{value}</v></c>'

    def row(number, values):
        cells = (cell(f"{chr(65 + i)}{number}", value) for i, value in enumerate(values) if value not in (None, ""))
        return f'<row r="{number}">{"".join(cells)}</row>'

    main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    links = [("styles", "styles.xml"), ("sharedStrings", "sharedStrings.xml")]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        entries = ""
        for index, (name, rows) in enumerate(sheets.items(), 1):
            body = "".join(row(number, values) for number, values in enumerate(rows, 1) if values)
            merged = "".join(f'<mergeCell ref="{span}"/>' for span in merges)
            xml = f"<worksheet {main}><sheetData>{body}</sheetData><mergeCells>{merged}</mergeCells></worksheet>"
            book.writestr(f"xl/worksheets/sheet{index}.xml", xml)
            state = "hidden" if name in hidden else "visible"
            entries += f'<sheet name="{name}" sheetId="{index}" state="{state}" r:id="r{len(links)}"/>'
            links.append(("worksheet", f"worksheets/sheet{index}.xml"))
        settings = f'<workbookPr date1904="{int(mac_dates)}"/><sheets>{entries}</sheets>'
        book.writestr("xl/workbook.xml", f'<workbook {main} xmlns:r="{kinds}">{settings}</workbook>')
        related = (
            f'<Relationship Id="r{i}" Type="{kinds}/{kind}" Target="{to}"/>' for i, (kind, to) in enumerate(links)
        )
        book.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{''.join(related)}</Relationships>")
        styles = '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="46"/></cellXfs>'
        book.writestr("xl/styles.xml", f"<styleSheet {main}>{styles}</styleSheet>")
        shared = "".join(f"<si><t>{escape(text)}</t></si>" for text in texts)
        book.writestr("xl/sharedStrings.xml", f"<sst {main}>{shared}</sst>")
        sheet_type = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
        book.writestr("[Content_Types].xml", f'<Types><Override ContentType="{sheet_type}"/></Types>')
    return path


def save_ods(path, rows):
    """A cell is a value, or XML as it stands. A row of None is a run of 3 empty rows."""

    def cell(value):
        if isinstance(value, datetime.date):
            return f'<table:table-cell office:value-type="date" office:date-value="{value}"/>'
        if not isinstance(value, str):
            return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
        text = f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'
        return value if value.startswith("<table:") else text

    blank = '<table:table-cell table:number-columns-repeated="1000"/>'
    gap = f'<table:table-row table:number-rows-repeated="3">{blank}</table:table-row>'
    body = "".join(f"<table:table-row>{''.join(map(cell, r))}{blank}</table:table-row>" if r else gap for r in rows)
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    sheet = f'<table:table table:name="Sheet1">{body}{gap.replace("3", "1048000")}</table:table>'
    content = f"<office:body><office:spreadsheet>{sheet}</office:spreadsheet></office:body>"
    with zipfile.ZipFile(path, "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("content.xml", f"<office:document-content {spaces}>{content}</office:document-content>")
    return path


def points(rows=CLEAN, crs="EPSG:4326"):
    return make_layer("Point", crs, "gang:string,date:date", [(f"POINT({x} {y})", g, d) for g, d, x, y in rows])


def imported(path, **parameters):
    """What `importrecords` made of a file, in the form of `CLEAN`, and its outcome."""
    outcome = run_by_id("importrecords", INPUT=path, **parameters)
    places = [feature.geometry().asPoint() for feature in outcome.layer("OUTPUT").getFeatures()]
    rows = zip(outcome.rows("OUTPUT"), places)
    return [(row.get("gang"), row.get("date"), round(p.x(), 7), round(p.y(), 7)) for row, p in rows], outcome


def refusal(path, **parameters):
    with pytest.raises(QgsProcessingException) as error:
        run_by_id("importrecords", INPUT=path, **parameters)
    assert "Traceback" not in str(error.value)
    return str(error.value)


def forecast_run(**parameters):
    """A run of `forecast` that has not started, to read from."""
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    plain = {key: str(value) if hasattr(value, "__fspath__") else value for key, value in parameters.items()}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("gangpredictor:forecast")
    return Run(algorithm, plain, context, Log())


def read_sightings(run, before=None):
    return registers.read_sightings(register_request(run, "SIGHTINGS"), run.feedback, before)


def read_tips(run, gangs, sightings=()):
    request = register_request(run, "TIPS")
    return request and registers.read_tips(request, run.feedback, gangs, sightings)


def read_camps(run):
    request = register_request(run, "CAMPS")
    return request and registers.read_records(request, run.feedback)


def reading_of(source, kind, **settings):
    """The `Reading` of a file or a snapshot as one kind of register, and the warnings."""
    messages = []
    reading = registers.read_register(Request(source, kind.parameter, **settings), kind, Feedback(tell=messages.append))
    return reading, [message.text for message in messages if message.is_warning]


def plainly(records):
    return [(r.gang, r.date, round(r.longitude, 7), round(r.latitude, 7)) for r in records]
