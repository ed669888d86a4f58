"""Recognises a secret register in any other role, where it would shape or reach a field copy, and refuses it.

It is known in three ways: by the table in which it is stored, by its name, and as a copy by its days and places.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..core.errors import UserError
from ..core.records import Record, grouped, lonlat_of
from ..core.register_kinds import RegisterKind, secret_kinds
from ..core.text import tr
from ..gis.layers import VectorSnapshot
from .additions import list_entries
from .additions_file import layer_name
from .formats.worksheet import shown_row, worksheet_of
from .known_readings import open_and_read
from .parse.dates import is_date
from .reading import Reading
from .request import Request
from .table_origin import TableOrigin, tables_in

SAME_PLACE_DEGREES = 2e-5  # about 2 m, which a copy in another format or CRS stays within
ROWS_COMPARED = 200
LEAST_COPIED_ROWS = 2  # one event may well be on the day and at the place of a tip


def secret_named(origin: TableOrigin, layer: str) -> RegisterKind | None:
    """The secret register that a table is named like: by its layer's name, by its own, or by its file's.

    A file of several tables lends its name to none: the worksheet "Camps" of "intelligence.xlsx" holds camps.
    """
    stem = origin.file.stem if origin.file else ""
    for kind in secret_kinds():
        if kind.is_named_in(f"{layer.replace(stem, '')} {origin.table}"):
            return kind
        if origin.file and kind.is_named_in(stem) and len(tables_in(origin.file)) < 2:
            return kind
    return None


def is_stored_in(secret: Request, origin: TableOrigin) -> bool:
    """Whether a secret register is read from this table. Where that cannot be told, any table of its file counts."""
    if secret.source is None or not (own := TableOrigin.of_source(secret.source)).is_in_same_store(origin):
        return False
    table, tables = own.table, tables_in(origin.file) if origin.file else []
    if not table and len(tables) > 1:
        with suppress(UserError):
            read = _quiet_reading(secret.source, secret).register.worksheet.name
            table = read if read in tables else ""
    return not table or table.casefold() == origin.table.casefold()


def secret_records(secret: Request) -> list[Record]:
    """The days and places in a secret register and in its entries. What cannot be read is left out, unreported."""
    records = []
    with suppress(UserError):
        records += _quiet_reading(secret.source, secret).records if secret.source is not None else []
    with suppress(UserError):
        entries = list_entries(secret.additions, secret.kind).values() if secret.additions else ()
        records += [Record(0, e.longitude, e.latitude, date=e.date) for e in entries if math.isfinite(e.longitude)]
    return records


def count_lying_on(lonlat: np.ndarray, secrets: Sequence[Record]) -> int:
    """How many of some places, an array of shape (places, 2), lie on one of the secret records."""
    places = lonlat_of(secrets)
    return sum(bool((np.abs(places - place).max(axis=1) < SAME_PLACE_DEGREES).any()) for place in lonlat)


def refuse_secret_rows(request: Request) -> None:
    """Raises if the register shares a row with one of `request.secrets`. Call it before anything of it is logged."""
    if request.source is None or request.kind.is_secret:
        return
    origin = TableOrigin.of_source(request.source)
    for secret in request.secrets:
        in_file = secret.source is not None and origin.is_in_same_store(TableOrigin.of_source(secret.source))
        in_entries = secret.additions is not None and origin.is_in_same_store(TableOrigin(secret.additions))
        is_shared = False
        with suppress(UserError):  # the reading proper says why it cannot be done
            is_shared = (in_file and _share_rows(request, replace(secret, feedback=request.feedback))) or (
                in_entries and layer_name(secret.kind) in {table for table, _ in _rows(request)}
            )
        if is_shared:
            mend = tr("Give each a file, a worksheet or a layer of its own, here and in the panel's set-up.")
            raise _refusal(request, secret.kind, mend)


def refuse_secret_name(request: Request, table: str) -> None:
    """Raises if a register that the field copy uses comes from a layer, a `table` or a file named like a secret.

    Events, which are not drawn, may also be named for what they are: "Attack intelligence" will do.
    """
    if request.source is None or not (request.secrets and _is_never_secret(request.kind)):
        return
    origin, layer = TableOrigin.of_source(request.source), ""
    if isinstance(request.source, VectorSnapshot):
        table, layer = origin.table, request.source.name
    if request.kind.is_dated and request.kind.is_named_in(f"{layer} {table or (origin.file or Path()).stem}"):
        return
    if secret := secret_named(replace(origin, table=table), layer):
        raise _refusal(request, secret, tr("Choose another layer, or rename this one if it holds none."))


def refuse_secret_copy(request: Request, reading: Reading) -> None:
    """Raises if most rows of a register that the field copy uses have the day and the place of a secret record."""
    records = reading.records[:ROWS_COMPARED]
    if len(records) < LEAST_COPIED_ROWS or not _is_never_secret(request.kind):
        return
    cells = (cell for record in records[:10] for cell in reading.rows[record.row].cells)
    if not request.kind.is_dated and not any(map(is_date, cells)):
        return  # which spares reading the secrets again for the usual list of places
    places = lonlat_of(records)
    for secret in request.secrets:
        known = secret_records(replace(secret, feedback=request.feedback))
        if 2 * count_lying_on(places, known) <= len(places):
            continue
        # Tips are often placed on villages, so only the dates can tell a copy. Places are read without theirs.
        rows = secret_records(replace(request, kind=secret.kind, additions=None))[:ROWS_COMPARED]
        on_day = grouped(known, lambda record: record.date)
        copied = sum(count_lying_on(lonlat_of([row]), on_day.get(row.date, [])) for row in rows)
        if copied >= LEAST_COPIED_ROWS and 2 * copied > len(rows):
            mend = tr("Most of its rows have the day and the place of one of those. Choose another layer.")
            raise _refusal(request, secret.kind, mend)


def _is_never_secret(kind: RegisterKind) -> bool:
    """Whether a register has no reason to resemble a secret one. Sightings and patrols have, as both follow tips."""
    return kind.position == "needed" and not (kind.is_main or kind.is_secret)


def _quiet_reading(source: Path | VectorSnapshot, request: Request) -> Reading:
    return open_and_read(source, replace(request, secrets=(), feedback=request.feedback.part(0, 0)).quiet())


def _share_rows(one: Request, other: Request) -> bool:
    """Whether two registers of one file have a row in common."""
    rows = _rows(one)
    try:
        others = _rows(other)
    except UserError:  # a run without secrets goes on, although it cannot be told which rows they are
        file = other.source and TableOrigin.of_source(other.source).file
        return not file or len(tables_in(file)) < 2
    tables, other_tables = ({table for table, _ in each} for each in (rows, others))
    if tables & other_tables:
        return bool(rows & others)
    # The reader takes a text file or a KML as one table, under a name that QGIS does not give it.
    by_path = [(r.source, own) for r, own in ((one, tables), (other, other_tables)) if isinstance(r.source, Path)]
    if len(by_path) != 1 or not (rows and others):
        return False
    ((path, tables_read),) = by_path
    return not tables_read <= set(map(str.casefold, tables_in(path)))


def _rows(request: Request) -> set[tuple[str, int]]:
    """The table and the number of each row that is read, good or bad, early or late."""
    if request.source is None:
        return set()
    reading = _quiet_reading(request.source, request)
    is_path = isinstance(request.source, Path)
    table = reading.register.worksheet.name if is_path else TableOrigin.of_source(request.source).table
    return {((worksheet_of(row) or table).casefold(), shown_row(row)) for row in reading.rows}


def _refusal(request: Request, secret: RegisterKind, mend: str) -> UserError:
    cause = tr(
        "This seems to hold the {secret}, which must never shape a field copy or be drawn.",
        secret=secret.title().lower(),
    )
    return UserError(f"{cause} {mend}")
