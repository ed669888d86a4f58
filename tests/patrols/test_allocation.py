"""The assignment against brute force, and the lot against its promises."""

import itertools
import sys
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gang_predictor.core.allocation import NO_BEAT, BeatChoice, Lot, has_solver
from gang_predictor.core.errors import UserError

pytestmark = pytest.mark.any_qgis


def anywhere(worth, parties):
    count = len(worth)
    return BeatChoice(
        np.arange(count), np.array(worth), np.zeros((1, count)), np.zeros(parties, int), np.zeros(count, bool)
    )


def by_chance(seed):
    random = np.random.default_rng(seed)
    beats, camps, parties = random.integers(1, 7), random.integers(1, 4), random.integers(1, 5)
    km = np.where(random.random((camps, beats)) < 0.6, 25 * random.random((camps, beats)), np.inf)
    worth = random.random(beats) ** 3 * (random.random(beats) < 0.8)
    return BeatChoice(np.arange(beats), worth, km, random.integers(camps, size=parties), random.random(beats) < 0.15)


def is_allowed(choice, beats):
    taken = [beat for beat in beats if beat != NO_BEAT]
    in_reach = all(beat == NO_BEAT or choice.km[camp, beat] < np.inf for camp, beat in zip(choice.camps, beats))
    return in_reach and len(set(taken)) == len(taken)


def merit(choice, beats):
    taken = [beat for beat in beats if beat != NO_BEAT]
    return len(taken), choice.pinned[taken].sum(), choice.worth[taken].sum()


@given(st.integers(0, 10**6))
def test_the_best_beats_are_those_of_brute_force(seed):
    choice = by_chance(seed)
    every_way = itertools.product(range(NO_BEAT, len(choice.ids)), repeat=len(choice.camps))
    assert is_allowed(choice, choice.best())
    assert merit(choice, choice.best()) == pytest.approx(
        max(merit(choice, w) for w in every_way if is_allowed(choice, w))
    )


@given(st.integers(0, 10**6), st.sampled_from([0.2, 0.5, 1]))
def test_the_lot_keeps_to_reach_and_pins_and_idles_no_party(seed, share):
    choice = by_chance(seed)
    beats, drawn = choice.with_lot(choice.best(), share, Lot(str(seed)), 1)
    assert is_allowed(choice, beats)
    assert merit(choice, beats)[:2] == merit(choice, choice.best())[:2]
    assert set(drawn) <= set(beats) and not choice.pinned[drawn].any()


def test_a_beat_is_drawn_in_proportion_to_its_worth_and_no_number_shows_rank_or_reason():
    choice, rounds = anywhere([0.3, 0.2, 0.15, 0.12, 0.1, 0.06, 0.04, 0.0], 5), 600
    best, draws, holders = choice.best(), Counter(), {"first": Counter(), "drawn": Counter()}
    for seed in range(rounds):
        beats, (drawn,) = choice.with_lot(best, 0.2, Lot(str(seed)), 738_000)
        assert {0, 1, 2, 3, drawn} == set(beats)
        draws[drawn] += 1
        holders["first"][beats.tolist().index(0)] += 1
        holders["drawn"][beats.tolist().index(drawn)] += 1
    assert [draws[beat] / rounds for beat in range(4, 8)] == pytest.approx([0.5, 0.3, 0.2, 0], abs=0.06)
    for held in holders.values():
        assert [held[party] / rounds for party in range(5)] == pytest.approx([0.2] * 5, abs=0.06)


@pytest.mark.parametrize(("mean", "days", "total"), [(1.0, 7, 7), (0.2 * 6, 5, 6), (0.2 * 15, 3, 9), (0.2, 100, 20)])
def test_the_drawn_orders_add_up_to_their_share(mean, days, total):
    for seed in "abcde":
        counts = [Lot(seed).count(mean, day) for day in range(738_000, 738_000 + days)]
        assert sum(counts) == total and max(counts) - min(counts) <= 1


def test_one_new_report_leaves_most_orders_alone():
    worth, changed = 0.2 * 0.9 ** np.arange(60), []
    for seed in map(str, range(60)):
        before, after = (anywhere(w, 10) for w in (worth, np.where(np.arange(60) == 40, 0.5, 0.8 * worth)))
        one, other = (choice.with_lot(choice.best(), 0.2, Lot(seed), 1)[0] for choice in (before, after))
        changed.append((one != other).sum())
    assert 1 <= np.mean(changed) < 3.5


def test_who_goes_where_depends_only_on_the_beats_and_the_seed():
    one, other = anywhere([0.5, 0.3, 0.1, 0, 0], 3), anywhere([0.1, 0.2, 0.6, 0.05, 0.01], 3)
    assert [*one.with_lot(one.best(), 0, Lot("s"), 1)[0]] == [*other.with_lot(other.best(), 0, Lot("s"), 2)[0]]


@given(st.integers(0, 10**6))
def test_parties_from_camps_go_where_they_would_if_the_same_beats_were_pinned(seed):
    choice, lot = by_chance(seed), Lot(str(seed))
    beats, _ = choice.with_lot(choice.best(), 0.5, lot, 1)
    pinned = replace(choice, worth=choice.worth[::-1], pinned=np.isin(choice.ids, beats))
    assert [*pinned.with_lot(pinned.best(), 0.5, lot, 1)[0]] == [*beats]


def test_without_scipy_the_message_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy.optimize", None)
    assert not has_solver()
    with pytest.raises(UserError, match="python3-scipy"):
        anywhere([0.5], 1).best()


def test_a_lot_does_not_print_its_seed():
    assert "hush" not in repr(Lot("hush"))
