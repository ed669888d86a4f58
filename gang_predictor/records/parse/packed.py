"""Degrees, minutes and seconds typed with nothing between them: 230936N, or 23.0936 for 23°09'36"."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Collection, Iterable
from typing import NamedTuple

from .cells import LONGEST_VALUE, plain

# A decimal fraction passes for minutes, or for seconds, 6 times in 10. So many in a row do so once in 450 times.
TELLING_COUNT = 12
AT_EACH_SIDE = 3  # values that show a track to jump from one degree's .59 to the next one's .00

_PACKED = re.compile(
    r"(?P<n>[ns] ?|-)?(?P<y>\d{3,6})(?P<y_part>\.\d+)?(?(n)|(?P<s> ?[ns])?)(?:[ ,;/]+|(?<=[ns])|(?=[ew]))"
    r"(?P<e>[ew] ?|-)?(?P<x>\d{3,7})(?P<x_part>\.\d+)?(?(e)|(?P<w> ?[ew])?)"
)
_LONGITUDE_FIRST = re.compile(r"^([\d.]+ ?[ew]|[ew] ?[\d.]+)[ ,;/]*([\d.]+ ?[ns]|[ns] ?[\d.]+)$")


class Packed(NamedTuple):
    """What `unpack` made of a text, and how sure it is that the digits are angles and not metres."""

    position: tuple[float, float] | None  # longitude and latitude; None if minutes or seconds pass 59
    is_lettered: bool
    sixtieths: int  # how many fields of minutes and seconds it has


def unpack(text: str) -> Packed | None:
    """A latitude and a longitude as DDMMSS or DDMM, each with any decimals. None for text of another shape.

    >>> unpack("230730N 0851530E").position, unpack("2307.5S,08515.0W").position
    ((85.25833333333334, 23.125), (-85.25, -23.125))
    """
    packed = _PACKED.fullmatch(_LONGITUDE_FIRST.sub(r"\2 \1", plain(text))) if len(text) <= LONGEST_VALUE else None
    if not packed:
        return None
    fields = 2 if len(packed["y"]) > 4 else 1
    letters = [(packed[before] or packed[after] or "").strip() for before, after in (("e", "w"), ("n", "s"))]
    is_lettered = all(map(str.isalpha, letters))
    x, y = (_angle(packed[axis], packed[f"{axis}_part"] or "", fields) for axis in "xy")
    if x is None or y is None or x > 180 or y > 90:
        return Packed(None, is_lettered, 2 * fields)
    position = -x if letters[0] in ("w", "-") else x, -y if letters[1] in ("s", "-") else y
    return Packed(position, is_lettered, 2 * fields)


def _angle(digits: str, decimals: str, fields: int) -> float | None:
    if len(digits) <= 2 * fields:
        return None
    degrees, rest = digits[: -2 * fields], digits[-2 * fields :] + decimals
    minutes, seconds = (float(rest[:2]), float(rest[2:])) if fields == 2 else (float(rest), 0)
    return int(degrees) + minutes / 60 + seconds / 3600 if max(minutes, seconds) < 60 else None


def from_minutes_after_the_point(number: float) -> float | None:
    """The degrees that a number in the form DD.MMSS stands for.

    >>> from_minutes_after_the_point(-23.073), from_minutes_after_the_point(23.61)
    (-23.125, None)
    """
    degrees, _, decimals = f"{abs(number):.9f}".partition(".")
    angle = _angle(degrees + decimals[:4], "." + decimals[4:], 2)
    return None if angle is None else math.copysign(angle, number)


def have_minutes_after_the_point(longitudes: Iterable[float], latitudes: Iterable[float]) -> bool:
    """Whether numbers that pass for decimal degrees are more likely DD.MMSS or DD.MM.

    A gang may well keep to the first six tenths of a degree, so minutes under 60 show nothing by themselves.

    >>> degrees = [23 + minutes / 100 + (7 * minutes % 60) / 10_000 for minutes in range(20, 40)]
    >>> have_minutes_after_the_point([], degrees), have_minutes_after_the_point([85.6], degrees)
    (True, False)
    """
    axes: list[set[int]] = [set(), set()]
    for values, angles in zip(axes, (longitudes, latitudes)):
        for angle in angles:
            value = int(abs(angle) * 10_000 + 1e-4)
            if value % 10_000 >= 6000:
                return False
            values.add(value)
    seconds = [value % 100 for values in axes for value in values]
    # Round decimals, such as 23.125 and 23.1225, would pass either way.
    telling = [second for second in seconds if second % 25]
    as_seconds = len(telling) >= TELLING_COUNT and max(seconds) < 60 and len(set(telling)) >= TELLING_COUNT // 2
    is_spread = any(len({value // 100 for value in values}) > 2 for values in axes)
    return (as_seconds and is_spread) or any(map(_jumps_a_degree, axes))


def _jumps_a_degree(values: Collection[int]) -> bool:
    """Whether ten-thousandths of a degree crowd up to .60 and go on from the next .00, with nothing between."""
    tenths = Counter(value // 1000 for value in values)
    minutes = {value // 100 for value in values}
    return any(
        min(tenths[10 * degree + 5], tenths[10 * degree + 10]) >= AT_EACH_SIDE
        and not minutes.isdisjoint(range(100 * degree + 57, 100 * degree + 60))
        and not minutes.isdisjoint(range(100 * degree + 100, 100 * degree + 103))
        for degree in {value // 10_000 for value in values}
    )
