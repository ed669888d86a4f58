"""A whole state's briefing from Excel workbooks, beside the last release's: time, memory, progress and Cancel."""

from __future__ import annotations

import datetime
import multiprocessing
import sys
import tempfile
import time
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProcessingFeedback, QgsRectangle, QgsWkbTypes

from gang_predictor import headless
from gang_predictor.briefing.outputs import OUTPUTS, Job, Output
from gang_predictor.core import cache
from gang_predictor.gis.features import Table, write_layer

from .released import CHECKOUT, RELEASE, release_tree, time_in
from .timing import DATE, peak_megabytes, run

GANGS, SIGHTINGS, TIPS, INCIDENTS, CAMPS, JURISDICTIONS = 40, 4_000, 1_000, 10_000, 400, 500
PARTIES, PLAN_DAYS, YEARS = 100, 7, 10
WEST, SOUTH, WIDTH, HEIGHT = 83.6, 22.0, 3.6, 2.6  # degrees: about 105,000 km²
KM = 1 / 107  # in degrees
CORNERS_A_SIDE = 100  # of a jurisdiction


def write_case(folder: Path, share: float) -> dict[str, str]:
    """The parameters of an invented state. A share of it has that share of every register, on the same ground."""
    random = np.random.default_rng(0)

    def anywhere(count: int) -> np.ndarray:
        return random.uniform((WEST + 0.3, SOUTH + 0.3), (WEST + WIDTH - 0.3, SOUTH + HEIGHT - 0.3), (count, 2))

    def day(age: int) -> datetime.date:
        return DATE - datetime.timedelta(int(age))

    sightings, tips, haunts = [], [], []
    for number, home in enumerate(anywhere(round(GANGS * share)), 1):
        gang, count = f"Squad {number}", SIGHTINGS // GANGS
        haunts.append(home + random.normal(0, 20 * KM, (6, 2)))
        places = random.normal(random.choice(haunts[-1], count), 5 * KM)
        ages = [random.integers(3, 30), *random.choice(np.arange(30, 365 * YEARS), count - 1, replace=False)]
        sightings += [(gang, day(age), *place) for age, place in zip(ages, places)]
        for index in range(TIPS // GANGS):
            is_live = index == 0 and number % 4 == 1
            age, place = 1 if is_live else ages[index + 1] + random.integers(1, 8), places[index + 1]
            tips.append((gang, day(age), *random.normal(place, random.choice([5, 30]) * KM), random.choice([*"ABCD"])))
    count = round(INCIDENTS * share)
    spots = random.normal(random.choice(np.concatenate([*haunts, anywhere(count // 40)]), count), 4 * KM)
    incidents = [(day(age), *spot) for age, spot in zip(random.integers(1, 365 * YEARS, count), spots)]
    camps = [(f"Camp {number}", *place) for number, place in enumerate(anywhere(round(CAMPS * share)), 1)]
    where, when = {"longitude": float, "latitude": float}, {"date": datetime.date}
    tables = {
        "SIGHTINGS": Table({"gang": str, **when, **where}, sightings),
        "TIPS": Table({"gang": str, **when, **where, "grade": str}, tips),
        "INCIDENTS": Table({**when, **where}, incidents),
        "CAMPS": Table({"name": str, **where}, camps),
        "JURISDICTIONS": _stations(round(JURISDICTIONS * share)),
        "STUDY_AREA": _stations(1),
    }
    paths = {
        name: folder / f"{name.lower()}.{'gpkg' if table.geometries else 'xlsx'}" for name, table in tables.items()
    }
    for name, table in tables.items():
        write_layer(paths[name], name.lower(), table)
    return {"DATE": DATE.isoformat(), **{name: str(path) for name, path in paths.items()}}


def with_plan_and_packs(folder: Path, case: dict[str, str], share: float) -> dict[str, Any]:
    """The case with a party at a quarter of the camps, a week's plan, and a pack for each jurisdiction."""
    book = gdal.OpenEx(case["CAMPS"], gdal.OF_VECTOR, open_options=["HEADERS=FORCE"])
    rows = [(*row.items().values(), int(index < round(PARTIES * share))) for index, row in enumerate(book.GetLayer(0))]
    camps = Table({"name": str, "longitude": float, "latitude": float, "parties": int}, rows)
    write_layer(folder / "camps_with_parties.xlsx", "camps", camps)
    return {**case, "CAMPS": str(folder / "camps_with_parties.xlsx"), "DAYS": PLAN_DAYS, "PLAN_SEED": "1", "PACKS": 1}


def _stations(count: int) -> Table:
    """The state, cut into this many polygons with as many corners as surveyed ones have."""
    rows = max(divisor for divisor in range(1, int(count**0.5) + 1) if count % divisor == 0)
    x, y = np.linspace(WEST, WEST + WIDTH, count // rows + 1), np.linspace(SOUTH, SOUTH + HEIGHT, rows + 1)
    boxes = [QgsRectangle(west, south, east, north) for west, east in zip(x, x[1:]) for south, north in zip(y, y[1:])]
    shapes = [QgsGeometry.fromRect(box).densifyByCount(CORNERS_A_SIDE) for box in boxes]
    names = [(f"Station {number}",) for number in range(1, count + 1)]
    return Table({"name": str}, names, shapes, QgsWkbTypes.Type.Polygon, QgsCoordinateReferenceSystem("EPSG:4326"))


class _Watched(QgsProcessingFeedback):
    """Notes when Cancel would be heard, and when the bar moves."""

    def __init__(self) -> None:
        super().__init__()
        self.checks, self.moves = [time.perf_counter()], [(time.perf_counter(), 0.0)]
        self.progressChanged.connect(lambda percent: self.moves.append((time.perf_counter(), percent)))

    def isCanceled(self) -> bool:
        self.checks.append(time.perf_counter())
        return False


def measure(name: str, parameters: dict[str, Any]) -> dict[str, Any]:
    """One cold run, in a process that has done nothing else."""
    headless.start()
    cache.clear()
    printing: Counter[str] = Counter()
    OUTPUTS[:] = [_timed(output, printing) if output.pages else output for output in OUTPUTS]
    feedback, cpu = _Watched(), time.process_time()
    run(name, parameters, feedback)
    times, percents = np.array(feedback.moves).T
    seconds = time.perf_counter() - times[0]
    return {
        "seconds": seconds,
        "cpu": time.process_time() - cpu,
        "megabytes": peak_megabytes(),
        "cancel": float(np.diff(feedback.checks).max()),
        "last step": time.perf_counter() - feedback.checks[-1],  # the files move into place, which is never cut short
        "still": float(np.diff(times).max()),
        "astray": float(np.abs(percents - 100 * (times - times[0]) / seconds).max()),
        "printing": printing,
    }


def _timed(output: Output, seconds: Counter[str]) -> Output:
    """The output, with a writer that adds its time to that of its holder and name."""

    def write(job: Job) -> None:
        start = time.perf_counter()
        output.write(job)
        seconds[f"{job.copy.holder.name} {output.name}"] += time.perf_counter() - start

    return replace(output, write=write)


def _pages(folder: Path, pattern: str) -> int:
    return sum(len(gdal.Open(str(pdf)).GetSubDatasets()) or 1 for pdf in folder.glob(pattern))


def _beside_the_release(folder: Path, cases: dict[str, dict[str, str]]) -> None:
    print(f"| Briefing, with tips and default settings | {RELEASE} | Now | Share of its time | Pages then and now |")
    print("|---|---|---|---|---|")
    for label, case in cases.items():
        runs = []
        for index, tree in enumerate((release_tree(), CHECKOUT)):
            made = folder / f"{label} {index}" / "briefing"
            runs.append((*time_in(tree, "briefing", {**case, "OUTPUT_FOLDER": str(made)}), _pages(made, "**/*.pdf")))
        cells = " | ".join(f"{seconds:.1f} s, {megabytes:,.0f} MB" for seconds, megabytes, _ in runs)
        print(f"| {label} | {cells} | {runs[1][0] / runs[0][0]:.2f} | {runs[0][2]}, {runs[1][2]} |", flush=True)


def _with_everything(folder: Path, case: dict[str, str], share: float) -> None:
    print(
        "\n| Run | Time (CPU), s | Peak memory | Longest wait for Cancel | Last step | Bar still for | Bar astray by |"
    )
    print("|---|---|---|---|---|---|---|")
    one = {"GANG": "Squad 1", "SECTORS": "TEMPORARY_OUTPUT", "JURISDICTION_SHARES": "TEMPORARY_OUTPUT"}
    made = folder / "everything" / "briefing"
    whole = {**with_plan_and_packs(folder, case, share), "OUTPUT_FOLDER": str(made)}
    for label, name, parameters in (
        ("`forecast`", "forecast", {**case, **one}),
        ("`briefing`, with plan, orders and packs", "briefing", whole),
    ):
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            m = pool.apply(measure, (name, parameters))
        print(
            f"| {label} | {m['seconds']:.1f} ({m['cpu']:.1f}) | {m['megabytes']:,.0f} MB | "
            f"{m['cancel']:.2f} s | {m['last step']:.1f} s | {m['still']:.1f} s | {m['astray']:.0f} points |",
            flush=True,
        )
    print("\n| Printed in that run | Pages | Seconds | For each page |\n|---|---|---|---|")
    for label, key, pattern in (
        ("The office's sheets", "OFFICE patrol_maps.pdf", "patrol_maps.pdf"),
        ("The field's sheets", "FIELD patrol_maps.pdf", "field/*.pdf"),
        ("Orders", "OFFICE orders", "orders/*.pdf"),
        ("Packs", "PACK patrol_maps.pdf", "packs/*/*.pdf"),
    ):
        pages, seconds = _pages(made, pattern), m["printing"][key]
        print(f"| {label} | {pages:,} | {seconds:.1f} | {seconds / pages:.3f} s |")


def main(_data: Path) -> None:
    headless.start()
    print("## A whole state\n")
    with tempfile.TemporaryDirectory() as scratch:
        cases = {}
        for label, share in (("12 gangs", 0.3), ("A state", 1.0)):
            Path(scratch, label).mkdir()
            cases[label] = write_case(Path(scratch, label), share)
        _beside_the_release(Path(scratch), cases)
        _with_everything(Path(scratch), cases["A state"], 1.0)


if __name__ == "__main__":
    main(Path(sys.argv[1] if sys.argv[1:] else "."))
