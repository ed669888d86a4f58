import datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import fdtrc

from gang_predictor.core.period import Period
from gang_predictor.core.shift import Shift

pytestmark = pytest.mark.any_qgis


@pytest.mark.parametrize("seed", range(40))
def test_a_shift_is_clear_when_hotelling_s_test_says_so(seed):
    random = np.random.default_rng(seed)
    one, other = random.integers(4, 13, 2)
    earlier, later = random.normal(0, (20, 5), (one, 2)), random.normal(random.uniform(0, 12, 2), (20, 5), (other, 2))
    pooled = ((one - 1) * np.cov(earlier.T) + (other - 1) * np.cov(later.T)) / (one + other - 2)
    move = later.mean(axis=0) - earlier.mean(axis=0)
    t_squared = one * other / (one + other) * move @ np.linalg.inv(pooled) @ move
    chance = fdtrc(2, one + other - 3, t_squared * (one + other - 3) / (2 * (one + other - 2)))
    shift = Shift.between(earlier, later, blur_km=0)
    assert shift.is_clear == (chance < 0.05) and shift.offset == pytest.approx(move)


def test_luck_is_seldom_called_a_shift_and_the_margin_holds_the_true_move():
    random = np.random.default_rng(0)
    still = [Shift.between(*random.normal(0, (30, 8), (2, 6, 2)), blur_km=3) for _ in range(400)]
    moved = [Shift.between(*random.normal([[[0, 0]], [[60, 0]]], 10, (2, 6, 2)), blur_km=3) for _ in range(400)]
    assert np.mean([shift.is_clear for shift in still]) < 0.07
    assert np.mean([shift.is_clear and abs(shift.km - 60) < shift.margin_km for shift in moved]) > 0.95


def test_three_places_are_too_few_and_one_beat_is_no_shift():
    assert Shift.between(np.zeros((3, 2)), np.full((9, 2), 99.0), blur_km=3) is None
    assert not Shift.between(np.zeros((5, 2)), np.zeros((5, 2)), blur_km=3).is_clear


@given(st.dates(datetime.date(1950, 1, 1), datetime.date(2100, 1, 1)))
def test_a_quarter_is_three_months_and_the_one_before_is_as_long(last):
    quarter = Period.quarter_to(last)
    assert 89 <= len(quarter) <= 92 and quarter.dates[-1] == last and quarter.dates[0] == quarter.first
    assert len(quarter.before) == len(quarter) and (quarter.first - quarter.before.last).days == 1
