"""What an order's page says and shows: a party, a date and a beat, and never a gang, a figure or a reason."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.records import lonlat_of
from ...core.text import km2, tr
from ...forecast.camp_alerts import camp_name, compass_point
from ...gis.mgrs import grid_reference, utm_at
from ...patrols.beats import Beat
from ..custom_page import CustomMap, CustomPage
from ..text.blocks import BLANK, HEADING, KEY_FIGURE, NEWS, REMARK, ROW, TextBlock
from ..text.wording import whole_km
from .beat_layers import beat_layer, corners_of, heavy_outline
from .postings import Approach, Posting

TICK_BOX = "□"
GRID_MM = 10.5  # fine enough to read a reference off, and wide enough for its figures


def order_page(posting: Posting, unit: str) -> CustomPage:
    """One party's page for one day. `unit` is the title, if any, that the unit's pages carry."""
    party, beat, title = posting.party, posting.beat, " · ".join(filter(None, [unit, tr("Patrol order")]))
    if beat is None:
        heading = ", ".join(filter(None, [party.name, party.camp_name]))
        return CustomPage(title, heading, posting.date, [TextBlock(NEWS, no_beat_notice()), *_release()])
    heading = tr("{party}: beat {beat}", party=party.name, beat=beat.name)
    shown = CustomMap(
        needed=corners_of([beat]),
        layers=[beat_layer(tr("Your beat"), [beat], heavy_outline(1.6))],
        wanted=lonlat_of([posting.approach.camp]) if posting.approach else None,
        grid_mm=GRID_MM,
        references=[grid_reference(*beat.middle)],
    )
    way = _way(posting.approach, party.camp is not None) if posting.approach else ()
    return CustomPage(title, heading, posting.date, [*_ground(beat), *way, *_report(), *_release()], shown)


def no_beat_notice() -> str:
    return tr("No beat is left within your reach on this day. Ask your officer for orders.")


def _ground(beat: Beat) -> Iterator[TextBlock]:
    longitude, latitude = beat.middle
    yield TextBlock(HEADING, tr("Beat"), km2(beat.geometry_in(utm_at(longitude, latitude)).area() / 1e6))
    yield TextBlock(KEY_FIGURE, beat.name)
    yield TextBlock(ROW, tr("Its middle"), grid_reference(longitude, latitude), f"{latitude:.4f}, {longitude:.4f}")
    yield TextBlock(REMARK, tr("The order is for the whole beat. Its middle only helps you to find it."))


def _way(approach: Approach, is_own_camp: bool) -> Iterator[TextBlock]:
    yield TextBlock(HEADING, tr("From your camp") if is_own_camp else tr("From the nearest camp"))
    yield TextBlock(ROW, camp_name(approach.camp))
    yield TextBlock(ROW, tr("Distance"), tr("{km} km", km=whole_km(approach.km)))
    yield TextBlock(ROW, tr("Bearing"), f"{round(approach.bearing) % 360:03}° {compass_point(approach.bearing)}")
    yield TextBlock(REMARK, tr("In a straight line to the middle, from true north. Choose and vary your own way."))


def _report() -> Iterator[TextBlock]:
    yield TextBlock(HEADING, tr("Report back"))
    yield TextBlock(REMARK, tr("Tick one, and return this page."))
    for result in (tr("Went, found nothing"), tr("Did not go"), tr("Made a sighting")):
        yield TextBlock(KEY_FIGURE, result, TICK_BOX)
    for label in (tr("Time"), tr("Grid reference"), tr("What was seen"), "", tr("Party leader")):
        yield TextBlock(BLANK, label)


def _release() -> Iterator[TextBlock]:
    yield TextBlock(HEADING, tr("Release"))
    yield TextBlock(REMARK, tr("This page is an order only once an officer has signed it."))
    yield TextBlock(BLANK, tr("Officer"))
