"""Small things done with files, in ways that also hold on Windows."""

from __future__ import annotations

import errno
import os
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..core.errors import UserError
from ..core.text import tr

RETRY_SECONDS = (0.05, 0.1, 0.2, 0.4, 0.8)
# What a drive that cannot flush answers. Windows says EBADF. A full or faulty disk has other errors.
CANNOT_FLUSH = {errno.EBADF, errno.EINVAL, errno.ENOTSUP, errno.EOPNOTSUPP, errno.ENOSYS, errno.EACCES, errno.EPERM}


def cannot_write(path: Path | str, reason: object) -> UserError:
    """The error for a file that could not be written, with the reason and what to try."""
    return UserError(
        tr(
            "Cannot write {path}: {reason}. Close any program that has it open, remove it from the QGIS project, "
            "check that the disk has room, or choose another place.",
            path=path,
            reason=getattr(reason, "strerror", None) or reason,
        )
    )


def is_same_file(one: Path | str, other: Path | str) -> bool:
    """Whether two paths name one file, also by way of a link, a mapped drive or a disk that ignores case."""
    with suppress(OSError):
        first, second = os.stat(one), os.stat(other)
        if first.st_ino and second.st_ino:  # WebDAV, cloud drives and some shares number every file 0
            return os.path.samestat(first, second)
    return _full_name(one) == _full_name(other)


def _full_name(path: Path | str) -> str:
    try:
        return os.path.normcase(os.path.realpath(path))
    except OSError:  # Python 3.9 on Windows cannot resolve a path on such a drive
        return os.path.normcase(os.path.abspath(path))


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A temporary folder whose removal never raises, since that would hide the error that left a file in it open."""
    folder = tempfile.mkdtemp(prefix="gang-predictor-")
    try:
        yield Path(folder)
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def move(source: Path, target: Path) -> None:
    """Renames a file, trying again for a moment, as virus scanners and indexers hold a new file open."""
    target.parent.mkdir(parents=True, exist_ok=True)
    for pause in RETRY_SECONDS:
        try:
            return os.replace(source, target)
        except PermissionError:
            time.sleep(pause)
    return os.replace(source, target)


def flush(path: Path) -> None:
    """Waits until a file, or a folder's list of names, would survive a power cut."""
    try:
        descriptor = os.open(path, os.O_RDONLY if path.is_dir() else os.O_RDWR)
    except PermissionError:  # Windows opens no folder, nor a file that a scanner holds
        return
    try:
        os.fsync(descriptor)
    except OSError as error:
        if error.errno not in CANNOT_FLUSH:
            raise
    finally:
        os.close(descriptor)
