"""The worksheets of a table file. Its first bytes say what it is, since many an ".xls" is really text."""

from __future__ import annotations

import struct
import zipfile
import zlib
from pathlib import Path
from xml.parsers.expat import ExpatError

from ...core.errors import UserError
from ...core.text import tr
from ...gis.layers import Unreadable, unreadable
from ..checks import limits
from ..request import Request
from . import compound_file
from .archives import open_archive
from .delimited import read_delimited
from .encodings import decode
from .gpx import check_positions, read_gpx
from .kml import KmlReader
from .ods import OdsReader
from .package import Package
from .worksheet import Worksheet
from .xls import XlsReader
from .xlsx import XlsxReader

LOST_BLOCK_BYTES = 64  # so many zeros in a text are what a failing disk or a power cut leaves in place of rows
_ZIP = b"PK\x03\x04"
_DAMAGED_ZIP = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError)
_DAMAGED_CONTENT = (ExpatError, struct.error, LookupError, ValueError, OverflowError)


def read_table(path: Path, request: Request, suggested_encoding: str = "") -> list[Worksheet]:
    """The worksheets of a workbook, or the one of a text, KML or KMZ file, or the parts of a GPX file."""
    try:
        limits.check_size(path.stat().st_size, limits.MAX_FILE_BYTES)
        data = path.read_bytes()
    except OSError as error:
        raise UserError(
            tr(
                "Cannot read {path}: {reason}. Check the path, and close any program that has the file open.",
                path=path,
                reason=error.strerror,
            )
        ) from None
    try:
        if data.startswith(_ZIP):
            return _read_archive(data, path.stem, request)
        if data.startswith(compound_file.SIGNATURE):
            return XlsReader(data, request.feedback).worksheets()
        if path.suffix.lower() in (".kml", ".kmz"):
            return [KmlReader(request).read(data).worksheet(path.stem)]
        if path.suffix.lower() == ".gpx":
            check_positions(data)
            return read_gpx(path, request.feedback)
    except (*_DAMAGED_ZIP, *_DAMAGED_CONTENT):
        raise _unreadable(path) from None
    if bytes(LOST_BLOCK_BYTES) in data:
        raise unreadable(path.name)
    text = decode(data, request, suggested_encoding)
    if text[:1000].lstrip().lower().startswith(("<html", "<!doctype", "<?xml", "<table", "<div", "<style", "%pdf")):
        raise _unreadable(path)
    return [read_delimited(text, request)]


def _read_archive(data: bytes, name: str, request: Request) -> list[Worksheet]:
    with open_archive(data) as archive:
        package = Package(archive, request.feedback)
        workbook = package.workbook()
        if workbook.endswith(".bin"):
            raise UserError(
                tr("This is an Excel binary workbook (XLSB), which cannot be read. Save it in Excel as XLSX.")
            )
        if workbook:
            return XlsxReader(package, workbook, request.feedback).worksheets(request.sheet)
        if "content.xml" in archive.namelist():
            return OdsReader(archive, request.feedback).worksheets()
    return [KmlReader(request).read(data).worksheet(name)]


def _unreadable(path: Path) -> Unreadable:
    return Unreadable(
        tr(
            "{name} is damaged, has a password, or is not the kind of file that its name says. "
            "Open it in the program that made it, and save it as XLSX or CSV with no password.",
            name=path.name,
        )
    )
