"""Planned pages, drawn as print layouts."""

from __future__ import annotations

from qgis.core import QgsLayoutItemMap, QgsPrintLayout, QgsProject
from qgis.PyQt.QtCore import QRectF

from ...core.records import lonlat_of
from ...core.text import disclaimer, tr
from .. import tables as data
from ..content import SheetSet
from ..text.gang_page import JURISDICTIONS_SHOWN
from ..text.wording import imprint, written_date
from . import frames, maps, symbols
from .export import prepare_for_export
from .layers import SheetLayers
from .legend import fill_legend
from .lettering import CENTRE, TextStyle, fill
from .locator import fill_locator
from .page import Page
from .page_plan import PlannedPage
from .panel import draw_columns
from .views import MapView

MOST_GANGS_NAMED, LONGEST_NAME = 8, 48  # beyond either, the overview marks gangs by their page numbers
MOST_CAMPS_NAMED, MOST_AREAS_NAMED = 40, 24  # on one map; beyond it, only those that the text mentions are
MOST_AREAS_DRAWN = 60  # on the overview


def new_layout(project: QgsProject, name: str) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.setName(name)
    layout.setItemIndexMethod(QgsPrintLayout.ItemIndexMethod.NoIndex)  # the index costs more to keep than it saves
    prepare_for_export(layout)
    return layout


def draw_page(layout: QgsPrintLayout, plan: PlannedPage, layers: SheetLayers, number: int, count: int) -> Page:
    """Adds page `number` of `count` to a layout."""
    layout.undoStack().blockCommands(True)
    page = plan.view.design.add_page(layout) if plan.view else frames.blank_page(layout, plan.paper)
    draw_columns(page, plan.columns)
    if plan.view:
        _fill_maps(page, plan, plan.view, layers)
    _write_head_and_foot(page, plan, layers.content, imprint(layers.content, number, count, plan.continued_on))
    if plan.view and page.index == 0:
        layout.setReferenceMap(page.items[frames.MAP])
    page.finish()
    layout.undoStack().blockCommands(False)
    return page


def draw_layers(page: Page, plan: PlannedPage, view: MapView, layers: SheetLayers) -> None:
    """Gives a page's maps and its legend their layers."""
    entries: dict[str, list[int]] = {}
    if plan.sheet is None:
        entries = {data.SIGHTINGS: [0], data.CAMPS: [1]}  # it marks only last sightings, and alerts no camp
        entries.update({data.ZONES: [0]} if _marks_by_page(layers.content) else {})
        too_many = {
            data.SIGHTINGS: len(layers.content.sheets) > MOST_GANGS_NAMED,
            data.JURISDICTIONS: view.count_shown(layers.jurisdiction_centres) > MOST_AREAS_DRAWN,
        }
        layers = layers.without([data.VILLAGES, *filter(too_many.get, too_many)])
    elif plan.whole is not None:  # the zones' cells would only hide the ground
        layers = layers.without([data.ZONES])
    for item_id, item in page.items.items():
        if isinstance(item, QgsLayoutItemMap) and item_id != frames.LOCATOR:
            item.setLayers(layers.stack())
    if frames.LEGEND in page.items:
        fill_legend(page.items[frames.LEGEND], page.items[frames.MAP], layers, entries, page.scale)


def _fill_maps(page: Page, plan: PlannedPage, view: MapView, layers: SheetLayers) -> None:
    items, main_map, variables = page.items, page.items[frames.MAP], _variables(plan, view, layers)
    for item_id, item in items.items():
        if item_id == frames.LOCATOR:
            fill_locator(item, main_map, view, plan.whole, layers, variables)
        elif isinstance(item, QgsLayoutItemMap):
            maps.lock_map(item, view.crs, view.corners_km, variables)
    draw_layers(page, plan, view, layers)
    maps.add_grids(main_map, view, page.scale)
    if frames.SCALE_BAR in items:
        maps.fill_scale_bar(items[frames.SCALE_BAR], main_map, view, page.scale)
    _write(page, {frames.SCALE: tr("Scale 1:{scale:,.0f}", scale=view.scale), frames.GRID: view.grid_note()})


def _variables(plan: PlannedPage, view: MapView, layers: SheetLayers) -> dict[str, object]:
    """What tells the shared layers' symbols which page they are on."""
    content, sheet = layers.content, plan.sheet
    variables: dict[str, object] = {
        symbols.CROWDED_VARIABLE: int(view.count_shown(lonlat_of(content.settings.camps)) > MOST_CAMPS_NAMED),
        symbols.MANY_AREAS_VARIABLE: int(
            sheet is not None and view.count_shown(layers.jurisdiction_centres) > MOST_AREAS_NAMED
        ),
        symbols.CLOSE_UP_VARIABLE: int(plan.whole is not None),
    }
    if sheet is None:
        variables[symbols.OVERVIEW_VARIABLE] = symbols.PAGES_ONLY if _marks_by_page(content) else symbols.WITH_NAMES
        return variables
    names = [name for sector in sheet.sectors for name in (sector.camp, sector.jurisdiction)]
    names += [share.name for share in sheet.shares[:JURISDICTIONS_SHOWN]]
    variables[symbols.NAMES_VARIABLE] = f"|{'|'.join(names)}|"
    variables[symbols.ALERTS_VARIABLE] = ",".join(str(alert.camp + 1) for alert in plan.alerts) or "0"
    return {**variables, symbols.GANG_VARIABLE: sheet.gang}


def _marks_by_page(content: SheetSet) -> bool:
    names = [sheet.gang for sheet in content.sheets]
    return len(names) > MOST_GANGS_NAMED or max(map(len, names)) > LONGEST_NAME


def _write_head_and_foot(page: Page, plan: PlannedPage, content: SheetSet, small_print: str) -> None:
    settings = content.settings
    texts = {
        frames.TITLE: settings.title or (tr("Patrol map") if plan.sheet else tr("Morning briefing")),
        frames.GANG: plan.heading,
        frames.DATE: written_date(content.date, settings.language, "dddd d MMMM yyyy"),
        frames.HANDLING: content.handling(plan.sheet),
        frames.NOTICE: disclaimer(),
        frames.IMPRINT: small_print,
        **dict.fromkeys(frames.MARKINGS, settings.marking),
    }
    _write(page, texts)
    # No template can leave these off a sheet.
    needed = (frames.MARKINGS[0], frames.GANG, frames.DATE, frames.HANDLING, frames.NOTICE)
    if missing := [texts[item_id] for item_id in needed if texts[item_id] and item_id not in page.items]:
        box = QRectF(8, page.height - 10, page.width - 16, 5)
        strip = page.label(f"{frames.PANEL}_notice", box, TextStyle(7.5, True), across=CENTRE)
        strip.setBackgroundEnabled(True)
        fill(strip, " · ".join(missing))


def _write(page: Page, texts: dict[str, str]) -> None:
    for item_id, text in texts.items():
        if item_id in page.items:
            fill(page.items[item_id], text)
