"""The report of the rows that cannot be used."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.errors import UserError
from ...core.feedback import Message
from ...core.text import tr, tr_count
from ..formats.worksheet import listed
from ..reading import Reading
from ..request import Request


class BadRows(UserError):
    """A refusal with one message for each fault, which names the register and the rows."""

    def __init__(self, text: str, messages: Sequence[Message]) -> None:
        super().__init__(text)
        self.messages = messages


def report_bad_rows(reading: Reading, request: Request) -> None:
    """Raises `BadRows` if there are any, or only warns if the user chose to skip them."""
    if not reading.faults:
        return
    faults = dict.fromkeys(fault for row in sorted(reading.faults) for fault in reading.faults[row])
    having = {fault: sorted(row for row, own in reading.faults.items() if fault in own) for fault in faults}
    messages = [Message(f"{listed(rows)}: {f.reason()}", True, request.name, tuple(rows)) for f, rows in having.items()]
    lines = [message.text for message in messages]
    if reading.register.worksheet.field_names is not None:
        lines.append(tr("In a layer, a row's number is its feature id ($id)."))
    if reading.confirmable:
        lines.append(
            tr(
                'If a far position is real, write yes beside it in a column headed "far_ok", or tick {setting}.',
                setting=request.setting("CONFIRM_FAR"),
            )
        )
    count = len(reading.faults)
    if not request.skip_bad_rows:
        refused = tr_count(count, "{count} row cannot be used.", "{count} rows cannot be used.")
        mend = tr("Mend them, or tick {setting} to go on without them.", setting=request.setting("SKIP_BAD_ROWS"))
        raise BadRows("\n".join([refused, *lines, mend]), messages)
    skipped = tr_count(count, "{count} bad row was skipped.", "{count} bad rows were skipped.")
    request.warn("\n".join([skipped, *lines]), reading.faults)
