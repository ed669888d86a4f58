"""Locks between programs, which end when their holder does, even on a drive that cannot lock files."""

from __future__ import annotations

import sys
import uuid
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, Protocol

from qgis.PyQt.QtCore import QLockFile

ABANDONED_AFTER_MS = 6 * 3600 * 1000  # when a holder on another computer is taken for dead


class HeldLock(Protocol):
    """A lock that this program holds until `close`."""

    def close(self) -> None: ...


def try_lock(path: Path) -> HeldLock | None:
    """Locks the file at `path`, making it if need be. None if another run or program holds it."""
    file = path.open("ab")
    if _lock(file):
        return file
    file.close()
    if _can_lock_beside(path):
        return None
    note = _HolderNote(f"{path}.holder")
    note.setStaleLockTime(ABANDONED_AFTER_MS)
    return note if note.tryLock(0) else None


class _HolderNote(QLockFile):
    """A file that names its holder's process. Only a second best, since a dead holder's number may be used again."""

    def close(self) -> None:
        self.unlock()


def _lock(file: BinaryIO) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        return False
    return True


def _can_lock_beside(path: Path) -> bool:
    """Whether the drive locks a file that nobody else knows. Windows has one error for "held" and for "cannot"."""
    probe = path.with_name(f"{path.name}.{uuid.uuid4().hex[:8]}")
    try:
        with probe.open("xb") as file:
            return _lock(file)
    finally:
        with suppress(OSError):
            probe.unlink()
