"""The parameters that hold registers, and the settings for reading them."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterField, QgsProcessingParameterFile

from ...core.register_kinds import CAMPS, REGISTERS, SIGHTINGS, RegisterKind
from ...core.text import tr
from . import builders as p

POINTS_OR_TABLE = [p.SourceType.TypeVector]


def sightings() -> list[p.Parameter]:
    """The sightings, and as advanced settings the list of gangs and how every register is read."""
    settings = date_order(), *bad_rows(), sheet(), encoding(), table_crs("RECORDS_CRS"), *place_and_time()
    others = [one for kind in _of_set("records") if kind is not SIGHTINGS for one in _register(kind)]
    return [*_register(SIGHTINGS), *p.advanced(*others, *settings, _additions())]


def registers(parameter_set: str) -> list[p.Parameter]:
    """The registers that belong to a set of parameters, such as "prior", each with the settings for its columns."""
    return [parameter for kind in _of_set(parameter_set) for parameter in _register(kind)]


def camps() -> list[p.Parameter]:
    """The camps alone, for an algorithm that draws them and makes no forecast."""
    return _register(CAMPS)


def safe_layers() -> p.Parameter:
    """The analyst's answer when a layer to be printed lies on the tips."""
    help_text = tr(
        "A layer whose points lie on tips stops the run. If it is no copy of them, such as a layer of bridges, write "
        "its name here. Part several with commas."
    )
    return p.text("SAFE_LAYERS", tr("Layers that hold no tips"), help_text)


def _of_set(parameter_set: str) -> list[RegisterKind]:
    """In the order of a dialog, which asks for secrets last."""
    return sorted((kind for kind in REGISTERS if kind.parameter_set == parameter_set), key=lambda kind: kind.is_secret)


def _register(kind: RegisterKind) -> list[p.Parameter]:
    how = (
        "HOW_FIELD",
        tr("Column for how it was seen"),
        tr("Says how each sighting was made, such as by a patrol or an informer. A back-test is split by it."),
    )
    columns = (*gang_and_date_columns(), how, grade_column())
    fields = [_field(kind.parameter, *column) for column in columns if column[0] in kind.settings]
    source = p.features(kind.parameter, kind.title(), kind.help(), POINTS_OR_TABLE, optional=not kind.is_main)
    return [source, *p.advanced(*fields)]


def gang_and_date_columns() -> list[tuple[str, str, str]]:
    """The name, label and help of the settings for the gang's and the date's column."""
    return [
        (
            "GANG_FIELD",
            tr("Gang column"),
            tr("Left empty, it is found by its heading. With no such column, all rows are one gang."),
        ),
        ("DATE_FIELD", tr("Date column"), tr("Left empty, it is found by its heading.")),
    ]


def grade_column() -> tuple[str, str, str]:
    """The name, label and help of the setting for the column of the tips' grades."""
    help_text = tr(
        "Says how far each tip is trusted: A to F, 1 to 6, a code such as B2, or a word such as confirmed or doubtful. "
        "Left empty, it is found by its heading."
    )
    return "GRADE_FIELD", tr("Column of the tips' grades"), help_text


def date_order() -> p.Parameter:
    return p.choice(
        "DATE_ORDER",
        tr("Order of day and month"),
        tr("How to read a date such as 03/04/24. It can be detected when some day in the column is past the 12th."),
        [tr("Detect"), tr("Day first (31/03/24)"), tr("Month first (03/31/24)"), tr("Year first (24/03/31)")],
    )


def bad_rows() -> list[p.Parameter]:
    """The two tick boxes that let a run go on despite rows that would stop it."""
    return [
        p.flag(
            "SKIP_BAD_ROWS",
            tr("Skip bad rows"),
            tr("Go on without rows whose date, position or gang is missing or wrong. The log lists them."),
            False,
        ),
        p.flag(
            "CONFIRM_FAR",
            tr("Far positions are real"),
            tr(
                "Use positions that lie hundreds of kilometres from the rest of their gang. To confirm only some, "
                'write yes beside them in a column headed "far_ok".'
            ),
            False,
        ),
    ]


def sheet() -> p.Parameter:
    help_text = tr(
        "The name or number of the worksheet (or layer) to read, when a file has several that could be it. To read "
        "several together, list them with commas, or write * for all that have the same columns."
    )
    return p.text("SHEET", tr("Worksheet"), help_text)


def encoding() -> p.Parameter:
    help_text = tr("The code page of a text file that is neither Unicode nor Western, such as windows-1251.")
    return p.text("ENCODING", tr("Text encoding"), help_text)


def table_crs(name: str) -> p.Parameter:
    """The CRS of a table's bare numbers, as the parameter `name`."""
    help_text = tr("Needed when a table holds eastings and northings. Left empty, degrees are read as WGS 84.")
    return p.crs(name, tr("CRS of the table's positions"), help_text)


def place_and_time() -> list[p.Parameter]:
    """The settings for coarse positions, short grid references and times in UTC."""
    coarse = tr("Go on without rows that a column of precision marks as the centre of a district or a state.")
    square = tr(
        "The zone and 100 km square, such as 45Q UF, of grid references that are written without them. On the Indian "
        "Grid, the small leading figures from the map's margin, such as 22 06."
    )
    zone = tr(
        "GPS files keep their times in UTC. This zone, such as +5:30 or Asia/Kolkata, says on which day each falls. "
        "Left empty, it is that of the country in which the position lies."
    )
    return [
        p.optional(p.flag("SKIP_COARSE", tr("Leave out coarse positions"), coarse, False)),
        p.text("GRID_SQUARE", tr("Square of short grid references"), square),
        p.text("TIME_ZONE", tr("Time zone"), zone),
    ]


def _field(register: str, name: str, label: str, help_text: str) -> p.Parameter:
    return p.with_help(QgsProcessingParameterField(name, label, None, register, optional=True), help_text)


def _additions() -> p.Parameter:
    help_text = tr(
        "The GeoPackage in which the panel keeps what is entered there. Entries are read with the "
        "registers, and an entry that has since been typed into its register counts once."
    )
    file = QgsProcessingParameterFile("ADDITIONS", tr("Additions"), optional=True, fileFilter="GeoPackage (*.gpkg)")
    return p.with_help(file, help_text)
