"""QGIS without its desktop, for the demo, the tests and the benchmarks."""

from __future__ import annotations

import atexit
import gc
import os
import shutil
import tempfile
from functools import cache

from qgis.core import QgsApplication, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSettings

from .plugin import GangPredictorPlugin
from .toolbox.provider import run_algorithm

__all__ = ["run_algorithm", "start"]


@cache
def start() -> tuple[QgsApplication, GangPredictorPlugin]:
    """Starts QGIS once, with no screen and a scratch profile, and loads the plugin."""
    profile = tempfile.mkdtemp(prefix="gang-predictor-profile-")
    if os.name != "nt":  # Qt's offscreen platform finds no fonts on Windows, which needs no screen anyway
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        os.environ.setdefault("XDG_RUNTIME_DIR", profile)
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)  # only the desktop keeps its settings in the profile
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, profile)
    application = QgsApplication([], True, profile)
    application.setOrganizationName("QGIS")
    application.setApplicationName("QGIS3")
    application.initQgis()
    plugin = GangPredictorPlugin(None)
    plugin.initProcessing()

    @atexit.register
    def stop() -> None:
        # QGIS crashes on exit if a layer or a layout outlives it.
        QgsProject.instance().clear()
        gc.collect()
        for held in gc.get_objects():  # PyQGIS never frees an algorithm's error, nor so its caller's variables
            if type(held) in (QgsVectorLayer, QgsRasterLayer) and not sip.isdeleted(held) and sip.ispyowned(held):
                sip.delete(held)
        plugin.unload()
        application.exitQgis()
        shutil.rmtree(profile, ignore_errors=True)  # Windows keeps a file that is still open

    return application, plugin
