"""The training folder: each scene in false colour, as a small file that points at its bands, and a layer to draw on."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path

# ElementTree only writes here, and parses nothing.
from xml.etree.ElementTree import Element, ElementTree, SubElement  # nosec B405

import numpy as np
from qgis.core import QgsWkbTypes

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.text import tr
from ..gis.crs import wkt_for_gdal
from ..gis.features import Table, write_layer
from ..gis.qml import Style
from .frame import Window
from .products import find_products
from .raster_file import RasterFile
from .scenes import BAND_NAMES, Scene, named_apart
from .styles import CLASS_FIELD, infrared_style, training_style

VIEWS = {
    "infrared": ("nir", "red", "green"),
    "shortwave": ("swir2", "swir1", "red"),
    "natural": ("red", "green", "blue"),
}
USUAL_ORDERS = {4: BAND_NAMES[:4], 6: BAND_NAMES}
STRETCH_PERCENTILES = (2, 98)
PATCHES_A_SIDE = 6
PATCH_PIXELS = 64
VIEW_NODATA = -9999
VIEW_OF = "VIEW_OF"  # the metadata item in which a view names its scene
TRAINING_FILE = "training.gpkg"  # results load in order of their paths, and this sorts after every view


def write_view(folder: Path, scene: Scene, view: str, typed_bands: str, feedback: Feedback) -> tuple[str, Style]:
    """Writes one of the `VIEWS` of a scene, and gives its file's name and its style."""
    bands = _view_bands(scene, view, typed_bands)
    style = infrared_style((1, 2, 3), _stretch(scene, bands, feedback))
    name = view + "_" + re.sub(r'[<>:"/\\|?*\x00-\x1f]', "_", scene.name)[:100] + ".vrt"
    _write_virtual_raster(folder / name, scene, bands)
    style.save_beside(folder / name)
    seen = ", ".join(scene.band_names[band] or str(band + 1) for band in bands)
    feedback.info(tr('The scene "{scene}" has the bands {bands} as red, green and blue.', scene=scene.name, bands=seen))
    return name, style


def view_title(scene: Scene) -> str:
    """The name of a view's layer, which must not be mistaken for the scene's."""
    return tr("View of {scene}", scene=scene.name)


def scenes_of_images(images: list[RasterFile], feedback: Feedback) -> list[Scene]:
    """A scene for each image. A view stands for its whole scene, since three bands and no mask classify worse."""
    scenes = [Scene.of_image(image) for image in images if VIEW_OF not in image.metadata]
    for image in images:
        if VIEW_OF in image.metadata:
            scene = _scene_behind(image, feedback)
            feedback.info(
                tr(
                    '"{view}" is only a view, so its scene "{scene}" is read instead.',
                    view=image.name,
                    scene=scene.name,
                )
            )
            if _location(scene.files[0]) not in [_location(other.files[0]) for other in scenes]:
                scenes.append(scene)
        elif re.fullmatch(f"({'|'.join(VIEWS)})_.*\\.vrt", Path(image.source).name) and len(image.bands) == 3:
            feedback.warn(  # views of the first release do not name their scene
                tr(
                    '"{view}" seems to be a view for drawing on, with three bands and no cloud mask. '
                    "Choose its scene instead, which gives a more accurate map.",
                    view=image.name,
                )
            )
    return named_apart(scenes)


def _scene_behind(view: RasterFile, feedback: Feedback) -> Scene:
    try:
        origin = json.loads(view.metadata[VIEW_OF])
        if origin["product"]:
            found = find_products(Path(origin["product"]), Feedback(is_cancelled=feedback.is_cancelled))
            return next(scene for scene in found if _location(scene.files[0]) == origin["source"])
        hidden = {int(number): spans for number, spans in origin["nodata"].items()}
        return Scene.of_image(RasterFile.open(origin["name"], origin["source"], view.frame.crs, hidden))
    except (UserError, ValueError, LookupError, TypeError, AttributeError, StopIteration) as error:
        message = tr('"{view}" is only a view, and its scene cannot be found. Choose the scene itself.', view=view.name)
        raise UserError(message) from error


def _location(file: RasterFile) -> str:
    return os.path.abspath(file.source) if os.path.isfile(file.source) else file.source


def write_empty_training(path: Path, scene: Scene) -> None:
    """Writes an empty, styled layer in the scene's CRS, for the analyst to draw the training on."""
    write_layer(path, path.stem, Table({CLASS_FIELD: str}, [], [], QgsWkbTypes.Type.MultiPolygon, scene.frame.crs))
    training_style().save_beside(path)


def _view_bands(scene: Scene, view: str, typed: str) -> list[int]:
    """The indices of the three bands to draw: those typed, else those named so, else those of the usual order."""
    count = len(scene.band_names)
    if typed:
        numbers = [int(part) if part.strip().isdecimal() else 0 for part in typed.split(",")]
        if len(numbers) != 3 or not all(1 <= number <= count for number in numbers):
            raise UserError(
                tr(
                    'For the scene "{scene}", "Bands to show" (BANDS) must be three numbers from 1 to {count}, '
                    "such as 4,3,2.",
                    scene=scene.name,
                    count=count,
                )
            )
        return [number - 1 for number in numbers]
    described = [re.sub(r"[\W_]", "", name.casefold()) for name in scene.band_names]
    for names in (described, USUAL_ORDERS.get(count, ())):
        if set(VIEWS[view]) <= set(names):
            return [names.index(name) for name in VIEWS[view]]
    raise UserError(
        tr(
            'Cannot tell which bands of "{scene}" are {bands}. Enter their three numbers as "Bands to show" (BANDS), '
            "among the advanced parameters.",
            scene=scene.name,
            bands=", ".join(VIEWS[view]),
        )
    )


def _stretch(scene: Scene, bands: list[int], feedback: Feedback) -> list[tuple[float, float]]:
    """The range of each band on clear ground, since cloud would turn all the land black."""
    frame = scene.frame
    whole = max(frame.width, frame.height) <= 2 * PATCHES_A_SIDE * PATCH_PIXELS
    size = np.minimum((frame.width, frame.height), PATCH_PIXELS)
    lefts, tops = np.linspace(0, (frame.width, frame.height) - size, PATCHES_A_SIDE + 2, dtype=int)[1:-1].T.tolist()
    patches = [Window(left, top, *size.tolist()) for top in tops for left in lefts]
    for windows in [scene.windows()] if whole else [patches, scene.windows()]:
        blocks = map(scene.read, feedback.each(windows))
        clear = (block.values[bands][:, block.clear] for block in blocks)
        pixels = np.concatenate([each[:, :: 1 + each.shape[1] // 50_000].copy() for each in clear], axis=1)
        if pixels.size:
            ends = np.percentile(pixels, STRETCH_PERCENTILES, axis=1) * scene.gain[bands] + scene.offset[bands]
            return [(low, high if high > low else low + 1) for low, high in ends.T.tolist()]
    return [(0.0, 1.0)] * len(bands)


def _write_virtual_raster(path: Path, scene: Scene, bands: list[int]) -> None:
    """Writes three bands as reflectance. By hand: GDAL's builder cannot pick and scale bands of several files."""
    frame = scene.frame
    root = Element("VRTDataset", rasterXSize=str(frame.width), rasterYSize=str(frame.height))
    SubElement(root, "SRS").text = wkt_for_gdal(frame.crs)
    SubElement(root, "GeoTransform").text = ", ".join(map(repr, frame.geotransform))
    origin = {"name": scene.name, "source": _location(scene.files[0]), "product": str(scene.product or "")}
    nodata = {band.number: band.nodata.ranges for band in scene.files[0].bands}
    SubElement(SubElement(root, "Metadata"), "MDI", key=VIEW_OF).text = json.dumps({**origin, "nodata": nodata})
    stored = [(file, band) for file in scene.files for band in file.bands]
    for number, index in enumerate(bands, 1):
        file, band = stored[index]
        element = SubElement(root, "VRTRasterBand", dataType="Float32", band=str(number))
        SubElement(element, "Description").text = scene.band_names[index]
        SubElement(element, "NoDataValue").text = str(VIEW_NODATA)
        source = SubElement(element, "ComplexSource")
        SubElement(source, "SourceFilename", relativeToVRT="0").text = _location(file)
        SubElement(source, "SourceBand").text = str(band.number)
        SubElement(source, "ScaleRatio").text = repr(float(scene.gain[index]))
        SubElement(source, "ScaleOffset").text = repr(float(scene.offset[index]))
        if band.nodata.ranges:
            SubElement(source, "NODATA").text = repr(band.nodata.ranges[-1][0])
    ElementTree(root).write(path, encoding="utf-8")
