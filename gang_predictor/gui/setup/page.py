"""The panel's first page: which layer or file is which."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsIconUtils, QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFileDialog, QFormLayout, QLineEdit, QWidget

from ...core.errors import UserError
from ...core.text import tr
from ...toolbox.dialog_defaults import briefing_algorithm
from ...toolbox.project_memory import recall, remember_choices
from .. import widgets as w
from .guesses import INPUTS, candidates, guess_inputs
from .new_register import create_register

ORDER = ("SIGHTINGS", "CAMPS", "TIPS", "INCIDENTS", "FOREST_DENSITY", "JURISDICTIONS", "STUDY_AREA")
FLAGS = ("SKIP_BAD_ROWS", "CONFIRM_FAR")
# These name parts of one layer, so they go when another is chosen.
PARTS_OF = {
    "SIGHTINGS": ("GANG_FIELD", "DATE_FIELD", "HOW_FIELD", "SHEET"),
    "TIPS": ("GRADE_FIELD",),
    "JURISDICTIONS": ("JURISDICTION_FIELD",),
}


class SetupPage(QWidget):
    """The inputs' choosers. `save_project` asks for a file if the project has none, and says if it has one."""

    finished = pyqtSignal()

    def __init__(self, project: QgsProject, save_project: Callable[[], bool], open_dialog: Callable[[], None]) -> None:
        super().__init__(objectName="setupPage")
        self._project, self._save_project, self._algorithm = project, save_project, briefing_algorithm()
        self._note = w.Note("setupNote")
        self._boxes: dict[str, QComboBox] = {}
        self._picked: set[str] = set()  # the analyst's own choices, which no later guess replaces
        form = QFormLayout(verticalSpacing=w.SPACING)
        for name in ORDER:
            form.addRow(self._title(name), self._chooser(name))
        self._marking = QLineEdit(objectName="MARKING", toolTip=self._help("MARKING"))
        form.addRow(self._title("MARKING"), self._marking)
        self._flags = {name: QCheckBox(self._title(name), objectName=name, toolTip=self._help(name)) for name in FLAGS}
        self._new = w.button("newRegister", tr("No register yet? Make an empty one"), self._make_register)
        more = w.button("allSettings", tr("All settings…"), open_dialog)
        self._confirm = w.button("confirmSetup", tr("Use these"), self._store)
        self._back = w.button("cancelSetup", tr("Cancel"), self.finished.emit)
        last_row = w.row(more, None, self._confirm, self._back)
        w.column(self._note, form, *self._flags.values(), self._new, last_row, None, owner=self)
        self.setFocusProxy(self._boxes["SIGHTINGS"])
        project.layerTreeRoot().layerOrderChanged.connect(self._follow_layers)

    def fill(self) -> None:
        """Shows what the project remembers, or a guess if it remembers no sightings."""
        memory = recall(self._project)
        self._picked = set(ORDER) - set(memory.lost) if "SIGHTINGS" in memory.parameters else set(memory.parameters)
        self._offer(memory.parameters)
        self._marking.setText(str(memory.parameters.get("MARKING", "")))
        for name, box in self._flags.items():
            box.setChecked(bool(memory.parameters.get(name)))
        self._back.setVisible("SIGHTINGS" in memory.parameters and not memory.lost)
        self._note.say(
            lost_inputs_warning(memory.lost)
            or tr("Check which layer is which. Only the sightings are needed. The project remembers your choices.")
        )

    def _chooser(self, name: str) -> Any:
        box = self._boxes[name] = QComboBox(objectName=name, accessibleName=self._title(name), toolTip=self._help(name))
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setMinimumContentsLength(8)
        box.activated.connect(lambda _index: self._picked.add(name))
        box.currentIndexChanged.connect(self._enable_buttons)
        return w.row(
            box, w.icon_button(f"browse{name}", "mActionFileOpen", tr("Choose a file"), lambda: self._browse(name))
        )

    def _follow_layers(self) -> None:
        if not self.isHidden():
            self._offer(self._choices())

    def _offer(self, values: dict[str, Any]) -> None:
        kept = {name: values.get(name) for name in self._picked}
        guessed = {name: value for name, value in guess_inputs(self._project).items() if value not in kept.values()}
        for wanted in INPUTS:
            box, value = self._boxes[wanted.parameter], {**guessed, **kept}.get(wanted.parameter)
            box.clear()
            box.addItem(tr("(none)"), None)
            for layer in candidates(self._project, wanted.kind):
                box.addItem(QgsIconUtils.iconForLayer(layer), layer.name(), layer.id())
            if value and box.findData(value) < 0:
                if layer := self._project.mapLayer(value):
                    box.addItem(layer.name(), value)
                elif Path(value.partition("|")[0]).is_file():
                    box.addItem(w.icon("mIconFile"), Path(value).name, value)
            box.setCurrentIndex(max(0, box.findData(value)))

    def _enable_buttons(self) -> None:
        has_sightings = bool(self._boxes["SIGHTINGS"].currentData())
        self._confirm.setEnabled(has_sightings)
        self._new.setVisible(not has_sightings)

    def _browse(self, name: str) -> None:
        if path := QFileDialog.getOpenFileName(self, self._title(name), self._project.homePath())[0]:
            self._picked.add(name)
            self._offer({**self._choices(), name: path})

    def _make_register(self) -> None:
        chosen = {name: value for name, value in self._choices().items() if value}
        if self._save_project():
            try:
                made = create_register(self._project)
            except UserError as error:
                self._note.say(str(error))
                return
            self._picked.update(ORDER)
            self._offer({**made, **chosen})
            self._confirm.setFocus()

    def _choices(self) -> dict[str, Any]:
        return {name: box.currentData() or None for name, box in self._boxes.items()}

    def _store(self) -> None:
        earlier, chosen = recall(self._project).parameters, self._choices()
        registers = list(chosen.values())
        if chosen["TIPS"] and self._project.mapLayer(chosen["TIPS"]) and registers.count(chosen["TIPS"]) > 1:
            self._note.say(tr("The tips' layer is chosen twice, which would put tips on the field copy."))
            return
        outdated = {part for name, parts in PARTS_OF.items() if chosen[name] != earlier.get(name) for part in parts}
        parameters = {name: value for name, value in earlier.items() if name not in outdated}
        parameters.update(chosen, MARKING=self._marking.text().strip())
        parameters.update({name: box.isChecked() for name, box in self._flags.items()})
        remember_choices(self._project, self._algorithm, parameters)
        self.finished.emit()

    def _title(self, name: str) -> str:
        return str(self._algorithm.parameterDefinition(name).description())

    def _help(self, name: str) -> str:
        return w.tooltip(self._algorithm.parameterDefinition(name).help())


def lost_inputs_warning(lost: tuple[str, ...]) -> str:
    """Names the inputs whose layer or file is gone. Empty if there is none."""
    algorithm = briefing_algorithm()
    titles = [definition.description() for definition in algorithm.parameterDefinitions() if definition.name() in lost]
    return (
        tr("Gone from the project or the disk, so choose again: {inputs}.", inputs=", ".join(titles)) if titles else ""
    )
