"""What was understood of a register, in a few lines in which a misreading shows at once."""

from __future__ import annotations

import datetime
import math
from collections import Counter
from collections.abc import Sequence

from ...core.records import Record
from ...core.register_kinds import RegisterKind
from ...core.text import tr, tr_count
from ..columns.split import PARTS
from ..parse.headings import Role
from ..reading import Reading

MOST_GANGS_NAMED = 12


def summary(reading: Reading, kind: RegisterKind) -> str:
    """The count of rows, and the columns that were used. Unless the register is secret, its dates, gangs and extent.

    QGIS keeps each run's log in its history, so nothing in a secret register's rows may be told here.
    """
    told = [] if kind.is_secret else reading.records
    lines = [_rows(len(reading.records), [record.date for record in told if record.date]), _columns(reading, kind)]
    if told and kind.is_main:
        lines.append(_gangs(told))
    if placed := told and reading.placed():
        lines.append(_extent(placed))
    return "\n".join(lines)


def _rows(count: int, dates: Sequence[datetime.date]) -> str:
    if not dates:
        return tr_count(count, "{count} row was read.", "{count} rows were read.")
    return tr_count(
        count,
        "{count} row was read, dated {first}.",
        "{count} rows were read, dated {first} to {last}.",
        first=min(dates),
        last=max(dates),
    )


def _columns(reading: Reading, kind: RegisterKind) -> str:
    labels = {Role.GANG: tr("gang"), Role.DATE: tr("date"), Role.NAME: tr("name"), Role.HOW: tr("how it was made")}
    labels |= {Role.Y: tr("latitude or northing"), Role.X: tr("longitude or easting"), Role.POSITION: tr("position")}
    labels |= {Role.GRADE: tr("grade"), Role.ZONE: tr("zone or square"), Role.PARTIES: tr("parties")}
    labels |= {Role.BEAT: tr("beat"), Role.PARTY: tr("party"), Role.RESULT: tr("result"), Role.ENDED: tr("ended")}
    labels |= {Role.ALSO_CALLED: tr("also called"), Role.SPLIT_FROM: tr("split from"), Role.SPLIT_ON: tr("split on")}
    register, columns = reading.register, reading.columns
    used = [
        " + ".join(register.label(columns[part], kind) for part in (role, *PARTS.get(role, ())) if part in columns)
        + f" ({label})"
        for role, label in labels.items()
        if role in columns
    ]
    return tr("Columns used: {columns}.", columns=", ".join(used) or tr("none"))


def _gangs(records: Sequence[Record]) -> str:
    counts = sorted(Counter(record.gang for record in records).items(), key=lambda item: (-item[1], item[0]))
    named = ", ".join(f'"{gang}" ({count:,})' for gang, count in counts[:MOST_GANGS_NAMED])
    if len(counts) > MOST_GANGS_NAMED:
        return tr("Gangs: {gangs} and {count:,} more.", gangs=named, count=len(counts) - MOST_GANGS_NAMED)
    return tr("Gangs: {gangs}.", gangs=named)


def _extent(records: Sequence[Record]) -> str:
    south, north = _span([record.latitude for record in records], "NS")
    west, east = _span([record.longitude for record in records], "EW")
    return tr("Extent: {south} to {north}, {west} to {east}.", south=south, north=north, west=west, east=east)


def _span(degrees: Sequence[float], sides: str) -> list[str]:
    """The ends of a range, widened to tenths of a degree so that it points at no one place."""
    tenths = math.floor(10 * min(degrees)), math.floor(10 * max(degrees)) + 1
    return [f"{abs(end) / 10:.1f}°{sides[end < 0]}" for end in tenths]
