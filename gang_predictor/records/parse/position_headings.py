"""What the heading of a column of positions says of its numbers: their order, their sign and their form."""

from __future__ import annotations

import re

from .cells import plain
from .headings import EASTING_WORDS, LATITUDE_WORDS, LONGITUDE_WORDS, NORTHING_WORDS, PAIR_WORDS, words_of
from .positions import HEMISPHERES


def says_minutes_follow_the_point(heading: str) -> bool:
    """Whether a heading such as "Lat (DD.MMSS)" says that its numbers are not decimal."""
    return re.search(r"\bd+\.mm(?:ss+)?\b", plain(heading).replace("_", " ")) is not None


def first_axis(heading: str) -> str:
    """Which coordinate a heading such as "Lat, Long" puts first: "x", "y", or "" where it does not say."""
    for word in words_of(heading):
        if word in LONGITUDE_WORDS or word in EASTING_WORDS or word in ("lonlat", "longlat", "lnglat", "xy"):
            return "x"
        if word in LATITUDE_WORDS or word in NORTHING_WORDS or word in PAIR_WORDS:
            return "y"
    return ""


def sign_of(heading: str, axis: str) -> int:
    """The sign that a heading gives its numbers: -1 for "Longitude (W)", where they go without their minus."""
    words = set(words_of(heading))
    sides = {HEMISPHERES[word] for word in words if word in HEMISPHERES}
    seconds = "s" in words and words & {"m", "min"}
    return -1 if (axis, -1) in sides and (axis, 1) not in sides and not seconds else 1
