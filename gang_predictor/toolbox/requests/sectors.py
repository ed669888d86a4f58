"""The parameters of sectors and jurisdictions, read into plain settings."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.errors import UserError
from ...core.records import Record
from ...core.sector_sizes import USUAL_SIZES, SectorSizes
from ...core.text import tr
from ...forecast.sectors.jurisdictions import Jurisdictions
from ...forecast.sectors.placed import SectorSettings
from ..run import Run


def read_sector_settings(run: Run, camps: Sequence[Record] | None) -> SectorSettings:
    """What sectors are cut and described by: their sizes, the camps, and any jurisdictions."""
    return SectorSettings(read_sector_sizes(run), camps or (), read_jurisdictions(run))


def read_sector_sizes(run: Run) -> SectorSizes:
    """The least and the greatest area of a sector. The least may not be above the greatest."""
    smallest = run.optional_number("MIN_SECTOR_KM2") or USUAL_SIZES.min_km2
    largest = run.optional_number("MAX_SECTOR_KM2") or USUAL_SIZES.max_km2
    if smallest > largest:
        message = tr(
            "{smallest} is above {largest}. Raise the second, best to twice the first or more.",
            smallest=run.label("MIN_SECTOR_KM2"),
            largest=run.label("MAX_SECTOR_KM2"),
        )
        raise UserError(message)
    return SectorSizes(smallest, largest)


def read_jurisdictions(run: Run) -> Jurisdictions | None:
    """The run's jurisdictions, or None if it has none."""
    source = run.source("JURISDICTIONS")
    if source is None:
        return None
    return Jurisdictions.read(source, run.text("JURISDICTION_FIELD"), run.transform_context, run.feedback.part(0, 0))
