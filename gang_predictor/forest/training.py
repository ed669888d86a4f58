"""The analyst's labelled polygons or points, and the pixels of a scene that lie under them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import NULL, QgsCoordinateTransform, QgsCoordinateTransformContext, QgsGeometry, QgsWkbTypes
from qgis.core import QgsCoordinateReferenceSystem as Crs

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.text import tr
from ..gis.crs import require_crs
from ..gis.layers import VectorSnapshot
from ..gis.shapes import corners, moved
from .frame import RasterFrame, Window
from .maths.classes import class_name, listed
from .maths.learning import TrainingPixels
from .scenes import TILE, Scene
from .workers import in_parallel

MAX_FEATURE_PIXELS = 1000  # a larger polygon is sampled evenly, so that it cannot outvote the rest
MAX_BURNT_PIXELS = 4_000_000


@dataclass(frozen=True, eq=False)
class TrainingLayer:
    """The polygons or points that the analyst drew, each with its class of land."""

    name: str
    classes: list[str]
    ids: np.ndarray  # (features,)
    labels: np.ndarray  # (features,) indices of `classes`
    shapes: list[QgsGeometry]
    crs: Crs
    transform_context: QgsCoordinateTransformContext

    @classmethod
    def read(cls, source: VectorSnapshot, field: str, context: QgsCoordinateTransformContext) -> TrainingLayer:
        """Reads a layer whose `field` holds the classes. A feature with no class is refused by its id."""
        name, column = source.name, source.fields.lookupField(field)
        if column < 0:
            raise UserError(
                tr(
                    'The training layer "{name}" has no field "{field}". '
                    'Choose one of these as "Class field" (CLASS_FIELD): {fields}.',
                    name=name,
                    field=field,
                    fields=listed(source.fields.names()),
                )
            )
        features = list(source.features())
        kinds = (QgsWkbTypes.GeometryType.PolygonGeometry, QgsWkbTypes.GeometryType.PointGeometry)
        if not any(feature.geometry().type() in kinds for feature in features):
            raise UserError(
                tr(
                    'The training layer "{name}" has no polygon or point. Draw some on forest and on other land, '
                    "and check the layer's selection and filter.",
                    name=name,
                )
            )
        values = [feature[column] for feature in features]
        names = ["" if value is None or value == NULL else class_name(value) for value in values]
        if blank := [feature.id() for feature, text in zip(features, names) if not text]:
            raise UserError(
                tr(
                    'In the training layer "{name}", the field "{field}" is empty for the features with these ids: '
                    "{ids}. Give each a class, or delete it.",
                    name=name,
                    field=field,
                    ids=listed(blank),
                )
            )
        classes, labels = np.unique(names, return_inverse=True)
        ids, shapes = np.array([feature.id() for feature in features]), [feature.geometry() for feature in features]
        return cls(name, classes.tolist(), ids, labels, shapes, require_crs(source.crs, name), context)

    def sample(self, scene: Scene, feedback: Feedback) -> tuple[TrainingPixels, np.ndarray]:
        """A scene's clear pixels under the training, and how many pixels of each class were drawn, clear or not."""
        transform = QgsCoordinateTransform(self.crs, scene.frame.crs, self.transform_context)
        under = [_pixels_under(shape, transform, scene.frame) for shape in feedback.part(0, 0.3).each(self.shapes)]
        owners = np.repeat(np.arange(len(under)), [len(pixels) for pixels in under])
        stored, clear = _read_pixels(scene, np.concatenate(under), feedback.part(0.3, 1))
        reflectance = stored[:, clear] * scene.gain[:, None] + scene.offset[:, None]
        samples = TrainingPixels(reflectance, self.labels[owners[clear]], self.ids[owners[clear]])
        return samples, np.bincount(self.labels[owners], minlength=len(self.classes))


def _pixels_under(original: QgsGeometry, transform: QgsCoordinateTransform, frame: RasterFrame) -> np.ndarray:
    """The (n, 2) columns and rows of the pixels under a polygon or point."""
    shape = None if original.isEmpty() else moved(original, transform)
    window = None if shape is None else frame.window_around(corners(shape.boundingBox()))
    if shape is None or window is None:
        return np.empty((0, 2), dtype=int)
    if shape.type() == QgsWkbTypes.GeometryType.PolygonGeometry:
        step = math.ceil(math.sqrt(window.size / MAX_BURNT_PIXELS))
        inside = np.argwhere(frame.part(window, step).burn([bytes(shape.asWkb())]))[:, ::-1]
        pixels = inside * step + step // 2 + (window.left, window.top)
        if not len(pixels):  # smaller than a pixel, so it counts as a point
            pixels = _pixels_at(shape.pointOnSurface(), frame)
    else:
        pixels = _pixels_at(shape, frame)
    pixels = pixels[((pixels >= 0) & (pixels < (frame.width, frame.height))).all(axis=1)]
    return pixels[np.linspace(0, len(pixels) - 1, min(len(pixels), MAX_FEATURE_PIXELS)).round().astype(int)]


def _pixels_at(shape: QgsGeometry, frame: RasterFrame) -> np.ndarray:
    points = np.array([(vertex.x(), vertex.y()) for vertex in shape.vertices()]).reshape(-1, 2)
    return np.floor(frame.to_pixels(points)).astype(int)


def _read_pixels(scene: Scene, pixels: np.ndarray, feedback: Feedback) -> tuple[np.ndarray, np.ndarray]:
    """The (bands, n) values and whether each is clear, with one read for all the pixels in a tile."""
    values, clear = np.zeros((len(scene.band_names), len(pixels))), np.zeros(len(pixels), dtype=bool)
    tiles = pixels[:, 1] // TILE * scene.frame.width + pixels[:, 0] // TILE
    order = np.argsort(tiles, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(tiles[order])) + 1) if len(pixels) else []

    def read(group: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        left, top = pixels[group].min(axis=0).tolist()
        columns, rows = (pixels[group] - (left, top)).T
        block = scene.read(Window(left, top, int(columns.max()) + 1, int(rows.max()) + 1))
        return block.values[:, rows, columns], block.clear[rows, columns]

    with in_parallel(read, groups, feedback) as results:
        for group, found in results:
            values[:, group], clear[group] = found
    return values, clear
