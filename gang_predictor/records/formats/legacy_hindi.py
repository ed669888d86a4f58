"""Which cells hold Hindi typed in Kruti Dev or DevLys: by their font or, where there is none, by the headings."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from ...core.feedback import Feedback
from ...core.text import tr
from ..parse.cells import LONGEST_VALUE, Cell, is_blank, is_ditto, parse_number, text_of
from ..parse.dates import is_date
from ..parse.headings import meaning_of
from ..parse.positions import parse_coordinate, parse_pair
from ..request import Request
from .kruti_dev import DEVLYS, KRUTI_DEV, is_well_spelt, to_unicode
from .worksheet import ROWS_SEARCHED, Worksheet

SHORTEST_TELLING_WORD = 4  # keys; a shorter one, such as "ny", may be an abbreviation
_GRADE_OR_ERROR = re.compile(r"[A-F][1-6]?|#[A-Z/0]{3,}[!?]?|yes")


def converted(text: str, font: str) -> str:
    """A cell's text in Unicode. Numbers, dates and the like are typed in Latin whatever the font, and stay."""
    if re.fullmatch(r"\s*\d+-\d+\s*", text):  # the fonts draw a hyphen as a decimal point
        return text.replace("-", ".")
    is_value = any(map(str.isdigit, text)) and (
        parse_number(text, grouped=True) is not None or is_date(text) or parse_coordinate(text) or parse_pair(text)
    )
    is_sign = is_blank(text) or is_ditto(text) or _GRADE_OR_ERROR.fullmatch(text.strip())
    return text if is_value or is_sign else to_unicode(text, font)


def font_of_headings(cells: Sequence[Cell]) -> str:
    """The font in which these cells would be known headings, or "" if they say nothing in either."""
    texts = [cell for cell in cells if isinstance(cell, str) and not cell[:2].isdigit() and not meaning_of(cell)]
    known = {font: [text for text in texts if _is_heading(text, font)] for font in (KRUTI_DEV, DEVLYS)}
    font = max(known, key=lambda font: len(known[font]))
    others = any(isinstance(cell, str) and meaning_of(cell) for cell in cells if cell not in texts)
    words = " ".join(known[font]).split()
    is_telling = any(len(word) >= SHORTEST_TELLING_WORD and _is_heading(word, font) for word in words)
    is_record = any(parse_number(cell) is not None for cell in cells)
    return font if is_telling and (others or len(known[font]) > 1) and not is_record else ""


def as_headings(cells: Sequence[str]) -> Sequence[str]:
    """The cells in Unicode if they are headings in one of the fonts, and else as they are."""
    font = font_of_headings(cells)
    return [cell if meaning_of(cell) else to_unicode(cell, font) for cell in cells] if font else cells


def convert_hindi(worksheets: Sequence[Worksheet], request: Request) -> Request:
    """Turns into Unicode, in place, each worksheet whose headings show that it was typed in Kruti Dev or DevLys.

    Returns the request, in which any column that the user named has its converted heading.
    """
    for worksheet in worksheets:
        _convert_by_headings(worksheet, request.feedback)
    font = next((worksheet.legacy_font for worksheet in worksheets if worksheet.legacy_font), "")
    if not font:
        return request
    request.info(tr("Hindi typed in the font {font} was converted to Unicode.", font=font))
    present = {text_of(cell) for worksheet in worksheets for cells in _top(worksheet) for cell in cells}
    hindi = {role: to_unicode(name, font) for role, name in request.fields.items() if name not in present}
    return replace(
        request, fields={**request.fields, **{role: name for role, name in hindi.items() if name in present}}
    )


def _top(worksheet: Worksheet) -> list[Sequence[Cell]]:
    """The rows among which the headings are."""
    return [
        worksheet.field_names or [],
        *(row.cells for row in worksheet.rows[:ROWS_SEARCHED] if worksheet.points_crs is None),
    ]


def _convert_by_headings(worksheet: Worksheet, feedback: Feedback) -> None:
    """Converts the columns whose headings are in one of the fonts. Those that may be English stay."""
    # Only the likeliest row of headings counts, or a gang whose name holds the word for "gang" could pass for one.
    top = _top(worksheet)
    plainly_headings = next((cells for cells in top if _known_headings(cells) > 2), None)
    headings = list(plainly_headings or max(top, key=_known_headings))
    if not (font := font_of_headings(headings)):
        return
    texts = {column: cell for column, cell in enumerate(headings) if isinstance(cell, str)}
    has_english = any(map(meaning_of, texts.values()))
    for column, heading in texts.items():
        is_hindi = _is_heading(heading, font) or (not has_english and is_well_spelt(to_unicode(heading, font)))
        if meaning_of(heading) or not is_hindi:
            continue
        changes = _conversions([row.at(column) for row in worksheet.rows], font, feedback)
        changes[heading] = to_unicode(heading, font)
        for row in worksheet.rows:
            if isinstance(cell := row.at(column), str) and cell in changes:
                row.cells[column] = changes[cell]
                row.originals += (cell,)
        if worksheet.field_names and heading in worksheet.field_names:
            worksheet.field_names[column] = changes[heading]
        worksheet.legacy_font = font


def _conversions(cells: Sequence[Cell], font: str, feedback: Feedback) -> dict[str, str]:
    """The Hindi for a column's texts. Empty if most seem English, as a few English names pass for Hindi by chance."""
    counts = Counter(cell for cell in cells if isinstance(cell, str) and re.search("[A-Za-z]", cell))
    hindi = {}
    for typed in dict.fromkeys(cell for cell in cells if isinstance(cell, str)):
        feedback.check()
        if (text := converted(typed, font)) != typed:
            hindi[typed] = text
    fitting = {typed: text for typed, text in hindi.items() if is_well_spelt(text)}
    return fitting if 2 * sum(counts[typed] for typed in fitting) >= sum(counts[typed] for typed in hindi) else {}


def _known_headings(cells: Sequence[Cell]) -> int:
    texts = [cell for cell in cells if isinstance(cell, str) and not cell[:2].isdigit()]
    return sum(bool(meaning_of(text)) or _is_heading(text, KRUTI_DEV) for text in texts)


def _is_heading(typed: str, font: str) -> bool:
    return len(typed) <= LONGEST_VALUE and bool(meaning_of(to_unicode(typed, font)))
