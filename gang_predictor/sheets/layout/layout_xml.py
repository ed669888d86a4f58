"""A layout as the XML of a project file, with its pages' text written straight in.

QGIS takes over a millisecond to make a label, and a page has about eighty. A layout that only goes into a file needs
none of them as an object: each is a copy of the XML that QGIS gave for the first label of its look.
"""

from __future__ import annotations

import uuid
from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsPrintLayout, QgsReadWriteContext
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from .lettering import family_for, literal
from .page import Page
from .pieces import ITEM_PREFIX, Piece


class LayoutXml:
    """Writes layouts, each with the pieces that its pages have not been given as items."""

    def __init__(self, scratch: QgsPrintLayout) -> None:
        self._scratch, self._models = Page(scratch, 100, 100), QDomDocument()
        self._looks: dict[tuple[Piece, str], QDomElement] = {}

    def of(self, pages: Sequence[Page]) -> str:
        """The XML of the layout that these pages make up."""
        layout, document = pages[0].layout, QDomDocument()
        root = layout.writeXml(document, QgsReadWriteContext())
        document.appendChild(root)
        order = len(layout.items())
        for page in pages:
            for number, piece in enumerate(page.unmade, len(page.items)):
                element, order = document.importNode(self._model(piece), True).toElement(), order + 1
                (left, top, width, height), key = piece.box, f"{{{uuid.uuid4()}}}"
                changes = {
                    **{"id": piece.id_or(f"{ITEM_PREFIX}{number}"), "uuid": key, "templateUuid": key},
                    **{"position": f"{left},{top + page.top},mm", "positionOnPage": f"{left},{top},mm"},
                    **{"size": f"{width},{height},mm", "zValue": str(order), "labelText": literal(piece.text)},
                }
                for name, value in changes.items():
                    element.setAttribute(name, value)
                root.appendChild(element)
        return str(document.toString(0))

    def _model(self, piece: Piece) -> QDomElement:
        look = replace(piece, box=(0, 0, 1, 1), text="", item_id=""), family_for(piece.text)
        if look not in self._looks:
            holder = self._models.createElement("Layout")
            piece.add_to(self._scratch, "").writeXml(holder, self._models, QgsReadWriteContext())
            self._looks[look] = holder.firstChildElement()
        return self._looks[look]
