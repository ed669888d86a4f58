"""The walk from the last sighting and the factor of forest and camps, against slow and obvious versions."""

import itertools
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gang_predictor.core.evidence import terrain, walk
from gang_predictor.core.evidence.terrain import Terrain
from gang_predictor.core.evidence.walk import Walk
from gang_predictor.core.expert import Expert
from gang_predictor.core.forecast import Forecast, Knowledge, Outlook
from gang_predictor.core.grid import Grid
from gang_predictor.core.mixture import Mixture
from gang_predictor.core.settings import ExpertRules
from gang_predictor.core.track import Track
from gang_predictor.core.zones import ZoneSizes
from tests.core.slow import kernel

GRID = Grid.covering((-250, -250, 250, 250), 2.5)
RANGE = Mixture.on_sightings(np.array([[-20.0, 0], [20, 0]]), np.array([20.0**2, 4.0**2]), np.array([0.8, 0.2]))
MODEL_LOG_DENSITY = -11.0


def walker(pace_km, count=60, seed=0):
    random = np.random.default_rng(seed)
    gaps = random.integers(1, 5, count)
    return Track(gaps.cumsum(), random.normal(0, pace_km * np.sqrt(gaps)[:, None], (count, 2)).cumsum(axis=0))


def learnt(*tracks):
    return Walk([(track, np.full(len(track) - 1, MODEL_LOG_DENSITY)) for track in tracks], 15, 2)


def after(track, days):
    return Knowledge.of(track, int(track.days[-1]) + days, counts_today=True)


def test_the_walks_share_is_bayes_rule_over_every_hypothesis():
    track = Track(np.array([0, 1, 4, 200, 202]), np.array([[0.0, 0], [5, 3], [-6, 12], [160, 0], [185, 10]]))
    parts = [
        (walk.PACES * 7.5, walk.PACE_CHANCES),
        (walk.HOMINGS, walk.HOMING_CHANCES),
        (walk.MEMORIES, walk.MEMORY_CHANCES),
        (walk.SHARES, walk.SHARE_CHANCES),
    ]
    total = weighted = 0
    for hypothesis in itertools.product(*(zip(*part) for part in parts)):
        (pace, homing, memory, first), chances = zip(*hypothesis)
        chance = math.prod(chances)
        for index in (1, 2, 4):  # the long silence teaches nothing
            gap, last, seen = track.days[index] - track.days[index - 1], track.xy[index - 1], track.xy[index]
            homeward = track.xy[:index].mean(axis=0) - last
            centre = last + min(1 - math.exp(-homing * gap), 4 * gap / (math.hypot(*homeward) or 1)) * homeward
            haste = min(max(math.sqrt((index * track.xy[:index].var(axis=0).mean() + 25**2) / (index + 1)) / 25, 1), 3)
            steps = sum(math.exp(-homing * step) for step in range(gap))
            spread, share = max(math.sqrt((pace * haste) ** 2 * steps + 6), 3), first * math.exp(-(gap - 1) / memory)
            model = math.exp(MODEL_LOG_DENSITY) * (0.02 if first and math.dist(last, seen) > 3.5 * spread else 1)
            chance *= share * kernel(seen - centre, spread) + (1 - share) * model
        total, weighted = total + chance, weighted + chance * first * math.exp(-2 / memory)
    assert learnt(track).on(after(track, 3)).share == pytest.approx(weighted / total)


@pytest.mark.parametrize("pace_km", [3, 7, 16])
def test_the_pace_is_learnt_and_the_walk_widens_and_fades(pace_km):
    track = walker(pace_km)
    days = [learnt(track).on(after(track, gap)).facts() for gap in (0, 1, 2, 5)]
    assert days[1]["walk_km"] == pytest.approx(2.15 * math.hypot(pace_km, 2.4), rel=0.3)
    assert days[0]["walk_km"] < days[1]["walk_km"] < days[2]["walk_km"] < days[3]["walk_km"]
    shares = [day["walk_share"] for day in days]
    assert shares[1:] == sorted(shares[1:], reverse=True)
    assert shares[1] > 0.9 < shares[0]
    assert learnt(track).on(after(track, 91)).share == 0


def test_a_new_gang_starts_on_foot_and_then_goes_by_the_units_other_gangs():
    new, far_flung = Track(np.array([500]), np.zeros((1, 2))), walker(90, 12)
    shares = [learnt(new, *others).on(after(new, 1)).share for others in ([far_flung], [], [walker(6)])]
    assert shares[0] == 0 < 0.5 < shares[1] < 0.9 < shares[2]


def test_a_sighting_of_today_holds_most_of_the_probability_even_in_a_far_flung_organisation():
    track = walker(90, 30)
    today = learnt(track).on(after(track, 0))
    assert today.share > 0.95
    assert today.facts()["walk_km"] < 20


def test_a_splinters_inherited_moves_teach_only_once():
    parent = walker(6, 6)
    splinter = Track(parent.days, parent.xy, inherited=len(parent))
    assert learnt(parent, splinter).on(after(parent, 1)).share == learnt(parent).on(after(parent, 1)).share


@given(st.integers(0, 100), st.integers(0, 6), st.floats(-150, 150))
def test_the_walk_is_a_probability_and_blind_to_what_came_after_the_morning(seed, ahead, east):
    track = walker(5, 12, seed)
    track = Track(track.days, track.xy - track.xy[5] + (east, 0))
    today = int(track.days[5]) + 1
    known = Knowledge.of(track, today + ahead, today)
    whole, cut = learnt(track).on(known), learnt(track.before(today)).on(known)
    assert whole.share == pytest.approx(cut.share)
    if whole.share:
        assert whole.on_grid(GRID, RANGE).sum() * GRID.cell_area == pytest.approx(1, abs=0.01)


def test_the_walk_favours_the_models_ground_as_their_product_does():
    product = walk._product(RANGE, np.array([12.0, 5]), 64.0).on_grid(GRID)
    slow = RANGE.on_grid(GRID) * np.exp(-(GRID.distances_to(np.array([12.0, 5])) ** 2) / 128)
    assert np.abs(product - slow / slow.sum() / GRID.cell_area).sum() * GRID.cell_area < 0.01


FOREST = ((np.sin(GRID.x / 4) + np.sin(GRID.y / 5)[:, None]) > 0.3).astype(float)
CAMPS = np.array(list(itertools.product(range(-60, 61, 12), repeat=2)), dtype=float)


def seen(allowed, count=60):
    places = np.random.default_rng(0).normal(0, 25, (40 * count, 2))
    return Track(np.arange(count), np.array([xy for xy in places if allowed[GRID.cell_of(xy)]][:count]))


def factor(expert, track, day=1000):
    before = Forecast.drawn(Outlook(Knowledge.of(track, day), RANGE), GRID, ZoneSizes())
    update = Terrain([(expert, [track])]).on(before.outlook.known)
    surface = update.applied_to(before, expert).surface if update else before.surface
    assert surface.sum() == pytest.approx(before.surface.sum())
    return surface / before.surface


def test_the_sightings_decide_how_much_forest_and_camps_count_within_a_bound():
    expert = Expert(GRID, ExpertRules(), FOREST, CAMPS)
    forest, near = FOREST > 0, expert.near_camps
    shy, careless = (factor(expert, seen(allowed)) for allowed in (forest & ~near, np.ones(GRID.shape, dtype=bool)))
    assert shy[forest & ~near].min() > 4 * shy[~forest].max()
    assert shy[forest & ~near].min() > 2 * shy[forest & near].max()
    assert shy.max() <= terrain.WIDEST_RATIO * shy.min() * (1 + 1e-9)
    assert careless.max() < 1.4 * careless.min()


def test_unknown_forest_teaches_nothing_and_neither_gains_nor_loses():
    half_known = Expert(GRID, ExpertRules(), np.where(GRID.y[:, None] > 0, FOREST, np.nan))
    south = np.broadcast_to(GRID.y[:, None] < 0, GRID.shape)
    assert factor(half_known, seen(FOREST > 0))[south] == pytest.approx(1)
    assert factor(half_known, seen(south)) == pytest.approx(factor(half_known, seen(south, 1)))


def test_the_strength_is_its_slow_version_and_blind_to_later_days(monkeypatch):
    monkeypatch.setattr(terrain, "SOURCES", 3)
    expert, track = Expert(GRID, ExpertRules(), camps=CAMPS), seen(FOREST > 0, 12)
    chances = terrain.STRENGTH_CHANCES.copy()

    def pull(xy):
        return np.exp(-terrain.STRENGTHS * expert.near_camps[GRID.cell_of(xy)])

    for index in range(1, 8):
        sources, here = track.xy[max(index - 3, 0) : index], track.xy[index]
        near = [sum(kernel(here - source, width) for source in sources) for width in terrain.WIDTHS_KM]
        around = [np.mean([pull(s + step) for s in sources for step in steps], axis=0) for steps in terrain.OFFSETS_KM]
        chances *= np.average(pull(here) / around, axis=0, weights=near)
    (strength,) = Terrain([(expert, [track])]).on(Knowledge.of(track, 8)).strengths
    assert strength == pytest.approx([chances @ terrain.STRENGTHS / chances.sum()])
