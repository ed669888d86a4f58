"""Forest rasters whose values do not mean what the default settings say."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from scipy import ndimage

from gang_predictor.forest import cover, raster_cover
from gang_predictor.forest.maths.legends import LEGENDS, ForestValues
from tests.forest.scenery import NORTH, WEST, box
from tests.support import make_layer, make_raster, read_raster

SIDE = 120
ROW, COLUMN = np.indices((SIDE, SIDE))
DISC = np.hypot(ROW - 59.5, COLUMN - 59.5) < 60
SQUARE = (abs(ROW - 59.5) < 40) & (abs(COLUMN - 59.5) < 40)
HALF = COLUMN < 80


def patches(seed, share=0.6, pixels=3):
    field = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=(SIDE, SIDE)), pixels)
    return field > np.quantile(field, 1 - share)


FOREST = patches(0)


def coded(forest, other):
    random = np.random.default_rng(0)
    return np.where(FOREST, random.choice(forest, FOREST.shape), random.choice(other, FOREST.shape))


def area(left, top, right, bottom):
    outline = box(WEST + 500 * left, NORTH - 500 * bottom, WEST + 500 * right, NORTH - 500 * top)
    return make_layer("Polygon", "EPSG:32645", "", [(outline,)])


@pytest.fixture
def density(run, tmp_path):
    def density(values, nodata=None, **settings):
        path = make_raster(tmp_path / "cover.tif", values, WEST, NORTH, 500, nodata=nodata)
        return run("forestdensity", FOREST=path, MIN_FOREST=0, CELL_KM=5, **settings)

    return density


def assert_mended(density, outcome, truth, **settings):
    assert outcome.warnings == ""
    np.testing.assert_array_equal(outcome.raster("OUTPUT").values, density(truth, **settings).raster("OUTPUT").values)


@pytest.mark.parametrize(
    ("values", "advice", "mend"),
    [
        (coded([2], [1, 5, 7, 11]), "its name: Esri", {"FOREST_VALUES": "esri"}),
        (coded([10, 95], [30, 40, 80]), "its name: ESA WorldCover", {"LAND_COVER": 1}),
        (coded([10, 95], [40, 80, 50]), "its name: ESA WorldCover", {"FOREST_VALUES": "World Cover"}),
        (coded([1, 4, 8, 9], [0, 12, 17]), "its name: MODIS", {"LAND_COVER": 3, "FOREST_VALUES": "IGBP"}),
        (coded([3], [1, 2]), "in its legend", {"FOREST_VALUES": "3"}),
        (coded(range(30, 101), [*range(30), 200]), "such as 30-100%", {"FOREST_VALUES": "30% - 100%"}),
        (coded(np.linspace(30.5, 90, 999), [0, 30]), "such as 30-100%", {"FOREST_VALUES": "> 30"}),
        (coded(np.linspace(0.3, 1, 99), [0, 0.1]), "such as 0.3-1", {"FOREST_VALUES": "0.3-1"}),
    ],
)
def test_other_legends_get_a_warning_whose_mend_gives_the_right_density(density, values, advice, mend):
    warnings = density(values).warnings
    assert advice in warnings and "FOREST_VALUES" in warnings
    assert_mended(density, density(values, **mend), FOREST)


def test_one_per_cent_value_or_all_of_them_is_doubted(density):
    values = coded(range(30, 101), range(30))
    assert "only 30 counts as forest" in density(values, FOREST_VALUES="30").warnings
    assert "Every value" in density(values, FOREST_VALUES="0-100").warnings


@pytest.mark.parametrize(("forest", "nodata"), [("1", 0), ("1", 255), ("1", -9999), ("1", np.nan), ("1-3", 0)])
def test_other_land_tagged_as_nodata(density, forest, nodata):
    values = coded(range(1, int(forest[-1]) + 1), [nodata])
    assert "NODATA_IS_LAND" in density(values, nodata, FOREST_VALUES=forest).warnings
    assert_mended(density, density(values, nodata, FOREST_VALUES=forest, NODATA_IS_LAND=True), FOREST)


def test_no_tree_cover_tagged_as_nodata(density):
    values = coded(range(30, 101), [*[0] * 30, *range(30)])
    assert "NODATA_IS_LAND" in density(values, 0, FOREST_VALUES="30%").warnings
    assert_mended(density, density(values, 0, FOREST_VALUES="30%", NODATA_IS_LAND=True), FOREST)


@pytest.mark.parametrize("inside", [DISC, SQUARE, HALF])
@pytest.mark.parametrize(
    ("forest", "other", "outside"), [(1, [2], 0), (10, [40, 80], 0), (1, [0], 255), (1, [0], -9999)]
)
def test_an_untagged_value_outside_a_clip(density, inside, forest, other, outside):
    values, typed = np.where(inside, coded([forest], other), outside), {"FOREST_VALUES": str(forest)}
    (warning,) = density(values, **typed).warnings.splitlines()
    assert "NODATA_VALUES" in warning
    assert_mended(density, density(values, NODATA_VALUES=str(outside), **typed), np.where(inside, FOREST, np.nan))


def test_zeros_both_outside_a_clip_and_on_open_ground(density):
    for inside in (DISC, SQUARE):
        assert "INSIDE_ONLY" in density(FOREST & inside).warnings
    boundary = {"STUDY_AREA": area(0, 0, 80, SIDE)}
    assert "INSIDE_ONLY" in density(FOREST & HALF, **boundary).warnings
    mended = density(FOREST & HALF, INSIDE_ONLY=True, **boundary)
    assert_mended(density, mended, np.where(HALF, FOREST, np.nan), **boundary)


def test_modis_zeros_are_sea_on_one_side_but_a_clip_all_around(density):
    assert density(np.where(HALF, coded([4], [10, 12]), 0), LAND_COVER=3).warnings == ""
    assert "NODATA_VALUES" in density(np.where(DISC, coded([4], [10, 12]), 0), LAND_COVER=3).warnings


def test_a_products_cloud_and_nodata_count_on_neither_side(density):
    cloud = patches(1, 0.1)
    values = np.where(DISC, np.where(cloud, 10, coded([2], [1, 5])), 0)
    assert_mended(density, density(values, LAND_COVER=2), np.where(DISC & ~cloud, FOREST, np.nan))


def test_clean_maps_get_no_warning(density):
    clean = [patches(seed, share, pixels) for seed, share in enumerate((0.03, 0.3, 0.9)) for pixels in (0.5, 3, 12)]
    clean += [DISC, SQUARE, HALF, FOREST & HALF, np.ones_like(FOREST), 2 - FOREST]
    clean += [np.where(known, FOREST, 255) for known in (DISC, patches(2, 0.3))]
    assert [density(values, 255).warnings for values in clean] == [""] * len(clean)
    assert density(np.where(DISC, 2 - FOREST, 0), 0).warnings == ""
    assert density(FOREST, STUDY_AREA=area(20, 20, 100, 100)).warnings == ""


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_the_examples_forest_is_clean(run, tmp_path, seed):
    run("example", OUTPUT_FOLDER=tmp_path, SEED=seed)
    for boundary in (None, tmp_path / "boundary.gpkg"):
        assert run("forestdensity", FOREST=tmp_path / "forest.tif", STUDY_AREA=boundary).warnings == ""


def test_a_large_raster_of_bytes_is_sampled_evenly_across_windows(run, tmp_path, monkeypatch):
    monkeypatch.setattr(cover, "WINDOW_BLOCKS", 50)
    monkeypatch.setattr(raster_cover, "SAMPLE_PIXELS", 41**2)
    values = np.where(DISC, coded([1], [2]), 0)
    gdal.Translate(
        str(tmp_path / "b.tif"), make_raster(tmp_path / "a.tif", values, WEST, NORTH, 500), options="-ot Byte"
    )
    outcome = run("forestdensity", FOREST=tmp_path / "b.tif", CELL_KM=20)
    share = np.mean(read_raster(tmp_path / "b.tif").values[::3, ::3] == 1)
    assert f"or {share:.0%} of its pixels" in outcome.log and "enter 0 as" in outcome.warnings


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"LAND_COVER": 1}, "is not ESA WorldCover land cover: it holds the values 1"),
        ({"LAND_COVER": 2, "FOREST_VALUES": "3"}, "not both"),
        ({"NODATA_VALUES": "zero"}, 'Cannot read "zero" in .*NODATA_VALUES'),
        ({"INSIDE_ONLY": True}, "needs .*STUDY_AREA"),
    ],
)
def test_settings_that_cannot_be_right_are_refused(density, settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        density(FOREST, **settings)


def test_the_dialog_lists_the_products_in_order(qgis):
    choice = qgis.processingRegistry().algorithmById("gangpredictor:forestdensity").parameterDefinition("LAND_COVER")
    assert tuple(ForestValues.parse(name).legend for name in choice.options()[1:]) == LEGENDS
