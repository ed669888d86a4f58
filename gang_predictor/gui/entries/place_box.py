"""The box that takes an entry's place: a click on the map, a pasted position, or a camp's or a village's name."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress

from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QStringListModel, pyqtSignal
from qgis.PyQt.QtWidgets import QCompleter, QLineEdit, QWidget

from ...core.errors import UserError
from ...core.text import tr
from ...forecast.camp_alerts import camp_name, compass_point
from ...gis.mgrs import grid_reference
from ...records.pasted import parse_position
from .. import widgets as w
from ..canvas.place_picker import PlacePicker
from ..forecasting.ground import Ground
from ..lists import WrappedList
from .place_names import MOST_OFFERED, LonLat, NamedPlace, ruler
from .wording import as_text


class PlaceBox(QWidget):
    """A line of text with completion, and under it a list to choose from when a name fits several places.

    The form sets `ground`, `crs` and `near` before it is shown. Whenever the text gives one place, the map marks it.
    """

    told = pyqtSignal(str)  # what the form should say of the place

    def __init__(self, picker: PlacePicker) -> None:
        super().__init__()
        self._picker = picker
        self.ground, self.crs = Ground(), QgsCoordinateReferenceSystem()  # the CRS is that of bare numbers
        self.near: LonLat | None = None  # where the gang was last seen
        self._offered: list[NamedPlace] = []
        self._known: LonLat | None = None  # exactly, until the text is typed over
        self._text = QLineEdit(objectName="entryPlace", accessibleName=tr("Place"), placeholderText=_hint())
        self._names = QStringListModel(self)
        completer = QCompleter(self._names, self, completionMode=QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._text.setCompleter(completer)
        self._choices = WrappedList("entryChoices", tr("Places of that name"))
        self._choices.setMinimumHeight(9 * self.fontMetrics().height())
        self._choices.currentRowChanged.connect(self._choose)
        self._text.textEdited.connect(self._complete)
        self._text.textChanged.connect(self._follow_text)
        picker.picked.connect(self._take_click)
        self.setFocusProxy(self._text)
        w.column(self._text, self._choices, owner=self)
        self._offer([])

    def show_place(self, place: LonLat | None) -> None:
        """Fills the box in and marks the place on the map, or clears both."""
        self._text.setText("" if place is None else as_text(place))
        self._take(place)

    def place(self) -> LonLat:
        """The position that the text gives. Else it raises `UserError`, and lists any places that may be meant."""
        text = self._text.text().strip()
        if self._known is not None:
            return self._known
        if not text:
            raise UserError(_hint())
        if named := self.ground.names.find(text):
            self._offer(named)
            raise UserError(tr("Several places have this name. Choose one from the list."))
        try:
            return self._position(text)
        except UserError:
            if any(map(str.isdigit, text)) and sum(map(str.isalpha, text)) < len(text) / 2:
                raise
        self._offer(self.ground.names.suggest(text))
        if self._offered:
            raise UserError(tr("No camp or village has this name. If you meant one of these, choose it."))
        raise UserError(
            tr('This is no position, and names no camp or village of the set-up. Try "5 km north-east of" and a name.')
        )

    def _position(self, text: str) -> LonLat:
        return parse_position(text, self.crs, self.near, QgsProject.instance().transformContext())

    def _complete(self, text: str) -> None:
        self._names.setStringList([whole for whole in self.ground.names.completions(text) if whole != text])

    def _follow_text(self, text: str) -> None:
        place = None
        with suppress(UserError):  # half typed; saving says what is wrong
            if named := self.ground.names.find(text):
                place = None if named[1:] else named[0].position
            elif text.strip():
                place = self._position(text)
        self._offer([])
        self._take(place)

    def _take(self, place: LonLat | None) -> None:
        self._known = place
        self._picker.mark(place)

    def _take_click(self, place: LonLat | None) -> None:
        self.show_place(place)
        self.told.emit(tr("The map has no CRS here. Paste the position instead.") if place is None else "")
        self.setFocus()

    def _offer(self, places: Sequence[NamedPlace]) -> None:
        """Lists the places, those nearest to the gang first."""
        self._offered = []
        self._choices.clear()
        self._offered = sorted(places, key=lambda one: math.dist(one.position, self.near or (0, 0)))[: 5 * MOST_OFFERED]
        self._choices.addItems([self._described(place) for place in self._offered])
        self._choices.setVisible(bool(places))

    def _choose(self, row: int) -> None:
        if 0 <= row < len(self._offered):
            self._take(self._offered[row].position)
            self.told.emit("")

    def _described(self, place: NamedPlace) -> str:
        """The landmark's name, and where it lies from the nearest other camp."""
        landmark, measure = place.landmark, ruler()
        spot = landmark.longitude, landmark.latitude
        parts = [landmark.name, tr("camp") if landmark in self.ground.camps else tr("village")]
        if others := [camp for camp in self.ground.camps if camp != landmark]:
            camp = min(others, key=lambda one: math.dist(spot, (one.longitude, one.latitude)))
            line = QgsPointXY(camp.longitude, camp.latitude), QgsPointXY(*spot)
            way = tr(
                "{km:.0f} km {direction} of {camp}",
                km=measure.measureLine(*line) / 1000,
                direction=compass_point(math.degrees(measure.bearing(*line))),
                camp=camp_name(camp),
            )
            parts.append(way)
        return ", ".join([*parts, grid_reference(*spot)])


def _hint() -> str:
    return tr("Click the map, or type a position or a name")
