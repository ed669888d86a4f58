"""Fills an algorithm's dialog in from the project's set-up. Scripts and models keep the plain defaults."""

from __future__ import annotations

import datetime
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProject,
)

from ..about import PROVIDER_ID
from ..briefing.folder import unused_folder
from .kept_outputs import beside_project
from .project_memory import recall


def briefing_algorithm() -> QgsProcessingAlgorithm:
    """A new instance of the algorithm whose parameters are the project's set-up."""
    return QgsApplication.processingRegistry().createAlgorithmById(f"{PROVIDER_ID}:briefing")


def context_of(project: QgsProject) -> QgsProcessingContext:
    """A context in which an algorithm finds the project's layers."""
    context = QgsProcessingContext()
    context.setProject(project)
    return context


def briefings_home(project: QgsProject) -> Path | None:
    """The folder that holds the dated briefings. None for a project that remembers none and was never saved."""
    return recall(project).home or (Path(project.homePath(), "briefings") if project.homePath() else None)


def fill_in_dialog(algorithm: QgsProcessingAlgorithm) -> None:
    """Gives the instance that is about to get a dialog the project's set-up and folders as its first values."""
    briefing, project = briefing_algorithm(), QgsProject.instance()
    home, issued = briefings_home(project), algorithm.parameterDefinition("BRIEFINGS")
    if home and algorithm.name() == briefing.name():
        folder = unused_folder(home, datetime.date.today())
        algorithm.parameterDefinition("OUTPUT_FOLDER").setGuiDefaultValueOverride(str(folder))
    if home and issued is not None and home.is_dir():
        issued.setGuiDefaultValueOverride(str(home))
    for name, path in beside_project(algorithm.name(), project).items():
        algorithm.parameterDefinition(name).setGuiDefaultValueOverride(path)
    for name, value in recall(project).parameters.items():
        own = algorithm.parameterDefinition(name)
        if _means_the_same(own, briefing.parameterDefinition(name)):
            own.setGuiDefaultValueOverride(value)


def _means_the_same(
    one: QgsProcessingParameterDefinition | None, other: QgsProcessingParameterDefinition | None
) -> bool:
    """Whether two parameters of one name take the same value. SEED, for one, also invents the example."""
    if one is None or other is None or one.type() != other.type():
        return False
    return bool(one.type() in ("source", "raster") or one.help() == other.help())
