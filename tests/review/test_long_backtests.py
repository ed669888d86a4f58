"""What a back-test of very large maps saves, against the same done in full."""

import numpy as np
import pytest

from gang_predictor.core import backtest_windows
from gang_predictor.core.gang_forecaster import GangForecaster
from gang_predictor.core.models import MODEL_IDS
from gang_predictor.forecast.backtest import replay, rivals
from tests.forecast.district import box, day, points, register
from tests.review.reports import row_of, words_of

pytestmark = pytest.mark.slow


def roaming():
    """Two gangs that share haunts 100 km apart. The last sighting is far from all of them."""
    random, haunts = np.random.default_rng(2), np.array([(-50, -40), (45, -30), (0, 60)])
    rows = [("AB"[step % 2], day(2 * step), *random.normal(haunts[random.integers(3)], 6)) for step in range(22)]
    return [*rows, ("A", day(50), 150, -170)]


@pytest.mark.parametrize(
    ("settings", "windows"),
    [
        ({}, 8),
        ({"MODEL": 0, "USE_PRIOR": False}, 8),
        ({"CELL_KM": 1.2, "ZONES": "200,300"}, 8),
        ({"MODEL": 0}, 8),
        ({"MODEL": 0, "HULL_KM": 130}, 2),  # a window would cut the expert prior, as each gang's first morning shows
        ({"ZONES": "1%"}, 0),
    ],
    ids=str,
)
def test_a_window_of_the_map_gives_the_scores_of_the_whole(run, monkeypatch, settings, windows):
    def scores(many_cells):
        monkeypatch.setattr(backtest_windows, "MANY_CELLS", many_cells)
        inputs = {"STUDY_AREA": box(-220, -300, 300, 260), "CELL_KM": 4, "CRS": "EPSG:32645", "FROM": str(day(30))}
        return run("backtest", SIGHTINGS=points(roaming()), REPORT=None, **{**inputs, **settings}).rows("SCORES")

    drawn, draw = [], GangForecaster.from_outlook
    monkeypatch.setattr(GangForecaster, "from_outlook", lambda *given: drawn.append(given[0].grid) or draw(*given))
    for windowed, whole in zip(scores(0), scores(10**9)):
        assert windowed == {name: pytest.approx(v, rel=1e-7) if type(v) is float else v for name, v in whole.items()}
    assert sum(grid.inside.size < drawn[-1].inside.size for grid in drawn) == windows


def test_windows_give_every_method_the_scores_of_the_whole(run, monkeypatch, tmp_path):
    def rows(many_cells):
        monkeypatch.setattr(backtest_windows, "MANY_CELLS", many_cells)
        inputs = {"STUDY_AREA": box(-220, -300, 300, 260), "CELL_KM": 4, "REPORT": tmp_path / "report.html"}
        run("backtest", SIGHTINGS=points(roaming()), **inputs)
        return [row_of(inputs["REPORT"], rivals.method_names()[key]) for key in (*MODEL_IDS, "static", "rings")]

    assert rows(0) == rows(10**9)


def test_the_methods_are_compared_on_a_stated_sample_and_the_scores_keep_every_morning(run, monkeypatch, tmp_path):
    inputs = {"SIGHTINGS": points(register()), "STUDY_AREA": box(), "CELL_KM": 5, "REPORT": tmp_path / "report.html"}
    every = run("backtest", **inputs).rows("SCORES")
    assert "evenly spread" not in words_of(inputs["REPORT"])
    monkeypatch.setattr(replay, "MANY_CELLS", 1)
    monkeypatch.setattr(replay, "CELLS_COMPARED", 1)
    monkeypatch.setattr(replay, "LEAST_COMPARED", 3)
    assert run("backtest", **inputs).rows("SCORES") == every
    sample = [row for gang in ("North", "South") for row in [one for one in every if one["gang"] == gang][::3]]
    typical_ram = f"{np.exp(np.mean([np.log(row['ram_km2']) for row in sample])):,.0f}"
    adaptive, rings = (row_of(inputs["REPORT"], name) for name in ("Adaptive model", "Rings around the last sighting"))
    assert (adaptive[0], adaptive[5], rings[0]) == ("3", typical_ram, "3")
    assert "the same 3 of the 9 mornings for every method" in words_of(inputs["REPORT"])
    assert "of the 9: " in words_of(inputs["REPORT"])

    assert "of the 3: " in run("backtest", SCORES=None, **inputs).log  # only the report needs sectors
