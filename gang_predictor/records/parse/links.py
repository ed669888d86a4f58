"""The position in a map's link or a geo: address. It is read from the text alone; no link is ever opened."""

from __future__ import annotations

import math
import re
from urllib.parse import unquote_plus

from .cells import Cell
from .faults import Fault
from .positions import parse_pair

LONGEST_LINK = 2000  # characters
SAME_PLACE, IN_VIEW = 0.005, 5.0  # degrees from the middle of a view

_LINK = re.compile(
    r"\bgeo: ?[-+\d]|https?://|\bwww\.|\b(?:maps\.[a-z]+|google\.[a-z.]+/maps|(?:goo\.gl|bit\.ly|g\.co|osm\.org)/)",
    re.I,
)
_NUMBER = r"-?\d{1,3}(?:\.\d+)?"
_Y, _X = rf"(?P<y>{_NUMBER})", rf"(?P<x>{_NUMBER})(?![\d.]?\d)"
_X_Y = rf"(?P<x>{_NUMBER}),(?P<y>{_NUMBER})"


def _compiled(*patterns: str) -> list[re.Pattern[str]]:
    return [re.compile(pattern, re.IGNORECASE) for pattern in patterns]


def _two_keys(prefix: str) -> str:
    """The pattern of a latitude and a longitude under keys of their own, in either order."""
    return rf"^(?=.*[?&#]{prefix}lat(?:itude)?={_Y})(?=.*[?&#]{prefix}(?:lon|lng|long|longitude)={_X})"


_DIRECTIONS = re.compile(
    r"/(?:dir|directions|navigate|r)/|/directions\b|[?&](?:[sd]addr|destination|rtp|rtext|route|finish)="
    r"|[?&](point|loc)=.*&\1=",
    re.IGNORECASE,
)
_ENDS = _compiled(  # of a route
    rf"[?&](?:destination|daddr|to|finish|end)=(?:[^&]*to:)?(?:loc: ?|ll\.|[^&@]*@)? ?{_Y} ?, *{_X}(?![^&]*to:)",
    rf"/(?:dir|r)/(?:[^@?]*/)?'?{_Y}, *{_X}'?/?(?:$|[@?]|data=|am=)",
    r"/dir/(?:[^@?]*/)?(?P<angles>\d+°[^/@?]*)/?(?:$|[@?]|data=|am=)",
    rf"[?&](point|loc)={_Y}, *{_X}(?!.*&\1=)",
    rf"^.*!2m2!1d{_X}!2d{_Y}(?!.*!1m0)",
    rf"[?&](?:route|rtext|rtp)=[^&#]*[;~](?:pos\.)?{_Y}[,_]{_X}(?![^&#]*[;~])",
)
_MARKERS = _compiled(
    rf"yandex\.[^?]*\?(?:.*&)?(?:pt|whatshere\[point]|poi\[point])={_X_Y}",
    rf"^.*!3d{_Y}!4d{_X}",
    _two_keys("(?:m|marker_?|pin_?)"),
    r"[?&#](?:q|query|coordinate|markers?|pin|point|loc|sp|to)="
    rf"(?:loc: ?|point\.|ll\.|[^&@|]*@|[^&]*?\|)? ?{_Y} ?[,_] *{_X}",
    r"(?:/place/|/search/|[?&]q=)(?P<angles>[nsew]? ?-?\d[^/&?]*)",
    rf"/(?:place|search|l)/{_Y}, *{_X}",
)
_VIEWS = _compiled(  # the middle of the map, which may lie far from a marker
    rf"yandex\.[^?]*\?(?:.*&)?ll={_X_Y}",
    _two_keys(""),
    rf"\bgeo: ?{_Y}, ?{_X}(?!.*;crs=(?!wgs84))",
    rf"[?&#](?:ll|center|cp|map)={_Y} ?[,~] *{_X}",
    rf"#(?:map=)?[\d.]+/{_Y}/{_X}",
    rf"/@{_Y},{_X}",
)
_ANY_PAIR = re.compile(r"(?<![\d.])(-?\d{1,3}\.\d+) ?[,_~] ?(-?\d{1,3}\.\d+)")
_OF_THE_VIEW = re.compile(r"[?&](?:sll|s?spn|span|bbox|bounds)=[^&]*", re.IGNORECASE)


def is_link(cell: Cell) -> bool:
    """Whether a cell holds a web address or a geo: address."""
    return isinstance(cell, str) and _LINK.search(cell[:LONGEST_LINK]) is not None


def parse_link(link: str) -> tuple[float, float] | Fault:
    """The longitude and latitude that a link points at: the end of its route, its marker, or else its view's middle.

    >>> parse_link("geo:23.16,83.7875;u=20"), parse_link("https://maps.example/?ll=23,84&q=23.16%2C+83.7875")
    ((83.7875, 23.16), (83.7875, 23.16))
    """
    text = " ".join(unquote_plus(link[:LONGEST_LINK]).replace("&amp;", "&").split())
    is_route = _DIRECTIONS.search(text)
    for pattern in _ENDS if is_route else (*_MARKERS, *_VIEWS):
        if not (place := pattern.search(text)):
            continue
        if "angles" not in pattern.groupindex:
            position = float(place["x"]), float(place["y"])
            if pattern in _VIEWS and _has_another_place(text, position):
                return Fault.LINK_WITH_TWO_PLACES
            return position if any(position) else Fault.LINK_WITHOUT_POSITION  # geo:0,0?q=Ranchi asks for a search
        pair = parse_pair(place["angles"])
        if pair and pair.first.axis != "x" and not pair.first.value.is_integer():
            return pair.second.value, pair.first.value
    return Fault.ROUTE_WITHOUT_END if is_route else Fault.LINK_WITHOUT_POSITION


def _has_another_place(text: str, view: tuple[float, float]) -> bool:
    """Whether a link holds a position besides the middle of its view, which may be a marker in a form not known."""
    pairs = ((float(one), float(other)) for one, other in _ANY_PAIR.findall(_OF_THE_VIEW.sub("", text)))
    return any(SAME_PLACE < min(math.dist(pair, view), math.dist(pair[::-1], view)) < IN_VIEW for pair in pairs)
