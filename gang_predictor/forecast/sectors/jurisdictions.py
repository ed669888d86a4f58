"""The districts or police stations to which orders go, read from the user's polygons."""

from __future__ import annotations

import itertools
import statistics
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsRectangle,
)
from shapely.geometry.base import BaseGeometry

from ...core.errors import UserError
from ...core.feedback import SILENT, Feedback
from ...core.grid import Grid
from ...core.polygons import edges_of
from ...core.sector_sizes import SMALLEST_KM2
from ...core.text import km2, tr
from ...gis.crs import WorkingCrs, require_crs, wgs84
from ...gis.layers import VectorSnapshot
from ...gis.shapes import in_km, moved, valid_polygons
from .jurisdiction_names import JURISDICTIONS, AreaKind, listed, names_of

MOST_POLYGONS = 5_000
FAR_APART_KM = 30.0  # farther than an exclave lies
EQUAL_AREA = "EPSG:6933"


@dataclass(frozen=True, eq=False)
class JurisdictionOutline:
    """One jurisdiction in the kilometres of a working CRS."""

    name: str
    shape: BaseGeometry
    bounds: tuple[float, ...]
    edges: np.ndarray


@dataclass(frozen=True, eq=False)
class Jurisdictions:
    """A unit's named areas, such as its districts or its beats, none of them under 25 km².

    `read` makes them from the user's layer, in that layer's CRS. `near` gives their outlines in the kilometres of a
    forecast, to sum its probability in each.
    """

    names: list[str]
    polygons: list[QgsGeometry]  # a valid multipolygon for each name
    crs: QgsCoordinateReferenceSystem
    _outlines: dict[tuple[str, int], JurisdictionOutline | None] = field(default_factory=dict, repr=False)

    @classmethod
    def read(
        cls,
        source: VectorSnapshot,
        heading: str,
        transform_context: QgsCoordinateTransformContext,
        feedback: Feedback = SILENT,
        kind: AreaKind = JURISDICTIONS,
    ) -> Jurisdictions:
        """Reads a layer of polygons, joining those that share a name. A layer of village-sized ones is refused.

        `heading` names the column of names. If it is empty, the likeliest column is taken.
        """
        crs = require_crs(source.crs, source.name)
        features = list(itertools.islice(source.features(), MOST_POLYGONS + 1))
        shapes = [valid_polygons(feature.geometry()) for feature in feedback.each(features)]
        if all(shape.isEmpty() for shape in shapes):
            message = tr(
                'The {areas} "{name}" have no polygon. Check their selection and filter, or leave them out.',
                areas=kind.plural(),
                name=source.name,
            )
            raise UserError(message)
        to_equal_area = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem(EQUAL_AREA), transform_context)
        _require_on_earth(shapes, QgsCoordinateTransform(crs, wgs84(), transform_context), source.name, kind)
        try:
            parts = _by_name(features, shapes, source, heading, kind, feedback)
        except UserError:
            _refuse_villages([_area(shape, to_equal_area) for shape in shapes], source.name, kind)
            raise
        polygons = {name: valid_polygons(QgsGeometry.unaryUnion(p)) if p[1:] else p[0] for name, p in parts.items()}
        areas = {name: _area(polygon, to_equal_area) for name, polygon in polygons.items()}
        _refuse_villages(list(areas.values()), source.name, kind)
        if len(features) > MOST_POLYGONS:
            message = tr(
                'The {areas} "{name}" have over {limit:,} polygons, which is the limit. '
                "Filter the layer to your own state.",
                areas=kind.plural(),
                name=source.name,
                limit=MOST_POLYGONS,
            )
            raise UserError(message)
        if small := [name for name, area in areas.items() if area < SMALLEST_KM2]:
            message = tr(
                "These {areas} are under {area} and get no probability, since we point at nothing so small: "
                "{names}. To count them, give each the name of a neighbour.",
                areas=kind.plural(),
                area=km2(SMALLEST_KM2),
                names=listed(small),
            )
            feedback.warn(message)
        if scattered := [name for name, pieces in parts.items() if _lie_apart(pieces, to_equal_area)]:
            message = tr(
                "Polygons far apart share a name, and count as one {area}: {names}. "
                "If they are different places, rename them or set {parameter}.",
                area=kind.singular(),
                names=listed(scattered),
                parameter=feedback.label(kind.name_setting),
            )
            feedback.warn(message)
        kept = [name for name, area in areas.items() if area >= SMALLEST_KM2]
        return cls(kept, [polygons[name] for name in kept], crs)

    def near(self, grid: Grid, working: WorkingCrs, feedback: Feedback = SILENT) -> list[JurisdictionOutline]:
        """The outlines of the areas that may touch a grid. Each is moved into a working CRS only once."""
        to_working = working.transform_from(self.crs)
        frame = QgsGeometry.fromRect(QgsRectangle(*(edge / working.km_per_unit for edge in grid.bounds)))
        frame = moved(
            frame.densifyByCount(20), QgsCoordinateTransform(working.crs, self.crs, working.transform_context)
        )
        outlines = []
        for index, polygon in enumerate(self.polygons):
            if frame is None or polygon.boundingBoxIntersects(frame):
                if (working.name, index) not in self._outlines:
                    feedback.check()
                    self._outlines[working.name, index] = _outline(
                        self.names[index], moved(polygon, to_working), working
                    )
                outlines.append(self._outlines[working.name, index])
        return [outline for outline in outlines if outline is not None]


def _outline(name: str, polygon: QgsGeometry | None, working: WorkingCrs) -> JurisdictionOutline | None:
    if polygon is None or (polygon := valid_polygons(polygon)).isEmpty():
        return None
    shape = in_km(polygon, working)
    edges = edges_of(shape)
    return JurisdictionOutline(name, shape, (*edges[:, 0].min(axis=0), *edges[:, 0].max(axis=0)), edges)


def _by_name(
    features: Sequence[QgsFeature],
    shapes: Sequence[QgsGeometry],
    source: VectorSnapshot,
    heading: str,
    kind: AreaKind,
    feedback: Feedback,
) -> dict[str, list[QgsGeometry]]:
    parts, shapeless = defaultdict(list), []
    for name, shape in zip(names_of(features, source, heading, kind, feedback), shapes):
        if shape.isEmpty():
            shapeless.append(name)
        else:
            parts[name].append(shape)
    if shapeless := [name for name in shapeless if name not in parts]:
        feedback.warn(
            tr(
                "These {areas} have no polygon, and are left out: {names}.",
                areas=kind.plural(),
                names=listed(shapeless),
            )
        )
    return dict(parts)


def _require_on_earth(
    shapes: Sequence[QgsGeometry], to_wgs84: QgsCoordinateTransform, name: str, kind: AreaKind
) -> None:
    middles = [moved(shape.centroid(), to_wgs84) for shape in shapes if not shape.isEmpty()]
    if not all(middle and QgsRectangle(-360, -90, 360, 90).contains(middle.asPoint()) for middle in middles):
        raise UserError(
            tr(
                'The {areas} "{name}" do not lie on the Earth. Check the CRS set for their layer.',
                areas=kind.plural(),
                name=name,
            )
        )


def _refuse_villages(areas: Sequence[float], name: str, kind: AreaKind) -> None:
    typical = statistics.median([area for area in areas if area] or [0])
    if typical < SMALLEST_KM2:
        message = tr(
            'The {areas} "{name}" are the size of villages: a typical one has {typical}. A probability for an '
            "area under {smallest} would point at the people who live there. Choose larger areas, or give neighbours "
            "one name, which joins them.",
            areas=kind.plural(),
            name=name,
            typical=km2(typical),
            smallest=km2(SMALLEST_KM2),
        )
        raise UserError(message)


def _area(shape: QgsGeometry, to_equal_area: QgsCoordinateTransform) -> float:
    flat = None if shape.isEmpty() else moved(shape, to_equal_area)
    return flat.area() / 1e6 if flat else 0.0


def _lie_apart(pieces: Sequence[QgsGeometry], to_equal_area: QgsCoordinateTransform) -> bool:
    """Whether one piece is far from all the others."""
    if len(pieces) < 2:
        return False
    boxes = [flat.boundingBox() for piece in pieces if (flat := moved(piece, to_equal_area))]
    reaches = [box.buffered(1000 * FAR_APART_KM) for box in boxes]
    return not all(
        any(reach.intersects(other) for other in boxes if other is not box) for box, reach in zip(boxes, reaches)
    )
