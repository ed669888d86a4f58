"""The page that lists the unit's recent sightings, tips and patrols, where the panel's own entries can be mended."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QAbstractItemView, QApplication, QWidget

from ...core.errors import UserError
from ...core.feedback import Feedback
from ...core.patrol_log import Patrol
from ...core.register_kinds import PATROLS, SIGHTINGS, TIPS, RegisterKind
from ...core.text import tr, tr_count
from ...records.additions import AnyEntry, Entry, entry_of
from ...records.registers import read_register
from ...toolbox.requests.records import required_request
from .. import widgets as w
from ..briefing.review_box import ReviewBox
from ..controller import PanelController
from ..lists import ListRow, WrappedTable
from .excel_rows import fitted_rows, plain_rows
from .store import OwnEntry
from .wording import as_text, date_of, has_place, what_of

MOST_OF_A_REGISTER = 100


class EntriesPage(QWidget):
    """The latest rows of each register and all the panel's entries, newest first. Choosing one shows its place.

    It copies rows itself. A correction or a deletion needs a form or a question, so it is signalled to `TabbedPages`.
    """

    correction_wanted = pyqtSignal(object)  # an OwnEntry
    deletion_wanted = pyqtSignal(object)  # a list of them
    told = pyqtSignal(str, bool)  # a note, and whether it is secret

    def __init__(self, controller: PanelController) -> None:
        super().__init__(objectName="entriesPage")
        self._controller = controller
        self._listed: tuple[object, ...] = ()  # what the list was last filled from
        headings = [tr("Date"), tr("What"), tr("Position")]
        self._list = WrappedTable("gangPredictorEntries", tr("Recent records and entries"), headings, 1)
        self._list.hint = tr("Sightings, tips and patrols appear here")
        self._list.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self._list.chosen.connect(self.show_place)
        self._list.itemSelectionChanged.connect(self._enable_buttons)
        self._list.installEventFilter(self)
        self._correct_button = w.button("correctEntry", tr("Correct or move"), self._correct)
        self._list.itemActivated.connect(lambda _item: self._correct_button.click())
        self._delete_button = w.button("deleteEntry", tr("Delete"), self._delete)
        self._copy_button = w.button("copyEntries", tr("Copy for Excel"), self._copy)
        buttons = w.row(self._correct_button, self._delete_button, self._copy_button)
        w.column(self._list, buttons, ReviewBox(controller), owner=self)
        self.setFocusProxy(self._list)
        controller.forecast.changed.connect(self._follow)
        self._follow()

    def choose(self, own: OwnEntry) -> None:
        self._list.choose(own.row)
        self._list.setFocus()
        self.show_place(own)

    def hideEvent(self, _event: Any) -> None:
        self._controller.view.outline(None)

    def eventFilter(self, _watched: Any, event: Any) -> bool:
        """Handles Delete and Ctrl+C in the list, which QGIS would else take for its own shortcuts."""
        if event.type() not in (event.Type.ShortcutOverride, event.Type.KeyPress):
            return False
        is_copy = event.matches(QKeySequence.StandardKey.Copy)
        if not (is_copy or event.key() == Qt.Key.Key_Delete):
            return False
        event.accept()
        if event.type() == event.Type.KeyPress:
            (self._copy_button if is_copy else self._delete_button).click()
        return True

    def _follow(self) -> None:
        forecast = self._controller.forecast
        if (listed := (forecast.records, forecast.own_entries, forecast.log)) != self._listed:
            self._listed = listed
            rows = [_row(own.row, own.entry, own) for own in reversed(forecast.own_entries)]
            rows += [_row((entry.kind, row), entry, entry) for row, entry in self._of_registers()]
            self._list.fill(sorted(rows, key=lambda row: _entry_in(row.value).date, reverse=True))
        self._enable_buttons()

    def _of_registers(self) -> Iterator[tuple[int, Entry]]:
        forecast = self._controller.forecast
        for kind in (SIGHTINGS, TIPS):
            for record in _latest(forecast.records.registers.get(kind.parameter, [])):
                yield record.row, _as_entry(kind, record)
        for patrol in _latest(forecast.log.patrols):
            yield patrol.row, _patrol_as_entry(patrol)

    def _own(self) -> list[OwnEntry]:
        return [value for value in self._list.values if isinstance(value, OwnEntry)]

    def _enable_buttons(self) -> None:
        chosen, own = self._list.values, self._own()
        self._correct_button.setEnabled(len(chosen) == len(own) == 1 and isinstance(own[0].entry, Entry))
        self._delete_button.setEnabled(bool(own) and len(own) == len(chosen))
        self._copy_button.setEnabled(bool(chosen))
        if len(chosen) != 1 and self.isVisible():
            self._controller.view.outline(None)

    def show_place(self, value: OwnEntry | Entry) -> None:
        """Zooms to an entry's position, or to its beat, and outlines it."""
        self._controller.view.outline(None)
        entry, basis = _entry_in(value), self._controller.plan.basis
        if isinstance(entry, Entry):
            shape = basis.beat_named(entry.beat).shape if basis and entry.beat else QgsGeometry()
            if shape.isEmpty() and has_place(entry):
                shape = QgsGeometry.fromPointXY(QgsPointXY(entry.longitude, entry.latitude))
            if not shape.isEmpty():
                self._controller.view.outline(shape)

    def _correct(self) -> None:
        self.correction_wanted.emit(self._own()[0])

    def _delete(self) -> None:
        self.deletion_wanted.emit(self._own())

    def _copy(self) -> None:
        entries = [_entry_in(value) for value in reversed(self._list.values)]
        if len({entry.kind for entry in entries}) > 1:  # pasted together, a tip would land among the sightings
            self.told.emit(tr("These rows belong to different registers. Copy one kind at a time."), False)
            return
        self._controller.watcher.look(partial(self._read_register, entries))

    def _read_register(self, entries: list[AnyEntry]) -> None:
        """Finds the register's columns in the background. One that cannot be read only leaves the rows plain."""
        kind, run = entries[0].kind, self._controller.new_run()
        requests = []  # emptied at the end, since a request holds its file open
        with suppress(UserError):
            requests.append(replace(required_request(run, kind.parameter), skip_bad_rows=True))

        def fit(feedback: Feedback) -> str | None:
            return fitted_rows(entries, read_register(requests[0], kind, feedback)) if requests else None

        def end(rows: str | UserError | None) -> None:
            requests.clear()
            run.let_go()
            if w.is_alive(self):
                self._put_on_clipboard(entries, rows if isinstance(rows, str) else "")

        self._controller.copying.call(fit, end)

    def _put_on_clipboard(self, entries: list[AnyEntry], fitted: str) -> None:
        QApplication.clipboard().setText(fitted or plain_rows(entries))
        note = tr_count(
            len(entries),
            "{count} row is copied. Paste it into Excel.",
            "{count} rows are copied. Paste them into Excel.",
        )
        order = tr("The columns are your register's.") if fitted else tr("Check the columns against your register's.")
        self.told.emit(f"{note} {order}", entries[0].kind.is_secret)


def _entry_in(value: OwnEntry | AnyEntry) -> AnyEntry:
    return value.entry if isinstance(value, OwnEntry) else value


def _latest(records: Any) -> list[Any]:
    """The newest of a register's own rows."""
    newest = heapq.nlargest(2 * MOST_OF_A_REGISTER, reversed(records), key=lambda record: record.date)
    return [record for record in newest if not entry_of(record.row)][:MOST_OF_A_REGISTER]


def _as_entry(kind: RegisterKind, record: Any) -> Entry:
    return Entry(kind, record.gang, record.date, record.longitude, record.latitude, record.grade, record.how)


def _patrol_as_entry(patrol: Patrol) -> Entry:
    place = patrol.places[len(patrol.places) // 2] if patrol.places else (math.nan, math.nan)
    return Entry(PATROLS, "", patrol.date, *place, beat=patrol.beat, party=patrol.party, result=patrol.result)


def _row(key: object, entry: AnyEntry, value: OwnEntry | Entry) -> ListRow:
    position = ""
    if isinstance(entry, Entry):
        position = entry.beat or (as_text((entry.longitude, entry.latitude), 4) if has_place(entry) else "?")
    is_own = isinstance(value, OwnEntry)
    source = tr("Entered in the panel") if is_own else tr("From the register: mend it there")
    texts = [date_of(entry), what_of(entry), position.replace(", ", ",\n")]
    return ListRow(key, texts, value, source, "mActionToggleEditing" if is_own else "mIconTableLayer")
