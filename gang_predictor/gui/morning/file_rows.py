"""A window with some rows of a register's file, numbered as the spreadsheet numbers them."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QTableWidget, QTableWidgetItem, QWidget

from ...core.errors import UserError
from ...core.feedback import Feedback, Message
from ...core.text import tr
from ...gis.layers import VectorSnapshot
from ...gis.loaded_files import files_let_go, layers_on
from ...records.columns.header import Register
from ...records.formats.worksheet import shown_row
from ...records.opening.loaded_tables import file_behind
from ...records.opening.sources import open_register
from ...records.parse.cells import text_of
from ...records.request import Request
from ...toolbox.requests.records import required_request
from ...toolbox.run import Run
from .. import widgets as w
from ..background import Background
from ..forecasting.watcher import InputWatcher
from ..setup.loaded_csv import holds_text_file

MOST_ROWS = 200


class FileRows(QDialog):
    """Shows the rows that a message names. QGIS's own table of such a file may lack the very row.

    QGIS holds a loaded CSV open, and Windows then lets no program save it. So such layers let go of the file while this
    window is open, and the window blocks QGIS meanwhile, lest the project be saved without them.
    """

    def __init__(self, parent: QWidget, run: Run, message: Message, watcher: InputWatcher) -> None:
        super().__init__(parent, objectName="gangPredictorRows")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        project = QgsProject.instance()
        request, source = required_request(run, message.register), run.register(message.register)
        path = source if isinstance(source, Path) else file_behind(source)
        self.setWindowTitle(path.name if path else "")
        self._rows, self._watcher, self._letting_go = set(message.rows), watcher, ExitStack()
        self._holders = list(filter(holds_text_file, layers_on([path.resolve()] if path else [], [project])))
        mend = tr("Mend it in the file and save that. The panel follows.")
        if self._holders:
            self.setWindowModality(Qt.WindowModality.ApplicationModal)
            mend = tr(
                "Mend it in the file, save that, and then close this window. Until then QGIS lets go of the file."
            )
        self._note = w.Note("rowsNote", f"{message.text}\n{mend}")
        self._table = QTableWidget(editTriggers=QTableWidget.EditTrigger.NoEditTriggers)
        open_it = w.button("openRegister", tr("Open the file"), partial(w.open_file, path or Path()))
        buttons = w.row(None, open_it, w.button("closeRows", tr("Close"), self.close))
        w.column(self._note, self._table, buttons, owner=self).setContentsMargins(*[2 * w.SPACING] * 4)
        self.resize(640, 260)
        project.cleared.connect(self.close)
        self.finished.connect(self._end)
        self._run, self._sources, self._reading = run, [(source, request)], Background(self)
        self._reading.call(partial(_read, self._sources), self._fill)

    def _end(self) -> None:
        self._reading.close()
        self._letting_go.close()

    def _fill(self, register: Register | UserError) -> None:
        self._sources.clear()  # their snapshots hold the file open too
        self._run.let_go()
        try:
            if self._holders:
                self._letting_go.enter_context(self._watcher.suspended())
                self._letting_go.enter_context(files_let_go(self._holders))
            if isinstance(register, UserError):
                raise register
        except UserError as error:
            self._note.say(str(error))
            return
        rows = [row for row in register.worksheet.rows if row.number in self._rows][:MOST_ROWS]
        table = self._table
        table.setRowCount(len(rows))
        table.setColumnCount(len(register.headings))
        table.setHorizontalHeaderLabels(list(register.headings))
        table.setVerticalHeaderLabels([str(shown_row(row.number)) for row in rows])
        for index, row in enumerate(rows):
            for column in range(table.columnCount()):
                table.setItem(index, column, QTableWidgetItem(text_of(row.at(column))))
        table.resizeColumnsToContents()


def _read(sources: list[tuple[Path | VectorSnapshot, Request]], feedback: Feedback) -> Register:
    ((source, request),) = sources
    return open_register(source, replace(request, feedback=feedback))[0]
