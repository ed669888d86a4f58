"""The QGIS plugin site scans a zip with Bandit and detect-secrets, and blocks it on any finding."""

import json
import subprocess
import sys
import zipfile

import pytest

from tests.installed import build_zip

pytestmark = [pytest.mark.slow, pytest.mark.any_qgis]
PLANTED = "planted.py"  # shows that each scan can find something


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unpacked")
    with zipfile.ZipFile(build_zip(tmp_path_factory.mktemp("zip"))) as archive:
        archive.extractall(folder)
    (folder / "gang_predictor" / PLANTED).write_text('assert True\npassword = "not-a-real-one"\n', "utf-8")
    return folder


def scan(folder, *command):
    return json.loads(subprocess.run([sys.executable, "-m", *command], cwd=folder, capture_output=True).stdout)


def test_bandit_finds_nothing_in_the_zip(unpacked):
    report = scan(unpacked, "bandit", "--quiet", "--recursive", "--format", "json", "gang_predictor")
    found = [(hit["filename"], hit["line_number"], hit["test_id"]) for hit in report["results"]]
    assert report["errors"] == []
    assert [hit for hit in found if not hit[0].endswith(PLANTED)] == []
    assert found


def test_detect_secrets_finds_nothing_in_the_zip(unpacked):
    report = scan(unpacked, "detect_secrets", "scan", "--no-verify", "--all-files", "gang_predictor")
    found = {name: [hit["line_number"] for hit in hits] for name, hits in report["results"].items()}
    assert found == {f"gang_predictor/{PLANTED}": [2]}
