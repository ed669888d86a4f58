"""The marks that every exported file shares with the printed pages."""

from __future__ import annotations

from ...sheets.content import SheetSet


def marks_of(content: SheetSet) -> tuple[str, str]:
    """The security marking and the handling mark of a set of sheets. Either may be empty."""
    return content.settings.marking, content.handling()
