"""Each parser that the plugin has of its own, with samples that it reads. They come from the tests' builders."""

from __future__ import annotations

import datetime
import random
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from gang_predictor.core.feedback import SILENT
from gang_predictor.core.register_kinds import REGISTERS, SIGHTINGS, TIPS, RegisterKind
from gang_predictor.forest import landsat, sentinel
from gang_predictor.forest.product_files import ProductFile
from gang_predictor.records.clean_layer import clean_layer
from gang_predictor.records.parse.headings import Role
from gang_predictor.records.pasted import parse_position
from gang_predictor.records.registers import read_register
from gang_predictor.records.request import Request
from tests.forest import scenery
from tests.records import placemarks as kml
from tests.records.registers import CLEAN, as_text, save_ods, save_xlsx, table
from tests.records.workbooks import Styled, save_workbook, save_zip, styled

POSITIONS = (
    *("23.125, 85.285", "23°07'30\"N 85°17'06\"E", "N23 07.5 E85 17.1", "23:07:30; 85:17:06", "230730N 0851706E"),
    *("SRID=4326;POINT Z (85.285 23.125 300)", "45Q UF 24370 58350", "45N 324370 2558350", "23.125 85.285 310.0 4.5"),
    *("geo:23.125,85.285;u=30", "https://maps.example/maps/@23.125,85.285,15z", "अक्षांश २३.१२५ देशांतर ८५.२८५"),
    *("Camp 3: N -23.125 E 85.285 (GPS)", "https://maps.example/dir/A/B/@23,85,9z/data=!2m2!1d85.285!2d23.125"),
)
DATES = (
    *("2021-01-31", "31/01/21", "1/31/2021 11:59 PM", "31st Jan '21", "३१ जनवरी २०२१", "20210131", "44227.5"),
    *("2021-01-30T21:30:00Z", "Sun, 31 Jan 2021 03:00:00 +0530", "30/31.01.2021", "night of 31 Jan/1 Feb 2021"),
)
ON_THE_GRID = ("2259448 0602340", "22,59,448 mE 6,02,340 mN", "GR 594 023")
GRADES = ("A", "b2", "C-3", "Grade D", "F6", "usually reliable", "ख")


@dataclass(frozen=True)
class Target:
    """A parser. `read` gets a damaged sample, a folder for its files, and the dice for its settings."""

    name: str
    samples: list[bytes]
    read: Callable[[bytes, Path, random.Random], object]


def targets(folder: Path) -> list[Target]:
    mtl = next(scenery.product(folder).glob("*MTL.txt")).read_bytes()
    by_name, by_folder = {Role.GANG: "name"}, {Role.GANG: "folder"}
    plain_books = {
        "xlsx": save_xlsx(folder / "r.xlsx", {"S": table()}, ["A2:A3"]),
        "ods": save_ods(folder / "r.ods", table()),
    }
    books = {ending: [_workbook(folder / f"styled.{ending}")] for ending in ("xlsx", "ods", "xls")}
    for ending, path in plain_books.items():
        books[ending].append(path.read_bytes())
    waypoints = kml.gpx(folder / "r.gpx", lambda day: f"<time>{kml.night(day)}</time>", track=True).read_bytes()
    return [
        Target("Delimited text", _texts(), _file_reader("csv")),
        *(Target(ending.upper(), samples, _file_reader(ending)) for ending, samples in books.items()),
        Target("KML", [text.encode() for text in _kml_texts()], _file_reader("kml", {}, by_folder)),
        Target("KMZ", [_kmz(folder)], _file_reader("kmz", by_folder)),
        Target("GPX", [waypoints], _file_reader("gpx", by_name)),
        Target("Positions", [text.encode() for text in POSITIONS], _cell_reader(2)),
        Target("Pasted positions", [text.encode() for text in POSITIONS], lambda data, *_: parse_position(_text(data))),
        Target("Indian Grid", [text.encode() for text in ON_THE_GRID], _read_on_the_grid),
        Target("Dates", [text.encode() for text in DATES], _cell_reader(1)),
        Target("Grades", [text.encode() for text in GRADES], _cell_reader(3)),
        Target("Landsat MTL", [mtl], _read_mtl),
        Target(
            "Sentinel-2 metadata",
            [scenery.sentinel_metadata(baseline).encode() for baseline in ("03.00", "05.10")],
            lambda data, *_: sentinel.scaling(data, "MTD_MSIL2A.xml"),
        ),
    ]


def _texts() -> list[bytes]:
    def columns(headings: str, cells: str) -> bytes:
        rows = (cells.format(gang=gang, d=day, n=10 + n) for n, (gang, day, *_) in enumerate(CLEAN))
        return "\n".join([headings, *rows]).encode()

    titled = [["Register"], [], *table(lambda day: f"{day:%d/%m/%y}"), ["-do-", "", "two\nlines"], ["Total", 8]]
    return [
        as_text(table()).encode(),
        as_text(titled, ";").encode("utf-8-sig"),
        as_text(table(header=["दस्ता", "दिनांक", "देशांतर", "अक्षांश"]), "\t").encode("utf-16"),
        as_text(table(header=["fxjksg", "fnukad", "ns'kkarj", "v{kka'k"])).replace("River", "Økafr").encode("cp1252"),
        columns("gang,day,month,year,zone,easting,northing", "{gang},{d.day},{d.month},{d.year},45Q,3{n}370,25{n}350"),
        columns("gang,date,lat deg,lat min,lat sec,lon deg,lon min,lon sec", "{gang},{d},23,{n},30,85,{n},6"),
        columns("gang,date,latitude,longitude,precision,far_ok", "{gang},{d},23{n}30,85{n}06,1,yes"),
        columns("date,zone,ch,x,y,how,date_prec,source,credibility", "{d},36,M,7{n}498,9845350,nothing found,4,B,2"),
        columns("date,gang,lat,lon,ps,parties,beat,party,ended,split on", "{d},{gang},23.{n},85.1,{n},2,A,B,{d},"),
    ]


def _workbook(path: Path) -> bytes:
    rows = table(lambda day: day)
    rows[1][:3] = Styled("unh ny", "Kruti Dev 010"), styled(rows[1][1], formula=True), datetime.timedelta(hours=85.285)
    rows[2] = [styled(cell, struck=True) for cell in rows[2]]
    rows[3][0] = [Styled("Teak", struck=True), Styled("River")]
    rows[4] = [Styled("River", formula=True), *rows[4][1:], Styled("#REF!", formula=True)]
    sheets = {"2021": rows[:5], "Old": rows[:2], "Teak": [row[1:] for row in (rows[0], *rows[5:])]}
    return save_workbook(path, sheets, hidden=["Old"]).read_bytes()


def _kml_texts() -> list[str]:
    def fields(gang: str, day: datetime.date) -> str:
        data = f'<Data name="gang"><value>{gang}</value></Data><SimpleData name="date">{day}</SimpleData>'
        return f"<name>{gang}</name><ExtendedData>{data}</ExtendedData>"

    stamped = kml.stamp(kml.night(CLEAN[0][1])) + kml.placemarks(CLEAN[:2], lambda *_: "")
    return [
        kml.kml(kml.placemarks(inside=fields)),
        kml.kml(kml.folder("River", kml.folder("2021", stamped))),
        *map(kml.described, ("nested", "across", "lines")),
    ]


def _kmz(folder: Path) -> bytes:
    inner = save_zip(folder / "inner.kmz", {"doc.kml": kml.kml(kml.placemarks(CLEAN[4:]))}).read_bytes()
    links = kml.link("files/a.kml", "Sal Ridge") + kml.link("b.kmz", "River")
    members = {"doc.kml": kml.kml(links), "files/a.kml": kml.kml(kml.placemarks(CLEAN[:4])), "b.kmz": inner}
    return save_zip(folder / "r.kmz", members).read_bytes()


def _import(path: Path, kind: RegisterKind, fields: dict[Role, str]) -> object:
    """What "Import records" does, short of writing. Bad rows are skipped, so that the rest go all the way."""
    request = Request(path, "INPUT", fields, sheet="" if path.suffix == ".gpx" else "*", skip_bad_rows=True)
    return clean_layer(read_register(request, kind, SILENT), kind, SILENT)


def _file_reader(ending: str, *fields: dict[Role, str]) -> Callable[[bytes, Path, random.Random], object]:
    def read(data: bytes, folder: Path, chance: random.Random) -> object:
        path = folder / f"damaged.{ending}"
        path.write_bytes(data)
        return _import(path, chance.choice([SIGHTINGS] * 4 + REGISTERS), chance.choice(fields or [{}]))

    return read


def _cell_reader(column: int) -> Callable[[bytes, Path, random.Random], object]:
    """Reads a register of tips in which one column holds the text, in every row or in the last."""

    def read(data: bytes, folder: Path, chance: random.Random) -> object:
        rows: list[list[object]] = [[gang, day, f"{y}, {x}", "B"] for gang, day, x, y in CLEAN[:3]]
        for row in rows[chance.choice((0, 2)) :]:
            row[column] = _text(data).replace("\0", "")
        path = folder / "damaged.csv"
        path.write_text(as_text([["Gang", "Date", "Lat, Long", "Grade"], *rows]), "utf-8")
        return _import(path, TIPS, {})

    return read


def _read_on_the_grid(data: bytes, *_: object) -> object:
    return parse_position(_text(data), QgsCoordinateReferenceSystem("EPSG:24380"), (85.3, 23.1))


def _read_mtl(data: bytes, folder: Path, _: random.Random) -> object:
    (folder / "damaged.txt").write_bytes(data)
    return landsat._scaling(ProductFile(folder / "damaged.txt"), landsat.OLI_BANDS, True)


def _text(data: bytes) -> str:
    return data.decode("utf-8", "replace")
