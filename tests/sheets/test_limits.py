"""A run beyond a limit is refused before anything is fitted."""

import pytest
from qgis.core import QgsProcessingException

from gang_predictor.forecast.forecaster import Forecaster
from gang_predictor.forecast.sectors import jurisdictions
from tests.sheets import registers as r
from tests.sheets.test_placed_sectors import areas, block


@pytest.fixture
def refused(run, monkeypatch):
    monkeypatch.delattr(Forecaster, "__init__")  # a run that gets so far fails otherwise

    def refused(algorithm, message, gangs=1, **changes):
        sightings = r.dated(*(r.track(f"Squad {number}", [(number % 9, 0)]) for number in range(gangs)))
        with pytest.raises(QgsProcessingException, match=message):
            run(algorithm, **{"SIGHTINGS": sightings, "GANG": "Squad 0", **r.QUICK, **changes})

    return refused


def test_too_many_gangs_or_cells(refused):
    refused("forecast", "name 1,001 gangs, and the limit is 1,000.*GANG_FIELD", 1001)
    refused("briefing", "would map 201 gangs, and the limit is 200.*UNSEEN_DAYS", 201)
    refused("briefing", "104,000,000 cells in all.*CELL_KM", 26, STUDY_AREA=r.square(100), CELL_KM=0.1)


def test_too_many_jurisdictions(refused, monkeypatch):
    monkeypatch.setattr(jurisdictions, "MOST_POLYGONS", 2)
    stations = areas([(block(x, 0, x + 9, 9), f"Station {x}") for x in (0, 10, 20)])
    refused("forecast", "over 2 polygons, which is the limit", JURISDICTIONS=stations)
