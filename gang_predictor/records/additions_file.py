"""The GeoPackage that holds the panel's entries: its format, its lock, and a copy of it as it last opened whole.

It has a layer for each register that takes entries. A missing layer or column counts as empty, and is added when
an entry first needs it, so the version rises only with a change that an earlier release would misread.
"""

from __future__ import annotations

import os
import shutil
import time
import traceback
import uuid
import weakref
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Callable

from osgeo import gdal, ogr, osr

from ..core.errors import UserError
from ..core.register_kinds import REGISTERS, RegisterKind
from ..core.text import tr
from ..gis.files import cannot_write, move
from ..gis.layers import is_locked
from ..gis.locks import try_lock
from ..gis.names import NUMBERED, free_name

VERSION_KEY, VERSION = "GANG_PREDICTOR_ADDITIONS", 2  # a file without the key is of version 1
LOCK_WAIT_SECONDS = 10.0
_SIDECARS = "GDAL_PAM_ENABLED"  # left on, newer GDALs also write the version to an .aux.xml
_SIDE_FILES = ("", "-wal", "-shm", "-journal")  # SQLite's, which belong with the file


class DamagedAdditions(UserError):
    """The file of additions is gone, or cannot be read whole. `go_back` mends that, if there is a last good copy."""

    def __init__(self, cause: str, path: Path) -> None:
        copy, mend = last_good_copy(path), tr("Put it back, or choose the GeoPackage that the panel made.")
        if copy.is_file():
            mend = tr(
                "To go back to it as it last opened whole, close QGIS, move it and any file of its name that ends in "
                '"-wal" to another folder, and give its name to a copy of {copy}.',
                copy=copy.name,
            )
        super().__init__(f"{cause} {mend}")
        self.path = path


def layer_name(kind: RegisterKind) -> str:
    """The layer that holds a register's entries."""
    return kind.parameter.lower()


def last_good_copy(path: Path) -> Path:
    """Where the file of additions is copied to, whenever it has changed and opens whole."""
    return path.with_name(f"{path.stem}.last-good.gpkg")


def go_back(path: Path) -> None:
    """Puts the last good copy in place of the file. The damaged one is kept beside it, under another name."""
    with _only_writer(path):
        stem = free_name(f"{path.stem}.damaged", lambda name: path.with_name(f"{name}.gpkg").exists(), NUMBERED)
        with _draft_of(path) as draft:
            shutil.copyfile(last_good_copy(path), draft)
            for ending in _SIDE_FILES:
                if (file := path.with_name(path.name + ending)).exists():
                    move(file, path.with_name(f"{stem}.gpkg{ending}"))


@contextmanager
def reading(path: Path, kind: RegisterKind) -> Iterator[list[ogr.Feature]]:
    """All the features of a register's layer. The file is closed afterwards, as Windows would lock it."""
    changed = _time_of_change(path)
    with _opened(path, to_write=False) as file:
        layer = file.GetLayerByName(layer_name(kind))
        gdal.ErrorReset()
        features = [] if layer is None else list(layer)
        require_success(gdal.GetLastErrorType() >= gdal.CE_Failure)
        _keep_copy(file, path, changed)
        yield features


@contextmanager
def writing(path: Path, kind: RegisterKind) -> Iterator[ogr.Layer]:
    """A register's layer, to be changed whole or not at all. The file is made on first use."""
    if path.suffix.lower() != ".gpkg":
        raise _not_whole(path)
    with _only_writer(path):
        # A new file would soon overwrite the copy, which may be all that is left of the entries.
        if not path.exists() and not last_good_copy(path).exists():
            _create(path)
        with _opened(path, to_write=True) as file:
            file.ReleaseResultSet(file.ExecuteSQL("PRAGMA secure_delete = ON"))  # or a deleted tip would linger
            layer = _complete_layer(file, kind)
            require_success(file.StartTransaction())
            yield layer
            require_success(file.CommitTransaction())
        # The change is saved, so a failure to copy it must not say otherwise.
        with suppress(UserError), _opened(path, to_write=False) as saved:
            _keep_copy(saved, path, _time_of_change(path), is_due=True)


@contextmanager
def _only_writer(path: Path) -> Iterator[None]:
    """Keeps other programs from making or changing the file meanwhile."""
    deadline = time.monotonic() + LOCK_WAIT_SECONDS
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        while (lock := try_lock(path.with_name(f".{path.name}.lock"))) is None:
            if time.monotonic() > deadline:
                raise _in_use(path)
            time.sleep(0.02)
        with closing(lock):
            yield
    except OSError as error:
        raise cannot_write(path, error) from None


@contextmanager
def _draft_of(path: Path) -> Iterator[Path]:
    """A name under which to write a file, which becomes `path` once it is whole."""
    draft = path.with_name(f".{uuid.uuid4().hex[:12]}.gpkg")
    try:
        yield draft
        move(draft, path)
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def _dataset(open_it: Callable[[], gdal.Dataset | None]) -> Iterator[gdal.Dataset]:
    """An open file that is surely closed afterwards. Older GDALs close one only when nothing refers to it."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    earlier = gdal.GetThreadLocalConfigOption(_SIDECARS, None)
    gdal.SetThreadLocalConfigOption(_SIDECARS, "NO")
    try:
        file = open_it()
        require_success(file is None)
        yield weakref.proxy(file)
    except RuntimeError as error:  # also GDAL's own, when another plugin has turned its exceptions on
        traceback.clear_frames(error.__traceback__)
        raise
    finally:
        file = None
        gdal.SetThreadLocalConfigOption(_SIDECARS, earlier)
        gdal.PopErrorHandler()


def _create(path: Path) -> None:
    create = gdal.GetDriverByName("GPKG").Create
    try:
        with _draft_of(path) as draft, _dataset(lambda: create(str(draft), 0, 0, 0, gdal.GDT_Unknown)) as file:
            for kind in REGISTERS:
                if kind.entry_columns:
                    require_success(_complete_layer(file, kind).SyncToDisk())
    except RuntimeError as error:
        raise cannot_write(path, error) from None


@contextmanager
def _opened(path: Path, to_write: bool) -> Iterator[gdal.Dataset]:
    """The file, once it has proved to be one of additions, and whole."""
    if not path.is_file():
        raise DamagedAdditions(tr("The file of additions, {path}, is missing.", path=path), path)
    is_whole, flags = False, gdal.OF_VECTOR | (gdal.OF_UPDATE if to_write else 0)
    try:
        with _dataset(lambda: gdal.OpenEx(str(path), flags, ["GPKG"])) as file:
            _check(file, path)
            is_whole = True
            yield file
    except RuntimeError as error:
        if is_locked(str(error)) or (not is_whole and _is_held(path)):
            raise _in_use(path) from None
        is_unwritable = to_write and (is_whole or not os.access(path, os.W_OK))
        raise (cannot_write(path, error) if is_unwritable else _not_whole(path)) from None


def _is_held(path: Path) -> bool:
    """Whether the file cannot even be opened, as on Windows while a backup holds it."""
    try:
        path.open("rb").close()
    except OSError:
        return True
    return False


def _check(file: gdal.Dataset, path: Path) -> None:
    # SQLite stops at a damaged page as if there were no more rows.
    answer = file.ExecuteSQL("PRAGMA quick_check")
    require_success(answer is None)
    verdicts = [row.GetField(0) for row in answer]
    file.ReleaseResultSet(answer)
    require_success(verdicts != ["ok"])
    version = file.GetMetadataItem(VERSION_KEY)
    if version and not (version.isdecimal() and int(version) <= VERSION):
        raise UserError(tr("{name} was made by a later release of Gang Predictor. Upgrade the plugin.", name=path.name))
    layers = {kind: layer for kind in REGISTERS if (layer := file.GetLayerByName(layer_name(kind))) is not None}
    is_ours = version or any(_has_every_column(layer, kind) for kind, layer in layers.items())
    if not is_ours or not all(_is_in_degrees(layer) for kind, layer in layers.items() if kind.position != "none"):
        raise _not_whole(path)


def _has_every_column(layer: ogr.Layer, kind: RegisterKind) -> bool:
    return bool(kind.entry_columns) and set(kind.entry_columns) <= {field.GetName() for field in layer.schema}


def _is_in_degrees(layer: ogr.Layer) -> bool:
    crs = layer.GetSpatialRef()
    return bool(layer.GetGeomType() == ogr.wkbPoint and crs is not None and crs.GetAuthorityCode(None) == "4326")


def _complete_layer(file: gdal.Dataset, kind: RegisterKind) -> ogr.Layer:
    """A register's layer, after adding whatever the file lacks of it."""
    if file.GetMetadataItem(VERSION_KEY) != str(VERSION):
        require_success(file.SetMetadataItem(VERSION_KEY, str(VERSION)))
    if (layer := file.GetLayerByName(layer_name(kind))) is None:
        crs = osr.SpatialReference()
        crs.ImportFromEPSG(4326)
        shape = (None, ogr.wkbNone) if kind.position == "none" else (crs, ogr.wkbPoint)
        layer = file.CreateLayer(layer_name(kind), *shape)
        require_success(layer is None)
    for name in kind.entry_columns:
        if layer.FindFieldIndex(name, True) < 0:
            require_success(layer.CreateField(ogr.FieldDefn(name, ogr.OFTDate if name == "date" else ogr.OFTString)))
    return layer


def _time_of_change(path: Path) -> int:
    """When the file last changed, in nanoseconds. While QGIS shows it, changes go to a file beside it."""
    times = [0]
    for ending in _SIDE_FILES[:2]:
        with suppress(OSError):
            status = path.with_name(path.name + ending).stat()
            times += [status.st_mtime_ns] if status.st_size else []
    return max(times)


def _keep_copy(file: gdal.Dataset, path: Path, changed: int, is_due: bool = False) -> None:
    """Renews the last good copy, which bears the time of the change that it holds. A read-only folder gets none."""
    copy = last_good_copy(path)
    if is_due or _time_of_change(copy) != changed:
        with suppress(OSError, RuntimeError), _draft_of(copy) as draft:
            gdal.ErrorReset()
            file.ExecuteSQL("VACUUM INTO '{}'".format(str(draft).replace("'", "''")))
            require_success(gdal.GetLastErrorType() >= gdal.CE_Failure)
            os.utime(draft, ns=(changed, changed))


def require_success(failure: object) -> None:
    """Raises GDAL's last error if `failure` is true, as a failed call's code is. The caller words it for users."""
    if failure:
        raise RuntimeError(gdal.GetLastErrorMsg())


def _not_whole(path: Path) -> DamagedAdditions:
    return DamagedAdditions(tr("{name} is damaged, or is not a file of additions.", name=path.name), path)


def _in_use(path: Path) -> UserError:
    return UserError(
        tr("{name} is locked by another program. Close that program, or wait a moment, and try again.", name=path.name)
    )
