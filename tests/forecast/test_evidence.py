"""Tips as evidence, today's sighting and common ground, through the algorithms."""

import datetime
import json
import re
import shutil

import numpy as np
import pytest
from qgis.core import QgsCoordinateTransformContext, QgsProcessingException, QgsRasterLayer

from gang_predictor.core.evidence.facts import EvidenceFacts
from gang_predictor.forecast.gang_maps import read_forecast
from gang_predictor.gis.layers import RasterSnapshot
from tests.forecast.district import DATE, box, day, forecast, metres, points, register
from tests.forecast.test_forecast import every_model, same_density

TODAY = 366  # the day of DATE
LIVE = ("North", day(365), "B", 15, 35)
PAST = [(gang, date - datetime.timedelta(1), "B", east + 2, north) for gang, date, east, north in register()]


def tips(*rows):
    return points(rows, fields="gang:string,date:date,grade:string", name="tips")


def incidents(*rows):
    return points(rows, fields="date:date", name="incidents")


def within(outcome, km, east, north):
    raster = outcome.raster("DENSITY")
    (west, size, _, top, *_), (x, y) = raster.transform, metres(east, north)
    rows, columns = np.indices(raster.values.shape) + 0.5
    return np.nansum(raster.values[np.hypot(west + size * columns - x, top - size * rows - y) <= 1000 * km]) * 6.25


def stored(outcome):
    return read_forecast(RasterSnapshot.of(QgsRasterLayer(outcome["DENSITY"])), QgsCoordinateTransformContext())


def test_the_grade_decides_how_far_a_tip_moves_the_map_and_the_log_says_so(run):
    good, poor = (forecast(run, TIPS=tips(("North", day(365), grade, 15, 35))) for grade in ("A1", "doubtful"))
    without = forecast(run)
    assert within(good, 10, 15, 35) > 1.5 * within(poor, 10, 15, 35) > 1.8 * within(without, 10, 15, 35)
    assert re.search(r"Tips move \d+% of the probability", good.log)
    assert "grade A" not in good.log  # QGIS keeps the log
    assert re.search(r"1 tip \(grade A\) moves \d+%", stored(good).evidence.tip_sentences()[0])
    assert "the trust is the starting one" in good.log
    facts = stored(good).evidence
    assert (facts.live_tips, facts.tip_grades) == (1, "A")
    assert facts.zone_1_without_tips == pytest.approx(stored(without).zones[0].probability)
    assert all(sentence in good.log for sentence in facts.tip_sentences(with_grades=False))


@pytest.mark.parametrize(
    ("settings", "as_evidence"),
    [
        ({}, True),
        ({"TIP_USE": None}, True),
        ({"MODEL": 0}, False),
        ({"WEIGHT_WITH_TIP": 0.6}, False),
        ({"LEARN_WEIGHT": True}, False),
        ({"TIP_USE": 2}, False),
        ({"TIP_USE": 1, "MODEL": 1, "LEARN_WEIGHT": True}, True),
    ],
)
def test_the_settings_choose_between_evidence_and_the_blend(run, settings, as_evidence):
    gang_map = stored(forecast(run, TIPS=tips(LIVE), **settings))
    assert gang_map.shaped_by_tips
    assert gang_map.evidence.tips_as_evidence == as_evidence == (gang_map.expert_weight < 0.3)


def test_the_prior_output_is_the_papers_whichever_way_tips_are_used(run):
    shared = {"TIPS": tips(LIVE, ("North", day(345), "A", 200, 0)), "TIP_DAYS": 30, "PRIOR": "TEMPORARY_OUTPUT"}
    evidence, blend = (forecast(run, TIP_USE=use, **shared).raster("PRIOR") for use in (1, 2))
    assert evidence.transform == blend.transform
    assert np.array_equal(evidence.values, blend.values)
    assert evidence.at(*metres(200, 0)) > 0


def test_a_map_with_no_live_tip_bears_no_trace_of_any(run):
    others = [("North", day(349), "A", 200, 0), ("North", day(367), "A", 0, 300), ("South", day(365), "A", 0, 0)]
    with_tips, without = forecast(run, TIPS=tips(*PAST, *others), TIP_DAYS=20), forecast(run, TIP_DAYS=20)
    assert same_density(with_tips, without)
    assert with_tips.raster("DENSITY").metadata == without.raster("DENSITY").metadata
    assert "Tips that a later sighting overrides: 2" in with_tips.log


def test_switching_the_prior_off_drops_the_tips(run):
    outcome = forecast(run, TIPS=tips(*PAST, LIVE), USE_PRIOR=False)
    assert same_density(outcome, forecast(run, USE_PRIOR=False))
    assert not stored(outcome).shaped_by_tips


@pytest.mark.parametrize(
    "settings",
    [
        {"TIPS": [("North", day(365), "A", 0, 400)], "TIP_USE": 2},
        {"TIPS": [LIVE], "WEIGHT_WITH_TIP": 0},
        {"TIPS": PAST, "LEARN_WEIGHT": True},
    ],
)
def test_a_tip_that_only_changes_a_weight_still_marks_the_map(run, settings):
    settings = {**settings, "TIPS": tips(*settings["TIPS"]), "STUDY_AREA": box()}
    outcome = forecast(run, **settings)
    assert not same_density(outcome, forecast(run, **{**settings, "TIPS": None}))
    assert stored(outcome).shaped_by_tips


def test_copies_of_one_report_count_once_also_in_learning(run):
    copied = forecast(run, TIPS=tips(*PAST, *PAST, LIVE, LIVE, ("North", day(366), "B", 15.1, 35)))
    assert same_density(copied, forecast(run, TIPS=tips(*PAST, LIVE)))
    assert "1 tip is live" in copied.log


def test_trust_is_learnt_from_every_gangs_past_tips(run):
    south = [tip for tip in PAST if tip[0] == "South"]
    wrong = [(*tip[:3], tip[3] + 45, tip[4]) for tip in south]
    shares = [stored(forecast(run, TIPS=tips(*past, LIVE))).evidence.tips_share for past in (wrong, [], south)]
    assert shares[0] + 0.1 < shares[1] < shares[2] - 0.1


def test_a_tip_with_no_gang_counts_for_each_as_far_as_it_fits_its_ground(run):
    unnamed = tips(("", *LIVE[1:]))
    assert same_density(forecast(run, TIPS=unnamed), forecast(run, TIPS=tips(LIVE)))
    south = [stored(forecast(run, GANG="South", TIPS=layer)) for layer in (unnamed, tips(("South", *LIVE[1:])))]
    assert 0 < south[0].evidence.tips_share < south[1].evidence.tips_share / 2


def test_a_planted_tip_far_away_leaves_the_map_as_it_was(run):
    planted = forecast(run, TIPS=tips(*PAST, ("North", day(366), "A", 250, 0)))
    assert within(planted, 40, 0, 20) > 0.9 * within(forecast(run), 40, 0, 20)


@every_model
@pytest.mark.parametrize("place", [(5, 25), (160, 0)])
def test_a_sighting_of_the_day_holds_over_half_the_probability_within_20_km(run, model, place):
    rows = [*register(), ("North", day(TODAY), *place)]
    outcome = forecast(run, rows, MODEL=model, SAME_DAY=1, TIPS=tips(("North", day(TODAY), "A", -20, 10)))
    assert 0.5 < within(outcome, 20, *place) < 0.99
    assert np.nansum(outcome.raster("DENSITY").values) * 6.25 == pytest.approx(1, abs=0.01)
    gang_map = stored(outcome)
    assert (gang_map.age_days, gang_map.evidence.seen_today, len(gang_map.track)) == (0, True, 10)
    assert "seen on this very day" in outcome.log


def test_the_days_walk_sets_the_spread_and_the_sighting_overrides_older_tips(run):
    rows = [*register(), ("North", day(TODAY), 5, 25)]
    usual = forecast(run, rows, SAME_DAY=1)
    assert within(forecast(run, rows, SAME_DAY=1, DAY_WALK_KM=50), 20, 5, 25) < within(usual, 20, 5, 25) - 0.3
    assert same_density(usual, forecast(run, rows, SAME_DAY=1, TIPS=tips(LIVE)))


def test_by_default_a_sighting_of_the_day_counts_only_when_that_is_today(run):
    rows = [*register(), ("North", day(TODAY), 40, 25)]
    replayed = forecast(run, rows)
    assert same_density(replayed, forecast(run))
    assert stored(replayed).evidence.left_out_today
    assert "is left out" in replayed.warnings
    assert "SAME_DAY" in replayed.warnings

    shift = datetime.date.today() - day(TODAY)
    rows = [(gang, date + shift, *place) for gang, date, *place in rows]
    assert within(forecast(run, rows, DATE=None), 20, 40, 25) > 0.5
    assert within(forecast(run, rows, DATE=None, SAME_DAY=2), 20, 40, 25) < 0.2


@every_model
@pytest.mark.parametrize("others", [[], register()])
def test_a_gang_first_seen_today_gets_a_map(run, model, others):
    settings = {
        "GANG": "New",
        "MODEL": model,
        "TIPS": tips(("New", day(TODAY), "B", 35, 0)),
        "PRIOR": "TEMPORARY_OUTPUT",
    }
    rows = [*others, ("New", day(TODAY), 30, 0)]
    assert within(forecast(run, rows, SAME_DAY=1, **settings), 20, 30, 0) > 0.5
    with pytest.raises(QgsProcessingException, match=f"before {DATE}"):
        forecast(run, rows, **settings)


def test_incidents_sharpen_the_map_near_a_gang(run):
    layer = incidents(*((day(number), 22, 30) for number in range(300, 310)))
    outcome, without = forecast(run, INCIDENTS=layer), forecast(run, COMMON_GROUND=False)
    assert within(outcome, 5, 22, 30) > 3 * within(without, 5, 22, 30)
    assert "other groups have used gets a weight" in outcome.log
    assert np.nansum(outcome.raster("DENSITY").values) * 6.25 == pytest.approx(1, abs=0.005)
    assert within(forecast(run, INCIDENTS=layer, USE_PRIOR=False), 5, 22, 30) > 3 * within(without, 5, 22, 30)


@pytest.mark.parametrize("settings", [{"MODEL": 0}, {"COMMON_GROUND": False}])
def test_incidents_that_cannot_be_used_change_nothing_and_the_log_warns(run, settings):
    outcome = forecast(run, INCIDENTS=incidents((day(300), 22, 30)), **settings)
    assert same_density(outcome, forecast(run, **settings))
    assert "incidents are not used" in outcome.warnings


def test_incidents_of_the_day_or_later_or_far_away_change_nothing(run):
    layer = incidents((day(TODAY), 5, 20), (day(400), 5, 20), (day(100), 200, 100))
    assert same_density(forecast(run, INCIDENTS=layer), forecast(run), 1e-6)


def test_other_gangs_sightings_are_common_ground(run):
    rows = [*register(), *(("East", day(number), 22, 30) for number in range(352, 356))]
    assert within(forecast(run, rows), 5, 22, 30) > 2 * within(forecast(run, rows, COMMON_GROUND=False), 5, 22, 30)


def test_rows_of_an_unknown_gang_are_incidents_unless_that_name_is_asked_for(run):
    north = [row for row in register() if row[0] == "North"]
    events = [(day(number), 22, 30 + number % 3) for number in range(300, 306)]
    rows = [*north, *((name, *event) for name, event in zip(["Unknown", "अज्ञात"] * 3, events))]
    outcome = forecast(run, rows, GANG="")
    assert same_density(outcome, forecast(run, north, INCIDENTS=incidents(*events)))
    assert re.search("count as incidents.*: 6", outcome.log)
    assert stored(forecast(run, rows, GANG="unknown")).gang == "Unknown"
    with pytest.raises(QgsProcessingException, match="several gangs"):
        forecast(run, rows, GANG="", MODEL=0)


def test_a_back_test_scores_the_forecast_of_that_morning(run):
    layer = incidents(*((day(number), number % 23, number % 31) for number in range(0, 400, 7)))
    shared = {"TIPS": tips(*PAST, ("", day(349), "C", 0, 0)), "INCIDENTS": layer, "STUDY_AREA": box()}
    scores = run("backtest", SIGHTINGS=points(register()), REPORT=None, **shared).rows("SCORES")
    places = {(gang, date): place for gang, date, *place in register()}
    for row in scores[-4:]:
        raster = forecast(run, GANG=row["gang"], DATE=str(row["date"]), **shared).raster("DENSITY")
        assert json.loads(raster.metadata["EVIDENCE"])["live_tips"] > 0
        assert np.log(raster.at(*metres(*places[row["gang"], row["date"]]))) == pytest.approx(
            row["log_density"], abs=1e-4
        )


def test_a_raster_from_before_the_evidence_opens_with_no_facts(run, request, tmp_path):
    copy = shutil.copy(request.path.with_name("format_1.tif"), tmp_path)  # reading may leave statistics beside it
    assert stored({"DENSITY": copy}).evidence == EvidenceFacts()


@pytest.mark.parametrize(("known", "most", "weight"), [(1, 0.18, 0.1 / 9), (2, 0.26, 0.4 / 9), (3, 0.28, 0.1)])
def test_the_first_sightings_claim_little(run, known, most, weight):
    rows = [("North", day(300 + 20 * step), 30 * step, 9 * step**2) for step in range(known)]
    usual, blended = (stored(forecast(run, rows, TIP_USE=use)) for use in (0, 2))
    assert max(usual.zones[0].probability, blended.zones[0].probability) < most
    assert blended.expert_weight == pytest.approx(weight)
