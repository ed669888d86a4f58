"""One run of an algorithm: its typed inputs, its log, and its outputs."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
)

from ..core.errors import UserError
from ..core.feedback import Feedback, Message
from ..core.register_kinds import secret_kinds
from ..core.text import tr
from ..gis.features import Table, write_layer
from ..gis.files import is_same_file
from ..gis.layers import VectorSnapshot
from ..gis.loaded_files import Look
from ..gis.qml import Style
from ..gis.staged_files import StagedFiles
from .calling_project import CallingProject
from .parameter_values import ParameterValues
from .project_memory import recall
from .refusals import label_of
from .run_events import RunReport
from .sources import register_source

# Formats that hold one layer in files of its own, and so can be written aside and moved into place.
STAGED_TABLE_FORMATS = {".gpkg", ".csv", ".shp", ".geojson", ".xlsx", ".ods", ".fgb", ".kml"}


class Run(ParameterValues):
    """An algorithm's inputs, log and outputs.

    Make it on the main thread, where it takes all that it needs of the project. The work may then use it on any
    thread: it reads values such as `run.date("DATE")`, reports through `run.feedback`, and writes to the paths that
    `output_file` and its like give. Those are hidden until `lifecycle.finish` moves them all into place.

    >>> from .. import headless
    >>> from ..gis.files import scratch_folder
    >>> from .algorithms.fit import Fit
    >>> from .lifecycle import finish
    >>> _ = headless.start()
    >>> algorithm = Fit()
    >>> algorithm.initAlgorithm()
    >>> with scratch_folder() as folder:
    ...     report = folder / "report.html"
    ...     run = Run(algorithm, {"REPORT": str(report)}, QgsProcessingContext(), QgsProcessingFeedback())
    ...     _ = run.output_file("REPORT").write_text("Done", "utf-8")
    ...     report.exists(), finish(run, may_put_off=False), report.exists()
    (False, True, True)
    """

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(algorithm, parameters, context)
        self.processing_feedback = feedback
        self.report = report = RunReport(algorithm.name(), bool(getattr(algorithm, "dialog_opened_on", None)))

        def tell(message: Message) -> None:
            if message.is_warning:
                report.warnings.append(message)
            if not message.is_secret:  # QGIS keeps a dialog's log in its history
                (feedback.pushWarning if message.is_warning else feedback.pushInfo)(message.text)

        self.feedback = Feedback(
            lambda fraction: feedback.setProgress(100 * fraction),
            feedback.isCanceled,
            tell,
            lambda name: label_of(definition) if (definition := algorithm.parameterDefinition(name)) else name,
        )
        self.calling_project = CallingProject.of(context)
        self.project_additions: Path | None = None  # the file of that project's entries, given to this run or not
        self.remembered_secrets: dict[str, Path | VectorSnapshot | None] = {}  # its secret registers, if they differ
        if self.project is not None and (self.declares("ADDITIONS") or self.declares("LAYERS")):
            self._take_set_up(recall(self.project).parameters)
        self.files = StagedFiles(self.feedback)
        self.results: dict[str, Any] = {}
        self.looks: dict[str, Look] = {}  # by destination
        self.main_thread_steps: list[Callable[[], None]] = []  # layouts and the open project; before files move
        self.final_steps: list[Callable[[], None]] = []  # on the main thread too, once the files are in place

    @property
    def project(self) -> QgsProject | None:
        """The project that asked for this run, unless it has been closed since. For the main thread only."""
        return self.calling_project.project

    def _take_set_up(self, set_up: dict[str, Any]) -> None:
        """Notes the project's entries and secret registers, which the run must guard even if it is not given them."""
        self.project_additions = Path(set_up["ADDITIONS"]) if "ADDITIONS" in set_up else None
        for name in (kind.parameter for kind in secret_kinds()):
            if name in set_up and set_up[name] != self.parameters.get(name):
                with suppress(UserError):
                    self.remembered_secrets[name] = register_source(set_up[name], self.context)

    def let_go(self) -> None:
        """Closes the inputs' files, and those of the project's secret registers."""
        super().let_go()
        self.remembered_secrets.clear()

    def info(self, message: str) -> None:
        self.feedback.info(message)

    def warn(self, message: str) -> None:
        self.feedback.warn(message)

    def output_file(self, name: str) -> Path | None:
        """Where to write a file output, or None if it is not wanted. It moves into place when the run succeeds."""
        destination = self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)
        if not destination or (name in self.parameters and not self.given(name)):
            return None
        return self._stage(name, destination)

    def output_folder(self, name: str) -> Path:
        """A hidden folder to fill, which takes the place of the output's folder when the run succeeds."""
        # The dialog offers to skip any output, but these algorithms have nothing else to give.
        parameters = self.parameters if self.given(name) else {name: QgsProcessing.TEMPORARY_OUTPUT}
        self.results[name] = self.algorithm.parameterAsFileOutput(parameters, name, self.context)
        return self.files.folder(Path(self.results[name]))

    def output_raster(self, name: str) -> Path | None:
        """Where to write a GeoTIFF output, or None if it is not wanted. It moves into place when the run succeeds."""
        destination = self.algorithm.parameterAsOutputLayer(self.parameters, name, self.context)
        if not destination:
            return None
        if Path(destination).suffix.lower() not in (".tif", ".tiff"):
            raise UserError(
                tr("{parameter} is written as a GeoTIFF. End its name in .tif.", parameter=self.label(name))
            )
        return self._stage(name, destination)

    def output_table(self, name: str, table: Table) -> None:
        """Writes a table to the file, temporary layer or database that an output names, if it is wanted."""
        destination = self.algorithm.parameterAsOutputLayer(self.parameters, name, self.context)
        if not destination:
            return
        path = Path(destination)
        if path.suffix.lower() in STAGED_TABLE_FORMATS and not destination.startswith(("ogr:", "memory:")):
            write_layer(self._stage(name, destination), path.stem, table, self.feedback)
            return
        # A temporary layer, a database, or a layer inside a GeoPackage: QGIS knows how to reach those.
        self._refuse_to_overwrite(name, destination)
        self.forget_load(destination)
        sink, self.results[name] = self.algorithm.parameterAsSink(
            self.parameters, name, self.context, table.fields(), table.geometry_type, table.crs
        )
        table.add_to(sink, destination, self.feedback)

    def _stage(self, name: str, destination: str) -> Path:
        self._refuse_to_overwrite(name, destination)
        self.results[name] = destination
        return self.files.path(Path(destination))

    def _refuse_to_overwrite(self, name: str, destination: str) -> None:
        """Refuses a destination that is an input or another output, since a file is replaced whole."""
        outputs = {
            other: [Path(path.partition("|")[0])] for other, path in self.results.items() if isinstance(path, str)
        }
        for other, files in {**self.input_files, **outputs}.items():
            is_parameter = other != name and self.declares(other)
            if is_parameter and any(is_same_file(destination, file) for file in files):
                raise UserError(
                    tr(
                        "{output} would overwrite the file of {other}. Give it another name.",
                        output=self.label(name),
                        other=self.label(other),
                    )
                )

    def style_output(self, name: str, title: str, style: Style) -> None:
        """Styles an output both when it loads in the desktop and when its file is opened later."""
        destination = self.results.get(name)
        if not destination:
            return
        self.looks[destination] = Look(title, style)
        layer = self.context.temporaryLayerStore().mapLayer(destination)
        if layer is not None:
            style.apply(layer)
        elif self.files.holds(Path(destination)):
            style.save_beside(self.files.path(Path(destination)))

    def load_on_completion(self, source: str, title: str, style: Style) -> None:
        """Adds a further styled layer to the project that asked, when the run ends."""
        self.looks[source] = Look(title, style)
        details = QgsProcessingContext.LayerDetails(
            title, self.context.project(), title, QgsProcessingUtils.LayerHint.UnknownType
        )
        self.context.addLayerToLoadOnCompletion(source, details)

    def forget_load(self, destination: str) -> None:
        """Keeps QGIS from loading a result when the run ends."""
        to_load = self.context.layersToLoadOnCompletion()
        to_load.pop(destination, None)
        self.context.setLayersToLoadOnCompletion(to_load)
