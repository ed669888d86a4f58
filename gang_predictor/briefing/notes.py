"""The two small JSON files by which a briefing is known again. docs/reference/briefing.md gives their format."""

from __future__ import annotations

import datetime
import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path

from .. import about
from . import folder as names


@dataclass(frozen=True)
class OfficeNotes:
    """What later runs need to know of a briefing, and what must not leave the office. It holds no position."""

    date: str
    field_copy: bool = False
    plan_seed: str = ""  # of the day's lot
    inputs: str = ""  # a digest of the project's set-up and files, by which the panel knows that it is current
    tips: Mapping[str, Sequence[str]] = field(default_factory=dict)  # the dates of each gang's live tips

    def write(self, path: Path) -> None:
        """Writes the file, unless there is nothing to note."""
        if self.plan_seed or self.inputs or self.tips:
            _write(path, asdict(self))

    @classmethod
    def read(cls, folder: Path) -> OfficeNotes | None:
        """The notes in a briefing's folder. None if it has none, or they are damaged: no run depends on them."""
        try:
            stored = json.loads((folder / names.OFFICE_NOTES).read_text("utf-8-sig"))
            tips = {gang: list(map(str, dates)) for gang, dates in stored["tips"].items()}
            return cls(stored["date"], stored["field_copy"], str(stored["plan_seed"] or ""), stored["inputs"], tips)
        except (OSError, ValueError, LookupError, TypeError, AttributeError):
            return None


def day_seed(folder: Path, date: datetime.date, is_field_copy: bool = False) -> str:
    """The seed of the plan that was last made for `date` in, beside or under `folder`. Empty if none was.

    A field copy never gets the office's seed: with it, its reader could tell which of the office's orders were drawn.
    """
    places = {folder, *names.not_before(names.dated_around(folder), date)}
    seeds = (seed_in(place, date, is_field_copy) for place in sorted(places, key=names.issue_order, reverse=True))
    return next(filter(None, seeds), "")


def seed_in(folder: Path, date: datetime.date, is_field_copy: bool = False) -> str:
    """The seed that the briefing in this very folder keeps for `date`. Empty if it keeps none."""
    notes = OfficeNotes.read(folder)
    return notes.plan_seed if notes and (notes.date, notes.field_copy) == (date.isoformat(), is_field_copy) else ""


def write_about(path: Path, date: datetime.date, is_field_copy: bool) -> None:
    """Records which release made a copy of a briefing, and for which day."""
    _write(path, {"version": about.version(), "date": date.isoformat(), "field_copy": is_field_copy})


def version_in(path: Path) -> str:
    """The release that `write_about` recorded. Empty for a briefing from before 0.3.0, which has no such file."""
    return str(json.loads(path.read_text("utf-8-sig"))["version"]) if path.is_file() else ""


def _write(path: Path, values: Mapping[str, object]) -> None:
    path.write_text(json.dumps(values, ensure_ascii=False, indent=1) + "\n", "utf-8")
