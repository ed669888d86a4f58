"""UTM positions and MGRS references, as eastings and northings in a zone.

MGRS is worked out here, since QGIS, GDAL and PROJ offer no reader for it.
"""

from __future__ import annotations

import re
import string
from typing import NamedTuple

from .cells import LONGEST_VALUE, Cell, parse_number, plain, short_text
from .positions import Coordinate, Pair

_LETTERS = re.sub("[io]", "", string.ascii_lowercase)
BANDS = _LETTERS[2:22]  # of 8° each, northwards from 80°S
SQUARE_M = 100_000
NORTH_CODES, SOUTH_CODES = 32600, 32700  # plus the zone, the EPSG code of UTM on WGS 84
# A zone with no letter is north up to 40°N. South of the equator such northings lie beyond 50°S.
PLAINLY_NORTH_M = 4_430_000

_COLUMN_LETTERS = _LETTERS  # eight for a zone, in turn
_ROW_LETTERS = _LETTERS[:20]  # they repeat every 2,000 km
_DEGREE_M, _EQUATOR_IN_SOUTH_M = 110_950, 10_000_000
_BAND_REACH_M = 4.6 * _DEGREE_M  # from its middle; a square may straddle its edge
_LABELS = re.compile(r"\b(?:wgs ?-?84|mgrs|utm|usng|zone|grid|ref(?:erence)?|gr|g\.r|z)(?![a-z])\.?|[,;:/()=_-]")
_THOUSANDS = re.compile(r"(?<![\d,])\d{1,3}(?:,\d{2,3})?,\d{3}(?![\d]|,\d)")
_ZONE = r"(?P<zone>\d\d?) ??(?P<letter>north|south|[c-hj-np-x])??"
_EASTING = r"(?:(?:easting|e|x) ?)?(?P<x>0?\d{6}(?:\.\d+)?) ?m? ?e?"
_NORTHING = r"(?:(?:northing|n|y) ?)?(?P<y>\d{5,7}(?:\.\d+)?) ?m? ?n?"
_UTM = [
    re.compile(pattern)
    for pattern in (
        rf"{_ZONE}(?: |(?<=[a-z])){_EASTING}(?: |(?<=e)|(?=n)|(?=\d{{7}}$)){_NORTHING}",
        rf"{_ZONE} (?=n|\d{{7}} ){_NORTHING} {_EASTING}",
        rf"{_EASTING} {_NORTHING} {_ZONE}",
    )
]
_UNIT = re.compile(r"(?<=\d{3}) ?m\.? ?[en]? *$", re.IGNORECASE)
_FIGURES = r"(?P<figures>\d{2,5} \d{2,5}|\d{4,10})"
_SQUARE = r"(?P<zone>\d\d?) ?(?P<band>[c-hj-np-x]) ?(?P<column>[a-hj-np-z]) ?(?P<row>[a-hj-np-v])"
_MGRS = re.compile(rf"{_SQUARE} ?{_FIGURES}")
_SHORT = re.compile(rf"(?P<letters>[a-hj-np-z][a-hj-np-v])? ?{_FIGURES}")
_BROKEN = re.compile(r"\d\d? ?[a-z] ?[a-z] ?[a-z] ?\d[\d ]*|\d\d? ?[c-hj-np-x] \d{3,}(?: ?m)? ?e? \d{3,}(?: ?m)? ?n?")
_GRID_HALF = r"(?:(easting|northing|[enxy]) ?)?(\d{5,8}(?:\.\d+)?) ?(?:m|yds?|yards)? ?([en])??"
_GRID_PAIR = re.compile(f"{_GRID_HALF} {_GRID_HALF}")


class GridPoint(NamedTuple):
    """An easting and a northing, with the EPSG code of their UTM zone."""

    x: float
    y: float
    epsg: int


class UtmZone(NamedTuple):
    """A UTM zone as it was written."""

    number: int
    letter: str = ""  # a band, "n", "s", "north" or "south"

    def epsg(self, northing: float, is_south: bool | None = None) -> int | None:
        """The zone's CRS for a northing. None if the letter contradicts it, or nothing tells the hemisphere.

        S is both "south" and the band from 32°N to 40°N, which the northing tells apart.

        >>> UtmZone(44, "q").epsg(2_563_964), UtmZone(43, "s").epsg(3_780_000), UtmZone(36, "s").epsg(7_240_000)
        (32644, 32643, 32736)
        """
        if len(self.letter) == 1 and abs(northing - _middle_of(self.letter)) <= _BAND_REACH_M:
            is_south = self.letter < "n"
        elif self.letter in ("n", "north", "s", "south"):
            is_south = self.letter[0] == "s"
        elif self.letter or (is_south is None and northing > PLAINLY_NORTH_M):
            return None
        return (SOUTH_CODES if is_south else NORTH_CODES) + self.number


def parse_zone(cell: Cell) -> UtmZone | None:
    """A UTM zone, with or without its letter, or as an EPSG code.

    >>> parse_zone("Zone 44 Q"), parse_zone(45.0), parse_zone("EPSG:32736")
    (UtmZone(number=44, letter='q'), UtmZone(number=45, letter=''), UtmZone(number=36, letter='south'))
    """
    text = _bare(cell)
    if code := re.fullmatch(r"(?:epsg ?)?32([67])(\d\d)", text):
        text = f"{code[2]} {'north' if code[1] == '6' else 'south'}"
    zone = re.fullmatch(_ZONE, text)
    return UtmZone(int(zone["zone"]), zone["letter"] or "") if zone and 1 <= int(zone["zone"]) <= 60 else None


def parse_grid_reference(cell: Cell) -> GridPoint | None:
    """A whole MGRS reference, as the middle of the square that it names, or a UTM position with its zone.

    >>> parse_grid_reference("44Q QL 854 639"), parse_grid_reference("44Q 785408E 2563964N")
    (GridPoint(x=785450.0, y=2563950.0, epsg=32644), GridPoint(x=785408.0, y=2563964.0, epsg=32644))
    """
    text = _bare(cell)
    if reference := _MGRS.fullmatch(text):
        return _from_mgrs(reference)
    for pattern in _UTM:
        if (utm := pattern.fullmatch(text)) and 1 <= int(utm["zone"]) <= 60:
            x, y = float(utm["x"]), float(utm["y"])
            epsg = UtmZone(int(utm["zone"]), utm["letter"] or "").epsg(y)
            return GridPoint(x, y, epsg) if epsg and is_easting(x) else None
    return None


def parse_metres(cell: Cell) -> float | None:
    """An easting or a northing, with any marks between its thousands and any unit.

    >>> parse_metres("25,63,964"), parse_metres("785408 mE")
    (2563964.0, 785408.0)
    """
    return parse_number(_UNIT.sub("", cell) if isinstance(cell, str) else cell, grouped=True)


def parse_grid_pair(cell: Cell) -> Pair | None:
    """A whole easting and northing with no zone, with any units and marks between their thousands.

    >>> parse_grid_pair("22,59,448 mE, 6,02,340 mN")[:2]
    (Coordinate(value=2259448.0, axis='x', parts=1), Coordinate(value=602340.0, axis='y', parts=1))
    """
    if not (halves := _GRID_PAIR.fullmatch(_bare(cell))) or re.search(r"(?<![\w:])-\d", plain(str(cell))):
        return None
    axes = {"e": "x", "x": "x", "n": "y", "y": "y", "": ""}
    first, second = (
        Coordinate(float(number), axes[(before or after)[:1]])
        for before, number, after in (halves.groups("")[:3], halves.groups("")[3:])
    )
    return None if first.axis and first.axis == second.axis else Pair(first, second)


def is_broken_reference(cell: Cell) -> bool:
    """Whether a cell that is no sound MGRS or UTM reference has the shape of one, as when it lost a figure."""
    return _BROKEN.fullmatch(_bare(cell)) is not None


def offsets_in_square(cell: Cell) -> tuple[float, float] | None:
    """How far east and north of its 100 km square's corner a reference with no letters lies, in the grid's units.

    >>> offsets_in_square("594 023"), offsets_in_square("QL 594 023")
    ((59450.0, 2350.0), None)
    """
    short = _SHORT.fullmatch(_bare(cell))
    return _offsets(short["figures"]) if short and not short["letters"] else None


def is_easting(metres: float) -> bool:
    """Whether a number can be an easting in a UTM zone."""
    return SQUARE_M <= metres <= 9 * SQUARE_M


def is_short_reference(cell: Cell) -> bool:
    """Whether a cell is a reference without its zone, such as 854639 or QL 854 639."""
    return _SHORT.fullmatch(_bare(cell)) is not None


def in_square(cell: Cell, square: Cell) -> GridPoint | None:
    """A short reference, completed by a square. Letters of its own replace the square's.

    >>> in_square("854639", "44Q QL") == in_square("QL 854 639", "44Q") == parse_grid_reference("44QQL854639")
    True
    """
    short, start = _SHORT.fullmatch(_bare(cell)), re.fullmatch(r"(\d\d? ?[a-z]) ?([a-z] ?[a-z])?", _bare(square))
    if not (short and start):
        return None
    reference = _MGRS.fullmatch(f"{start[1]} {short['letters'] or start[2]} {short['figures']}")
    return _from_mgrs(reference) if reference else None


def middle_of_mgrs_square(square: Cell) -> GridPoint | None:
    """The middle of a 100 km square that is named as in "45Q UF". None if the cell names no such square."""
    return in_square("50 50", square)


def _bare(cell: Cell) -> str:
    """A cell's text without its labels and punctuation."""
    text = short_text(cell)
    if len(text) > LONGEST_VALUE:
        return ""
    return " ".join(_LABELS.sub(" ", _THOUSANDS.sub(_ungrouped, plain(text))).split())


def _ungrouped(number: re.Match[str]) -> str:
    """Metres without their commas. Standing alone, 854,639 is the two halves of a reference and reads the same."""
    return number[0].replace(",", "")


def _middle_of(band: str) -> float:
    """The northing, roughly, of the middle of a band."""
    latitude = 8 * BANDS.index(band) - 76
    return latitude * _DEGREE_M + (_EQUATOR_IN_SOUTH_M if latitude < 0 else 0)


def _offsets(figures: str) -> tuple[float, float] | None:
    """The middle of the small square that a reference's figures name. None if its halves differ in length."""
    east, north = figures.split() if " " in figures else (figures[: len(figures) // 2], figures[len(figures) // 2 :])
    step = SQUARE_M / 10 ** len(east)
    return ((int(east) + 0.5) * step, (int(north) + 0.5) * step) if len(east) == len(north) else None


def _from_mgrs(reference: re.Match[str]) -> GridPoint | None:
    zone, band, offsets = int(reference["zone"]), reference["band"], _offsets(reference["figures"])
    column = _COLUMN_LETTERS.index(reference["column"]) - 8 * ((zone - 1) % 3)
    if not (1 <= zone <= 60 and 0 <= column < 8 and offsets):
        return None
    cycle = len(_ROW_LETTERS) * SQUARE_M
    row = _ROW_LETTERS.index(reference["row"]) - (0 if zone % 2 else 5)
    y = row * SQUARE_M + offsets[1]
    y += cycle * round((_middle_of(band) - y) / cycle)
    if abs(y - _middle_of(band)) > _BAND_REACH_M + SQUARE_M / 2:
        return None
    x = (column + 1) * SQUARE_M + offsets[0]
    return GridPoint(x, y, (SOUTH_CODES if band < "n" else NORTH_CODES) + zone)
