"""The list of registers: the tables that a unit keeps, and what the plugin knows of each.

The reader, the dialogs, the panel's set-up, the file of additions and the guard on secrets all loop over `REGISTERS`.
This file needs neither QGIS nor numpy, since the dialogs are declared as QGIS starts.
"""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, replace
from typing import Callable, Literal

from .text import tr


@dataclass(frozen=True, eq=False)
class RegisterKind:
    """One kind of register: its parameter, its columns, the words that name it, its limit, and whether it is secret.

    A secret register is left out of the field copy, is never drawn, and is refused in any other role.

    >>> TIPS.is_secret, TIPS.is_named_in("IntelligenceReports_2024"), TIPS.is_named_in("Multiple wells")
    (True, True, False)
    """

    parameter: str
    title: Callable[[], str]  # functions, since text is translated when it is shown
    help: Callable[[], str]
    words: tuple[str, ...]  # patterns for the name of its layer, worksheet or file, in lower case
    columns: tuple[str, ...]  # what is read besides the date and the position, named as in `headings.Role`
    limit: int  # the most rows: several times what a whole state brings. Beyond it QGIS would seem to hang
    parameter_set: Literal["records", "prior", "evidence", "sheets", "plan"]  # the dialogs with that set offer it
    settings: tuple[str, ...] = ()  # the parameters that name its own columns or worksheet
    entry_columns: tuple[str, ...] = ()  # of its layer in the file of additions; none if the panel takes no entries
    is_secret: bool = False
    is_main: bool = False  # a forecast cannot do without it, so its rows are checked most strictly
    is_dated: bool = True
    dated_by_receipt: bool = False  # a row's day is the one on which it reached the office
    position: Literal["needed", "optional", "none"] = "needed"
    is_scattered: bool = False  # its rows are no one gang's, so neither a far position nor a gang's name is queried
    takes_tracks: bool = False  # a GPS track is a record, and not a mistake

    def __repr__(self) -> str:
        return self.parameter

    def is_named_in(self, name: str) -> bool:
        """Whether the name of a layer, a worksheet or a file says that it holds this register."""
        spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFKD", name)).casefold()
        words = " ".join(re.findall(r"[a-z]+|[\u0900-\u0963]+", re.sub("[\u093c\u200c\u200d]", "", spaced)))
        return any(re.search(f"(?<![a-z])(?:{pattern})(?![a-z])", words) for pattern in self.words)

    def is_foreign(self, name: str) -> bool:
        """Whether the name of a layer, a worksheet or a file says that it holds some other register."""
        return any(other.is_named_in(name) for other in REGISTERS if not set(other.words) <= set(self.words))


SIGHTINGS = RegisterKind(
    "SIGHTINGS",
    lambda: tr("Sightings"),
    lambda: tr(
        "Where and when each gang was seen: a point layer, or a table (CSV, Excel, ODS) with a date and a "
        "position in each row. A table may be loaded in QGIS or chosen as a file."
    ),
    words=("sightings?", "movements?", "seen", "साइटिंग", "देख", "दिख", "गतिविधि"),
    columns=("gang", "how"),
    limit=40_000,
    parameter_set="records",
    settings=("GANG_FIELD", "DATE_FIELD", "HOW_FIELD", "SHEET"),
    entry_columns=("gang", "date", "how", "note"),
    is_main=True,
)
TIPS = RegisterKind(
    "TIPS",
    lambda: tr("Tips"),
    lambda: tr(
        "Where informers say a gang is: points or a table, with the day on which each tip came in. A tip that names "
        "no gang counts for every gang."
    ),
    words=("tips?", "tipoffs?", "inform(?:er|ant)s?", "intel(?:ligence)?", "humint", "मुखबिर", "सूचना", "खुफिया"),
    columns=("gang", "grade"),
    limit=10_000,
    parameter_set="prior",
    settings=("GRADE_FIELD",),
    entry_columns=("gang", "date", "grade", "note"),
    is_secret=True,
    dated_by_receipt=True,
)
INCIDENTS = RegisterKind(
    "INCIDENTS",
    lambda: tr("Incidents"),
    lambda: tr(
        "Attacks and other events that no known gang is blamed for: points or a table, with a date and a position in "
        "each row. They show the ground that armed groups share."
    ),
    words=("incidents?", "attacks?", "encounters?", "घटना"),
    columns=("gang",),
    limit=100_000,
    parameter_set="evidence",
    is_scattered=True,
)
CAMPS = RegisterKind(
    "CAMPS",
    lambda: tr("Camps"),
    lambda: tr("The camps of the security forces: points or a table, with a name and a position for each."),
    words=("camps?", "pickets?", "(?:out)?posts?", "कैंप", "कैम्प", "शिविर", "चौकी"),
    columns=("name", "parties"),
    limit=5_000,
    parameter_set="prior",
    is_dated=False,
)
VILLAGES = RegisterKind(
    "VILLAGES",
    lambda: tr("Villages"),
    lambda: tr("Named points or a table, to find one's way by. They are only labels, and are never scored."),
    words=("villages?", "settlements?", "गाँव", "गांव", "ग्राम"),
    columns=("name",),
    limit=100_000,
    parameter_set="sheets",
    is_dated=False,
)
GANGS = RegisterKind(
    "GANGS",
    lambda: tr("List of gangs"),
    lambda: tr(
        'A table with a row for each gang that has changed. Its columns are "Gang", "Also called" (other names, parted '
        'by semicolons), "Ended" (a date), and "Split from" with "Split on".'
    ),
    words=("^gangs$", "gangs? list", "list of gangs", "aliases", "गिरोह(?:ों)? (?:की )?सूची"),
    columns=("gang", "also_called", "ended", "split_from", "split_on"),
    limit=5_000,
    parameter_set="records",
    entry_columns=("action", "gang", "date", "other"),
    is_dated=False,
    position="none",
)
PATROLS = RegisterKind(
    "PATROLS",
    lambda: tr("Patrol log"),
    lambda: tr(
        'Where parties really went: a table with a "Date" and a "Beat" or a position in each row, and "Party" and '
        '"Result" if you keep them. A GPX file of their tracks will do too.'
    ),
    words=("patrols", "^patrol$", "patrol(?:ling)? (?:logs?|register|diary|tracks?)", "गश्त"),
    columns=("beat", "party", "result"),
    limit=100_000,
    parameter_set="plan",
    entry_columns=("date", "beat", "party", "result", "note"),
    position="optional",
    is_scattered=True,
    takes_tracks=True,
)

# A name that fits several is taken for the first. Secrets lead, so that "Sighting tips" are never taken for sightings.
REGISTERS = [TIPS, INCIDENTS, CAMPS, VILLAGES, SIGHTINGS, GANGS, PATROLS]

# What "Import records" can turn into points, in the order of its choices.
IMPORTABLE = (
    SIGHTINGS,
    TIPS,
    replace(CAMPS, title=lambda: tr("Camps or other places"), words=CAMPS.words + VILLAGES.words),
    INCIDENTS,
)


def kind_of(parameter: str) -> RegisterKind | None:
    """The register that a parameter holds, if it holds one."""
    return next((kind for kind in REGISTERS if kind.parameter == parameter), None)


def secret_kinds() -> list[RegisterKind]:
    """The registers that a field copy must do without."""
    return [kind for kind in REGISTERS if kind.is_secret]
