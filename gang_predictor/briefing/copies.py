"""What a briefing holds before any of it is written: a copy for the office, one for the field, and the packs."""

from __future__ import annotations

import enum
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..forecast.gang_maps import GangMap
from ..patrols.plan import Plan
from ..sheets.content import SheetSet
from .folder import CopyFiles
from .notes import OfficeNotes
from .packs import Pack


class Holder(enum.Flag):
    """Who gets a copy of a briefing."""

    OFFICE = enum.auto()  # the briefing's folder itself
    FIELD = enum.auto()  # its subfolder field, made without tips
    PACK = enum.auto()  # a jurisdiction or a camp, which gets a part of what the field gets


@dataclass(frozen=True, eq=False)
class BriefingCopy:
    """All that the files for one holder are written from."""

    holder: Holder
    content: SheetSet
    priors: Sequence[GangMap] = ()  # the expert priors, but none that would show where a tip lies
    all_changes: Sequence[str] = ()  # of which the overview has only the first few
    notes: OfficeNotes | None = None  # only the office's copy has these two
    plan: Plan | None = None
    pack: Pack | None = None

    @property
    def gangs(self) -> list[str]:
        """The gangs that have a sheet in it."""
        return [sheet.gang for sheet in self.content.sheets]

    def files_in(self, briefing_folder: Path) -> CopyFiles:
        """Where its files lie in a briefing's folder."""
        if self.pack is not None:
            return CopyFiles.in_pack(briefing_folder, self.pack.folder)
        return CopyFiles.in_field(briefing_folder) if self.holder is Holder.FIELD else CopyFiles(briefing_folder)


@dataclass(frozen=True, eq=False)
class MorningBriefing:
    """The copies of one morning's briefing, as `morning.make_briefing` gives them and `outputs` writes them.

    >>> from gang_predictor.sheets.content import SheetSettings
    >>> sheets = SheetSet(SheetSettings("", "", "en", 15, [], [], None), [])
    >>> briefing = MorningBriefing(BriefingCopy(Holder.OFFICE, sheets), BriefingCopy(Holder.FIELD, sheets))
    >>> [copy.files_in(Path("today")).path("orders.txt").as_posix() for copy in briefing.copies]
    ['today/orders.txt', 'today/field/field_orders.txt']
    """

    main: BriefingCopy
    field: BriefingCopy | None = None  # only when a tip shapes the main copy
    packs: Sequence[BriefingCopy] = ()

    @property
    def copies(self) -> list[BriefingCopy]:
        """Every copy, the office's first, since the others reuse its drawn maps."""
        return [self.main, *filter(None, [self.field]), *self.packs]
