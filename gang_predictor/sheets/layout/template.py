"""A unit's own frame, from a QGIS layout template."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from qgis.core import (
    QgsLayout,
    QgsLayoutFrame,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsPathResolver,
    QgsProject,
    QgsReadWriteContext,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.errors import UserError
from ...core.text import tr
from . import frames
from .lettering import CENTRE, TextStyle
from .page import Page, box_of
from .pieces import ITEM_PREFIX, Piece

LABELS = (frames.TITLE, frames.GANG, frames.DATE, frames.HANDLING, frames.SCALE, frames.GRID, frames.IMPRINT)
KINDS = {
    **dict.fromkeys((*LABELS, frames.NOTICE, *frames.MARKINGS), QgsLayoutItemLabel),
    **dict.fromkeys((frames.MAP, frames.LOCATOR), QgsLayoutItemMap),
    frames.LEGEND: QgsLayoutItemLegend,
    frames.SCALE_BAR: QgsLayoutItemScaleBar,
}


class TemplateDesign:
    """A page design read from the first page of a .qpt file.

    A sheet that was saved as a template will do: what was written on it is dropped.
    """

    def __init__(self, path: Path) -> None:
        self._context = QgsReadWriteContext()
        self._context.setPathResolver(QgsPathResolver(str(path)))
        project = QgsProject()
        layout = QgsLayout(project)
        if not (document := _read(path)) or not layout.loadFromTemplate(document, self._context)[1]:
            raise UserError(
                tr('"{name}" is not a QGIS layout template. Save one with Layout > Save as Template.', name=path.name)
            )
        items = [
            item
            for item in layout.items()
            if isinstance(item, QgsLayoutItem)
            and not isinstance(item, (QgsLayoutItemPage, QgsLayoutFrame))  # a table could list the tips
            and item.page() == 0
            and not item.id().startswith(ITEM_PREFIX)
        ]
        main_map = _main_map(items, path)
        main_map.setId(frames.MAP)
        paper = layout.pageCollection().page(0).rect()
        self.paper = paper.width(), paper.height()
        self.map_box = box_of(main_map)
        boxes = {item.id(): box_of(item) for item in items if isinstance(item, KINDS.get(item.id(), QgsLayoutItem))}
        self.panel, self.table, self.locator = map(boxes.get, (frames.PANEL, frames.TABLE, frames.LOCATOR))
        self._ids, self._items = set(boxes), QDomDocument()
        root = self._items.appendChild(self._items.createElement("Layout")).toElement()
        for item in sorted(items, key=lambda item: item.zValue()):
            if not isinstance(item, KINDS.get(item.id(), QgsLayoutItem)):
                item.setId("")
            item.writeXml(root, self._items, self._context)
        del layout  # before its project

    def own_pieces(self, texts: Mapping[str, str]) -> list[Piece]:
        """A strip at the foot with what no template may leave off a sheet, if this one has no label for it."""
        needed = (frames.MARKINGS[0], frames.GANG, frames.DATE, frames.HANDLING, frames.NOTICE)
        missing = " · ".join(texts[item_id] for item_id in needed if texts[item_id] and item_id not in self._ids)
        width, height = self.paper
        style, text = TextStyle(7.5, True).fitted(missing, width - 16, 5)
        return [Piece((8, height - 10, width - 16, 5), text, style, CENTRE, "white")] if missing else []

    def add_page(self, layout: QgsLayout) -> Page:
        page = Page(layout, *self.paper)
        items = layout.loadFromTemplate(self._items.cloneNode().toDocument(), self._context, False)[0]
        page.items.update({item.id() or item.uuid(): item for item in items})
        for item in items:
            if not item.isGroupMember():
                page.place(item, box_of(item))
            if isinstance(item, QgsLayoutItemScaleBar) or (isinstance(item, QgsLayoutItemPicture) and item.linkedMap()):
                item.setLinkedMap(page.items[frames.MAP])
        return page


def _read(path: Path) -> QDomDocument | None:
    document = QDomDocument()
    try:
        is_xml = document.setContent(path.read_bytes())[0]
    except OSError as error:
        raise UserError(tr("Cannot read the template {path}: {reason}.", path=path, reason=error.strerror)) from error
    return document if is_xml and document.documentElement().tagName() == "Layout" else None


def _main_map(items: list[QgsLayoutItem], path: Path) -> QgsLayoutItemMap:
    maps = [item for item in items if isinstance(item, QgsLayoutItemMap)]
    if not maps:
        raise UserError(tr('The template "{name}" has no map on its first page. Add one.', name=path.name))
    return max(maps, key=lambda item: (item.id() == frames.MAP, item.rect().width() * item.rect().height()))
