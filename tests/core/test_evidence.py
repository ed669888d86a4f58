"""Tips, their trust, today's sighting and common ground, against slow and obvious versions."""

import itertools
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gang_predictor.core.evidence import common_ground, trust
from gang_predictor.core.evidence.common_ground import CommonGround, GroundConstants
from gang_predictor.core.evidence.tip_update import TipLikelihood
from gang_predictor.core.evidence.tips import RUMOUR_FLOOR, RUMOUR_KM, RUMOUR_SHARES, UNGRADED, GradedTips
from gang_predictor.core.evidence.today import around_sighting
from gang_predictor.core.evidence.trust import TipHistory
from gang_predictor.core.forecast import Knowledge
from gang_predictor.core.grid import Grid
from gang_predictor.core.mixture import Mixture
from gang_predictor.core.track import Track
from tests.core.slow import kernel

GRID = Grid.covering((-150, -150, 150, 150), 2.5)
RANGE = Mixture.on_sightings(np.array([[-20.0, 0], [20, 0]]), np.array(20.0**2), np.array([0.5, 0.5]))
BEFORE = RANGE.on_grid(GRID)
TRACK = Track(np.array([0, 10, 20]), np.array([[-20.0, 0], [20, 0], [0, 10]]))
A, B, C, D, E = range(5)
places = st.tuples(st.floats(-90, 90), st.floats(-90, 90))


def tips_of(*rows):
    """Each row is (day, x, y, grade)."""
    table = np.array(rows, dtype=float).reshape(-1, 4)
    return GradedTips(table[:, 0].astype(int), table[:, 1:3], table[:, 3].astype(int), np.ones(len(table)))


def record_of(truth, error_km, count=150, seed=0, false_km=25):
    """A wandering gang with a tip two days before every sighting. `truth` has a chance for each grade in use."""
    random = np.random.default_rng(seed)
    track, rows = Track(20 * np.arange(count + 1), random.normal(0, 30, (count + 1, 2))), []
    for index in range(1, count + 1):
        grade = index % len(truth)
        around = (index, error_km) if random.random() < truth[grade] else (random.integers(index), false_km)
        rows.append((20 * index - 2, *random.normal(track.xy[around[0]], around[1]), grade))
    return TipHistory([(track, tips_of(*rows))], 10)


STARTING_TRUST = TipHistory([(TRACK, tips_of())], 10).trust_on(30)
PERFECT_TRUST = record_of([1], 2).trust_on(10**6)


def updated(*rows, believed=STARTING_TRUST, grid=GRID):
    tips = tips_of(*rows)
    likelihood = TipLikelihood(tips.xy, *believed.odds(tips, TRACK, 30))
    return likelihood.applied_to(RANGE.on_grid(grid), grid, RANGE.on_grid)[0]


def within(surface, km, *place):
    return surface[GRID.distances_to(np.array(place)) <= km].sum() * GRID.cell_area


def slow_rumour(place, sightings, guess):
    widths = zip(RUMOUR_SHARES[guess], RUMOUR_KM)
    return RUMOUR_FLOOR + sum(share * np.mean([kernel(place - seen, km) for seen in sightings]) for share, km in widths)


def slow_tip(place, gang, sightings, age, guess, spread, level):
    """The density of a tip at `place` when the gang is at `gang`."""
    true = level * trust.FADES[spread] ** age
    sd = math.sqrt(trust.ERRORS_KM[spread] ** 2 + 5**2 / 12 + age * trust.DRIFTS_KM[spread] ** 2)
    return true * kernel(place - gang, sd) + (1 - true) * slow_rumour(place, sightings, guess)


def test_the_trust_and_the_update_are_bayes_rule_over_every_hypothesis():
    past = tips_of((8, 22, 3, A), (17, 40, 40, D), (19, 1, 8, A))
    judged_by = (1, 2, 2)
    level_chances, chances = trust._level_chances(), {}
    levels = range(len(trust.LEVELS))
    for guess, spread in itertools.product(range(2), range(10)):
        likelihoods = [
            [slow_tip(place, TRACK.xy[at], TRACK.xy[:at], TRACK.days[at] - day, guess, spread, t) for t in trust.LEVELS]
            for day, place, at in zip(past.days, past.xy, judged_by)
        ]
        shifts = enumerate([trust.WORTHLESS_CHANCE, *trust.SHIFT_CHANCES])
        for (shift, chance), a, d in itertools.product(shifts, levels, levels):
            chance *= trust.RUMOUR_CHANCES[guess] * trust.SPREAD_CHANCES[spread]
            chance *= level_chances[shift, A, a] * level_chances[shift, D, d]
            chance *= likelihoods[0][a] * likelihoods[1][d] * likelihoods[2][a]
            chances[guess, spread, a] = chances.get((guess, spread, a), 0) + chance
    learnt = TipHistory([(TRACK, past)], 10).trust_on(30)
    expected = sum(chance * trust.LEVELS[a] for (*_, a), chance in chances.items()) / sum(chances.values())
    assert (learnt.judged, learnt.by_grade[A]) == (3, pytest.approx(expected))

    def likelihood(cell):
        gang, place = np.array([GRID.x[cell[1]], GRID.y[cell[0]]]), np.array([30.0, 5])
        return sum(p * slow_tip(place, gang, TRACK.xy, 3, g, s, trust.LEVELS[a]) for (g, s, a), p in chances.items())

    ratios = updated((27, 30, 5, A), believed=learnt) / BEFORE
    near, far = GRID.cell_of(np.array([33, 4])), GRID.cell_of(np.array([-10, 20]))
    assert ratios[near] / ratios[far] == pytest.approx(likelihood(near) / likelihood(far))


@pytest.mark.parametrize(
    ("truth", "error_km"), [((0.9, 0.7, 0.45, 0.2), 5), ((0.6, 0.4, 0.25, 0.1), 10), ((0.1, 0.9), 4)]
)
def test_each_grades_trust_and_the_error_are_learnt(truth, error_km):
    learnt = record_of(truth, error_km, 600).trust_on(10**6)
    assert learnt.by_grade[: len(truth)] == pytest.approx(truth, abs=0.14)
    assert learnt.error_km == pytest.approx(error_km, rel=0.3)


@pytest.mark.parametrize("false_km", [5, 25])
def test_worthless_tips_stop_moving_the_map_even_when_they_name_old_haunts(false_km):
    learnt = record_of((0, 0, 0), 5, 40, false_km=false_km).trust_on(10**6)
    assert np.abs(updated((30, 20, 5, A), believed=learnt) - BEFORE).sum() * GRID.cell_area < 0.1


def test_trust_rests_only_on_sightings_before_the_day_that_came_while_the_tip_was_live():
    track = Track(np.array([0, 10, 40]), np.zeros((3, 2)))
    record = TipHistory(
        [(track, tips_of((-3, 0, 0, A), (8, 0, 0, A), (10, 0, 0, A), (29, 0, 0, A), (30, 0, 0, A)))], 10
    )
    assert [record.trust_on(day).judged for day in (10, 11, 40, 41)] == [0, 1, 1, 2]
    assert np.array_equal(record.trust_on(10).by_grade, STARTING_TRUST.by_grade)


def test_a_better_grade_counts_more_and_no_grade_is_middling():
    shares = [within(updated((30, 20, 20, grade)), 12, 20, 20) for grade in (A, B, C, D, E, UNGRADED)]
    assert shares[:5] == sorted(set(shares[:5]), reverse=True)
    assert shares[B] > shares[UNGRADED] > shares[D]
    assert shares[E] > within(BEFORE, 12, 20, 20)


def test_an_older_tip_counts_less_and_spreads_wider():
    fresh, old = (updated((day, 20, 20, B)) for day in (30, 21))
    assert within(old, 12, 20, 20) < 0.85 * within(fresh, 12, 20, 20)
    assert within(old, 8, 20, 20) / within(old, 30, 20, 20) < within(fresh, 8, 20, 20) / within(fresh, 30, 20, 20)


def test_agreeing_tips_reinforce_and_conflicting_ones_split_the_map():
    alone = within(updated((29, 25, 15, B)), 15, 25, 15)
    assert within(updated((29, 25, 15, B), (30, 27, 13, B)), 15, 25, 15) > alone + 0.15
    split = updated((29, 25, 15, B), (29, -25, 15, B))
    assert within(split, 15, 25, 15) == pytest.approx(within(split, 15, -25, 15))
    assert 2 * within(BEFORE, 15, 25, 15) < within(split, 15, 25, 15) < alone


@given(places, st.sampled_from([STARTING_TRUST, PERFECT_TRUST]))
def test_one_tip_keeps_the_total_and_leaves_every_cell_a_tenth(place, believed):
    surface = updated((30, *place, A), believed=believed)
    assert surface.sum() * GRID.cell_area == pytest.approx(1, abs=1e-4)
    assert (surface >= 0.1 * BEFORE * (1 - 1e-9)).all()


@pytest.mark.parametrize("count", [10, 300])
def test_a_flood_of_agreeing_tips_neither_empties_the_map_nor_points_at_a_village(count):
    flood = [(30, *place, A) for place in np.random.default_rng(0).normal(21, 1, (count, 2))]
    surface = updated(*flood, believed=PERFECT_TRUST)
    assert (surface >= 0.05 * BEFORE * (1 - 1e-9)).all()
    assert np.sort(surface, axis=None)[-4:].sum() * GRID.cell_area < 0.4  # the likeliest 25 km²


def test_the_share_moved_is_what_the_cells_that_lost_gave_up():
    tips = tips_of((30, 20, 0, A))
    surface, moved = TipLikelihood(tips.xy, *STARTING_TRUST.odds(tips, TRACK, 30)).applied_to(
        BEFORE, GRID, RANGE.on_grid
    )
    assert 0.2 < moved == pytest.approx(np.abs(surface - BEFORE).sum() * GRID.cell_area / 2, abs=1e-4)


def test_tips_across_the_edge_draw_probability_off_the_map():
    west, tips = Grid.covering((-150, -150, 10, 150), 2.5), [(30, 25, 0, A), (29, 28, 3, B), (30, -30, 0, D)]
    assert updated(*tips, grid=west) == pytest.approx(updated(*tips)[:, : west.shape[1]], rel=1e-3)


def test_copies_count_once_whatever_their_order():
    rows = [(5, 0, 0, C), (5, 0, 0, B), (6, 0, 0, A), (7, 0, 0, D), (5, 5, 0, E)]
    for order in itertools.permutations(rows):
        assert tips_of(*order).without_copies().grades.tolist() == [B, E, D]


def test_a_later_sighting_overrides_a_tip_but_one_of_the_same_day_does_not():
    tips = tips_of(*((day, 0, 0, A) for day in (19, 20, 25, 26)))
    assert tips.live(TRACK, 25, 10).days.tolist() == [20, 25]
    assert tips.live(TRACK, 36, 10).days.tolist() == [26]


@given(places, st.booleans())
def test_over_half_lies_within_20_km_of_todays_sighting_wherever_it_is(place, map_is_empty):
    surface = around_sighting(BEFORE * (not map_is_empty), GRID, np.array(place), 15)
    assert within(surface, 20, *place) > 0.6
    assert surface.sum() * GRID.cell_area == pytest.approx(0.95 if map_is_empty else 1, abs=1e-4)


def slow_spots(track, day, days, xy):
    """{site: chance of a move there}."""
    constants, earlier, chances = GroundConstants(), track.before(day), {}
    events = {(then, *(2 * np.round(place / 2))) for then, place in zip(days, xy) if then < day}
    sites = {event[1:] for event in events}
    pulls = {site: sum(event[1:] == site for event in events) ** constants.count_power for site in sites}
    sources = list(zip(earlier.days, earlier.xy))[-common_ground.SOURCES :]
    total = sum((day - then) ** -constants.memory_power for then, _ in sources)
    for then, place in sources:
        distances = {site: math.dist(site, place) / constants.reach_km for site in sites}
        near = {site: far for site, far in distances.items() if far <= common_ground.FARTHEST_REACHES}
        rivals = common_ground.STAYING + sum(pulls[site] * math.exp(-(far**2) / 4) for site, far in near.items())
        for site, far in near.items():
            chance = (day - then) ** -constants.memory_power / total * pulls[site] * math.exp(-(far**2) / 2) / rivals
            chances[site] = chances.get(site, 0) + chance
    weights, xy = [(day - then) ** -constants.memory_power for then, _ in sources], [place for _, place in sources]
    centre = np.average(xy, axis=0, weights=weights)
    variance = 20**2 + 9 * np.average((xy - centre) ** 2, axis=0, weights=weights).mean() + 50**2 / len(sources)
    return {site: chance * math.exp(-(math.dist(site, centre) ** 2) / 2 / variance) for site, chance in chances.items()}


def test_common_ground_is_its_slow_version(monkeypatch):
    for name, value in (("SOURCES", 5), ("LESSONS", 9), ("MORNINGS_AT_ONCE", 4)):
        monkeypatch.setattr(common_ground, name, value)
    random = np.random.default_rng(0)
    track = Track(7 * np.arange(16), random.normal(0, 15, (16, 2)))
    days, xy = random.integers(0, 120, 90), random.choice(random.normal(0, 40, (40, 2)), 90)
    model = random.uniform(1e-5, 1e-3, 15)

    def presence_and_density(day, place):
        chances = slow_spots(track, day, days, xy)
        total = sum(chances.values())
        return min(2 * total, 1), sum(p * kernel(place - site, 2.4) for site, p in chances.items()) / total

    chances = common_ground.SHARE_CHANCES.copy()
    for index in range(5, 14):
        presence, density = presence_and_density(track.days[index], track.xy[index])
        chances *= 1 + common_ground.SHARES * presence * (density / model[index - 1] - 1)
    spots = CommonGround(track, np.log(model), days, xy).on(Knowledge.of(track, 95))
    surface = spots.on_grid(GRID)
    row, column = np.unravel_index(surface.argmax(), surface.shape)
    presence, density = presence_and_density(95, np.array([GRID.x[column], GRID.y[row]]))
    assert spots.share == pytest.approx(presence * chances @ common_ground.SHARES / chances.sum())
    assert surface[row, column] == pytest.approx(density, rel=1e-4)


def test_the_gangs_own_record_decides_how_much_common_ground_counts():
    random = np.random.default_rng(1)
    sites = random.normal(0, 25, (30, 2))

    def share(xy):
        track = Track(1 + np.arange(40), xy)
        return (
            CommonGround(track, np.full(39, math.log(1e-4)), np.zeros(30, dtype=int), sites)
            .on(Knowledge.of(track, 50))
            .share
        )

    assert share(random.choice(sites, 40) + random.normal(0, 2, (40, 2))) > 0.5
    between = [xy for xy in random.normal(0, 25, (300, 2)) if np.hypot(*(sites - xy).T).min() > 8]
    assert share(np.array(between[:40])) < 0.05


def test_a_gang_that_keeps_to_one_valley_is_not_sent_to_a_neighbours():
    random = np.random.default_rng(0)
    track, neighbour = Track(10 + np.arange(8), random.normal(0, 3, (8, 2))), random.normal((60, 0), 3, (14, 2))
    spots = CommonGround(track, np.full(7, math.log(3e-3)), np.arange(14), neighbour).on(Knowledge.of(track, 30))
    assert spots is None or spots.share < 0.015


@given(st.integers(0, 1000), st.integers(1, 90))
def test_common_ground_is_blind_to_the_day_and_all_later_ones(seed, day):
    random = np.random.default_rng(seed)
    track, model = Track(np.arange(80), random.normal(0, 20, (80, 2))), random.uniform(-12, -7, 79)
    days, xy = random.integers(0, 100, 200), random.normal(0, 30, (200, 2))
    whole = CommonGround(track, model, days, xy).on(Knowledge.of(track, day))
    cut = CommonGround(track.before(day), model[: day - 1], days[days < day], xy[days < day]).on(
        Knowledge.of(track, day)
    )
    assert (whole is None) == (cut is None)
    if whole is not None:
        assert whole.share == pytest.approx(cut.share)
        assert np.allclose(whole.on_grid(GRID), cut.on_grid(GRID), 1e-9, 1e-20)
