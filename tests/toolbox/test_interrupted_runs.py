"""Algorithms whose commit is cut short. tests/gis/test_staged_files.py tries every step; these try the whole way."""

import errno
import itertools
import os
import signal
import subprocess
import sys

import pytest
from qgis.core import QgsProcessingException

from tests.forecast.district import DATE, day, forecast, points, register
from tests.installed import ROOT

KILLED_BRIEFING = """
import os, signal, sys
from gang_predictor import headless
from tests.forecast.district import DATE, day, points, register
from tests.support import run_by_id

def replace_then_die(source, target, replace=os.replace):
    replace(source, target)
    if str(target) == os.path.join(sys.argv[1], "orders.txt"):
        os.kill(os.getpid(), signal.SIGKILL)

headless.start()
os.replace = replace_then_die
tips = points([("North", day(360), 0, 20)])
run_by_id("briefing", SIGHTINGS=points(register()), TIPS=tips, DATE=DATE, CLOSE_UPS=0, OUTPUT_FOLDER=sys.argv[1])
"""


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_what_cannot_be_put_back_is_kept_named_and_put_back_by_the_next_run(run, tmp_path, monkeypatch):
    forecast(run, DENSITY=tmp_path / "density.tif")
    before, replace, calls = contents(tmp_path), os.replace, itertools.count()

    def fail_from_the_third(source, target):
        if next(calls) >= 2:
            raise OSError(errno.EIO, "The drive has gone")
        replace(source, target)

    with monkeypatch.context() as patch, pytest.raises(QgsProcessingException) as failure:
        patch.setattr(os, "replace", fail_from_the_third)
        forecast(run, GANG="South", DENSITY=tmp_path / "density.tif")
    (kept,) = tmp_path.glob(".unfinished-*/earlier")
    assert f"safe in {kept}" in str(failure.value)
    assert contents(kept) == before

    assert "was cut off" in forecast(run, DENSITY=tmp_path / "other.tif").warnings
    assert {name: data for name, data in contents(tmp_path).items() if name.stem != "other"} == before


@pytest.mark.slow
def test_the_briefing_after_a_killed_one_restores_the_earlier_and_leaves_no_tip_behind(run, tmp_path):
    inputs = {"SIGHTINGS": points(register()), "CLOSE_UPS": 0}
    folder = tmp_path / DATE
    run("briefing", DATE=DATE, OUTPUT_FOLDER=folder, **inputs)
    before = contents(folder)
    assert subprocess.run([sys.executable, "-c", KILLED_BRIEFING, folder], cwd=ROOT).returncode == -signal.SIGKILL
    assert (folder / "field").is_dir()
    assert not (folder / "patrol_maps.pdf").exists()

    outcome = run("briefing", DATE=str(day(367)), OUTPUT_FOLDER=tmp_path / str(day(367)), **inputs)
    assert f"A run into {folder} was cut off" in outcome.warnings
    assert contents(folder) == before
    assert not (folder / "field").exists()
