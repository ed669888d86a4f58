"""The sheets' settings and print options, from a run's parameters."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsProject

from ... import language
from ...core.errors import UserError
from ...core.records import Record, tidy
from ...core.register_kinds import VILLAGES
from ...core.text import tr
from ...gis.layers import RasterSnapshot
from ...gis.study_area import StudyArea
from ...sheets.chosen_layers import ChosenLayer
from ...sheets.content import SheetSettings
from ...sheets.page_printer import PagePrinter, PrintOptions
from ...sheets.tables import ForestMap
from ..run import Run
from .records import read_given
from .secrecy import printable_layers
from .sectors import read_jurisdictions, read_sector_sizes


def read_sheet_settings(run: Run, camps: Sequence[Record] | None, study_area: StudyArea | None = None) -> SheetSettings:
    """What the sheets of a run share. Without boundaries of their own, they draw the `study_area`."""
    boundaries = run.source("BOUNDARIES")
    return SheetSettings(
        title=tidy(run.text("TITLE")),
        marking=tidy(run.text("MARKING")),
        language=list(language.LANGUAGES)[run.choice("LANGUAGE")],
        patrol_km=run.number("PATROL_KM"),
        camps=camps or [],
        villages=read_given(run, VILLAGES),
        boundaries=study_area if boundaries is None else StudyArea.read(boundaries, run.transform_context),
        sector_sizes=read_sector_sizes(run),
        jurisdictions=read_jurisdictions(run),
    )


def read_forest(run: Run, density: RasterSnapshot | None = None) -> ForestMap | None:
    """The forest to draw, or else the `density` that the forecasts use."""
    layer = run.raster("FOREST") or density
    return ForestMap.of(layer) if layer else None


def open_printer(run: Run, settings: SheetSettings, forest: ForestMap | None) -> PagePrinter:
    """A printer with the paper, the template, and those of the chosen layers that show no tip. Main thread only."""
    template = Path(run.text("TEMPLATE")) if run.text("TEMPLATE") else None
    layers = printable_layers(run, _chosen_layers(run))
    close_ups = run.integer("CLOSE_UPS") if run.given("CLOSE_UPS") else PrintOptions.close_ups
    options = PrintOptions(run.choice("PAPER"), template, layers, close_ups, forest)
    return PagePrinter(settings, options, run.project or QgsProject.instance(), run.feedback)


def take_sheet_layers(run: Run) -> None:
    """Keeps what the sheets need of the project, so that a layer may be removed during the run."""
    _chosen_layers(run)


def _chosen_layers(run: Run) -> list[ChosenLayer]:
    def take() -> list[ChosenLayer]:
        layers, wanted = (
            run.algorithm.parameterAsLayerList(run.parameters, "LAYERS", run.context),
            run.parameters["LAYERS"],
        )
        if len(layers) < (len(wanted) if isinstance(wanted, list) else 1) or not all(one.isValid() for one in layers):
            raise UserError(tr("Cannot open {parameter}. Check its path and format.", parameter=run.label("LAYERS")))
        return list(map(ChosenLayer.of, layers))

    return run.taken("LAYERS", take) if run.given("LAYERS") else []
