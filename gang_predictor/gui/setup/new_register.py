"""An empty register for a unit that has none: a GeoPackage of four layers, each with its form."""

from __future__ import annotations

import datetime
from pathlib import Path

from qgis.core import (
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsFieldConstraints,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.text import tr
from ...gis import place_styles
from ...gis.crs import wgs84
from ...gis.features import Table, write_layer
from ...gis.names import NUMBERED, free_name
from ...records.parse.grades import GRADE_LETTERS

COLUMNS: dict[str, dict[str, type]] = {
    "SIGHTINGS": {"gang": str, "date": datetime.date, "how": str},
    "TIPS": {"gang": str, "date": datetime.date, "grade": str},
    "INCIDENTS": {"date": datetime.date},
    "CAMPS": {"name": str},
}
REQUIRED = {("SIGHTINGS", "gang"), ("SIGHTINGS", "date"), ("TIPS", "date"), ("INCIDENTS", "date"), ("CAMPS", "name")}


def create_register(project: QgsProject) -> dict[str, str]:
    """Writes a new file beside the saved project and adds its layers. Gives their ids by parameter."""
    folder = Path(project.homePath())
    path = folder / (free_name("register", lambda stem: (folder / f"{stem}.gpkg").exists(), NUMBERED) + ".gpkg")
    try:
        for parameter, columns in COLUMNS.items():
            write_layer(path, parameter.lower(), Table(columns, [], [], QgsWkbTypes.Type.Point, wgs84()))
    except BaseException:
        path.unlink(missing_ok=True)
        raise
    looks = {
        "CAMPS": (tr("Camps"), place_styles.camp_style()),
        "INCIDENTS": (tr("Incidents"), place_styles.village_style()),
        "TIPS": (tr("Tips"), place_styles.tip_style()),
        "SIGHTINGS": (tr("Sightings"), place_styles.sighting_style()),
    }
    ids = {}
    for parameter, (title, style) in looks.items():
        layer = QgsVectorLayer(f"{path}|layername={parameter.lower()}", title)
        style.apply(layer)
        _give_form(layer, parameter)
        layer.saveStyleToDatabase(layer.name(), "", True, "")  # so that the form comes along into any project
        node = project.layerTreeRoot().insertLayer(0, project.addMapLayer(layer, False))
        node.setItemVisibilityChecked(parameter != "TIPS")
        ids[parameter] = layer.id()
    return ids


def _give_form(layer: QgsVectorLayer, parameter: str) -> None:
    from_earlier_rows = ("UniqueValues", {"Editable": True})
    fields = {
        "fid": ("", ("Hidden", {})),
        "gang": (tr("Gang"), from_earlier_rows),
        "date": (
            tr("Date"),
            ("DateTime", {"calendar_popup": True, "display_format": "dd-MM-yyyy", "field_format": "yyyy-MM-dd"}),
        ),
        "how": (tr("How it was seen"), from_earlier_rows),
        "grade": (tr("Grade"), ("ValueMap", {"map": [{letter: letter} for letter in GRADE_LETTERS]})),
        "name": (tr("Name"), ("TextEdit", {})),
    }
    for index, name in enumerate(layer.fields().names()):
        alias, widget = fields[name]
        layer.setFieldAlias(index, alias)
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup(*widget))
        if (parameter, name) in REQUIRED:
            layer.setFieldConstraint(index, QgsFieldConstraints.Constraint.ConstraintNotNull)
        if name == "date":
            layer.setDefaultValueDefinition(index, QgsDefaultValue("to_date(now())"))
