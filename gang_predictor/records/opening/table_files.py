"""Which paths go to the plugin's own reader of tables. Light, as a dialog lists them when QGIS starts."""

from __future__ import annotations

import os

TABLE_ENDINGS = (".csv", ".tsv", ".tab", ".txt", ".psv", ".xlsx", ".xlsm", ".xls", ".ods", ".kml", ".kmz")


def is_table_file(value: object) -> bool:
    """Whether a value is the path of a table's file. An XLSB counts, so that the reader can say how to convert it."""
    if not (isinstance(value, str) and value.lower().endswith((*TABLE_ENDINGS, ".xlsb")) and os.path.isfile(value)):
        return False
    return not (value.lower().endswith(".tab") and _is_mapinfo(value))


def _is_mapinfo(path: str) -> bool:
    try:
        with open(path, "rb") as file:
            return file.read(6).lower() == b"!table"
    except OSError:  # the reader of tables says why it cannot be read
        return False
