"""The form for one new sighting or tip."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QGroupBox, QLineEdit, QMessageBox, QWidget

from ...core.errors import UserError
from ...core.records import gang_key, tidy
from ...core.text import tr
from ...records.additions import Entry
from ...records.parse.gangs import similar_names
from ...records.parse.grades import GRADE_LETTERS
from ...records.pasted import parse_position
from ...records.request import Kind
from ...toolbox.project_memory import recall
from .. import widgets as w
from ..canvas.place_picker import LonLat, PlacePicker
from ..date_box import DateBox
from ..forecasting.live_forecast import LiveForecast
from .store import Entries, distance_query

MATCHES_OFFERED = 3


class EntryForm(QGroupBox):
    """Takes an entry's gang, date and place, and queries a doubtful one. A tip is saved by grading it."""

    closed = pyqtSignal()
    saved = pyqtSignal(object)  # the Entry

    def __init__(self, forecast: LiveForecast, entries: Entries, picker: PlacePicker) -> None:
        super().__init__(objectName="entry", visible=False)
        self._forecast, self._entries, self._picker = forecast, entries, picker
        self.kind = Kind.SIGHTINGS
        self._gang = QComboBox(objectName="entryGang", editable=True, accessibleName=tr("Gang"))
        self._gang.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self._gang.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._gang.setCompleter(None)  # it would finish a new gang's name as an old one's
        self._date = DateBox("entryDate", tr("Date"))
        self._place = QLineEdit(objectName="entryPlace", placeholderText=tr("Click the map, or paste a position"))
        self._place.textEdited.connect(self._mark_typed_place)
        self._note = w.Note("entryNote")
        self._save = w.button("saveEntry", tr("Save"), self._submit)
        self._grades = self._grade_buttons()
        form = QFormLayout(verticalSpacing=w.SPACING)
        for title, field in ((tr("Gang"), self._gang), (tr("Date"), self._date), (tr("Place"), self._place)):
            form.addRow(title, field)
        cancel = w.button("cancelEntry", tr("Cancel"), self.dismiss)
        layout = w.column(form, self._note, self._grades, w.row(None, self._save, cancel), owner=self)
        layout.setContentsMargins(*[w.SPACING] * 4)
        picker.picked.connect(self._take_click)
        picker.given_up.connect(self.dismiss)

    def begin(self, kind: Kind) -> None:
        self.kind, is_tip = kind, kind == Kind.TIPS
        self.setTitle(tr("New tip") if is_tip else tr("New sighting"))
        self._gang.clear()
        self._gang.addItems([*self._forecast.sightings, *([_any_gang()] if is_tip else [])])
        self.name_gang(self._forecast.gang)
        self._date.show_date(datetime.date.today())
        self._save.setText(tr("Save with no grade") if is_tip else tr("Save"))
        self._grades.setVisible(is_tip)
        self._note.say("")
        self.show()
        self._place.setFocus()
        self._picker.start()

    def name_gang(self, gang: str) -> None:
        self._gang.setCurrentIndex(self._gang.findText(gang))

    def dismiss(self) -> None:
        self._picker.stop()
        self._place.clear()
        if not self.isHidden():
            self.hide()
            self.closed.emit()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self.kind == Kind.TIPS:
            self._grades.setFocus()
        else:
            self._submit()

    def _grade_buttons(self) -> QWidget:
        meanings = [
            *(tr("Completely reliable"), tr("Usually reliable"), tr("Fairly reliable")),
            *(tr("Not usually reliable"), tr("Unreliable"), tr("Cannot be judged")),
        ]
        buttons = [
            w.button(f"grade{letter}", letter, partial(self._submit, grade), meanings[grade])
            for grade, letter in enumerate(GRADE_LETTERS)
        ]
        for button in buttons:
            button.setMinimumWidth(2 * self.fontMetrics().height())
        box = QWidget()
        box.setFocusProxy(buttons[0])
        w.column(w.Note("gradeHint", tr("Save with a grade (A best, E worst, F unknown):")), w.row(*buttons), owner=box)
        return box

    def _take_click(self, place: LonLat | None) -> None:
        self._picker.mark(place)
        self._place.setText("" if place is None else _as_text(place))
        self._note.say(tr("The map has no CRS here. Paste the position instead.") if place is None else "")
        self._place.setFocus()

    def _mark_typed_place(self) -> None:
        try:
            self._picker.mark(self._read_place())
        except UserError:  # half typed; saving says what is wrong
            self._picker.mark(None)

    def _read_place(self) -> LonLat:
        if not self._place.text().strip():
            raise UserError(tr("Click the map, or paste a position"))
        project, sightings = QgsProject.instance(), self._forecast.sightings
        seen = sightings.get(self._named_gang()) or next(iter(sightings.values()), [])
        near = (seen[-1].longitude, seen[-1].latitude) if seen else None
        crs = QgsCoordinateReferenceSystem(recall(project).parameters.get("RECORDS_CRS", ""))
        return parse_position(self._place.text(), crs, near, project.transformContext())

    def _named_gang(self) -> str:
        """As the register spells it, if it does."""
        typed = tidy(self._gang.currentText())
        return next((gang for gang in self._forecast.sightings if gang_key(gang) == gang_key(typed)), typed)

    def _submit(self, grade: int | None = None) -> None:
        gang = self._named_gang()
        try:
            if not gang:
                raise UserError(tr("Choose the gang, or type a new one's name."))
            entry = Entry(self.kind, gang, self._date.date(), *self._read_place(), grade=grade)
        except UserError as error:
            self._note.say(str(error))
            return
        if gang in self._forecast.sightings:
            self._check_place(entry)
        elif gang == _any_gang() and self.kind == Kind.TIPS:
            self._check_place(replace(entry, gang=""))
        else:
            self._confirm_new_gang(entry)

    def _confirm_new_gang(self, entry: Entry) -> None:
        matches = similar_names(entry.gang, list(self._forecast.sightings))[:MATCHES_OFFERED]
        lines = [tr('No gang called "{gang}" has been seen. Is it a new one?', gang=entry.gang)]
        if entry.kind == Kind.TIPS:
            lines.append(tr("A tip counts only once its gang has a sighting."))
        answers = {tr("No, I meant {gang}", gang=gang): replace(entry, gang=gang) for gang in matches}
        answers[tr("Yes, a new gang")] = entry
        self._ask(" ".join(lines), {text: partial(self._check_place, meant) for text, meant in answers.items()})

    def _check_place(self, entry: Entry) -> None:
        if query := distance_query(entry, self._forecast.sightings):
            self._ask(query, {tr("It is right: save it"): partial(self._store, entry)})
        else:
            self._store(entry)

    def _store(self, entry: Entry) -> None:
        try:
            self._entries.add(entry)
        except UserError as error:
            self._note.say(str(error))
        else:
            self.dismiss()
            self.saved.emit(entry)

    def _ask(self, question: str, answers: Mapping[str, Callable[[], None]]) -> None:
        """Enter and Escape both go back to the form, so that haste saves nothing doubtful."""
        box = QMessageBox(QMessageBox.Icon.Question, self.title(), question, QMessageBox.StandardButton.NoButton, self)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for text, act in answers.items():
            answer = box.addButton(text.replace("&", "&&"), QMessageBox.ButtonRole.AcceptRole)
            answer.clicked.connect(lambda _checked, act=act: act())
        box.setDefaultButton(box.addButton(tr("Go back"), QMessageBox.ButtonRole.RejectRole))
        box.open()


def _any_gang() -> str:
    return tr("(any gang)")


def _as_text(place: LonLat) -> str:
    """To about a metre, with the hemispheres, so that it reads back one way only."""
    longitude, latitude = place
    return f"{abs(latitude):.5f} {'NS'[latitude < 0]}, {abs(longitude):.5f} {'EW'[longitude < 0]}"
