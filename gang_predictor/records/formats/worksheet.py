"""Rows of cells, as any file or layer gives them."""

from __future__ import annotations

import datetime
import itertools
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum, auto

from qgis.core import QgsCoordinateReferenceSystem

from ...core.text import tr
from ..checks import limits
from ..parse.cells import Cell
from ..parse.dates import EXCEL_EPOCH
from ..parse.faults import Fault

MOST_ROWS_LISTED = 100
SPARE_ROWS = 100  # titles and headings do not count towards the limit
ROWS_SEARCHED = 50  # for the headings
_ROWS_APART = 10_000_000  # more than any worksheet has


class Mark(Enum):
    """What a workbook shows of a cell besides its value."""

    STRUCK_OUT = auto()
    CORRECTED = auto()  # part of its text is struck out
    NO_RESULT = auto()  # a formula that was never worked out


@dataclass
class Row:
    """One row of a table, or one feature of a layer."""

    number: int  # as the spreadsheet shows it; in a layer, the feature's id, below 0 until it is saved
    cells: list[Cell]
    point: tuple[float, float] | Fault = Fault.NO_POSITION  # a feature's geometry
    marks: dict[int, Mark] = field(default_factory=dict)  # by column
    originals: tuple[str, ...] = ()  # texts that were converted or corrected, as QGIS still shows them

    def at(self, column: int | None) -> Cell:
        """The cell in a column, or None if the row is shorter or there is no such column."""
        return self.cells[column] if column is not None and column < len(self.cells) else None

    def put(self, column: int, cell: Cell) -> None:
        """Sets a cell, and lengthens the row if need be."""
        limits.check_cells(column + 1, 0)
        self.cells += [None] * (column + 1 - len(self.cells))
        self.cells[column] = cell


@dataclass
class Worksheet:
    """The cells of one worksheet of a workbook, of one text file, or of one layer.

    Every format is read into this shape, with its cells as they were typed. Headings, dates and positions are looked
    for later, in one way for all formats.

    >>> worksheet = Worksheet("2024")
    >>> worksheet.add(Row(1, ["Gang", "Date", ""]))
    >>> worksheet.add(Row(2, [None]))
    >>> [(row.number, row.cells) for row in worksheet.rows]
    [(1, ['Gang', 'Date'])]
    """

    name: str
    rows: list[Row] = field(default_factory=list)  # none of them empty
    field_names: list[str] | None = None  # of a layer; a file's headings are somewhere among its rows
    points_crs: QgsCoordinateReferenceSystem | None = None  # given when the rows have geometries
    epoch: datetime.date = EXCEL_EPOCH
    hidden: bool = False
    legacy_font: str = ""  # the font that its Hindi was converted from
    folders: list[list[Row]] = field(default_factory=list)  # of a KML file, where QGIS makes a layer of each
    cell_count: int = 0

    def add(self, row: Row) -> None:
        """Adds a row, without the empty cells at its end, unless it holds nothing."""
        cells = row.cells
        while cells and (cells[-1] is None or (isinstance(cells[-1], str) and not cells[-1].strip())):
            cells.pop()
        if cells or row.point is not Fault.NO_POSITION or Mark.NO_RESULT in row.marks.values():
            self.rows.append(row)
            self.cell_count += len(cells)
            limits.check_rows(len(self.rows) - SPARE_ROWS)
            limits.check_cells(len(cells), self.cell_count)

    def fill_down(self, merges: Iterable[tuple[int, int, int]]) -> None:
        """Copies each merged cell into the rows that it spans. A merge is its column, first row and last row."""
        by_number = {row.number: index for index, row in enumerate(self.rows)}
        for column, first, last in merges:
            if first not in by_number or column >= limits.MAX_COLUMNS:
                continue
            start = by_number[first]
            for row in self.rows[start + 1 : start + 1 + last - first]:
                if row.number <= last:
                    row.put(column, self.rows[start].at(column))
                    self.cell_count += 1
            limits.check_cells(0, self.cell_count)


class WorksheetRow(int):
    """A row's number among several worksheets read together: unique, in order, and able to say where it is."""

    worksheet: str
    shown: int

    @classmethod
    def of(cls, place: int, worksheet: str, shown: int) -> WorksheetRow:
        """Row `shown` of a worksheet. `place` orders the worksheets, from 1; plain row numbers come before all."""
        number = cls(place * _ROWS_APART + shown)
        number.worksheet, number.shown = worksheet, shown
        return number


def shown_row(number: int) -> int:
    """A row's number as its own worksheet shows it."""
    return number.shown if isinstance(number, WorksheetRow) else number


def worksheet_of(number: int) -> str:
    """The worksheet that a row came from, or "" when only one was read."""
    return number.worksheet if isinstance(number, WorksheetRow) else ""


def listed(numbers: Iterable[int]) -> str:
    """How a message names rows: "Row 4", "Rows 4, 9", or 'Row 4 of "2023"; Row 9 of "2024"'."""
    parts = []
    for (worksheet, is_new), rows in itertools.groupby(sorted(set(numbers)), lambda row: (worksheet_of(row), row < 0)):
        text = _listed(sorted(abs(shown_row(row)) for row in rows))
        if worksheet:
            text = tr('{rows} of "{sheet}"', rows=text, sheet=worksheet)
        parts.append(tr("{rows} of those added and not yet saved", rows=text) if is_new else text)
    return "; ".join(parts)


def _listed(rows: list[int]) -> str:
    shown = ", ".join(map(str, rows[:MOST_ROWS_LISTED]))
    if len(rows) > MOST_ROWS_LISTED:
        return tr("Rows {rows} and {count:,} more", rows=shown, count=len(rows) - MOST_ROWS_LISTED)
    return tr("Row {row}", row=shown) if len(rows) == 1 else tr("Rows {rows}", rows=shown)


def check_cell_total(worksheets: Iterable[Worksheet]) -> None:
    """Holds a whole workbook to the limit on cells. Its rows and worksheets count too, by what they cost to hold."""
    limits.check_cells(0, sum(worksheet.cell_count + 10 * len(worksheet.rows) + 5000 for worksheet in worksheets))


def quoted(names: Iterable[str]) -> str:
    """The names in quotation marks, with commas between them."""
    return ", ".join(f'"{name}"' for name in names)
