"""The sheet's map symbols. Each differs from the rest in shape, pattern or weight, so none needs its colour.

All pages draw the same layers. A map item chooses its gang and its camps through the variables named here, and
where they are not set, as on the canvas, every gang is drawn.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsFillSymbol,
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
from qgis.PyQt.QtCore import QLocale, QSizeF
from qgis.PyQt.QtGui import QColor

from ...core.text import tr
from ...forecast.zone_styles import zone_colour
from ...gis.place_styles import CAMP_BLUE, labelled, marker
from ...gis.qml import Style
from .. import tables as data
from ..text.wording import DATE_FORMATS, page_mark
from .lettering import DARK_RED, INK, TextStyle

GANG_VARIABLE, ALERTS_VARIABLE, OVERVIEW_VARIABLE = "sheet_gang", "sheet_alerts", "sheet_overview"
CROWDED_VARIABLE, CLOSE_UP_VARIABLE = "sheet_crowded", "sheet_close_up"
MANY_AREAS_VARIABLE, NAMES_VARIABLE = "sheet_many_areas", "sheet_names"
WITH_NAMES, PAGES_ONLY = "names", "pages"
ALL_GANGS = f"coalesce(@{GANG_VARIABLE}, '') = ''"
ON_THIS_PAGE = f'({ALL_GANGS} OR "gang" = @{GANG_VARIABLE})'
ALERTED = f"array_contains(string_to_array(coalesce(@{ALERTS_VARIABLE}, '0')), to_string(\"number\"))"
MENTIONED = f"strpos(coalesce(@{NAMES_VARIABLE}, ''), '|' || \"name\" || '|') > 0"
ZONE_BROWN, JURISDICTION_PURPLE = "#4d3e00", "#6b5585"
_MAP = "transform(@map_extent, @map_crs, @layer_crs)"
PART_SHOWN = f"coalesce(intersection($geometry, {_MAP}), $geometry)"
PART_WORTH_NAMING = (  # a sliver's name would stand on its neighbour
    f"with_variable('part', {PART_SHOWN}, "
    f"if(area(@part) >= min(0.4 * area($geometry), 0.008 * area({_MAP})), @part, NULL))"
)
_LARGEST_FIRST = "order_parts({}, 'area($geometry)', false)"
LARGEST_PARTS_TOP = (
    f"with_variable('part', geometry_n({_LARGEST_FIRST.format('$geometry')}, 1), "
    "closest_point(@part, make_point(x_min(@part), y_max(@part))))"
)
CLUSTERS_CORNERS = (  # patches that lie close together share a mark, and only the largest few clusters get one
    f"with_variable('clusters', {_LARGEST_FIRST.format('buffer($geometry, sqrt(area($geometry)) / 4, 2)')}, "
    "collect_geometries(array_foreach(generate_series(1, min(coalesce(num_geometries(@clusters), 1), "
    f"if(@{OVERVIEW_VARIABLE} IS '{PAGES_ONLY}', 1, 4))), "
    "with_variable('cluster', coalesce(geometry_n(@clusters, @element), @clusters), "
    "closest_point(intersection($geometry, @cluster), make_point(x_max(@cluster), y_max(@cluster)))))))"
)


def zone_symbol(number: int, zone_count: int) -> QgsFillSymbol:
    """A zone's fill: a plain wash for zone 1, which the sectors cover, and dots inside a broken line for the others."""
    wash = _wash(zone_colour(number, zone_count), 0.22 if number == 1 else 0.36)
    if number == 1:
        return _fill(wash, _line(DARK_RED, 0.1))  # in a photocopy, the wash alone passes for forest
    # Rows of short dashes print many times faster than a pattern of points.
    return _fill(wash, _hatching(0, 1.5, _line(ZONE_BROWN, 0.24, "0.24;1.26")), _line(ZONE_BROWN, 0.22, "1.6;0.9"))


def _wash(colour: QColor, opacity: float) -> QgsSimpleFillSymbolLayer:
    colour.setAlphaF(opacity)
    wash = QgsSimpleFillSymbolLayer.create({"outline_style": "no"})
    wash.setColor(colour)
    return wash


def _hatching(angle: float, spacing_mm: float, line: QgsSimpleLineSymbolLayer) -> QgsLinePatternFillSymbolLayer:
    pattern, stroke = QgsLinePatternFillSymbolLayer(), QgsLineSymbol()
    stroke.changeSymbolLayer(0, line)
    pattern.setSubSymbol(stroke)
    pattern.setLineAngle(angle)
    pattern.setDistance(spacing_mm)
    return pattern


def swatch_symbol(number: int, zone_count: int) -> QgsFillSymbol:
    if number:
        return zone_symbol(number, zone_count)
    return QgsFillSymbol.createSimple({"color": "white", "outline_color": "#999999", "outline_width": "0.15"})


def sector_style() -> Style:
    """Hatched inside a heavy line, and lettered. The overview letters only each gang's first."""
    hatching = _hatching(45, 1.7, _line(DARK_RED, 0.13))
    wider = QgsProperty.fromExpression(f"if(@{CLOSE_UP_VARIABLE}, 3.4, 1.7)")  # so that the ground can be read
    hatching.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyLineDistance, wider)
    symbol = _fill(_wash(zone_colour(1, 1), 0.15), hatching, _line("white", 1.1), _line(DARK_RED, 0.65))
    letters = _sector_letters(11)
    first = f"\"sector\" = 'A' AND @{OVERVIEW_VARIABLE} IS '{WITH_NAMES}'"
    labels = [(letters, f"@{OVERVIEW_VARIABLE} IS NULL"), (_sector_letters(7), first)]
    return _style([(symbol, ON_THIS_PAGE, tr("Sector"))], labels)


def _sector_letters(points: float) -> QgsPalLayerSettings:
    """Beside the middle of what the map shows of a sector, where the last sighting often lies."""
    padded = 'char(160) || "sector" || char(160)'  # other labels keep clear of the text, but not of its badge
    letters = labelled(padded, TextStyle(points, True, "white").text_format(), priority=10)
    # Not `displayAll`: QGIS then prints a letter twice when the label before it has no place.
    letters.dist = 0.22 * points
    return _at(_middle_of(PART_SHOWN), _on_badge(letters, DARK_RED, "white", 0))


def zone_style(zone_count: int, names: str) -> Style:
    """The zones, with their numbers and their gangs. The text of `names` decides the font."""
    zones, labels = [], []
    for number in range(1, zone_count + 1):
        name = tr("Zone {number}", number=number)
        has_room = f" AND @{OVERVIEW_VARIABLE} IS NOT '{PAGES_ONLY}'" if number > 1 else ""
        zones.append((zone_symbol(number, zone_count), f'"zone" = {number} AND {ON_THIS_PAGE}{has_room}', name))
        if number > 1:
            figure = labelled('"zone"', TextStyle(7.5, True).text_format(), priority=2)
            figure.placement = QgsPalLayerSettings.Placement.OverPoint
            badge = _on_badge(figure, zone_colour(number, zone_count).lighter(135).name(), ZONE_BROWN)
            labels.append((_at(_middle_of("$geometry"), badge), f'"zone" = {number} AND NOT {ALL_GANGS}'))
    page = QgsExpression.quotedString(page_mark("#"))
    pages = labelled(f"replace({page}, '#', \"page\")", TextStyle(6.5, True, DARK_RED).text_format(page), 9)
    pages = _on_badge(pages, "white", DARK_RED)  # a red one would pass for a patch of zone 1
    pages.labelPerPart = True
    gangs = labelled('"gang"', TextStyle(10, True).text_format(names), 10)
    gangs.dist = 1.5
    labels += [
        (_at(CLUSTERS_CORNERS, pages), f'"zone" = 1 AND @{OVERVIEW_VARIABLE} IS NOT NULL'),
        (_at(LARGEST_PARTS_TOP, gangs), f"\"zone\" = 1 AND {ALL_GANGS} AND @{OVERVIEW_VARIABLE} IS NOT '{PAGES_ONLY}'"),
    ]
    return _style(zones, labels, "zone")


def _middle_of(shape: str) -> str:
    return f"with_variable('shape', {shape}, pole_of_inaccessibility(@shape, sqrt(area(@shape)) / 100))"


def _at(point: str, settings: QgsPalLayerSettings) -> QgsPalLayerSettings:
    """Ties a label to a point. Left to choose among equal places in a polygon, QGIS picks another on every run."""
    settings.geometryGenerator, settings.geometryGeneratorEnabled = point, True
    settings.offsetType = QgsPalLayerSettings.OffsetType.FromPoint
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    settings.obstacleSettings().setIsObstacle(False)
    return settings


def _on_badge(settings: QgsPalLayerSettings, fill: str, edge: str, margin_mm: float = 0.6) -> QgsPalLayerSettings:
    """Puts a label on a filled badge, so that a number is not read as part of a date beside it."""
    text = settings.format()
    text.buffer().setEnabled(False)
    badge = text.background()
    badge.setEnabled(True)
    badge.setFillColor(QColor(fill))
    badge.setStrokeColor(QColor(edge))
    badge.setStrokeWidth(0.15)
    badge.setSize(QSizeF(margin_mm, 0.05))
    badge.setRadii(QSizeF(0.5, 0.5))
    settings.setFormat(text)
    return settings


def sighting_style(language: str) -> Style:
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
    unlettered = QgsPalLayerSettings()
    unlettered.drawLabels = False
    unlettered.obstacleSettings().setFactor(2)  # no other label may cover a sighting
    labels = [(last_date, f'"recency" = 1 AND @{OVERVIEW_VARIABLE} IS NULL'), (earlier_date, '"recency" > 1')]
    return _style(marks, [*labels, (unlettered, "")], "recency")


def camp_style(names: str) -> Style:
    alerted = marker("circle", "white", 4.6, CAMP_BLUE, 0.4)
    alerted.appendSymbolLayer(marker("equilateral_triangle", CAMP_BLUE, 3.7).takeSymbolLayer(0))
    plain = marker("equilateral_triangle", CAMP_BLUE, 3.4)
    smaller = QgsProperty.fromExpression(f"if(@{CROWDED_VARIABLE}, 2, 3.4)")
    plain.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, smaller)
    named = f"NOT {ALERTED} AND (@{CROWDED_VARIABLE} IS NOT 1 OR {MENTIONED})"
    labels = [
        (labelled('"name"', TextStyle(8, True, CAMP_BLUE).text_format(names), priority=9), ALERTED),
        (labelled('"name"', TextStyle(7, colour=CAMP_BLUE).text_format(names), priority=5), named),
    ]
    return _style([(alerted, ALERTED, tr("Camp to alert")), (plain, f"NOT {ALERTED}", tr("Camp"))], labels)


def village_style(names: str) -> Style:
    name = labelled('"name"', TextStyle(6.5, colour="#404040").text_format(names), priority=1)
    return _style([(marker("square", "#555555", 1.3), "", tr("Village"))], [(name, "")])


def boundary_style() -> Style:
    """A chain line over a solid band, which hides that neighbours draw their shared border twice."""
    symbol = _fill(_line("#d9cfe0", 1.3), _line("#4a4050", 0.28, "3;0.8;0.5;0.8"))
    return _style([(symbol, "", tr("Boundary"))])


def jurisdiction_style(names: str) -> Style:
    """A thin line over a pale band, with the name in the middle of what the map shows."""
    name = labelled('"name"', TextStyle(7.5, True, JURISDICTION_PURPLE).text_format(names), priority=4)
    name.autoWrapLength = 14
    centred_first = QgsProperty.fromValue("T,B,R,L,TR,BL")
    name.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.PredefinedPositionOrder, centred_first)
    symbol = _fill(_line("#e6def0", 0.9), _line(JURISDICTION_PURPLE, 0.18))
    named = f"@{MANY_AREAS_VARIABLE} IS NOT 1 OR {MENTIONED}"
    return _style([(symbol, "", tr("Jurisdiction"))], [(_at(_middle_of(PART_WORTH_NAMING), name), named)])


@cache
def locator_style(layer: str) -> Style:
    """A plainer symbol, for the small map."""
    if layer == data.CAMPS:
        return _style([(marker("equilateral_triangle", CAMP_BLUE, 1.2, CAMP_BLUE, 0), "", "")])
    if layer in (data.BOUNDARIES, data.JURISDICTIONS):
        land = {"color": "#eeede8", "outline_color": "#909090", "outline_width": "0.12"}
        return _style([(QgsFillSymbol.createSimple(land), "", "")])
    red = QgsFillSymbol.createSimple({"color": "#b3161a", "outline_color": "#b3161a", "outline_width": "0.1"})
    if layer == data.ZONES:
        return _style([(red, f'"zone" = 1 AND {ON_THIS_PAGE}', "")])
    letters = labelled('"sector"', TextStyle(7, True, DARK_RED).text_format())
    pink = QgsFillSymbol.createSimple({"color": "#eeb0b0", "outline_color": DARK_RED, "outline_width": "0.2"})
    return _style([(pink, ON_THIS_PAGE, "")], [(_at(_middle_of("$geometry"), letters), "")])


def _fill(*layers: QgsSymbolLayer) -> QgsFillSymbol:
    """A fill of these layers. Given to its constructor, they would be freed twice in QGIS 3.22."""
    symbol = QgsFillSymbol()
    symbol.deleteSymbolLayer(0)
    for layer in layers:
        symbol.appendSymbolLayer(layer)
    return symbol


def _line(colour: str, width_mm: float, dashes: str = "") -> QgsSimpleLineSymbolLayer:
    look = {"line_color": colour, "line_width": str(width_mm), "joinstyle": "round", "capstyle": "flat"}
    return QgsSimpleLineSymbolLayer.create({**look, "use_custom_dash": str(int(bool(dashes))), "customdash": dashes})


def _style(
    rules: Sequence[tuple[QgsSymbol, str, str]], labels: Sequence[tuple[QgsPalLayerSettings, str]] = (), order: str = ""
) -> Style:
    """A style of symbols and labels, each with its filter. The lowest value of the field `order` is drawn on top."""
    symbols, names = QgsRuleBasedRenderer.Rule(None), QgsRuleBasedLabeling.Rule(None)
    for symbol, condition, legend_entry in rules:
        symbols.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=legend_entry))
    for settings, condition in labels:
        names.appendChild(QgsRuleBasedLabeling.Rule(settings, filterExp=condition))
    renderer = QgsRuleBasedRenderer(symbols)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(order, False)] if order else []))
    renderer.setOrderByEnabled(bool(order))
    return Style.of_vector(renderer, QgsRuleBasedLabeling(names) if labels else None)
