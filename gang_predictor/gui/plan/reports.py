"""The form on which an earlier day's orders are ticked off, which fills the patrol log."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QButtonGroup, QGridLayout, QGroupBox, QRadioButton, QWidget

from ...briefing.issued import IssuedOrder
from ...core.patrol_log import Result
from ...core.register_kinds import PATROLS
from ...core.text import tr
from ...records.additions import Entry
from .. import widgets as w
from ..entries.store import Entries
from ..entries.wording import result_name
from .shown_plan import party_name

RESULTS = (Result.NOTHING, Result.DID_NOT_GO, Result.SIGHTING)


class ReportsForm(QGroupBox):
    """A row for each order of one day, with a choice of what the party reported. One left blank goes on waiting."""

    closed = pyqtSignal()
    saved = pyqtSignal(object)  # the list of Entry

    def __init__(self, entries: Entries) -> None:
        super().__init__(objectName="reports", visible=False)
        self._entries = entries
        self._rows: list[tuple[IssuedOrder, QButtonGroup]] = []
        self._area, self._note = w.scrolled(QWidget()), w.Note("reportsNote")
        self._rest = w.button("restFoundNothing", tr("The rest found nothing"), self._fill_rest)
        buttons = (
            w.button("saveReports", tr("Save"), self._submit),
            w.button("cancelReports", tr("Cancel"), self.dismiss),
        )
        layout = w.column(self._area, self._note, w.row(self._rest, None, *buttons), owner=self)
        layout.setContentsMargins(*[w.SPACING] * 4)

    def begin(self, orders: Sequence[IssuedOrder]) -> None:
        """Opens with the orders of one day."""
        self.setTitle(tr("Reports on the orders of {date}", date=w.day(orders[0].date)))
        table = QWidget()
        grid, self._rows = QGridLayout(table), []
        for column, result in enumerate(RESULTS, 1):
            heading = w.Note("", result_name(result))
            heading.setAlignment(Qt.AlignmentFlag.AlignCenter)
            heading.setMaximumWidth(9 * self.fontMetrics().averageCharWidth())
            grid.addWidget(heading, 0, column)
        for row, order in enumerate(orders, 1):
            party, choices = ", ".join(filter(None, [party_name(order.party), order.camp])), QButtonGroup(table)
            grid.addWidget(w.Note("", f"{party}\n{order.beat}"), row, 0)
            for column, result in enumerate(RESULTS, 1):
                choice = QRadioButton(objectName=f"report{row}_{column}", toolTip=result_name(result))
                choice.setAccessibleName(f"{party}: {result_name(result)}")
                choices.addButton(choice, column)
                grid.addWidget(choice, row, column, Qt.AlignmentFlag.AlignCenter)
            self._rows.append((order, choices))
        grid.setColumnStretch(0, 1)
        grid.setRowStretch(len(orders) + 1, 1)
        self._area.setWidget(table)
        self._note.say("")
        self.show()
        w.tab_in_reading_order(self)
        self._rows[0][1].button(1).setFocus()

    def dismiss(self) -> None:
        if not self.isHidden():
            self.hide()
            self.closed.emit()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dismiss()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._submit()
        else:
            super().keyPressEvent(event)

    def _fill_rest(self) -> None:
        for _, choices in self._rows:
            if choices.checkedButton() is None:
                choices.button(1).setChecked(True)

    def _submit(self) -> None:
        reports = [_report(order, RESULTS[one.checkedId() - 1]) for order, one in self._rows if one.checkedButton()]
        if not reports:
            self._note.say(tr("Tick what at least one party reported."))
            return

        def finish() -> None:
            self.dismiss()
            self.saved.emit(reports)

        self._entries.add(reports, finish, self._note.say)


def _report(order: IssuedOrder, result: Result) -> Entry:
    middle = order.shape.pointOnSurface().asPoint()
    return Entry(PATROLS, "", order.date, middle.x(), middle.y(), beat=order.beat, party=order.party, result=result)
