"""The words on the canvas that say what the forecast's layers show, and how uncertain that is."""

from __future__ import annotations

import html

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtWidgets import QLabel

from ...core.percentages import percentages
from ...core.text import disclaimer, km2, tr
from ..forecasting.shown_forecast import NextSighting, ShownForecast
from ..widgets import day

MARGIN_PX = 6
# Its own colours, as it lies on the map: a dark theme would make it clear, and its pale text unreadable.
LOOK = "background: #2b2b2b; color: white; border-radius: 3px"


class Caption(QLabel):
    """A label in the canvas's lower left corner, clear of the message bar."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas, objectName="gangPredictorCaption", visible=False, margin=MARGIN_PX, styleSheet=LOOK)
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        canvas.installEventFilter(self)

    def say(self, title: str, *lines: str) -> None:
        self.setText("<br>".join([f"<b>{html.escape(title)}</b>", *map(html.escape, lines)]))
        self._place()

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._place()
        return False

    def _place(self) -> None:
        canvas = self.parentWidget()
        self.setWordWrap(False)
        width = min(self.sizeHint().width() + MARGIN_PX, canvas.width() - 2 * MARGIN_PX)
        self.setWordWrap(True)
        height = self.heightForWidth(width)
        self.setGeometry(MARGIN_PX, canvas.height() - height - MARGIN_PX, width, height)


def title_of(shown: ShownForecast, with_tips: bool) -> str:
    """The gang, the day, and whether tips are in the map."""
    if not with_tips:
        tips = tr("without tips")
    elif shown.shaped_by_tips:
        tips = tr("with tips: office only")
    else:
        tips = tr("with tips, but none shapes it")
    return ", ".join([shown.gang, day(shown.date), *([tr("as issued")] if shown.is_issued else []), tips])


def lines_of(shown: ShownForecast) -> list[str]:
    """How uncertain the map is, what the tips did to it, where the gang was seen next, and the notice."""
    lines = []
    if shown.zones:
        inside, *_, outside = percentages([zone.probability for zone, _ in shown.zones])
        chances = tr(
            "Zone 1 ({area}): probability {inside}. Outside all zones: {outside}.",
            area=km2(shown.zones[0][0].area_km2),
            inside=inside,
            outside=outside,
        )
        lines.append(chances)
    lines += shown.tip_lines
    if shown.seen_next:
        lines.append(_seen_next(shown.seen_next))
    return [*lines, disclaimer()]


def _seen_next(seen: NextSighting) -> str:
    date = day(seen.record.date)
    if seen.sector:
        return tr("Seen next on {date}, in sector {letter}.", date=date, letter=seen.sector)
    if seen.zone:
        return tr("Seen next on {date}, in zone {number} but in no sector.", date=date, number=seen.zone)
    return tr("Seen next on {date}, outside the zones.", date=date)
