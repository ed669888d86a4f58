"""The recipe for a new model, followed to the letter on a copy of the plugin."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow
ROOT = Path(__file__).parents[2]
TOY = '''"""One kernel of 7 km on the last sighting."""

import numpy as np

from ..mixture import Mixture
from .model import Model


class Toy(Model):
    def predict(self, gang, day):
        xy = self.tracks[gang].before(day).xy
        return Mixture(xy[-1:], np.array([49.0]), np.ones(1), np.array([len(xy) - 1]))

    def remarks(self, gang, day):
        return ["A remark by the toy."]


def build(models):
    return Toy(models.tracks)
'''
LINE = '    ModelKind("toy", lambda: tr("Toy model")),\n'
USE = """
import base64, json, os, re, sys
from pathlib import Path
import gang_predictor.core.models
light = "numpy" not in sys.modules
from gang_predictor import headless
headless.start()
from qgis.core import QgsApplication
from tests.forecast import district
from tests.support import run_by_id as run

find = QgsApplication.processingRegistry().algorithmById
choices = {
    name: find(f"gangpredictor:{name}").parameterDefinition("MODEL").options()
    for name in ("forecast", "fit", "backtest", "briefing")
}
toy = {"MODEL": choices["forecast"].index("Toy model"), "SIGHTINGS": district.points(district.register())}
forecast = district.forecast(run, **toy, USE_PRIOR=False, CELL_KM=0.5, DENSITY=Path("density.tif").resolve())
run("fit", **toy, REPORT=Path("fit.html").resolve())
run("backtest", SIGHTINGS=toy["SIGHTINGS"], REPORT=Path("backtest.html").resolve())
sheet = run("patrolmap", DENSITY=forecast["DENSITY"], PDF=Path("sheet.pdf").resolve())
raster, backtest = forecast.raster("DENSITY"), Path("backtest.html").read_text("utf-8")
found = {
    "light": light, "choices": choices, "log": forecast.log, "metadata": raster.metadata, "peak": raster.values.max(),
    "fit": Path("fit.html").read_text("utf-8"), "backtest": backtest, "sheet": Path("sheet.pdf").stat().st_size,
    "chart": base64.b64decode(re.search('base64,([^"]+)', backtest)[1]).decode(),
}
Path("found.json").write_text(json.dumps(found))
os._exit(0)
"""


def test_one_file_and_one_line_add_a_model_everywhere(tmp_path):
    for folder in ("gang_predictor", "resources", "i18n", "tests"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "metadata.txt", tmp_path)
    models = tmp_path / "gang_predictor" / "core" / "models"
    (models / "toy.py").write_text(TOY, "utf-8")
    before, end, after = (models / "__init__.py").read_text("utf-8").partition(")\nMODEL_IDS")
    (models / "__init__.py").write_text(before + LINE + end + after, "utf-8")

    subprocess.run([sys.executable, "-c", USE], cwd=tmp_path, check=True)

    found = json.loads((tmp_path / "found.json").read_text())
    assert found["light"]
    assert [options[-1] for options in found["choices"].values()] == ["Toy model"] * 4
    assert "Method: Toy model." in found["log"] and "θ and h below are the published model's" in found["log"]
    assert found["peak"] == pytest.approx(1 / (2 * 3.14159 * 49), rel=0.002)
    assert found["metadata"]["MODEL"] == "toy"
    assert "Method: Toy model." in found["fit"] and "A remark by the toy." in found["fit"]
    assert "<td>Toy model</td>" in found["backtest"] and "Toy model" in found["chart"]
    assert found["sheet"] > 0
