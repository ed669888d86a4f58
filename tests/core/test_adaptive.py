import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage

from gang_predictor.core.grid import Grid, bounds_of
from gang_predictor.core.models import adaptive_members
from gang_predictor.core.models.adaptive import AdaptiveModel
from gang_predictor.core.models.adaptive_members import Constants, Members, ladder
from gang_predictor.core.models.baselines import Rings, StaticKde
from gang_predictor.core.models.fitting import Models
from gang_predictor.core.models.kernel_model import KernelModel
from gang_predictor.core.models.published import PublishedWeighting
from gang_predictor.core.settings import ModelSettings
from gang_predictor.core.track import FIRST_SCORED, Track, one_a_day
from gang_predictor.core.zones import ZoneSizes, top_zones, zone_numbers
from tests.core.simulate import simulate


def published(**tracks):
    return KernelModel(tracks, PublishedWeighting())


def adaptive(position_error_km=2.0, **tracks):
    return AdaptiveModel(published(**tracks), position_error_km)


def among_villages(sightings, villages, seed=0, noise_km=2.0):
    random = np.random.default_rng(seed)
    places = random.uniform(0, 120, (villages, 2))
    xy = places[random.integers(villages, size=sightings)] + random.normal(0, noise_km, (sightings, 2))
    return Track(np.cumsum(random.integers(1, 20, sightings)), xy)


def morning_after(track):
    return int(track.days[-1]) + 1


def log_densities(model, gang="A"):
    """What each morning's forecast gave to the gang's 2nd sighting, its 3rd and so on."""
    track = model.tracks[gang]
    forecasts = (model.predict(gang, day) for day in track.days[1:].tolist())
    return np.concatenate([mixture.log_density(point) for mixture, point in zip(forecasts, track.xy[1:, None])])


def first_zone(mixture, track):
    grid = Grid.covering(bounds_of(track.xy, 40), 2.5)
    surface = mixture.on_grid(grid)
    return zone_numbers(surface, grid, top_zones(surface, grid, ZoneSizes())) == 1, grid


@st.composite
def tracks(draw):
    """Repeated places, near neighbours, typing slips and years of silence all occur."""
    coordinate = st.one_of(st.sampled_from([0.0, 10.0]), st.floats(-50, 50), st.floats(-5000, 5000))
    gap = st.one_of(st.integers(1, 10), st.integers(1, 700))
    rows = np.array(draw(st.lists(st.tuples(gap, coordinate, coordinate), min_size=1, max_size=9)))
    return Track(np.cumsum(rows[:, 0]).astype(int), rows[:, 1:])


def slow_members(track, day, point, position_error_km, window=math.inf):
    """Each member's density at a point, by the formulas of docs/adaptive-model.md."""
    constants, widths = Constants(), ladder(position_error_km)
    rows = [(day - seen, xy) for seen, xy in zip(track.days, track.xy) if seen < day]
    ages, places = zip(*rows[max(len(rows) - window, 0) :])

    def density(weights, kernels):
        bells = [math.exp(-(math.dist(point, centre) ** 2) / (2 * v)) / (2 * math.pi * v) for centre, v in kernels]
        return np.average(bells, weights=weights)

    long_memory, short_memory, finer = [], [], [1.0] * len(places)
    for rung, width in enumerate(widths):
        reach, pull = (constants.reach, constants.pull) if rung else (math.sqrt(2), 1)
        kernels, weights = [], []
        for j, place in enumerate(places):
            near = [math.exp(-(math.dist(place, other) ** 2) / (2 * (reach * width) ** 2)) for other in places]
            centre = (1 - pull) * place + pull * np.average(places, axis=0, weights=near)
            kernels.append((centre, width**2 * (1 + 1 / sum(near))))
            weights.append(sum(n / age for n, age in zip(near, ages)) ** constants.activity_power / finer[j])
            finer[j] = sum(near)
        long_memory.append(density(weights, kernels))
        short_memory.append(density([back**-2.0 for back in range(len(places), 0, -1)], kernels))
        if rung == 1:
            middle = np.average(places, axis=0, weights=weights)
            spread = np.average([math.dist(place, middle) ** 2 / 2 for place in places], weights=weights)
            whole_range = density([1], [(middle, constants.range_variance * spread + width**2)])
    return np.array([*long_memory, *short_memory[:-1], whole_range])


def slow_log_densities(model):
    track, constants, widths = model.tracks["A"], Constants(), ladder(2)
    shares = [constants.haunt_share, 1, 1, 1]
    start = np.array([*shares, 0.05, *(0.05 * share for share in shares), constants.range_share])
    wideness = np.log([*widths, *widths[:-1], widths[2]]) - math.log(widths[2])
    parts, chances = np.array([0, 0.5, 1]), np.array([0.85, 0.05, 0.1])
    credit, result = np.zeros(len(start)), []
    for index, by_published in enumerate(np.exp(log_densities(model)), 1):
        gaps = np.diff(track.days[: index + 1])
        weights = constants.start_weight * start / start.sum() + credit
        weights *= (gaps[-1] / np.exp(np.log(gaps).mean())) ** (constants.gap_power * wideness)
        densities = slow_members(track, track.days[index], track.xy[index], 2)
        credit = constants.retention * credit + weights * densities / (weights @ densities)
        cautious = weights * np.exp({1: 1.6, 2: 0.6, 3: 0.25}.get(index, 0) * wideness)
        by_part = (1 - parts) * np.average(densities, weights=cautious) + parts * by_published
        result.append(math.log(np.average(by_part, weights=chances)))
        if index >= 4:
            chances = chances * by_part
    return result


@pytest.mark.parametrize("position_error_km", [0.3, 2, 30])
def test_members_match_the_slow_version_across_batches_and_the_window(monkeypatch, position_error_km):
    monkeypatch.setattr(adaptive_members, "WINDOW", 7)
    monkeypatch.setattr(adaptive_members, "FORECASTS_AT_ONCE", 4)
    track, members = among_villages(18, 4), Members(position_error_km, Constants())
    for day, point, fast in zip(track.days[1:], track.xy[1:], members.past_densities(track)):
        slow = pytest.approx(slow_members(track, day, point, position_error_km, window=7), rel=1e-9, abs=1e-100)
        assert fast == slow
        assert np.exp([each.log_density(point[None])[0] for each in members.on_day(track.before(day), day)]) == slow


@pytest.mark.parametrize("track", [among_villages(20, 5), simulate(30, 20, 4, 1, np.random.default_rng(0))])
def test_forecasts_and_learning_match_the_slow_version(track):
    member = published(A=track)
    model, slow = AdaptiveModel(member), slow_log_densities(member)
    # Learning takes the published posterior at coarser nodes than a forecast does.
    assert log_densities(model) == pytest.approx(slow, abs=0.01)
    assert model.past_log_densities("A") == pytest.approx(slow, abs=0.02)


@given(tracks(), st.integers(1, 1000), st.sampled_from([0, 0.2, 2, 150]))
def test_any_track_gives_a_proper_mixture_on_its_own_sightings(track, wait, position_error_km):
    model, day = adaptive(position_error_km, A=track), int(track.days[-1]) + wait
    mixture = model.predict("A", day)
    assert mixture.weights.sum() == pytest.approx(1)
    assert (mixture.weights >= 0).all() and (mixture.variances > 0).all() and np.isfinite(mixture.variances).all()
    assert set(mixture.sources) == set(range(len(track)))
    assert (mixture.centres >= track.xy.min(axis=0) - 1e-6).all()
    assert (mixture.centres <= track.xy.max(axis=0) + 1e-6).all()
    assert 0 <= model.published_share("A", day) <= 1


def test_the_surface_integrates_to_one():
    track = among_villages(30, 6)
    grid = Grid.covering(bounds_of(track.xy, 700), 2.5)
    surface = adaptive(A=track).predict("A", morning_after(track)).on_grid(grid)
    assert surface.sum() * grid.cell_area == pytest.approx(1, abs=1e-4)


@given(tracks(), tracks(), st.data())
def test_nothing_comes_from_the_future_of_any_gang(track, other, data):
    day = data.draw(st.sampled_from([*track.days[1:].tolist(), morning_after(track)]))
    earlier = {gang: each.before(day) for gang, each in {"A": track, "B": other}.items() if each.days[0] < day}
    whole, cut = adaptive(A=track, B=other), adaptive(**earlier)
    assert whole.published_share("A", day) == pytest.approx(cut.published_share("A", day), abs=1e-6)
    expected = cut.predict("A", day).log_density(track.xy)
    assert whole.predict("A", day).log_density(track.xy) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("repeated", "finer"), [(slice(0), True), (slice(20, 21), True), (slice(30, 40), True), (slice(20, 30), False)]
)
def test_only_frequent_earlier_repeats_hold_the_published_member_to_the_position_error(repeated, finer):
    track = simulate(60, 40, 4, 1, np.random.default_rng(0))
    track.xy[repeated] = track.xy[19]
    mixture = adaptive(A=track).predict("A", int(track.days[30]))
    assert (mixture.variances.min() < 4) == finer


def test_the_order_of_rows_gangs_and_questions_changes_nothing():
    track, other = among_villages(20, 5), among_villages(12, 3, seed=1)
    days, xy = np.append(track.days, track.days[:6]), np.vstack([track.xy, track.xy[:6] + 3])

    def from_rows(order):
        kept = order[one_a_day(days[order], xy[order])[0]]
        return Track(days[kept], xy[kept])

    first = adaptive(A=from_rows(np.arange(len(days))), B=other)
    second = adaptive(B=other, A=from_rows(np.random.default_rng(0).permutation(len(days))))
    second.predict("B", 500)
    second.predict("A", 500)
    assert np.array_equal(log_densities(first), log_densities(second))


@given(tracks(), st.floats(0, 2 * math.pi), st.integers(0, 800_000))
def test_the_forecast_moves_with_the_map_and_the_calendar(track, angle, later):
    track = Track(track.days, track.xy.round(3))  # moving must not merge two positions into a repeat
    turn = np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
    moved = Track(track.days + later, np.array([xy @ turn for xy in track.xy]) + np.array([500, 2600]))
    here, there = (adaptive(A=t).predict("A", morning_after(t)).log_density(t.xy) for t in (track, moved))
    assert there == pytest.approx(here, abs=1e-4)


def test_one_sighting_gives_one_round_zone_and_modest_odds():
    track = Track(np.array([5]), np.array([[100.0, 200.0]]))
    mixture = adaptive(A=track).predict("A", 12)
    zone, grid = first_zone(mixture, track)
    assert grid.distances_to(track.xy[0])[zone].max() < grid.distances_to(track.xy[0])[~zone].min()
    assert 0.15 < mixture.on_grid(grid)[zone].sum() * grid.cell_area < 0.35
    assert mixture.log_density(track.xy + np.array([200, 0]))[0] > math.log(1e-8)


@pytest.mark.parametrize("seed", range(3))
def test_repeated_village_coordinates_give_patches_not_single_cells(seed):
    track = among_villages(120, 40, seed, noise_km=0)

    def patch_sizes(position_error_km):
        mixture = adaptive(position_error_km, A=track).predict("A", morning_after(track))
        assert mixture.variances.min() >= position_error_km**2
        return np.bincount(ndimage.label(first_zone(mixture, track)[0])[0].ravel())[1:]

    sizes = patch_sizes(2)
    assert sizes[sizes >= 4].sum() >= 0.75 * sizes.sum()
    assert len(patch_sizes(5)) < len(sizes) < len(patch_sizes(0.1))


def test_the_published_member_cannot_win_by_hitting_the_same_coordinates():
    track = Track(np.arange(1, 41), np.tile([[0.0, 0.0], [30.0, 0.0]], (20, 1)))
    member = published(A=track)
    model = AdaptiveModel(member)
    assert member.predict("A", 41).variances.min() < 1
    assert model.published_share("A", 41) < 0.2
    assert model.predict("A", 41).variances.min() >= 4


@pytest.mark.parametrize("seed", range(3))
def test_the_published_member_takes_over_on_its_own_simulation(seed):
    member = published(A=simulate(130, 80, 4, 1, np.random.default_rng(seed)))
    model = AdaptiveModel(member)
    assert model.published_share("A", 131) > 0.95
    assert (log_densities(model) - log_densities(member))[FIRST_SCORED - 1 :].mean() > -0.05


def test_it_beats_the_others_on_a_gang_that_returns_to_haunts():
    track = among_villages(50, 10)
    model = adaptive(A=track)
    assert model.published_share("A", morning_after(track)) < 0.02
    for rival in (published(A=track), StaticKde({"A": track}), Rings({"A": track})):
        assert (log_densities(model) - log_densities(rival))[FIRST_SCORED - 1 :].mean() > 0.5


def test_each_gang_gets_its_own_distances():
    both = {"tight": among_villages(40, 4), "loose": among_villages(40, 1, noise_km=40)}
    mixtures = {gang: adaptive(**both).predict(gang, morning_after(both[gang])) for gang in both}
    narrow = {gang: mixture.weights[mixture.variances < 9].sum() for gang, mixture in mixtures.items()}
    assert narrow["tight"] > 0.7 and narrow["loose"] < 0.25


def test_a_gang_on_the_move_gets_a_short_memory_and_a_settled_one_a_long_one():
    def on_last_three(track):
        mixture = adaptive(A=track).predict("A", morning_after(track))
        return mixture.weights[mixture.sources >= len(track) - 3].sum()

    settled = among_villages(40, 6)
    moving = Track(settled.days, np.cumsum(np.random.default_rng(0).normal(5, 3, (40, 2)), axis=0))
    assert on_last_three(moving) > 0.6 and on_last_three(settled) < 0.3


def test_a_long_silence_widens_the_forecast():
    track = among_villages(30, 8)
    model = adaptive(A=track)
    soon, late = (model.predict("A", int(track.days[-1]) + wait) for wait in (1, 300))
    assert late.weights[late.variances > 100].sum() > 1.5 * soon.weights[soon.variances > 100].sum()


def test_a_typing_slip_hardly_moves_later_zones():
    track = among_villages(40, 5)
    slipped = Track(track.days, track.xy + 1000 * (np.arange(40) == 20)[:, None])
    clean, spoilt = (
        first_zone(adaptive(A=each).predict("A", morning_after(track)), track)[0] for each in (track, slipped)
    )
    assert (clean & spoilt).sum() > 0.85 * clean.sum()


def test_the_static_heatmap_follows_scotts_rule_and_rings_centre_on_the_last_sighting():
    track = Track(np.array([1, 2, 3, 9]), np.array([[0.0, 0], [6, 0], [6, 12], [99, 99]]))
    heatmap, rings = (baseline({"A": track}).predict("A", 9) for baseline in (StaticKde, Rings))
    assert heatmap.centres.tolist() == track.xy[:3].tolist()
    assert heatmap.variances == pytest.approx([(12 + 48) / 2 * 3 ** (-1 / 3)] * 3)
    assert rings.centres.tolist() == [[6, 12]] * 2
    assert rings.variances.tolist() == [18, 72]


def test_only_the_member_forgets_a_long_tracks_first_sightings():
    track = among_villages(210, 6)
    models, day = Models({"A": track}, ModelSettings()), morning_after(track)
    assert models.with_parameters.predict("A", day).sources.min() == 100
    assert np.array_equal(models["published"].predict("A", day).weights, published(A=track).predict("A", day).weights)
    early = int(track.days[150])
    short = Models({"A": track.before(early)}, ModelSettings()).chosen
    assert models.chosen.predict("A", early).weights == pytest.approx(short.predict("A", early).weights)
