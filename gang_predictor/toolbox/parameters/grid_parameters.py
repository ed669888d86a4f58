"""The parameters of the study area, its cells and its zones."""

from __future__ import annotations

from ...core.settings import CELL_KM
from ...core.text import tr
from . import builders as p


def study_area(help_text: str | None = None) -> p.Parameter:
    """The STUDY_AREA parameter, with an algorithm's own help."""
    usual = tr(
        "Polygons of the state or district. Cells outside them are left empty. Without it, the map reaches far "
        "enough around the sightings and live tips to hold nearly all the probability."
    )
    return p.features("STUDY_AREA", tr("Study area"), help_text or usual, [p.SourceType.TypeVectorPolygon])


def cells() -> list[p.Parameter]:
    """The parameters for the size of the cells and for the working CRS."""
    crs_help = tr(
        "The coordinate system of the results. Left empty, it is the UTM zone of the data. "
        "One that would bend areas by over 2% is refused."
    )
    size = p.number("CELL_KM", tr("Cell size (km)"), tr("The side of one square cell of the map."), CELL_KM, 0.001, 100)
    return p.advanced(size, p.crs("CRS", tr("Working CRS"), crs_help))


def zones() -> list[p.Parameter]:
    """The ZONES parameter: how large each zone is."""
    help_text = tr(
        "Running totals in km²: 500,1000 makes zone 1 the likeliest 500 km² and zone 2 the next 500. "
        "Shares of the study area also work, such as 1%,5%."
    )
    return p.advanced(p.text("ZONES", tr("Zone sizes"), help_text, "500,1000"))
