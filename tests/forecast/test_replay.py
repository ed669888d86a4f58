"""How a back-test divides its mornings: by CRS, and along the progress bar."""

import datetime

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from gang_predictor.core.feedback import SILENT, Feedback
from gang_predictor.core.period import Period
from gang_predictor.core.records import Record
from gang_predictor.forecast.backtest import replay
from gang_predictor.forecast.tracks import GangTracks, by_gang, crs_by_gang
from tests.forecast.district import box, day, points, register


class Unit:
    """As much of the inputs as the choice of a CRS needs."""

    def __init__(self, records):
        self.gangs = by_gang(records)

    def crs_for(self, gangs, mapped):
        return crs_by_gang(gangs, mapped, QgsCoordinateReferenceSystem(), QgsCoordinateTransformContext())


@settings(max_examples=12)
@given(st.integers(0, 999), st.sampled_from([0, 84, 180]), st.sampled_from([0.5, 7]))
def test_each_morning_has_the_crs_that_all_earlier_records_would_choose(qgis, seed, longitude, degrees):
    random = np.random.default_rng(seed)
    places, days = random.normal((longitude + 180, 23), degrees, (24, 2)) % 360 - (180, 0), random.permutation(24)
    unit = Unit([Record(row, *places[row], "AB"[row % 2], day(days[row])) for row in range(24)])
    tracks = GangTracks.of(unit.gangs, unit.crs_for(unit.gangs, unit.gangs))
    found = [
        (gang, datetime.date.fromordinal(tracks.tracks[gang].days[index]), batch.crs[gang].name)
        for batch in replay._batches(unit, tracks, SILENT, Period())
        for gang, indices in batch.indices.items()
        for index in indices
    ]
    assert len(found) == 24 - 2 * 3
    for gang, date, name in found:
        assert name == unit.crs_for(replay.seen_by(unit, date - datetime.timedelta(1)), [gang])[gang].name


def test_parts_of_the_bar_follow_their_sizes():
    parts = [(part.start, part.end) for _, part in Feedback(start=0.5).split("ab", [3, 1])]
    assert parts == [(0.5, 0.875), (0.875, 1)]


def test_only_a_long_backtest_says_that_it_will_be_long(run, monkeypatch):
    def warnings(cell_km):
        return run("backtest", SIGHTINGS=points(register()), STUDY_AREA=box(), CELL_KM=cell_km, REPORT=None).warnings

    monkeypatch.setattr(replay, "MANY_CELLS", 9 * 1000)
    assert "9 mornings are replayed on large maps" in warnings(2.5) and "large maps" not in warnings(5)
