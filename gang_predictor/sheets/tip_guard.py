"""Keeps the tips off a sheet when the analyst chooses their layer for it, as "Select All" would."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext, QgsFeatureRequest, QgsMapLayer, QgsVectorLayer, QgsWkbTypes

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.records import gang_key
from ..core.text import tr
from ..gis.crs import wgs84
from ..records.formats.worksheet import quoted
from ..records.request import Request
from ..records.secret_rows import TableOrigin, secret_named, tables_in
from .chosen_layers import ChosenLayer

# The columns of our own zones, sectors and plans, which a tip may have shaped.
RESULT_COLUMNS = [
    {"gang", "date", "zone", "area_km2"},
    {"gang", "date", "sector", "area_km2"},
    {"date", "party", "beat", "expected"},
]
LIVE_FORECAST = "gang_predictor/live"  # the property that marks the panel's layers
FEATURES_COMPARED = 200
SAME_PLACE_DEGREES = 2e-5


@dataclass(frozen=True, eq=False)
class SecretGuard:
    """Decides which of the analyst's layers may be printed, in a way that no tip's content sways.

    A layer is left off for what it is: a secret register, a layer named like one, or one of our own results. One that
    merely lies on the tips cannot be, since its absence from a field copy would show where a tip is. It stops the run
    instead, until the analyst removes it or vouches for it.
    """

    registers: Sequence[Request]  # the secret ones
    lonlat: np.ndarray  # (records, 2) of their records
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
        if secret_named(origin, layer.name):
            return True
        for register in self.registers:
            secret = None if register.source is None else TableOrigin.of_source(register.source)
            if secret and secret.is_in_same_store(origin):
                # Of a whole file, the reader takes the table that is named for the register. With none, it may be any.
                tables = tables_in(origin.file) if origin.file else []
                named = [secret.table] if secret.table else list(filter(register.kind.is_named_in, tables))
                if not named or origin.table.casefold() in map(str.casefold, named):
                    return True
        return False

    def _lies_on_secrets(self, layer: ChosenLayer) -> bool:
        """Whether most of its points are secret records, as in a copy under another name."""
        copy = layer.copy
        is_points = isinstance(copy, QgsVectorLayer) and copy.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
        if not (is_points and len(self.lonlat)):
            return False
        request = QgsFeatureRequest().setNoAttributes().setLimit(FEATURES_COMPARED)
        request.setDestinationCrs(wgs84(), self.transform_context)
        points = [feature.geometry().vertexAt(0) for feature in copy.getFeatures(request)]
        gaps = [np.abs(self.lonlat - (point.x(), point.y())).max(axis=1).min() for point in points]
        return bool(2 * sum(gap < SAME_PLACE_DEGREES for gap in gaps) > len(gaps))


def _is_our_result(layer: QgsMapLayer) -> bool:
    """Whether it is a forecast or a plan. Those that no tip shaped count too, or being left off would tell."""
    if layer.customProperty(LIVE_FORECAST):
        return True
    if isinstance(layer, QgsVectorLayer):
        return any(columns <= set(layer.fields().names()) for columns in RESULT_COLUMNS)
    dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    return dataset is not None and dataset.GetMetadataItem("SHAPED_BY_TIPS") is not None
