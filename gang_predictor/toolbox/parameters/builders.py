"""Short builders for Processing parameters. Each takes a name, a label and help, so none goes without help."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...core.text import tr

SourceType = QgsProcessing.SourceType


def with_help(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    """Moves parameters under a dialog's "Advanced parameters", and gives them back."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def optional(parameter: Parameter) -> Parameter:
    """Lets a model leave the parameter out. QGIS 3.22 calls a saved model invalid if it lacks any other kind."""
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return parameter


def number(name: str, label: str, help_text: str, default: float | None, low: float, high: float) -> Parameter:
    """A decimal number, optional when it has no default."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None, low, high)
    parameter.setMetadata({"widget_wrapper": {"decimals": 3}})
    return with_help(parameter, help_text)


def integer(name: str, label: str, help_text: str, default: int, low: int, high: int) -> Parameter:
    """A whole number from `low` to `high`."""
    kind = QgsProcessingParameterNumber.Type.Integer
    return with_help(QgsProcessingParameterNumber(name, label, kind, default, False, low, high), help_text)


def flag(name: str, label: str, help_text: str, default: bool) -> Parameter:
    """A tick box."""
    return with_help(QgsProcessingParameterBoolean(name, label, default), help_text)


def choice(name: str, label: str, help_text: str, options: Sequence[str], default: int = 0) -> Parameter:
    """One of several options. Scripts give its index, so options are only ever appended."""
    return with_help(QgsProcessingParameterEnum(name, label, list(options), False, default), help_text)


def text(name: str, label: str, help_text: str, default: str | None = None) -> Parameter:
    """A line of text, optional when it has no default."""
    return with_help(QgsProcessingParameterString(name, label, default, False, default is None), help_text)


def crs(name: str, label: str, help_text: str) -> Parameter:
    return with_help(QgsProcessingParameterCrs(name, label, None, True), help_text)


def features(name: str, label: str, help_text: str, types: Sequence[Any], optional: bool = True) -> Parameter:
    """A vector layer or a table, of one of the given source types."""
    return with_help(QgsProcessingParameterFeatureSource(name, label, list(types), None, optional), help_text)


def raster(name: str, label: str, help_text: str, optional: bool = True) -> Parameter:
    return with_help(QgsProcessingParameterRasterLayer(name, label, None, optional), help_text)


# An output that a script leaves out goes to a temporary place, unless it is `optional`: then it is not made.
# QGIS refuses to leave out any output that lacks its own optional flag, so all of them carry it.


def raster_output(name: str, label: str, help_text: str, optional: bool = False) -> Parameter:
    default = None if optional else QgsProcessing.TEMPORARY_OUTPUT
    return with_help(QgsProcessingParameterRasterDestination(name, label, default, True, not optional), help_text)


def table_output(name: str, label: str, help_text: str, kind: Any = SourceType.TypeVector) -> Parameter:
    """A layer or a table to write, which is temporary unless a file is named."""
    return with_help(
        QgsProcessingParameterFeatureSink(name, label, kind, QgsProcessing.TEMPORARY_OUTPUT, True), help_text
    )


def file_output(name: str, label: str, help_text: str, file_filter: str, optional: bool = False) -> Parameter:
    default = None if optional else QgsProcessing.TEMPORARY_OUTPUT
    parameter = QgsProcessingParameterFileDestination(name, label, file_filter, default, True, not optional)
    return with_help(parameter, help_text)


def report_output(help_text: str) -> Parameter:
    """The HTML file `REPORT`."""
    return file_output("REPORT", tr("Report"), help_text, "HTML (*.html)")


def folder_output(label: str, help_text: str) -> Parameter:
    """The folder `OUTPUT_FOLDER`."""
    parameter = QgsProcessingParameterFolderDestination("OUTPUT_FOLDER", label, QgsProcessing.TEMPORARY_OUTPUT, True)
    return with_help(parameter, help_text)


def is_register(definition: Parameter) -> bool:
    """Whether a parameter takes points or a table, which our own reader opens."""
    return bool(definition.type() == "source" and definition.dataTypes() == [SourceType.TypeVector])
