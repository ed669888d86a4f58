"""The worksheets of an Excel 95 to 2003 workbook.

Read here because GDAL gives no formula's result, font or hidden worksheet, and drops the days of a time.
"""

from __future__ import annotations

import struct

from ...core.feedback import Feedback
from ..parse.dates import EXCEL_EPOCH
from .compound_file import read_stream
from .kruti_dev import legacy_font
from .workbook_cells import (
    BUILT_IN_FORMATS,
    MAC_EPOCH,
    CellStyle,
    Font,
    Runs,
    Shown,
    number_value,
    put_text,
    put_value,
    shown_by,
)
from .worksheet import Mark, Row, Worksheet, check_cell_total
from .xls_records import BEGIN, XlsRecord, packed_number, records

# The kinds of record, by their numbers in [MS-XLS].
_PASSWORD, _CODE_PAGE, _FROM_1904, _SHEET = 0x2F, 0x42, 0x22, 0x85
_FONT, _FORMAT, _STYLE, _TEXTS = 0x31, 0x41E, 0xE0, 0xFC
_SHARED_TEXT, _TEXT, _RICH_TEXT, _NUMBER, _PACKED, _PACKED_RUN, _TRUTH = 0xFD, 0x204, 0xD6, 0x203, 0x27E, 0xBD, 0x205
_FORMULA, _FORMULA_TEXT, _MERGES = 0x06, 0x207, 0xE5
_CELLS = {_SHARED_TEXT, _TEXT, _RICH_TEXT, _NUMBER, _PACKED, _TRUTH, _FORMULA}
_EXCEL_97 = 0x600
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_ENCODINGS = {367: "cp1252", 1200: "cp1252", 10000: "mac_roman", 32768: "mac_roman", 32769: "cp1252"}


class XlsReader:
    """A workbook's stream, with the texts and cell styles that its worksheets share."""

    def __init__(self, data: bytes, feedback: Feedback) -> None:
        self._stream, self._feedback = read_stream(data, "workbook", "book"), feedback
        self._encoding = ""
        self._fonts: list[Font] = []
        self._styles: list[CellStyle] = []
        self._texts: list[Runs] = []

    def worksheets(self) -> list[Worksheet]:
        """Every worksheet with its rows. Charts and macros are passed over."""
        starts: dict[int, Worksheet] = {}
        formats, styles, epoch = dict(BUILT_IN_FORMATS), [], EXCEL_EPOCH
        for record in records(self._stream, 0):
            self._feedback.check()
            if record.kind == _PASSWORD:
                raise ValueError("The workbook is encrypted")
            if record.kind == BEGIN and record.unpack("H") != (_EXCEL_97,):
                self._encoding = "cp1252"
            elif record.kind == _CODE_PAGE and self._encoding:
                (page,) = record.unpack("H")
                self._encoding = _ENCODINGS.get(page, f"cp{page}")
            elif record.kind == _FROM_1904 and record.unpack("H") == (1,):
                epoch = MAC_EPOCH
            elif record.kind == _FONT:
                font = Font(bool(record.unpack("2xH10x")[0] & 8), legacy_font(self._string(record, "B")))
                self._fonts += [font] * (2 if len(self._fonts) == 4 else 1)  # no font has the number 4
            elif record.kind == _FORMAT:
                (number,) = record.unpack("H")
                formats[number] = shown_by(self._string(record, "B" if self._encoding else "H"))
            elif record.kind == _STYLE:
                styles.append(record.unpack("HH"))
            elif record.kind == _SHEET:
                start, state, kind = record.unpack("IBB")
                if kind == 0:  # not a chart or a macro
                    starts[start] = Worksheet(self._string(record, "B"), hidden=bool(state & 3))
            elif record.kind == _TEXTS:
                count = record.unpack("4xI")[0]
                while len(self._texts) < count and not record.is_read():
                    self._feedback.check()
                    self._texts.append(self._runs(*record.string("H", "")))
        self._styles = [CellStyle(self._font(font), formats.get(number, Shown.NUMBER)) for font, number in styles]
        for (start, worksheet), feedback in self._feedback.split(list(starts.items())):
            worksheet.epoch = epoch
            self._read_rows(worksheet, start, feedback)
            check_cell_total(starts.values())
        return list(starts.values())

    def _string(self, record: XlsRecord, length_layout: str) -> str:
        return record.string(length_layout, self._encoding)[0]

    def _font(self, number: int) -> Font:
        return self._fonts[number] if number < len(self._fonts) else Font()

    def _runs(self, text: str, changes: list[tuple[int, int]]) -> Runs:
        starts = [0, *(start for start, _ in sorted(changes)), len(text)]
        fonts = [None, *(self._font(number) for _, number in sorted(changes))]
        return [(text[start:end], font) for start, end, font in zip(starts, starts[1:], fonts)]

    def _read_rows(self, worksheet: Worksheet, start: int, feedback: Feedback) -> None:
        rows: dict[int, Row] = {}
        merges, empty_formulas, formula_count = [], [], 0
        row, column, style = Row(0, []), 0, CellStyle()
        for record in records(self._stream, start):
            feedback.check()
            if record.kind in _CELLS or record.kind == _PACKED_RUN:
                index, column = record.unpack("HH")
                row = rows.get(index) or rows.setdefault(index, Row(index + 1, []))
            if record.kind in _CELLS:
                style = self._style(record)
                formula_count += record.kind == _FORMULA
                if not self._put(worksheet, row, column, record, style):
                    empty_formulas.append((row, column))
            elif record.kind == _PACKED_RUN:
                for offset in range(record.left() // 6):
                    font, shown = self._style(record)
                    value = number_value(packed_number(*record.unpack("i")), shown, worksheet.epoch)
                    put_value(row, column + offset, value, font)
            elif record.kind == _FORMULA_TEXT:
                put_text(worksheet, row, column, [(self._string(record, "H"), None)], style.font)
            elif record.kind == _MERGES:
                spans = [record.unpack("HHH2x") for _ in range(*record.unpack("H"))]
                merges += [(left, first + 1, last + 1) for first, last, left in spans]
        # Programs that write formulas without working them out store an empty text for every one.
        for row, column in empty_formulas if len(empty_formulas) == formula_count else ():
            row.marks[column] = Mark.NO_RESULT
        for index in sorted(rows):
            worksheet.add(rows[index])
        worksheet.fill_down(merges)

    def _style(self, record: XlsRecord) -> CellStyle:
        (number,) = record.unpack("H")
        return self._styles[number] if number < len(self._styles) else CellStyle()

    def _put(self, worksheet: Worksheet, row: Row, column: int, record: XlsRecord, style: CellStyle) -> bool:
        """Puts a cell in its row. False for a formula whose result is empty."""
        if record.kind == _SHARED_TEXT:
            put_text(worksheet, row, column, self._texts[record.unpack("I")[0]], style.font)
        elif record.kind in (_TEXT, _RICH_TEXT):
            text, changes = record.string("H", self._encoding)
            if record.kind == _RICH_TEXT:
                size = "B" if self._encoding else "H"
                changes = [record.unpack(2 * size) for _ in range(*record.unpack(size))]
            put_text(worksheet, row, column, self._runs(text, changes), style.font)
        elif record.kind == _TRUTH:
            put_value(row, column, _truth_or_error(*record.unpack("BB")), style.font)
        elif record.kind == _PACKED:
            number = packed_number(*record.unpack("i"))
            put_value(row, column, number_value(number, style.shown, worksheet.epoch), style.font)
        elif (stored := record.take(8))[6:] != b"\xff\xff":
            (number,) = struct.unpack("<d", stored)
            put_value(row, column, number_value(number, style.shown, worksheet.epoch), style.font)
        elif stored[0] in (1, 2):  # 0 says that a text follows, in a record of its own
            put_value(row, column, _truth_or_error(stored[2], stored[0] == 2), style.font)
        else:
            return stored[0] == 0
        return True


def _truth_or_error(value: int, is_error: int) -> str | float:
    return _ERRORS.get(value, "#VALUE!") if is_error else float(value)
