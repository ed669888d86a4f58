"""What every algorithm shares: a run that ends whole or not at all, and errors without tracebacks."""

from __future__ import annotations

import importlib.util
import os
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..about import help_url, shipped
from ..core.text import tr
from ..gis.task_threads import keep_python_state
from .parameters.builders import is_register
from .refusals import refusal

if TYPE_CHECKING:
    from .run import Run


class Algorithm(QgsProcessingAlgorithm):
    """The base of every Gang Predictor algorithm. A subclass declares its parameters, and performs its work on a `Run`.

    This class does the rest: it checks for missing libraries, moves the outputs into place together or not at all, and
    turns a `UserError` into a message with no traceback. The provider lists any subclass in `algorithms/`.

    >>> class Greeting(Algorithm):
    ...     algorithm_id, group_id, help_page = "greeting", "check", "index"
    ...     def declare(self):
    ...         return []
    ...     def perform(self, run):
    ...         run.info("Good morning")
    >>> Greeting().name()
    'greeting'
    """

    algorithm_id: str
    group_id: str
    help_page: str  # what its Help button opens, as `about.help_url` takes it
    libraries: tuple[str, ...] = ("numpy", "shapely")
    _run: Run | None = None

    def declare(self) -> Iterable[Any]:
        """The parameters, and any outputs that are not destinations."""
        raise NotImplementedError

    def perform(self, run: Run) -> None:
        """Does the work. Imports go inside, so that QGIS starts without numpy."""
        raise NotImplementedError

    def take_from_project(self, run: Run) -> None:
        """Keeps, with `run.taken`, whatever else the work needs of the project. Called first, on the main thread."""

    def name(self) -> str:
        return self.algorithm_id

    def groupId(self) -> str:
        return self.group_id

    def group(self) -> str:
        return {"prepare": tr("Prepare"), "forecast": tr("Forecast"), "check": tr("Check")}[self.group_id]

    def icon(self) -> QIcon:
        return QIcon(str(shipped("resources", "icon.svg")))

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """Fills the usual dialog in. QGIS asks this just before it builds one, and never for a script or a model."""
        from .dialog_defaults import fill_in_dialog

        fill_in_dialog(self)

    def helpUrl(self) -> str:
        return help_url(self.help_page)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for definition in self.declare():
            if isinstance(definition, QgsProcessingParameterDefinition):
                self.addParameter(definition)
            else:
                self.addOutput(definition)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """Checks the values, and says why one is refused. A register's file is left to our own reader to judge."""
        tables = [d.name() for d in self.parameterDefinitions() if _is_register_file(d, parameters.get(d.name()))]
        stand_ins = {name: QgsVectorLayer("None", name, "memory") for name in tables}
        acceptable, message = super().checkParameterValues({**parameters, **stand_ins}, context)
        if not acceptable:
            for definition in self.parameterDefinitions():
                value = stand_ins.get(definition.name(), parameters.get(definition.name()))
                if not definition.checkValueIsAcceptable(value, context):
                    return False, refusal(definition, value)
        return acceptable, message

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        # A missing library is told of in processAlgorithm, since QGIS only logs an error that is raised here.
        if not self._missing_libraries():
            from .lifecycle import begin

            self._run = begin(self, parameters, context, feedback or QgsProcessingFeedback())
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        keep_python_state()
        self.require_libraries()
        from .lifecycle import all_or_nothing, begin, finish

        run, self._run = self._run or begin(self, parameters, context, feedback or QgsProcessingFeedback()), None
        run.context = context  # a worker thread has a context of its own
        with all_or_nothing(run):
            self.perform(run)
            # QGIS only logs an error raised in postProcessAlgorithm, so wait until then only if there is no other way.
            if not finish(run, may_put_off=True):
                self._run = run
        return run.results

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        run, self._run = self._run, None
        if run is None:
            return {}
        from .lifecycle import all_or_nothing, finish

        run.context = context
        with all_or_nothing(run):
            finish(run, may_put_off=False)
        return run.results

    def _missing_libraries(self, *more: str) -> list[str]:
        return [name for name in (*self.libraries, *more) if not _is_installed(name)]

    def require_libraries(self, *more: str) -> None:
        """Raises, saying what to install, if this QGIS lacks a library that the algorithm needs, or one of `more`."""
        if missing := self._missing_libraries(*more):
            raise QgsProcessingException(
                tr(
                    "This QGIS lacks {libraries}, which Gang Predictor needs. Ask your administrator to install "
                    "{packages} (in OSGeo4W Setup on Windows, or with the package manager on Linux), or to install "
                    "QGIS from its standalone installer, which includes them.",
                    libraries=", ".join(missing),
                    packages=", ".join(f"python3-{name}" for name in missing),
                )
            )


def _is_register_file(definition: QgsProcessingParameterDefinition, value: object) -> bool:
    return is_register(definition) and isinstance(value, str) and os.path.isfile(value)


def _is_installed(library: str) -> bool:
    try:
        return importlib.util.find_spec(library) is not None
    except (ImportError, ValueError):
        return False
