"""The `preparetraining` algorithm."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputMultipleLayers, QgsProcessingOutputVectorLayer, QgsProcessingUtils

from ...core.text import tr
from ..parameters import builders as p
from ..parameters.scene_parameters import SceneAlgorithm, scenes

if TYPE_CHECKING:
    from ..run import Run


class PrepareTraining(SceneAlgorithm):
    """Loads each satellite scene in false colour, under an empty layer to draw the training on."""

    algorithm_id = "preparetraining"
    help_page = "reference/forest#draw-the-training-preparetraining"

    def displayName(self) -> str:
        return tr("Prepare forest training")

    def shortHelpString(self) -> str:
        return tr(
            "Shows each satellite scene in colour infrared, where thick forest is dark red, under an empty training "
            "layer. Draw polygons on forest and on other land, pick the class of each, and run Classify forest. "
            "Running this again into the same folder keeps what you have drawn."
        )

    def declare(self) -> Iterable[Any]:
        yield from scenes()
        yield p.choice(
            "VIEW",
            tr("View"),
            tr("Colour infrared shows forest best. Shortwave infrared sets towns and bare ground apart."),
            [tr("Colour infrared"), tr("Shortwave infrared"), tr("Natural colour")],
        )
        yield from p.advanced(
            p.text(
                "BANDS",
                tr("Bands to show"),
                tr("Three band numbers to draw as red, green and blue, such as 4,3,2, for images with unnamed bands."),
            )
        )
        yield p.folder_output(tr("Training folder"), tr("Where the views and the training layer are kept."))
        yield QgsProcessingOutputVectorLayer("TRAINING", tr("Forest training"))
        yield QgsProcessingOutputMultipleLayers("VIEWS", tr("Views of the scenes"))

    def perform(self, run: Run) -> None:
        from ...forest import styles, views
        from ..requests.forest import read_scenes

        given, view = read_scenes(run, run.feedback.part(0, 0.1)), list(views.VIEWS)[run.choice("VIEW")]
        stage = run.output_folder("OUTPUT_FOLDER")
        folder, run.results["VIEWS"] = Path(run.results["OUTPUT_FOLDER"]), []
        for scene, feedback in run.feedback.part(0.1, 1).split(given):
            name, style = views.write_view(stage, scene, view, run.text("BANDS"), feedback)
            run.results["VIEWS"].append(str(folder / name))
            run.load_on_completion(str(folder / name), views.view_title(scene), style)
        training = run.results["TRAINING"] = str(folder / views.TRAINING_FILE)
        if Path(training).exists():
            run.feedback.info(tr("{path} is already there, and is kept with all that is drawn in it.", path=training))
        else:
            views.write_empty_training(stage / views.TRAINING_FILE, given[0])
        run.load_on_completion(training, tr("Forest training"), styles.training_style())
        if Path(QgsProcessingUtils.tempFolder()) in folder.parents:
            run.feedback.warn(
                tr("This folder is temporary, so what you draw is lost when QGIS closes. Choose a folder to keep it.")
            )
        run.feedback.info(
            tr(
                "Select the training layer, switch on editing, and draw polygons on forest and on each kind of other "
                "land in every scene. Save them, then run Classify forest."
            )
        )
