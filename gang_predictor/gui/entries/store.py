"""The panel's own entries: listing, saving, correcting and deleting them, and what to ask before one is saved."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from qgis.core import QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.errors import UserError
from ...core.records import Record
from ...core.register_kinds import GANGS, REGISTERS
from ...core.text import tr
from ...records import additions
from ...records.additions import AnyEntry, Entry
from ...toolbox.project_memory import default_additions, recall
from ..widgets import day
from .place_names import ruler

# Loose on purpose: the query is for a slipped digit or a click on the wrong gang's ground.
KM_A_DAY, KM_AT_MOST = 40, 120

Then = Callable[[], object]
Tell = Callable[[str], object]


@dataclass(frozen=True)
class OwnEntry:
    """An entry that is in the project's file of additions, with its id there."""

    id: int
    entry: AnyEntry

    @property
    def row(self) -> int:
        """The row by which records and messages name it."""
        return additions.row_of(self.entry.kind, self.id)


def read_own_entries(path: str, with_secrets: bool) -> list[OwnEntry]:
    """All the entries in a file of additions. None if `path` is empty."""
    own: list[OwnEntry] = []
    for kind in REGISTERS:
        if path and kind.entry_columns and (with_secrets or not kind.is_secret):
            listed = (
                additions.list_gang_changes(Path(path)) if kind is GANGS else additions.list_entries(Path(path), kind)
            )
            own += [OwnEntry(*pair) for pair in listed.items()]
    return own


class Entries(QObject):
    """Writes the project's file of additions, and never a register of the unit's.

    Each change waits for `when_reachable`, which calls back once the disk has answered. It then calls `then`, or gives
    `on_error` the reason why nothing was changed.
    """

    changed = pyqtSignal()

    def __init__(
        self, project: QgsProject, when_reachable: Callable[[Then], object], parent: QObject | None = None
    ) -> None:
        super().__init__(parent)
        self._project, self._when_reachable = project, when_reachable
        self._added: list[list[OwnEntry]] = []  # since the project was opened, each time that something was saved

    @property
    def last(self) -> list[OwnEntry]:
        """What was added last and is still there, which Undo takes back."""
        return self._added[-1] if self._added else []

    def add(self, entries: Sequence[AnyEntry], then: Then, on_error: Tell) -> None:
        """Saves entries of one register, all or none."""

        def write(path: Path) -> None:
            self._added.append(list(map(OwnEntry, additions.add_entries(path, entries), entries)))

        self._change(write, then, on_error)

    def correct(self, own: OwnEntry, entry: AnyEntry, then: Then, on_error: Tell) -> None:
        def write(path: Path) -> None:
            additions.replace_entry(path, own.id, entry)
            self._added = [[OwnEntry(o.id, entry) if o.row == own.row else o for o in batch] for batch in self._added]

        self._change(write, then, on_error)

    def delete(self, doomed: Sequence[OwnEntry], then: Then, on_error: Tell) -> None:
        def write(path: Path) -> None:
            for own in doomed:
                additions.remove_entry(path, own.entry.kind, own.id)
                kept = ([one for one in batch if one.row != own.row] for batch in self._added)
                self._added = list(filter(None, kept))

        self._change(write, then, on_error)

    def reset(self) -> None:
        self._added.clear()

    def _change(self, write: Callable[[Path], None], then: Then, on_error: Tell) -> None:
        def act() -> None:
            path = recall(self._project).parameters.get("ADDITIONS") or default_additions(self._project)
            try:
                if path is None:
                    raise UserError(tr("Save the project first: entries are kept in a file beside it."))
                write(Path(path))
            except UserError as error:
                on_error(str(error))
            else:
                then()
                self.changed.emit()

        self._when_reachable(act)


def distance_query(entry: Entry, sightings: Mapping[str, Sequence[Record]]) -> str:
    """Why the entry's place is hard to believe, given each gang's sightings. Empty if it is not."""
    measure, place = ruler(), QgsPointXY(entry.longitude, entry.latitude)

    def km_from(seen: Record) -> float:
        return float(measure.measureLine(place, QgsPointXY(seen.longitude, seen.latitude))) / 1000

    if own := sightings.get(entry.gang):
        last = next((seen for seen in reversed(own) if seen.date and seen.date <= entry.date), own[0])
        days, km = abs(entry.date - (last.date or entry.date)).days, km_from(last)
        if km <= min(KM_A_DAY * (days + 1), KM_AT_MOST):
            return ""
        return tr(
            "This place is {km:,.0f} km from where {gang} was seen on {date}.",
            km=km,
            gang=entry.gang,
            date=day(last.date),
        )
    km = min((km_from(seen) for records in sightings.values() for seen in records), default=0)
    return tr("This place is {km:,.0f} km from every sighting.", km=km) if km > KM_AT_MOST else ""
