"""The set-up's offer to make the forest density from a land-cover map or a satellite scene."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsMapLayer, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QInputDialog, QWidget

from ...core.text import tr
from ...forest import styles
from ...forest.maths.legends import LEGENDS
from ...toolbox.kept_outputs import beside_project
from .. import widgets as w
from ..canvas.ground_layers import put_beneath
from ..controller import PanelController
from .guesses import POLYGONS, RASTER, candidates

SOURCE_WORDS = r"cover|lulc|land.?use|esri|modis|mcd12|forest|tree|scene|landsat|sentinel|^l[ce]0\d|^s2|वन|जंगल|आवरण"
LEAST_SCENE_BANDS = 3


class ForestOffer(QWidget):
    """A button that appears while the set-up has no density but has a raster from which one can be made.

    A land-cover map needs only the answer to which values are forest. A scene needs training polygons, so the first
    press adds a layer to draw them on, and the next one classifies it.
    """

    made = pyqtSignal(str)  # the id of the density's layer

    def __init__(self, controller: PanelController) -> None:
        super().__init__(objectName="forestOffer", visible=False)
        self._controller, self._project, self._job = controller, controller.project, controller.forest_job
        self._source, self._is_scene = "", False  # a layer's id or a file
        self._study_area: str | None = None
        self._begun = ""  # the source for which the analyst has been asked
        self._offer, self._note = w.Note("forestSource"), w.Note("forestNote")
        self._button = w.button("makeDensity", tr("Make the forest density"), self._begin)
        self._progress = w.Progress("forest", tr("Forest"), self._job.cancel)
        w.column(self._offer, self._button, self._progress, self._note, owner=self)
        self._job.changed.connect(self._follow_job)
        self._job.progressed.connect(self._progress.reach)
        self._follow_job()

    def follow(self, density: str | None, study_area: str | None) -> None:
        """Offers to convert the raster chosen as `density` if it is not yet one, or else a likely layer."""
        self._study_area = study_area
        if density and not (self._project.mapLayer(density) or self._controller.watcher.unanswered):
            rasters = {density: QgsRasterLayer(density, Path(density).name, "gdal", QgsRasterLayer.LayerOptions(False))}
        else:
            layers = candidates(self._project, RASTER)
            named = [layer for layer in layers if re.search(SOURCE_WORDS, layer.name().casefold())]
            rasters = {one.id(): one for one in (layers if density else named) if density in (None, one.id())}
        sources = sorted((pair for pair in rasters.items() if _is_source(pair[1])), key=lambda one: one[1].bandCount())
        self._source = sources[0][0] if sources else ""
        if sources:
            self._is_scene = sources[0][1].bandCount() >= LEAST_SCENE_BANDS
        self._offer.say(tr('It can be made from "{name}".', name=sources[0][1].name()) if sources else "")
        self._follow_job()

    def insist(self) -> bool:
        """Takes up the offer if there is one that the analyst has not yet met, and says whether it did."""
        if is_new := self._source not in ("", self._begun):
            self._begin()
        return is_new

    def _follow_job(self) -> None:
        is_running = self._job.is_running
        self._progress.setVisible(is_running)
        self._button.setVisible(bool(self._source) and not is_running)
        self.setVisible(bool(self._source or self._note.text()) or is_running)

    def _begin(self) -> None:
        if not self._controller.save_project():
            return
        source = self._begun = self._source
        if not self._is_scene:
            answers = {one.name: partial(self._map_density, source, one.name) for one in LEGENDS}
            answers[tr("Forest is 1")] = partial(self._map_density, source, "1")
            answers[tr("Other values…")] = partial(self._ask_for_values, source)
            w.ask(self, tr("Which land-cover map is it?"), answers, tr("Cancel"))
        elif (training := self._training()) is None:
            self._run("preparetraining", {"IMAGES": [source]}, self._load_training)
        elif training.featureCount():
            parameters = {"IMAGES": [source], "TRAINING": training.id()}
            self._run("classifyforest", parameters, lambda results: self._map_density(results["OUTPUT"], "1"))
        else:
            self._ask_for_training()

    def _ask_for_values(self, source: str) -> None:
        dialog = QInputDialog(self, windowTitle=tr("Values that are forest"))
        dialog.setLabelText(tr("Numbers and ranges, such as 1-5,8,9, or tree cover, such as 30-100%:"))
        dialog.textValueSelected.connect(partial(self._map_density, source))
        dialog.open()

    def _map_density(self, source: str, values: str) -> None:
        parameters = {"FOREST": source, "FOREST_VALUES": values, "STUDY_AREA": self._study_area}
        self._run("forestdensity", parameters, self._load_density)

    def _run(self, algorithm_id: str, parameters: dict[str, Any], then: Callable[[dict[str, Any]], object]) -> None:
        def end(results: dict[str, Any]) -> None:
            if w.is_alive(self):
                self._note.say(" ".join(self._job.errors or self._job.warnings))
                if results:
                    then(results)

        self._job.start(algorithm_id, {**parameters, **beside_project(algorithm_id, self._project)}, end)

    def _load_density(self, results: dict[str, Any]) -> None:
        layer = self._load(QgsRasterLayer(results["OUTPUT"], tr("Forest density")))  # styled by the .qml beside it
        put_beneath(self._project, layer)
        self.made.emit(layer.id())

    def _load_training(self, results: dict[str, Any]) -> None:
        layer = self._load(QgsVectorLayer(results["TRAINING"], tr("Forest training")))
        styles.training_style().apply(layer)
        self._ask_for_training()

    def _load(self, layer: QgsMapLayer) -> QgsMapLayer:
        self._project.layerTreeRoot().insertLayer(0, self._project.addMapLayer(layer, False)).setExpanded(False)
        return layer

    def _training(self) -> QgsVectorLayer | None:
        """The project's layer of training polygons: one that has the column of classes, and little else."""
        layers = candidates(self._project, POLYGONS)
        return next((one for one in layers if set(one.fields().names()) - {"fid"} == {styles.CLASS_FIELD}), None)

    def _ask_for_training(self) -> None:
        self._note.say(
            tr(
                'In the layer "Forest training", draw about ten polygons on forest and ten on other land, and save '
                "them. Then press the button again."
            )
        )


def _is_source(raster: QgsRasterLayer) -> bool:
    """Whether a raster holds classes or a scene. A density has one band, of fractions."""
    fractions = (Qgis.DataType.Float32, Qgis.DataType.Float64)
    return raster.isValid() and (raster.bandCount() > 1 or raster.dataProvider().sourceDataType(1) not in fractions)
