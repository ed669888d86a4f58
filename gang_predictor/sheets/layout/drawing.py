"""A page's map, legend and grids, drawn once and kept, so that every copy of the page can be painted from them."""

from __future__ import annotations

import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsLabelBlockingRegion,
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsMapLayer,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QPointF, QRectF, QSizeF
from qgis.PyQt.QtGui import QColor, QImage, QPaintDevice, QPainter, QPicture

from ...core.feedback import Feedback
from .export import DPI, MM_PER_INCH
from .frames import MAP
from .layers import SheetLayers, blank_layer, is_points_or_lines
from .page import Page, box_of
from .pieces import FRAME_MM, Mark, Piece

FOREST_DPI = 120  # at the page's own resolution, this pale tint would take longer than all the rest
POLL_SECONDS = 0.002


class MapDrawing:
    """What QGIS draws of a standard page, in three parts that lie one over another.

    The rasters are a picture. The map's other layers are recorded as lines and text. So is the frame: the grids, the
    legend, the scale bar and the locator.
    """

    def __init__(self, page: Page, is_grid_on_top: bool) -> None:
        self._box, self._paper = box_of(page.items[MAP]), QRectF(0, 0, page.width, page.height)
        self._rasters, self._vectors, self._frame = QImage(), QPicture(), _PageRecording(page)
        self._is_grid_on_top = is_grid_on_top

    @classmethod
    @contextmanager
    def of(cls, page: Page, marks: Sequence[Mark], layers: SheetLayers, feedback: Feedback) -> Iterator[MapDrawing]:
        """Draws a page that has only its frame. The map is drawn on another core, and is ready when the block ends."""
        # The grid lies under the labels, so as not to strike them out, unless the analyst's areas might hide it there.
        drawing, item = cls(page, not all(map(is_points_or_lines, layers.chosen))), page.items[MAP]
        stack = item.layers()
        first = next((index for index, layer in enumerate(stack) if _needs_pixels(layer)), len(stack))
        with ExitStack() as jobs:
            settings = _settings(item, stack[:first], DPI)
            settings.setLabelBlockingRegions([_region(item, mark) for mark in marks if isinstance(mark, Piece)])
            jobs.enter_context(_rendering(settings, drawing._vectors, feedback))
            if rasters := stack[first:]:
                settings = _settings(item, rasters, FOREST_DPI if rasters == [layers.forest] else DPI)
                drawing._rasters = _white_image(settings)
                jobs.enter_context(_rendering(settings, drawing._rasters, feedback))
            with _frame_alone(page), QPainter(drawing._frame) as painter:
                QgsLayoutExporter(page.layout).renderPage(painter, page.index)
            yield drawing

    @property
    def size_in_bytes(self) -> int:
        return int(self._rasters.sizeInBytes() + self._vectors.size() + self._frame.size())

    def paint(self, painter: QPainter) -> None:
        """Paints it, with a painter whose unit is the mm."""
        if not self._rasters.isNull():
            painter.drawImage(self._box, self._rasters)
        parts = [(self._vectors, self._box), (self._frame, self._paper)]
        for recording, box in parts if self._is_grid_on_top else reversed(parts):
            painter.save()
            painter.translate(box.topLeft())
            # Qt enlarges a recording from the screen's resolution to the device's, which has to be undone.
            screen, device = self._vectors, painter.device()
            across, down = screen.logicalDpiX() / device.logicalDpiX(), screen.logicalDpiY() / device.logicalDpiY()
            painter.scale(across * MM_PER_INCH / DPI, down * MM_PER_INCH / DPI)
            recording.play(painter)
            painter.restore()


class _PageRecording(QPicture):
    """A recording that has a printed page's size and resolution, for which a layout asks its paint device."""

    def __init__(self, page: Page) -> None:
        super().__init__()
        kind = QPaintDevice.PaintDeviceMetric
        self._metrics = dict.fromkeys((kind.PdmDpiX, kind.PdmDpiY, kind.PdmPhysicalDpiX, kind.PdmPhysicalDpiY), DPI)
        self._metrics[kind.PdmWidth] = round(page.width * DPI / MM_PER_INCH)
        self._metrics[kind.PdmHeight] = round(page.height * DPI / MM_PER_INCH)

    def metric(self, kind: Any) -> int:
        return int(self._metrics.get(kind) or super().metric(kind))


def _needs_pixels(layer: QgsMapLayer) -> bool:
    """Whether a layer is a raster, or is blended with those under it, which a PDF cannot do."""
    plain = QPainter.CompositionMode.CompositionMode_SourceOver
    return not isinstance(layer, QgsVectorLayer) or layer.blendMode() != plain


def _settings(item: QgsLayoutItemMap, layers: Sequence[QgsMapLayer], dpi: int) -> QgsMapSettings:
    settings = item.mapSettings(item.extent(), item.rect().size() * dpi / MM_PER_INCH, dpi, True)
    settings.setLayers(layers)
    settings.setSimplifyMethod(item.layout().renderContext().simplifyMethod())
    return settings


def _white_image(settings: QgsMapSettings) -> QImage:
    image = QImage(settings.outputSize(), QImage.Format.Format_RGB32)
    dots_per_metre = round(1000 * settings.outputDpi() / MM_PER_INCH)  # by which QGIS scales a raster
    image.setDotsPerMeterX(dots_per_metre)
    image.setDotsPerMeterY(dots_per_metre)
    image.fill(QColor("white"))
    return image


def _region(item: QgsLayoutItemMap, piece: Piece) -> QgsLabelBlockingRegion:
    """The ground under a badge, where no label may stand."""
    frame, extent = box_of(item), item.extent()
    box, per_mm = QRectF(*piece.box).translated(-frame.topLeft()), extent.width() / frame.width()
    west, north = extent.xMinimum() + box.left() * per_mm, extent.yMaximum() - box.top() * per_mm
    ground = QgsRectangle(west, north - box.height() * per_mm, west + box.width() * per_mm, north)
    return QgsLabelBlockingRegion(QgsGeometry.fromRect(ground.buffered(0.4 * per_mm)))


@contextmanager
def _rendering(settings: QgsMapSettings, device: QPaintDevice, feedback: Feedback) -> Iterator[None]:
    """Renders a map in QGIS's own thread while the block runs, and then waits for it, or stops it on Cancel."""
    with QPainter(device) as painter:
        edge = FRAME_MM / 2 * settings.outputDpi() / MM_PER_INCH  # the inner half of the line around the map
        painter.setClipRect(QRectF(QPointF(), QSizeF(settings.outputSize())).adjusted(edge, edge, -edge, -edge))
        job = QgsMapRendererCustomPainterJob(settings, painter)
        job.start()
        try:
            yield
            while job.isActive():
                feedback.check()
                QCoreApplication.processEvents()  # the job says by a signal that it has ended
                time.sleep(POLL_SECONDS)
        finally:
            job.cancel()


@contextmanager
def _frame_alone(page: Page) -> Iterator[None]:
    """Takes the paper and the map's layers out of a page for a while, so that the map can show through it."""
    item, context = page.items[MAP], page.layout.renderContext()
    layers = item.layers()
    item.setLayers([blank_layer()])
    item.setBackgroundEnabled(False)
    context.setPagesVisible(False)
    try:
        yield
    finally:
        context.setPagesVisible(True)
        item.setBackgroundEnabled(True)
        item.setLayers(layers)
