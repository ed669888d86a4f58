"""How soon the panel's map follows an entry: on the example, and with 30 gangs against a cold forecast."""

from __future__ import annotations

import datetime
import statistics
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsMapCanvas
from qgis.PyQt.QtCore import QEventLoop, QTimer

from gang_predictor import headless
from gang_predictor.core import cache
from gang_predictor.core.register_kinds import SIGHTINGS, TIPS
from gang_predictor.gui.canvas.forecast_view import ForecastView
from gang_predictor.gui.entries.store import Entries
from gang_predictor.gui.forecasting.live_forecast import ForecastStage, LiveForecast
from gang_predictor.gui.forecasting.watcher import InputWatcher
from gang_predictor.records.additions import Entry
from gang_predictor.toolbox.project_memory import recall, remember

from .scorecard import markdown
from .timing import DATE, PAPER_SIGHTINGS, run, write_sightings, write_square

ROUNDS = 5


def main(data: Path) -> None:
    headless.start()
    project, rows = QgsProject.instance(), []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        project.read(run("example", {"OUTPUT_FOLDER": str(folder / "example")})["PROJECT"])
        rows += _measure("The example", project)
        layer, table = _thirty_gangs(folder / "seen.gpkg"), str(folder / "seen.csv")
        gdal.VectorTranslate(table, layer.source(), options="-f CSV -t_srs EPSG:4326 -lco GEOMETRY=AS_XY")
        for form, sightings in (("a GeoPackage layer", layer), ("a CSV file", table)):
            project.clear()
            project.setFileName(str(folder / f"{form}.qgz"))
            area = project.addMapLayer(QgsVectorLayer(write_square(folder / f"area of {form}.gpkg")))
            project.setCrs(area.crs())
            project.addMapLayers([layer] if sightings is layer else [])
            remember(project, {"SIGHTINGS": sightings, "STUDY_AREA": area}, None)
            rows += _measure(f"30 gangs in {form}", project)
        project.clear()
    headings = ["Records", "Entry", "New forecast (s)", "Map painted (s)", "Every gang listed (s)"]
    print(markdown([*headings, "Cold `forecast` (s)", "New forecast ÷ cold"], rows))


def _thirty_gangs(path: Path) -> QgsVectorLayer:
    """Ten times the paper's records, last seen just before the days of the entries."""
    layer = QgsVectorLayer(write_sightings(path, PAPER_SIGHTINGS * 10))
    days, column = (datetime.date.today() - DATE).days - ROUNDS - 2, layer.fields().indexOf("date")
    moved = {row.id(): {column: row["date"].addDays(days)} for row in layer.getFeatures()}
    layer.dataProvider().changeAttributeValues(moved)
    return layer


def _measure(title: str, project: QgsProject) -> list[list[str]]:
    """Medians, from the start of saving an entry. The cold forecast takes turns with the entries."""
    canvas, watcher = QgsMapCanvas(), InputWatcher(project)
    forecast, entries = LiveForecast(project, watcher.look), Entries(project, watcher.look)
    bridge = QgsLayerTreeMapCanvasBridge(project.layerTreeRoot(), canvas)
    bridge.setAutoSetupOnFirstLayer(False)
    canvas.setDestinationCrs(project.crs())
    canvas.setCachingEnabled(True)
    canvas.resize(740, 580)
    canvas.show()
    view = ForecastView(canvas, project, forecast, forecast)
    entries.changed.connect(forecast.refresh)
    date, rows = datetime.date.today(), []
    for kind, word in ((TIPS, "Tip"), (SIGHTINGS, "Sighting")):
        rounds = []
        for age in range(ROUNDS + 1, 0, -1):
            forecast.refresh()
            _wait(lambda: forecast.stage is ForecastStage.DONE and not canvas.isDrawing())
            seen = forecast.records.sightings[forecast.gang][-1]
            entry = Entry(kind, forecast.gang, date - datetime.timedelta(age), seen.longitude + 0.02, seen.latitude)
            rounds.append([*_follow(entry, entries, forecast, canvas), _cold(project, forecast.gang)])
        new, painted, listed, cold = map(statistics.median, zip(*rounds[1:]))
        rows.append([title, word, *(f"{value:.2f}" for value in (new, painted, listed, cold, new / cold))])
    forecast.close()
    view.close()
    return rows


def _follow(entry: Entry, entries: Entries, forecast: LiveForecast, canvas: QgsMapCanvas) -> list[float]:
    times: dict[str, float] = {}

    def note(moment: str, has_come: bool) -> None:
        if has_come:
            times.setdefault(moment, time.perf_counter() - start)

    def on_change() -> None:
        note("new", forecast.chosen is not None)
        note("listed", forecast.stage is ForecastStage.DONE)

    links = [
        (forecast.changed, on_change),
        (canvas.renderStarting, lambda: note("painting", "new" in times)),
        (canvas.mapCanvasRefreshed, lambda: note("painted", "painting" in times)),
    ]
    for signal, slot in links:
        signal.connect(slot)
    start = time.perf_counter()
    entries.add([entry], lambda: None, print)
    _wait(lambda: len(times) == 4)
    for signal, slot in links:
        signal.disconnect(slot)
    return [times[moment] for moment in ("new", "painted", "listed")]


def _cold(project: QgsProject, gang: str) -> float:
    cache.clear()
    start = time.perf_counter()
    run("forecast", {**recall(project).parameters, "GANG": gang})
    return time.perf_counter() - start


def _wait(condition: Callable[[], bool]) -> None:
    loop, timer, deadline = QEventLoop(), QTimer(interval=50), time.monotonic() + 120
    timer.timeout.connect(lambda: loop.quit() if condition() or time.monotonic() > deadline else None)
    timer.start()
    loop.exec()
    if not condition():
        raise TimeoutError("the panel never finished its forecast")
