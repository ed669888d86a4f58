"""The worksheets of an OpenDocument spreadsheet. Read here because GDAL knows no fonts or merged cells."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from ...core.feedback import Feedback
from ..checks import limits
from ..parse.cells import Cell
from .kruti_dev import legacy_font
from .workbook_cells import Font, iso_value, put_text, put_value
from .worksheet import Mark, Row, Worksheet, check_cell_total
from .xml_stream import Element, member_elements

_STYLES = ("style", "font-face")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}
_SPANS = ("span", "a", "date", "sheet-name", "title")  # all else in a paragraph is a drawing or a note
_MOST_PARENTS = 20


class OdsReader:
    """An open spreadsheet, with its styles and the worksheet that is being read."""

    def __init__(self, archive: zipfile.ZipFile, feedback: Feedback) -> None:
        self._archive, self._feedback = archive, feedback
        self._styles: dict[str, dict[str, str]] = {}
        self._families: dict[str, str] = {}
        self._worksheet = Worksheet("")
        self._column_styles: list[str] = []
        self._merges: list[tuple[int, int, int]] = []

    def worksheets(self) -> list[Worksheet]:
        """Every worksheet with its rows, in the file's order."""
        if "styles.xml" in self._archive.namelist():
            for style, _ in member_elements(self._archive, "styles.xml", self._feedback.part(0, 0), *_STYLES):
                self._add_style(style)
        worksheets: list[Worksheet] = []
        table, number = None, 1
        # "shapes" is asked for to be passed over: a drawing may hold a table of its own.
        tags = ("table-row", "table-column", "shapes", *_STYLES)
        for element, ancestors in member_elements(self._archive, "content.xml", self._feedback, *tags):
            parent = next((ancestor for ancestor in ancestors if ancestor.tag == "table"), None)
            if parent is None:
                self._add_style(element)
                continue
            if parent is not table:
                table, number = parent, 1
                worksheets.append(self._start_worksheet(table))
                check_cell_total(worksheets)
            if element.tag == "table-column":
                repeats = min(_repeats(element, "columns"), limits.MAX_COLUMNS - len(self._column_styles))
                self._column_styles += [element.get("default-cell-style-name", "")] * repeats
            elif element.tag == "table-row":
                row, repeats = self._row(element, number), _repeats(element, "rows")
                count = len(self._worksheet.rows)
                self._worksheet.add(row)
                is_filled = len(self._worksheet.rows) > count  # empty rows repeat by the million
                for repeat in range(1, repeats if is_filled else 0):
                    self._feedback.check()
                    self._worksheet.add(replace(row, number=number + repeat, cells=list(row.cells)))
                number += repeats
        self._worksheet.fill_down(self._merges)
        check_cell_total(worksheets)
        return worksheets

    def _start_worksheet(self, table: Element) -> Worksheet:
        self._worksheet.fill_down(self._merges)
        hidden = self._property(table.get("style-name", ""), "display") == "false"
        self._worksheet, self._column_styles, self._merges = Worksheet(table.get("name", ""), hidden=hidden), [], []
        return self._worksheet

    def _add_style(self, style: Element) -> None:
        if style.tag == "font-face":
            self._families[style.get("name", "")] = style.get("font-family", "")
        else:
            properties = {name: value for part in (style, *style) for name, value in part.items()}
            self._styles[style.get("name", "")] = properties

    def _property(self, style: str, *names: str) -> str | None:
        """The first of these properties that a style has, or inherits."""
        for _ in range(_MOST_PARENTS):
            if style not in self._styles:
                break
            properties = self._styles[style]
            for name in names:
                if name in properties:
                    return properties[name]
            style = properties.get("parent-style-name", "")
        return None

    def _font(self, style: str, around: Font) -> Font:
        line = self._property(style, "text-line-through-style", "text-line-through-type")
        name = self._property(style, "font-name", "font-family")
        return Font(
            around.is_struck if line is None else line != "none",
            around.legacy if name is None else legacy_font(self._families.get(name) or name),
        )

    def _row(self, element: Element, number: int) -> Row:
        row, column = Row(number, []), 0
        for cell in element:
            repeats = _repeats(cell, "columns")
            is_filled = cell.find("p") is not None or "value-type" in cell.attrib or "formula" in cell.attrib
            if is_filled:
                limits.check_cells(column + repeats, 0)
                for index in range(column, column + repeats):
                    style = cell.get("style-name") or element.get("default-cell-style-name")
                    style = style or "".join(self._column_styles[index : index + 1]) or "Default"
                    self._put(row, index, cell, self._font(style, Font()))
                if (spanned := int(cell.get("number-rows-spanned", 1))) > 1:
                    self._merges.append((column, number, number + spanned - 1))
            column += repeats
        return row

    def _put(self, row: Row, column: int, cell: Element, font: Font) -> None:
        runs = [run for line in cell.findall("p") for run in (("\n", font), *self._runs(line, font))][1:]
        shown = "".join(text for text, _ in runs)
        # An error is stored with the value 0, and with its name in the language of the program.
        if cell.get("value-type") == "error" or ("formula" in cell.attrib and re.match(r"#[A-Z]|Err:\d", shown)):
            put_value(row, column, shown if re.fullmatch(r"#[A-Z/0]+[!?]?", shown) else "#VALUE!", font)
        elif (value := _stored_value(cell)) is not None:
            put_value(row, column, value, font)
        elif runs or cell.get("string-value"):
            put_text(self._worksheet, row, column, runs or [(cell.attrib["string-value"], font)], font)
        elif "formula" in cell.attrib and not len(cell) and "string-value" not in cell.attrib:
            row.marks[column] = Mark.NO_RESULT

    def _runs(self, element: Element, around: Font) -> Iterator[tuple[str, Font]]:
        font = self._font(element.get("style-name", ""), around)
        if element.text:
            yield element.text, font
        for child in element:
            if child.tag in _SPANS:
                yield from self._runs(child, font)
            if text := _SPACES.get(child.tag, "") + (child.tail or ""):
                yield text, font


def _repeats(element: Element, what: str) -> int:
    return max(int(element.get(f"number-{what}-repeated", 1)), 1)


def _stored_value(cell: Element) -> Cell:
    with suppress(KeyError, ValueError):
        return float(cell.attrib["value"])
    stored = cell.get("date-value") or cell.get("time-value")
    return iso_value(stored) if stored else None
