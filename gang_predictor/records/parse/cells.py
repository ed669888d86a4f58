"""One cell of a register."""

from __future__ import annotations

import datetime
import math
import re
import unicodedata
from typing import Union

from ...core.records import JOINERS, tidy

Cell = Union[str, int, float, datetime.date, None]

LONGEST_VALUE = 120  # characters; no date or position is longer, and the patterns need not face more
NUKTA = "\u093c"  # the dot under a Devanagari letter, which typists use or leave out
PLACEHOLDERS = {"", "-", "--", "---", "?", "n/a", "n.a.", "nil", "null", "none", "nan", "#n/a"}
DITTO_MARKS = {'"', "''", ",,", "”", "“", "〃", "do", "ditto", "same as above", "as above", "वही", "उपरोक्त", "तथैव"}

_YES = {"1", "y", "yes", "true", "ok", "हाँ", "हां"}
_NO = {"0", "n", "no", "false", "नहीं", "नही"}
_SMALL_NUMBERS = {
    name: number
    for number, names in enumerate(("zero no शून्य", "one एक", "two दो", "three तीन", "four चार", "five पाँच पांच"))
    for name in names.split()
}
# A spreadsheet's errors, in any of its languages, and the hashes of a column that is too narrow.
_ERROR = re.compile(
    r"#[^\W\d][\w/ ¡¿]{1,14}[!?]|#[¡¿].+|#(?:n/?[advb]|n/?a n/?a|getting_data|error)|#{3,}|err:\d{3}", re.I
)
_DASHES = dict.fromkeys(map(ord, "‐‑‒–—―−"), "-")
_NUMBER = re.compile(r"[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?")
_GROUPED = re.compile(r"([-+]?\d{1,3}([,. ])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,](\d+))?")


def text_of(cell: Cell) -> str:
    """A cell's text, as a spreadsheet would show it.

    >>> text_of(7.0), text_of(None), text_of(" a  b ")
    ('7', '', 'a b')
    """
    if cell is None:
        return ""
    return f"{cell:.15g}" if isinstance(cell, float) else tidy(str(cell))


def plain(text: str) -> str:
    """Text in lower case, with ASCII digits and dashes, and without the apostrophe that marks a cell as text.

    >>> plain("'३१–०१–２００９")
    '31-01-2009'
    """
    text = tidy(text)
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_DASHES)
        text = "".join(str(unicodedata.decimal(c, c)) for c in text if c not in JOINERS)
    return text.lower().lstrip("'").strip()


def is_blank(cell: Cell) -> bool:
    """Whether a cell is empty, or filled with what people type for "nothing"."""
    return cell is None or (isinstance(cell, str) and plain(cell) in PLACEHOLDERS)


def is_error(cell: Cell) -> bool:
    """Whether a cell shows a spreadsheet's error.

    >>> [is_error(cell) for cell in ("#REF!", " #N/A", "#NAME?", "Err:502", "#1 Squad")]
    [True, True, True, True, False]
    """
    return isinstance(cell, str) and _ERROR.fullmatch(cell.strip().lstrip("'=")) is not None


def is_yes(cell: Cell) -> bool:
    """Whether a cell says yes, in English or Hindi, or is a ticked box."""
    return plain(text_of(cell)) in _YES


def is_yes_or_no(cell: Cell) -> bool:
    """Whether a cell is the answer to a question, and so no date or name."""
    return is_yes(cell) or plain(text_of(cell)) in _NO


def is_ditto(cell: Cell) -> bool:
    """Whether a cell stands for the one above it, as "-do-" does."""
    return isinstance(cell, str) and cell.strip(" -–—.").lower() in DITTO_MARKS


def short_text(cell: Cell) -> str:
    """A cell's text, without the decimals that a program gave a whole number.

    >>> short_text("44.0"), short_text("054639")
    ('44', '054639')
    """
    text = text_of(cell)
    number = None if text.isdigit() else parse_number(text)
    return text_of(number) if number is not None and number.is_integer() else text


def parse_number(cell: Cell, grouped: bool = False) -> float | None:
    """A finite number, with a decimal point or comma. With `grouped`, marks may set off its thousands.

    >>> parse_number("85,285"), parse_number("25,58,300.5", grouped=True), parse_number("inf")
    (85.285, 2558300.5, None)
    """
    if isinstance(cell, str) and len(cell) <= LONGEST_VALUE:
        text = plain(cell)
        groups = _GROUPED.fullmatch(text) if grouped else None
        if groups:
            text = f"{groups[1].replace(groups[2], '')}.{groups[3] or 0}"
        cell = float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None
    return float(cell) if isinstance(cell, (int, float)) and math.isfinite(cell) else None


def parse_count(cell: Cell) -> int | None:
    """A count of parties, in figures or as a small number's name.

    >>> [parse_count(cell) for cell in (2.0, "3 teams", "One", "दो", "1.5")]
    [2, 3, 1, 2, None]
    """
    count = re.fullmatch(r"(\S+?)(?: ?(?:part|team|दल|पार्ट|टीम)\D*)?", plain(short_text(cell))[:LONGEST_VALUE])
    word = count[1] if count else ""
    return int(word) if word.isdecimal() else _SMALL_NUMBERS.get(word)
