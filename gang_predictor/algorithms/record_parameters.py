"""The Records set of parameters, and the tips and camps that are read the same way."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterField

from ..core.text import tr
from . import parameters as p

POINTS_OR_TABLE = [p.SourceType.TypeVector]


def sightings() -> list[p.Parameter]:
    source = p.features(
        "SIGHTINGS",
        tr("Sightings"),
        tr("A point layer, or a table (CSV, Excel, ODS) with a date and a position in each row."),
        POINTS_OR_TABLE,
        optional=False,
    )
    gang = QgsProcessingParameterField("GANG_FIELD", tr("Gang column"), None, "SIGHTINGS", optional=True)
    date = QgsProcessingParameterField("DATE_FIELD", tr("Date column"), None, "SIGHTINGS", optional=True)
    return [
        source,
        *p.advanced(
            p.with_help(gang, tr("Left empty, it is found by its heading.")),
            p.with_help(date, tr("Left empty, it is found by its heading.")),
        ),
    ]


def tips() -> list[p.Parameter]:
    return [p.features("TIPS", tr("Tips"), tr("Points or a table, read as the sightings are."), POINTS_OR_TABLE)]


def camps() -> list[p.Parameter]:
    return [p.features("CAMPS", tr("Camps"), tr("Points or a table, read as the sightings are."), POINTS_OR_TABLE)]
