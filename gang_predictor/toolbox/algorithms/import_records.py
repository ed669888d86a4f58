"""Import records: a register as a clean point layer."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFile

from ...core.register_kinds import IMPORTABLE, secret_kinds
from ...core.text import tr, tr_count
from ...records.opening.table_files import TABLE_ENDINGS
from ..algorithm import Algorithm
from ..parameters import builders as p
from ..parameters import record_parameters

if TYPE_CHECKING:
    from ..run import Run

LAYER_ENDINGS = (".gpx", ".gpkg", ".shp", ".geojson")


class ImportRecords(Algorithm):
    """Checks one register, and writes its good rows as points and its bad ones as a table."""

    algorithm_id = "importrecords"
    group_id = "prepare"
    help_page = "reference/records#import-records"
    libraries = ("numpy",)

    def displayName(self) -> str:
        return tr("Import records")

    def shortHelpString(self) -> str:
        return tr(
            "Checks a register of sightings, tips or camps, and turns it into a point layer.\n\n"
            "It reads Excel, CSV, ODS, KML, GPX and other point files, with headings in English or Hindi. Dates and "
            "positions may be typed in any usual way. Where something could be read in two ways, it asks.\n\n"
            "Bad rows stop the import and are listed by row number. To go on without them, tick Skip bad rows.\n\n"
            "The other tools read a register in the same way, so importing is needed only to see it on the map, or "
            "to name its position columns."
        )

    def declare(self) -> Iterable[p.Parameter]:
        patterns = " ".join(f"*{ending}" for ending in TABLE_ENDINGS + LAYER_ENDINGS)
        files = f"{tr('Tables and point files')} ({patterns});;{tr('All files')} (*.*)"
        register = QgsProcessingParameterFile("INPUT", tr("Register"), fileFilter=files)
        yield p.with_help(register, tr("A table with a position in each row, or a file of points. It is not changed."))
        yield p.choice(
            "KIND",
            tr("It holds"),
            tr("Every row needs a position, and all but places a date. A sighting needs a gang, if others have one."),
            [kind.title() for kind in IMPORTABLE],
        )
        yield from record_parameters.bad_rows()
        by_heading = tr("Its heading, or field_3 for the third column. Left empty, it is found by its heading.")
        columns = (
            *record_parameters.gang_and_date_columns(),
            record_parameters.grade_column(),
            ("Y_FIELD", tr("Latitude or northing column"), by_heading),
            ("X_FIELD", tr("Longitude or easting column"), by_heading),
            (
                "POSITION_FIELD",
                tr("Column with both coordinates"),
                tr("WKT, or two coordinates. Latitude is first, unless the heading or the values show otherwise."),
            ),
        )
        yield from p.advanced(
            *(p.text(*column) for column in columns),
            record_parameters.date_order(),
            record_parameters.sheet(),
            record_parameters.encoding(),
            record_parameters.table_crs("CRS"),
            *record_parameters.place_and_time(),
        )
        yield p.table_output(
            "OUTPUT",
            tr("Records"),
            tr("Points in WGS 84 with gang, date, the register's other columns, and each one's row in it."),
            p.SourceType.TypeVectorPoint,
        )
        yield p.table_output("REJECTED", tr("Rejected rows"), tr("Each row that was skipped, and the reason."))

    def perform(self, run: Run) -> None:
        from ...records.clean_layer import clean_layer, rejected_rows
        from ...records.registers import no_rows, read_register
        from ..requests.records import required_request

        kind = IMPORTABLE[run.choice("KIND")]
        if any(secret.is_named_in(Path(run.text("INPUT")).stem) for secret in secret_kinds()):
            kind = replace(kind, is_secret=True)  # "It holds" may have been left as it was, and QGIS keeps the log
        reading = read_register(required_request(run, "INPUT"), kind, run.feedback.part(0, 0.8))
        if not (reading.records or reading.faults):
            raise no_rows(run.feedback.label("INPUT"))
        run.output_table("OUTPUT", clean_layer(reading, kind, run.feedback.part(0.8, 0.9)))
        run.output_table("REJECTED", rejected_rows(reading))
        run.feedback.info(tr_count(len(reading.records), "{count} row was imported.", "{count} rows were imported."))
