import sys

import pytest

collect_ignore = ["in_desktop"]  # its scenes run only inside the desktop


@pytest.fixture
def analyst(qgis, tmp_path, monkeypatch):
    """The panel offscreen, not yet opened, in an empty project that is named for `tmp_path`."""
    from tests.gui.offscreen import Analyst

    made = Analyst(tmp_path)
    monkeypatch.setattr(sys, "excepthook", lambda _kind, error, _trace: made.slot_errors.append(error))
    yield made
    made.leave()
    assert not made.slot_errors


@pytest.fixture
def office(tmp_path):
    """A small unit's files, by parameter."""
    from tests.gui.in_desktop.office_files import write_office

    return write_office(tmp_path)
