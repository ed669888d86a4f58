"""Entries: what the analyst types in the panel. They have a file of their own, so a register is never written to."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from typing import Any, Union

from osgeo import ogr

from ..core.errors import UserError
from ..core.gang_list import Action, GangChange
from ..core.patrol_log import Result
from ..core.records import tidy
from ..core.register_kinds import GANGS, REGISTERS, RegisterKind
from ..core.text import tr
from ..gis.crs import wgs84
from .additions_file import layer_name, reading, require_success, writing
from .formats.worksheet import Row, Worksheet, WorksheetRow, shown_row
from .parse.cells import is_blank, text_of
from .parse.dates import parse_date
from .parse.faults import Fault
from .parse.grades import GRADE_LETTERS, parse_grade
from .parse.strays import seems_swapped
from .patrol_results import parse_result

# The topics of warnings about entries.
OVERRULED = "overruled"  # the register puts that gang elsewhere on that day
MISSPELT = "misspelt"  # its gang is new, and named much like another

_FIRST_PLACE = 10**8  # among worksheets: after all those of any register


@dataclass(frozen=True)
class Entry:
    """A sighting, a tip or a patrol's report. Its register's `entry_columns` say which of the fields are stored.

    >>> from gang_predictor.core.register_kinds import TIPS
    >>> Entry(TIPS, "", datetime.date(2024, 3, 31), 85.3, 23.1, grade=1).kind.is_secret
    True
    """

    kind: RegisterKind
    gang: str  # a tip with none counts for every gang
    date: datetime.date
    longitude: float  # WGS 84; of a patrol, the middle of its beat
    latitude: float
    grade: int | None = None
    how: str = ""
    note: str = ""
    beat: str = ""
    party: str = ""
    result: Result = Result.UNSAID


AnyEntry = Union[Entry, GangChange]


def add_entry(path: Path, entry: AnyEntry) -> int:
    """Adds an entry, and gives its id, which is never given out twice. The file is made on first use."""
    return add_entries(path, [entry])[0]


def add_entries(path: Path, entries: Sequence[AnyEntry]) -> list[int]:
    """Adds entries of one register, all or none, and gives their ids."""
    if not entries:
        return []
    (kind,) = {_checked(entry).kind for entry in entries}
    with writing(path, kind) as layer:
        features = [_filled(ogr.Feature(layer.GetLayerDefn()), entry) for entry in entries]
        for feature in features:
            require_success(layer.CreateFeature(feature))
        return [int(feature.GetFID()) for feature in features]


def replace_entry(path: Path, entry_id: int, entry: AnyEntry) -> None:
    """Corrects or moves an entry. It keeps its id, and any columns that this release does not know."""
    with writing(path, _checked(entry).kind) as layer:
        if (feature := _feature(layer, entry_id)) is None:
            raise UserError(tr("That entry has been deleted meanwhile. Add it again."))
        require_success(layer.SetFeature(_filled(feature, entry)))


def remove_entry(path: Path, kind: RegisterKind, entry_id: int) -> None:
    """Removes an entry, if it is still there."""
    with writing(path, kind) as layer:
        if _feature(layer, entry_id) is not None:
            require_success(layer.DeleteFeature(entry_id))


def list_entries(path: Path, kind: RegisterKind) -> dict[int, Entry]:
    """A register's entries by id, oldest first.

    One that was spoilt in QGIS's own table is listed too, so that it can be mended: a lost date is `date.min`, and a
    lost position is NaN.
    """
    entries = {}
    for row in read_entries(path, kind).rows:
        cells = {name: row.at(column) for column, name in enumerate(kind.entry_columns)}
        date, texts = parse_date(cells["date"]), {name: text_of(cell) for name, cell in cells.items()}
        entries[shown_row(row.number)] = Entry(
            kind,
            texts.get("gang", ""),
            date if isinstance(date, datetime.date) else datetime.date.min,
            *((math.nan, math.nan) if isinstance(row.point, Fault) else row.point),
            parse_grade(cells.get("grade")),
            texts.get("how", ""),
            str(cells.get("note") or ""),
            texts.get("beat", ""),
            texts.get("party", ""),
            parse_result(texts.get("result", "")) or Result.UNSAID,
        )
    return entries


def list_gang_changes(path: Path) -> dict[int, GangChange]:
    """The changes to the list of gangs by id, in the order in which they were made."""
    changes = {}
    for row in read_entries(path, GANGS).rows:
        action, gang, day, other = (text_of(row.at(column)) for column in range(len(GANGS.entry_columns)))
        if not isinstance(date := parse_date(day), datetime.date) or action not in [one.value for one in Action]:
            problem = tr(
                'Row {row} of the layer "gangs" in {name} cannot be read. Delete it, and make the change again.',
                row=shown_row(row.number),
                name=path.name,
            )
            raise UserError(problem)
        changes[shown_row(row.number)] = GangChange(Action(action), gang, date, other)
    return changes


def has_entries(path: Path) -> bool:
    """Whether the file holds an entry for any register."""
    return any(read_entries(path, kind).rows for kind in REGISTERS if kind.entry_columns)


def row_of(kind: RegisterKind, entry_id: int) -> WorksheetRow:
    """The row by which records and messages name an entry."""
    return WorksheetRow.of(_FIRST_PLACE + REGISTERS.index(kind), f"{tr('additions')}: {layer_name(kind)}", entry_id)


def entry_of(row: int) -> tuple[RegisterKind, int] | None:
    """The register and the id of the entry that a record's or a message's row stands for. None for any other row."""
    return next(((kind, shown_row(row)) for kind in REGISTERS if row == row_of(kind, shown_row(row))), None)


def read_entries(path: Path, kind: RegisterKind) -> Worksheet:
    """A register's entries as rows of cells, for the reader."""
    sheet = Worksheet(tr("additions"), field_names=list(kind.entry_columns), points_crs=wgs84())
    with reading(path, kind) as features:
        for feature in features:
            point, values = feature.GetGeometryRef(), feature.items()
            position = Fault.NO_POSITION if point is None or point.IsEmpty() else point.GetPoint_2D()
            sheet.add(Row(row_of(kind, feature.GetFID()), list(map(values.get, kind.entry_columns)), position))
    return sheet


def _feature(layer: ogr.Layer, entry_id: int) -> ogr.Feature | None:
    layer.SetAttributeFilter(f'"{layer.GetFIDColumn()}" = {int(entry_id)}')
    return next(iter(list(layer)), None)


def _filled(feature: ogr.Feature, entry: AnyEntry) -> ogr.Feature:
    for name in entry.kind.entry_columns:
        feature.SetField(name, _stored(name, getattr(entry, name)))
    if isinstance(entry, Entry):
        point = ogr.Geometry(ogr.wkbPoint)
        point.AddPoint_2D(float(entry.longitude), float(entry.latitude))
        feature.SetGeometry(point)
    return feature


def _stored(column: str, value: Any) -> str:
    if column == "grade":
        return "" if value is None else GRADE_LETTERS[value]
    if column == "date":
        return f"{value:%Y-%m-%d}"
    if isinstance(value, Enum):
        return str(value.value)
    return str(value) if column == "note" else tidy(value)


def _checked(entry: AnyEntry) -> AnyEntry:
    """The entry, unless it could not be read back."""
    if fault := _fault_of(entry):
        raise UserError(fault.reason())
    return entry


def _fault_of(entry: AnyEntry) -> Fault | None:
    if isinstance(date := parse_date(entry.date), Fault):
        return date
    if isinstance(entry, GangChange):
        is_unnamed = is_blank(entry.gang) or (entry.action is not Action.END and is_blank(entry.other))
        return Fault.NO_GANG if is_unnamed else None
    if not (abs(entry.longitude) <= 180 and abs(entry.latitude) <= 90):
        return Fault.OFF_THE_EARTH
    if entry.longitude == entry.latitude == 0:
        return Fault.ZERO_POSITION
    if seems_swapped(entry.longitude, entry.latitude):
        return Fault.SWAPPED
    return Fault.NO_GANG if entry.kind.is_main and is_blank(entry.gang) else None
