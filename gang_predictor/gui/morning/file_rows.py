"""A window with some rows of a register's file, numbered as the spreadsheet numbers them."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingFeedback, QgsProject, QgsTask
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QTableWidget, QTableWidgetItem, QWidget

from ...core.feedback import Feedback, Message
from ...core.text import tr
from ...gis.layers import VectorSnapshot
from ...records.columns.header import Register
from ...records.formats.worksheet import shown_row
from ...records.opening.loaded_tables import file_behind
from ...records.opening.sources import open_register
from ...records.parse.cells import text_of
from ...records.request import Request
from ...toolbox.dialog_defaults import briefing_algorithm, context_of
from ...toolbox.project_memory import recall
from ...toolbox.requests.records import required_request
from ...toolbox.run import Run
from .. import widgets as w

MOST_ROWS = 200


class FileRows(QDialog):
    """Shows the rows that a message names. QGIS's own table of such a file may lack the very row."""

    def __init__(self, parent: QWidget, project: QgsProject, message: Message) -> None:
        super().__init__(parent, objectName="gangPredictorRows")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        run = Run(briefing_algorithm(), recall(project).parameters, context_of(project), QgsProcessingFeedback())
        request = required_request(run, message.register)
        source = run.register(message.register)
        path = source if isinstance(source, Path) else file_behind(source)
        self.setWindowTitle(path.name if path else "")
        self._rows = set(message.rows)
        self._note = w.Note(
            "rowsNote", message.text + "\n" + tr("Mend it in the file and save that. The panel follows.")
        )
        self._table = QTableWidget(editTriggers=QTableWidget.EditTrigger.NoEditTriggers)
        open_it = w.button("openRegister", tr("Open the file"), partial(w.open_file, path or Path()))
        buttons = w.row(None, open_it, w.button("closeRows", tr("Close"), self.close))
        w.column(self._note, self._table, buttons, owner=self).setContentsMargins(*[2 * w.SPACING] * 4)
        self.resize(640, 260)
        project.cleared.connect(self.close)
        self._task = QgsTask.fromFunction(tr("Reading"), _read, source, request, on_finished=self._fill)
        QgsApplication.taskManager().addTask(self._task)

    def _fill(self, error: Exception | None, register: Register | None = None) -> None:
        if not w.is_alive(self):
            return
        if register is None:
            self._note.say(str(error))
            return
        rows = [row for row in register.sheet.rows if row.number in self._rows][:MOST_ROWS]
        table = self._table
        table.setRowCount(len(rows))
        table.setColumnCount(len(register.headings))
        table.setHorizontalHeaderLabels(list(register.headings))
        table.setVerticalHeaderLabels([str(shown_row(row.number)) for row in rows])
        for index, row in enumerate(rows):
            for column in range(table.columnCount()):
                table.setItem(index, column, QTableWidgetItem(text_of(row.at(column))))
        table.resizeColumnsToContents()


def _read(task: QgsTask, source: Path | VectorSnapshot, request: Request) -> Register:
    return open_register(source, replace(request, feedback=Feedback(is_cancelled=task.isCanceled)))[0]
