"""A cell that holds a whole position, in whichever of the known forms."""

from __future__ import annotations

import re

from ...core.records import tidy
from .cells import LONGEST_VALUE, Cell, is_blank, is_error, text_of
from .faults import Fault
from .grid_references import is_broken_reference, is_short_reference, parse_grid_pair, parse_grid_reference
from .headings import word_set, words_of
from .links import is_link, parse_link
from .position_headings import first_axis
from .positions import Coordinate, Pair, parse_pair

WGS84_CODE = 4326

_AFTER_A_WORD = re.compile(r"(?<=\S)(?: ?[:=]-? | ?[-–] | ?[:=]| )|^[^\w\s(+-]+")
_DATUM = re.compile(r"\(?\bwgs ?-?(?:19)?84\b\)?", re.IGNORECASE)
# What a phone or a receiver writes after a position: its accuracy, its height, or that it is approximate.
_AFTERWORD = re.compile(
    r"(?:[ ,;(]+(?:(?:±|\+/-|acc(?:uracy)?|alt(?:itude)?|elev(?:ation)?|ऊंचाई|सटीकता)[ :=.±]*\d[\d.]* ?(?:m|ft|मी)?"
    r"|approx\w*|gps|dd)\.?\)?){1,3}\.?$|\.$",
    re.IGNORECASE,
)
_KEY_MARKS = re.compile(r'[{}]|"(?=[a-z]+":)|(?<=[a-z])"(?=:)', re.IGNORECASE)  # of {"lat": 23.1, "lon": 85.2}
_OFFSETS = word_set("km north south east west from उत्तर दक्षिण पूर्व पश्चिम किमी")


def parse_located(cell: Cell) -> Pair | Fault:
    """Two coordinates, a UTM or MGRS reference or a link. A form that fixes its CRS gives that CRS's code.

    >>> parse_located("44QQL8540863964").epsg, parse_located("geo:23.1,85.2").first.value, parse_located(854639)
    (32644, 85.2, <Fault.NO_SQUARE: 17>)
    """
    if is_error(cell):
        return Fault.ERROR_CELL
    if is_blank(cell):
        return Fault.NO_POSITION
    if is_link(cell):
        linked = parse_link(str(cell))
        return linked if isinstance(linked, Fault) else _fixed(*linked, WGS84_CODE)
    place = _parse_bare(cell)
    return _without_label(text_of(cell)) if place is Fault.UNREADABLE_POSITION else place


def _parse_bare(cell: Cell) -> Pair | Fault:
    if point := parse_grid_reference(cell):
        return _fixed(*point)
    pair = parse_pair(cell)
    if is_short_reference(cell) and not (pair and max(pair.first.value, pair.second.value) < 100):
        return Fault.NO_SQUARE
    if is_broken_reference(cell) and not (pair and pair.first.axis and pair.second.axis):
        return Fault.BAD_REFERENCE
    return pair or parse_grid_pair(cell) or Fault.UNREADABLE_POSITION


def _without_label(text: str) -> Pair | Fault:
    """The position after a label such as "Location:", and before "(WGS 84)". The label may give the order."""
    if len(text) > LONGEST_VALUE:
        return Fault.UNREADABLE_POSITION
    text = text[1:-1] if text[:1] + text[-1:] in ('""', "“”") else text
    text = _AFTERWORD.sub("", tidy(_KEY_MARKS.sub("", _DATUM.sub("", text))))
    for start in (0, *(gap.end() for gap in _AFTER_A_WORD.finditer(text))):
        label, rest = text[:start], text[start:]
        # In "GPS:-23.1" the dash may be a minus sign or may not.
        if not _is_label(label) or rest.startswith("- ") or (label[-1:].strip() and rest.startswith("-")):
            continue
        if first_axis(label) and re.match(r"(?i)l[aon]|अक्षां|देशा", rest):  # the middle of "Latitude, Longitude:"
            continue
        place = _parse_bare(rest)
        if isinstance(place, Pair) and (place.epsg or not all(_is_small_whole(half.value) for half in place[:2])):
            axis = "" if place.names_an_axis else first_axis(label)
            return place._replace(first=place.first._replace(axis=axis)) if axis else place
    return Fault.UNREADABLE_POSITION


def _is_label(text: str) -> bool:
    """Whether words only introduce a position. "Camp 3: " does, but "5 km north of " moves it."""
    if re.fullmatch(r"[^\W\d]\D*(?:\d{1,3}\D*)?:-? ", text):
        return True
    return not (re.search(r"\d", text) or _OFFSETS & set(words_of(text)))


def _is_small_whole(value: float) -> bool:
    """Whether a number after a word is more likely a road's or a pillar's than a coordinate."""
    return value.is_integer() and abs(value) < 10_000


def _fixed(x: float, y: float, epsg: int) -> Pair:
    return Pair(Coordinate(x, "x"), Coordinate(y, "y"), epsg)
