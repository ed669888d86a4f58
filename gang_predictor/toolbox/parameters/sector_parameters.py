"""The parameters of sectors and jurisdictions."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterField

from ...core.sector_sizes import SMALLEST_KM2, USUAL_SIZES
from ...core.text import tr
from . import builders as p

LARGEST_KM2 = 1_000_000


def sizes() -> list[p.Parameter]:
    """The smallest and the largest sector, under Advanced."""
    smallest = tr("No sector is smaller. It cannot be under 25 km², so that a sector never points at a village.")
    largest = tr("A larger patch is cut into compact parts, unless one of them would be under the smallest size.")
    bounds = SMALLEST_KM2, LARGEST_KM2
    return p.advanced(
        p.optional(p.number("MIN_SECTOR_KM2", tr("Smallest sector (km²)"), smallest, USUAL_SIZES.min_km2, *bounds)),
        p.optional(p.number("MAX_SECTOR_KM2", tr("Largest sector (km²)"), largest, USUAL_SIZES.max_km2, *bounds)),
    )


def jurisdictions() -> list[p.Parameter]:
    """The layer of jurisdictions and its column of names, under Advanced."""
    purpose = tr(
        "Polygons of districts or police stations. Each gets its probability for each gang. "
        "A layer of villages is refused."
    )
    heading = QgsProcessingParameterField(
        "JURISDICTION_FIELD", tr("Column of jurisdiction names"), None, "JURISDICTIONS", optional=True
    )
    return p.advanced(
        p.features("JURISDICTIONS", tr("Jurisdictions"), purpose, [p.SourceType.TypeVectorPolygon]),
        p.with_help(heading, tr("Left empty, it is found by its heading, such as name, district or thana.")),
    )
