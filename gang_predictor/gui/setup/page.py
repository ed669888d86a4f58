"""The set-up page: which layer or file is which."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsIconUtils
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFileDialog, QFormLayout, QLineEdit, QWidget

from ...core.errors import UserError
from ...core.register_kinds import secret_kinds
from ...core.text import tr
from ...toolbox.dialog_defaults import briefing_algorithm
from ...toolbox.project_memory import remember_choices
from .. import widgets as w
from ..briefing.dialog import lost_inputs_warning
from ..canvas.ground_layers import put_beneath
from ..controller import PanelController
from ..forecasting.watcher import path_of
from .file_layers import choose_layer, shown_name
from .forest_offer import ForestOffer
from .guesses import LINES, candidates, guess_inputs, setup_inputs
from .loaded_csv import can_be_read_as_file
from .new_register import create_register

FIRST = ("SIGHTINGS", "TIPS", "CAMPS", "VILLAGES", "LAYERS", "FOREST_DENSITY", "JURISDICTIONS", "STUDY_AREA")
ROADS = "LAYERS"  # a list of layers, of which this page chooses the roads and leaves the rest
BY_JURISDICTION = 1  # of PACKS
FLAGS = ("SKIP_BAD_ROWS", "CONFIRM_FAR")


class SetupPage(QWidget):
    """A chooser for each register and map, filled in by guessing. "Use these" stores the choices in the project."""

    finished = pyqtSignal()

    def __init__(self, controller: PanelController) -> None:
        super().__init__(objectName="setupPage")
        self._controller, self._project, self._algorithm = controller, controller.project, briefing_algorithm()
        inputs = {one.parameter: one for one in setup_inputs() if self._algorithm.parameterDefinition(one.parameter)}
        self._inputs = {**{name: inputs[name] for name in FIRST}, **inputs}
        self._note, self._forest = w.Note("setupNote"), ForestOffer(controller)
        self._forest.made.connect(lambda layer_id: self._pick("FOREST_DENSITY", layer_id))
        self._boxes: dict[str, QComboBox] = {}
        self._picked: set[str] = set()  # the analyst's own choices, which no later guess replaces
        self._marking = QLineEdit(objectName="MARKING", toolTip=self._help("MARKING"))
        self._flags = {name: QCheckBox(self._title(name), objectName=name, toolTip=self._help(name)) for name in FLAGS}
        why = tr(
            "QGIS holds a loaded CSV open, and Excel then cannot save it. Ticked, its layer is taken out of the "
            "project, and the panel reads the file itself."
        )
        self._free_csv = QCheckBox(tr("Unload the CSV files, so that Excel can save them"), objectName="unloadCsv")
        self._free_csv.setToolTip(w.tooltip(why))
        self._new = w.button("newRegister", tr("No register yet? Make an empty one"), self._make_register)
        more = w.button("allSettings", tr("All settings…"), controller.open_dialog)
        self._confirm = w.button("confirmSetup", tr("Use these"), self._store)
        self._back = w.button("cancelSetup", tr("Cancel"), self.finished.emit)
        self._restore = w.button("restoreEntries", tr("Go back to the last good copy"), controller.restore_additions)
        choices, last_row = w.scrolled(self._choosers()), w.row(more, None, self._confirm, self._back)
        w.column(self._note, self._restore, choices, self._free_csv, self._new, last_row, owner=self)
        self.setFocusProxy(self._boxes["SIGHTINGS"])
        self._project.layerTreeRoot().layerOrderChanged.connect(self._follow_layers)

    def fill(self) -> None:
        """Shows what the project remembers, or a guess if it remembers no sightings."""
        memory = self._controller.watcher.memory
        is_set_up = "SIGHTINGS" in memory.parameters
        self._picked = set(self._inputs) - set(memory.lost) if is_set_up else set(memory.parameters)
        self._offer({**memory.parameters, ROADS: self._roads_in(memory.parameters)})
        self._marking.setText(str(memory.parameters.get("MARKING", "")))
        for name, box in self._flags.items():
            box.setChecked(bool(memory.parameters.get(name)))
        self._free_csv.setChecked(not is_set_up)
        self._back.setVisible(is_set_up and not memory.lost)
        self._restore.setVisible("ADDITIONS" in memory.lost)
        self._note.say(
            lost_inputs_warning(memory.lost) or tr("Check which layer is which. Only the sightings are needed.")
        )

    def _choosers(self) -> QWidget:
        page, form = QWidget(), QFormLayout(verticalSpacing=1)
        for name in self._inputs:
            form.addRow(self._title(name), self._chooser(name))
            if name == "FOREST_DENSITY":
                form.addRow(self._forest)
            elif name == FIRST[-1]:
                form.addRow(self._title("MARKING"), self._marking)
        w.column(form, w.row(*self._flags.values()), None, owner=page)
        return page

    def _chooser(self, name: str) -> Any:
        box = self._boxes[name] = w.combo(name, self._title(name))
        box.setToolTip(self._help(name))
        box.activated.connect(lambda _index: self._picked.add(name))
        box.currentIndexChanged.connect(self._follow_choices)
        return w.row(
            box, w.icon_button(f"browse{name}", "mActionFileOpen", tr("Choose a file"), lambda: self._browse(name))
        )

    def _follow_layers(self) -> None:
        if not self.isHidden():
            self._offer(self._choices())

    def _offer(self, values: dict[str, Any]) -> None:
        kept = {name: values.get(name) for name in self._picked}
        guessed = {name: value for name, value in guess_inputs(self._project).items() if value not in kept.values()}
        for name, box in self._boxes.items():
            value = {**guessed, **kept}.get(name)
            box.blockSignals(True)
            box.clear()
            box.addItem(tr("(none)"), None)
            for layer in candidates(self._project, *self._inputs[name].shapes):
                box.addItem(QgsIconUtils.iconForLayer(layer), layer.name(), layer.id())
            if value and box.findData(value) < 0:
                if layer := self._project.mapLayer(value):
                    box.addItem(layer.name(), value)
                elif Path(value).is_absolute():
                    box.addItem(w.icon("mIconFile"), shown_name(value), value)
            box.setCurrentIndex(max(0, box.findData(value)))
            box.blockSignals(False)
        self._follow_choices()

    def _follow_choices(self) -> None:
        chosen = self._choices()
        self._confirm.setEnabled(bool(chosen["SIGHTINGS"]))
        self._new.setVisible(not chosen["SIGHTINGS"])
        self._free_csv.setVisible(bool(self._loaded_csvs()))
        self._forest.follow(chosen["FOREST_DENSITY"], chosen["STUDY_AREA"])

    def _pick(self, name: str, value: str) -> None:
        self._picked.add(name)
        self._offer({**self._choices(), name: value})

    def _browse(self, name: str) -> None:
        if path := QFileDialog.getOpenFileName(self, self._title(name), self._project.homePath())[0]:
            choose_layer(self, path, self._inputs[name], partial(self._pick, name))

    def _make_register(self) -> None:
        chosen = {name: value for name, value in self._choices().items() if value}
        if self._controller.save_project():
            try:
                made = create_register(self._project)
            except UserError as error:
                self._note.say(str(error))
                return
            self._picked.update(self._inputs)
            self._offer({**made, **chosen})
            self._confirm.setFocus()

    def _choices(self) -> dict[str, Any]:
        return {name: box.currentData() or None for name, box in self._boxes.items()}

    def _loaded_csvs(self) -> dict[str, Any]:
        layers = {name: self._project.mapLayer(value or "") for name, value in self._choices().items()}
        return {name: layer for name, layer in layers.items() if layer is not None and can_be_read_as_file(layer)}

    def _roads_in(self, parameters: dict[str, Any]) -> str | None:
        """The first of the sheets' other layers that is a file, or a layer of lines."""
        lines = {layer.id() for layer in candidates(self._project, LINES)}
        return next((one for one in _listed(parameters) if one in lines or not self._project.mapLayer(one)), None)

    def _store(self) -> None:
        earlier, chosen = self._controller.watcher.memory.parameters, self._choices()
        for secret in filter(self._project.mapLayer, (chosen.get(kind.parameter) or "" for kind in secret_kinds())):
            if list(chosen.values()).count(secret) > 1:
                self._note.say(tr("The tips' layer is chosen twice, which would put tips on the field copy."))
                return
        if chosen["FOREST_DENSITY"] not in (None, earlier.get("FOREST_DENSITY")) and self._forest.insist():
            return
        changed = [one for name, one in self._inputs.items() if chosen[name] != earlier.get(name)]
        parameters = {name: value for name, value in earlier.items() if not any(name in one.parts for one in changed)}
        others = [one for one in _listed(earlier) if one not in (self._roads_in(earlier), chosen[ROADS])]
        unloaded = self._loaded_csvs() if self._free_csv.isChecked() else {}
        parameters.update(chosen, MARKING=self._marking.text().strip())
        parameters.update({name: path_of(layer) for name, layer in unloaded.items()})
        parameters.update({name: box.isChecked() for name, box in self._flags.items()})
        parameters[ROADS] = [layer for layer in (chosen[ROADS], *others) if layer]
        if not chosen["JURISDICTIONS"] and parameters.get("PACKS") == BY_JURISDICTION:
            del parameters["PACKS"]
        remember_choices(self._project, self._algorithm, parameters)
        self._project.removeMapLayers([layer.id() for layer in unloaded.values()])
        if self._inputs["FOREST_DENSITY"] in changed and (
            forest := self._project.mapLayer(chosen["FOREST_DENSITY"] or "")
        ):
            put_beneath(self._project, forest)
        self.finished.emit()

    def _title(self, name: str) -> str:
        return tr("Roads") if name == ROADS else str(self._algorithm.parameterDefinition(name).description())

    def _help(self, name: str) -> str:
        return w.tooltip(self._algorithm.parameterDefinition(name).help())


def _listed(parameters: dict[str, Any]) -> list[str]:
    layers = parameters.get(ROADS, [])
    return layers if isinstance(layers, list) else [layers]
