"""Writes the files of a briefing that need no layout: rasters, tables, orders, KML and GPX."""

from __future__ import annotations

from pathlib import Path

from .. import language
from ..core.feedback import Feedback
from ..core.text import tr
from ..forecast.gang_maps import write_gang_map
from ..forecast.zone_styles import surface_style
from ..sheets.text.wording import written_date
from . import folder as names
from .exports.csv_tables import write_camp_alerts, write_shares
from .exports.radio_text import write_marked, write_orders
from .exports.sectors import gang_codes, write_sectors_gpx, write_sectors_kml
from .exports.zones import write_zones_gpx, write_zones_kml
from .morning import BriefingCopy, MorningBriefing

WRITERS = {
    names.ALERTS: write_camp_alerts,
    names.SHARES: write_shares,
    names.ORDERS: write_orders,
    names.KML: write_zones_kml,
    names.GPX: write_zones_gpx,
    names.SECTORS_KML: write_sectors_kml,
}


def write_briefing_files(folder: Path, briefing: MorningBriefing, feedback: Feedback) -> None:
    copies = [(names.CopyFiles(folder), briefing.main)]
    copies += [(names.CopyFiles.in_field(folder), briefing.field)] if briefing.field else []
    with language.speaking(briefing.main.content.settings.language):
        for (files, copy), part in feedback.split(copies):
            _write_copy(files, copy, part)


def _write_copy(files: names.CopyFiles, copy: BriefingCopy, feedback: Feedback) -> None:
    content, gangs = copy.content, [sheet.gang for sheet in copy.content.sheets]
    stems, codes = names.file_stems(gangs), gang_codes(gangs)
    (files.folder / names.GPS).mkdir(parents=True)
    for gang_map in feedback.part(0, 0.4).each([*(sheet.gang_map for sheet in content.sheets), *copy.priors]):
        path = files.raster(stems[gang_map.gang], is_forecast=gang_map.settings is not None)
        write_gang_map(path, gang_map)
        surface_style(gang_map).save_beside(path)
    for sheet in feedback.part(0.4, 0.6).each(content.sheets):
        write_sectors_gpx(files.gpx(stems[sheet.gang]), content, sheet, codes[sheet.gang])
    for name in feedback.part(0.6, 1).each(list(WRITERS)):
        WRITERS[name](files.path(name), content)
    heading = tr("Changes on {date}", date=written_date(content.date, content.settings.language))
    write_marked(files.path(names.CHANGES), content, heading, copy.all_changes)
