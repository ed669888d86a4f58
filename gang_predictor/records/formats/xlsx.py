"""The worksheets of an XLSX workbook. Read here because GDAL knows no fonts, merged cells or 1904 date system."""

from __future__ import annotations

import re
from functools import lru_cache

from ...core.feedback import Feedback
from ..parse.dates import EXCEL_EPOCH
from .kruti_dev import legacy_font
from .package import Package
from .workbook_cells import (
    BUILT_IN_FORMATS,
    MAC_EPOCH,
    CellStyle,
    Font,
    Runs,
    Shown,
    iso_value,
    number_value,
    put_text,
    put_value,
    shown_by,
)
from .worksheet import Mark, Row, Worksheet, check_cell_total
from .xml_stream import Element

_PLAIN = CellStyle()


class XlsxReader:
    """An open workbook, with the texts and cell styles that its worksheets share."""

    def __init__(self, package: Package, workbook: str, feedback: Feedback) -> None:
        self._package, self._workbook, self._feedback = package, workbook, feedback
        self._texts: list[Runs] = []
        self._styles: dict[str, CellStyle] = {}

    def worksheets(self, only: str) -> list[Worksheet]:
        """Every worksheet by name. If `only` is one of the names, the others are left without rows."""
        links, elements = self._package.relationships(self._workbook), self._package.elements
        members = {link.id: link.part for link in links}
        shared = {link.kind: link.part for link in links if link.part in self._package}
        if "sharedStrings" in shared:
            self._texts = list(map(_runs, elements(shared["sharedStrings"], "si")))
        if "styles" in shared:
            self._read_styles(shared["styles"])
        from_1904 = any(part.get("date1904") in ("1", "true") for part in elements(self._workbook, "workbookPr"))
        epoch = MAC_EPOCH if from_1904 else EXCEL_EPOCH
        entries = [entry.attrib for entry in elements(self._workbook, "sheet")]
        worksheets = [Worksheet(e["name"], epoch=epoch, hidden=e.get("state", "visible") != "visible") for e in entries]
        wanted = [pair for pair in zip(worksheets, entries) if pair[0].name == only] or list(zip(worksheets, entries))
        for (worksheet, entry), feedback in self._feedback.split(wanted):
            self._read_rows(worksheet, members.pop(entry["id"]), feedback)
            check_cell_total(worksheets)
        return worksheets

    def _read_styles(self, member: str) -> None:
        parts = {part.tag: list(part) for part in self._package.elements(member, "numFmts", "fonts", "cellXfs")}
        own = {int(each.attrib["numFmtId"]): shown_by(each.get("formatCode", "")) for each in parts.get("numFmts", [])}
        formats, fonts = BUILT_IN_FORMATS | own, dict(enumerate(map(_font, parts.get("fonts", []))))
        for index, style in enumerate(parts.get("cellXfs", [])):
            font, shown = fonts.get(int(style.get("fontId", 0))), formats.get(int(style.get("numFmtId", 0)))
            self._styles[str(index)] = CellStyle(font or Font(), shown or Shown.NUMBER)

    def _read_rows(self, worksheet: Worksheet, member: str, feedback: Feedback) -> None:
        row, merges = Row(0, []), []
        for element in self._package.elements(member, "row", "mergeCell", feedback=feedback):
            if span := re.fullmatch(r"([A-Z]{1,3})(\d+):[A-Z]+(\d+)", element.get("ref", "")):
                merges.append((_column(span[1]), int(span[2]), int(span[3])))
            row, column = Row(int(element.get("r", row.number + 1)), []), -1
            for cell in element:
                place = cell.get("r")
                column = _column(place.rstrip("0123456789")) if place else column + 1
                if len(cell):
                    self._put(worksheet, row, column, cell)
            worksheet.add(row)
        worksheet.fill_down(merges)

    def _put(self, worksheet: Worksheet, row: Row, column: int, cell: Element) -> None:
        kind, text = cell.get("t", "n"), cell.findtext("v")
        font, shown = self._styles.get(cell.get("s", "0"), _PLAIN)
        if not text:
            if (inline := cell.find("is")) is not None:
                put_text(worksheet, row, column, _runs(inline), font)
            elif cell.find("f") is not None and (kind != "str" or text is None):
                row.marks[column] = Mark.NO_RESULT
        elif kind in ("s", "str", "inlineStr"):
            runs = self._texts[int(text)] if kind == "s" else [(_unescaped(text), None)]
            put_text(worksheet, row, column, runs, font)
        elif kind in ("d", "e"):
            put_value(row, column, iso_value(text) or text, font)
        else:
            try:
                put_value(row, column, number_value(float(text), shown, worksheet.epoch), font)
            except ValueError:
                put_value(row, column, text, font)


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError("Not a column")
    return sum(26**place * (ord(letter) - ord("A") + 1) for place, letter in enumerate(reversed(letters))) - 1


def _font(properties: Element) -> Font:
    values = {part.tag: part.get("val", "true") for part in properties}
    return Font(values.get("strike") in ("1", "true"), legacy_font(values.get("name") or values.get("rFont", "")))


def _runs(item: Element) -> Runs:
    """A string's stretches of one font, without its phonetic guide."""
    runs = ((run.findtext("t"), run.find("rPr")) for run in (item, *item.findall("r")))
    return [(_unescaped(text), None if font is None else _font(font)) for text, font in runs if text]


def _unescaped(text: str) -> str:
    """The text with its control characters restored: Excel writes a carriage return as _x000D_."""
    return re.sub(r"_x(00[0-9A-F]{2})_", lambda code: chr(int(code[1], 16)), text) if "_x" in text else text
