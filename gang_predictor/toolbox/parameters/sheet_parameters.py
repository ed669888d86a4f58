"""The map's options, which the patrol map and the briefing share."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFile, QgsProcessingParameterMultipleLayers

from ... import language
from ...core.text import tr
from . import builders as p
from . import record_parameters


def lettering() -> list[p.Parameter]:
    """The parameters for the marking, the paper and the language."""
    return [
        p.text("MARKING", tr("Security marking"), tr("Printed at the head and foot of every page, as in RESTRICTED.")),
        p.choice("PAPER", tr("Paper"), tr("Each page is turned to suit its zones."), ["A4", "A3"]),
        p.choice(
            "LANGUAGE",
            tr("Language of the sheet"),
            tr("The Hindi is machine-translated. Names are printed as they were typed."),
            [tr("English"), tr("Hindi")],
            list(language.LANGUAGES).index(language.current()),
        ),
    ]


def backdrop() -> list[p.Parameter]:
    """The parameters for the forest and the boundaries, which a map draws behind everything else."""
    return [
        p.raster(
            "FOREST",
            tr("Forest to draw"),
            tr("A forest map or a forest density, from 0 to 1. Without it, a briefing draws its forest density."),
        ),
        p.features(
            "BOUNDARIES",
            tr("Boundaries"),
            tr("Districts or states, for the map and its locator. Without them, a briefing draws its study area."),
            [p.SourceType.TypeVectorPolygon],
        ),
    ]


def landmarks() -> list[p.Parameter]:
    """The parameters for villages and roads, by which a patrol finds its way. They belong in a dialog's first view."""
    layers = p.SourceType.TypeMapLayer
    others = QgsProcessingParameterMultipleLayers("LAYERS", tr("Roads and other layers"), layers, None, True)
    return [
        *record_parameters.registers("sheets"),
        p.with_help(
            others,
            tr("Roads, rivers or a scanned sheet, in their own styles, topmost first. Tips are always left off."),
        ),
        *p.advanced(record_parameters.safe_layers()),
    ]


def finish() -> list[p.Parameter]:
    """The parameters for the title, the patrol radius, the close-ups and the template, all under Advanced."""
    template = QgsProcessingParameterFile("TEMPLATE", tr("Template"), optional=True, fileFilter="QGIS (*.qpt *.QPT)")
    close_ups = tr(
        "The most close-up pages for one gang. Sectors of 5% or more get them when its map is at a smaller scale than "
        "1:250,000."
    )
    return p.advanced(
        p.text("TITLE", tr("Title"), tr("The line above the gang's name, such as the name of your unit.")),
        p.number(
            "PATROL_KM",
            tr("Patrol radius (km)"),
            tr("Camps are ranked by the probability that the gang is within this distance of them."),
            15,
            0.1,
            1000,
        ),
        p.optional(p.integer("CLOSE_UPS", tr("Close-ups"), close_ups, 3, 0, 26)),
        p.with_help(
            template,
            tr("Your unit's own page. To make one, edit a sheet's layout and choose Layout > Save as Template."),
        ),
    )
