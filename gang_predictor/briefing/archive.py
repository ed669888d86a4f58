"""Finds the briefings that were issued, for a new one to be compared with, for the panel and for the review."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from qgis.core import QgsCoordinateTransformContext

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.text import tr
from ..patrols.settings import MOST_DAYS
from . import folder as names
from .issued import DamagedBriefing, IssuedCopy, IssuedOrder


@dataclass(frozen=True, eq=False)
class Archive:
    """The briefings in a set of folders, the latest first.

    A folder that cannot be read is passed over with a warning. One that turns out to be damaged later raises
    `DamagedBriefing` from its copy, and `without` then drops it.

    >>> Archive([]).of_day(datetime.date(2024, 3, 31)) is None
    True
    """

    folders: list[list[IssuedCopy]]  # each folder's own copy, and then any in its field/

    @classmethod
    def of_home(
        cls,
        home: Path,
        transform_context: QgsCoordinateTransformContext,
        feedback: Feedback,
        since: datetime.date | None = None,
    ) -> Archive:
        """The briefings in `home`, the folder that holds the dated ones, and in its subfolders, whatever their names.

        A folder that is named for a day before `since` is not opened.
        """
        places = [path for path in names.not_before(sorted(home.glob("[!.]*")), since) if path.name != names.FIELD]
        return cls(_read([home, *filter(Path.is_dir, places)], transform_context, feedback))

    @classmethod
    def find(
        cls,
        folder: Path,
        previous: Path | None,
        date: datetime.date,
        transform_context: QgsCoordinateTransformContext,
        feedback: Feedback,
    ) -> Archive:
        """What a new briefing of `date` in `folder` is compared with.

        Those are the briefings of earlier days around the folder, or else `previous` and those before it.
        """
        chosen = [_chosen(previous, date, transform_context, feedback)] if previous else []
        before = chosen[0][0].date if chosen else date
        found = _read(names.dated_around(previous or folder), transform_context, feedback)
        return cls(chosen + [copies for copies in found if copies[0].date < before])

    def copies(self, until: datetime.date, with_tips: bool) -> Iterator[IssuedCopy]:
        """One copy from each folder of a day up to `until`, the latest first.

        With tips that is the folder's own. Without, it is one that no tip shaped, and a folder with none is left out.
        """
        for copies in self.folders:
            if copies[0].date <= until:
                yield from copies[:1] if with_tips else islice((c for c in copies[::-1] if c.is_free_of_tips), 1)

    def of_day(self, date: datetime.date, with_tips: bool = True) -> IssuedCopy | None:
        """The briefing that was last issued for this very day, if any was."""
        return next(Archive([c for c in self.folders if c[0].date == date]).copies(date, with_tips), None)

    def orders_on(self, date: datetime.date) -> list[IssuedOrder]:
        """The orders for a day, from the last briefing whose plan covered it."""
        for copy in self.copies(date, with_tips=True):
            if (date - copy.date).days >= MOST_DAYS:
                break
            if orders := [order for order in copy.orders() if order.date == date]:
                return orders
        return []

    def without(self, file: Path) -> Archive:
        """The archive less the folder that holds this file."""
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


def _read(
    places: Iterable[Path], transform_context: QgsCoordinateTransformContext, feedback: Feedback
) -> list[list[IssuedCopy]]:
    """The copies in each of these folders that holds a briefing, the latest first."""
    found: list[list[IssuedCopy]] = []
    for place in places:
        feedback.check()
        try:
            found += filter(None, [_copies_in(place, transform_context)])
        except DamagedBriefing as damage:
            damage.warn(feedback)
    return sorted(found, key=lambda copies: (copies[0].date, names.issue_order(copies[0].files.folder)), reverse=True)


def _copies_in(folder: Path, transform_context: QgsCoordinateTransformContext) -> list[IssuedCopy]:
    field = names.CopyFiles.in_field(folder)
    places = names.CopyFiles(folder), field, names.CopyFiles(folder, field.prefix)  # the last, if field/ was copied out
    return [copy for files in places if (copy := IssuedCopy.at(files, transform_context))]
