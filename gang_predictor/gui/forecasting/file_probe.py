"""Asks the disk about files on a thread of its own, since a dropped network share can take minutes to answer."""

from __future__ import annotations

import os
import threading
import time
from collections.abc import Collection
from typing import Callable

SLOW_SECONDS = 2.0  # a drive that takes longer to say that a file is missing has dropped
SIDE_FILES = {".gpkg": ".gpkg-wal", ".shp": ".dbf"}  # in which such a file may change alone

Stamp = tuple[tuple[int, int], ...]


class FileProbe(threading.Thread):
    """Notes the time and the size of each file, and then calls `on_end` from its own thread.

    It is no `QgsTask`, because QGIS waits for those before it closes, and this may hang.

    >>> probe = FileProbe([__file__, "no such file"], on_end=lambda: None)
    >>> probe.start(); probe.join()
    >>> list(probe.stamps) == [__file__], probe.unanswered
    (True, '')
    """

    def __init__(self, paths: Collection[str], on_end: Callable[[], None]) -> None:
        super().__init__(name="gang-predictor-files", daemon=True)
        self.paths, self._on_end = paths, on_end
        self.stamps: dict[str, Stamp] = {}  # of the files that exist
        self.has_ended = False
        self._asking: tuple[str, float] | None = None  # the file in hand, and since when
        self._timed_out = ""

    @property
    def unanswered(self) -> str:
        """A file whose drive is silent, or gave up after a long wait. Empty if there is none."""
        path, since = self._asking or ("", time.monotonic())
        return self._timed_out or (path if time.monotonic() - since > SLOW_SECONDS else "")

    def run(self) -> None:
        """Asks about each file in turn, and stops at the first whose drive has dropped."""
        for path in self.paths:
            self._asking = path, time.monotonic()
            if stamp := _stamp(path):
                self.stamps[path] = stamp
            elif self.unanswered:
                self._timed_out = path
                break
        self._asking, self.has_ended = None, True
        self._on_end()


def _stamp(path: str) -> Stamp:
    stem, ending = os.path.splitext(path)
    if (own := _time_and_size(path)) is None:
        return ()
    side = _time_and_size(stem + SIDE_FILES[ending.lower()]) if ending.lower() in SIDE_FILES else None
    return (own, side) if side and side[1] else (own,)  # merely reading a GeoPackage may leave an empty -wal


def _time_and_size(path: str) -> tuple[int, int] | None:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size
