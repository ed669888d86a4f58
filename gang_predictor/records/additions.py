"""Sightings and tips entered in the panel, kept in a GeoPackage so that the user's register is never written to."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsWkbTypes

from ..core.errors import UserError
from ..core.records import tidy
from ..core.text import tr
from ..gis.crs import wgs84
from ..gis.features import Table, write_layer
from ..gis.files import cannot_write
from ..gis.staged_files import StagedFiles
from .formats.worksheet import Row, SheetRow, Worksheet, shown_row
from .parse.cells import is_blank
from .parse.dates import parse_date
from .parse.faults import Fault
from .parse.grades import GRADE_LETTERS
from .parse.strays import seems_swapped
from .request import Kind

LAYERS = {Kind.SIGHTINGS: "sightings", Kind.TIPS: "tips"}
_COLUMNS: dict[Kind, dict[str, type]] = {
    Kind.SIGHTINGS: {"gang": str, "date": datetime.date, "how": str, "note": str},
    Kind.TIPS: {"gang": str, "date": datetime.date, "grade": str, "note": str},
}
_PLACES = {Kind.SIGHTINGS: 10**8, Kind.TIPS: 10**8 + 1}  # among sheets: after all those of any register


@dataclass(frozen=True)
class Entry:
    """A sighting or a tip to add. A tip with no gang counts for every gang."""

    kind: Kind
    gang: str
    date: datetime.date
    longitude: float  # WGS 84
    latitude: float
    grade: int | None = None
    how: str = ""
    note: str = ""


def create_additions(path: Path) -> None:
    """Makes an empty file of additions, unless there is a file already."""
    if path.suffix.lower() != ".gpkg":
        raise _not_additions(path)
    if path.exists():
        return
    files = StagedFiles()
    try:
        for kind, layer in LAYERS.items():
            write_layer(files.path(path), layer, Table(_COLUMNS[kind], [], [], QgsWkbTypes.Type.Point, wgs84()))
        files.commit()
    finally:
        files.discard()


def add_entry(path: Path, entry: Entry) -> int:
    """Adds an entry, whole or not at all, and gives its id. The file is made on first use."""
    if fault := _fault_of(entry):
        raise UserError(fault.reason())
    create_additions(path)
    grade = "" if entry.grade is None else GRADE_LETTERS[entry.grade]
    values = {"gang": tidy(entry.gang), "date": f"{entry.date:%Y-%m-%d}", "grade": grade}
    values |= {"how": entry.how, "note": entry.note}
    point = ogr.Geometry(ogr.wkbPoint)
    point.AddPoint_2D(float(entry.longitude), float(entry.latitude))
    with _opened(path, entry.kind, to_write=True) as layer:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(point)
        for name in _COLUMNS[entry.kind]:
            feature.SetField(name, values[name])
        _must(layer.CreateFeature(feature))
        return int(feature.GetFID())


def remove_entry(path: Path, kind: Kind, entry_id: int) -> None:
    """Removes an entry, if it is still there. An id is never given out twice."""
    with _opened(path, kind, to_write=True) as layer:
        layer.SetAttributeFilter(f'"{layer.GetFIDColumn()}" = {int(entry_id)}')
        if layer.GetFeatureCount():
            _must(layer.DeleteFeature(entry_id))


def entry_of(row: int) -> tuple[Kind, int] | None:
    """The kind and id of the entry that a record's or a message's row stands for. None for a row of a register."""
    kinds = [kind for kind, place in _PLACES.items() if row == SheetRow.of(place, "", shown_row(row))]
    return (kinds[0], shown_row(row)) if kinds else None


def read_entries(path: Path, kind: Kind) -> Worksheet:
    """The entries of one kind, as rows that a message will name as additions."""
    sheet = Worksheet(tr("additions"), field_names=list(_COLUMNS[kind]), points_crs=wgs84())
    with _opened(path, kind, to_write=False) as layer:
        for feature in layer:
            number = SheetRow.of(_PLACES[kind], f"{sheet.name}: {LAYERS[kind]}", feature.GetFID())
            point = feature.GetGeometryRef()
            position = Fault.NO_POSITION if point is None or point.IsEmpty() else point.GetPoint_2D()
            sheet.add(Row(number, [feature.GetField(name) for name in _COLUMNS[kind]], position))
    return sheet


def _fault_of(entry: Entry) -> Fault | None:
    if isinstance(date := parse_date(entry.date), Fault):
        return date
    if not (abs(entry.longitude) <= 180 and abs(entry.latitude) <= 90):
        return Fault.OFF_THE_EARTH
    if entry.longitude == entry.latitude == 0:
        return Fault.ZERO_POSITION
    if seems_swapped(entry.longitude, entry.latitude):
        return Fault.SWAPPED
    return Fault.NO_GANG if entry.kind is Kind.SIGHTINGS and is_blank(entry.gang) else None


@contextmanager
def _opened(path: Path, kind: Kind, to_write: bool) -> Iterator[ogr.Layer]:
    """A layer of the file. Changes are one transaction, and the file is closed again, as Windows would lock it."""
    if not path.is_file():
        raise UserError(tr("The file of additions, {path}, is missing. Put it back, or clear its setting.", path=path))
    file = None
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        if not gdal.IdentifyDriverEx(str(path), allowed_drivers=["GPKG"]):
            raise _not_additions(path)
        file = gdal.OpenEx(str(path), gdal.OF_VECTOR | (gdal.OF_UPDATE if to_write else 0))
        _must(file is None)
        layer = file.GetLayerByName(LAYERS[kind])
        if layer is None or not _holds_entries(layer, kind):
            raise _not_additions(path)
        _must(to_write and file.StartTransaction())
        yield layer
        _must(to_write and file.CommitTransaction())
    except RuntimeError as error:  # also GDAL's own, when another plugin has turned its exceptions on
        raise (cannot_write(path, error) if to_write else _not_additions(path)) from None
    finally:
        file = None
        gdal.PopErrorHandler()


def _holds_entries(layer: ogr.Layer, kind: Kind) -> bool:
    crs = layer.GetSpatialRef()
    is_points = layer.GetGeomType() == ogr.wkbPoint and crs is not None and crs.GetAuthorityCode(None) == "4326"
    return is_points and set(_COLUMNS[kind]) <= {field.GetName() for field in layer.schema}


def _must(failure: int) -> None:
    if failure:
        raise RuntimeError(gdal.GetLastErrorMsg())


def _not_additions(path: Path) -> UserError:
    return UserError(
        tr(
            "{name} is damaged, or is not a file of additions. Choose the GeoPackage that the panel made.",
            name=path.name,
        )
    )
