"""Beats: the fixed, named pieces of ground to which parties are sent. No forecast and no tip shapes them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsGeometry
from shapely import wkb
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..core.polygons import edges_of, joined_edges
from ..core.records import gang_key
from ..core.text import tr
from ..forecast.sectors.jurisdiction_names import listed
from ..forecast.sectors.jurisdictions import Jurisdictions
from ..gis.crs import WorkingCrs, wgs84
from ..gis.shapes import moved
from .settings import join_names

NOWHERE = -1  # the id of a place that is in no beat


@dataclass(frozen=True)
class Beat:
    """One beat: its name, its outline and its middle. Two are equal when their names are.

    >>> from gang_predictor.patrols.squares import MgrsSquares
    >>> beat = MgrsSquares().named("45Q UF 1 3")
    >>> [round(degrees, 2) for degrees in beat.middle], beat.shape.contains(Point(85.2, 22.95))
    ([85.2, 22.91], True)
    """

    name: str
    id: int = field(compare=False)
    shape: BaseGeometry = field(compare=False, repr=False)  # in longitude and latitude
    middle: tuple[float, float] = field(compare=False, repr=False)  # always inside it

    @property
    def geometry(self) -> QgsGeometry:
        """The beat as a new multipolygon in longitude and latitude."""
        geometry = QgsGeometry()
        geometry.fromWkb(self.shape.wkb)
        geometry.convertToMultiType()
        return geometry

    def geometry_in(self, crs: WorkingCrs) -> QgsGeometry:
        """The beat as a multipolygon in a CRS's own units."""
        geometry = self.geometry
        geometry.transform(crs.transform_from(wgs84()))
        return geometry


class Beats(ABC):
    """All the beats that a unit patrols by.

    Each has a whole number as its id, so that thousands can be handled as arrays; `beat` gives one with its name and
    shape. Every position is a longitude and a latitude, and an array of them has the shape (n, 2).
    """

    listed_ids = np.empty(0, int)  # all the ids, where the beats are few enough to list

    @abstractmethod
    def beat(self, beat_id: int) -> Beat:
        """The beat of an id."""

    @abstractmethod
    def named(self, name: str) -> Beat | None:
        """The beat of a typed name, whatever its case and spacing."""

    @abstractmethod
    def how_to_name(self) -> str:
        """A sentence for a user who typed a name that no beat has."""

    @abstractmethod
    def ids_at(self, lonlat: np.ndarray) -> np.ndarray:
        """The id of the beat that holds each position, or `NOWHERE`."""

    @abstractmethod
    def ids_around(self, outline: np.ndarray) -> np.ndarray:
        """The sorted ids of all beats that touch the ground within an outline, and perhaps of some more."""

    @abstractmethod
    def middles(self, ids: np.ndarray) -> np.ndarray:
        """The position of each beat's middle."""

    @abstractmethod
    def edges(self, ids: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The beats' edges (n, 2, 2), with the inside on the left, and the place in `ids` of each edge's beat."""

    def at(self, lonlat: np.ndarray) -> list[Beat | None]:
        """The beat that holds each position, if any does."""
        ids = self.ids_at(np.asarray(lonlat, dtype=float).reshape(-1, 2)).tolist()
        found = {one: self.beat(one) for one in set(ids) - {NOWHERE}}
        return [found.get(one) for one in ids]


class UnitBeats(Beats):
    """The unit's own polygons, which are read as jurisdictions are, so that none is as small as a village."""

    def __init__(self, areas: Jurisdictions, transform_context: QgsCoordinateTransformContext) -> None:
        to_lonlat = QgsCoordinateTransform(areas.crs, wgs84(), transform_context)
        named = sorted(zip(areas.names, areas.polygons), key=lambda pair: pair[0])  # the rows' order changes no plan
        self._beats = [_unit_beat(name, index, polygon, to_lonlat) for index, (name, polygon) in enumerate(named)]
        self.listed_ids = np.arange(len(self._beats))
        self._by_name = {_name_key(beat.name): beat for beat in self._beats}
        self._boxes = np.array([beat.shape.bounds for beat in self._beats]).reshape(-1, 2, 2)
        self._edges = [edges_of(beat.shape) for beat in self._beats]

    def beat(self, beat_id: int) -> Beat:
        return self._beats[beat_id]

    def named(self, name: str) -> Beat | None:
        return self._by_name.get(_name_key(name))

    def how_to_name(self) -> str:
        return tr("The beats are: {names}.", names=listed([beat.name for beat in self._beats]))

    def ids_at(self, lonlat: np.ndarray) -> np.ndarray:
        ids = np.full(len(lonlat), NOWHERE)
        for beat_id in self.ids_around(lonlat):
            (low, high), shape = self._boxes[beat_id], prep(self._beats[beat_id].shape)
            for index in np.flatnonzero(((low <= lonlat) & (lonlat <= high)).all(axis=1) & (ids == NOWHERE)):
                if shape.intersects(Point(lonlat[index])):
                    ids[index] = beat_id
        return ids

    def ids_around(self, outline: np.ndarray) -> np.ndarray:
        outline = outline[np.isfinite(outline).all(axis=1)]
        low, high = outline.min(axis=0, initial=np.inf), outline.max(axis=0, initial=-np.inf)
        return np.flatnonzero(((self._boxes[:, 0] <= high) & (self._boxes[:, 1] >= low)).all(axis=1))

    def middles(self, ids: np.ndarray) -> np.ndarray:
        return np.array([self._beats[one].middle for one in ids]).reshape(-1, 2)

    def edges(self, ids: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return joined_edges([self._edges[one] for one in ids])


def _unit_beat(name: str, beat_id: int, polygon: QgsGeometry, to_lonlat: QgsCoordinateTransform) -> Beat:
    middle = polygon.centroid() if polygon.contains(polygon.centroid()) else polygon.pointOnSurface()
    point = to_lonlat.transform(middle.asPoint())
    return Beat(name, beat_id, wkb.loads(bytes((moved(polygon, to_lonlat) or polygon).asWkb())), (point.x(), point.y()))


def _name_key(name: str) -> str:
    return gang_key(join_names([name]))
