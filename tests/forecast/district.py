"""A small invented register in UTM 45N, and the layers that go with it."""

import datetime

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject

from tests.support import make_layer

UTM = "EPSG:32645"
HOME = np.array([400_000.0, 2_550_000.0])
START = datetime.date(2020, 1, 1)
DATE = "2021-01-01"


def day(number):
    return START + datetime.timedelta(int(number))


def register():
    """(gang, date, km east of HOME, km north). Both gangs are seen on days 200 and 350."""
    random, rows = np.random.default_rng(4), []
    for gang, centre, days in (
        ("North", (0, 20), (0, 15, 60, 61, 130, 200, 240, 290, 350)),
        ("South", (10, -25), (30, 45, 90, 200, 260, 350)),
    ):
        rows += [(gang, day(number), *random.normal(centre, 8).round(3)) for number in days]
    return rows


def metres(east_km, north_km):
    return tuple(HOME + 1000 * np.array([east_km, north_km]))


def points(rows, crs=UTM, fields="gang:string,date:date", name="sightings"):
    """Each row ends with km east and north of HOME."""
    transform = QgsCoordinateTransform(
        QgsCoordinateReferenceSystem(UTM), QgsCoordinateReferenceSystem(crs), QgsProject.instance()
    )
    placed = [(transform.transform(*metres(east, north)).asWkt(), *values) for *values, east, north in rows]
    return make_layer("Point", crs, fields, placed, name)


def camps(*places):
    return points([(f"Camp {number}", *place) for number, place in enumerate(places)], fields="name:string")


def box(west=-60, south=-70, east=60, north=70):
    corners = [
        metres(*corner) for corner in ((west, south), (east, south), (east, north), (west, north), (west, south))
    ]
    return make_layer("Polygon", UTM, "", [(f"POLYGON(({', '.join(f'{x} {y}' for x, y in corners)}))",)], "area")


def forecast(run, rows=None, **parameters):
    usual = {"SIGHTINGS": points(register() if rows is None else rows), "GANG": "North", "DATE": DATE}
    return run("forecast", **{**usual, **parameters})
