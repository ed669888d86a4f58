"""The `classifyforest` algorithm."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterField

from ...core.text import tr
from ..parameters import builders as p
from ..parameters.scene_parameters import SceneAlgorithm, scenes

if TYPE_CHECKING:
    from ..run import Run


class ClassifyForest(SceneAlgorithm):
    """Makes one forest map from satellite scenes and the polygons drawn on them."""

    algorithm_id = "classifyforest"
    help_page = "reference/forest#classify-classifyforest"

    def displayName(self) -> str:
        return tr("Classify forest")

    def shortHelpString(self) -> str:
        return tr(
            "Makes one forest map from satellite scenes and polygons that you have drawn on them. Each scene learns "
            "from the polygons on its own clear ground, so each needs some on forest and some on other land. A scene "
            "without both is left out, with a warning. Where scenes overlap, a clear pixel fills a cloudy one.\n"
            "Run Prepare forest training first to get a layer to draw on, and Forest density afterwards."
        )

    def declare(self) -> Iterable[Any]:
        yield from scenes()
        yield p.features(
            "TRAINING",
            tr("Training"),
            tr("Polygons or points, each on one kind of land. About ten for each kind in each scene is a good start."),
            [p.SourceType.TypeVectorPolygon, p.SourceType.TypeVectorPoint],
            optional=False,
        )
        yield p.with_help(
            QgsProcessingParameterField("CLASS_FIELD", tr("Class field"), "class", "TRAINING", optional=True),
            tr("The field that says what each feature lies on, as text or as a number."),
        )
        yield p.text(
            "FOREST_CLASSES",
            tr("Forest classes"),
            tr("The classes that are forest, with commas between them. Capitals do not matter."),
            "forest",
        )
        yield p.raster_output("OUTPUT", tr("Forest"), tr("1 for forest, 0 for other land, and nodata where unknown."))
        yield p.report_output(
            tr("Accuracy, forest area and cloud for each scene, and training that looks mislabelled.")
        )
        yield QgsProcessingOutputNumber("ACCURACY", tr("Held-out accuracy (0-1)"))

    def perform(self, run: Run) -> None:
        from ...forest import classification, report, styles, training
        from ..requests.forest import read_scenes

        given, field = read_scenes(run, run.feedback.part(0, 0.02)), run.text("CLASS_FIELD") or styles.CLASS_FIELD
        drawn = training.TrainingLayer.read(run.required_source("TRAINING"), field, run.transform_context)
        output, report_file = run.output_raster("OUTPUT"), run.output_file("REPORT")
        findings = classification.classify(given, drawn, run.text("FOREST_CLASSES"), output, run.feedback.part(0.02, 1))
        report.log_findings(findings, run.feedback)
        if report_file:
            report.write_forest_report(report_file, findings)
        run.results["ACCURACY"] = findings.accuracy
        run.style_output("OUTPUT", tr("Forest"), styles.forest_style())
