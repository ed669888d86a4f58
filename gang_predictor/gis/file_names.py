"""Names of files and folders that are made from users' text, and are safe on Windows too."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from .names import NUMBERED, free_name

LONGEST_STEM = 40  # Windows stops at 260 characters for a whole path
_FORBIDDEN = re.compile(r'[\x00-\x1f<>:"/\\|?*]')
_DEVICE = re.compile(r"^(con|prn|aux|nul|conin\$|conout\$|com[\d¹²³]|lpt[\d¹²³])(?= *(\.|$))", re.IGNORECASE)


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


def folder_names(names: Iterable[str]) -> list[str]:
    """A folder's name for each of these names, as it was typed wherever a disk allows that. No two are alike.

    >>> folder_names(["West Singhbhum", "west singhbhum", "../A/B?", "CON", "गुमला"])
    ['West Singhbhum', 'west singhbhum_2', '_A_B_', 'CON_', 'गुमला']
    """

    def key(name: str) -> str:
        return unicodedata.normalize("NFKC", name.upper().casefold())

    folders: dict[str, str] = {}
    for name in names:
        plain = _DEVICE.sub(r"\1_", _FORBIDDEN.sub("_", name)[:LONGEST_STEM].strip(". ")) or "_"
        folder = free_name(plain, lambda candidate: key(candidate) in folders, NUMBERED)
        folders[key(folder)] = folder
    return list(folders.values())
