"""An invented office's files, as a unit that works in Excel would have them. The offscreen tests use them too."""

import datetime
import math

from osgeo import gdal, ogr, osr

TODAY = datetime.date.today()
HOMES = {"Ridge": (87.50, 15.00), "River": (87.80, 15.20)}
LONG_NAME = "Upper Sal Forest Forward Operating Base of the Third Battalion"
CAMPS = {LONG_NAME: (87.45, 15.08), "Teak Camp": (87.86, 15.14), "Lotus Picket": (87.62, 14.90)}
VILLAGES = [("Palkot", 87.55, 15.05), ("Bartoli", 87.40, 14.95), ("Bartoli", 87.85, 15.28), ("सिसई", 87.70, 15.10)]
TIP = (87.64, 15.06)


def sightings():
    """Each gang circles its home, and was last seen three days ago."""
    return [
        (gang, TODAY - datetime.timedelta(3 + 6 * step), y + 0.05 * math.sin(step), x + 0.05 * math.cos(2 * step))
        for gang, (x, y) in HOMES.items()
        for step in range(11, -1, -1)
    ]


def write_table(path, headings, rows):
    """A CSV or a workbook, with the dates typed as text."""
    lines = [",".join(f"{cell:.4f}" if isinstance(cell, float) else str(cell) for cell in row) for row in rows]
    text = "\n".join([headings, *lines, ""])
    if path.suffix == ".csv":
        path.write_text(text, "utf-8")
    else:
        gdal.FileFromMemBuffer(draft := f"/vsimem/{path.stem}.csv", text.encode())
        path.unlink(missing_ok=True)
        gdal.VectorTranslate(str(path), gdal.OpenEx(draft, open_options=["AUTODETECT_TYPE=YES"]), format="XLSX")
        gdal.Unlink(draft)
    return str(path)


def write_office(folder, ending=".csv"):
    """The files, by the parameter that takes each."""
    camps, villages = [(name, y, x) for name, (x, y) in CAMPS.items()], [(name, y, x) for name, x, y in VILLAGES]
    tables = {
        "SIGHTINGS": ("Gang,Date,Latitude,Longitude", sightings()),
        "TIPS": ("Gang,Date,Latitude,Longitude,Grade", [("Ridge", TODAY - datetime.timedelta(1), *TIP[::-1], "A")]),
        "CAMPS": ("Name,Latitude,Longitude", camps),
        "VILLAGES": ("Name,Latitude,Longitude", villages),
    }
    files = {name: write_table(folder / f"{name.lower()}{ending}", *table) for name, table in tables.items()}
    return {**files, "JURISDICTIONS": _write_districts(folder / "districts.gpkg")}


def write_land_cover(path):
    """ESA WorldCover's classes: trees around both homes, and cropland to the east."""
    raster = gdal.GetDriverByName("GTiff").Create(str(path), 120, 100, 1, gdal.GDT_Byte)
    raster.SetGeoTransform((87.1, 0.01, 0, 15.6, 0, -0.01))
    raster.SetSpatialRef(_wgs84())
    raster.WriteRaster(0, 0, 120, 100, (bytes([10]) * 85 + bytes([40]) * 35) * 100)
    return str(path)


def _write_districts(path):
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = package.CreateLayer("districts", _wgs84(), ogr.wkbPolygon)
    layer.CreateField(ogr.FieldDefn("district"))
    for name, west, east in (("Westland", 87.2, 87.66), ("Eastland", 87.66, 88.1)):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature["district"] = name
        ring = f"{west} 14.7, {east} 14.7, {east} 15.5, {west} 15.5, {west} 14.7"
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POLYGON(({ring}))"))
        layer.CreateFeature(feature)
    return str(path)


def _wgs84():
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(4326)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs
