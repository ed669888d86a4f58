"""The foot of the panel: make the briefing, with or without packs, and open what is to be printed."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import QCheckBox, QWidget

from ...core.text import tr
from .. import widgets as w
from ..controller import PanelController
from ..setup.page import BY_JURISDICTION


class BriefingBox(QWidget):
    """The buttons, the progress and the state of the briefing."""

    def __init__(self, controller: PanelController) -> None:
        super().__init__()
        self._controller, briefings = controller, controller.briefings
        hint = tr("Every gang's sheets, for the day above")
        self._make = w.button("makeBriefing", tr("Make the briefing"), controller.make_briefing, hint)
        self._make.setIcon(w.icon("mActionFilePrint"))
        hint = tr("A folder for each jurisdiction, with only what concerns it and nothing that depends on a tip")
        self._packs = QCheckBox(tr("With packs"), objectName="PACKS", toolTip=w.tooltip(hint))
        self._packs.clicked.connect(lambda ticked: controller.change_setup({"PACKS": BY_JURISDICTION * ticked}))
        self._progress = w.Progress("briefing", tr("Briefing"), briefings.job.cancel)
        self._note = w.Note("briefingNote")
        self._openers = {
            result: w.button(name, title, partial(briefings.open, result), hint)
            for result, name, title, hint in (
                ("PDF", "officePdf", tr("Office PDF"), tr("Made with the tips")),
                ("FIELD_PDF", "fieldPdf", tr("Field PDF"), tr("Made without tips")),
                ("ORDERS", "openOrders", tr("Orders"), tr("A briefing has orders when the plan has parties")),
            )
        }
        self._openers["PACKS_FOLDER"] = w.icon_button(
            "openPacks", "mActionFileOpen", tr("Folder of the packs"), partial(briefings.open, "PACKS_FOLDER")
        )
        first_row = w.row(self._make, self._progress, self._packs, self._openers["PACKS_FOLDER"])
        first_row.setStretchFactor(self._make, 1)
        w.column(first_row, w.row(*list(self._openers.values())[:-1]), self._note, owner=self)
        briefings.changed.connect(self._follow)
        briefings.job.progressed.connect(self._progress.reach)
        controller.forecast.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        briefings, setup = self._controller.briefings, self._controller.watcher.memory.parameters
        latest, focus = briefings.latest, self.window().focusWidget()
        is_focus_lost = focus is self._make if briefings.is_running else self._progress.isAncestorOf(focus)
        self._progress.setVisible(briefings.is_running)
        self._make.setVisible(not briefings.is_running)
        for part in (self._packs, self._openers["PACKS_FOLDER"]):
            part.setVisible("JURISDICTIONS" in setup or "PACKS" in setup)
        self._packs.setChecked("PACKS" in setup)
        self._packs.setEnabled(not briefings.is_running)
        for result, button in self._openers.items():
            button.setEnabled(latest is not None and result in latest.files)
        if is_focus_lost:
            (self._progress if briefings.is_running else self._openers["PDF"] if latest else self._make).setFocus()
        if latest is not None:
            note = tr("Ready, in the folder {name}.", name=latest.files["PDF"].parent.name)
        elif briefings.errors:
            note = tr("The briefing failed. The Morning page says why.")
            if not self._controller.forecast.with_tips:
                note = tr('The briefing failed. Tick "With tips" to see why.')
        else:
            note = tr("The inputs have changed. Make the briefing again.") if briefings.is_outdated else ""
        self._note.say(note)
