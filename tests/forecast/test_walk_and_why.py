"""The list of evidence, the walk, forest and camps, the days ahead and the reasons for a shape, in whole forecasts."""

import re
import shutil
from dataclasses import dataclass, replace

import numpy as np
import pytest
from shapely.geometry import Point
from shapely.geometry import box as rectangle

from gang_predictor.core.evidence.common_ground import Spots
from gang_predictor.core.forecast import Evidence
from gang_predictor.core.gang_list import GangList, ListedGang
from gang_predictor.core.records import Record
from gang_predictor.core.register_kinds import CAMPS, TIPS
from gang_predictor.core.settings import ModelSettings
from gang_predictor.forecast.evidence import EVIDENCE, EvidenceKind, sheet_sentences
from gang_predictor.forecast.forecaster import Forecaster
from gang_predictor.forecast.inputs import Inputs
from gang_predictor.forecast.tracks import by_gang
from gang_predictor.forecast.why import sheet_line, why
from gang_predictor.gis.mgrs import utm_zone
from tests.forecast.district import HOME, box, day, forecast, metres, points, register
from tests.forecast.test_evidence import LIVE, PAST, stored, tips, within
from tests.support import make_raster

UTM, HOME_KM = utm_zone(45), HOME / 1000


def records(rows):
    places = UTM.to_lonlat(HOME_KM + np.array([row[-2:] for row in rows]))
    return [Record(2, *place, row[0], row[1], grade=0) for row, place in zip(rows, places.tolist())]


def forecaster_of(rows, date=None, gang_list=GangList(), model=2, **registers):  # noqa: B008
    gangs = gang_list.with_inherited(by_gang(records(rows)))
    inputs = Inputs(gangs, registers={name: records(each) for name, each in registers.items()}, date=date)
    inputs = replace(inputs, gang_list=gang_list, settings=ModelSettings(model))
    return Forecaster(inputs, dict.fromkeys(gangs, UTM))


def around(east, north, km=8):
    return Point(HOME_KM + np.array([east, north])).buffer(km)


@dataclass
class Wells(Evidence):
    def on(self, known, feedback=None):
        return Spots(0.3, HOME_KM + np.array([[40.0, 40]]), np.ones(1), 3.0)


@pytest.fixture
def toy():
    """Adds a kind of evidence that needs a given register, and gives the list of the inputs that it is shown."""
    shown = []

    def learn(unit, feedback):
        shown.append(unit.inputs)
        return lambda gang: Wells()

    def sentences(facts):
        return [f"Wells draw {facts.shares['wells']:.0%}."] if "wells" in facts.shares else []

    def add(needs):
        names = lambda: "the wells", lambda: "Without the wells"
        EVIDENCE.append(EvidenceKind("wells", *names, learn, needs, sentences=sentences))
        return shown

    yield add
    EVIDENCE.pop()


@pytest.mark.slow
def test_one_entry_adds_a_kind_of_evidence_everywhere(run, toy, tmp_path):
    shown = toy(CAMPS)
    outcome = forecast(run, TIPS=tips(LIVE))
    gang_map = stored(outcome)
    assert within(outcome, 10, 40, 40) > 0.29
    assert "Wells draw 30%." in outcome.log
    assert "Wells draw 30%." in sheet_sentences(gang_map.evidence)
    assert re.fullmatch(r"(9\d|100)% from the wells", gang_map.why(around(40, 40)).lines()[0])
    run("backtest", SIGHTINGS=points(register()), REPORT=tmp_path / "report.html")
    assert "Without the wells" in (tmp_path / "report.html").read_text("utf-8")
    assert not any(inputs.has_secrets for inputs in shown)


def test_evidence_from_a_secret_register_marks_the_map_and_stays_out_of_the_field_and_the_log(run, toy):
    toy(TIPS)
    office = forecaster_of(register(), TIPS=PAST[:1])
    field = office.without_secrets()
    secret, plain = (each.forecast("North", day(366))[0] for each in (office, field))
    assert ("wells" in secret.used, secret.shaped_by_tips) == (True, True)
    assert ("wells" in plain.used, plain.shaped_by_tips) == (False, False)
    assert field.models is office.models
    assert np.array_equal(plain.surface, forecaster_of(register()).forecast("North", day(366))[0].surface)
    assert "Wells" not in forecast(run, TIPS=tips(LIVE)).log


@pytest.mark.parametrize("model", [0, 2])
def test_the_days_ahead_are_later_forecasts_from_what_is_known_this_morning(model):
    rows, known_tips = [*register(), ("North", day(360), 5, 25)], [("North", day(360), 15, 35)]
    later_tips = [*known_tips, ("North", day(361), -9, 9)]
    ahead = list(forecaster_of(rows, day(360), model=model, TIPS=later_tips).days_ahead("North", day(360), 4))
    assert [each.day for each in ahead] == [day(360 + n).toordinal() for n in range(4)]
    assert len({each.grid for each in ahead}) == 1
    for number, each in enumerate(ahead):
        alone, _ = forecaster_of(rows, day(360 + number), model=model, TIPS=known_tips).forecast(
            "North", day(360 + number)
        )
        assert each.zones[0].probability == pytest.approx(alone.zones[0].probability, rel=1e-3)


def test_a_replay_of_the_days_ahead_is_blind_to_all_that_came_after_its_morning():
    later = [("North", day(353), 30, 30), ("South", day(352), 10, 25)]
    past = {"INCIDENTS": [("", day(340), 8, 28)], "TIPS": [("North", day(351), 15, 35)]}
    coming = {name: [*rows, (rows[0][0], day(353), 0, 30)] for name, rows in past.items()}
    whole = forecaster_of([*register(), *later], **coming).for_replay("North")
    moved = [(gang, date, -east, north) for gang, date, east, north in later]
    other = forecaster_of([*register(), *moved], **{n: [*past[n], (*r[-1][:2], 9, 9)] for n, r in coming.items()})
    other = replace(other.for_replay("North"), expert=whole.expert)
    one, two = (each.forecast(day(356).toordinal(), today=day(352).toordinal()) for each in (whole, other))
    assert one.used == ("ground", "walk", "tips")
    assert one.surface == pytest.approx(two.surface)


def band(last_day):
    """A band on foot, which is seen every few days on its way through 100 km of country."""
    steps = np.random.default_rng(0).normal((6, 0), 4, (16, 2))
    places = (steps.cumsum(axis=0) - steps.sum(axis=0))[::-1]
    return [("North", day(last_day - 2 * back), *place) for back, place in enumerate(places)]


def test_yesterdays_sighting_does_not_fall_off_a_cliff_and_the_sheet_says_how_far(run):
    outcomes = [forecast(run, band(366 - age), SAME_DAY=1) for age in (0, 1, 3, 120)]
    near = [within(outcome, 20, 0, 0) for outcome in outcomes]
    assert near[1] == pytest.approx(near[0], abs=0.05)
    assert near[1] > near[2] > near[3]
    today, yesterday, _, long_ago = (" ".join(sheet_sentences(stored(outcome).evidence)) for outcome in outcomes)
    assert 6 < int(re.search(r"can have gone about (\d+) km", yesterday)[1]) < 14
    assert "can have gone about" in today and "seen on this very day" in today
    assert "anywhere in its range" in long_ago
    assert sheet_sentences(stored(forecast(run, band(365), MODEL=0)).evidence) == []


def test_a_lone_strip_of_forest_far_away_does_not_become_a_zone(run, tmp_path):
    rows = [*register()[:9], *(("North", day(351 + step), 60 * (step % 2), 20) for step in range(3))]
    density = np.zeros((200, 200))
    density[115:120, 115:145] = 1
    strip = make_raster(tmp_path / "strip.tif", density, *metres(-100, 100), 1000)
    outcome, without = forecast(run, rows, FOREST_DENSITY=strip), forecast(run, rows)
    assert within(outcome, 18, 30, -17) < 2 * within(without, 18, 30, -17)
    assert outcome.raster("DENSITY").at(*metres(30, -17)) < stored(outcome).zones[0].floor
    assert re.search("Forest and camps (move|change nothing)", outcome.log)
    assert not outcome.warnings


@pytest.mark.parametrize(("settings", "weight"), [({}, 0), ({"WEIGHT_NO_TIP": 0.2}, 0.2), ({"TIP_USE": 2}, 0.1)])
def test_setting_its_weight_or_choosing_the_blend_gives_the_papers_mixture(run, settings, weight):
    outcome = forecast(run, STUDY_AREA=box(), PRIOR="TEMPORARY_OUTPUT", **settings)
    model = forecast(run, STUDY_AREA=box(), USE_PRIOR=False).raster("DENSITY").values
    mixed = (1 - weight) * model + weight * outcome.raster("PRIOR").values
    assert outcome.raster("DENSITY").values == pytest.approx(mixed)


def test_the_shares_of_a_shape_add_up_and_follow_what_put_it_there():
    rows = [("North", day(20 * step), 60 * (step % 2), step % 3) for step in range(12)] + [("North", day(364), 0, 50)]
    others = [("", day(step), 30, -15) for step in range(9)]
    forecaster = forecaster_of(rows, TIPS=[("North", day(365), 22, 47)], INCIDENTS=others)
    made, _ = forecaster.forecast("North", day(366))
    places = {"haunts": (60, 1), "last": (0, 52), "tips": (24, 47), "ground": (30, -15), "range": (-60, -30)}
    explained = {part: why(made, around(*place, 5)) for part, place in places.items()}
    for part, each in explained.items():
        assert max(each.shares, key=each.shares.get).replace("walk", "last") == part
        assert sum(each.shares.values()) == pytest.approx(1)
        assert sum(int(line.partition("%")[0]) for line in each.lines()) == 100
    assert f"old haunts ({day(220)}, {day(180)}, {day(140)} and 3 earlier)" in explained["haunts"].lines()[0]
    assert f"the last sighting ({day(364)})" in explained["last"].lines()[0]

    whole = why(made, rectangle(*made.grid.bounds))
    assert whole.probability == pytest.approx(1 - made.outside_study_area)
    assert whole.shares["tips"] * whole.probability == pytest.approx(made.evidence.tips_share, abs=0.005)
    assert why(made, around(5000, 0)).lines() == []
    line = sheet_line({"A": explained["last"], "B": explained["haunts"]})
    assert re.match(rf"Why here\? A: the last sighting \d+%.*; B: old haunts \({day(220)}\) \d+%", line)


def test_a_raster_keeps_the_reasons_of_its_zones(run):
    shape = around(12, 32, 5)
    made, _ = forecaster_of(register(), TIPS=[(*LIVE[:2], *LIVE[3:])]).forecast("North", day(366))
    from_raster = stored(forecast(run, TIPS=tips((*LIVE[:2], "A", *LIVE[3:])))).why(shape)
    assert from_raster.shares == pytest.approx(why(made, shape).shares, abs=0.003)


def test_a_raster_of_the_last_release_opens_with_its_facts(run, request, tmp_path):
    gang_map = stored({"DENSITY": shutil.copy(request.path.with_name("forecast_47bfda7.tif"), tmp_path)})
    assert (gang_map.expert_weight, gang_map.evidence.live_tips, gang_map.why(around(0, 20))) == (0.1, 1, None)
    assert re.match(r"1 tip \(grade B\) moves \d+%", sheet_sentences(gang_map.evidence)[0])


def test_a_splinter_is_not_drawn_to_its_own_inherited_sightings_as_other_groups_ground():
    north = [row for row in register() if row[0] == "North"]
    split = GangList((ListedGang("Splinter", parent="North", split_on=day(355)),))
    splinter, _ = forecaster_of(north, gang_list=split).forecast("Splinter", day(366))
    assert splinter.surface == pytest.approx(forecaster_of(north).forecast("North", day(366))[0].surface)

    def share(gang_list):
        forecaster = forecaster_of(register(), gang_list=gang_list, TIPS=[("", day(352), 15, 35)])
        return [forecaster.forecast(gang, day(358))[0].evidence for gang in forecaster.sightings.tracks]

    (parent, south), (parent_too, south_too, child) = share(GangList()), share(split)
    assert (parent_too, south_too, child.live_tips) == (parent, south, 0)
