"""KML and GPX documents, in which every feature carries the sheets' markings."""

# Not through OGR: its KML driver fills no polygon, and in the GDAL of QGIS 3.22 its GPX driver cannot write the
# file's title, which carries the security marking.

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from pathlib import Path

# It only writes, so no hostile XML can reach it.
from xml.etree.ElementTree import Element, ElementTree, SubElement  # nosec B405

from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtGui import QColor

from ..core.text import disclaimer

MOST_POINTS = 500  # in a track of an older handheld unit
FIRST_TOLERANCE_DEGREES = 1e-4  # about 10 m

Ring = Sequence[QgsPointXY]  # in longitude and latitude
Rings = Sequence[Ring]  # a polygon: its outer ring, then its holes


class MarkedDocument:
    """An XML file whose title and features carry `marks`: the security marking, and then any handling mark."""

    def __init__(self, root: Element, marks: Sequence[str]) -> None:
        self._root, self._marks = root, marks

    def write(self, path: Path) -> None:
        ElementTree(self._root).write(path, encoding="UTF-8", xml_declaration=True)

    def _title(self, text: str) -> str:
        return _joined(*self._marks[:1], text, *self._marks[1:])

    def _description(self, text: str) -> str:
        """The marks come first, since a unit cuts a long text short."""
        return _joined(*self._marks, f"{text}. {disclaimer()}")


class KmlDocument(MarkedDocument):
    """Areas and places for a phone's map app, in folders."""

    def __init__(self, marks: Sequence[str], title: str) -> None:
        super().__init__(Element("kml", xmlns="http://www.opengis.net/kml/2.2"), marks)
        self._document = self._folder = _add(self._root, "Document", name=self._title(title), description=disclaimer())

    def start_folder(self, name: str) -> None:
        """Whatever is added from now on goes into a new folder of this name."""
        self._folder = _add(self._document, "Folder", name=name)

    def add_place(self, name: str, text: str, point: QgsPointXY) -> None:
        _add(self._add_placemark(name, text), "Point", coordinates=_coordinates([point]))

    def add_area(
        self, name: str, text: str, colour: QColor, polygons: Sequence[Rings], label_at: QgsPointXY | None = None
    ) -> None:
        """Adds one placemark of filled polygons, with its name shown at `label_at` if that is given."""
        mark = self._add_placemark(name, text)
        blue_green_red = f"{colour.blue():02x}{colour.green():02x}{colour.red():02x}"
        style = _add(mark, "Style")
        _add(style, "LineStyle", color=f"ff{blue_green_red}", width="2")
        _add(style, "PolyStyle", color=f"66{blue_green_red}")
        parts = _add(mark, "MultiGeometry")
        if label_at is not None:
            _add(parts, "Point", coordinates=_coordinates([label_at]))
        for rings in polygons:
            polygon = _add(parts, "Polygon", tessellate="1")
            for index, ring in enumerate(rings):
                boundary = _add(polygon, "innerBoundaryIs" if index else "outerBoundaryIs")
                _add(boundary, "LinearRing", coordinates=_coordinates(ring))

    def _add_placemark(self, name: str, text: str) -> Element:
        # Viewers read a description as HTML.
        return _add(self._folder, "Placemark", name=name, description=escape(self._description(text), quote=False))


class GpxDocument(MarkedDocument):
    """Waypoints and outlines for a GPS unit. Add all waypoints before any outline, as the format demands."""

    def __init__(self, marks: Sequence[str], title: str, note: str = "") -> None:
        root = Element("gpx", version="1.1", creator="Gang Predictor", xmlns="http://www.topografix.com/GPX/1/1")
        super().__init__(root, marks)
        _add(root, "metadata", name=self._title(title), desc=f"{note} {disclaimer()}".lstrip())

    def add_waypoint(self, name: str, text: str, point: QgsPointXY) -> None:
        self._add_feature("wpt", name, text).attrib.update(_position(point))

    def add_outline(self, name: str, text: str, ring: Ring, whole: bool = False) -> None:
        """Adds a ring as a track of its own, since many units join a track's segments with straight lines.

        Unless it is wanted `whole`, it is thinned to fit an older unit.
        """
        segment = _add(self._add_feature("trk", name, text), "trkseg")
        for corner in ring if whole else thinned(ring):
            SubElement(segment, "trkpt", _position(corner))

    def _add_feature(self, tag: str, name: str, text: str) -> Element:
        marks = _joined(*self._marks)
        comment = {"cmt": marks} if marks else {}  # the only text, besides the name, that an older unit shows
        return _add(self._root, tag, name=name, **comment, desc=self._description(text))


def thinned(ring: Ring) -> Ring:
    """The ring with at most `MOST_POINTS` corners, as near to its shape as that allows."""
    line, tolerance = QgsGeometry.fromPolylineXY(list(ring)), FIRST_TOLERANCE_DEGREES
    while len(ring) > MOST_POINTS:
        ring, tolerance = line.simplify(tolerance).asPolyline(), 2 * tolerance
    return ring


def _add(parent: Element, tag: str, /, **texts: str) -> Element:
    element = SubElement(parent, tag)
    for child, text in texts.items():
        SubElement(element, child).text = text
    return element


def _joined(*parts: str) -> str:
    return " · ".join(filter(None, parts))


def _coordinates(ring: Ring) -> str:
    return " ".join(f"{corner.x():.6f},{corner.y():.6f}" for corner in ring)


def _position(point: QgsPointXY) -> dict[str, str]:
    return {"lat": f"{point.y():.6f}", "lon": f"{point.x():.6f}"}
