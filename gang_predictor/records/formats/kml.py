"""The placemarks of a KML or KMZ file, as a worksheet."""

# Not OGR's drivers: "KML" reads no fields or times, and "LIBKML" loses how folders nest, a folder's time stamp and
# a link within a linked file, and reads the damaged position "83x,abc" as 83,0.

from __future__ import annotations

import codecs
import datetime
import io
import posixpath
import re
import zipfile
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import unquote

from ...core.errors import UserError
from ...core.text import tr, tr_count
from ...gis.crs import wgs84
from ..checks import limits
from ..parse.cells import Cell, parse_number, text_of
from ..parse.faults import Fault
from ..parse.headings import Role, meaning_of
from ..request import Request
from .archives import open_archive
from .descriptions import fields_in
from .gang_names import gang_in
from .worksheet import Row, Worksheet, quoted
from .xml_stream import Element, elements, tostring

FOLDER = "folder"
DEEPEST_LINK = 10
_CONTAINERS = ("Folder", "Document", "NetworkLink")
_STAMP = re.compile(r"(\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(?:Z|([-+]\d\d):?(\d\d)?)")


class Placemark(NamedTuple):
    """One placemark: its fields by name, its point, and the folders around it."""

    cells: dict[str, Cell]
    point: tuple[float, float] | Fault
    containers: Sequence[Element]  # outermost first, each with its name and time as attributes


class KmlReader:
    """The placemarks of a file and of the files packed with it. Nothing outside it is ever opened.

    >>> kml = b"<kml><Placemark><Point><coordinates>85.285,23.125</coordinates></Point></Placemark></kml>"
    >>> KmlReader(Request(None, "CAMPS")).read(kml).worksheet("Camps").rows[0].point
    (85.285, 23.125)
    """

    def __init__(self, request: Request) -> None:
        self._request = request
        self._placemarks: list[Placemark] = []
        self._tracks = self._links_out = self._unpacked_bytes = 0
        self._unlinked: list[str] = []

    def read(self, data: bytes, outer: Sequence[Element] = ()) -> KmlReader:
        """Reads the bytes of a KML or a KMZ file."""
        if not data.startswith(b"PK"):
            self._links_out += len(self._read_kml(data, outer))
            return self
        with open_archive(data) as archive:
            names = (name for name in archive.namelist() if name.lower().endswith((".kml", ".kmz")))
            members = {_path(name): name for name in names if not name.startswith("__MACOSX/")}
            first = min(members, key=lambda path: (path != "doc.kml", path.endswith("z"), "/" in path))
            self._read_member(archive, first, members, outer)
            self._unlinked += filter(None, members.values())
        return self

    def worksheet(self, name: str) -> Worksheet:
        """The placemarks of every folder, numbered from the top. Warns of what the file holds and this leaves out."""
        left_out = self._left_out()
        if left_out and not self._placemarks:
            raise UserError(" ".join(left_out))
        for problem in left_out:
            self._request.warn(problem)
        worksheet, columns = Worksheet(name, points_crs=wgs84()), {}
        folders: dict[Element | None, list[Row]] = defaultdict(list)
        dated_by_folder = self._request.fields.get(Role.DATE, "").lower() == FOLDER
        for number, (own, point, containers) in enumerate(self._placemarks, 1):
            self._request.feedback.check()
            cells = _folder_cells(containers, dated_by_folder) | own
            if Role.DATE not in _roles(own):
                cells |= _inherited_time(containers)
            columns.update(dict.fromkeys(cells))
            row = Row(number, list(map(cells.get, columns)), point)
            folders[containers[-1] if containers else None].append(row)
            worksheet.add(row)
        worksheet.field_names, worksheet.folders = list(columns), list(folders.values())
        return worksheet

    def _read_member(
        self, archive: zipfile.ZipFile, path: str, members: dict[str, str], outer: Sequence[Element]
    ) -> None:
        """Reads a packed file and those that it links to. Each has its name in `members` blanked, and is read once."""
        member, members[path] = archive.getinfo(members[path]), ""
        self._unpacked_bytes += member.file_size
        limits.check_size(self._unpacked_bytes, limits.MAX_UNPACKED_BYTES)
        if sum(container.tag == "NetworkLink" for container in outer) > DEEPEST_LINK:
            raise ValueError("The links go on and on")
        with archive.open(member) as stream:
            data = stream.read(member.file_size)
        if data.startswith(b"PK"):
            self.read(data, [*outer, Element("NetworkLink")])
            return
        for address, containers in self._read_kml(data, outer):
            targets = [_path(posixpath.join(posixpath.dirname(path), address)), _path(address)]
            target = next((each for each in (*targets, *map(unquote, targets)) if each in members), None)
            if target is None:
                self._links_out += 1
            elif members[target]:
                self._read_member(archive, target, members, containers)

    def _read_kml(self, data: bytes, outer: Sequence[Element]) -> list[tuple[str, list[Element]]]:
        """Collects one file's placemarks, and returns its links, each with the containers that lead to it."""
        links = []
        data = data.removeprefix(codecs.BOM_UTF8).lstrip()
        tags = ("Placemark", "name", "TimeStamp", "TimeSpan", "Link", "Url")
        for element, ancestors in elements(io.BytesIO(data), len(data), self._request.feedback, *tags):
            containers = [*outer, *(ancestor for ancestor in ancestors if ancestor.tag in _CONTAINERS)]
            if element.tag == "Placemark":
                if _is_track(element):
                    self._tracks += 1
                else:
                    self._placemarks.append(Placemark(_own_cells(element), _point(element), containers))
                    limits.check_rows(len(self._placemarks))
            elif not ancestors or ancestors[-1].tag not in _CONTAINERS:
                continue  # such as an author's name, or the time of a view
            elif element.tag in ("Link", "Url"):
                links.append((element.findtext("href", "").strip().partition("#")[0], containers))
            else:
                ancestors[-1].attrib.update({part.tag: (part.text or "").strip() for part in (element, *element)})
        return links

    def _left_out(self) -> list[str]:
        problems = []
        if self._links_out:
            cause = tr_count(
                self._links_out,
                "{count} link leads out of the file, and was not followed.",
                "{count} links lead out of the file, and were not followed.",
            )
            problems.append(cause + " " + tr("To read what is linked, copy its placemarks into this file."))
        if self._unlinked:
            problems.append(
                tr(
                    "Nothing links to {files} inside the KMZ, so it was not read. Google Earth hides it too.",
                    files=quoted(self._unlinked[:10]),
                )
            )
        if self._tracks:
            problems.append(tr("The file holds a track, which is the way that its carrier went. It was left out."))
        return problems


def _path(address: str) -> str:
    return posixpath.normpath(address.replace("\\", "/")).lower()


def _is_track(placemark: Element) -> bool:
    tags = {part.tag.rpartition(":")[2] for part in placemark.iter()}
    return "Track" in tags and "Point" not in tags


def _own_cells(placemark: Element) -> dict[str, Cell]:
    cells: dict[str, Cell] = {}
    for child in placemark:
        if child.tag in ("name", "description"):
            cells[child.tag] = (child.text or "") + "".join(tostring(part, "unicode") for part in child)
        elif child.tag.endswith(("TimeStamp", "TimeSpan")):
            columns = {"when": "timestamp", "begin": "begin"}
            cells |= {columns[part.tag]: _moment(part.text or "") for part in child if part.tag in columns}
    data = {field.get("name", ""): _moment(field.findtext("value", "")) for field in placemark.iter("Data")}
    data |= {field.get("name", ""): _moment(field.text or "") for field in placemark.iter("SimpleData")}
    # A description often repeats the fields, for the balloon. Then the fields count.
    taken, roles = {name.lower() for name in (*cells, *data)}, _roles(data)
    for name, value in fields_in(str(cells.get("description", ""))).items():
        if name.lower() not in taken and not _roles({name: value}) & roles:
            cells[name] = _moment(value)
    return cells | data


def _roles(cells: Mapping[str, Cell]) -> set[Role]:
    meanings = (meaning_of(name) for name, cell in cells.items() if text_of(cell))
    return {meaning.role for meaning in meanings if meaning and (meaning.rank == 0 or meaning.role is Role.DATE)}


def _moment(text: str) -> Cell:
    """A time that states its zone, with that zone. Any other text stays as it is."""
    stamp = _STAMP.fullmatch(text.strip())
    if stamp:
        with suppress(ValueError):
            return datetime.datetime.fromisoformat(f"{stamp[1]}{stamp[2] or '+00'}:{stamp[3] or '00'}")
    return text


def _folder_cells(containers: Sequence[Element], dated_by_folder: bool) -> dict[str, Cell]:
    """The innermost folder that could name a gang, and as "subfolder" any folder below it, such as a year."""
    folders = [each.get("name", "") for each in containers if each.tag != "Document"]
    documents = [each.get("name", "") for each in containers[1:] if each.tag == "Document"]
    innermost = folders[-1] if folders else ""
    if dated_by_folder:
        return {FOLDER: innermost}
    names = [name for group in (folders, documents) for name in map(gang_in, reversed(group)) if name]
    gang = min(names, key=str.isdigit, default="")  # 03 under a year is a month
    return {FOLDER: gang} if innermost in ("", gang) else {FOLDER: gang, "subfolder": innermost}


def _inherited_time(containers: Sequence[Element]) -> dict[str, Cell]:
    """The time of the nearest folder that has one. A span of more than a night says nothing of the day."""
    times = next((each.attrib for each in reversed(containers) if {"when", "begin"} & set(each.attrib)), {})
    if "when" in times:
        return {"timestamp": _moment(times["when"])}
    try:
        first, last = (datetime.date.fromisoformat(times[end][:10]) for end in ("begin", "end"))
    except (KeyError, ValueError):
        return {}
    return {"timestamp": _moment(times["begin"])} if (last - first).days <= 1 else {}


def _point(placemark: Element) -> tuple[float, float] | Fault:
    text = " ".join(shape.text or "" for shape in placemark.iter("coordinates"))
    vertices = " ".join(text.split()).replace(", ", ",").replace(" ,", ",").split()
    if len(vertices) != 1:
        return Fault.NOT_A_POINT if vertices else Fault.NO_POSITION
    x, y, *_ = map(parse_number, f"{vertices[0]},".split(","))
    return Fault.UNREADABLE_POSITION if x is None or y is None else (x, y)
