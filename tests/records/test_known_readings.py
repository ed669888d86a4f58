"""A register that is read again gives what a first reading would, whatever has changed in between."""

import datetime
import os
from dataclasses import replace

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsVectorLayer

from gang_predictor import language
from gang_predictor.core import cache
from gang_predictor.core.feedback import Feedback
from gang_predictor.core.register_kinds import SIGHTINGS
from gang_predictor.gis.layers import VectorSnapshot
from gang_predictor.records.parse.dates import DateOrder
from gang_predictor.records.registers import read_register
from gang_predictor.records.request import Request
from tests.support import make_layer

TABLE = "gang,date,lat,lon\nRidge,03/04/24,23.51,85.2\nRidge,05/04/24,23.62,85.3\nRidge,,23.7,85.1\n"


def outcome(request, label=str):
    messages = []
    reading = read_register(request, SIGHTINGS, Feedback(tell=messages.append, label=label))
    return reading.records, messages


def differs_as_a_first_reading_does(request, earlier, label=str):
    """Leaves the reading known for the next change."""
    warm = outcome(request, label)
    cache.clear()
    assert warm == outcome(request, label) != earlier
    return warm


@pytest.mark.parametrize("is_loaded", [False, True])
def test_a_file_is_known_by_its_bytes_settings_and_language(qgis, tmp_path, is_loaded):
    path = tmp_path / "seen.csv"
    path.write_text(TABLE, "utf-8")
    layer = QgsVectorLayer(str(path), "Seen")
    source = VectorSnapshot.of(layer) if is_loaded else path
    request = Request(source, "SIGHTINGS", date_order=DateOrder.DAY_FIRST, skip_bad_rows=True)
    seen = outcome(request)
    again = outcome(request)
    assert again == seen and again[0][0] is seen[0][0] and again[0] is not seen[0]

    status = path.stat()
    path.write_text(TABLE.replace("23.51", "23.52"), "utf-8")
    os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))
    seen = differs_as_a_first_reading_does(request, seen)
    for change in ({"date_order": DateOrder.MONTH_FIRST}, {"before": datetime.date(2024, 4, 1)}):
        request = replace(request, **change)
        seen = differs_as_a_first_reading_does(request, seen)
    seen = differs_as_a_first_reading_does(request, seen, str.lower)
    with language.speaking("hi"):
        differs_as_a_first_reading_does(request, seen, str.lower)


def test_a_layer_is_known_by_its_rows_and_its_crs(qgis):
    rows = [(f"POINT({320_000 + 900 * day} 2600000)", "Ridge", datetime.date(2024, 3, day)) for day in (1, 2, 3)]
    layer = make_layer("Point", "EPSG:32645", "gang:string,date:date", rows)

    def request():
        return Request(VectorSnapshot.of(layer), "SIGHTINGS")

    seen = outcome(request())
    assert outcome(request())[0][0] is seen[0][0]
    layer.startEditing()
    for change in (
        lambda: layer.changeAttributeValue(1, 0, "Valley"),
        lambda: layer.changeGeometry(2, QgsGeometry.fromWkt("POINT(321801 2600000)")),
        lambda: layer.deleteFeature(3),
        lambda: layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32644")),
    ):
        change()
        seen = differs_as_a_first_reading_does(request(), seen)
    layer.rollBack()
