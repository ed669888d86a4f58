"""A model that finds earlier work in the cache gives what a cold one gives."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gang_predictor.core import cache
from gang_predictor.core.errors import Cancelled
from gang_predictor.core.feedback import Feedback
from gang_predictor.core.inference.particles import ParticleFilter
from gang_predictor.core.models.fitting import Models
from gang_predictor.core.models.published import PublishedWeighting
from gang_predictor.core.settings import ModelSettings
from gang_predictor.core.track import Track

EDITS = ("append", "undo", "move", "redate", "insert", "drop", "setting")
SETTINGS = (
    *(ModelSettings(model=model) for model in range(3)),
    ModelSettings(position_error_km=5),
    ModelSettings(model=0, theta_max_days=50),
    ModelSettings(model=0, bandwidth_km=4),
    *(ModelSettings(model=0, inference=1, particles=100, seed=seed) for seed in (0, 1)),
)


@pytest.fixture(autouse=True)
def cold():
    cache.clear()


def random_track(count, seed):
    random = np.random.default_rng(seed)
    return Track(np.cumsum(2 * random.integers(1, 25, count)), random.normal(0, 15, (count, 2)))


def forecasts(tracks, chosen):
    models = Models(tracks, chosen)
    return np.concatenate([models.chosen.predict(gang, 2000).log_density(t.xy) for gang, t in tracks.items()])


def edited(track, edit, random):
    days, xy, index = track.days.copy(), track.xy.copy(), random.integers(len(track))
    if edit == "append":
        return Track(np.append(days, days[-1] + random.integers(1, 40)), np.vstack([xy, random.normal(0, 15, 2)]))
    if edit in ("undo", "drop") and len(track) > 1:
        index = -1 if edit == "undo" else index
        return Track(np.delete(days, index), np.delete(xy, index, axis=0))
    if edit == "insert" and days[index] + 1 not in days:
        return Track(np.insert(days, index + 1, days[index] + 1), np.insert(xy, index + 1, (3, 4), axis=0))
    xy[index, 0] += 0.5 * (edit == "move")
    days[index] -= edit == "redate" and days[index] - 1 not in days
    return Track(days, xy)


@pytest.mark.slow
@settings(max_examples=25)
@given(st.integers(1, 12), st.lists(st.sampled_from(EDITS), min_size=1, max_size=4), st.integers(0, 999))
def test_after_any_edits_a_cached_forecast_equals_a_cold_one(count, edits, seed):
    random = np.random.default_rng(seed)
    states = [({"A": random_track(count, seed), "B": random_track(6, seed + 1)}, SETTINGS[seed % len(SETTINGS)])]
    for edit in edits:
        tracks, chosen = states[-1]
        chosen = random.choice(SETTINGS) if edit == "setting" else chosen
        states.append(({**tracks, "A": edited(tracks["A"], edit, random)}, chosen))
    for state, cached in zip(states, [forecasts(*state) for state in states]):
        cache.clear()
        assert cached == pytest.approx(forecasts(*state), abs=1e-6)


def test_a_new_sighting_costs_one_step(monkeypatch):
    track, other, chosen = random_track(30, 0), random_track(9, 1), ModelSettings(inference=1, particles=50)
    forecasts({"A": track.before(track.days[-1]), "B": other}, chosen)
    asked, steps, at_sightings, step = [], [], PublishedWeighting.at_sightings, ParticleFilter.step
    monkeypatch.setattr(PublishedWeighting, "at_sightings", lambda *a: asked.append(a[-1]) or at_sightings(*a))
    monkeypatch.setattr(ParticleFilter, "step", lambda *a: steps.append(1) or step(*a))
    forecasts({"A": track, "B": other}, chosen)
    forecasts({"A, renamed": track, "B": other}, chosen)
    forecasts({"A": track.before(600), "B": other.before(600)}, chosen)
    assert asked == [29] and steps == [1]


def test_a_track_changed_in_place_is_not_taken_for_its_old_self():
    track = random_track(8, 0)
    before = forecasts({"A": track}, SETTINGS[0])
    track.xy[4] += 30
    after = forecasts({"A": track}, SETTINGS[0])
    cache.clear()
    assert after == pytest.approx(forecasts({"A": track}, SETTINGS[0]), abs=1e-6) and after != pytest.approx(before)


def test_a_cancelled_fit_leaves_nothing_half_done():
    tracks, checks = {"A": random_track(60, 0)}, iter([False] * 3)
    with pytest.raises(Cancelled):
        Models(tracks, SETTINGS[0], Feedback(is_cancelled=lambda: next(checks, True)))["published"]
    after = forecasts(tracks, SETTINGS[0])
    cache.clear()
    assert np.array_equal(after, forecasts(tracks, SETTINGS[0]))


def test_memory_is_bounded_and_the_longest_unused_goes_first(monkeypatch):
    monkeypatch.setattr(cache, "MOST_BYTES", 3 * (1000 + cache.ENTRY_BYTES))
    for key in "abcc":
        cache.keep(key, key.upper(), 1000)
    cache.recall("a")
    cache.keep("d", "D", 1000)
    cache.keep("huge", "H", 10**6)
    assert [cache.recall(key) for key in ("a", "b", "c", "d", "huge")] == ["A", None, "C", "D", None]


def test_threads_that_fit_versions_of_one_gang_do_not_mix_them_up():
    random, track = np.random.default_rng(0), random_track(14, 0)
    versions = [{"A": edited(track, edit, random)} for edit in 2 * EDITS]
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda tracks: forecasts(tracks, SETTINGS[2]), versions))
    for tracks, together in zip(versions, found):
        cache.clear()
        assert together == pytest.approx(forecasts(tracks, SETTINGS[2]), abs=1e-6)
