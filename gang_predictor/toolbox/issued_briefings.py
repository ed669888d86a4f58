"""Whether a briefing on disk was made from the set-up and the files that a project has now."""

from __future__ import annotations

import datetime
import hashlib
import json
import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
)

from .. import about, language
from ..briefing.archive import Archive
from ..briefing.issued import DamagedBriefing
from ..briefing.outputs import results_in
from ..core.feedback import SILENT
from ..gis.layers import file_of, gdal_errors
from .dialog_defaults import briefing_algorithm, briefings_home
from .project_memory import lasting_choices, recall

MOST_BYTES_READ = 8_000_000  # of a GeoPackage; a larger one is known by its size and time


class _Unknowable(Exception):
    """An input can change without a trace on disk, as a database, a selection or a layer under edit can."""


@dataclass(frozen=True)
class InputsStamp:
    """A briefing's settings as text, and the files that it reads. Make it on the main thread; it touches no file."""

    settings: str
    files: tuple[str, ...]

    @classmethod
    def of(cls, project: QgsProject, parameters: Mapping[str, Any]) -> InputsStamp | None:
        """The stamp of a run's inputs. None if the project is not saved, or an input could change without a trace."""
        files: list[str] = []

        def plain(value: Any) -> Any:
            if isinstance(value, (list, tuple)):
                return [plain(one) for one in value]
            if isinstance(value, QgsCoordinateReferenceSystem):
                return value.authid() or value.toWkt()
            if isinstance(value, (bool, int, float)):
                return float(value)
            if value is None or value == NULL:
                return ""
            if not isinstance(value, str):
                raise _Unknowable
            if (layer := project.mapLayer(value)) is not None:
                return _described(layer, files)
            path, _, options = value.partition("|")
            if not os.path.isabs(path):
                return value
            files.append(path)
            return ["file", options]

        try:
            chosen = sorted(lasting_choices(briefing_algorithm(), parameters).items())
            settings = {name: one for name, value in chosen if (one := plain(value)) not in ("", [])}
        except _Unknowable:
            return None
        text = json.dumps([about.version(), language.current(), settings])
        return cls(text, tuple(files)) if project.fileName() else None

    def digest(self, date: datetime.date) -> str:
        """A code that changes with the day, any setting or any file. Nothing can be read back from it."""
        digest = hashlib.sha256(f"{date} {self.settings}".encode())
        for file in self.files:
            with suppress(OSError, RuntimeError):  # the briefing itself refuses a file that cannot be read
                for part in _state_of(Path(file)):
                    digest.update(part)
            digest.update(b"\0")
        return digest.hexdigest()


@dataclass(frozen=True, eq=False)
class BriefingCheck:
    """Looks for a day's briefing that is still current. Make it on the main thread, and call `find` on any."""

    home: Path | None
    date: datetime.date
    stamp: InputsStamp | None
    transform_context: QgsCoordinateTransformContext

    @classmethod
    def of(cls, project: QgsProject, date: datetime.date) -> BriefingCheck:
        """A check against the project's set-up as it stands."""
        stamp = InputsStamp.of(project, recall(project).parameters)
        return cls(briefings_home(project), date, stamp, project.transformContext())

    def find(self) -> dict[str, Any] | None:
        """The results of the day's last briefing, as the algorithm gave them. None if any input has changed since."""
        if self.home is None or self.stamp is None:
            return None
        with suppress(DamagedBriefing, OSError):
            copy = Archive.of_home(self.home, self.transform_context, SILENT, self.date).of_day(self.date)
            if copy and copy.notes and copy.notes.inputs == self.stamp.digest(self.date) and copy.pdf.is_file():
                folder = copy.files.folder
                return {"OUTPUT_FOLDER": str(folder), **results_in(folder), "SHAPED_BY_TIPS": copy.shaped_by_tips}
        return None


def _described(layer: QgsMapLayer, files: list[str]) -> list[str]:
    """What, besides its file, decides a layer's content. The file is added to `files`."""
    path, is_vector = file_of(layer), isinstance(layer, QgsVectorLayer)
    if is_vector and (path is None or layer.isModified() or layer.vectorJoins()):
        raise _Unknowable
    if path is None:  # a basemap
        return [layer.source()]
    files.append(str(path))
    return [layer.source().rpartition(path.name)[2], layer.crs().toWkt(), layer.subsetString() if is_vector else ""]


def _state_of(path: Path) -> Iterator[bytes]:
    """What changes when a file's content does. Merely opening a GeoPackage changes its time, so its rows are read."""
    if path.suffix.lower() == ".gpkg" and path.stat().st_size <= MOST_BYTES_READ:
        with gdal_errors():
            package = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
            for layer in map(package.GetLayer, range(package.GetLayerCount())):
                for row in layer:
                    shape = row.geometry()
                    yield repr(row.items()).encode() + (b"" if shape is None else bytes(shape.ExportToWkb()))
        return
    for file in (path, Path(f"{path}-wal"), *[path.with_suffix(".dbf")] * (path.suffix.lower() == ".shp")):
        if file.is_file() and (status := file.stat()).st_size:
            yield f"{status.st_size} {status.st_mtime_ns}".encode()
