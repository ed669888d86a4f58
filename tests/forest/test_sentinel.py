"""Sentinel-2 Level 2A products, built around invented pixels."""

import contextlib
import re
import zipfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal
from qgis.core import QgsProcessingException

from gang_predictor.core.errors import UserError
from gang_predictor.forest.products import find_products
from gang_predictor.forest.sentinel import scaling
from tests.forest.scenery import COVER, FOREST, OLI, SENTINEL, product, reflectance, sentinel_metadata, training
from tests.forest.scenery import sentinel_product as sentinel
from tests.support import make_raster, read_raster


@pytest.fixture
def classify(run, tmp_path):
    return lambda place=tmp_path: run("classifyforest", PRODUCTS=place, TRAINING=training())


@pytest.mark.parametrize(
    ("baseline", "ending", "packed"), [("02.14", "jp2", False), ("04.00", "tif", False), ("05.10", "jp2", True)]
)
def test_bands_are_found_and_scaled(run, classify, tmp_path, baseline, ending, packed):
    place = sentinel(tmp_path / "नई, folder", baseline=baseline, ending=ending, packed=packed)
    (scene,) = find_products(tmp_path)
    stored = scene.read(scene.frame.whole).values
    assert stored * scene.gain[:, None, None] + scene.offset[:, None, None] == pytest.approx(reflectance(), abs=1e-4)
    outcome = classify(place)
    assert np.array_equal(outcome.raster("OUTPUT").values, FOREST) and not outcome.warnings
    (view,) = run("preparetraining", PRODUCTS=tmp_path)["VIEWS"]
    np.testing.assert_allclose(read_raster(view).values, reflectance()[3], atol=1e-4)


def test_fill_cloud_and_shadow_are_masked_but_not_a_shaded_slope(classify, tmp_path):
    classes, values = np.full(FOREST.shape, 4), reflectance()
    classes[:12] = np.arange(12)[:, None]
    values[2, 12], values[2, 13] = -1, 9  # stored as 0 and as 65535
    sentinel(tmp_path, values, classes)
    outcome = classify()
    expected = FOREST.copy()
    expected[[0, 1, 3, 8, 9, 10, 12, 13]] = np.nan
    np.testing.assert_array_equal(outcome.raster("OUTPUT").values, expected)
    assert "<td>7%</td><td>13%</td>" in Path(outcome["REPORT"]).read_text(encoding="utf-8")  # 4 of 56, 8 of 60


@pytest.mark.slow
def test_a_scene_of_several_tiles(classify, tmp_path):
    cover = np.tile(COVER, (11, 11))
    sentinel(tmp_path, reflectance(cover))
    assert len(find_products(tmp_path)[0].windows()) == 4
    assert np.array_equal(classify().raster("OUTPUT").values, cover == 0)


@pytest.mark.slow
def test_a_folder_of_downloads_of_every_sort(classify, tmp_path):
    sentinel(tmp_path, packed=True)
    next(sentinel(tmp_path / "half unpacked").rglob("*B11*")).unlink()
    sentinel(tmp_path / "renamed", name="january")
    product(tmp_path, packed=True)
    (tmp_path / "holiday.zip").write_bytes(b"not a zip")
    with zipfile.ZipFile(tmp_path / "level 1.zip", "w") as archive:
        archive.writestr("S2A_MSIL1C_X.SAFE/MTD_MSIL1C.xml", "")
    assert {scene.name for scene in find_products(tmp_path)} == {OLI, SENTINEL, "january"}
    outcome = classify()
    assert np.array_equal(outcome.raster("OUTPUT").values, FOREST)
    assert "S2A_MSIL1C_X.SAFE is of Level 1C" in outcome.warnings


@pytest.mark.parametrize(
    ("pattern", "kept_bytes", "message"),
    [
        ("MTD_*", None, "lacks its metadata file, MTD_MSIL2A.xml"),
        ("*B8A*", None, "lacks a band. Missing: B8A_20m"),
        ("*SCL_20m*", None, "lacks its cloud mask, SCL_20m"),
        ("MTD_*", 400, "MTD_MSIL2A.xml is cut short"),
        ("MTD_*", 0, "MTD_MSIL2A.xml is cut short"),
        ("*B11*", -500, "B11_20m.jp2.* cut short"),
        ("*.zip", -30, "SAFE.zip is cut short"),
    ],
)
def test_a_missing_or_truncated_file_is_named(classify, tmp_path, pattern, kept_bytes, message):
    sentinel(tmp_path, packed=pattern == "*.zip")
    file = next(tmp_path.rglob(pattern))
    if kept_bytes is None:
        file.unlink()
    else:
        file.write_bytes(file.read_bytes()[:kept_bytes])
    with pytest.raises(QgsProcessingException, match=message):
        classify()


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (">10000<", ">0<"),
        (">10000<", ">nan<"),
        (">10000<", "><"),
        (">-1080<", ">1e99<"),
        ('band_id="8"', 'band_id="88"'),
        ("BOA_ADD_OFFSET", "LOST"),
        ("UTF-8", "klingon"),
        ("?>", '?><!DOCTYPE a [<!ENTITY b "c">]>'),
    ],
)
def test_impossible_metadata_is_refused(old, new):
    with pytest.raises(UserError, match="m.xml is cut short or damaged"):
        scaling(sentinel_metadata("04.00").replace(old, new).encode(), "m.xml")


@given(st.integers(0, 1100), st.integers(0, 30), st.binary(max_size=6))
def test_mutated_metadata_gives_a_usable_scale_or_a_refusal(start, length, inserted):
    whole = sentinel_metadata("04.00").encode()
    with contextlib.suppress(UserError):
        gain, offset = scaling(whole[:start] + inserted + whole[start + length :], "m.xml")
        assert (gain > 0).all() and np.isfinite(offset).all()


@pytest.mark.parametrize(
    ("names", "drawn"),
    [
        ("B1 B2 B3 B4 B5 B6 B7 B8 B8A B9 B11 B12", [8, 4, 3]),
        ("B04_10m B03_10m B02_10m B08_10m", [4, 1, 2]),
        ("B02 B03 B04 B05 B8A", [5, 3, 2]),
        ("B02 B03 B04 B05 B06 B07 B08", [7, 3, 2]),
    ],
)
def test_an_image_with_sentinel_s_own_band_names(run, tmp_path, names, drawn):
    path = make_raster(tmp_path / "s.tif", np.ones((len(names.split()), 4, 4)), 300_000, 2_560_000, 20)
    image = gdal.Open(path, gdal.GA_Update)
    for number, name in enumerate(names.split(), 1):
        image.GetRasterBand(number).SetDescription(name)
    del image
    (view,) = run("preparetraining", IMAGES=[path])["VIEWS"]
    assert list(map(int, re.findall(r"<SourceBand>(\d+)", Path(view).read_text("utf-8")))) == drawn
