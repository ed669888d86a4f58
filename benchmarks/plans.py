"""How often a plan's beats hold the next sighting, and what planning and orders cost at a state's size."""

from __future__ import annotations

import datetime
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np
from osgeo import gdal
from qgis.core import QgsProject, QgsVectorLayer

from gang_predictor import headless
from gang_predictor.core import cache
from gang_predictor.core.records import Record, lonlat_of
from gang_predictor.forecast.forecaster import Forecaster
from gang_predictor.forecast.inputs import Inputs
from gang_predictor.gis.features import Table, write_layer
from gang_predictor.patrols.planner import Planner
from gang_predictor.patrols.request import PlanRequest
from gang_predictor.patrols.settings import PlanSettings
from gang_predictor.toolbox import lifecycle

from . import state
from .real_tracks import read_records
from .scorecard import markdown
from .timing import run, time_and_cancel_wait

SEEDS = 5  # each morning is planned with so many, to average out the lot
PARTIES, DAYS = 100, 7


def main(data: Path) -> None:
    headless.start()
    hits(read_records(data / "episodes.csv"), read_records(data / "episodes_tips.csv"))
    with tempfile.TemporaryDirectory() as folder:
        case = state.write_case(Path(folder), 1.0)
        planning_cost(case, Path(folder))
        (Path(folder) / "tenth").mkdir()
        printing_cost(state.write_case(Path(folder) / "tenth", 0.1), Path(folder))


def hits(episodes: dict[str, list[Record]], tips: dict[str, list[Record]]) -> None:
    """Each episode alone, with five parties that may go anywhere and default settings."""
    usual = PlanRequest()
    planners = Planner(usual), Planner(replace(usual, settings=PlanSettings(drawn_share=0)))
    rows = np.array([row for gang in episodes for row in _mornings(gang, episodes[gang], tips.get(gang, []), planners)])
    has_tip, with_tips, without = rows[:, 0] > 0, rows[:, 1:4], rows[:, 4:]
    groups = {
        "Days with a tip": with_tips[has_tip],
        "The same days, planned without tips": without[has_tip],
        "All days, planned without tips": without,
    }
    print("### An ordered beat held the next sighting\n")
    figures = [[name, f"{len(own):,}", *(f"{share:.1%}" for share in own.mean(axis=0))] for name, own in groups.items()]
    print(markdown(["Mornings", "Count", "Held", "Expected", "Held with no lot"], figures))


def _mornings(gang: str, sightings: list[Record], tips: list[Record], planners: tuple[Planner, Planner]) -> Iterator:
    inputs, (usual, best) = Inputs({gang: sightings}, registers={"TIPS": tips}), planners
    office = Forecaster(inputs, inputs.crs_for(inputs.gangs, [gang]))
    replays, crs = (office.for_replay(gang), office.without_secrets().for_replay(gang)), office.register.crs[gang]
    beats = usual.request.beats.at(lonlat_of(office.register.kept[gang]))
    for index in replays[0].track.scored:
        day = int(replays[0].track.days[index])
        forecasts, date = [replay.forecast(day) for replay in replays], datetime.date.fromordinal(day)
        row = [float(forecasts[0].shaped_by_tips)]
        for forecast in forecasts:
            worth = [usual.weigh(forecast.surface, forecast.grid, crs)]
            days = [usual.plan(date, f"{gang} {seed}", worth).days[0] for seed in range(SEEDS)]
            days += best.plan(date, "", worth).days
            *held, held_by_best = (any(order.beat == beats[index] for order in one.orders) for one in days)
            row += [float(np.mean(held)), float(np.mean([one.expected for one in days[:-1]])), held_by_best]
        yield row


def planning_cost(case: dict[str, str], folder: Path) -> None:
    """A state's briefing up to the point where it starts to print, with and without a plan."""
    camps = _with_parties(case["CAMPS"], folder / "parties.gpkg", PARTIES)
    ways = {"No plan": {}, "Parties from camps": {"CAMPS": camps}, "Parties that go anywhere": {"PARTIES": PARTIES}}
    seconds = {}
    for name, own in ways.items():
        cache.clear()
        start = time.process_time()
        with _stopped_before_printing():
            run("briefing", {**case, "DAYS": DAYS, "OUTPUT_FOLDER": str(folder / "briefing"), **own})
        seconds[name] = time.process_time() - start
    print(f"### A state's briefing without its printing: {state.GANGS} gangs, {PARTIES} parties, {DAYS} days\n")
    rows = [[name, f"{taken:.1f}", f"{taken / seconds['No plan'] - 1:.0%}"] for name, taken in seconds.items()]
    print(markdown(["Briefing", "CPU seconds", "Planning adds"], rows))


@contextmanager
def _stopped_before_printing() -> Iterator[None]:
    with patch.object(lifecycle, "finish", side_effect=lambda run, may_put_off: run.files.discard() or True):
        yield


def printing_cost(case: dict[str, str], folder: Path) -> None:
    """The seconds that each printed page adds to a run, for a tenth of the state."""
    orders = {"CAMPS": _with_parties(case["CAMPS"], folder / "few.gpkg", PARTIES // 10), "DAYS": 3}
    jobs: dict[str, dict[str, Any]] = {
        "briefing": {**case, "FIELD_COPY": True, "OUTPUT_FOLDER": str(folder / "pages")},
        "patrolplan": {**case, **orders, "ORDERS": str(folder / "orders")},
    }
    rows = []
    for (name, parameters), printed in zip(jobs.items(), ("pages", "orders")):
        run(name, parameters)  # fonts and symbols are loaded once
        QgsProject.instance().clear()
        with _stopped_before_printing():
            unprinted, _ = time_and_cancel_wait(name, parameters)
        whole, wait = time_and_cancel_wait(name, parameters)
        pages = sum(len(gdal.Open(str(pdf)).GetSubDatasets()) or 1 for pdf in (folder / printed).glob("*.pdf"))
        rows.append([f"`{name}`", str(pages), f"{(whole - unprinted) / pages:.2f}", f"{wait:.2f}"])
    print("### Printing\n")
    print(markdown(["Run", "Pages", "Seconds a page", "Longest wait for Cancel, s"], rows))


def _with_parties(camps: str, path: Path, parties: int) -> str:
    """The same camps, of which the first send one party each."""
    features = QgsVectorLayer(camps).getFeatures()
    rows = [(*feature.attributes()[:3], int(number < parties)) for number, feature in enumerate(features)]
    write_layer(path, "camps", Table({"name": str, "longitude": float, "latitude": float, "parties": int}, rows))
    return str(path)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
