"""Pages as a PDF with real text, or as pictures. Each page that has a map is georeferenced."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsLayout, QgsLayoutExporter, QgsLayoutRenderContext, QgsRectangle, QgsVectorSimplifyMethod
from qgis.PyQt.QtCore import QMarginsF, QSize, QSizeF
from qgis.PyQt.QtGui import QPageLayout, QPageSize, QPainter, QPdfWriter

from ...core.feedback import Feedback
from ...core.text import tr
from ...gis.files import cannot_write
from ...gis.rasters import writing
from .page import Page
from .views import MapView

DPI, PNG_DPI = 300, 200
MM_PER_INCH = 25.4


def prepare_for_export(layout: QgsLayout) -> None:
    """Asks for real text and lossless pictures, also in the analyst's own export after editing."""
    context, flag = layout.renderContext(), QgsLayoutRenderContext.Flag
    context.setDpi(DPI)
    context.setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
    context.setFlag(flag.FlagLosslessImageRendering, True)
    context.setFlag(flag.FlagUseAdvancedEffects, True)
    within_a_dot = QgsVectorSimplifyMethod()  # surveyed borders have far more corners than a page can show
    within_a_dot.setSimplifyHints(QgsVectorSimplifyMethod.SimplifyHint.GeometrySimplification)
    within_a_dot.setSimplifyAlgorithm(QgsVectorSimplifyMethod.SimplifyAlgorithm.Visvalingam)
    within_a_dot.setThreshold(1)
    context.setSimplifyMethod(within_a_dot)
    layout.setCustomProperty("pdfTextFormat", 1)
    layout.setCustomProperty("pdfLosslessImages", 1)


@dataclass(frozen=True)
class Georeference:
    """Where a whole page lies on the ground."""

    west: float
    north: float
    width: float
    height: float
    crs: str
    outline: str  # of its map

    @classmethod
    def of(cls, view: MapView) -> Georeference | None:
        """The georeference of a page with this view. None if the page is so wide that its corners lie off the Earth."""
        box, crs, corners = view.design.map_box, view.crs, view.corners_km
        west, north = corners[0, 0] - box.x() * view.km_per_mm, corners[1, 1] + box.y() * view.km_per_mm
        width, height = np.multiply(view.design.paper, view.km_per_mm)
        paper = np.array([(x, y) for x in (west, west + width) for y in (north, north - height)])
        if not np.isfinite(crs.to_lonlat(paper)).all():
            return None
        outline = QgsRectangle(*(corners.ravel() / crs.km_per_unit).tolist()).asWktPolygon()
        west, north, width, height = (float(km / crs.km_per_unit) for km in (west, north, width, height))
        return cls(west, north, width, height, crs.wkt, outline)

    def give_to(self, picture: gdal.Dataset) -> None:
        across, down = self.width / picture.RasterXSize, self.height / picture.RasterYSize
        picture.SetGeoTransform((self.west, across, 0, self.north, 0, -down))
        picture.SetProjection(self.crs)


@contextmanager
def in_mm(painter: QPainter, paper: tuple[float, float]) -> Iterator[None]:
    """Makes the mm a painter's unit for a while. Its device is one whole page of this paper."""
    painter.save()
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.LosslessImageRendering)
    painter.scale(painter.device().width() / paper[0], painter.device().height() / paper[1])
    try:
        yield
    finally:
        painter.restore()


class PdfWriter:
    """Writes a PDF page by page, since QGIS's own export can be neither followed nor cancelled."""

    def __init__(self, path: Path, title: str) -> None:
        self._path = path
        self._writer, self._painter = QPdfWriter(str(path)), QPainter()
        self._writer.setResolution(DPI)
        self._writer.setTitle(title)
        self._writer.setCreator("Gang Predictor")
        self._places: list[Georeference | None] = []

    def add(self, size_mm: tuple[float, float], paint: Callable[[QPainter], None], place: Georeference | None) -> None:
        """Adds a page that a function paints."""
        paper, (width, height) = QPageSize(QSizeF(*sorted(size_mm)), QPageSize.Unit.Millimeter), size_mm
        turn = QPageLayout.Orientation.Landscape if width > height else QPageLayout.Orientation.Portrait
        self._writer.setPageLayout(QPageLayout(paper, turn, QMarginsF()))
        if not (self._writer.newPage() if self._places else self._painter.begin(self._writer)):
            raise cannot_write(self._path.name, tr("the file cannot be opened"))
        self._places.append(place)
        paint(self._painter)

    def close(self) -> None:
        if self._painter.isActive():
            self._painter.end()
        del self._writer  # closes the file

    def georeference(self, feedback: Feedback) -> None:
        """Once it is closed, checks the file and georeferences every map page, where QGIS does only the first."""
        _require_ending(self._path, b"%%EOF")
        driver = gdal.GetDriverByName("PDF")
        if driver is None or not driver.GetMetadataItem(gdal.DCAP_OPEN):
            return feedback.warn(tr("This QGIS cannot georeference a PDF, as its GDAL cannot read one."))
        with writing(self._path):
            for number, place in enumerate(feedback.each(self._places), 1):
                if place is not None:
                    flags = gdal.OF_RASTER | gdal.OF_UPDATE
                    dataset = gdal.OpenEx(f"PDF:{number}:{self._path}", flags, ["PDF"], [f"DPI={DPI}"])
                    place.give_to(dataset)
                    dataset.SetMetadataItem("NEATLINE", place.outline)
                    dataset = None
        _require_ending(self._path, b"%%EOF")


def write_png(page: Page, place: Georeference | None, path: Path) -> None:
    """Writes a layout's page as a picture."""
    image = QgsLayoutExporter(page.layout).renderPageToImage(page.index, QSize(), PNG_DPI)
    if not image.save(str(path), "PNG"):
        raise cannot_write(path.name, tr("the file is incomplete"))
    _require_ending(path, b"IEND")
    if place:
        with writing(path):
            place.give_to(gdal.Open(str(path)))  # GDAL keeps it in an .aux.xml


def _require_ending(path: Path, ending: bytes) -> None:
    """Refuses a file that was cut short, since Qt reports success on a full disk."""
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 16))
        if ending not in file.read():
            raise cannot_write(path.name, tr("the file is incomplete"))
