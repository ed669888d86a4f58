"""The time of a printed page, against QGIS's own export of the same layers in a bare layout."""

from __future__ import annotations

import tempfile
from functools import partial
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsExpressionContextUtils,
    QgsLayout,
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsLayoutRenderContext,
    QgsProject,
)

from gang_predictor import headless
from gang_predictor.gis.projects import ProjectLayer
from gang_predictor.sheets.layout.export import DPI
from gang_predictor.toolbox.example.files import BRIEFING_INPUTS

from .timing import DATE, medians, run

ROUNDS = 3


def main(data: Path) -> None:
    headless.start()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        run("example", {"OUTPUT_FOLDER": scratch, "DATE": DATE.isoformat()})
        inputs = {parameter: str(folder / name) for parameter, name in BRIEFING_INPUTS.items()}
        inputs["DATE"] = DATE.isoformat()
        density = run("forecast", {**inputs, "GANG": "Amber group", "DENSITY": str(folder / "density.tif")})["DENSITY"]
        print("| Job | Pages | For each page | A bare map of the same size | Ratio |")
        print("|---|---|---|---|---|")
        sheet = {**inputs, "DENSITY": density, "BOUNDARIES": inputs["STUDY_AREA"]}
        _compare("`patrolmap`, A4", "patrolmap", sheet, "PDF", folder / "sheet.pdf")
        for title, changes in (
            ("`briefing`, A4, with its field copy and orders", {}),
            ("`briefing`, A4, no tips", {"TIPS": None}),
            ("`briefing`, A4, no tips or close-ups", {"TIPS": None, "CLOSE_UPS": 0}),
            ("`briefing`, A4, no tips or forest", {"TIPS": None, "FOREST": None, "FOREST_DENSITY": None}),
        ):
            _compare(title, "briefing", {**inputs, **changes}, "OUTPUT_FOLDER", folder / "briefing")
        QgsProject.instance().clear()


def _compare(title: str, algorithm: str, parameters: dict, output: str, path: Path) -> None:
    """Prints a row. Ours is the whole run, with its fit and all its files; the bare layouts are only exported."""
    project = QgsProject.instance()
    project.clear()
    parameters = {name: _loaded(value) for name, value in parameters.items() if value is not None}
    results = run(algorithm, {**parameters, output: str(path.with_name(f"first-{path.name}"))})
    pdfs = Path(results[output]).rglob("*.pdf") if algorithm == "briefing" else [results[output]]
    pages = sum(_page_count(str(pdf)) for pdf in pdfs)
    (layout,) = project.layoutManager().printLayouts()
    project.layerTreeRoot().findGroups()[0].setName("Renamed, so that later runs leave it")
    bare = [_bare_layout(item) for item in layout.items() if isinstance(item, QgsLayoutItemMap) and item.id() == "map"]
    whole_run = partial(run, algorithm, {**parameters, output: str(path)})
    ours, theirs = medians([whole_run, partial(_export, bare, path.parent)], ROUNDS)
    ours, theirs = ours / pages, theirs / len(bare)
    print(f"| {title} | {pages} | {ours:.2f} s | {theirs:.2f} s | {ours / theirs:.2f} |", flush=True)


def _page_count(pdf: str) -> int:
    return max(1, len(gdal.Open(pdf).GetSubDatasets()))


def _loaded(value: object) -> object:
    """A file as a layer of the project, as the analyst has it, and as the bare layout gets its layers."""
    if not str(value).endswith((".gpkg", ".tif")):
        return value
    return QgsProject.instance().addMapLayer(ProjectLayer(str(value), Path(str(value)).stem).load()).id()


def _bare_layout(model: QgsLayoutItemMap) -> QgsLayout:
    """The same paper, with one map of the sheet's ground and styled layers, and nothing else."""
    paper = model.layout().pageCollection().page(model.page())
    layout = QgsLayout(QgsProject.instance())
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(paper.pageSize())
    item = QgsLayoutItemMap(layout)
    item.attemptResize(model.sizeWithUnits())
    item.setCrs(model.crs())
    item.setLayers(model.layers())
    item.zoomToExtent(model.extent())
    scope = QgsExpressionContextUtils.layoutItemScope(model)
    variables = {name: scope.variable(name) for name in scope.variableNames() if name.startswith("sheet_")}
    QgsExpressionContextUtils.setLayoutItemVariables(item, variables)
    layout.addLayoutItem(item)
    return layout


def _export(layouts: list[QgsLayout], folder: Path) -> None:
    """As the sheet is: real text, lossless pictures and a georeference, at the same resolution."""
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.dpi = DPI
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    settings.flags |= QgsLayoutRenderContext.Flag.FlagLosslessImageRendering
    for layout in layouts:
        result = QgsLayoutExporter(layout).exportToPdf(str(folder / "bare.pdf"), settings)
        if result != QgsLayoutExporter.ExportResult.Success:
            raise RuntimeError("QGIS could not export the bare layout")
