"""Helpers for tests that run in QGIS."""

import datetime
from dataclasses import dataclass

import numpy as np
from osgeo import gdal, osr
from qgis.core import (
    NULL,
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QSize
from qgis.PyQt.QtGui import QImage

from gang_predictor.headless import run_algorithm


class Log(QgsProcessingFeedback):
    """Keeps what the user would read. With `cancel_at`, presses Cancel once the bar passes that percentage."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.warnings = [], []
        if cancel_at is not None:
            self.progressChanged.connect(lambda percent: percent >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.lines.append(text)


@dataclass
class Outcome:
    results: dict
    log: str
    warnings: str
    context: QgsProcessingContext

    def __getitem__(self, name):
        return self.results[name]

    def layer(self, name):
        return QgsProcessingUtils.mapLayerFromString(self.results[name], self.context)

    def rows(self, name):
        return rows_of(self.layer(name))

    def raster(self, name):
        return read_raster(self.results[name])


def run_by_id(name, feedback=None, **parameters):
    context, feedback = QgsProcessingContext(), feedback or Log()
    context.setProject(QgsProject.instance())
    plain = {key: str(value) if hasattr(value, "__fspath__") else value for key, value in parameters.items()}
    results = run_algorithm(name, plain, context, feedback)
    return Outcome(results, "\n".join(feedback.lines), "\n".join(feedback.warnings), context)


def rows_of(layer):
    def plain(value):
        return value.toPyDate() if isinstance(value, QDate) else None if value == NULL else value

    return [dict(zip(layer.fields().names(), map(plain, feature.attributes()))) for feature in layer.getFeatures()]


@dataclass
class Raster:
    values: np.ndarray  # NaN for nodata
    transform: tuple
    metadata: dict
    epsg: str

    def at(self, x, y):
        west, width, _, north, _, height = self.transform
        return self.values[int((y - north) // height), int((x - west) // width)]


def read_raster(path):
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(1)
    values = band.ReadAsArray().astype(float)
    values[values == band.GetNoDataValue()] = np.nan
    epsg = dataset.GetSpatialRef().GetAuthorityCode(None)
    return Raster(values, dataset.GetGeoTransform(), dataset.GetMetadata(), epsg)


def make_raster(path, values, west, north, pixel, epsg=32645, nodata=None):
    """A Float32 GeoTIFF from (rows, columns) or (bands, rows, columns)."""
    bands = np.asarray(values, dtype=np.float32).reshape(-1, *np.shape(values)[-2:])
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *bands.shape[:0:-1], len(bands), gdal.GDT_Float32)
    dataset.SetGeoTransform((west, pixel, 0, north, 0, -pixel))
    if epsg:
        crs = osr.SpatialReference()
        crs.ImportFromEPSG(epsg)
        dataset.SetProjection(crs.ExportToWkt())
    for number, band in enumerate(bands, 1):
        dataset.GetRasterBand(number).WriteArray(band)
        if nodata is not None:
            dataset.GetRasterBand(number).SetNoDataValue(nodata)
    return str(path)


def make_layer(geometry_type, crs, fields, rows, name="layer"):
    """A memory layer. `fields` is like "gang:string,date:date"; a row is (WKT, *values)."""
    columns = "".join(f"&field={field}" for field in fields.split(",") if field)
    layer = QgsVectorLayer(f"{geometry_type}?crs={crs}{columns}", name, "memory")
    for wkt, *values in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes([QDate(v) if isinstance(v, datetime.date) else v for v in values])
        assert layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return layer


def pixels_of(image):
    """(rows, columns, RGB)."""
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    data = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8)
    return data.reshape(image.height(), image.width(), 4)[..., :3].astype(int)


def render(layer, width, height):
    """A layer drawn on white over its own extent."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(width, height))
    settings.setExtent(layer.extent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return pixels_of(job.renderedImage())
