"""The foot of the panel: make the briefing, and open its two PDFs."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtWidgets import QWidget

from ...core.text import tr
from .. import widgets as w
from .briefings import Briefings


class BriefingBox(QWidget):
    """The buttons, the progress and the state of the briefing."""

    def __init__(self, briefings: Briefings, make: Callable[[], None]) -> None:
        super().__init__()
        self._briefings = briefings
        self._make = w.button(
            "makeBriefing", tr("Make the briefing"), make, tr("Every gang's sheets, for the day above")
        )
        self._make.setIcon(w.icon("mActionFilePrint"))
        self._progress = w.Progress("briefing", tr("Briefing"), briefings.cancel)
        self._note = w.Note("briefingNote")
        self._office = w.button("officePdf", tr("Office PDF"), briefings.open_office_pdf, tr("Made with the tips"))
        self._field = w.button("fieldPdf", tr("Field PDF"), briefings.open_field_pdf, tr("Made without tips"))
        w.column(self._make, self._progress, w.row(self._office, self._field), self._note, owner=self)
        briefings.changed.connect(self._follow)
        briefings.progressed.connect(self._progress.reach)
        self._follow()

    def _follow(self) -> None:
        briefings, latest = self._briefings, self._briefings.latest
        had_focus = self.isAncestorOf(self.window().focusWidget())
        self._progress.setVisible(briefings.is_running)
        self._make.setVisible(not briefings.is_running)
        self._office.setEnabled(latest is not None)
        self._field.setEnabled(latest is not None and latest.field_pdf is not None)
        if had_focus:
            (self._progress if briefings.is_running else self._office if latest else self._make).setFocus()
        if latest is not None:
            note = tr("Ready, in the folder {name}.", name=latest.office_pdf.parent.name)
        elif briefings.errors:
            note = tr("The briefing failed. The list above says why.")
        else:
            note = tr("The inputs have changed. Make the briefing again.") if briefings.is_outdated else ""
        self._note.say(note)
