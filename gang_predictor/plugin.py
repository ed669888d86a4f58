"""Adds the plugin to QGIS, and takes it out again."""

from __future__ import annotations

import sys
from typing import Any

from qgis.core import QgsApplication

from . import language
from .gis.task_threads import keep_task_threads
from .toolbox.provider import Provider


class GangPredictorPlugin:
    """What QGIS calls to start and stop the plugin. Without a desktop, it adds only the algorithms."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Provider | None = None
        self._menu: Any = None

    def initProcessing(self) -> None:
        if self._provider is None:
            language.install()
            keep_task_threads()
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        from .gui.menu import Menu

        self.initProcessing()
        self._menu = Menu(self._iface)

    def unload(self) -> None:
        if self._menu is not None:
            self._menu.remove()
            self._menu = None
            _forget_modules()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        language.uninstall()


def _forget_modules() -> None:
    """Unloads the modules that QGIS does not know to be ours, which would else run old code after an upgrade."""
    from qgis import utils

    known = getattr(utils, "_plugin_modules", {}).get(__package__, ())
    for name in [name for name in sys.modules if name.startswith(f"{__package__}.") and name not in known]:
        del sys.modules[name]
