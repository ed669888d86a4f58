"""Why a parameter's value was refused. QGIS itself says only that it is incorrect."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core.text import tr


def label_of(parameter: Parameter) -> str:
    """How a message names a parameter: as the dialog shows it, and as a script spells it."""
    return f'"{parameter.description()}" ({parameter.name()})'


def cannot_open(label: str) -> str:
    """The message for a layer or a file that does not open, whose parameter the user knows by `label`."""
    return tr("Cannot open {parameter}. Check its path and format.", parameter=label)


def refusal(parameter: Parameter, value: object) -> str:
    """The message for a value that a parameter cannot take, which says what it can."""
    label, kind = label_of(parameter), parameter.type()
    if kind == "number":
        low, high = (f"{bound:.10g}" for bound in (parameter.minimum(), parameter.maximum()))
        return tr("{parameter} must be a number from {low} to {high}.", parameter=label, low=low, high=high)
    if kind == "enum":
        choices = "; ".join(f"{number} = {option}" for number, option in enumerate(parameter.options()))
        return tr("{parameter} must be one of: {choices}.", parameter=label, choices=choices)
    if kind == "datetime":
        return tr("{parameter} is not a date. Write it as 2024-03-31.", parameter=label)
    if not value:
        return tr("{parameter} is needed. Choose a value for it.", parameter=label)
    if kind in ("source", "raster", "multilayer", "file"):
        return cannot_open(label)
    return tr("{parameter} cannot take this value. See its help.", parameter=label)
