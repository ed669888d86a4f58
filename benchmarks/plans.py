"""How often a plan's beats hold the next sighting, and what planning costs at a state's size."""

from __future__ import annotations

import datetime
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np

from gang_predictor import headless
from gang_predictor.core.records import Record, lonlat_of
from gang_predictor.forecast.forecaster import Forecaster
from gang_predictor.forecast.inputs import Inputs
from gang_predictor.patrols.planner import Planner
from gang_predictor.patrols.request import PlanRequest
from gang_predictor.patrols.settings import PlanSettings
from gang_predictor.toolbox import lifecycle

from . import state
from .real_tracks import read_records
from .scorecard import markdown
from .timing import medians, run

SEEDS = 5  # each morning is planned with so many, to average out the lot


def main(data: Path) -> None:
    headless.start()
    hits(read_records(data / "episodes.csv"), read_records(data / "episodes_tips.csv"))
    with tempfile.TemporaryDirectory() as folder:
        planning_cost(Path(folder))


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
    replays, crs = (office.for_replay(gang), office.without_secrets().for_replay(gang)), office.sightings.crs[gang]
    beats = usual.request.beats.at(lonlat_of(office.sightings.kept[gang]))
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


def planning_cost(folder: Path) -> None:
    """A state's briefing up to the point where it starts to print, with and without a plan."""
    case = state.write_case(folder, 1.0)
    ways = {
        "No plan": case,
        "Parties from camps": {**state.with_plan_and_packs(folder, case, 1.0), "PACKS": 0},
        "Parties that go anywhere": {**case, "PARTIES": state.PARTIES, "DAYS": state.PLAN_DAYS},
    }

    def unprinted(parameters: dict[str, Any]) -> None:
        with patch.object(lifecycle, "finish", lambda run, may_put_off: run.files.discard() or True):
            run("briefing", {**parameters, "OUTPUT_FOLDER": str(folder / "briefing")})

    seconds = medians([partial(unprinted, parameters) for parameters in ways.values()], 3)
    print(f"### A briefing, printing aside: {state.GANGS} gangs, {state.PARTIES} parties, {state.PLAN_DAYS} days\n")
    rows = [[name, f"{taken:.1f}", f"{taken / seconds[0] - 1:.0%}"] for name, taken in zip(ways, seconds)]
    print(markdown(["Briefing", "Seconds", "Planning adds"], rows))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
