"""What the office is told that a plan holds and costs, on four squares whose worth is known."""

import datetime

import numpy as np
import pytest

from gang_predictor.core.grid import Grid
from gang_predictor.core.records import Record
from gang_predictor.gis.mgrs import utm_zone
from gang_predictor.patrols.log import Visit
from gang_predictor.patrols.planner import Planner
from gang_predictor.patrols.request import PlanRequest
from gang_predictor.patrols.settings import PlanSettings
from gang_predictor.patrols.squares import MgrsSquares
from gang_predictor.patrols.summary import summary_lines
from gang_predictor.patrols.worth import Worth

DATE = datetime.date(2024, 3, 15)
GRID, SURFACE = Grid.covering((300, 2530, 340, 2540), 10), np.array([[0.4, 0.1, 0.0, 0.5]]) / 100


def day_of(visited=(), gangs=1, seed="", **settings):
    """A camp in the westmost square, 45Q UF 0 3, sends one party, which can reach all but the eastmost."""
    crs, squares = utm_zone(45), MgrsSquares()
    camp = Record(2, *crs.to_lonlat(np.array([(305.0, 2535)]))[0], name="Palkot", parties=1)
    visits = [Visit(DATE - datetime.timedelta(age), squares.named("45Q UF 0 3")) for age in visited]
    settings = PlanSettings(**{"drawn_share": 0, "warning_km": 4, **settings})
    planner = Planner(PlanRequest(settings, squares, [camp], visits))
    return planner.plan(DATE, seed, [Worth.together([planner.weigh(SURFACE, GRID, crs)] * gangs)]).days[0]


def test_the_office_is_told_what_is_held_and_what_is_out_of_reach(qgis):
    day = day_of()
    assert [(beat.name, worth) for beat, worth in day.out_of_reach] == [("45Q UF 3 3", pytest.approx(0.5))]
    assert summary_lines(day) == [
        "The ordered beats have a chance of 40% to hold the gang.",
        "50% of the probability lies where no party can reach.",
    ]


def test_ground_out_of_reach_is_listed_though_better_beats_are_in_reach(qgis):
    crs = utm_zone(45)
    camp = Record(2, *crs.to_lonlat(np.array([(335.0, 2535)]))[0], parties=1)
    planner = Planner(PlanRequest(PlanSettings(reach_km=35), camps=[camp]))
    worth = planner.weigh(np.array([[0.13] * 7 + [0.005, 0.08]]) / 100, Grid.covering((300, 2530, 390, 2540), 10), crs)
    assert [beat.name for beat, _ in planner.plan(DATE, "", [worth]).days[0].out_of_reach] == ["45Q UF 8 3"]


def test_each_cost_is_a_share_of_what_could_be_held(qgis):
    assert (
        "rests cost 75% of what could be held without them. Resting: 45Q UF 0 3." in summary_lines(day_of([1, 2, 3]))[1]
    )
    assert "pins and bars cost 75%" in summary_lines(day_of(barred=("45Q UF 0 3",)))[1]
    costs = {summary_lines(day_of(drawn_share=1, seed=seed))[1].split()[3] for seed in "abcdefghijkl"}
    assert costs == {"0%", "75%"}


def test_a_gap_in_the_log_or_a_later_row_gives_no_rest(qgis):
    assert day_of([1, 2, 4, 5]).resting == day_of([-1, 0, 1, 2]).resting == []


def test_gangs_add_up_in_a_beat_and_near_a_camp_it_is_the_chance_of_any(qgis):
    day, near = day_of(gangs=2), 0.004 * np.pi * 4**2
    assert day.expected == pytest.approx(0.8) and "0.80 of the 2 gangs" in summary_lines(day)[0]
    assert (day.warnings[0].probability, day.warnings[0].level) == (pytest.approx(1 - (1 - near) ** 2), "high")
