"""Round numbers for a printed map, and the ground that it shows."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np

SCALE_STEPS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10)
GRID_STEPS = (1, 2, 5, 10)
GRATICULE_MINUTES = (1, 2, 5, 10, 15, 20, 30, 60, 120, 300, 600, 1200, 1800)
LEAST_SPAN_KM = 10.0


def round_up(value: float, steps: Sequence[float]) -> float:
    """The smallest number from `value` on that is one of the `steps` times a power of ten.

    >>> round_up(231_000, SCALE_STEPS), round_up(5, GRID_STEPS)
    (250000.0, 5.0)
    """
    decade = 10.0 ** math.floor(math.log10(value))
    return next(step * decade for step in steps if step * decade >= value * (1 - 1e-9))


def round_down(value: float, steps: Sequence[float]) -> float:
    """The largest number up to `value` that is one of the `steps` times a power of ten."""
    decade = 10.0 ** math.floor(math.log10(value))
    return max(step * decade for step in steps if step * decade <= value * (1 + 1e-9))


def scale_to_fit(span_km: np.ndarray, frame_mm: Sequence[float], margin_mm: float) -> float:
    """The largest round scale, as its denominator, that leaves a margin around ground of this width and height."""
    room = np.maximum(np.subtract(frame_mm, 2 * margin_mm), np.divide(frame_mm, 2))
    return round_up(float((1e6 * np.maximum(span_km, LEAST_SPAN_KM) / room).max()), SCALE_STEPS)


def graticule_degrees(least: float) -> float:
    """The smallest round spacing of latitudes and longitudes that is `least` degrees or more."""
    return next((minutes for minutes in GRATICULE_MINUTES if minutes >= 60 * least), GRATICULE_MINUTES[-1]) / 60


def ground_to_show(
    needed: np.ndarray, wanted: np.ndarray, scale_for: Callable[[np.ndarray], float], give: float
) -> np.ndarray:
    """The corners (2, 2) of a box around `needed`, and around each `wanted` point in turn that can be afforded.

    `scale_for` takes a box's width and height. The scale may grow smaller by the factor `give`.
    """
    box = np.array([needed.min(axis=0), needed.max(axis=0)])
    smallest = give * scale_for(box[1] - box[0])
    for point in wanted[np.isfinite(wanted).all(axis=1)]:
        wider = np.array([np.minimum(box[0], point), np.maximum(box[1], point)])
        if scale_for(wider[1] - wider[0]) <= smallest:
            box = wider
    return box
