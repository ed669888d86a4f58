"""The parts of an XLSX file, found as Excel finds them: by their relationships, whatever their names."""

from __future__ import annotations

import posixpath
import zipfile
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote

from ...core.feedback import Feedback
from .xml_stream import Element, member_elements

USUAL_WORKBOOKS = ("xl/workbook.xml", "xl/workbook.bin")


class Relationship(NamedTuple):
    """A link from one part to another."""

    id: str
    kind: str  # such as "worksheet" or "sharedStrings"
    part: str


class Package:
    """A zip archive whose members are named without regard to case, to the kind of slash, or to percent escapes."""

    def __init__(self, archive: zipfile.ZipFile, feedback: Feedback) -> None:
        self._archive, self._feedback = archive, feedback
        self._members = {_part_name(member): member for member in archive.namelist()}

    def __contains__(self, part: str) -> bool:
        return part in self._members

    def workbook(self) -> str:
        """The name of the main part, or "" if this is no package of Office's."""
        main = [link.part for link in self.relationships("") if link.kind == "officeDocument"]
        return next((part for part in (*main, *USUAL_WORKBOOKS) if part in self), "")

    def relationships(self, part: str) -> list[Relationship]:
        """The links from a part to others. Those of the package itself are the links from the part ""."""
        folder, name = posixpath.split(part)
        links = posixpath.join(folder, "_rels", f"{name}.rels")
        return [
            Relationship(
                link.attrib["Id"], posixpath.basename(link.attrib["Type"]), _part_name(link.attrib["Target"], folder)
            )
            for link in (self.elements(links, "Relationship") if links in self else ())
        ]

    def elements(self, part: str, *tags: str, feedback: Feedback | None = None) -> Iterator[Element]:
        """The XML elements of a part that have one of these tags. Only a given `feedback` is shown progress."""
        found = member_elements(self._archive, self._members[part], feedback or self._feedback.part(0, 0), *tags)
        return (element for element, _ in found)


def _part_name(address: str, folder: str = "") -> str:
    path = posixpath.join("/", folder, unquote(address).replace("\\", "/"))
    return posixpath.normpath(path).lstrip("/").lower()
