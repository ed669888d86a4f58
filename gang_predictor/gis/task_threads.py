"""Keeps the threads of QGIS's tasks whole from one task to the next. Without this, a later task can crash QGIS."""

from __future__ import annotations

import ctypes
import threading
from contextlib import suppress
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QThreadPool

_this_thread = threading.local()


def task_pool() -> Any:
    """The threads on which QGIS runs its tasks. Older versions share them with all of Qt."""
    return getattr(QgsApplication.taskManager(), "threadPool", QThreadPool.globalInstance)()


def keep_task_threads() -> None:
    """Stops Qt from ending a thread of QGIS's tasks after 30 idle seconds.

    QGIS empties a CRS when the thread that first made it ends, and a forecast makes its UTM zone in a task. From then
    on that zone would move no point, on the canvas or in a forecast, or would crash QGIS. So this outlasts the plugin.
    """
    task_pool().setExpiryTimeout(-1)


def keep_python_state() -> None:
    """Stops Python from freeing its state for the calling thread when the task ends. Call it before any import.

    Parts of scipy and matplotlib are built with pybind11, which remembers the state of the thread that first imported
    one of them. A later task on that thread would use the freed state, and Python would abort.
    """
    if not hasattr(_this_thread, "is_kept"):
        _this_thread.is_kept = True
        with suppress(AttributeError):  # this Python does not show its own functions
            ctypes.pythonapi.PyGILState_Ensure()  # a hold on the state, which is never released
