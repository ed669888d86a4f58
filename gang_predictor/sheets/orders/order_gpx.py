"""A party's orders for a GPS unit: its camp, and each day's beat as a waypoint and an outline. There is no route."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsPointXY

from ...core.text import tr
from ...forecast.camp_alerts import camp_name
from ...gis.exchange_xml import GpxDocument
from .order_page import no_beat_notice
from .postings import Posting


def write_order_gpx(path: Path, title: str, postings: Sequence[Posting], marking: str) -> None:
    """Writes one party's days. Each name starts with its day, since an older unit shows only 13 characters."""
    note = " ".join(f"{posting.date}: {no_beat_notice()}" for posting in postings if posting.beat is None)
    gpx, outlines = GpxDocument([marking], title, note), []
    for camp in dict.fromkeys(posting.approach.camp for posting in postings if posting.approach):
        gpx.add_waypoint(camp_name(camp), tr("Camp"), QgsPointXY(camp.longitude, camp.latitude))
    for posting in postings:
        if (beat := posting.beat) is not None:
            day = f"{posting.date:%d/%m}"
            text = tr("{party}, {date}: beat {beat}", party=posting.party.name, date=posting.date, beat=beat.name)
            gpx.add_waypoint(f"{day} {beat.name}", text, QgsPointXY(*beat.middle))
            rings = [ring for polygon in beat.geometry.asMultiPolygon() for ring in polygon]
            marks = [day, *(f"{day}-{number}" for number in range(2, len(rings) + 1))]
            outlines += [(f"{mark} {beat.name}", text, ring) for mark, ring in zip(marks, rings)]
    for outline in outlines:
        gpx.add_outline(*outline)
    gpx.write(path)
