import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from shapely.geometry import MultiPoint, Point

from gang_predictor.core.expert import Condition, Expert, Tips
from gang_predictor.core.expert_weight import START_WEIGHT, ExpertWeights, Verdict
from gang_predictor.core.grid import Grid
from gang_predictor.core.settings import ExpertRules
from gang_predictor.core.track import Track

GRID = Grid.covering((-30, -30, 30, 30), 3)
DAY = 100


def track_of(xy):
    return Track(np.arange(len(xy)), np.array(xy, dtype=float))


@given(st.integers(0, 10_000), st.integers(1, 6), st.sampled_from(["scattered", "in line", "identical"]))
def test_equals_the_rule_applied_cell_by_cell(seed, hull_sightings, layout):
    random = np.random.default_rng(seed)
    xy = random.uniform(-22, 22, (7, 2))
    xy = {"scattered": xy, "in line": xy[:, [0, 0]], "identical": xy[[0] * 7]}[layout]
    forest = np.where(random.random(GRID.shape) < 0.2, np.nan, random.random(GRID.shape))
    camps = random.uniform(-30, 30, (5, 2))
    tips = Tips(random.integers(DAY - 14, DAY + 3, 6), random.uniform(-20, 20, (6, 2)))
    rules = ExpertRules(hull_sightings=hull_sightings, hull_km=4.4)
    hull = MultiPoint(xy[-hull_sightings:].tolist()).convex_hull
    marks = np.zeros(GRID.shape)
    for row, column in np.ndindex(GRID.shape):
        cell = np.array([GRID.x[column], GRID.y[row]])
        marks[row, column] = (
            not forest[row, column] < 0.5
            and np.hypot(*(camps - cell).T).min() > 3
            and hull.distance(Point(cell)) <= 4.4
        ) + sum(0 <= DAY - day <= 10 and np.hypot(*(at - cell)) <= 10 for day, at in zip(tips.days, tips.xy))
    found = Expert(GRID, rules, forest, camps, tips).map_for(track_of(xy), DAY)
    assert found.density == pytest.approx(marks / max(marks.sum(), 1) / 9)


@pytest.mark.parametrize(
    ("expert", "place", "condition"),
    [
        (Expert(GRID, ExpertRules(), np.full(GRID.shape, 0.49)), (0, 0), Condition.FOREST),
        (Expert(GRID, ExpertRules(camp_km=20), camps=np.zeros((1, 2))), (0, 0), Condition.CAMPS),
        (Expert(GRID, ExpertRules()), (200, 0), Condition.HULL),
    ],
)
def test_an_empty_map_names_its_cause_and_has_no_weight(expert, place, condition):
    expert_map = expert.map_for(track_of([place]), DAY)
    assert (expert_map.emptied_by, expert_map.density.any()) == (condition, False)
    assert ExpertWeights(expert.rules).on(DAY, expert_map) == 0


def map_with_tip(age):
    return Expert(GRID, ExpertRules(), tips=Tips(np.array([DAY - age]), np.zeros((1, 2)))).map_for(
        track_of([(0, 0)]), DAY
    )


@pytest.mark.parametrize(("age", "weight"), [(-1, 0.1), (0, 0.5), (10, 0.5), (11, 0.1)])
def test_a_tip_is_live_from_its_day_until_it_is_ten_days_old(age, weight):
    assert ExpertWeights(ExpertRules()).on(DAY, map_with_tip(age)) == weight


def test_the_learned_weight_is_the_most_probable_one_given_like_earlier_days():
    expert, model = np.random.default_rng(0).exponential([[3], [1]], (2, 30))
    record = [Verdict(day, True, *pair) for day, pair in enumerate(zip(expert, model))]
    ignored = [Verdict(DAY, True, 0, 1), Verdict(5, False, 0, 1)] * 20
    p = np.linspace(0.001, 0.999, 999)
    logs = np.log(np.outer(p, expert) + np.outer(1 - p, model)).sum(axis=1) + START_WEIGHT / 2 * np.log(p * (1 - p))
    learned = ExpertWeights(ExpertRules(), record + ignored).on(DAY, map_with_tip(0))
    assert learned == pytest.approx(p[logs.argmax()], abs=0.001)
    assert learned > 0.6
