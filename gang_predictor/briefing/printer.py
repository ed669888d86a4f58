"""Prints a briefing, with its GeoPackages and its project, and lists it in the analyst's project."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject

from .. import language
from ..core.feedback import Feedback
from ..core.text import tr
from ..gis.projects import ProjectLayer
from ..sheets.content import SheetSet, map_title
from ..sheets.printer import PrintOptions, SheetPrinter
from ..sheets.project_file import LayerFiles
from ..sheets.project_group import remove_earlier_briefings
from ..sheets.tables import write_tables
from . import folder as names
from .morning import MorningBriefing

BRIEFINGS_KEPT = 2  # in the open project: the new one, and the one before it to compare with


def print_briefing(
    briefing: MorningBriefing,
    folder: Path,
    project: QgsProject,
    options: PrintOptions,
    as_pictures: bool,
    feedback: Feedback,
) -> SheetPrinter:
    """Writes each copy's PDF and GeoPackage, and the folder's own project. Gives the main copy's printer."""
    main, field = briefing.main.content, briefing.field

    def print_copy(content: SheetSet, files: names.CopyFiles, part: Feedback) -> SheetPrinter:
        def picture_of(number: int) -> Path | None:
            return files.path(f"page_{number:02}.png") if as_pictures else None

        printer = SheetPrinter(content, _title(content), project, options, part.part(0, 0.05))
        write_tables(files.path(names.GEOPACKAGE), printer.tables)
        own_project = (folder / names.PROJECT, _layer_files(content, folder)) if content is main else None
        printer.print(files.path(names.PDF), picture_of, part.part(0.06, 1), own_project, keep=content is main)
        return printer

    if field:
        print_copy(field.content, names.CopyFiles.in_field(folder), feedback.part(0, 0.47))
    return print_copy(main, names.CopyFiles(folder), feedback.part(0.47 if field else 0, 1))


def list_briefing(printer: SheetPrinter, folder: Path, feedback: Feedback) -> None:
    """Lists a printed briefing in the open project, in place of the older ones."""
    printer.add_to_project(_layer_files(printer.content, folder), feedback)
    remove_earlier_briefings(printer.project, BRIEFINGS_KEPT)


def _layer_files(content: SheetSet, folder: Path) -> LayerFiles:
    files, stems = names.CopyFiles(folder), names.file_stems(sheet.gang for sheet in content.sheets)
    with language.speaking(content.settings.language):
        rasters = [ProjectLayer(str(files.raster(stems[one.gang])), map_title(one.gang_map)) for one in content.sheets]
    return LayerFiles(files.path(names.GEOPACKAGE), files.path(names.FOREST), rasters)


def _title(content: SheetSet) -> str:
    date = content.date
    return tr("Field copy {date}", date=date) if content.is_field_copy else tr("Briefing {date}", date=date)
