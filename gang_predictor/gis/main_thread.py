"""Work that only the main thread may do, such as touching a project or a layout, asked for from any thread."""

from __future__ import annotations

import math
import time
from concurrent.futures import Future, wait
from typing import Callable

from qgis.PyQt.QtCore import QCoreApplication, QMetaObject, QObject, Qt, QThread, pyqtSlot

from ..core.errors import Cancelled

POLL_SECONDS = 0.05


def is_main_thread() -> bool:
    """Whether the caller is on the thread that owns QGIS's projects and windows."""
    return bool(QThread.currentThread() == QCoreApplication.instance().thread())


def on_main_thread(work: Callable[[], None], is_cancelled: Callable[[], bool], patience: float = math.inf) -> bool:
    """Does the work on the main thread, waits for it, and raises what it raised.

    False if it was not begun within `patience` seconds, as when the main thread is itself waiting for this one.
    """
    if is_main_thread():
        work()
        return True
    outcome = _QueuedWork(work).send()
    deadline = time.monotonic() + patience
    while not wait([outcome], POLL_SECONDS).done:
        if is_cancelled() and outcome.cancel():
            raise Cancelled
        if time.monotonic() > deadline and outcome.cancel():
            return False
    outcome.result()
    return True


def later_on_main_thread(work: Callable[[], object]) -> None:
    """Does the work when the main thread next handles its events, without waiting for it."""
    _QueuedWork(work).send()


class _QueuedWork(QObject):
    _waiting: set[_QueuedWork] = set()  # noqa: RUF012

    def __init__(self, work: Callable[[], object]) -> None:
        super().__init__()
        self._work = [work]
        self._outcome: Future[None] = Future()
        self._outcome.add_done_callback(lambda _: self._work.clear())

    def send(self) -> Future[None]:
        self._waiting.add(self)  # or Python would delete it on the way
        self.moveToThread(QCoreApplication.instance().thread())
        QMetaObject.invokeMethod(self, "perform", Qt.ConnectionType.QueuedConnection)
        return self._outcome

    @pyqtSlot()
    def perform(self) -> None:
        try:
            if self._outcome.set_running_or_notify_cancel():
                self._work[0]()
                self._outcome.set_result(None)
        except BaseException as error:
            self._outcome.set_exception(error)
        finally:
            self._waiting.discard(self)
            self.deleteLater()
