"""Runs that have not started, to read from, and files of layers."""

import datetime
from functools import partial

from qgis.core import QgsApplication, QgsGeometry, QgsProject, QgsWkbTypes

from gang_predictor.gis.crs import wgs84
from gang_predictor.gis.features import Table, write_layer
from gang_predictor.toolbox.dialog_defaults import context_of
from gang_predictor.toolbox.run import Run
from tests.support import Log


def run_of(algorithm_id, **parameters):
    plain = {key: str(value) if hasattr(value, "__fspath__") else value for key, value in parameters.items()}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"gangpredictor:{algorithm_id}")
    return Run(algorithm, plain, context_of(QgsProject.instance()), Log())


briefing_run, plan_run = partial(run_of, "briefing"), partial(run_of, "patrolplan")


def save_layers(path, **layers):
    """Each layer's rows are gang, date, longitude and latitude."""
    for name, rows in layers.items():
        places = [QgsGeometry.fromWkt(f"POINT({x} {y})") for *_, x, y in rows]
        write_layer(
            path, name, Table({"gang": str, "date": datetime.date}, rows, places, QgsWkbTypes.Type.Point, wgs84())
        )
    return path
