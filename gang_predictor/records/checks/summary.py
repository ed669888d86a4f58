"""What was understood of a register, in a few lines in which a misreading shows at once."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence

from ...core.records import Record
from ...core.text import tr, tr_count
from ..columns.split import PARTS
from ..parse.grades import GRADE_LETTERS
from ..parse.headings import Role
from ..reader import Reading
from ..request import Kind

MOST_GANGS_NAMED = 12


def summary(reading: Reading, kind: Kind) -> str:
    """The rows, dates, columns, gangs and extent. Of tips it gives no gang and no extent."""
    records = reading.records
    lines = [_rows(records), _columns(reading)]
    if records and kind is Kind.SIGHTINGS:
        lines.append(_gangs(records))
    if records and kind is not Kind.TIPS:
        lines.append(_extent(records))
    elif records and Role.GRADE in reading.columns:
        lines.append(_grades(records))
    return "\n".join(lines)


def _rows(records: Sequence[Record]) -> str:
    dates = [record.date for record in records if record.date]
    if not dates:
        return tr_count(len(records), "{count} row was read.", "{count} rows were read.")
    return tr_count(
        len(records),
        "{count} row was read, dated {first}.",
        "{count} rows were read, dated {first} to {last}.",
        first=min(dates),
        last=max(dates),
    )


def _columns(reading: Reading) -> str:
    labels = {Role.GANG: tr("gang"), Role.DATE: tr("date"), Role.NAME: tr("name"), Role.HOW: tr("how it was made")}
    labels |= {Role.Y: tr("latitude or northing"), Role.X: tr("longitude or easting"), Role.POSITION: tr("position")}
    labels |= {Role.GRADE: tr("grade")}
    labels |= {Role.ZONE: tr("zone or square")}
    register, columns = reading.register, reading.columns
    used = [
        " + ".join(f'"{register.heading(columns[part])}"' for part in (role, *PARTS.get(role, ())) if part in columns)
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


def _grades(records: Sequence[Record]) -> str:
    counts = Counter(record.grade for record in records)
    names = dict(zip([*range(len(GRADE_LETTERS)), None], [*GRADE_LETTERS, tr("ungraded")]))
    return tr("Grades: {grades}.", grades=", ".join(f"{names[g]} ({counts[g]:,})" for g in names if counts[g]))


def _extent(records: Sequence[Record]) -> str:
    south, north = _span([record.latitude for record in records], "NS")
    west, east = _span([record.longitude for record in records], "EW")
    return tr("Extent: {south} to {north}, {west} to {east}.", south=south, north=north, west=west, east=east)


def _span(degrees: Sequence[float], sides: str) -> list[str]:
    """The ends of a range, widened to tenths of a degree so that it points at no one place."""
    tenths = math.floor(10 * min(degrees)), math.floor(10 * max(degrees)) + 1
    return [f"{abs(end) / 10:.1f}°{sides[end < 0]}" for end in tenths]
