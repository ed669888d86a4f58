"""The sheets' settings and print options, from a run's parameters."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingUtils

from ... import language
from ...core.errors import UserError
from ...core.records import Record, lonlat_of, tidy
from ...core.text import tr
from ...gis.study_area import StudyArea
from ...records.registers import read_places
from ...sheets.chosen_layers import ChosenLayer, LayerOrigin
from ...sheets.content import SheetSettings
from ...sheets.page_printer import PrintOptions
from ...sheets.tables import ForestMap
from ...sheets.tip_guard import TipGuard, refuse_tips_as_places
from ..project_memory import recall
from ..run import Run
from ..sources import source_named
from .records import register_request
from .sectors import read_jurisdictions, read_sector_sizes


def read_sheet_settings(run: Run, camps: Sequence[Record] | None, study_area: StudyArea | None = None) -> SheetSettings:
    for name, origin in _place_origins(run).items():
        refuse_tips_as_places(origin, _tip_registers(run), run.label(name))
    boundaries = run.source("BOUNDARIES")
    return SheetSettings(
        title=tidy(run.text("TITLE")),
        marking=tidy(run.text("MARKING")),
        language=list(language.LANGUAGES)[run.choice("LANGUAGE")],
        patrol_km=run.number("PATROL_KM"),
        camps=camps or [],
        villages=read_named_places(run, "VILLAGES"),
        boundaries=study_area if boundaries is None else StudyArea.read(boundaries, run.transform_context),
        sector_sizes=read_sector_sizes(run),
        jurisdictions=read_jurisdictions(run),
    )


def read_named_places(run: Run, name: str) -> list[Record]:
    request = register_request(run, name)
    return [] if request is None else read_places(request, run.feedback.part(0, 0))


def read_print_options(run: Run, forest: ForestMap | None, tips: Sequence[Record] = ()) -> PrintOptions:
    """The paper, the template, and those of the chosen layers that show no tip. Main thread only."""
    guard = TipGuard(_tip_registers(run), lonlat_of(tips), run.transform_context)
    template = Path(run.text("TEMPLATE")) if run.text("TEMPLATE") else None
    layers = guard.printable(_chosen_layers(run), run.feedback)
    close_ups = run.integer("CLOSE_UPS") if run.given("CLOSE_UPS") else PrintOptions.close_ups
    return PrintOptions(run.choice("PAPER"), template, layers, close_ups, forest)


def take_sheet_layers(run: Run) -> None:
    """Keeps what the sheets need of the project, so that a layer may be removed during the run."""
    _tip_registers(run)
    _place_origins(run)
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


def _place_origins(run: Run) -> dict[str, LayerOrigin]:
    given = filter(run.given, ("CAMPS", "VILLAGES"))
    return run.taken("place origins", lambda: {name: _origin(run, run.parameters[name]) for name in given})


def _tip_registers(run: Run) -> list[LayerOrigin]:
    """The tips of this run, and those that the project remembers."""

    def take() -> list[LayerOrigin]:
        both = [run.parameters, recall(run.project).parameters if run.project else {}]
        additions = [f"{one['ADDITIONS']}|layername=tips" for one in both if one.get("ADDITIONS")]
        return [_origin(run, value) for value in (*(one.get("TIPS") for one in both), *additions) if value]

    return run.taken("tip registers", take)


def _origin(run: Run, value: Any) -> LayerOrigin:
    value = source_named(value)
    if not isinstance(value, QgsMapLayer):
        value = QgsProcessingUtils.mapLayerFromString(str(value), run.context, False) or str(value)
    return LayerOrigin.of(value)
