"""What was read, as points with `gang` and `date` and the register's other columns."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ..core.feedback import Feedback
from ..core.register_kinds import RegisterKind
from ..core.text import tr
from ..gis.crs import wgs84
from ..gis.features import Table
from ..gis.names import NUMBERED, free_name
from .columns.header import SOURCE_ROW
from .formats.worksheet import shown_row, worksheet_of
from .parse.cells import Cell, text_of
from .parse.grades import GRADE_LETTERS
from .parse.headings import Role
from .reading import Reading

FAR_OK, GRADED = "far_ok", "graded"
_RESERVED = ("gang", "date", SOURCE_ROW, FAR_OK, "fid", "geom", "geometry")  # the last three by GeoPackage
_LARGEST_INTEGER = 2**31 - 1


def clean_layer(reading: Reading, kind: RegisterKind, feedback: Feedback) -> Table:
    """A point for each record, with its row's cells. Any tool reads this layer again with no settings."""
    records = reading.records
    columns: dict[str, tuple[type, Sequence[Any]]] = {}
    if kind.is_dated:
        columns["gang"] = str, [record.gang for record in records]
        columns["date"] = datetime.date, [record.date for record in records]
    taken = set(_RESERVED)
    for column in feedback.each(reading.other_columns()):
        cells = [reading.rows[record.row].at(column) for record in records]
        if column != reading.columns.get(Role.FAR_OK) and (reading.register.headings[column] or any(cells)):
            name = free_name(reading.register.heading(column), lambda name: name.casefold() in taken, NUMBERED)
            taken.add(name.casefold())
            columns[name] = _typed(cells)
    columns[SOURCE_ROW] = int, [shown_row(record.row) for record in records]
    if Role.GRADE in reading.columns:  # the log may not say how the grades were read
        letters = [None if record.grade is None else GRADE_LETTERS[record.grade] for record in records]
        columns[free_name(GRADED, lambda name: name.casefold() in taken, NUMBERED)] = str, letters
    if reading.confirmed:
        columns[FAR_OK] = str, ["yes" if record.row in reading.confirmed else None for record in records]
    return Table(
        {name: kind for name, (kind, _) in columns.items()},
        list(zip(*(values for _, values in columns.values()))),
        [QgsGeometry.fromPointXY(QgsPointXY(record.longitude, record.latitude)) for record in records],
        QgsWkbTypes.Type.Point,
        wgs84(),
    )


def rejected_rows(reading: Reading) -> Table:
    """Each row that was left out, by its number in its own worksheet, and the reason."""
    reasons = {row: " ".join(fault.reason() for fault in faults) for row, faults in reading.faults.items()}
    reasons |= dict.fromkeys(reading.coarse, tr("The position is marked as the centre of a district or a state."))
    rows = [(shown_row(row), reasons[row], worksheet_of(row)) for row in sorted(reasons)]
    return Table({"row": int, "reason": str} | ({"sheet": str} if any(map(worksheet_of, reasons)) else {}), rows)


def _typed(cells: Sequence[Cell]) -> tuple[type, Sequence[Any]]:
    """A column's type and values: numbers or dates where all its cells are, else text with its leading zeros."""
    values = [None if cell == "" else cell for cell in cells]
    filled = [value for value in values if value is not None]
    numbers = [value for value in filled if isinstance(value, (int, float))]
    if filled and len(numbers) == len(filled):
        if all(abs(number) <= _LARGEST_INTEGER and number == int(number) for number in numbers):
            return int, values
        return float, values
    if filled and all(map(_is_whole_day, filled)):
        return datetime.date, values
    return str, [value if value is None or isinstance(value, str) else text_of(value) for value in values]


def _is_whole_day(cell: Cell) -> bool:
    return cell.time() == datetime.time() if isinstance(cell, datetime.datetime) else isinstance(cell, datetime.date)
