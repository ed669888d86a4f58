"""Pages read back: a PDF as a reader or a phone would see it, or only the words of pages that were never drawn."""

import html
import itertools
import re
import subprocess
from functools import cache
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import Qgis, QgsLayoutExporter, QgsLayoutItem, QgsLayoutItemLabel, QgsLayoutItemPage
from qgis.PyQt.QtGui import QImage

from gang_predictor.sheets.layout.pieces import MAP_PREFIX
from tests.support import pixels_of

DPI = 100
BADGE_PIXELS = (-10, -10, 10, 10)  # how far a halo or a badge reaches around its word
SPACES = ("panel", "sector_table")  # unseen boxes that our text fills


class Words:
    """What each page of a "PDF" says that was made under the fixture `unprinted`. It lacks QGIS's labels and legend."""

    def __init__(self, path):
        self.pages = [" ".join(page.split()) for page in Path(path).read_text("utf-8").split("\f")[:-1]]

    def says(self, page, text):
        """Wherever its lines were broken. Pages count from 1."""
        return "".join(text.split()) in self.pages[page - 1].replace(" ", "").replace("\u2060", "")


def write_words(printer, job, feedback):
    """Stands in for `PagePrinter.print_pages`. The pages are arranged as ever, but only their words are written."""
    pages = []
    for number, page in enumerate(feedback.each(job.pages), 1):
        marks = [*(page.map.marks if page.map else ()), *page.marks(printer.label_texts(job, number))]
        pages.append("\n".join(getattr(mark, "text", "") for mark in marks) + "\f")
        if picture := job.picture_of(number):
            picture.touch()
        yield None
    if job.pdf:
        job.pdf.write_text("".join(pages), "utf-8")


class Pdf(Words):
    def __init__(self, path):
        self.path = str(path)
        self.pages = [
            " ".join(page.split()) for page in self._poppler("pdftotext", "-raw", "-").decode().split("\f")[:-1]
        ]

    @cache  # noqa: B019
    def pixels(self, page):
        return pixels_of(QImage.fromData(self._poppler("pdftoppm", "-r", str(DPI), "-f", str(page), "-l", str(page))))

    def size_mm(self, page):
        return tuple(round(side * 25.4 / DPI) for side in self.pixels(page).shape[1::-1])

    def around(self, page, x, y, epsg=32645, reach=4):
        """The pixels near a place on the ground, found through the page's own georeference."""
        dataset = self._georeferenced(page)
        source, target = osr.SpatialReference(), dataset.GetSpatialRef()
        source.ImportFromEPSG(epsg)
        place = osr.CoordinateTransformation(source, target).TransformPoint(x, y)[:2]
        column, row = map(round, gdal.ApplyGeoTransform(gdal.InvGeoTransform(dataset.GetGeoTransform()), *place))
        return self.pixels(page)[row - reach : row + reach + 1, column - reach : column + reach + 1].reshape(-1, 3)

    def colliding_words(self):
        """Pairs of words that are printed over each other, on any page."""
        collisions = []
        for number, words in enumerate(self._words(), 1):
            boxes = np.array([box for box, word in words])
            shared = np.minimum(boxes[:, None, 2:], boxes[:, 2:]) - np.maximum(boxes[:, None, :2], boxes[:, :2])
            sizes = boxes[:, 2:] - boxes[:, :2]
            overlap = (shared > 0.35 * np.minimum(sizes[:, None], sizes)).all(axis=2)
            collisions += [(number, words[a][1], words[b][1]) for a, b in zip(*np.nonzero(np.triu(overlap, 1)))]
        return collisions

    def pages_unlike(self, other):
        """The pages that differ, but for when they were made, and on which side of its symbol a map's label lies.

        QGIS chooses between equally good places for labels by chance. Outside the map's frame no word may move.
        """
        assert len(self.pages) == len(other.pages)
        unlike = []
        for page, both in enumerate(zip(self._words(), other._words()), 1):
            differing = (self.pixels(page) != other.pixels(page)).any(axis=2)
            loose = [{*_time_of_making(words), *self._in_frame(page, words)} for words in both]
            fixed = [set(words) - moving for words, moving in zip(both, loose)]
            on_map = [sorted(word for _, word in self._in_frame(page, words)) for words in both]
            for box, _ in loose[0] ^ loose[1]:
                left, top, right, bottom = (np.multiply(box, DPI / 72) + BADGE_PIXELS).clip(0).astype(int)
                differing[top:bottom, left:right] = False
            if fixed[0] != fixed[1] or on_map[0] != on_map[1] or differing.any():
                unlike.append(page)
        return unlike

    def words_on_map(self, page):
        return [word for _, word in self._in_frame(page, self._words()[page - 1])]

    def _in_frame(self, page, words):
        """Those words that lie within the frame of the page's map, which its georeference gives."""
        dataset = self._georeferenced(page)
        if not (frame := dataset.GetMetadataItem("NEATLINE")):
            return []
        west, east, south, north = ogr.CreateGeometryFromWkt(frame).GetEnvelope()
        to_pixel = gdal.InvGeoTransform(dataset.GetGeoTransform())
        low, high = (
            np.array([gdal.ApplyGeoTransform(to_pixel, *xy) for xy in ((west, north), (east, south))]) * 72 / DPI
        )
        return [(box, word) for box, word in words if (low <= box[:2]).all() and (box[2:] <= high).all()]

    def _georeferenced(self, page):
        return gdal.OpenEx(f"PDF:{page}:{self.path}", gdal.OF_RASTER, open_options=[f"DPI={DPI}"])

    def fonts(self):
        return self._poppler("pdffonts").decode()

    @cache  # noqa: B019
    def _words(self):
        """For each page, its words with their boxes in points."""
        pages = self._poppler("pdftotext", "-bbox", "-").decode().split("<page ")[1:]
        pattern = r'xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</word>'
        return [
            [(tuple(map(float, box)), html.unescape(word)) for *box, word in re.findall(pattern, page)]
            for page in pages
        ]

    def _poppler(self, tool, *options):
        arguments = [*options[:-1], self.path, "-"] if options[-1:] == ("-",) else [*options, self.path]
        return subprocess.run([tool, *arguments], check=True, capture_output=True).stdout


def _time_of_making(words):
    """The date and the time in a page's small print."""
    is_made = [re.fullmatch(r"\d{4}-\d\d-\d\d \d\d:\d\d", f"{a} {b}") for (_, a), (_, b) in zip(words, words[1:])]
    return [word for index, found in enumerate(is_made) if found for word in words[index : index + 2]]


def exported(layout, path):
    """By QGIS itself, as an analyst would after editing."""
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    assert QgsLayoutExporter(layout).exportToPdf(str(path), settings) == QgsLayoutExporter.ExportResult.Success
    return Pdf(path)


def colour_of(pixels):
    red, green, blue = np.median(pixels, axis=0)
    if red - green > 30:
        return "red"
    if green - blue > 70:
        return "yellow"
    return "green" if green - red > 8 else "pale"


def grey(pixels):
    return pixels @ (0.299, 0.587, 0.114)


def misplaced_items(layout):
    """Items that leave their page or lie on one another."""
    items = [
        item
        for item in layout.items()
        if isinstance(item, QgsLayoutItem) and not isinstance(item, QgsLayoutItemPage) and item.id() not in SPACES
    ]
    faults = []
    for page in range(layout.pageCollection().pageCount()):
        paper = layout.pageCollection().page(page).sceneBoundingRect().adjusted(4, 4, -4, -4)
        boxes = [
            (item.id(), item.mapRectToScene(item.rect()).adjusted(0.1, 0.1, -0.1, -0.1))
            for item in items
            if item.page() == page and not item.id().endswith("_rule")
        ]
        frame = dict(boxes).get("map")  # which the sectors' letters stand on
        faults += [(page, name) for name, box in boxes if name.startswith(MAP_PREFIX) and not frame.contains(box)]
        faults += [(page, name) for name, box in boxes if not paper.contains(box)]
        for (a, one), (b, other) in itertools.combinations(sorted(boxes, key=lambda named: named[0]), 2):
            faults += [(page, a, b)] * (one.intersects(other) and not (a == "map" and b.startswith(MAP_PREFIX)))
    return faults


def labels_of(layout):
    return [item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]


def items_of(layout, item_id):
    """In the order of their pages."""
    items = [item for item in layout.items() if isinstance(item, QgsLayoutItem) and item.id() == item_id]
    return sorted(items, key=lambda item: item.page())
