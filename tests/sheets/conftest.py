import pytest
from qgis.core import QgsProject

from gang_predictor.sheets.page_printer import PagePrinter
from tests.sheets import registers as r
from tests.sheets.pages import write_words
from tests.support import run_by_id


@pytest.fixture
def project(run):
    return QgsProject.instance()


@pytest.fixture
def unprinted(monkeypatch):
    """No page is drawn, and no layout made. Each PDF holds only its pages' words, which `pages.Words` reads."""
    monkeypatch.setattr(PagePrinter, "print_pages", write_words)


@pytest.fixture(scope="session")
def density(qgis, tmp_path_factory):
    """A forecast whose zones are a disc and a ring around HOME."""
    path = tmp_path_factory.mktemp("forecast") / "density.tif"
    run_by_id("forecast", SIGHTINGS=r.dated(r.track("Ridge", r.cluster(0, 0, 30, 1.5))), DENSITY=path, **r.QUICK)
    return path
