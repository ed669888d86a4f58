"""Refuses to read the rows of a secret register in any other role, where they would shape or reach a field copy."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProviderRegistry

from ..core.errors import UserError
from ..core.register_kinds import RegisterKind, secret_kinds
from ..core.text import tr
from ..gis.files import is_same_file
from ..gis.layers import VectorSnapshot
from .additions_file import layer_name
from .formats.worksheet import shown_row, worksheet_of
from .known_readings import open_and_read
from .request import Request

_SHAPEFILE_PARTS = (".dbf", ".shx")
_NOT_OF_THE_TABLE = ("subset", "sql", "layerName", "layerId", "geometryType")


@dataclass(frozen=True)
class TableOrigin:
    """Where rows are stored, however a path or a layer's source spells it, and whatever filter the layer has.

    >>> TableOrigin.of("unit.gpkg|layername=Tips|subset=grade='A'", "ogr").table
    'Tips'
    """

    file: Path | None
    table: str = ""  # its worksheet or layer, if the source names one
    address: str = ""  # of a table that is in no file

    @classmethod
    def of(cls, uri: str, provider: str) -> TableOrigin:
        """The origin of a layer. One that names no table of its file shows the first."""
        parts = QgsProviderRegistry.instance().decodeUri(provider, uri)
        if not parts.get("path"):
            return cls(None, address=repr({k: v for k, v in parts.items() if k not in _NOT_OF_THE_TABLE} or uri))
        file = Path(parts["path"])
        if table := parts.get("layerName"):
            return cls(file, table)
        return cls(file, "".join(tables_in(file)[int(parts.get("layerId") or 0) :][:1]))

    @classmethod
    def of_source(cls, source: Path | VectorSnapshot) -> TableOrigin:
        """The origin of a register. Of a path it names no table, since the reader chooses that."""
        return cls(source) if isinstance(source, Path) else cls.of(source.uri, source.provider)

    def is_in_same_store(self, other: TableOrigin) -> bool:
        """Whether both are in one file, or are one table of a database or of memory."""
        if self.file is None or other.file is None:
            return self.file is other.file and self.address == other.address
        one, two = (
            f.with_suffix(".shp") if f.suffix.lower() in _SHAPEFILE_PARTS else f for f in (self.file, other.file)
        )
        return is_same_file(one, two)


def tables_in(file: Path) -> list[str]:
    """The worksheets or layers that QGIS would offer of a file."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        source = gdal.OpenEx(str(file), gdal.OF_VECTOR)
        return [source.GetLayer(index).GetName() for index in range(source.GetLayerCount())] if source else []
    except RuntimeError:
        return []
    finally:
        gdal.PopErrorHandler()


def secret_named(origin: TableOrigin, layer: str) -> RegisterKind | None:
    """The secret register that a table is named like: by its layer's name, by its own, or by its file's.

    A file of several tables lends its name to none: the worksheet "Camps" of "intelligence.xlsx" holds camps.
    """
    stem = origin.file.stem if origin.file else ""
    for kind in secret_kinds():
        if kind.is_named_in(f"{layer.replace(stem, '')} {origin.table}"):
            return kind
        if origin.file and kind.is_named_in(stem) and len(tables_in(origin.file)) < 2:
            return kind
    return None


def refuse_secret_rows(request: Request) -> None:
    """Raises if the register shares a row with one of `request.secrets`. Call it before anything of it is logged."""
    if request.source is None or request.kind.is_secret:
        return
    origin = TableOrigin.of_source(request.source)
    for secret in request.secrets:
        in_file = secret.source is not None and origin.is_in_same_store(TableOrigin.of_source(secret.source))
        in_entries = secret.additions is not None and origin.is_in_same_store(TableOrigin(secret.additions))
        is_shared = False
        with suppress(UserError):  # the reading proper says why it cannot be done
            is_shared = (in_file and _share_rows(request, replace(secret, feedback=request.feedback))) or (
                in_entries and layer_name(secret.kind) in {table for table, _ in _rows(request)}
            )
        if is_shared:
            raise _refusal(request, secret.kind, tr("Give each a file, a worksheet or a layer of its own."))


def refuse_secret_name(request: Request, table: str) -> None:
    """Raises if places, which are drawn and exported, come from a layer or a file that is named like a secret."""
    if request.source is None:
        return
    origin, layer = TableOrigin.of_source(request.source), ""
    if isinstance(request.source, VectorSnapshot):
        table, layer = origin.table, request.source.name
    if secret := secret_named(replace(origin, table=table), layer):
        raise _refusal(request, secret, tr("Choose another layer, or rename this one if it holds none."))


def _share_rows(one: Request, other: Request) -> bool:
    """Whether two registers of one file have a row in common."""
    rows = _rows(one)
    try:
        others = _rows(other)
    except UserError:  # a run without secrets goes on, although it cannot be told which rows they are
        file = other.source and TableOrigin.of_source(other.source).file
        return not file or len(tables_in(file)) < 2
    tables, other_tables = ({table for table, _ in each} for each in (rows, others))
    if tables & other_tables:
        return bool(rows & others)
    # The reader takes a text file or a KML as one table, under a name that QGIS does not give it.
    paths = [(r.source, own) for r, own in ((one, tables), (other, other_tables)) if isinstance(r.source, Path)]
    return (
        bool(rows and others) and len(paths) == 1 and not paths[0][1] <= set(map(str.casefold, tables_in(paths[0][0])))
    )


def _rows(request: Request) -> set[tuple[str, int]]:
    """The table and the number of each row that is read, good or bad, early or late."""
    if request.source is None:
        return set()
    reading = open_and_read(request.source, replace(request, secrets=()).quiet())
    is_path = isinstance(request.source, Path)
    table = reading.register.worksheet.name if is_path else TableOrigin.of_source(request.source).table
    return {((worksheet_of(row) or table).casefold(), shown_row(row)) for row in reading.rows}


def _refusal(request: Request, secret: RegisterKind, mend: str) -> UserError:
    cause = tr(
        "This seems to hold the {secret}, which must never shape a field copy or be drawn.",
        secret=secret.title().lower(),
    )
    return UserError(f"{cause} {mend}")
