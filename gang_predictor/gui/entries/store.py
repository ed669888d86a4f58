"""The panel's entries: what to ask before one is saved, saving it, and taking it back."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from qgis.core import QgsDistanceArea, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.errors import UserError
from ...core.records import Record
from ...core.text import tr
from ...records.additions import Entry, add_entry, remove_entry
from ...toolbox.dialog_defaults import briefing_algorithm
from ...toolbox.project_memory import default_additions, recall, remember_choices

# Loose on purpose: the query is for a slipped digit or a click on the wrong gang's ground.
KM_A_DAY, KM_AT_MOST = 40, 120


class Entries(QObject):
    """The entries made since the project was opened. They go to its additions file, never to the unit's register."""

    changed = pyqtSignal()

    def __init__(self, project: QgsProject, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._project = project
        self._made: list[tuple[Entry, Path, int]] = []

    @property
    def last(self) -> Entry | None:
        """The one that `undo` would take back."""
        return self._made[-1][0] if self._made else None

    def add(self, entry: Entry) -> None:
        parameters = recall(self._project).parameters
        path = Path(parameters["ADDITIONS"]) if "ADDITIONS" in parameters else default_additions(self._project)
        if path is None:
            raise UserError(tr("Save the project first: entries are kept in a file beside it."))
        self._made.append((entry, path, add_entry(path, entry)))
        if len(self._made) == 1:  # so that the file is still found after "Save As"
            remember_choices(self._project, briefing_algorithm(), {**parameters, "ADDITIONS": str(path)})
        self.changed.emit()

    def undo(self) -> None:
        entry, path, row = self._made[-1]
        remove_entry(path, entry.kind, row)
        self._made.pop()
        self.changed.emit()

    def reset(self) -> None:
        self._made.clear()


def distance_query(entry: Entry, sightings: Mapping[str, Sequence[Record]]) -> str:
    """Why the entry's place is hard to believe. Empty if it is not."""
    ruler, place = QgsDistanceArea(), QgsPointXY(entry.longitude, entry.latitude)
    ruler.setEllipsoid("EPSG:7030")

    def km_from(seen: Record) -> float:
        return float(ruler.measureLine(place, QgsPointXY(seen.longitude, seen.latitude))) / 1000

    if own := sightings.get(entry.gang):
        last = next((seen for seen in reversed(own) if seen.date and seen.date <= entry.date), own[0])
        days, km = abs(entry.date - (last.date or entry.date)).days, km_from(last)
        if km <= min(KM_A_DAY * (days + 1), KM_AT_MOST):
            return ""
        return tr(
            "This place is {km:,.0f} km from where {gang} was seen on {date}.",
            km=km,
            gang=entry.gang,
            date=f"{last.date:%d-%m-%Y}",
        )
    km = min((km_from(seen) for records in sightings.values() for seen in records), default=0)
    return tr("This place is {km:,.0f} km from every sighting.", km=km) if km > KM_AT_MOST else ""
