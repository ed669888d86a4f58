"""Where sightings lie, against beats and camps."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from shapely.geometry import Point

from ...core.records import Record
from ...patrols.beats import Beat

KM_PER_DEGREE = 111.2


def holds(beat: Beat, sighting: Record) -> bool:
    """Whether a sighting lies in a beat."""
    return bool(beat.shape.intersects(Point(sighting.longitude, sighting.latitude)))


def km_from(origin: Sequence[float], lonlat: np.ndarray) -> np.ndarray:
    """How far east and north of `origin` each of `lonlat` (n, 2) lies. The Earth is taken as flat around it.

    >>> km_from((85, 60), np.array([[86, 61]])).round(1).tolist()
    [[55.6, 111.2]]
    """
    degrees = (lonlat - origin + 180) % 360 - 180
    return degrees * (KM_PER_DEGREE * math.cos(math.radians(origin[1])), KM_PER_DEGREE)
