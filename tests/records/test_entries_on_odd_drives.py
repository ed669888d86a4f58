"""The panel's entries on shares and cloud drives as Windows meets them, imitated."""

import errno
import fcntl
import os

import pytest

from gang_predictor.core.register_kinds import SIGHTINGS
from gang_predictor.records.additions import add_entry, read_entries
from tests.gis.test_odd_drives import failing
from tests.records.test_additions import SEEN

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.mark.parametrize(("module", "call", "number"), [(os, "fsync", errno.EBADF), (fcntl, "flock", errno.EACCES)])
def test_a_drive_that_cannot_flush_or_lock_takes_the_first_entry_and_more(tmp_path, monkeypatch, module, call, number):
    monkeypatch.setattr(module, call, failing(number))
    for count in (1, 2):
        add_entry(tmp_path / "additions.gpkg", SEEN)
        assert len(read_entries(tmp_path / "additions.gpkg", SIGHTINGS).rows) == count
