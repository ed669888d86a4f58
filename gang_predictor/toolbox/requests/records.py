"""A run's parameters, as requests to read its registers."""

from __future__ import annotations

import datetime
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import UserError
from ...core.patrol_log import Patrol
from ...core.records import Record
from ...core.register_kinds import PATROLS, SIGHTINGS, RegisterKind, kind_of, secret_kinds
from ...core.text import tr
from ...records.additions import has_entries
from ...records.parse.dates import DateOrder
from ...records.patrol_register import read_patrols
from ...records.registers import read_records
from ...records.request import FIELD_SETTINGS, Request
from ..run import Run

IMPORTED = "INPUT"  # the register of "Import records", to which every setting applies
FOR_EVERY_REGISTER = (
    "DATE_ORDER",
    "SKIP_BAD_ROWS",
    "CONFIRM_FAR",
    "ENCODING",
    "RECORDS_CRS",
    "SKIP_COARSE",
    "GRID_SQUARE",
    "TIME_ZONE",
)


def read_given(run: Run, kind: RegisterKind) -> list[Record]:
    """The records of a register of points, such as the villages. Empty if the run was given none."""
    request = register_request(run, kind.parameter)
    return [] if request is None else read_records(request, run.feedback.part(0, 0))


def read_patrol_log(run: Run, before: datetime.date | None = None) -> list[Patrol]:
    """The patrol log and the panel's reports, without rows dated `before` or later. Empty if there is neither."""
    request = register_request(run, PATROLS.parameter)
    return [] if request is None else read_patrols(request, run.feedback.part(0, 0), before)


def warn_of_unread_entries(run: Run) -> None:
    """Warns if the calling project has entries, and the run was not given their file."""
    if run.project_additions is None or run.given("ADDITIONS"):
        return
    with suppress(UserError):  # a file that cannot be read may hold entries too
        if not has_entries(run.project_additions):
            return
    message = tr(
        "This project has entries from the panel, which this run does not use. To use them, set {setting} to {path}.",
        setting=run.feedback.label("ADDITIONS"),
        path=run.project_additions,
    )
    run.feedback.warn(message)


def register_request(run: Run, name: str) -> Request | None:
    """The request to read the register in the parameter `name`. None if it is not given and can have no entries."""
    kind = kind_of(name)
    has_additions = kind and kind.entry_columns and run.declares(name) and run.given("ADDITIONS")
    return required_request(run, name) if run.given(name) or has_additions else None


def required_request(run: Run, name: str) -> Request:
    """The request to read the register in the parameter `name`. Its source is None if the parameter is not given."""
    request = _request(run, name)
    if name == IMPORTED:  # it has no role yet
        return request
    return replace(request, secrets=secret_requests(run, remembered=not request.kind.is_main))


def secret_requests(run: Run, remembered: bool) -> list[Request]:
    """The run's secret registers, and with `remembered` those of its project's set-up too."""
    requests = []
    for kind in secret_kinds():
        with suppress(UserError):  # one that cannot be opened is refused when it is read
            requests.append(_request(run, kind.parameter))
        source, has_same_entries = run.remembered_secrets.get(kind.parameter), run.project_additions == _additions(run)
        if remembered and (source is not None or not has_same_entries):
            requests.append(Request(source, kind.parameter, kind=kind, additions=run.project_additions))
    return requests


def _request(run: Run, name: str) -> Request:
    kind = kind_of(name) or SIGHTINGS
    settings = (*FIELD_SETTINGS.values(), "SHEET", *FOR_EVERY_REGISTER)
    own = {setting: _parameter(run, name, kind, setting) for setting in settings}

    def text(setting: str) -> str:
        return run.text(setting) if own[setting] else ""

    def flag(setting: str) -> bool:
        return bool(own[setting]) and run.flag(setting)

    return Request(
        Path(run.text(name)) if name == IMPORTED else run.register(name),
        name,
        fields={role: text(setting) for role, setting in FIELD_SETTINGS.items() if text(setting)},
        sheet=text("SHEET"),
        encoding=text("ENCODING"),
        crs=run.crs(own["RECORDS_CRS"]) if own["RECORDS_CRS"] else QgsCoordinateReferenceSystem(),
        date_order=DateOrder(run.choice("DATE_ORDER") if own["DATE_ORDER"] else 0),
        confirm_far=flag("CONFIRM_FAR"),
        skip_bad_rows=flag("SKIP_BAD_ROWS"),
        skip_coarse=flag("SKIP_COARSE"),
        grid_square=text("GRID_SQUARE"),
        time_zone=text("TIME_ZONE"),
        additions=_additions(run),
        transform_context=run.transform_context,
        parameters=own,
        kind=kind,
    )


def _additions(run: Run) -> Path | None:
    return Path(run.text("ADDITIONS")) if run.given("ADDITIONS") else None


def _parameter(run: Run, name: str, kind: RegisterKind, setting: str) -> str:
    """The run's own parameter for a setting, or "" if it has none that applies to the register in `name`."""
    parameter = "CRS" if (name, setting) == (IMPORTED, "RECORDS_CRS") else setting
    applies = name == IMPORTED or setting in (*FOR_EVERY_REGISTER, *kind.settings)
    return parameter if applies and run.declares(parameter) else ""
