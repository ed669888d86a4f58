"""Limits far above real use, past which QGIS would seem to hang."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

from ...core.errors import UserError
from ...core.records import Record, grouped
from ...core.text import tr

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 50 * MEGABYTE
MAX_UNPACKED_BYTES = 300 * MEGABYTE
MAX_ROWS = 100_000
MAX_COLUMNS = 500
MAX_CELLS = 10_000_000
MAX_SPAN_YEARS = 100
MAX_DAYS_PER_GANG = 5_000


def check_size(size: int, limit: int) -> None:
    """Refuses a file of more bytes than `limit`."""
    if size > limit:
        size, limit = round(size / MEGABYTE), round(limit / MEGABYTE)
        cause = tr("The file holds {size:,} MB, and the limit is {limit:,} MB.", size=size, limit=limit)
        raise UserError(cause + " " + tr("Copy the rows and columns that you need to a new file."))


def check_rows(count: int) -> None:
    """Refuses a table of too many rows."""
    if count > MAX_ROWS:
        cause = tr("There are over {limit:,} rows, which is the limit.", limit=MAX_ROWS)
        raise UserError(cause + " " + tr("Keep only the years or gangs you need."))


def check_cells(columns: int, cells: int) -> None:
    """Refuses a table of too many columns or cells."""
    if columns > MAX_COLUMNS or cells > MAX_CELLS:
        cause = tr(
            "The table passes the limit of {wide:,} columns or {cells:,} cells.", wide=MAX_COLUMNS, cells=MAX_CELLS
        )
        raise UserError(cause + " " + tr("Copy the columns that you need to a new file."))


def check_histories(sightings: Sequence[Record], row_name: Callable[[int], str]) -> None:
    """Refuses a gang whose sightings span too many years or days. `row_name` words a row for the message."""
    for gang, seen in grouped(sightings, lambda record: record.gang).items():
        rows = {record.date.toordinal(): record.row for record in seen if record.date}
        if max(rows) - min(rows) > MAX_SPAN_YEARS * 365.25:
            raise UserError(
                tr(
                    "The dates of rows {first} and {last} are over {limit} years apart, which is the limit. "
                    "Correct the year that is wrong.",
                    first=row_name(rows[min(rows)]),
                    last=row_name(rows[max(rows)]),
                    limit=MAX_SPAN_YEARS,
                )
            )
        if len(rows) > MAX_DAYS_PER_GANG:
            raise UserError(
                tr(
                    '"{gang}" has sightings on {count:,} days, and the limit is {limit:,}. Keep only the later years.',
                    gang=gang,
                    count=len(rows),
                    limit=MAX_DAYS_PER_GANG,
                )
            )
