"""Which register to read, and the settings that say how."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TypeVar

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ..core.feedback import SILENT, Feedback
from ..core.gang_list import GangList
from ..core.register_kinds import SIGHTINGS, RegisterKind
from ..core.text import tr
from ..gis.layers import VectorSnapshot
from .formats.worksheet import listed
from .parse.dates import DateOrder
from .parse.headings import Role

Item = TypeVar("Item")

ROWS_A_STEP = 100  # between two moves of the progress bar, and two looks at Cancel
FIELD_SETTINGS = {
    role: f"{role.name}_FIELD" for role in (Role.GANG, Role.DATE, Role.HOW, Role.X, Role.Y, Role.POSITION, Role.GRADE)
}


@dataclass(frozen=True)
class Request:
    """Where a register is, the settings for reading it, and the log to which its messages go.

    A caller gives the source and the user's settings. The functions of `registers` fill in the rest.

    >>> Request(Path("tips.csv"), "TIPS", feedback=Feedback(tell=lambda m: print(m.text))).warn_of([4, 9], "no date.")
    TIPS: Rows 4, 9: no date.
    """

    source: Path | VectorSnapshot | None  # None for a register that has only the panel's entries
    name: str  # the register's parameter, such as SIGHTINGS, by which messages name it
    fields: Mapping[Role, str] = field(default_factory=dict)
    sheet: str = ""
    encoding: str = ""
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    date_order: DateOrder = DateOrder.DETECT
    confirm_far: bool = False
    skip_bad_rows: bool = False
    skip_coarse: bool = False
    grid_square: str = ""
    time_zone: str = ""
    additions: Path | None = None  # the file of entries made in the panel
    transform_context: QgsCoordinateTransformContext = field(default_factory=QgsCoordinateTransformContext)
    parameters: Mapping[str, str] = field(default_factory=dict)  # a setting's other name; "" where it is not offered
    kind: RegisterKind = SIGHTINGS
    gang_list: GangList = field(default_factory=GangList)
    secrets: Sequence[Request] = ()  # the secret registers, none of whose rows may be among this one's
    before: datetime.date | None = None  # rows of this day or later are not looked at
    feedback: Feedback = SILENT

    def info(self, text: str) -> None:
        """Logs a line about the register, under its label."""
        self.feedback.info(f"{self.feedback.label(self.name)}: {text}")

    def warn(self, text: str, rows: Collection[int] = ()) -> None:
        """Warns about the register, under its label. The panel can show the `rows`."""
        self.feedback.warn(f"{self.feedback.label(self.name)}: {text}", self.name, sorted(rows))

    def warn_of(self, rows: Collection[int], problem: str) -> None:
        """Warns that these rows, if there are any, have a problem."""
        if rows:
            self.warn(f"{listed(rows)}: {problem}", rows)

    def remark_on(self, rows: Collection[int], remark: str) -> None:
        """Logs how these rows, if there are any, were read."""
        if rows:
            self.info(f"{listed(rows)}: {remark}")

    def through(self, items: Sequence[Item], start: float, end: float) -> Iterator[Item]:
        """The items one by one, while the request's part of the progress bar moves from `start` to `end`."""
        part = self.feedback.part(start, end)
        for first in range(0, len(items), ROWS_A_STEP):
            part.reach(first / len(items))
            yield from items[first : first + ROWS_A_STEP]

    def quiet(self) -> Request:
        """A request for a trial reading, whose messages reach nobody."""
        return replace(self, feedback=replace(self.feedback, tell=SILENT.tell))

    def setting(self, setting: str) -> str:
        """How a message names the setting that would settle a doubt."""
        if parameter := self.parameters.get(setting, setting):
            return self.feedback.label(parameter)
        return tr(
            '{setting} of the "Import records" tool (and use its result here)', setting=setting.removeprefix("RECORDS_")
        )
