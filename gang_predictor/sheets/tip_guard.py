"""Keeps the tips off a sheet when the analyst chooses their layer for it, as "Select All" would."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext, QgsFeatureRequest, QgsMapLayer, QgsVectorLayer, QgsWkbTypes

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.records import Record, gang_key
from ..core.text import tr
from ..gis.crs import wgs84
from ..records.formats.worksheet import quoted
from ..records.request import Request
from ..records.secret_rows import ROWS_COMPARED, count_lying_on, is_stored_in, secret_named, secret_records
from ..records.table_origin import TableOrigin
from .chosen_layers import ChosenLayer

# The columns of our own zones, sectors and plans, which a tip may have shaped.
RESULT_COLUMNS = [
    {"gang", "date", "zone", "area_km2"},
    {"gang", "date", "sector", "area_km2"},
    {"date", "party", "beat", "expected"},
]
LIVE_FORECAST = "gang_predictor/live"  # the property that marks the panel's layers


@dataclass(frozen=True, eq=False)
class SecretGuard:
    """Decides which of the analyst's layers may be printed, in a way that no tip's content sways.

    A layer is left off for what it is: a secret register, a layer named like one, or one of our own results. One that
    merely lies on the tips cannot be, since its absence from a field copy would show where a tip is. It stops the run
    instead, until the analyst removes it or vouches for it.

    >>> layers = [QgsVectorLayer("Point?crs=EPSG:4326", name, "memory") for name in ("Wells", "Informer reports")]
    >>> guard = SecretGuard([], QgsCoordinateTransformContext())
    >>> [layer.name for layer in guard.printable(list(map(ChosenLayer.of, layers)), Feedback())]
    ['Wells']
    """

    registers: Sequence[Request]  # the secret ones
    transform_context: QgsCoordinateTransformContext
    vouched_for: Sequence[str] = ()  # the names of layers that may lie on them

    def printable(self, layers: Sequence[ChosenLayer], feedback: Feedback) -> list[ChosenLayer]:
        """The layers that cannot show a secret. Each of the others gets a warning, or raises."""
        unsafe = [layer for layer in layers if _is_our_result(layer.copy) or self._is_secret(layer)]
        for layer in unsafe:
            feedback.warn(tr('The layer "{name}" is left off the sheet, as it may show tips.', name=layer.name))
        safe, vouched = [layer for layer in layers if layer not in unsafe], set(map(gang_key, self.vouched_for))
        if doubtful := [one.name for one in safe if gang_key(one.name) not in vouched and self._lies_on_secrets(one)]:
            message = tr(
                "Most points of {layers} lie on tips. If that is a copy of the tips, take it out of {chosen}. If it is "
                "not, write its name in {safe}: a layer that vanished from the field copy would show where a tip is.",
                layers=quoted(doubtful),
                chosen=feedback.label("LAYERS"),
                safe=feedback.label("SAFE_LAYERS"),
            )
            raise UserError(message)
        return safe

    def _is_secret(self, layer: ChosenLayer) -> bool:
        if not isinstance(layer.copy, QgsVectorLayer):
            return False
        origin = TableOrigin.of(layer.source, layer.copy.providerType())
        return bool(secret_named(origin, layer.name)) or any(is_stored_in(one, origin) for one in self.registers)

    @cached_property
    def _records(self) -> list[Record]:
        return [record for register in self.registers for record in secret_records(register)]

    def _lies_on_secrets(self, layer: ChosenLayer) -> bool:
        """Whether most of its points are secret records, as in a copy under another name."""
        copy = layer.copy
        is_points = isinstance(copy, QgsVectorLayer) and copy.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
        if not (is_points and self._records):
            return False
        request = QgsFeatureRequest().setNoAttributes().setLimit(ROWS_COMPARED)
        request.setDestinationCrs(wgs84(), self.transform_context)
        points = [feature.geometry().vertexAt(0) for feature in copy.getFeatures(request)]
        return 2 * count_lying_on(np.array([(point.x(), point.y()) for point in points]), self._records) > len(points)


def _is_our_result(layer: QgsMapLayer) -> bool:
    """Whether it is a forecast or a plan. Those that no tip shaped count too, or being left off would tell."""
    if layer.customProperty(LIVE_FORECAST):
        return True
    if isinstance(layer, QgsVectorLayer):
        return any(columns <= set(layer.fields().names()) for columns in RESULT_COLUMNS)
    dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    return dataset is not None and dataset.GetMetadataItem("SHAPED_BY_TIPS") is not None
