"""The inputs of the forest algorithms, from their parameters."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsProcessingUtils, QgsRasterLayer

from ...core.errors import UserError
from ...core.feedback import Feedback
from ...core.text import tr
from ...forest.density_map import DensityRequest
from ...forest.maths.classes import ValueRanges
from ...forest.maths.legends import LEGENDS, ForestValues
from ...forest.products import find_products
from ...forest.raster_cover import ValueMeanings
from ...forest.raster_file import RasterFile
from ...forest.scenes import Scene
from ...forest.views import scenes_of_images
from ...gis.layers import RasterSnapshot
from ..run import Run


def require_one_of(run: Run, first: str, second: str) -> None:
    """Refuses a run that gives both of two parameters, or neither."""
    if run.given(first) and run.given(second):
        raise _not_both(run, first, second)
    if not run.given(first) and not run.given(second):
        raise UserError(tr("Give either {first} or {second}.", first=run.label(first), second=run.label(second)))


def _not_both(run: Run, first: str, second: str) -> UserError:
    return UserError(tr("Give {first} or {second}, not both.", first=run.label(first), second=run.label(second)))


def density_request(run: Run) -> DensityRequest:
    """What a map of forest density is made from: a raster or polygons, and the settings."""
    require_one_of(run, "FOREST", "FOREST_POLYGONS")
    forest, area = run.source("FOREST_POLYGONS") or run.required_raster("FOREST"), run.source("STUDY_AREA")
    radius, cell, least = map(run.number, ("RADIUS_KM", "CELL_KM", "MIN_FOREST"))
    meanings = _meanings(run) if run.given("FOREST") else ValueMeanings()
    return DensityRequest(forest, meanings, area, radius, cell, least, run.crs("CRS"), run.transform_context)


def _meanings(run: Run) -> ValueMeanings:
    forest = ForestValues.parse(run.text("FOREST_VALUES"))
    if product := run.choice("LAND_COVER"):
        named = ForestValues.parse(LEGENDS[product - 1].name)
        if not forest.is_default and forest.text != named.text:
            raise _not_both(run, "LAND_COVER", "FOREST_VALUES")
        forest = named
    if run.flag("INSIDE_ONLY") and not run.given("STUDY_AREA"):
        raise UserError(tr("{setting} needs {area}.", setting=run.label("INSIDE_ONLY"), area=run.label("STUDY_AREA")))
    try:
        nodata = ValueRanges.parse(run.text("NODATA_VALUES")) if run.text("NODATA_VALUES") else ValueRanges()
    except ValueError as error:
        message = tr(
            'Cannot read "{part}" in {setting}. Write numbers with commas between them, such as 0,255.',
            part=error,
            setting=run.label("NODATA_VALUES"),
        )
        raise UserError(message) from None
    return ValueMeanings(forest, nodata, run.flag("NODATA_IS_LAND"), run.flag("INSIDE_ONLY"))


def read_scenes(run: Run, feedback: Feedback) -> list[Scene]:
    """The scenes of the images, or of the folder of products, that the run was given."""
    given = scene_sources(run)
    if isinstance(given, Path):
        return find_products(given, feedback)
    images = [
        RasterFile.open(Path(image).stem, image) if isinstance(image, str) else RasterFile.of_layer(image)
        for image in feedback.each(given)
    ]
    return scenes_of_images(images, feedback)


def scene_sources(run: Run) -> Path | list[str | RasterSnapshot]:
    """The folder of products, or else the images. The first call takes them from the project."""

    def take() -> Path | list[str | RasterSnapshot]:
        require_one_of(run, "IMAGES", "PRODUCTS")
        if run.given("PRODUCTS"):
            return Path(run.algorithm.parameterAsFile(run.parameters, "PRODUCTS", run.context))
        given = run.parameters["IMAGES"]
        # One at a time, as QGIS silently drops from a list whatever it cannot open.
        return [image for value in (given if isinstance(given, list) else [given]) for image in _images(run, value)]

    return run.taken("IMAGES", take)


def _images(run: Run, value: object) -> list[str | RasterSnapshot]:
    is_loaded = isinstance(value, str) and QgsProcessingUtils.mapLayerFromString(value, run.context, False) is not None
    if isinstance(value, str) and not is_loaded and os.path.isfile(value):
        # To make a layer of it, QGIS would compute statistics: slow, heavy on memory, and saved beside the file.
        return [value]
    layers = run.algorithm.parameterAsLayerList({"IMAGES": value}, "IMAGES", run.context)
    if not layers or not all(isinstance(layer, QgsRasterLayer) and layer.isValid() for layer in layers):
        raise UserError(
            tr(
                'Cannot open the image "{name}". Check its path. If it is damaged or cut short, copy it again.',
                name=layers[0].name() if layers else value,
            )
        )
    return [RasterSnapshot.of(layer) for layer in layers]
