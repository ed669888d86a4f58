"""The sightings, tips and named places of a run."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsCoordinateTransform

from ..core.errors import UserError
from ..core.records import Record, gang_key
from ..core.text import tr
from ..io.crs import require_crs, wgs84
from .run import Run


def read_sightings(run: Run, before: datetime.date | None = None) -> list[Record]:
    records = read_places(run, "SIGHTINGS")
    if not records:
        raise UserError(tr("{parameter} has no rows.", parameter=run.label("SIGHTINGS")))
    return [replace(r, gang=r.gang or tr("Gang")) for r in records if r.date and (before is None or r.date < before)]


def read_tips(run: Run, gangs: Sequence[str]) -> list[Record] | None:
    records = read_places(run, "TIPS")
    spellings = {"": "", **{gang_key(gang): gang for gang in gangs}}
    return records and [replace(r, gang=spellings[gang_key(r.gang)]) for r in records if gang_key(r.gang) in spellings]


def read_camps(run: Run) -> list[Record] | None:
    return read_places(run, "CAMPS")


def read_places(run: Run, name: str) -> list[Record] | None:
    source = run.source(name)
    if source is None:
        return None
    records = []
    for row, feature in enumerate(source.getFeatures(), 2):
        cells = {key.lower(): value for key, value in zip(source.fields().names(), feature.attributes()) if value}
        if feature.hasGeometry():
            crs = require_crs(source.sourceCrs(), source.sourceName())
            transform = QgsCoordinateTransform(crs, wgs84(), run.context.transformContext())
            x, y = transform.transform(feature.geometry().asPoint())
        else:
            x, y = float(cells["longitude"]), float(cells["latitude"])
        day = cells.get("date")
        if day:
            day = datetime.date.fromisoformat(day) if isinstance(day, str) else day.toPyDate()
        records.append(Record(row, x, y, cells.get("gang", ""), day, cells.get("name", ""), cells.get("how", "")))
    return records
