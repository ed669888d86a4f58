"""The form for one entry: a new sighting or tip, or the correction of one that was entered before."""

from __future__ import annotations

import datetime
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QGroupBox, QWidget

from ...core.errors import UserError
from ...core.records import gang_key, tidy
from ...core.register_kinds import PATROLS, SIGHTINGS, TIPS
from ...core.text import tr
from ...records.additions import Entry
from ...records.parse.gangs import similar_names
from ...records.parse.grades import GRADE_LETTERS
from .. import widgets as w
from ..controller import PanelController
from ..date_box import DateBox
from ..plan.reports import RESULTS
from .place_box import PlaceBox
from .store import OwnEntry, distance_query
from .wording import has_place, result_name

MATCHES_OFFERED = 3
BY_PATROL = "patrol"


class EntryForm(QGroupBox):
    """Takes an entry's gang, date and place, and queries a doubtful one. A tip is saved by grading it.

    Of a patrol's report, only the result can be corrected.
    """

    closed = pyqtSignal()
    saved = pyqtSignal(object)  # the Entry

    def __init__(self, controller: PanelController) -> None:
        super().__init__(objectName="entry", visible=False)
        self._controller, self._forecast = controller, controller.forecast
        self._start = Entry(SIGHTINGS, "", datetime.date.today(), 0, 0)  # what the form opened with
        self._corrected: OwnEntry | None = None
        self._gang = w.combo("entryGang", tr("Gang"), editable=True)
        self._gang.currentTextChanged.connect(self._follow_gang)
        self._date, self._place = DateBox("entryDate", tr("Date")), PlaceBox(controller.picker)
        self._how = w.combo("entryHow", tr("How it was seen"), editable=True)
        self._result = w.combo("entryResult", tr("Result"))
        self._result.addItems(list(map(result_name, RESULTS)))
        self.note = w.Note("entryNote")
        self._place.told.connect(self.note.say)
        self._save = w.button("saveEntry", tr("Save"), lambda: self._submit(self._start.grade))
        self._grades = self._grade_buttons()
        self._fields = QFormLayout(verticalSpacing=w.SPACING)
        titles = tr("Gang"), tr("Date"), tr("Place"), tr("How"), tr("Result")
        for title, field in zip(titles, (self._gang, self._date, self._place, self._how, self._result)):
            self._fields.addRow(title, field)
        buttons = w.row(None, self._save, w.button("cancelEntry", tr("Cancel"), self.dismiss))
        layout = w.column(self._fields, self.note, self._grades, buttons, None, owner=self)
        layout.setContentsMargins(*[w.SPACING] * 4)
        controller.picker.given_up.connect(self.dismiss)

    def begin(self, start: Entry, corrected: OwnEntry | None = None) -> None:
        """Opens with the values of `start`, whose place may be NaN. Saving replaces `corrected`, if that is given."""
        self._start, self._corrected, kind = start, corrected, start.kind
        new_title = tr("New tip") if kind is TIPS else tr("New sighting")
        self.setTitle(tr("Correct the entry") if corrected else new_title)
        self._place.ground = self._forecast.ground
        setup = self._controller.watcher.memory.parameters
        self._place.crs = QgsCoordinateReferenceSystem(setup.get("RECORDS_CRS", ""))
        self._gang.clear()
        self._gang.addItems([*self._forecast.records.sightings, *([_any_gang()] if kind is TIPS else [])])
        self._gang.setEditText(start.gang or (_any_gang() if kind is TIPS and corrected else ""))
        self._date.show_date(datetime.date.today() if start.date == datetime.date.min else start.date)
        self._offer_ways(start.how)
        self._result.setCurrentIndex(RESULTS.index(start.result) if start.result in RESULTS else 0)
        shown = {self._how: kind is SIGHTINGS, self._result: kind is PATROLS}
        for field in (self._gang, self._date, self._place, self._how, self._result):
            for part in (field, self._fields.labelForField(field)):
                part.setVisible(shown.get(field, kind is not PATROLS))
        self._save.setText(tr("Save with no grade") if kind is TIPS and start.grade is None else tr("Save"))
        self._grades.setVisible(kind is TIPS)
        self.note.say("")
        self.show()
        (self._result if kind is PATROLS else self._place).setFocus()
        if kind is not PATROLS:
            self._controller.picker.start()
            self._place.show_place((start.longitude, start.latitude) if has_place(start) else None)

    def dismiss(self) -> None:
        if not self.isHidden():
            self._place.show_place(None)
            self._controller.picker.stop()
            self.hide()
            self.closed.emit()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self._start.kind is TIPS:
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

    def _offer_ways(self, chosen: str) -> None:
        """Our words and the register's own. Ours are stored in English, so that a back-test groups them."""
        used = sorted({seen.how for seen in self._forecast.records.registers.get("SIGHTINGS", ()) if seen.how})
        usual = {
            BY_PATROL: tr("patrol"),
            "informer": tr("informer"),
            "encounter": tr("encounter"),
            "drone": tr("drone"),
        }
        ways = {gang_key(how): (usual.get(how, how), how) for how in (*usual, *used)}
        self._how.clear()
        for text, how in ways.values():
            self._how.addItem(text, how)
        self._how.setCurrentIndex(-1)
        self._how.setEditText(ways.get(gang_key(chosen), (chosen,))[0])

    def _follow_gang(self) -> None:
        sightings = self._forecast.records.sightings
        seen = sightings.get(self._named_gang()) or next(iter(sightings.values()), [])
        self._place.near = (seen[-1].longitude, seen[-1].latitude) if seen else None

    def _named_gang(self) -> str:
        """As the register or the list of gangs spells it, if either does."""
        typed = self._forecast.records.gang_list.name_of(tidy(self._gang.currentText()))
        return next((gang for gang in self._forecast.records.sightings if gang_key(gang) == gang_key(typed)), typed)

    def _submit(self, grade: int | None = None) -> None:
        if self._start.kind is PATROLS:
            self._store(replace(self._start, result=RESULTS[self._result.currentIndex()]))
            return
        gang, records, typed_how = self._named_gang(), self._forecast.records, tidy(self._how.currentText())
        how = self._how.itemData(self._how.findText(typed_how)) or typed_how
        try:
            if not gang:
                raise UserError(tr("Choose the gang, or type a new one's name."))
            date, (longitude, latitude) = self._date.date(), self._place.place()
        except UserError as error:
            self.note.say(str(error))
            return
        entry = replace(self._start, gang=gang, date=date, longitude=longitude, latitude=latitude, grade=grade, how=how)
        if gang in records.sightings or records.gang_list.knows(gang):
            self._check_place(entry)
        elif gang == _any_gang() and entry.kind is TIPS:
            self._check_place(replace(entry, gang=""))
        else:
            self._confirm_new_gang(entry)

    def _confirm_new_gang(self, entry: Entry) -> None:
        matches = similar_names(entry.gang, list(self._forecast.records.sightings))[:MATCHES_OFFERED]
        lines = [tr('No gang called "{gang}" has been seen. Is it a new one?', gang=entry.gang)]
        if entry.kind is TIPS:
            lines.append(tr("A tip counts only once its gang has a sighting."))
        answers = {tr("No, I meant {gang}", gang=gang): replace(entry, gang=gang) for gang in matches}
        answers[tr("Yes, a new gang")] = entry
        w.ask(self, " ".join(lines), {text: partial(self._check_place, meant) for text, meant in answers.items()})

    def _check_place(self, entry: Entry) -> None:
        own_row = self._corrected.row if self._corrected else None
        others = {
            g: [one for one in seen if one.row != own_row] for g, seen in self._forecast.records.sightings.items()
        }
        if query := distance_query(entry, others):
            w.ask(self, query, {tr("It is right: save it"): partial(self._store, entry)})
        else:
            self._store(entry)

    def _store(self, entry: Entry) -> None:
        def finish() -> None:
            self.dismiss()
            self.saved.emit(entry)

        if self._corrected is None:
            self._controller.entries.add([entry], finish, self.note.say)
        else:
            self._controller.entries.correct(self._corrected, entry, finish, self.note.say)


def _any_gang() -> str:
    return tr("(any gang)")
