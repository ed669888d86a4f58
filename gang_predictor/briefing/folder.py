"""The names in a briefing's folder, the dated folders around it, and the list of what a briefing wrote there."""

from __future__ import annotations

import datetime
import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from ..core.errors import UserError
from ..core.text import tr
from ..gis.names import NUMBERED, free_name

# The files that are read back, or that refer to each other. `outputs.OUTPUTS` lists them with all the others.
PDF, PICTURES, PROJECT, FOREST = "patrol_maps.pdf", "page_*.png", "briefing.qgz", "sheet_forest.tif"
FORECASTS, ABOUT, OFFICE_NOTES = "forecast_*.tif", "briefing.json", "office_only.json"
PLAN_PDF, ORDERS, ALL_ORDERS = "patrol_plan.pdf", "orders", "all_orders.pdf"
CAMP_WARNINGS, PLAN_LAYER = "camp_warnings.csv", "plan"
CONTENTS, FIELD, PACKS = "briefing_files.txt", "field", "packs"
FIELD_COPY_ENDING = "_field_copy"  # of a dated folder that was made without tips
DATED = re.compile(r"\d{4}-\d\d-\d\d")


@dataclass(frozen=True)
class CopyFiles:
    """Where the files of one copy of a briefing lie.

    The files in field/ and in a pack have a prefix, so that they are never mistaken for the office's.

    >>> CopyFiles.in_field(Path("today")).path("gps/sectors_*.gpx", "ridge").as_posix()
    'today/field/gps/field_sectors_ridge.gpx'
    """

    folder: Path
    prefix: str = ""

    @classmethod
    def in_field(cls, briefing_folder: Path) -> CopyFiles:
        """The field copy inside a briefing's folder."""
        return cls(briefing_folder / FIELD, "field_")

    @classmethod
    def in_pack(cls, briefing_folder: Path, name: str) -> CopyFiles:
        """The pack of this name inside a briefing's folder."""
        return cls(briefing_folder / PACKS / name, "pack_")

    def path(self, name: str, stem: str = "*") -> Path:
        """The path of the output with this name. A * in the name stands for `stem`, such as a gang's."""
        subfolder, _, file = name.rpartition("/")
        return self.folder / subfolder / (self.prefix + file.replace("*", stem))

    def forecasts(self) -> list[Path]:
        """The forecast rasters that are there, but for any that the user has put among them."""
        found, listed = sorted(self.folder.glob(self.path(FORECASTS).name)), _listed(self.folder)
        return [path for path in found if not listed or path.name in listed]


def unused_folder(parent: Path, date: datetime.date, is_field_copy: bool = False) -> Path:
    """A folder in `parent` that is named for the date and does not exist yet."""
    name = date.isoformat() + (FIELD_COPY_ENDING if is_field_copy else "")
    return parent / free_name(name, lambda candidate: (parent / candidate).exists(), NUMBERED)


def home_of(folder: Path) -> Path:
    """Where the next morning's folder belongs: beside a dated folder, and inside any other."""
    return folder.parent if DATED.match(folder.name) else folder


def dated_around(folder: Path) -> list[Path]:
    """The folder itself, which may be written over every morning, and the dated ones beside it or in it."""
    homes = {folder.parent, home_of(folder)}
    return sorted({folder, *(path for home in homes for path in home.glob("[0-9]*") if DATED.match(path.name))})


def not_before(folders: Iterable[Path], date: datetime.date | None) -> list[Path]:
    """The folders, but for those that are named for a day before `date`."""
    return [path for path in folders if not (date and DATED.match(path.name) and path.name < date.isoformat())]


def issue_order(folder: Path) -> tuple:
    """Sorts one day's folders so that the one which counts comes last: the office's with the highest number."""
    return FIELD_COPY_ENDING not in folder.name, folder.name[:10], len(folder.name), folder.name


def names_in(folder: Path) -> list[str]:
    """Every file in a folder and its subfolders, by its path from there."""
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def list_contents(folder: Path) -> None:
    """Writes the list by which a later briefing tells these files from the user's."""
    (folder / CONTENTS).write_text("".join(f"{name}\n" for name in names_in(folder)), encoding="utf-8")


def earlier_files(folder: Path) -> list[Path]:
    """What an earlier briefing wrote into a folder, with the statistics that QGIS has kept beside its rasters.

    The list could have been edited, so nothing outside the folder is ever among them.
    """
    top, named = folder.resolve(), (folder / (name + end) for name in _listed(folder) for end in ("", ".aux.xml"))
    return sorted({path for path in named if os.path.isfile(path) and top in path.resolve().parents})


def refuse_to_replace_own_work(folder: Path, names: Iterable[str]) -> None:
    """Refuses to write files of these names into a folder where one of them is the analyst's own."""
    listed = _listed(folder)
    for name in names:
        if (folder / name).is_file() and name.removesuffix(".aux.xml") not in listed:
            message = tr(
                "{path} is not an earlier briefing's, so it is not replaced. Choose another folder.", path=folder / name
            )
            raise UserError(message)


def _listed(folder: Path) -> set[str]:
    path = folder / CONTENTS
    return set(path.read_text(encoding="utf-8-sig", errors="replace").splitlines()) if path.is_file() else set()
