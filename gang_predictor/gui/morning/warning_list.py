"""The list of warnings: errors, then new warnings, then older ones. Those that were marked as seen are folded away."""

from __future__ import annotations

import datetime
import hashlib
import json
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QListWidgetItem

from ...core.feedback import Message
from ...core.records import Record
from ...core.text import tr, tr_count
from .. import widgets as w
from ..lists import IS_LINK, WrappedList

SETTING = "gang_predictor/warnings"
MOST_KEPT = 1000


class WarningHistory:
    """When each warning first came, and whether it was marked as seen. It is kept in the QGIS profile, by digest.

    A warning is the same one while its text and its rows' contents are.
    """

    def __init__(self) -> None:
        self._known: dict[str, tuple[float, bool]] = {}
        with suppress(ValueError, TypeError, AttributeError):
            stored = json.loads(QgsSettings().value(SETTING, "{}"))
            self._known = {key: (float(came), bool(seen)) for key, (came, seen) in stored.items()}

    @staticmethod
    def key(message: Message, rows: Sequence[Record]) -> str:
        if message.is_secret:  # trying every position would find the one that gives the digest
            rows = [replace(row, longitude=0, latitude=0) for row in rows]
        return hashlib.sha256(repr((message.text, rows)).encode()).hexdigest()[:16]

    def meet(self, keys: Sequence[str], came: float) -> None:
        if new := {key: (came, False) for key in keys if key not in self._known}:
            self._save(new)

    def came(self, key: str) -> float:
        return self._known.get(key, (0, False))[0]

    def is_seen(self, key: str) -> bool:
        return self._known.get(key, (0, False))[1]

    def mark(self, key: str, is_seen: bool) -> None:
        self._save({key: (self.came(key), is_seen)})

    def _save(self, changes: dict[str, tuple[float, bool]]) -> None:
        worth_keeping = sorted(self._known.items(), key=lambda item: item[1][::-1])[-MOST_KEPT:]
        self._known = {**dict(worth_keeping), **changes}
        QgsSettings().setValue(SETTING, json.dumps(self._known))


class WarningList(WrappedList):
    """Warnings, and the errors that stopped the work. One that names rows can be clicked, and a tick marks it seen."""

    chosen = pyqtSignal(object)  # a Message that names rows of a register

    def __init__(self) -> None:
        super().__init__("warnings", tr("Warnings"), tr("Warnings appear here"))
        self._history = WarningHistory()
        self._messages: dict[Message, Sequence[Record]] = {}
        self._keys: dict[Message, str] = {}
        self._listed: list[Message | None] = []  # None is the row that folds and unfolds the seen ones
        self._shows_seen = False
        self.itemClicked.connect(self._choose)
        self.itemChanged.connect(self._take_tick)

    def fill(self, messages: dict[Message, Sequence[Record]], asked_at: float = 0) -> None:
        """Lists these messages, each given with the records that it names. A new one counts as come at `asked_at`."""
        if messages != self._messages:
            self._messages = messages
            first = {message.text: message for message in reversed(messages)}
            distinct = [message for message in messages if first[message.text] is message]
            self._keys = {message: self._history.key(message, messages[message]) for message in distinct}
            self._history.meet([key for one, key in self._keys.items() if one.is_warning], asked_at or time.time())
            self._list()

    def keyPressEvent(self, event: Any) -> None:
        item = self.currentItem()
        if item and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._choose(item)
        elif item and event.key() == Qt.Key.Key_Delete:
            self._mark(item, item.checkState() != Qt.CheckState.Checked)
        else:
            super().keyPressEvent(event)

    def _list(self) -> None:
        ordered = sorted(self._keys, key=self._order)
        seen = [message for message in ordered if message.is_warning and self._history.is_seen(self._keys[message])]
        self._listed = [message for message in ordered if message not in seen]
        self._listed += [None, *(seen if self._shows_seen else ())] if seen else []
        row = self.currentRow()
        self.clear()
        for message in self._listed:
            self.addItem(self._fold(len(seen)) if message is None else self._item(message, message in seen))
        if self.hasFocus():
            self.setCurrentRow(min(row, self.count() - 1))

    def _order(self, message: Message) -> tuple[bool, float, int]:
        if not message.is_warning:
            return False, 0, 0
        newest = max((row.date for row in self._messages[message] if row.date), default=datetime.date.max)
        return True, -self._history.came(self._keys[message]), -newest.toordinal()

    def _item(self, message: Message, is_seen: bool) -> QListWidgetItem:
        item, hints = QListWidgetItem(message.text), []
        if message.register and message.rows:
            item.setData(IS_LINK, True)
            hints.append(tr("Click to go to the row or the place"))
        if message.is_warning:
            item.setCheckState(Qt.CheckState.Checked if is_seen else Qt.CheckState.Unchecked)
            hints.append(tr("Tick it as seen, and it stays away until its rows change"))
        else:
            item.setIcon(w.icon("mIconCritical"))
        item.setToolTip(w.tooltip("\n".join(hints)))
        return item

    def _fold(self, count: int) -> QListWidgetItem:
        text = tr_count(count, "{count} warning is marked as seen", "{count} warnings are marked as seen")
        return QListWidgetItem(w.icon("mActionCollapseTree" if self._shows_seen else "mActionExpandTree"), text)

    def _take_tick(self, item: QListWidgetItem) -> None:
        self._mark(item, item.checkState() == Qt.CheckState.Checked)

    def _mark(self, item: QListWidgetItem, is_seen: bool) -> None:
        if (message := self._listed[self.row(item)]) is not None and message.is_warning:
            self._history.mark(self._keys[message], is_seen)
            self._listed = []  # the click that ticked it must not also follow it
            w.soon(self, self._list)  # Qt is still using the item

    def _choose(self, item: QListWidgetItem) -> None:
        for message in self._listed[self.row(item) :][:1]:
            if message is None:
                self._shows_seen = not self._shows_seen
                w.soon(self, self._list)
            elif message.register and message.rows:
                self.chosen.emit(message)
