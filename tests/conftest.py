import os

import pytest
from hypothesis import HealthCheck, settings

# The tests fill every core already, and threads that wait for one another then slow them severalfold.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    """Starts the files with slow tests first, the desktop's before all, so that both cores finish together."""
    slow_files = {item.path for item in items if item.get_closest_marker("slow")}
    items.sort(key=lambda item: (item.path not in slow_files, "gui" not in item.path.parts))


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
