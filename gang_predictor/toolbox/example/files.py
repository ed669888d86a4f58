"""The example district, written as layers and a project."""

from __future__ import annotations

import datetime
import shutil
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsSingleSymbolRenderer, QgsWkbTypes

from ... import about
from ...core.grid import Grid
from ...core.text import tr
from ...forest import styles as forest_styles
from ...forest.maths.density import DiscCounts
from ...gis import place_styles
from ...gis.crs import WorkingCrs
from ...gis.features import Table, write_layer
from ...gis.projects import ProjectLayer, new_project
from ...gis.qml import Style
from ...gis.rasters import write_raster
from ..project_memory import remember
from ..run import Run
from .district import BOUNDS, District, Event
from .scene import write_example_scene

# Open sea in the Bay of Bengal, so that no real village ever lies in an example's zone.
CRS = "EPSG:32645"
CENTRE_KM = np.array([560.0, 1660.0])
AREA_KM = (BOUNDS[0] + CENTRE_KM[0], BOUNDS[1] + CENTRE_KM[1], BOUNDS[2] + CENTRE_KM[0], BOUNDS[3] + CENTRE_KM[1])
FOREST_CELL_KM = 0.5
DENSITY_RADIUS_KM = 30.0
PROJECT_FILE = "example.qgz"
MODEL_FILE = "scene_to_forecast.model3"
BRIEFING_INPUTS = {
    "SIGHTINGS": "sightings.gpkg",
    "CAMPS": "camps.gpkg",
    "TIPS": "tips.gpkg",
    "INCIDENTS": "incidents.gpkg",
    "FOREST_DENSITY": "forest_density.tif",
    "STUDY_AREA": "boundary.gpkg",
    "FOREST": "forest.tif",
    "VILLAGES": "villages.gpkg",
    "PATROLS": "patrols.gpkg",
}


def write_example(run: Run) -> None:
    """Writes the invented district into the run's folder, with a project that is set up for the briefing."""
    seed, folder = run.integer("SEED"), run.output_folder("OUTPUT_FOLDER")
    district = District(seed)
    files = _Files(folder, WorkingCrs(QgsCoordinateReferenceSystem(CRS), run.transform_context))
    layers = _write_records(files, district, run.date("DATE"))
    run.feedback.reach(0.3)
    layers += _write_forest(files, district, seed)
    shutil.copyfile(about.shipped("resources", MODEL_FILE), folder / MODEL_FILE)
    run.feedback.reach(0.9)

    def write_project() -> None:
        with new_project(folder / PROJECT_FILE, tr("An invented district"), files.crs, AREA_KM, layers) as project:
            ids = {Path(layer.source()).name: layer.id() for layer in project.mapLayers().values()}
            inputs = {parameter: ids[name] for parameter, name in BRIEFING_INPUTS.items()}
            remember(project, {**inputs, "MARKING": marking()}, None)

    run.main_thread_steps.append(write_project)
    run.results["PROJECT"] = str(Path(run.results["OUTPUT_FOLDER"], PROJECT_FILE))
    run.info(tr("Everything in the example is invented. Open {path} in QGIS.", path=run.results["PROJECT"]))


def marking() -> str:
    """The security marking that says on every page that the example is invented."""
    return tr("EXERCISE: INVENTED DATA")


class _Files:
    """Writes styled layers into the folder. Each method gives the new file's path."""

    def __init__(self, folder: Path, crs: WorkingCrs) -> None:
        self.folder, self.crs = folder, crs

    def points(
        self, name: str, columns: Mapping[str, type], rows: Sequence[tuple], places: Iterable, style: Style
    ) -> str:
        shapes = [QgsGeometry.fromPointXY(_point(xy)) for xy in places]
        return self.vector(name, Table(columns, rows, shapes, QgsWkbTypes.Type.Point, self.crs.crs), style)

    def vector(self, name: str, table: Table, style: Style) -> str:
        path = self.folder / f"{name}.gpkg"
        write_layer(path, name, table)
        style.save_beside(path)
        return str(path)

    def raster(self, name: str, values: np.ndarray, grid: Grid, style: Style) -> str:
        path = self.folder / f"{name}.tif"
        write_raster(path, values, grid, self.crs, {})
        style.save_beside(path)
        return str(path)


def _point(xy: np.ndarray) -> QgsPointXY:
    return QgsPointXY(*np.round(1000 * (xy + CENTRE_KM)).tolist())


def _write_records(files: _Files, district: District, date: datetime.date) -> list[ProjectLayer]:
    def register(name: str, events: Sequence[Event], columns: Mapping[str, type], style: Style) -> str:
        rows = [{**vars(event), "date": date + datetime.timedelta(event.day)} for event in events]
        cells = [tuple(row[column] for column in columns) for row in rows]
        return files.points(name, columns, cells, (event.xy for event in events), style)

    dated: dict[str, type] = {"gang": str, "date": datetime.date}
    sightings = register("sightings", district.sightings, {**dated, "how": str}, place_styles.sighting_style())
    tips = register("tips", district.tips, {**dated, "grade": str}, place_styles.tip_style())
    incident_style = Style.of_vector(
        QgsSingleSymbolRenderer(place_styles.marker("cross2", "#8c510a", 1.8, "#8c510a", 0.3))
    )
    incidents = register("incidents", district.incidents, {"date": datetime.date}, incident_style)
    patrol_style = Style.of_vector(QgsSingleSymbolRenderer(place_styles.marker("circle", place_styles.CAMP_BLUE, 1.2)))
    patrols = register("patrols", district.patrols, {"date": datetime.date, "party": str, "result": str}, patrol_style)
    parties, names = list(district.parties.items()), [(name,) for name in district.villages]
    camps = files.points(
        "camps", {"name": str, "parties": int}, parties, district.camps.values(), place_styles.camp_style()
    )
    villages = files.points("villages", {"name": str}, names, district.villages.values(), place_styles.village_style())
    outline = QgsGeometry.fromPolygonXY([[_point(xy) for xy in district.boundary]])
    boundary = Table({"name": str}, [("Invented district",)], [outline], QgsWkbTypes.Type.Polygon, files.crs.crs)
    return [
        ProjectLayer(sightings, tr("Sightings")),
        ProjectLayer(tips, tr("Tips"), visible=False),
        ProjectLayer(incidents, tr("Incidents"), visible=False),
        ProjectLayer(patrols, tr("Patrol log"), visible=False),
        ProjectLayer(camps, tr("Camps")),
        ProjectLayer(villages, tr("Villages")),
        ProjectLayer(files.vector("boundary", boundary, place_styles.boundary_style()), tr("Boundary")),
    ]


def _write_forest(files: _Files, district: District, seed: int) -> list[ProjectLayer]:
    def is_forest(x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return district.is_forest(x - CENTRE_KM[0], y - CENTRE_KM[1])

    grid = Grid.covering(AREA_KM, FOREST_CELL_KM)
    forest = is_forest(grid.x[None, :], grid.y[:, None])
    counts = DiscCounts(grid, DENSITY_RADIUS_KM)
    x, y = np.meshgrid(grid.x, grid.y)
    counts.add(x, y, forest, np.ones(grid.shape))
    scene, training = write_example_scene(files.folder, is_forest, AREA_KM, files.crs, seed)
    return [
        ProjectLayer(str(training), tr("Forest training"), visible=False),
        ProjectLayer(str(scene), tr("Satellite scene"), visible=False),
        ProjectLayer(
            files.raster("forest_density", counts.density(), grid, forest_styles.density_style()),
            tr("Forest density"),
            visible=False,
        ),
        ProjectLayer(files.raster("forest", forest, grid, forest_styles.forest_style()), tr("Forest")),
    ]
