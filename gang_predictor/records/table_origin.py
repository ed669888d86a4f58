"""Where a table is stored, so that two paths or layers can be known for the same one."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProviderRegistry

from ..gis.files import is_same_file
from ..gis.layers import VectorSnapshot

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
        tables, index = tables_in(file), int(parts.get("layerId") or 0)
        return cls(file, tables[index] if index < len(tables) else "")

    @classmethod
    def of_source(cls, source: Path | VectorSnapshot) -> TableOrigin:
        """The origin of a register. Of a path it names no table, since the reader chooses that."""
        return cls(source) if isinstance(source, Path) else cls.of(source.uri, source.provider)

    def is_in_same_store(self, other: TableOrigin) -> bool:
        """Whether both are in one file, or are one table of a database or of memory."""
        if self.file is None or other.file is None:
            return self.file is other.file and self.address == other.address
        return is_same_file(_main_file(self.file), _main_file(other.file))


def _main_file(file: Path) -> Path:
    return file.with_suffix(".shp") if file.suffix.lower() in _SHAPEFILE_PARTS else file


def tables_in(file: Path) -> list[str]:
    """The worksheets or layers that QGIS lists for a file."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        source = gdal.OpenEx(str(file), gdal.OF_VECTOR)
        return [source.GetLayer(index).GetName() for index in range(source.GetLayerCount())] if source else []
    except RuntimeError:
        return []
    finally:
        gdal.PopErrorHandler()
