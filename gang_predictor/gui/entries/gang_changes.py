"""The window that renames, merges, splits or ends a gang."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QFormLayout, QWidget

from ...core.errors import UserError
from ...core.gang_list import Action, GangChange
from ...core.records import gang_key, tidy
from ...core.text import tr
from .. import widgets as w
from ..date_box import DateBox
from ..forecasting.forecast_task import ReadRecords
from .store import Entries


def action_name(action: Action) -> str:
    """The title of a change to a gang, as a menu has it."""
    names = {Action.RENAME: tr("Rename"), Action.MERGE: tr("Merge"), Action.SPLIT: tr("Split"), Action.END: tr("End")}
    return names[action]


class GangChangeDialog(QDialog):
    """Asks for the other name or the date that one change needs, and saves the change as an entry."""

    saved = pyqtSignal(object)  # the GangChange

    def __init__(self, parent: QWidget, action: Action, gang: str, records: ReadRecords, entries: Entries) -> None:
        super().__init__(parent, objectName="gangPredictorGangChange", windowTitle=f"{action_name(action)}: {gang}")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._action, self._gang, self._records, self._entries = action, gang, records, entries
        effect, other_title, date_title = {
            Action.RENAME: (tr("Its sightings and tips count under either name."), tr("New name"), ""),
            Action.MERGE: (tr("All its sightings and tips count as the other gang's."), tr("It joins"), ""),
            Action.SPLIT: (tr("Its earlier sightings count for both."), tr("Name of the splinter"), tr("Split on")),
            Action.END: (tr("From this day it gets no map and no orders."), "", tr("Ended")),
        }[action]
        self._other = w.combo("otherGang", other_title, editable=action is not Action.MERGE)
        self._other.addItems([name for name in records.sightings if name != gang and action is not Action.RENAME])
        self._other.setCurrentIndex(-1)
        self._date, self._note = DateBox("changeDate", date_title), w.Note("changeNote")
        form = QFormLayout()
        for title, field in ((other_title, self._other), (date_title, self._date)):
            if title:
                form.addRow(title, field)
        save = w.button("saveChange", tr("Save"), self._submit)
        save.setDefault(True)
        undoing = tr("To undo it, delete it from the list of entries.")
        buttons = w.row(None, save, w.button("cancelChange", tr("Cancel"), self.close))
        layout = w.column(w.Note("", f"{effect} {undoing}"), form, self._note, buttons, owner=self)
        layout.setContentsMargins(*[2 * w.SPACING] * 4)
        self.setMinimumWidth(55 * self.fontMetrics().averageCharWidth())

    def _submit(self) -> None:
        other = tidy(self._other.currentText())
        rivals = {gang_key(name) for name in self._records.sightings if name != self._gang}
        try:
            change = GangChange(self._action, self._gang, self._date.date(), other)
            if self._action is Action.RENAME and gang_key(other) in rivals:
                message = tr('"{name}" is the name of another gang. Merge the two, or choose another name.', name=other)
                raise UserError(message)
            self._records.gang_list.changed(change)
        except UserError as error:
            self._note.say(str(error))
            return

        def finish() -> None:
            self.saved.emit(change)
            self.close()

        self._entries.add([change], finish, self._note.say)
