"""The text that a file's bytes stand for."""

from __future__ import annotations

import codecs
import re

from ...core.errors import UserError
from ...core.text import tr
from ..request import Request
from .legacy_hindi import font_of_headings
from .worksheet import ROWS_SEARCHED

_MARKS = {"utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)}
# "surrogateescape" turns each byte that is not UTF-8 into one of these.
_ESCAPED = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
_WESTERN_MARKS = set("°º‘’“”´–—…•·\u00a0")


def decode(data: bytes, request: Request, suggested: str = "") -> str:
    """The file's text. A byte-order mark decides; then valid UTF-8; then the user or a loaded layer."""
    wide = next((name for name, marks in _MARKS.items() if data.startswith(marks)), "") or _unmarked_utf16(data)
    if wide or (request.encoding and b"\0" in data):
        return _decode_as(data, wide or request.encoding, request)
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        encoding = request.encoding or ("" if suggested.lower() in ("system", "utf-8") else suggested)
        return _decode_as(data, encoding, request) if encoding else _decode_western(data, request)


def _unmarked_utf16(data: bytes) -> str:
    """Which UTF-16 this is, if any: digits and separators leave a zero in every other byte."""
    sample = data[:4096]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) < max(len(sample) / 10, 4 * min(even, odd), 1):
        return ""
    return "utf-16-be" if even > odd else "utf-16-le"


def _decode_as(data: bytes, encoding: str, request: Request) -> str:
    try:
        return data.decode(re.sub(r"(?i)^windows[- ]?", "cp", encoding))
    except (LookupError, ValueError):
        raise UserError(
            tr(
                'The file cannot be read in the encoding "{encoding}". Set {setting} to the right one, such as '
                "windows-1252, or save the file as XLSX or CSV UTF-8.",
                encoding=encoding,
                setting=request.setting("ENCODING"),
            )
        ) from None


def _decode_western(data: bytes, request: Request) -> str:
    """The text as Windows-1252, unless that gives runs of accents, as another script would."""
    top = data[:4096].decode("cp1252", "replace").splitlines()[:ROWS_SEARCHED]
    if any(font_of_headings(line.split(mark)) for line in top for mark in ",;\t"):
        return data.decode("cp1252", "replace")  # Kruti Dev draws its conjuncts for the accented letters
    text = data.decode("utf-8", "surrogateescape")
    runs = {run.translate(_ESCAPED) for run in re.findall(r"[\udc80-\udcff]+", text)}
    letters = [[c for c in run if c not in _WESTERN_MARKS] for run in runs]
    if any(len(run) > 2 or {"\ufffd", "ƒ"} & set(run) for run in letters):
        raise UserError(
            tr(
                "The file is not UTF-8, and does not say which encoding it has. Set {setting} to its code page, "
                "such as windows-1251, or save it as XLSX or CSV UTF-8.",
                setting=request.setting("ENCODING"),
            )
        )
    (request.warn if any(letters) else request.info)(
        tr(
            "The file is not UTF-8, and was read in the encoding windows-1252. If names look wrong, set {setting}.",
            setting=request.setting("ENCODING"),
        )
    )
    return text.translate(_ESCAPED)
