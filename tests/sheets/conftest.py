import pytest
from qgis.core import QgsProject

from tests.sheets import registers as r
from tests.support import run_by_id


@pytest.fixture
def project(run):
    return QgsProject.instance()


@pytest.fixture(scope="session")
def density(qgis, tmp_path_factory):
    """A forecast whose zones are a disc and a ring around HOME."""
    path = tmp_path_factory.mktemp("forecast") / "density.tif"
    run_by_id("forecast", SIGHTINGS=r.dated(r.track("Ridge", r.cluster(0, 0, 30, 1.5))), DENSITY=path, **r.QUICK)
    return path
