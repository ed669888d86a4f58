"""The briefing's tables for a spreadsheet: the camps to alert, and each jurisdiction's probability."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from ...forecast.sectors.placed import SHARE_COLUMNS
from ...gis.features import excel_safe
from ...sheets.content import SheetSet

ALERT_COLUMNS = (
    *("gang", "date", "rank", "camp", "probability", "radius_km"),
    *("distance_km", "bearing_deg", "direction", "sectors"),
)


def write_camp_alerts(path: Path, content: SheetSet) -> None:
    """Writes a row for each gang and camp, with the probability that the gang is within the patrol radius."""
    _write(path, ALERT_COLUMNS, _alert_rows(content))


def write_shares(path: Path, content: SheetSet) -> None:
    """Writes a row for each gang and jurisdiction, with the probability that the gang is there."""
    _write(path, SHARE_COLUMNS, _share_rows(content))


def _share_rows(content: SheetSet) -> Iterator[tuple]:
    for sheet in content.sheets:
        gang_and_date = excel_safe(sheet.gang), content.date.isoformat()
        for share in sheet.shares:
            yield *gang_and_date, excel_safe(share.name), f"{share.probability:.6f}", ", ".join(share.sectors)


def _alert_rows(content: SheetSet) -> Iterator[tuple]:
    settings = content.settings
    camps = [excel_safe(settings.camp_name(index)) for index in range(len(settings.camps))]
    for sheet in content.sheets:
        gang_and_date = excel_safe(sheet.gang), content.date.isoformat()
        for rank, alert in enumerate(sheet.alerts, 1):
            figures = f"{alert.probability:.4f}", f"{settings.patrol_km:g}", f"{alert.distance_km:.1f}"
            way = "" if alert.bearing is None else round(alert.bearing) % 360, alert.direction
            yield *gang_and_date, rank, camps[alert.camp], *figures, *way, ", ".join(alert.sectors)


def _write(path: Path, header: Iterable[str], rows: Iterable[Sequence[object]]) -> None:
    # Not through OGR, which cannot fix a number's decimals. Without the byte-order mark, Excel garbles Hindi.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(header)
        writer.writerows(rows)
