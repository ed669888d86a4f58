"""The ground that the analyst works on: camps, villages and jurisdictions, read for the canvas and for their names."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ...core.errors import UserError
from ...core.feedback import Feedback, Message
from ...core.records import Record
from ...gis.crs import wgs84
from ...records.registers import read_records
from ...toolbox.requests.records import register_request
from ...toolbox.requests.sectors import read_jurisdictions
from ...toolbox.run import Run
from ..entries.place_names import PlaceNames


@dataclass(frozen=True, eq=False)
class NamedShapes:
    """Shapes in one CRS, each with its name."""

    crs: QgsCoordinateReferenceSystem
    rows: list[tuple[QgsGeometry, str]]


@dataclass(frozen=True, eq=False)
class Ground:
    """The set-up's places, whatever format they came in. `shapes` has them by parameter, ready to be drawn."""

    camps: Sequence[Record] = ()
    villages: Sequence[Record] = ()
    names: PlaceNames = field(default_factory=PlaceNames)
    shapes: dict[str, NamedShapes] = field(default_factory=dict)
    warnings: Sequence[Message] = ()  # about the villages, which no forecast reads

    def read_again(self, run: Run) -> Ground:
        """Reads the places anew, without any that cannot be read. The forecast reports bad camps and jurisdictions."""
        told: list[Message] = []
        camps, villages = _places(run, "CAMPS", []), _places(run, "VILLAGES", told)
        if self.shapes and (camps, villages) == (self.camps, self.villages):  # many are slow to index and to draw
            names, shapes = self.names, {name: self.shapes[name] for name in ("CAMPS", "VILLAGES")}
        else:
            names, shapes = PlaceNames([*camps, *villages]), {"CAMPS": _points(camps), "VILLAGES": _points(villages)}
        with suppress(UserError):
            if areas := read_jurisdictions(run):
                shapes["JURISDICTIONS"] = NamedShapes(areas.crs, list(zip(areas.polygons, areas.names)))
        return Ground(camps, villages, names, shapes, [one for one in told if one.is_warning])


def _places(run: Run, name: str, told: list[Message]) -> list[Record]:
    feedback = Feedback(is_cancelled=run.feedback.is_cancelled, tell=told.append, label=run.feedback.label)
    try:
        request = register_request(run, name)
        return [] if request is None else read_records(request, feedback)
    except UserError as error:
        feedback.warn(str(error))
        return []


def _points(places: Sequence[Record]) -> NamedShapes:
    points = (QgsGeometry.fromPointXY(QgsPointXY(one.longitude, one.latitude)) for one in places)
    return NamedShapes(wgs84(), [(point, place.name) for point, place in zip(points, places)])
