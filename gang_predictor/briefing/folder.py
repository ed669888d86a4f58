"""The names in a briefing's folder, and which files there are an earlier briefing's."""

from __future__ import annotations

import datetime
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from ..core.errors import UserError
from ..core.text import tr
from ..gis.names import NUMBERED, free_name
from ..sheets.project_group import GEOPACKAGE

PDF, PROJECT, ALERTS = "patrol_maps.pdf", "briefing.qgz", "camp_alerts.csv"
KML, GPX, FOREST, CONTENTS = "zones.kml", "zones.gpx", "sheet_forest.tif", "briefing_files.txt"
SECTORS_KML, SHARES, ORDERS, CHANGES = "sectors.kml", "jurisdictions.csv", "orders.txt", "changes.txt"
GPS, FIELD = "gps", "field"  # subfolders
FIELD_COPY_ENDING = "_field_copy"  # of a dated folder that was made without tips
DATED = re.compile(r"\d{4}-\d\d-\d\d")
LONGEST_STEM = 40  # Windows stops at 260 characters for a whole path

_suggested: set[Path] = set()


@dataclass(frozen=True)
class CopyFiles:
    """Where the files of one copy of a briefing lie. Those in field/ have names that the office's never have."""

    folder: Path
    prefix: str = ""

    @classmethod
    def in_field(cls, briefing_folder: Path) -> CopyFiles:
        return cls(briefing_folder / FIELD, f"{FIELD}_")

    def path(self, name: str) -> Path:
        return self.folder / f"{self.prefix}{name}"

    def raster(self, stem: str, is_forecast: bool = True) -> Path:
        return self.path(f"{'forecast' if is_forecast else 'prior'}_{stem}.tif")

    def gpx(self, stem: str) -> Path:
        return self.folder / GPS / f"{self.prefix}sectors_{stem}.gpx"

    def forecasts(self) -> list[Path]:
        """The forecast rasters that are there, but for any that the user has put among them."""
        found, listed = sorted(self.folder.glob(self.raster("*").name)), _listed(self.folder)
        return [path for path in found if not listed or path.name in listed]


def file_stems(names: Iterable[str]) -> dict[str, str]:
    """The part of a file name that stands for each name. No two are alike, even on a disk that ignores case.

    Put a prefix before it, since Windows reserves names such as CON.

    >>> file_stems(["a/b", "A:B", "उत्तर दल", "?"])
    {'a/b': 'a_b', 'A:B': 'a_b_2', 'उत्तर दल': 'उत्तर_दल', '?': 'gang'}
    """
    stems: dict[str, str] = {}
    for name in names:
        folded = unicodedata.normalize("NFKC", name.casefold()).casefold()
        letters = "".join(letter if unicodedata.category(letter)[0] in "LMN" else " " for letter in folded)
        plain = "_".join(letters.split())[:LONGEST_STEM].rstrip("_") or "gang"
        stems[name] = free_name(plain, lambda stem: stem in stems.values(), NUMBERED)
    return stems


def unused_folder(parent: Path, date: datetime.date, is_field_copy: bool = False) -> Path:
    """Suggests a folder, named for the date, that does not exist yet."""
    name = date.isoformat() + (FIELD_COPY_ENDING if is_field_copy else "")
    folder = parent / free_name(name, lambda candidate: (parent / candidate).exists(), NUMBERED)
    _suggested.add(folder)
    return folder


def named_for(folder: Path, date: datetime.date, is_field_copy: bool) -> Path:
    """The folder to write to. A suggested one follows a date that was changed after it; any other is the user's."""
    if folder in _suggested and not folder.exists():
        return unused_folder(folder.parent, date, is_field_copy)
    return folder


def home_of(folder: Path) -> Path:
    """Where the next morning's folder belongs: beside a dated folder, and inside any other."""
    return folder.parent if DATED.match(folder.name) else folder


def list_contents(folder: Path) -> None:
    """Writes the list by which a later briefing tells these files from the user's."""
    names = sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())
    (folder / CONTENTS).write_text("".join(f"{name}\n" for name in names), encoding="utf-8")


def earlier_files(folder: Path) -> list[Path]:
    """What an earlier briefing wrote here and in its subfolders. The user's own files are never among them."""
    listed, places = _listed(folder), [folder, folder / GPS, folder / FIELD, folder / FIELD / GPS]
    files = [path for place in places if place.is_dir() for path in sorted(place.iterdir()) if path.is_file()]
    return [path for path in files if path.relative_to(folder).as_posix().removesuffix(".aux.xml") in listed]


def refuse_to_replace_own_work(folder: Path) -> None:
    """Refuses a folder in which the analyst's own work has one of a briefing's names."""
    earlier = earlier_files(folder)
    for path in (folder / name for name in (PROJECT, GEOPACKAGE, SHARES, ORDERS, CHANGES, SECTORS_KML)):
        if path.exists() and path not in earlier:
            raise UserError(
                tr("{path} is not an earlier briefing's, so it is not replaced. Choose another folder.", path=path)
            )


def _listed(folder: Path) -> set[str]:
    path = folder / CONTENTS
    return set(path.read_text(encoding="utf-8-sig", errors="replace").splitlines()) if path.is_file() else set()
