"""Registers that were read before, found again by their content. The panel reads them all at every entry."""

from __future__ import annotations

import datetime
import hashlib
from dataclasses import fields, replace
from pathlib import Path
from typing import Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ..core import cache
from ..core.feedback import Feedback, Message
from ..gis.layers import VectorSnapshot
from .columns.header import Register
from .columns.text_columns import unnamed_gang
from .opening.loaded_tables import file_behind
from .opening.sources import open_register
from .opening.table_files import is_table_file
from .reader import read
from .reading import Reading
from .request import Request

BYTES_A_CELL = 250  # with its share of the row and the record
LARGEST_FILE_BYTES = 50_000_000  # the reading of a larger one would not fit in the cache


def open_and_read(source: Path | VectorSnapshot, request: Request) -> Reading:
    """Opens and reads a register. If the same content was read before, that reading and its messages are given again.

    The reading is shared with the cache, so only its list of `records` may be changed.
    """
    whole = request.feedback

    def open_it(feedback: Feedback) -> tuple[Register, Request]:
        return open_register(source, replace(request, feedback=feedback.part(0, 0.5)))

    def read_it(register: Register, settled: Request, feedback: Feedback) -> Reading:
        return read(register, replace(settled, feedback=feedback.part(0.5, 1)))

    if _file_content(source) is not None:
        return _once(lambda: _file_content(source), request, lambda feedback: read_it(*open_it(feedback), feedback))
    # Only its rows can tell for any other source. To open a GeoPackage for its bytes would drop SQLite's locks on it.
    register, settled = open_it(whole)
    content = _row_content(register)
    return _once(lambda: content, replace(settled, feedback=whole), lambda part: read_it(register, settled, part))


def _once(content: Callable[[], str | None], request: Request, work: Callable[[Feedback], Reading]) -> Reading:
    """The result of `work`, kept with its messages under the digest that `content` gives and the request's settings.

    The messages name settings by their labels, so a kept reading serves only a caller that has the same labels.
    """
    feedback, before = request.feedback, content()
    key = "reading", before, _settings(request)
    known = cache.recall(key)
    if known is not None and all(feedback.label(name) == label for name, label in known[2].items()):
        reading, messages, _ = known
        for message in messages:
            feedback.tell(message)
        feedback.reach(1)
    else:
        messages, labels = [], dict[str, str]()

        def tell(message: Message) -> None:
            messages.append(message)
            feedback.tell(message)

        reading = work(replace(feedback, tell=tell, label=lambda name: labels.setdefault(name, feedback.label(name))))
        if content() == before:  # else the file was saved while it was read
            cache.keep(key, (reading, messages, labels), BYTES_A_CELL * reading.register.worksheet.cell_count)
    return replace(reading, records=list(reading.records))


def _settings(request: Request) -> str:
    """All else that a reading depends on: every setting, the day, and the language of its messages."""
    names = (field.name for field in fields(request) if field.name not in ("source", "feedback", "additions"))
    values = [_plain(getattr(request, name)) for name in names]
    return repr([*values, datetime.date.today(), unnamed_gang(), request.feedback.label(request.name)])


def _file_content(source: Path | VectorSnapshot) -> str | None:
    """A digest of a table's file, if nothing but that file and the way it was loaded gives the rows."""
    if isinstance(source, Path):
        path, loading = source if is_table_file(str(source)) else None, repr(source)
    else:
        path = file_behind(source) if source.has_saved_rows and not source.has_added_fields else None
        loading = repr([source.name, source.uri, source.count, source.is_spatial, _plain(source.crs)])
    try:
        if path is None or path.stat().st_size > LARGEST_FILE_BYTES:
            return None
        return hashlib.sha256(path.read_bytes()).hexdigest() + loading
    except OSError:  # the reader says why
        return None


def _row_content(register: Register) -> str:
    """A digest of all that was read from a source: its cells, its points, and what is known of its worksheet."""
    worksheet = register.worksheet
    rows = [(row.number, row.cells, row.point, row.marks, row.originals) for row in worksheet.rows]
    around = [
        _plain(getattr(worksheet, field.name)) for field in fields(worksheet) if field.name not in ("rows", "folders")
    ]
    kept = [register.headings, [row.number for row in register.rows], register.chosen, register.faults]
    return hashlib.sha256(ascii([rows, around, kept]).encode()).hexdigest()


def _plain(value: object) -> object:
    """A value whose `repr` tells it from any other."""
    if isinstance(value, QgsCoordinateReferenceSystem):
        return value.authid(), value.toWkt()
    return value.coordinateOperations() if isinstance(value, QgsCoordinateTransformContext) else value
