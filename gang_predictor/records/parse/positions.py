"""One angle, or one pair of coordinates, however it was typed."""

from __future__ import annotations

import re
from typing import NamedTuple

from .cells import LONGEST_VALUE, Cell, parse_number, plain

HEMISPHERES = {
    name: (axis, sign)
    for names, axis, sign in (
        ("n north उ उत्तर उत्तरी", "y", 1),
        ("s south द दक्षिण दक्षिणी", "y", -1),
        ("e east पू पूर्व पूर्वी पूरब", "x", 1),
        ("w west प पश्चिम पश्चिमी", "x", -1),
    )
    for name in names.split()
}

# Applied before Unicode folding, which would turn º into a letter and ⁰ into a digit.
_MARKS = {
    ord(mark): meaning
    for marks, meaning in (("º˚⁰ᵒ∘◦*^", "°"), ("′’‘‛´`ʹʼ", "'"), ("″”“‟ʺ˝¨", '"'), ("·", "."))
    for mark in marks
}
_SIDE = "|".join(sorted(HEMISPHERES, key=len, reverse=True))
_NUMBER = r"\d+(?:[.,]\d+)?"
_DEGREE = r"(?:°|deg(?:rees?)?\.?|d|o|डिग्री|अंश)"
_MINUTE = r"(?:'|min(?:utes?)?\.?|(?P<lettered>m)|मिनट)"
# A final s is "south" unless the minutes were marked with m.
_SECOND = r"""(?:"|''?|sec(?:onds?)?\.?|सेकंड|(?(lettered)s|"))"""
_ANGLE = re.compile(
    rf"(?:(?:(?P<y>lat(?:itude)?|y|अक्षांश)|(?P<x>lng|lon(?:g|gitude)?|x|देशांतर|देशान्तर))"
    r"\.?(?:-| ?:?- | ?[:=] ?| ?))?"
    rf"(?:(?P<before>{_SIDE})[.:]?(?P<gap> | ?= ?)?)?(?P<sign>[-+])?(?P<apart> )?(?P<degrees>{_NUMBER})"
    rf"(?:(?: ?{_DEGREE} ?|[-:' ]| - )(?P<minutes>{_NUMBER})"
    rf"(?:(?: ?{_MINUTE} ?|[-: ]| - )(?P<seconds>{_NUMBER})(?: ?{_SECOND})?| ?(?:'|min(?:utes?)?|m|मिनट))?"
    rf"| ?{_DEGREE})? ?(?:(?P<after>{_SIDE})[.॰]?)?"
)
_DECIMAL = re.compile(r"-?\d{1,9}\.\d+", re.ASCII)
_DOTTED = re.compile(r"(?<![\d.])(\d{1,3})\.(\d\d?)\.(\d\d?(?:\.\d+)?)(?![\d.])")
_RUN_TOGETHER = re.compile(r"(?<![\d.,])(\d{1,3})° ?(\d\d)(\d\d)(?!\d)")
_WKT = re.compile(r"(?:srid=(\d{1,6}); ?)?(?:multi)?point ?(?:zm|z|m)? ?\(+ ?([^ ,()]+) ([^ ,()]+)(?: [^ ,()]+)* ?\)+")
# A survey form's "latitude longitude altitude accuracy". Without the accuracy, the order is not known.
_SURVEYED = re.compile(r"(-?\d+\.\d+)(,? )(-?\d+\.\d+)\2-?\d+(?:\.\d+)?(\2\d+(?:\.\d+)?(?:e-?\d+)?)?;?")
_BREAK = re.compile(r" ?[,;/|&] ?| |(?<=[ns])(?=\d)|(?=[ew]\d)")


class Coordinate(NamedTuple):
    """One half of a position: an angle in degrees, or a length on a grid."""

    value: float
    axis: str = ""  # "x" or "y", where a letter or a label says so
    parts: int = 1  # 3 for degrees, minutes and seconds


class Pair(NamedTuple):
    """The two halves of a position in the order written, and the code of their CRS if their form fixes it."""

    first: Coordinate
    second: Coordinate
    epsg: int | None = None

    @property
    def names_an_axis(self) -> bool:
        """Whether a letter or a label says which half is which."""
        return bool(self.first.axis or self.second.axis)

    @property
    def says_x_is_first(self) -> bool:
        """Whether a letter or a label says that the longitude, or the easting, comes first."""
        return self.first.axis == "x" or self.second.axis == "y"


def parse_coordinate(cell: Cell) -> Coordinate | None:
    """A plain number, or an angle in degrees, minutes and seconds.

    >>> parse_coordinate("23º 07’ 30” S")
    Coordinate(value=-23.125, axis='y', parts=3)
    """
    if isinstance(cell, str):
        if _DECIMAL.fullmatch(cell):  # the usual case, at a tenth of the cost
            return Coordinate(float(cell))
        return _coordinate(_marked(cell)) if len(cell) <= LONGEST_VALUE else None
    number = parse_number(cell)
    return None if number is None else Coordinate(number)


def parse_pair(cell: Cell) -> Pair | None:
    """Two coordinates in the order written, a form's point or a WKT point. None unless it reads in just one way.

    >>> [coordinate.value for coordinate in parse_pair("23,125; 85 17 06 E")[:2]]
    [23.125, 85.285]
    """
    if not isinstance(cell, str) or len(cell) > LONGEST_VALUE:
        return None
    text = _marked(cell)
    if point := _WKT.fullmatch(text):
        x, y = parse_number(point[2]), parse_number(point[3])
        epsg = int(point[1]) if point[1] else None
        return None if x is None or y is None else Pair(Coordinate(x, "x"), Coordinate(y, "y"), epsg)
    text = text.strip("()[] ")
    if (surveyed := _SURVEYED.fullmatch(text)) and (surveyed[4] or surveyed[2] == " "):
        return Pair(Coordinate(float(surveyed[1]), "y" if surveyed[4] else ""), Coordinate(float(surveyed[3])))
    if parse_number(text) is not None:
        return None
    readings = set()
    for gap in _BREAK.finditer(text):
        first, second = _coordinate(text[: gap.start()]), _coordinate(text[gap.end() :])
        if not (first and second) or (first.axis and first.axis == second.axis):
            continue
        # A space or a bare comma also stands inside one coordinate, so it parts only halves of one form.
        if first.parts == second.parts or gap[0] not in (" ", ",", "") or (first.axis and second.axis):
            readings.add(Pair(first, second))
    return readings.pop() if len(readings) == 1 else None


def _marked(text: str) -> str:
    return plain(text.translate(_MARKS))


def _coordinate(text: str) -> Coordinate | None:
    if (number := parse_number(text)) is not None:
        return Coordinate(number)
    angle = _ANGLE.fullmatch(_RUN_TOGETHER.sub(r"\1 \2 \3", _DOTTED.sub(r"\1 \2 \3", text)))
    if not angle or (angle["before"] and angle["after"]):
        return None
    parts = [angle[name].replace(",", ".") for name in ("degrees", "minutes", "seconds") if angle[name]]
    degrees, minutes, seconds = map(float, [*parts, "0", "0"][:3])
    # 60 seconds is what rounding makes of 59.6.
    if any("." in part for part in parts[:-1]) or minutes >= 60 or seconds > 60:
        return None
    label = "x" if angle["x"] else "y" if angle["y"] else ""
    axis, sign = HEMISPHERES.get(angle["before"] or angle["after"], (label, 0))
    # The dash of N-23.5 or N - 23.5 is no minus sign. That of N -23.5 is one, and -23.5 N contradicts itself.
    if (label and label != axis) or (angle["sign"] == "-" and sign > 0 and angle["after"]):
        return None
    is_minus = angle["sign"] == "-" and (not sign or (angle["gap"] and not angle["apart"]))
    if is_minus and sign > 0 and len(parts) > 1:  # clerks type N -23°07' with a dash, and programs with a minus
        return None
    sign = -1 if is_minus else sign or 1
    return Coordinate(sign * (degrees + minutes / 60 + seconds / 3600), axis, len(parts))
