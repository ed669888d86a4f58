"""A forecast against QGIS's Heatmap, its growth with the input, the plugin's load time, and how soon Cancel answers.

Every run is cold. The redraw after a new entry, which is not, is timed in panel.py.
"""

from __future__ import annotations

import multiprocessing
import statistics
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication

from gang_predictor import headless
from tests.installed import Profile, without_network

from .released import RELEASE, release_tree, time_in
from .scorecard import markdown
from .timing import (
    DATE,
    PAPER_DAYS,
    PAPER_SIGHTINGS,
    medians,
    peak_megabytes,
    run,
    time_and_cancel_wait,
    write_sightings,
    write_square,
)

HEATMAP = "qgis:heatmapkerneldensityestimation"
SIZES: dict[str, dict[str, Any]] = {
    "The paper's size": {},
    "10 x the gangs": {"counts": PAPER_SIGHTINGS * 10},
    "10 x the days": {"days": 10 * PAPER_DAYS},
    "10 x the cells": {"cell_km": 2.5 / 10**0.5},
}
TIME_THE_LOAD = """
import os, time, qgis.utils
born = int(open("/proc/self/stat").read().split()[21]) / os.sysconf("SC_CLK_TCK")
age = lambda: time.clock_gettime(time.CLOCK_BOOTTIME) - born
ready = age()
started = qgis.utils.loadPlugin("gang_predictor") and qgis.utils.startPlugin("gang_predictor")
os.write(1, f"times {ready} {age()}".encode() if started else b"")
os._exit(0)
"""


def main(data: Path) -> None:
    headless.start()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        print(_against_heatmap(folder))
        print(_long_track(folder))
        print(_growth(folder))
        print(_load_time(folder))
        print(_cancel_delays(folder))


def _inputs(folder: Path, cell_km: float = 2.5, **size: Any) -> dict[str, Any]:
    folder = Path(tempfile.mkdtemp(dir=folder))
    sightings, area = write_sightings(folder / "sightings.gpkg", **size), write_square(folder / "area.gpkg")
    return {"SIGHTINGS": sightings, "STUDY_AREA": area, "CELL_KM": cell_km}


def _forecast(folder: Path, **size: Any) -> dict[str, Any]:
    files = {"DENSITY": "density.tif", "PRIOR": "prior.tif", "ZONE_POLYGONS": "zones.gpkg"}
    outputs = {name: str(folder / file) for name, file in files.items()}
    return {**_inputs(folder, **size), "GANG": "G0", "DATE": DATE.isoformat(), **outputs}


def _against_heatmap(folder: Path) -> str:
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing

    Processing.initialize()
    ours = _forecast(folder)
    theirs = {"INPUT": ours["SIGHTINGS"], "RADIUS": 30_000, "PIXEL_SIZE": 2500, "OUTPUT": str(folder / "heatmap.tif")}
    inside = medians([lambda: run("forecast", ours), lambda: run(HEATMAP, theirs)], rounds=31)
    profile = Profile(folder / "profile").enable()
    whole = medians([lambda: profile.run("gangpredictor:forecast", ours), lambda: profile.run(HEATMAP, theirs)], 9)
    return markdown(
        ["Timed", "Forecast", "Heatmap", "Forecast ÷ Heatmap"],
        [["The algorithm, inside QGIS", *_beside(*inside)], ["The whole `qgis_process` command", *_beside(*whole)]],
    )


def _long_track(folder: Path) -> str:
    long, short = (_forecast(folder, counts=(count,), days=5000) for count in (4000, 400))
    times = medians([lambda: run("forecast", long), lambda: run("forecast", short)], rounds=3)
    released = [time_in(release_tree(), "forecast", job)[0] for job in (long, short)]
    rows = [["Now", *_beside(*times)], [f"{RELEASE}, one run", *_beside(*released)]]
    return markdown(["One gang", "4,000 sightings", "400 sightings", "Ratio"], rows)


def _beside(ours: float, rival: float) -> list[str]:
    return [f"{1000 * ours:,.0f} ms", f"{1000 * rival:,.0f} ms", f"{ours / rival:.2f}"]


def _growth(folder: Path) -> str:
    measured = {}
    for name, size in SIZES.items():
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
            measured[name] = process.submit(_time_and_memory, _forecast(folder, **size)).result()
    base = measured["The paper's size"][0]
    return markdown(
        ["Input", "Time", "Against the paper's size", "Peak memory, QGIS included"],
        [[name, f"{1000 * s:,.0f} ms", f"{s / base:.1f}", f"{mb:,.0f} MB"] for name, (s, mb) in measured.items()],
    )


def _time_and_memory(parameters: dict[str, Any]) -> tuple[float, float]:
    headless.start()
    (seconds,) = medians([lambda: run("forecast", parameters)], rounds=7)
    return seconds, peak_megabytes()


def _load_time(folder: Path) -> str:
    profile, script = Profile(folder / "desktop"), folder / "time_the_load.py"
    script.write_text(TIME_THE_LOAD, encoding="utf-8")
    command = ["xvfb-run", "-a", "qgis", "--noversioncheck", "--nologo", "--profiles-path", profile.folder, "--code"]
    starts, loads = [], []
    for _ in range(6):
        printed = subprocess.run(
            [*without_network(), *command, script],
            env={**profile.environment, "QT_QPA_PLATFORM": "xcb"},
            capture_output=True,
            text=True,
            timeout=120,
        ).stdout
        ready, loaded = map(float, printed.rpartition("times")[2].split())
        starts.append(ready)
        loads.append(loaded - ready)
    # The first start makes the profile and compiles the plugin.
    start, load = statistics.median(starts[1:]), statistics.median(loads[1:])
    return markdown(
        ["The desktop's start", "Loading the plugin", "Share"],
        [[f"{1000 * start:,.0f} ms", f"{1000 * load:.0f} ms", f"{load / start:.1%}"]],
    )


def _cancel_delays(folder: Path) -> str:
    day = {"DATE": DATE.isoformat()}
    cases = {
        "`forecast`, 500 sightings": ("forecast", _forecast(folder, counts=(500,))),
        "`forecast`, 2.6 million cells": ("forecast", _forecast(folder, cell_km=0.25)),
        "`fit`, particle filter": ("fit", {**_inputs(folder), "INFERENCE": 1}),
        "`backtest`": ("backtest", _inputs(folder)),
        "`briefing`": ("briefing", {**_inputs(folder), **day}),
    }
    rows = []
    for name, (algorithm, parameters) in cases.items():
        seconds, wait = time_and_cancel_wait(algorithm, parameters)
        rows.append([name, f"{seconds:.1f} s", f"{wait:.2f} s"])
    return markdown(["Run", "Whole run", "Longest wait for Cancel"], rows)
