"""Scores forecasts of invented or real cases. It runs under today's code and under the last release's alike.

A case is a dictionary of JSON values: "sightings" and "truth" have rows of (day, longitude, latitude), "registers" has
rows of (day, longitude, latitude, grade) by parameter, and "forest" may name a raster. Each gang is fitted alone, with
default settings, over 400 x 400 km.
"""

import datetime
from dataclasses import fields

import numpy as np
from qgis.core import QgsGeometry, QgsRasterLayer, QgsRectangle

from gang_predictor import headless
from gang_predictor.core.records import Record
from gang_predictor.core.scores import score
from gang_predictor.forecast.forecaster import Forecaster
from gang_predictor.forecast.inputs import Inputs
from gang_predictor.gis.layers import RasterSnapshot
from gang_predictor.gis.study_area import StudyArea

GANG, HALF_SIDE_KM, LEAST_SIGHTINGS = "gang", 200.0, 3


def scored(cases):
    """A row for each forecast: the case's number, the days since the last sighting, RAM, zone 1's claim, live tips."""
    headless.start()
    return [[number, *row] for number, case in enumerate(cases) for row in _scored(case)]


def _scored(case):
    gangs = {GANG: [_record(*row) for row in case["sightings"]]}
    registers = {name: [_record(*row) for row in rows] for name, rows in case.get("registers", {}).items()}
    if "registers" in {field.name for field in fields(Inputs)}:
        given = {"registers": registers}
    else:
        given = {name.lower(): records for name, records in registers.items()}
    if "forest" in case:
        given["forest"] = RasterSnapshot.of(QgsRasterLayer(case["forest"]))
    crs = Inputs(gangs).crs_for(gangs, gangs)[GANG]
    places = crs.to_km(np.array(case["truth"])[:, 1:])
    corners = np.median(places, axis=0) + HALF_SIDE_KM * np.array([[-1], [1]])
    square = QgsGeometry.fromRect(QgsRectangle(*(corners / crs.km_per_unit).ravel()))
    inputs = Inputs(gangs, study_area=StudyArea("area", [square], crs.crs, crs.to_lonlat(corners)), **given)
    forecaster = Forecaster(inputs, {GANG: crs})
    replay = (forecaster.for_replay if hasattr(forecaster, "for_replay") else forecaster.mornings)(GANG)
    for (day, *_), place in zip(case["truth"], places):
        if len(known := replay.track.before(day)) >= LEAST_SIGHTINGS:
            forecast = replay.forecast(day)
            ram_km2 = score(forecast.surface, forecast.grid, place).ram_km2
            yield day - int(known.days[-1]), ram_km2, forecast.zones[0].probability, len(forecast.live_tips)


def _record(day, longitude, latitude, grade=None):
    return Record(0, longitude, latitude, GANG, datetime.date.fromordinal(day), grade=grade)
