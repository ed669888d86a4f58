"""The sheet's map symbols. Each differs from the rest in shape, pattern or weight, so none needs its colour.

All pages draw the same layers. A map item chooses its gang and its camps through the variables named here, and
where they are not set, as on the canvas, every gang is drawn.
"""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLabelObstacleSettings,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSimpleFillSymbolLayer,
    QgsSimpleLineSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QLocale
from qgis.PyQt.QtGui import QColor

from ...core.text import tr
from ...forecast.zone_styles import zone_colour
from ...gis.place_styles import CAMP_BLUE, labelled, marker
from ...gis.qml import Style
from ..text.wording import DATE_FORMATS, outer_zones
from .lettering import DARK_RED, INK, TextStyle

GANG_VARIABLE, ALERTS_VARIABLE = "sheet_gang", "sheet_alerts"
OVERVIEW_VARIABLE = "sheet_overview"  # set only there: the least probability of a sector other than A that is drawn
CROWDED_VARIABLE, CLOSE_UP_VARIABLE, LOCATOR_VARIABLE = "sheet_crowded", "sheet_close_up", "sheet_locator"
MANY_AREAS_VARIABLE, NAMES_VARIABLE, VILLAGES_VARIABLE = "sheet_many_areas", "sheet_names", "sheet_village_level"
UNBADGED_VARIABLE = "sheet_unbadged"  # set on a template's further maps, where QGIS has to letter the sectors
IN_LOCATOR, ON_MAIN_MAP = f"@{LOCATOR_VARIABLE} IS 1", f"@{LOCATOR_VARIABLE} IS NULL"
ALL_GANGS = f"coalesce(@{GANG_VARIABLE}, '') = ''"
ON_THIS_PAGE = f'({ALL_GANGS} OR "gang" = @{GANG_VARIABLE})'
ALERTED = f"array_contains(string_to_array(coalesce(@{ALERTS_VARIABLE}, '0')), to_string(\"number\"))"
MENTIONED = f"strpos(coalesce(@{NAMES_VARIABLE}, ''), '|' || \"name\" || '|') > 0"
OUTLINE_BROWN, OUTLINE_MM, JURISDICTION_PURPLE = "#6b4a12", 0.3, "#6b5585"
_MAP = "transform(@map_extent, @map_crs, @layer_crs)"
PART_SHOWN = f"coalesce(intersection($geometry, {_MAP}), $geometry)"
PART_WORTH_NAMING = (  # a sliver's name would stand on its neighbour
    f"with_variable('part', {PART_SHOWN}, "
    f"if(area(@part) >= min(0.4 * area($geometry), 0.008 * area({_MAP})), @part, NULL))"
)
LARGEST_PARTS_TOP = (
    "with_variable('part', geometry_n(order_parts($geometry, 'area($geometry)', false), 1), "
    "closest_point(@part, make_point(x_min(@part), y_max(@part))))"
)


def sector_symbol() -> QgsFillSymbol:
    """A sector's fill: hatched inside a heavy line."""
    stripes = hatching(45, 1.7, line(DARK_RED, 0.13))
    wider = QgsProperty.fromExpression(f"if(@{CLOSE_UP_VARIABLE}, 3.4, 1.7)")  # so that the ground can be read
    stripes.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyLineDistance, wider)
    return fill_of(wash(zone_colour(1, 1), 0.25), stripes, line("white", 1.1), line(DARK_RED, 0.65))


def sector_style() -> Style:
    """The sectors. On a page, `badges` places their letters, so QGIS labels them only on the canvas and the locator."""
    is_drawn = f'"sector" = \'A\' OR "probability" >= coalesce(@{OVERVIEW_VARIABLE}, 0)'
    small = QgsFillSymbol.createSimple({"color": "#d9534f", "outline_color": DARK_RED, "outline_width": "0.15"})
    rules = [
        (sector_symbol(), f"{ON_THIS_PAGE} AND {ON_MAIN_MAP} AND ({is_drawn})", tr("Sector")),
        (small, f"{ON_THIS_PAGE} AND {IN_LOCATOR}", ""),
    ]
    on_canvas = f"({ALL_GANGS} OR @{UNBADGED_VARIABLE} IS 1) AND @{OVERVIEW_VARIABLE} IS NULL"
    labels = [
        (
            label_at(deepest_point("$geometry"), labelled('"sector"', TextStyle(points, True, DARK_RED).text_format())),
            where,
        )
        for points, where in ((12, on_canvas), (7, f"{IN_LOCATOR} AND @{CLOSE_UP_VARIABLE} IS 1"))
    ]
    return rule_style(rules, [*labels, (_obstacle(), f"@{OVERVIEW_VARIABLE} IS NOT NULL")])


def outline_style(zone_count: int) -> Style:
    """A thin broken line around all of a gang's zones."""
    return rule_style([(fill_of(line(OUTLINE_BROWN, OUTLINE_MM, "1.2;0.6")), ON_THIS_PAGE, outer_zones(zone_count))])


def zone_style(zone_count: int, names: str) -> Style:
    """The zones by top area, from red to yellow, for the canvas. The text of the gangs' `names` decides the font."""
    rules = [
        (
            fill_of(wash(colour, 0.4), line(colour.darker(200).name(), 0.15)),
            f'"zone" = {n}',
            tr("Zone {number}", number=n),
        )
        for n in range(1, zone_count + 1)
        for colour in [zone_colour(n, zone_count)]
    ]
    gangs = labelled('"gang"', TextStyle(10, True).text_format(names), 10)
    gangs.dist = 1.5
    return rule_style(rules, [(label_at(LARGEST_PARTS_TOP, gangs), '"zone" = 1')], "zone")


def sighting_style(language: str) -> Style:
    """The last sighting as a bull's eye and the earlier ones as rings, each with its date."""
    latest = marker("circle", "white", 3.6, INK, 0.45)
    latest.appendSymbolLayer(marker("circle", INK, 1.9).takeSymbolLayer(0))
    earlier = f'"recency" > 1 AND NOT {ALL_GANGS} AND {ON_THIS_PAGE}'
    marks = [
        (latest, f'"recency" = 1 AND {ON_THIS_PAGE}', tr("Last sighting")),
        (marker("circle", "white", 2.1, INK, 0.4), earlier, tr("Earlier sighting")),
    ]
    date = f"format_date(\"date\", '{DATE_FORMATS[language]}', '{language}')"
    month = QLocale(language).monthName(1)
    earlier_date = labelled(date, TextStyle(7).text_format(month), priority=8)
    earlier_date.dist = 1.5  # clear of the last sighting's larger mark, which often lies on the same village
    last_date = labelled(date, TextStyle(8, True).text_format(month), priority=10)
    labels = [(last_date, f'"recency" = 1 AND @{OVERVIEW_VARIABLE} IS NULL'), (earlier_date, '"recency" > 1')]
    return rule_style(marks, [*labels, (_obstacle(), "")], "recency")


def camp_style(names: str) -> Style:
    """Triangles, ringed for the camps to alert. The text of their `names` decides the font."""
    alerted = marker("circle", "white", 4.6, CAMP_BLUE, 0.4)
    alerted.appendSymbolLayer(marker("equilateral_triangle", CAMP_BLUE, 3.7).takeSymbolLayer(0))
    plain = marker("equilateral_triangle", CAMP_BLUE, 3.4)
    smaller = QgsProperty.fromExpression(f"if(@{CROWDED_VARIABLE}, 2, 3.4)")
    plain.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, smaller)
    named = f"NOT {ALERTED} AND (@{CROWDED_VARIABLE} IS NOT 1 OR {MENTIONED})"
    dot = marker("equilateral_triangle", CAMP_BLUE, 1.2, CAMP_BLUE, 0)
    labels = [
        (labelled('"name"', TextStyle(8, True, CAMP_BLUE).text_format(names), priority=9), ALERTED),
        (labelled('"name"', TextStyle(7, colour=CAMP_BLUE).text_format(names), priority=5), named),
    ]
    # A gang's page goes to the field, and must not give away half the camps of a state.
    rules = [(alerted, ALERTED, tr("Camp to alert")), (plain, f"{named} OR NOT {ALERTED} AND {ALL_GANGS}", tr("Camp"))]
    return _with_locator(rules, labels, dot, f"{ALL_GANGS} OR {ALERTED} OR {MENTIONED}")


def village_style(names: str) -> Style:
    """Small squares, as many as the map has room for. The text of their `names` decides the font."""
    name = labelled('"name"', TextStyle(6.5, colour="#404040").text_format(names), priority=1)
    has_room = f'"label_level" >= coalesce(@{VILLAGES_VARIABLE}, 0)'
    return rule_style([(marker("square", "#555555", 1.3), has_room, tr("Village"))], [(name, "")])


def boundary_style() -> Style:
    """A chain line over a solid band, which hides that neighbours draw their shared border twice."""
    symbol = fill_of(line("#d9cfe0", 1.3), line("#4a4050", 0.28, "3;0.8;0.5;0.8"))
    return _with_locator([(symbol, "TRUE", tr("Boundary"))], [], _land())


def jurisdiction_style(names: str) -> Style:
    """A thin line over a pale band, with the name in the middle of what the map shows."""
    name = labelled('"name"', TextStyle(7.5, True, JURISDICTION_PURPLE).text_format(names), priority=4)
    name.autoWrapLength = 14
    centred_first = QgsProperty.fromValue("T,B,R,L,TR,BL")
    name.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.PredefinedPositionOrder, centred_first)
    symbol = fill_of(line("#e6def0", 0.9), line(JURISDICTION_PURPLE, 0.18))
    named = f"@{MANY_AREAS_VARIABLE} IS NOT 1 OR {MENTIONED}"
    return _with_locator(
        [(symbol, "TRUE", tr("Jurisdiction"))], [(label_at(deepest_point(PART_WORTH_NAMING), name), named)], _land()
    )


def _obstacle() -> QgsPalLayerSettings:
    """No label of its own, but no other label may cover the feature."""
    settings = QgsPalLayerSettings()
    settings.drawLabels = False
    settings.obstacleSettings().setFactor(2)
    settings.obstacleSettings().setType(QgsLabelObstacleSettings.ObstacleType.PolygonWhole)
    return settings


def _land() -> QgsFillSymbol:
    return QgsFillSymbol.createSimple({"color": "#eeede8", "outline_color": "#909090", "outline_width": "0.12"})


def _with_locator(
    rules: Sequence[tuple[QgsSymbol, str, str]],
    labels: Sequence[tuple[QgsPalLayerSettings, str]],
    plain: QgsSymbol,
    located: str = "TRUE",
) -> Style:
    """A `rule_style` for the main map, which in the locator has one plain symbol for the `located` features."""
    on_main_map = [(symbol, f"{ON_MAIN_MAP} AND ({where})", entry) for symbol, where, entry in rules]
    in_locator = plain, f"{IN_LOCATOR} AND ({located})", ""
    return rule_style([*on_main_map, in_locator], [(one, f"{ON_MAIN_MAP} AND ({w})") for one, w in labels])


def wash(colour: QColor, opacity: float) -> QgsSimpleFillSymbolLayer:
    """A see-through fill with no outline."""
    tint, layer = QColor(colour), QgsSimpleFillSymbolLayer.create({"outline_style": "no"})
    tint.setAlphaF(opacity)
    layer.setColor(tint)
    return layer


def hatching(angle: float, spacing_mm: float, stripe: QgsSimpleLineSymbolLayer) -> QgsLinePatternFillSymbolLayer:
    """A fill of parallel lines."""
    pattern, stroke = QgsLinePatternFillSymbolLayer(), QgsLineSymbol()
    stroke.changeSymbolLayer(0, stripe)
    pattern.setSubSymbol(stroke)
    pattern.setLineAngle(angle)
    pattern.setDistance(spacing_mm)
    return pattern


def deepest_point(shape: str) -> str:
    """The expression for the point of a shape, itself an expression, that lies farthest from its edge."""
    return f"with_variable('shape', {shape}, pole_of_inaccessibility(@shape, sqrt(area(@shape)) / 100))"


def label_at(point: str, settings: QgsPalLayerSettings) -> QgsPalLayerSettings:
    """Ties a label to a point, given as an expression. Among equal places in a polygon, QGIS would pick by chance."""
    settings.geometryGenerator, settings.geometryGeneratorEnabled = point, True
    settings.offsetType = QgsPalLayerSettings.OffsetType.FromPoint
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    settings.obstacleSettings().setIsObstacle(False)
    return settings


def fill_of(*layers: QgsSymbolLayer) -> QgsFillSymbol:
    """A polygon's symbol, made of these layers. Given to its constructor, they would be freed twice in QGIS 3.22."""
    symbol = QgsFillSymbol()
    symbol.deleteSymbolLayer(0)
    for layer in layers:
        symbol.appendSymbolLayer(layer)
    return symbol


def line(colour: str, width_mm: float, dashes: str = "") -> QgsSimpleLineSymbolLayer:
    """A line or an outline. `dashes` are the mm drawn and skipped in turn, as in "2;1"."""
    look = {"line_color": colour, "line_width": str(width_mm), "joinstyle": "round", "capstyle": "flat"}
    return QgsSimpleLineSymbolLayer.create({**look, "use_custom_dash": str(int(bool(dashes))), "customdash": dashes})


def rule_style(
    rules: Sequence[tuple[QgsSymbol, str, str]], labels: Sequence[tuple[QgsPalLayerSettings, str]] = (), order: str = ""
) -> Style:
    """A style of symbols, each with its filter and its entry in the legend, and of labels, each with its filter.

    The lowest value of the field `order` is drawn on top.
    """
    symbols, names = QgsRuleBasedRenderer.Rule(None), QgsRuleBasedLabeling.Rule(None)
    for symbol, condition, legend_entry in rules:
        symbols.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=legend_entry))
    for settings, condition in labels:
        names.appendChild(QgsRuleBasedLabeling.Rule(settings, filterExp=condition))
    renderer = QgsRuleBasedRenderer(symbols)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(order, False)] if order else []))
    renderer.setOrderByEnabled(bool(order))
    return Style.of_vector(renderer, QgsRuleBasedLabeling(names) if labels else None)
