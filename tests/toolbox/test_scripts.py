"""What a script that runs several algorithms on one unit's files may count on."""

import pytest
from qgis.core import QgsProcessingException, QgsProperty

from gang_predictor.core import cache
from gang_predictor.toolbox.example.files import BRIEFING_INPUTS
from tests.forecast.district import forecast
from tests.support import Log

DATE = "2030-05-01"


@pytest.fixture
def unit(run, tmp_path):
    run("example", OUTPUT_FOLDER=tmp_path / "example", DATE=DATE)
    files = {parameter: tmp_path / "example" / name for parameter, name in BRIEFING_INPUTS.items()}
    return {**files, "DATE": DATE, "GANG": "Amber group", "CELL_KM": 5}


def test_values_meant_for_another_algorithm_change_nothing(run, unit):
    alone = run("fit", SIGHTINGS=unit["SIGHTINGS"], DATE=DATE, TRACE="memory:")
    shared = run("fit", **unit, TRACE="memory:", ZONES="nonsense", CRS="nonsense", LEARN_WEIGHT=True)
    assert shared.rows("TRACE") == alone.rows("TRACE") != []
    assert shared.log == alone.log


@pytest.mark.parametrize(
    ("name", "output"), [("forecast", "DENSITY"), ("backtest", "SCORES"), ("briefing", "OUTPUT_FOLDER")]
)
@pytest.mark.slow
def test_the_bar_never_runs_backward(run, unit, name, output):
    log, shown = Log(), []
    log.progressChanged.connect(shown.append)
    cache.clear()
    run(name, log, **unit, LEARN_WEIGHT=True, CLOSE_UPS=0, **{output: "TEMPORARY_OUTPUT"})
    assert len(shown) > 10
    assert shown == sorted(shown)


@pytest.mark.parametrize(
    ("name", "value"),
    [("CELL_KM", float("nan")), ("THETA_DAYS", "a month"), ("BANDWIDTH_KM", "2,5")],
)
@pytest.mark.parametrize("given", [lambda value: value, QgsProperty.fromValue], ids=["plain", "as a property"])
def test_what_is_no_number_is_refused_and_not_taken_for_the_default(run, name, value, given):
    with pytest.raises(QgsProcessingException, match=rf"\({name}\) must be"):
        forecast(run, **{name: given(value)})


def test_a_number_may_be_given_as_text_as_the_command_line_does(run):
    results = forecast(run, MODEL="1", THETA_DAYS="3e1", BANDWIDTH_KM=" 6.5").results
    assert (results["THETA_MEAN"], results["H_MEAN"]) == pytest.approx((30, 6.5))
