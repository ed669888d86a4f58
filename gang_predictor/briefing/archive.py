"""Finds the earlier briefings that a new one may be compared with."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from qgis.core import QgsCoordinateTransformContext

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.text import tr
from . import folder as names
from .issued import DamagedBriefing, IssuedCopy


@dataclass(frozen=True, eq=False)
class Archive:
    """Earlier briefings, the latest first."""

    folders: list[list[IssuedCopy]]  # each folder's own copy, and then any in its field/

    @classmethod
    def find(
        cls,
        folder: Path,
        previous: Path | None,
        date: datetime.date,
        transform_context: QgsCoordinateTransformContext,
        feedback: Feedback,
    ) -> Archive:
        """For a briefing of `date` into `folder`: those of earlier days around it, or `previous` and those before."""
        chosen = [_chosen(previous, date, transform_context, feedback)] if previous else []
        before, found = chosen[0][0].date if chosen else date, []
        for place in _dated_around(previous or folder):
            feedback.check()
            try:
                copies = _copies_in(place, transform_context)
            except DamagedBriefing as damage:
                damage.warn(feedback)
                continue
            if copies and copies[0].date < before:
                found.append(copies)
        return cls(chosen + sorted(found, key=lambda copies: _recency(copies[0]), reverse=True))

    def copies(self, until: datetime.date, with_tips: bool) -> Iterator[IssuedCopy]:
        """A copy from each folder. Without tips, a folder that has no copy free of them is as if it never was."""
        for copies in self.folders:
            if copies[0].date <= until:
                yield from copies[:1] if with_tips else islice((c for c in copies[::-1] if c.is_free_of_tips), 1)

    def without(self, file: Path) -> Archive:
        """The other folders than the one that holds this file."""
        return Archive([copies for copies in self.folders if all(c.files.folder != file.parent for c in copies)])


def _chosen(
    folder: Path, date: datetime.date, transform_context: QgsCoordinateTransformContext, feedback: Feedback
) -> list[IssuedCopy]:
    copies, parameter = _copies_in(folder, transform_context), feedback.label("PREVIOUS")
    if not copies:
        message = tr(
            "{parameter} holds no briefing: {path}. Choose a folder with patrol_maps.pdf and its rasters in it, "
            "or leave it empty.",
            parameter=parameter,
            path=folder,
        )
        raise UserError(message)
    if copies[0].date > date:
        message = tr(
            "{parameter} is the briefing of {later}, which is after {date}. Choose an earlier one, or leave it empty.",
            parameter=parameter,
            later=copies[0].date,
            date=date,
        )
        raise UserError(message)
    return copies


def _dated_around(folder: Path) -> list[Path]:
    """The folder itself, which may be written over every morning, and the dated ones beside it or in it."""
    homes = {folder.parent, names.home_of(folder)}
    return sorted({folder, *(path for home in homes for path in home.glob("[0-9]*") if names.DATED.match(path.name))})


def _copies_in(folder: Path, transform_context: QgsCoordinateTransformContext) -> list[IssuedCopy]:
    field = names.CopyFiles.in_field(folder)
    places = names.CopyFiles(folder), field, names.CopyFiles(folder, field.prefix)  # the last, if field/ was copied out
    return [copy for files in places if (copy := IssuedCopy.at(files, transform_context))]


def _recency(copy: IssuedCopy) -> tuple:
    """Of one day's briefings, the office's comes before a field copy, and the one with the higher number is later."""
    name = copy.files.folder.name
    return copy.date, names.FIELD_COPY_ENDING not in name, name[:10], len(name), name
