"""The zip and the wheel, outside the checkout."""

import csv
import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
import setuptools

from tests.installed import ROOT, Profile, build_zip, without_network

pytestmark = pytest.mark.slow


def blocking(folder, *libraries):
    """The environment of a Python in which these libraries cannot be imported."""
    folder.mkdir()
    (folder / "sitecustomize.py").write_text(f"import sys; sys.modules.update(dict.fromkeys({libraries}))", "utf-8")
    return {"PYTHONPATH": str(folder)}


@pytest.fixture(scope="module")
def profile(tmp_path_factory):
    return Profile(tmp_path_factory.mktemp("profile")).enable()


def test_the_zip_has_one_top_folder_with_all_that_qgis_needs(tmp_path):
    names = zipfile.ZipFile(build_zip(tmp_path)).namelist()
    assert {name.split("/")[0] for name in names} == {"gang_predictor"}
    needed = ("__init__.py", "metadata.txt", "LICENSE", "resources/icon.svg", "i18n/gang_predictor_hi.qm")
    assert {f"gang_predictor/{name}" for name in needed} <= set(names)
    assert {"gang_predictor/help/index.html", "gang_predictor/help/images/sheet.png"} <= set(names)
    assert not [name for name in names if "__pycache__" in name]


def test_the_zip_builds_with_the_standard_library_alone_in_any_locale(tmp_path):
    plain = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    subprocess.run([sys.executable, "-S", ROOT / "tools" / "package.py", "dist"], cwd=tmp_path, env=plain, check=True)
    (built,) = (tmp_path / "dist").iterdir()
    assert "दिनांक" in zipfile.ZipFile(built).read("gang_predictor/help/reference/records.html").decode()


def test_help_leads_to_the_manual_inside_the_installed_plugin(profile):
    described = profile.process("--json", "help", "gangpredictor:forestdensity").stdout
    (page,) = profile.folder.rglob("gang_predictor/help/reference/forest.html")
    assert json.loads(described)["algorithm_details"]["help_url"].startswith(page.as_uri() + "#")


def test_the_whole_chain_runs_in_qgis_process_with_no_network_and_no_extra_libraries(profile, tmp_path):
    offline = without_network()
    absent = ("scipy", "sklearn", "pandas", "openpyxl", *([] if offline else ["_socket"]))
    with_charts, bare = blocking(tmp_path / "blocked", *absent), blocking(tmp_path / "bare", *absent, "matplotlib")

    def run(name, blocked=bare, **parameters):
        return profile.run(f"gangpredictor:{name}", parameters, prefix=offline, **blocked)

    example = Path(run("example", OUTPUT_FOLDER=tmp_path / "उदाहरण", DATE="2030-05-01")["OUTPUT_FOLDER"])
    training = {"TRAINING": example / "forest_training.gpkg", "CLASS_FIELD": "class"}
    forest = run("classifyforest", IMAGES=example / "satellite_scene.tif", OUTPUT=tmp_path / "forest.tif", **training)
    density = run("forestdensity", FOREST=forest["OUTPUT"], OUTPUT=tmp_path / "density.tif")["OUTPUT"]
    sightings = run("importrecords", INPUT=example / "sightings.gpkg", OUTPUT=tmp_path / "sightings.gpkg")["OUTPUT"]
    inputs = {"SIGHTINGS": sightings, "FOREST_DENSITY": density, "STUDY_AREA": example / "boundary.gpkg"}
    inputs.update(CAMPS=example / "camps.gpkg", TIPS=example / "tips.gpkg")
    forecast = run("forecast", GANG="Amber group", DATE="2030-05-01", DENSITY=tmp_path / "forecast.tif", **inputs)
    run("patrolmap", DENSITY=forecast["DENSITY"], CAMPS=inputs["CAMPS"], PDF=tmp_path / "sheet.pdf")
    run("briefing", DATE="2030-05-01", OUTPUT_FOLDER=tmp_path / "briefing", **inputs)
    run("fit", SIGHTINGS=sightings, TRACE=tmp_path / "estimates.csv", REPORT="")
    run("backtest", with_charts, SCORES=tmp_path / "scores.csv", REPORT=tmp_path / "report.html", **inputs)

    assert forest["ACCURACY"] > 0.9
    assert "Amber group" in text_of(tmp_path / "sheet.pdf")
    assert "Cobalt group" in text_of(tmp_path / "briefing" / "patrol_maps.pdf")
    assert not (tmp_path / "briefing" / "orders").exists()  # the example's camps have parties, which need scipy
    assert len(list(csv.DictReader((tmp_path / "scores.csv").read_text("utf-8-sig").splitlines()))) == 96 - 3 * 3


@pytest.mark.parametrize(
    ("name", "library"), [("example", "shapely"), ("backtest", "matplotlib"), ("fit", "matplotlib")]
)
def test_without_a_library_the_plugin_loads_and_says_what_to_install(profile, tmp_path, name, library):
    register = ROOT / "tests" / "records" / "register.xls"
    given = [] if name == "example" else [f"SIGHTINGS={register}", f"REPORT={tmp_path / 'report.html'}"]
    done = profile.process("run", f"gangpredictor:{name}", "--", *given, **blocking(tmp_path / "blocked", library))
    assert done.returncode != 0
    assert f"install python3-{library}" in done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr


def text_of(pdf):
    return subprocess.check_output(["pdftotext", pdf, "-"], text=True)


def copy_of_the_checkout(folder):
    """A git repository of its own, so that uncommitted work is tested too."""
    folder.mkdir()
    for name in ("gang_predictor", "resources", "i18n", "tools", "docs"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "setup.py", "MANIFEST.in", "metadata.txt", "LICENSE", "README.md"):
        shutil.copy(ROOT / name, folder)
    for command in ("init -q", "add .", "-c user.name=test -c user.email=test@example.invalid commit -qm copy"):
        subprocess.run(["git", *command.split()], cwd=folder, check=True)
    return folder


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_pip_installs_a_working_demo(tmp_path, way):
    source, python = copy_of_the_checkout(tmp_path / "source"), tmp_path / "venv" / "bin" / "python"
    subprocess.run([sys.executable, "-m", "venv", "--system-site-packages", tmp_path / "venv"], check=True)
    # The tests' own setuptools builds it, so that nothing is downloaded.
    build = {"env": {**os.environ, "PYTHONPATH": str(Path(setuptools.__file__).parent.parent)}, "check": True}
    offline = ["--quiet", "--no-index", "--no-build-isolation"]
    wanted = f"git+{source.as_uri()}"
    if way == "wheel":
        subprocess.run([python, "-m", "pip", "wheel", *offline, "--wheel-dir", tmp_path, source], **build)
        (wanted,) = tmp_path.glob("*.whl")
    subprocess.run([python, "-m", "pip", "install", *offline, wanted], **build)
    shutil.rmtree(source)
    assert list((tmp_path / "venv").rglob("gang_predictor/help/index.html"))

    no_screen = {name: value for name, value in os.environ.items() if name.startswith(("OPENBLAS", "LANG"))}
    demo = [python, "-m", "gang_predictor", "demo", "out"]
    windows_pipe = {**no_screen, "HOME": str(tmp_path), "PYTHONIOENCODING": "cp1252"}
    printed = subprocess.check_output(demo, cwd=tmp_path, env=windows_pipe, encoding="cp1252")
    (pdf,) = (tmp_path / "out").rglob("patrol_maps.pdf")
    assert str(pdf) in printed
    assert "planning estimate" in text_of(pdf)
