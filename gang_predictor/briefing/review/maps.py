"""The review's maps. They shade whole beats, and mark no point."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib import patches, path, ticker
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext
from shapely import wkb
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ...core.polygons import parts_of
from ...core.records import Record, lonlat_of
from ...core.text import tr
from ...forecast.sectors.jurisdictions import Jurisdictions
from ...gis import charts
from ...gis.crs import wgs84
from ...gis.html import Html
from ...gis.shapes import moved
from ...gis.study_area import StudyArea
from ...patrols.beats import Beat, Beats
from .places import KM_PER_DEGREE

SHADES = ("#d4e4f4", "#9cc3e4", "#4f94c9", "#0b4a8b")  # they darken evenly on a grey copy too
MOST_NAMES = 25  # of jurisdictions, and of camps; more would hide the beats
MAP_INCHES, SMALL_MAPS_INCHES = 5.0, 2.1  # the heights of the figures
OUTLINE_STEPS = 400  # across a map; finer detail would only swell the file


@dataclass(frozen=True, eq=False)
class BeatMaps:
    """Draws beats over the unit's boundaries, in longitude and latitude.

    Make one with `of` for a whole report. `patrols` and `sightings` then each give a figure to embed in its HTML.
    """

    outlines: list[tuple[str, BaseGeometry]]  # each with its name, or ""
    camps: dict[Beat, str]  # a camp is named at the middle of its beat, to find one's way by

    @classmethod
    def of(
        cls,
        areas: Jurisdictions | StudyArea | None,
        camps: Sequence[Record],
        beats: Beats,
        transform_context: QgsCoordinateTransformContext,
    ) -> BeatMaps:
        """Takes the boundaries and the camps that every map shows."""
        outlines = []
        if areas is not None:
            to_lonlat = QgsCoordinateTransform(areas.crs, wgs84(), transform_context)
            names = areas.names if isinstance(areas, Jurisdictions) else [""] * len(areas.polygons)
            shapes = zip(names, (moved(polygon, to_lonlat) for polygon in areas.polygons))
            outlines = [(name, wkb.loads(bytes(shape.asWkb()))) for name, shape in shapes if shape is not None]
        return cls(outlines, {beat: camp.name for camp, beat in zip(camps, beats.at(lonlat_of(camps))) if beat})

    def patrols(self, visited: Mapping[Beat, int], missed: Sequence[Beat], labels: Mapping[Beat, str]) -> Html:
        """Patrol-days by beat, with the `missed` beats hatched, and `labels` written on theirs."""
        figure = Figure(figsize=(charts.WIDTH_INCHES, MAP_INCHES))
        axes = figure.add_axes((0.07, 0.05, 0.91, 0.88))
        view = self._ground(axes, [*visited, *missed], 0.91 * charts.WIDTH_INCHES / (0.88 * MAP_INCHES))
        keys = _shade(axes, visited, _class_starts(max(visited.values())))
        if missed:
            look = {"facecolor": "none", "edgecolor": charts.RED, "hatch": "////", "linewidth": 0.6}
            keys[tr("Likely, never visited")] = axes.add_patch(_patch(missed, **look))
        self._names(axes, view)
        for beat, label in labels.items():
            plate = {"boxstyle": "round,pad=0.12", "facecolor": "white", "linewidth": 0}
            axes.text(*beat.middle, label, fontsize=7, weight="bold", ha="center", va="center", bbox=plate, zorder=5)
        for axis, sides in ((axes.xaxis, "EW"), (axes.yaxis, "NS")):
            axis.set_major_locator(ticker.MaxNLocator(charts.MOST_STEPS, steps=(1, 2, 5, 10)))
            axis.set_major_formatter(ticker.FuncFormatter(lambda at, _, to=sides: f"{abs(at):g}°{to[int(at < 0)]}"))
        axes.tick_params(labelsize=8)
        _scale_bar(axes, view)
        charts.add_legend(figure, keys, len(keys))
        caption = tr("Patrol-days in each beat. The numbers and letters are those of the tables. North is up.")
        return charts.embedded(figure, caption)

    def sightings(self, panels: Mapping[str, Mapping[Beat, int]]) -> Html:
        """Small maps of the same ground side by side, each with its title and its sightings by beat."""
        figure, side = Figure(figsize=(charts.WIDTH_INCHES, SMALL_MAPS_INCHES)), 1 / len(panels)
        beats, keys = {beat for counts in panels.values() for beat in counts}, {}
        starts = _class_starts(max(max(counts.values(), default=1) for counts in panels.values()))
        for index, (title, counts) in enumerate(panels.items()):
            axes = figure.add_axes((side * (index + 0.03), 0.01, side * 0.94, 0.75), xticks=[], yticks=[])
            view = self._ground(axes, beats, side * 0.94 * charts.WIDTH_INCHES / (0.75 * SMALL_MAPS_INCHES))
            keys = _shade(axes, counts, starts)
            axes.set_title(f"{title} ({sum(counts.values()):,})", fontsize=8, y=1, pad=3)
            if index == 0:
                _scale_bar(axes, view)
        charts.add_legend(figure, keys, len(keys))
        return charts.embedded(figure, tr("Sightings in each beat. North is up."))

    def _ground(self, axes: Axes, beats: Iterable[Beat], shape: float) -> BaseGeometry:
        """Fits the axes, `shape` times as wide as high, around the beats, and draws the boundaries. Gives the view."""
        corners = np.array([beat.shape.bounds for beat in beats]).reshape(-1, 2)
        middle, (width, height) = (corners.min(axis=0) + corners.max(axis=0)) / 2, np.ptp(corners, axis=0)
        shape /= math.cos(math.radians(middle[1]))
        half = np.array([shape, 1]) * (0.54 * max(height, width / shape) + 0.05)
        (west, south), (east, north) = middle - half, middle + half
        axes.set(xlim=(west, east), ylim=(south, north))
        view, step = box(west, south, east, north), (east - west) / OUTLINE_STEPS
        shown = [outline.simplify(step, False) for _, outline in self.outlines if outline.envelope.intersects(view)]
        rings = [np.asarray(part.exterior.coords)[:, :2] for outline in shown for part in parts_of(outline)]
        axes.add_collection(LineCollection(rings, colors="#6b7177", linewidths=0.5, zorder=2), autolim=False)
        return view

    def _names(self, axes: Axes, view: BaseGeometry) -> None:
        """Writes the names of the camps and the jurisdictions, but for any that would lie over another."""
        inner = view.buffer(-0.04 * (view.bounds[3] - view.bounds[1]))
        areas = [(name, area.representative_point()) for name, area in self.outlines if name]
        areas = [(name, point.coords[0]) for name, point in areas if inner.contains(point)]
        camps = [(f"▲ {name}", beat.middle) for beat, name in self.camps.items() if name and inner.contains(beat.shape)]
        written: list[BaseGeometry] = []
        # A camp's name starts with its symbol, which must stand in its beat.
        for names, colour, side, shift in ((camps, "black", "left", (-3, -7)), (areas, "#50575e", "center", (0, 0))):
            for name, place in names if len(names) <= MOST_NAMES else ():
                x, y = axes.transData.transform(place[:2]) * 72 / axes.figure.dpi + shift  # in points
                left = x - 2 * len(name) * (side == "center")
                room = box(left, y - 4, left + 4 * len(name), y + 4)
                if not any(map(room.intersects, written)):
                    written.append(room)
                    look = {"fontsize": 7, "color": colour, "ha": side, "va": "center", "zorder": 4}
                    plate = {"boxstyle": "square,pad=0.05", "facecolor": "white", "alpha": 0.75, "linewidth": 0}
                    text = charts.as_typed(name)
                    axes.annotate(text, place[:2], shift, textcoords="offset points", bbox=plate, **look)


def _class_starts(most: int) -> list[int]:
    """The least count of each shade, even in the logarithm.

    >>> _class_starts(2), _class_starts(60)
    ([1, 2], [1, 3, 8, 22])
    """
    return sorted({min(round((most + 1) ** (step / len(SHADES))), most) for step in range(len(SHADES))})


def _shade(axes: Axes, counts: Mapping[Beat, int], starts: Sequence[int]) -> dict[str, object]:
    """Fills each beat by its count, and gives the legend's keys."""
    keys: dict[str, object] = {}
    for start, stop, shade in zip(starts, [*starts[1:], math.inf], SHADES[-len(starts) :]):
        look = {"facecolor": shade, "edgecolor": "#3d5a73", "linewidth": 0.3}
        if beats := [beat for beat, count in counts.items() if start <= count < stop]:
            axes.add_patch(_patch(beats, **look))
        label = f"{start}+" if math.isinf(stop) else str(start) if stop == start + 1 else f"{start}–{stop - 1}"
        keys[label] = patches.Patch(**look)
    return keys


def _patch(beats: Iterable[Beat], **look: object) -> patches.PathPatch:
    polygons = [orient(part) for beat in beats for part in parts_of(beat.shape.simplify(0.002))]
    rings = [np.asarray(ring.coords)[:, :2] for polygon in polygons for ring in (polygon.exterior, *polygon.interiors)]
    return patches.PathPatch(path.Path.make_compound_path(*(path.Path(ring, closed=True) for ring in rings)), **look)


def _scale_bar(axes: Axes, view: BaseGeometry) -> None:
    west, south, east, north = view.bounds
    across_km = (east - west) * KM_PER_DEGREE * math.cos(math.radians((south + north) / 2))
    km = max([10, *(length for length in (20, 50, 100, 200, 500) if length <= across_km / 4)])
    axes.plot([0.04, 0.04 + km / across_km], [0.03, 0.03], color="black", linewidth=1.5, transform=axes.transAxes)
    axes.text(0.04, 0.05, tr("{km} km", km=km), fontsize=7, transform=axes.transAxes)
