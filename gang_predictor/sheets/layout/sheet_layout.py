"""Arranged pages as QGIS print layouts."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsLayoutItemLabel, QgsLayoutItemMap, QgsPrintLayout, QgsProject

from . import frames, maps
from .export import prepare_for_export
from .grids import add_grids
from .layers import SheetLayers, blank_layer
from .legend import fill_legend
from .lettering import fill
from .locator import fill_locator
from .page import Page
from .pagination import ArrangedPage, PageMap
from .pieces import MAP_PREFIX, Piece, add_marks
from .symbols import UNBADGED_VARIABLE


def new_layout(project: QgsProject, name: str) -> QgsPrintLayout:
    """An empty layout that prints real text. It is not yet listed in its project."""
    layout = QgsPrintLayout(project)
    layout.setName(name)
    prepare_for_export(layout)
    return layout


def add_frame(layout: QgsPrintLayout, arranged: ArrangedPage) -> Page:
    """Adds a page to a layout, with what only QGIS can draw: the maps, their grids, the legend and the scale bar."""
    layout.undoStack().blockCommands(True)
    if arranged.map is None or arranged.layers is None:
        return Page(layout, *arranged.paper)
    page_map, layers, view = arranged.map, arranged.layers(), arranged.map.view
    page = view.design.add_page(layout)
    main_map = page.items[frames.MAP]
    for item_id, item in page.items.items():
        if item_id == frames.LOCATOR:
            fill_locator(item, main_map, page_map, layers)
        elif isinstance(item, QgsLayoutItemMap):
            variables = {**page_map.variables, UNBADGED_VARIABLE: int(item is not main_map)}
            maps.lock_map(item, view.crs, view.corners_km, variables)
    set_layers(page, page_map, layers)
    add_grids(main_map, view, page.scale)
    if frames.SCALE_BAR in page.items:
        maps.fill_scale_bar(page.items[frames.SCALE_BAR], main_map, view, page.scale)
    if page.index == 0:
        layout.setReferenceMap(main_map)
    return page


def add_words(page: Page, arranged: ArrangedPage, texts: Mapping[str, str], only_for_a_file: bool) -> None:
    """Completes a page that `add_frame` began, with all its text as items that can be edited.

    If the page is `only_for_a_file`, most of its text is left in `page.unmade`, for `LayoutXml` to write.
    """
    for item_id in texts.keys() & page.items.keys():  # a template's own labels
        fill(page.items[item_id], texts[item_id])
    for item in add_marks(page, arranged.map_marks, MAP_PREFIX):
        if isinstance(item, QgsLayoutItemLabel):
            page.items[frames.MAP].addLabelBlockingItem(item)
    marks = arranged.marks(texts)
    page.unmade = [mark for mark in marks if only_for_a_file and isinstance(mark, Piece)]
    add_marks(page, [mark for mark in marks if not (page.unmade and isinstance(mark, Piece))])
    page.finish()
    page.layout.undoStack().blockCommands(False)


def set_layers(page: Page, page_map: PageMap, layers: SheetLayers) -> None:
    """Gives a page's maps and its legend their layers."""
    layers = layers.without(page_map.without)
    for item_id, item in page.items.items():
        if isinstance(item, QgsLayoutItemMap) and item_id != frames.LOCATOR:
            item.setLayers(layers.stack() or [blank_layer()])
    if frames.LEGEND in page.items:
        fill_legend(page.items[frames.LEGEND], page.items[frames.MAP], layers, page_map.unlisted, page.scale)
