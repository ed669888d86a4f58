"""Which of the analyst's classes, and which values of a land-cover raster, mean forest."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.errors import UserError
from ...core.text import tr

MOST_LISTED = 20


def listed(items: Sequence[object]) -> str:
    """The first few items, with commas between them, for a message."""
    return ", ".join(map(str, items[:MOST_LISTED])) + (", …" if len(items) > MOST_LISTED else "")


def class_name(value: object) -> str:
    """One spelling for a class, whatever its case, spacing or field type.

    >>> class_name(" Sal  Forest"), class_name(2.0), class_name("02")
    ('sal forest', '2', '2')
    """
    text = " ".join(unicodedata.normalize("NFKC", str(value)).casefold().split())
    try:
        number = float(text)
    except ValueError:
        return text
    return str(int(number)) if number.is_integer() else text


def forest_classes(classes: Sequence[str], wanted: str) -> np.ndarray:
    """For each class, whether the comma-separated list `wanted` names it."""
    names = [name for name in map(class_name, wanted.split(",")) if name]
    unknown = [name for name in names if name not in classes]
    if unknown or not names:
        raise UserError(
            tr(
                'The forest class "{name}" matches nothing in the training layer, whose classes are: {classes}. '
                'Enter those that are forest as "Forest classes" (FOREST_CLASSES), with commas between them.',
                name=unknown[0] if unknown else wanted,
                classes=listed(classes),
            )
        )
    is_forest = np.array([name in names for name in classes])
    if is_forest.all():
        raise UserError(
            tr(
                "Every class in the training layer is forest. "
                "Draw some land that is not forest as well, such as fields, water and towns."
            )
        )
    return is_forest


@dataclass(frozen=True)
class ValueRanges:
    """A set of raster values."""

    ranges: tuple[tuple[float, float], ...] = ()  # both ends included

    @classmethod
    def parse(cls, text: str) -> ValueRanges:
        """Reads numbers and ranges with commas between them. Raises ValueError with the part that is neither.

        >>> ValueRanges.parse("1-5, 8").ranges
        ((1.0, 5.0), (8.0, 8.0))
        """
        number = r"\s*(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)\s*"
        ranges = []
        for part in [part for part in text.split(",") if part.strip()] or [text]:
            match = re.fullmatch(f"{number}(?:[-–]{number})?", part)
            low, high = (float(match[1]), float(match[2] or match[1])) if match else (math.inf, 0)
            if low > high:
                raise ValueError(part.strip())
            ranges.append((low, high))
        return cls(tuple(ranges))

    def hold(self, values: np.ndarray) -> np.ndarray:
        """Whether each of `values` lies in one of the ranges."""
        held = np.zeros(values.shape, dtype=bool)
        for low, high in self.ranges:
            # Ends of the values' own type keep the comparison fast, and let 0.1 match a 32-bit 0.1.
            if values.dtype.kind == "f":
                first, last = np.array([low, high]).clip(np.finfo(values.dtype).min, np.finfo(values.dtype).max)
            else:
                limits = np.iinfo(values.dtype)
                first, last = np.ceil(max(low, limits.min)), np.floor(min(high, limits.max))
            if first <= last:
                start, end = values.dtype.type(first), values.dtype.type(last)
                held |= values == start if start == end else (values >= start) & (values <= end)
        return held
