import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def qgis():
    """Real QGIS, with the plugin loaded."""
    from gang_predictor import headless

    return headless.start()[0]


@pytest.fixture
def run(qgis):
    """Runs an algorithm by id: `run("forecast", SIGHTINGS=...)` gives an `Outcome`."""
    from qgis.core import QgsProject

    from tests.support import run_by_id

    yield run_by_id
    QgsProject.instance().clear()
