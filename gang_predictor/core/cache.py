"""Results kept in memory and found again by their inputs, so that a new sighting costs one more step, not a new fit.

An entry is used only as far as its inputs equal the caller's, so it cannot be stale. Nothing is written to disk.
"""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Hashable
from typing import Any, Callable

import numpy as np

from .track import Track

MOST_BYTES = 100_000_000  # a sighting takes about 4 kB; the entries longest unused go first
ENTRY_BYTES = 1000  # an allowance for an entry's key and wrappers


class _Store:
    """Values by key, within `MOST_BYTES`, for any thread."""

    def __init__(self) -> None:
        self._entries: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()
        self._bytes, self._lock = 0, threading.Lock()

    def clear(self) -> None:
        """Forgets everything, so that the next run is a cold one."""
        with self._lock:
            self._entries.clear()
            self._bytes = 0

    def recall(self, key: Hashable) -> Any:
        """What was last kept under the key, or None. Other threads share it, so it must not be changed."""
        with self._lock:
            if key not in self._entries:
                return None
            self._entries.move_to_end(key)
            return self._entries[key][0]

    def keep(self, key: Hashable, value: Any, size_bytes: int) -> None:
        """Keeps a value, unless it alone is over the limit."""
        if (size := size_bytes + ENTRY_BYTES) > MOST_BYTES:
            return
        with self._lock:
            self._bytes += size - self._entries.pop(key, (None, 0))[1]
            self._entries[key] = value, size
            while self._bytes > MOST_BYTES:
                self._bytes -= self._entries.popitem(last=False)[1][1]


_store = _Store()
clear, recall, keep = _store.clear, _store.recall, _store.keep


def by_sighting(recipe: Hashable, track: Track, rows_from: Callable[[int], np.ndarray]) -> np.ndarray:
    """One result for each sighting from the 2nd on, as read-only rows. Only those not in the cache are worked out.

    `rows_from(index)` gives the rows from that sighting on. `recipe` names the calculation and its settings. A row may
    depend on its sighting, on those before it, and on `recipe`, and on nothing else.
    """
    sightings = np.column_stack([track.days, track.xy])
    key = recipe, sightings[:2].tobytes()
    known, rows = recall(key) or (sightings[:0], None)
    shared = min(len(known), len(sightings))
    differing = np.flatnonzero((known[:shared] != sightings[:shared]).any(axis=1))
    first = int(differing[0]) if len(differing) else shared
    if rows is None or first < len(track):
        rows = rows_from(1) if rows is None else np.concatenate([rows[: first - 1], rows_from(first)])
        rows.flags.writeable = False
        keep(key, (sightings, rows), sightings.nbytes + rows.nbytes)
    return rows[: len(track) - 1]
