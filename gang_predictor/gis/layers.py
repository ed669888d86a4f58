"""Snapshots of layers. Taken on the layer's own thread, they can be read on any, even once the layer is gone."""

from __future__ import annotations

import itertools
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsMapLayer,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ..core.errors import UserError
from ..core.text import tr
from .crs import require_crs

FEATURES_AT_ONCE = 500
WORKBOOKS = ("XLSX", "XLS", "ODS")  # as a layer names its format
# How GDAL names one part of a file, as in NETCDF:"rain.nc":total or SENTINEL2_L2A:MTD.xml:10m:EPSG_32645.
_PART_OF_A_FILE = re.compile(r'\w{2,}:(?:[^"]*"(?P<quoted>[^"]+)"|(?!//)(?P<bare>(?:[A-Za-z]:[\\/])?[^:]+))')
_LOCKED = re.compile(r"is locked|busy|permission denied|access is denied|another process|sharing violation", re.I)


class Unreadable(UserError):
    """A file or a layer that cannot be read to its end."""


@contextmanager
def gdal_errors() -> Iterator[None]:
    """Turns a GDAL failure in this thread into a RuntimeError, leaving the process-wide setting alone."""
    failures: list[str] = []

    def collect(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(collect)
    try:
        yield
    except (AttributeError, TypeError, ValueError):
        # Without exceptions GDAL returns None, and the next line trips on it.
        if not failures:
            raise
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise RuntimeError(failures[0])


def is_locked(reason: object) -> bool:
    """Whether an error of GDAL, SQLite or the system says that another program holds the file."""
    return isinstance(reason, PermissionError) or bool(_LOCKED.search(str(reason)))


def unreadable(name: str, reason: object = "") -> Unreadable:
    """The refusal of a file that is locked, or else damaged. The `reason` is never quoted, as it may hold a cell."""
    if is_locked(reason):
        return Unreadable(
            tr(
                '"{name}" is locked by another program, or you may not read it. Close that program, or wait until it '
                "has saved, and try again.",
                name=name,
            )
        )
    return Unreadable(
        tr(
            '"{name}" is damaged or cut short, and cannot be read to its end. Nothing of it was used. Copy it again, '
            "or go back to an earlier copy.",
            name=name,
        )
    )


def file_of(layer: QgsMapLayer) -> Path | None:
    """The file that a layer is read from. None for a layer that has none, or whose source is no possible path."""
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or ""
    if (part := _PART_OF_A_FILE.match(path)) and not os.path.exists(path):
        path = part["quoted"] or part["bare"]
    try:
        return Path(path).resolve() if path else None
    except (OSError, ValueError):  # Python 3.9 on Windows, for a name with a colon or a quotation mark
        return None


def open_layer(source: str, name: str, provider: str) -> QgsVectorLayer:
    """Opens a layer with no style, and no dialog that asks for a CRS."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    return QgsVectorLayer(source, name, provider, options)


def reopen_file(layer: QgsVectorLayer) -> None:
    """Makes a layer read its file as it is now. QGIS keeps a file open, even after another has taken its place.

    The layer keeps its selection, and a CRS that the user gave it. One that is being edited is left alone.
    """
    provider = layer.dataProvider()
    if layer.providerType() != "ogr" or not layer.isValid() or layer.isEditable():
        return
    crs_of_file, selected = provider.crs(), layer.selectedFeatureIds()
    was_blocked = layer.blockSignals(True)  # or the panel would take each reading for a change, and read again
    try:
        provider.reloadData()
        layer.selectByIds(selected)
    finally:
        layer.blockSignals(was_blocked)
    layer.updateFields()
    if layer.crs() == crs_of_file != provider.crs():
        layer.setCrs(provider.crs())


@dataclass(frozen=True, eq=False)
class VectorSnapshot:
    """A vector layer's features as they stood, with its filter, joins and unsaved edits.

    Take it with `of` on the layer's own thread. Its `features` can then be read on any thread, even once the layer
    has been removed from the project.

    >>> layer = QgsVectorLayer("Point?crs=EPSG:4326", "Camps", "memory")
    >>> _ = layer.dataProvider().addFeature(QgsFeature())
    >>> snapshot = VectorSnapshot.of(layer)
    >>> _ = layer.dataProvider().truncate()
    >>> snapshot.name, len(list(snapshot.features()))
    ('Camps', 1)
    """

    name: str
    uri: str
    provider: str
    storage: str  # the format, such as GPKG or XLSX
    crs: QgsCoordinateReferenceSystem
    fields: QgsFields
    count: int
    is_spatial: bool
    is_filtered: bool
    is_edited: bool
    source: QgsVectorLayerFeatureSource | list[QgsFeature]
    narrowing: QgsFeatureRequest | None = None  # a selection, a limit or an expression

    @classmethod
    def of(cls, layer: QgsVectorLayer, narrowing: QgsFeatureRequest | None = None) -> VectorSnapshot:
        """A snapshot of the layer as it stands. Call it on the layer's own thread."""
        # Counting makes QGIS read a changed file again, and then a selection would mean other rows than the user saw.
        count = layer.featureCount() if narrowing is None else len(narrowing.filterFids())
        return cls(
            name=layer.name(),
            uri=layer.source(),
            provider=layer.providerType(),
            storage=layer.storageType(),
            crs=layer.crs(),
            fields=QgsFields(layer.fields()),
            count=count,
            is_spatial=layer.isSpatial(),
            is_filtered=bool(layer.subsetString()),
            is_edited=layer.isModified(),
            source=QgsVectorLayerFeatureSource(layer),
            narrowing=narrowing,
        )

    @property
    def has_saved_rows(self) -> bool:
        """Whether the features are just those of the layer's file: no selection, filter or unsaved edit alters them."""
        return self.narrowing is None and not (self.is_filtered or self.is_edited)

    @property
    def has_added_fields(self) -> bool:
        """Whether the layer has a field that its file lacks, such as a joined or a virtual one."""
        origins = map(self.fields.fieldOrigin, range(self.fields.count()))
        return any(origin != QgsFields.FieldOrigin.OriginProvider for origin in origins)

    def features(self) -> Iterator[QgsFeature]:
        """Every feature, even one with a faulty geometry. Raises `Unreadable` if the source gives out before its end.

        QGIS itself stops at a fault in a file as if there were no more features.
        """
        if isinstance(self.source, list):
            yield from self.source
            return
        # GDAL complains of sound workbooks, whose files the plugin reads and checks itself.
        watched = nullcontext if self.storage in WORKBOOKS else gdal_errors
        count, name = 0, self.name or Path(self.uri.partition("|")[0]).name
        features = None
        try:
            while True:
                with watched():
                    if features is None:
                        features = self.source.getFeatures(self.narrowing or QgsFeatureRequest())
                    batch = list(itertools.islice(features, FEATURES_AT_ONCE))
                if not batch:
                    break
                count += len(batch)
                yield from batch
        except RuntimeError as error:
            raise unreadable(name, error) from None
        finally:
            if features is not None:
                features.close()  # QGIS crashes if an open iterator outlives its source, as it may in a traceback
        if count < self.count and self.narrowing is None and not self.is_edited and self._has_more_than(count):
            raise unreadable(name)
        if self.has_saved_rows and count < self._lines_of_mid():
            raise unreadable(name)

    def _lines_of_mid(self) -> int:
        """The rows of a MapInfo .mif by the .mid beside it, or else 0. GDAL counts only the shapes that it can read."""
        stem, _, ending = self.uri.partition("|")[0].rpartition(".")
        rows = f"{stem}.{'MID' if ending.isupper() else 'mid'}"
        is_mif = ending.lower() == "mif" and os.path.isfile(rows)
        return sum(map(bool, Path(rows).read_bytes().splitlines())) if is_mif else 0

    def _has_more_than(self, count: int) -> bool:
        """Whether features were lost, and not just deleted. Only a database's own count can be held against it."""
        again = open_layer(self.uri, self.name, self.provider)
        is_database = self.storage.startswith(("GPKG", "SQLite"))
        return not again.isValid() or (is_database and bool(again.featureCount() > count))


@dataclass(frozen=True, eq=False)
class RasterSnapshot:
    """A raster file, with the CRS and any further nodata values that the user set on its layer."""

    name: str
    source: str
    crs: QgsCoordinateReferenceSystem
    hidden: dict[int, list[tuple[float, float]]] = field(default_factory=dict)  # by band number

    @classmethod
    def of(cls, layer: QgsRasterLayer) -> RasterSnapshot:
        """A snapshot of the layer as it stands. One that is not a file, or has no CRS, is refused."""
        if layer.providerType() != "gdal":
            raise UserError(
                tr('The raster "{name}" is not a file. Export it as a GeoTIFF, and use that.', name=layer.name())
            )
        hidden = {
            number: [(span.min(), span.max()) for span in layer.dataProvider().userNoDataValues(number)]
            for number in range(1, layer.bandCount() + 1)
        }
        return cls(layer.name(), layer.source(), require_crs(layer.crs(), layer.name()), hidden)
