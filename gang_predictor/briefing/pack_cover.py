"""The first page of a pack: which gangs are likely on its ground, and how near they may be to its camps."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from qgis.core import QgsFillSymbol, QgsGeometry, QgsPointXY, QgsWkbTypes

from ..core.text import percent, tr
from ..gis.crs import wgs84
from ..gis.features import Table
from ..gis.place_styles import CAMP_BLUE, labelled, marker
from ..sheets import tables
from ..sheets.content import SheetSet, SheetSettings, hull_corners
from ..sheets.custom_page import CustomMap, CustomPage, MapLayer, MapTag
from ..sheets.layout import symbols
from ..sheets.layout.lettering import TextStyle
from ..sheets.text.blocks import HEADING, KEY_FIGURE, NEWS, REMARK, ROW, TextBlock
from ..sheets.text.wording import days_ago, named_sectors, warnings_on
from .packs import LIKELY, Pack, PackKind

CAMPS_LISTED = 8  # of its own, and of its neighbours


def cover_page(pack: Pack, content: SheetSet) -> CustomPage:
    """The cover of a pack. A quiet pack has no other page, and no map."""
    settings = content.settings
    blocks = [
        *(_gangs(pack, settings) if pack.gangs else _quiet(pack, settings)),
        *_camps(tr("Own camps"), pack.own_camps, pack, settings),
        *_camps(tr("Neighbouring camps"), pack.neighbours, pack, settings),
    ]
    if pack.near_camps:
        meaning = tr("A camp's figure is the probability that any gang is within {km:g} km.", km=settings.patrol_km)
        blocks.append(TextBlock(REMARK, meaning))
    drawn = _map(pack, settings) if pack.gangs else None
    return CustomPage(settings.title or tr("Patrol pack"), pack.name, content.date, blocks, drawn, content.handling())


def opening_lines(pack: Pack, settings: SheetSettings) -> list[str]:
    """Says whether any gang is likely on a pack's ground."""
    place = pack.name
    if pack.kind is PackKind.BY_CAMP:
        place = tr("Within {km:g} km of {camp}", km=settings.patrol_km, camp=pack.name)
    if pack.gangs:
        gangs = ", ".join(f"{chance.sheet.gang} {percent(chance.probability)}" for chance in pack.gangs)
        return [tr("{news}.", news=f"{place}: {gangs}")]
    quiet = tr(
        "{place}: quiet. No gang is likely here today: none has a sector here, or a probability of {least} or more.",
        place=place,
        least=percent(LIKELY),
    )
    caution = tr(
        "That does not make it safe. The probability that any of the mapped gangs is here is {share}, and gangs are "
        "often found on new ground.",
        share=_never_nil(pack.any_gang),
    )
    return [quiet, caution]


def _never_nil(probability: float) -> str:
    return percent(max(probability, 1e-9))


def _quiet(pack: Pack, settings: SheetSettings) -> Iterator[TextBlock]:
    yield TextBlock(HEADING, tr("A quiet day"))
    yield from (TextBlock(NEWS, line, lead="•") for line in opening_lines(pack, settings))


def _gangs(pack: Pack, settings: SheetSettings) -> Iterator[TextBlock]:
    yield TextBlock(HEADING, tr("Gangs that are likely here"), tr("Probability"))
    doubtful = [chance for chance in pack.gangs if warnings_on(chance.sheet.gang_map)]
    for chance in pack.gangs:
        here = tr("Here: {sectors}", sectors=named_sectors(chance.sectors)) if chance.sectors else tr("No sector here")
        note = f"{here}\n{tr('Last seen {ago}', ago=days_ago(chance.sheet.gang_map.age_days))}"
        figure = "* " * (chance in doubtful) + percent(chance.probability)
        yield TextBlock(KEY_FIGURE, chance.sheet.gang, figure, note)
    if doubtful:
        yield TextBlock(REMARK, "* " + tr("Read the warning on this gang's page."))
    meaning = tr("Each figure is the probability that the gang is in this jurisdiction.")
    if pack.kind is PackKind.BY_CAMP:
        meaning = tr("Each figure is the probability that the gang is within {km:g} km.", km=settings.patrol_km)
    yield TextBlock(REMARK, f"{meaning} {tr('The pages of these gangs follow, in this order.')}")


def _camps(heading: str, camps: Sequence[int], pack: Pack, settings: SheetSettings) -> Iterator[TextBlock]:
    if camps:
        yield TextBlock(HEADING, heading, tr("Probability"))
    for camp in sorted(camps, key=lambda camp: -pack.near_camps[camp])[:CAMPS_LISTED]:
        yield TextBlock(ROW, settings.camp_name(camp), _never_nil(pack.near_camps[camp]))
    if len(camps) > CAMPS_LISTED:
        yield TextBlock(REMARK, tr("and {count:,} more", count=len(camps) - CAMPS_LISTED))


def _map(pack: Pack, settings: SheetSettings) -> CustomMap:
    """The pack's ground, with the sectors that reach it and no camps but the pack's."""
    tags = [
        MapTag(f"{chance.sheet.gang}: {sector.letter}", shape)
        for chance in pack.gangs
        for sector, shape in zip(chance.sheet.sectors, chance.sheet.placed.shapes_in(wgs84()))
        if sector.letter in chance.sectors
    ]
    layers = [
        _camp_layer(pack, settings),
        _areas(tr("Sector"), [tag.shape for tag in tags], symbols.sector_symbol()),
        _areas(
            tr("Ground of this pack"),
            [pack.ground],
            symbols.fill_of(symbols.line("white", 1.3), symbols.line("black", 0.7)),
        ),
    ]
    return CustomMap(
        needed=hull_corners([pack.ground]),
        layers=[layer for layer in layers if layer.table.rows],
        wanted=hull_corners([tag.shape for tag in tags]),
        tags=tags,
        without=[tables.CAMPS],
    )


def _areas(title: str, shapes: Sequence[QgsGeometry], symbol: QgsFillSymbol) -> MapLayer:
    parts = [part for shape in shapes for part in shape.coerceToType(QgsWkbTypes.Type.MultiPolygon)]
    table = Table({}, [()] * len(parts), parts, QgsWkbTypes.Type.MultiPolygon, wgs84())
    return MapLayer(title, table, symbols.rule_style([(symbol, "", title)], []))


def _camp_layer(pack: Pack, settings: SheetSettings) -> MapLayer:
    camps = list(pack.near_camps)
    rows = [(settings.camp_name(camp), int(camp in pack.own_camps)) for camp in camps]
    places = [QgsPointXY(settings.camps[camp].longitude, settings.camps[camp].latitude) for camp in camps]
    table = Table(
        {"name": str, "own": int}, rows, list(map(QgsGeometry.fromPointXY, places)), QgsWkbTypes.Type.Point, wgs84()
    )
    rules = [
        (marker("equilateral_triangle", CAMP_BLUE, 3.8), '"own" = 1', tr("Own camp")),
        (marker("equilateral_triangle", "white", 3.4, CAMP_BLUE, 0.4), '"own" = 0', tr("Neighbouring camp")),
    ]
    lettering = TextStyle(7.5, True, CAMP_BLUE).text_format("".join(name for name, _ in rows))
    return MapLayer(tr("Camps"), table, symbols.rule_style(rules, [(labelled('"name"', lettering, priority=9), "")]))
