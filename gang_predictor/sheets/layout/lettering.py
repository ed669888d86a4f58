"""Type on a sheet: fonts, wrapping, and labels that print a user's text as it was typed."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

from qgis.core import QgsLayoutItemLabel, QgsTextFormat
from qgis.PyQt.QtCore import QT_VERSION, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QPainter

from ...core.text import tr

LATIN = ("Segoe UI", "Noto Sans", "Helvetica Neue", "Liberation Sans", "DejaVu Sans Condensed", "DejaVu Sans")
DEVANAGARI = ("Nirmala UI", "Noto Sans Devanagari", "Kohinoor Devanagari", "Mangal", "Lohit Devanagari")
INK, GREY, DARK_RED = "#1a1a1a", "#4d4d4d", "#7a0c0e"
LEFT, CENTRE, RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter, Qt.AlignmentFlag.AlignRight
TOP, MIDDLE = Qt.AlignmentFlag.AlignTop, Qt.AlignmentFlag.AlignVCenter
_WORD_BREAK = re.compile(r"(?<!\d) | (?!km|किमी)")  # a figure stays with its unit
MM_PER_POINT = 25.4 / 72
MEASURING_PIXELS = 200
SLACK = 0.97  # QGIS measures text a little differently, and must find no line to wrap again
SMALLEST_POINTS = 3.0
NO_LIGATURES = 0.02  # any spacing turns off ligatures such as fi, which a search of the PDF would not find
DEVANAGARI_GROWTH = 1.1  # its letters look smaller than Latin ones of the same size


def has_devanagari(text: str) -> bool:
    return not text.isascii() and re.search("[\u0900-\u097f]", text) is not None


@cache
def devanagari_family() -> str | None:
    """The best installed font for Hindi, if there is one."""
    installed = _families(QFontDatabase.WritingSystem.Devanagari)
    return next((family for family in (*DEVANAGARI, *installed) if family in installed), None)


def missing_font_warning() -> str:
    """What to tell a user who has Hindi to show and no font for it."""
    return tr(
        "This computer has no Devanagari font, so Hindi will show as boxes. Install one, such as Nirmala UI, "
        "Noto Sans Devanagari or Lohit Devanagari, and restart QGIS."
    )


@cache
def latin_family() -> str:
    """The best installed font for English."""
    installed = _families(QFontDatabase.WritingSystem.Any)
    return next((family for family in LATIN if family in installed), QFont().defaultFamily())


def family_for(text: str) -> str:
    """The font in which some text is printed."""
    return (devanagari_family() if has_devanagari(text) else None) or latin_family()


def _families(script: QFontDatabase.WritingSystem) -> list[str]:
    return list((QFontDatabase if QT_VERSION >= 0x060000 else QFontDatabase()).families(script))


@dataclass(frozen=True)
class TextStyle:
    """The size, weight and colour of some text. The font follows from the text: Devanagari or Latin.

    It measures and wraps text in mm, so that a page can be arranged before anything is drawn.

    >>> TextStyle(8, bold=True).times(1.5).points
    12.0
    """

    points: float
    bold: bool = False
    colour: str = INK

    def times(self, factor: float) -> TextStyle:
        return replace(self, points=self.points * factor)

    def font(self, text: str = "") -> QFont:
        font = QFont(family_for(text))
        font.setPointSizeF(self._points_for(text))
        font.setBold(self.bold)
        font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, NO_LIGATURES)
        return font

    def text_format(self, text: str = "") -> QgsTextFormat:
        text_format = QgsTextFormat()
        text_format.setFont(self.font(text))
        text_format.setSize(self._points_for(text))
        text_format.setColor(QColor(self.colour))
        if hasattr(text_format, "setForcedBold"):  # from QGIS 3.26, which else forgets it in a saved project
            text_format.setForcedBold(self.bold)
        return text_format

    def paint(self, painter: QPainter, box: QRectF, alignment: Any, text: str) -> None:
        """Paints text in a box, with a painter whose unit is the mm."""
        unit = self._mm_per_pixel(text)
        painter.save()
        painter.translate(box.topLeft())
        painter.scale(unit, unit)
        painter.setFont(_measuring_font(family_for(text), self.bold))
        painter.setPen(QColor(self.colour))
        flags = int(alignment) | int(Qt.TextFlag.TextDontClip)
        painter.drawText(QRectF(0, 0, box.width() / unit, box.height() / unit), flags, text)
        painter.restore()

    def width(self, line: str, within: str = "") -> float:
        """A line's width in mm. The whole text that a line is `within` decides its font."""
        text = within or line
        return _metrics(family_for(text), self.bold).horizontalAdvance(line) * self._mm_per_pixel(text) / SLACK

    def height(self, text: str) -> float:
        metrics = _metrics(family_for(text), self.bold)
        laid_out = metrics.boundingRect(QRectF(), 0, text).height()  # a fallback font can make a line taller
        return max(laid_out, metrics.lineSpacing() * (text.count("\n") + 1)) * self._mm_per_pixel(text)

    def wrap(self, text: str, width: float) -> str:
        """The text with its lines broken to a width in mm."""
        lines = []
        for paragraph in text.split("\n"):
            if self.width(paragraph, text) <= width:
                lines.append(paragraph)
                continue
            line = ""
            for word in _WORD_BREAK.split(paragraph):
                longer = f"{line} {word}" if line else word
                if self.width(longer, text) <= width:
                    line = longer
                    continue
                *full, line = [*filter(None, [line]), *self._broken(word, width, text)]
                lines += full
            lines.append(line)
        return "\n".join(lines)

    def fitted(self, text: str, width: float, height: float) -> tuple[TextStyle, str]:
        """This style or a smaller one, with the text wrapped to fit a box."""
        size = self
        while size.height(wrapped := size.wrap(text, width)) > height and size.points > SMALLEST_POINTS:
            size = size.times(0.94)
        return size, wrapped

    def _broken(self, word: str, width: float, within: str) -> list[str]:
        pieces = [""]
        for letter in word:
            is_mark = unicodedata.category(letter).startswith("M")
            if pieces[-1] and not is_mark and self.width(pieces[-1] + letter, within) > width:
                pieces.append("")
            pieces[-1] += letter
        return pieces

    def _points_for(self, text: str) -> float:
        return self.points * (DEVANAGARI_GROWTH if has_devanagari(text) else 1)

    def _mm_per_pixel(self, text: str) -> float:
        return self._points_for(text) * MM_PER_POINT / MEASURING_PIXELS


@lru_cache(maxsize=16)
def _measuring_font(family: str, bold: bool) -> QFont:
    font = QFont(family)
    font.setPixelSize(MEASURING_PIXELS)
    font.setBold(bold)
    font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, NO_LIGATURES)
    return font


@lru_cache(maxsize=16)
def _metrics(family: str, bold: bool) -> QFontMetricsF:
    return QFontMetricsF(_measuring_font(family, bold))


def set_type(label: QgsLayoutItemLabel, size: TextStyle, text: str = "") -> None:
    """Gives a label a size, weight and colour, and the font that its text needs."""
    if hasattr(label, "setTextFormat"):  # from QGIS 3.24
        label.setTextFormat(size.text_format(text))
    else:
        label.setFont(size.font(text))
        label.setFontColor(QColor(size.colour))


def literal(text: str) -> str:
    """What makes a label print this text as it was typed, although a label evaluates [% … %] and $CURRENT_DATE."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", r"[%'\g<0>'%]", text)


def fill(label: QgsLayoutItemLabel, text: str) -> None:
    """Writes in a label's own type, made smaller if the text would not fit its box."""
    if hasattr(label, "textFormat"):
        look = label.textFormat()
        font, own = look.font(), TextStyle(look.size(), look.font().bold(), look.color().name())
    else:
        font, own = label.font(), TextStyle(label.font().pointSizeF(), label.font().bold(), label.fontColor().name())
    box = label.rect()
    size, wrapped = own.fitted(text, box.width() - 2 * label.marginX(), box.height() - 2 * label.marginY())
    # A template's own font stays only where it is no wider than ours, by which the text was measured.
    theirs, ours = (_metrics(family, own.bold).horizontalAdvance(wrapped) for family in (font.family(), latin_family()))
    if size != own or has_devanagari(text) or theirs > ours:
        set_type(label, size, text)
    label.setMode(QgsLayoutItemLabel.Mode.ModeFont)  # a template's label may be one of HTML
    label.setText(literal(wrapped))
