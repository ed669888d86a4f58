"""Decides what the map of each kind of page shows: a gang's, a close-up, the overview, or a custom one."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import partial
from weakref import WeakKeyDictionary

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsGeometry, QgsRectangle

from ...core.text import tr
from ...forecast.sectors.placed import PlacedSector
from ...gis.crs import transform_points, wgs84
from .. import tables as data
from ..content import CAMPS_SHOWN, LEADING, GangSheet, SheetSet, SheetSettings, hull_corners
from ..custom_page import CustomMap
from ..text.gang_page import JURISDICTIONS_SHOWN, alerts_reaching, sector_table
from ..thinning import lowest_level
from . import frames, symbols
from .badges import Badge, camp_marks, place_badges
from .grids import split_grid
from .layers import SheetLayers
from .legend import legend_rows
from .page import type_scale
from .pagination import ArrangedPage, PageMap
from .panel import height_of
from .pieces import Mark
from .views import CloseUp, MapView, close_ups

SHEET_GIVE, OVERVIEW_GIVE = 1.35, 2.1  # how much scale to give up for what lies around the zones
MOST_GANGS_NAMED, LONGEST_NAME = 8, 48  # beyond either, the overview marks gangs by their page numbers
MOST_CAMPS_NAMED, MOST_AREAS_NAMED = 40, 24  # on one map; beyond it, only those that the text mentions are
MOST_AREAS_DRAWN = 60  # on the overview, and on a custom page
VILLAGE_MM2 = 160  # of the map, at least, for each village that it shows
WALKING_SCALE = 300_000  # at a smaller one, villages only give one's bearings, so up to four times fewer are shown
LARGEST_CUSTOM_SCALE = 50_000
GANG_ENTRIES = 4  # in a legend: the sector, the outline and two kinds of sighting


@dataclass(frozen=True, eq=False)
class GangPageMaps:
    """The map of a gang's own page, and its close-ups, each with its map."""

    whole: PageMap
    close_ups: list[tuple[CloseUp, PageMap]]


class MapMaker:
    """Chooses the ground, the scale and the letters of each page's map, for one paper or template.

    A gang's maps follow from its own `GangSheet` and the shared ground alone. So the office's and the field's copy of
    a gang that no tip shaped can share them, and a field page still cannot depend on a tip.
    """

    def __init__(
        self,
        settings: SheetSettings,
        ground: SheetLayers,
        paper: int,
        template: frames.PageDesign | None,
        most_close_ups: int,
        context: QgsCoordinateTransformContext,
    ) -> None:
        self._settings, self._ground, self._context = settings, ground, context
        self._paper, self._template, self._most_close_ups = paper, template, most_close_ups
        self._legend_rows = legend_rows(ground, GANG_ENTRIES)
        self._gang_maps: WeakKeyDictionary[GangSheet, GangPageMaps] = WeakKeyDictionary()
        self._without_camps: WeakKeyDictionary[PageMap, tuple[PageMap, dict[int, list[Mark]]]] = WeakKeyDictionary()
        self._area_centres = np.empty((0, 2))
        if (areas := settings.jurisdictions) is not None:
            centres = [(point.x(), point.y()) for point in (one.boundingBox().center() for one in areas.polygons)]
            self._area_centres = transform_points(
                QgsCoordinateTransform(areas.crs, wgs84(), context), np.array(centres)
            )

    def of_gang(self, sheet: GangSheet) -> GangPageMaps:
        """The map of a gang's own page, and its close-ups. They are made once for each sheet."""
        if sheet not in self._gang_maps:
            camps = self._settings.camp_lonlat[[alert.camp for alert in sheet.camps_to_alert[:CAMPS_SHOWN]]]
            wanted = np.concatenate([sheet.last_sightings[:1], camps[:3], sheet.last_sightings[1:], camps[3:]])
            designs, references = self._designs(sheet, False, sheet.sectors), [one.grid_ref for one in sheet.sectors]
            whole = MapView.of(designs, sheet.outline, self._context, wanted, SHEET_GIVE, references)
            closer = close_ups(sheet, whole, partial(self._designs, sheet, True), self._most_close_ups)
            self._gang_maps[sheet] = GangPageMaps(
                self._gang_map(sheet, whole, sheet.sectors, None),
                [(close, self._gang_map(sheet, close.view, close.sectors, whole)) for close in closer],
            )
        return self._gang_maps[sheet]

    def with_only(self, camps: Collection[int], sheet: GangSheet, page: ArrangedPage) -> ArrangedPage:
        """A gang's page with only these camps on its map. They lie over a map with none, which all packs share."""
        if (full := page.map) is None or not self._settings.camps:
            return page
        if full not in self._without_camps:
            view, lonlat = full.view, self._settings.camp_lonlat
            in_view = view.shows(lonlat)
            shown = [alert.camp for alert in sheet.alerts if in_view[alert.camp]][:MOST_CAMPS_NAMED]
            named = list(zip(map(self._settings.camp_name, shown), view.on_page(lonlat[shown])))
            seen, scale = view.on_page(sheet.last_sightings), type_scale(*view.design.paper)
            marks = dict(zip(shown, camp_marks(named, view.design.map_box, full.marks, seen, scale)))
            room = [mark for own in marks.values() for mark in own]
            self._without_camps[full] = replace(full, without=[*full.without, data.CAMPS], reserved=room), marks
        bare, marks = self._without_camps[full]
        return replace(page, map=bare, over_map=[mark for camp in marks if camp in camps for mark in marks[camp]])

    def of_overview(self, content: SheetSet, page_marks: Sequence[str]) -> PageMap:
        """Each gang's leading sectors under one tag with its name. Of many gangs, sector A with its page number."""
        sheets, names = content.sheets, [sheet.gang for sheet in content.sheets]
        is_crowded = len(names) > MOST_GANGS_NAMED
        shapes = [_leading_shape(sheet, is_crowded) for sheet in sheets]
        needed = hull_corners(shapes)
        last_seen = np.concatenate([sheet.last_sightings[:1] for sheet in sheets])
        wanted = np.concatenate([last_seen, *(b.outline for b in [self._settings.boundaries] if b is not None)])
        designs = [self._template] if self._template else frames.overview_designs(self._paper, self._legend_rows)
        references = [sector.grid_ref for sheet in sheets for sector in sheet.sectors[:1]] * (not is_crowded)
        view = MapView.of(designs, needed, self._context, wanted, OVERVIEW_GIVE, references)
        view = replace(view, grid_mm=2 * view.grid_mm)
        texts = page_marks if is_crowded or max(map(len, names)) > LONGEST_NAME else names
        too_many = {
            data.SIGHTINGS: is_crowded,
            data.JURISDICTIONS: view.count_shown(self._area_centres) > MOST_AREAS_DRAWN,
        }
        variables = {symbols.OVERVIEW_VARIABLE: 2 if is_crowded else LEADING, symbols.MANY_AREAS_VARIABLE: 0}
        return replace(
            self._map(view, variables, _tags(view, texts, shapes), last_seen[: len(sheets) * (not is_crowded)]),
            without=[data.ZONES, data.ZONE_OUTLINES, data.VILLAGES, *filter(too_many.get, too_many)],
            unlisted=[tr("Earlier sighting"), tr("Camp to alert")],
        )

    def of_custom(self, custom: CustomMap, layers: SheetLayers) -> PageMap:
        """The map of a custom page, whose `layers` are its own over the ground."""
        rows = legend_rows(layers.without(custom.without))
        designs = [self._template] if self._template else frames.custom_designs(self._paper, rows)
        view = MapView.of(designs, custom.needed, self._context, custom.wanted, OVERVIEW_GIVE, custom.references)
        unit = type_scale(*view.design.paper)
        view = replace(view, scale=max(view.scale, LARGEST_CUSTOM_SCALE), grid_mm=custom.grid_mm * unit)
        tags = [Badge.tag(tag.text, view.shape_on_page(tag.shape, wgs84()), unit, True) for tag in custom.tags]
        ringed = self._settings.camp_lonlat[list(custom.ringed_camps)]
        variables = {symbols.ALERTS_VARIABLE: _numbers(custom.ringed_camps)}
        page_map = self._map(view, variables, tags, ringed)
        too_many = [data.JURISDICTIONS] * (view.count_shown(self._area_centres) > MOST_AREAS_DRAWN)
        return replace(
            page_map,
            without=[*custom.without, *too_many],
            unlisted=[] if custom.ringed_camps else [tr("Camp to alert")],
        )

    def has_landmark(self, view: MapView) -> bool:
        """Whether a map shows a village, or any part of one of the analyst's layers."""
        extent = QgsRectangle(*(view.corners_km.ravel() / view.crs.km_per_unit).tolist())
        return view.count_shown(self._settings.village_lonlat) > 0 or self._ground.draws_chosen(extent, view.crs)

    def _gang_map(
        self, sheet: GangSheet, view: MapView, sectors: Sequence[PlacedSector], whole: MapView | None
    ) -> PageMap:
        alerts = alerts_reaching(sheet, sectors) if whole else sheet.camps_to_alert
        ringed = [alert.camp for alert in alerts[:CAMPS_SHOWN]]
        names = [name for sector in sheet.sectors for name in (sector.camp, sector.jurisdiction)]
        names += [share.name for share in sheet.shares[:JURISDICTIONS_SHOWN]]
        variables = {
            symbols.GANG_VARIABLE: sheet.gang,
            symbols.CLOSE_UP_VARIABLE: int(whole is not None),
            symbols.NAMES_VARIABLE: f"|{'|'.join(names)}|",
            symbols.ALERTS_VARIABLE: _numbers(ringed),
        }
        crs, scale = sheet.gang_map.crs.crs, type_scale(*view.design.paper)
        letters = [Badge.letter(one.letter, view.shape_on_page(one.geometry, crs), scale) for one in sheet.sectors]
        lacks = {data.ZONES: True, data.SECTORS: not sheet.sectors, data.ZONE_OUTLINES: sheet.zone_outline is None}
        named = np.concatenate([sheet.last_sightings, self._settings.camp_lonlat[ringed]])
        page_map = self._map(view, variables, letters, named)
        return replace(page_map, without=[*filter(lacks.get, lacks)], whole=whole)

    def _map(self, view: MapView, variables: dict, badges: Sequence[Badge], marked: np.ndarray) -> PageMap:
        """A map whose badges keep clear of the `marked` longitudes and latitudes."""
        camps = self._settings.camp_lonlat[view.shows(self._settings.camp_lonlat)]
        is_crowded = len(camps) > MOST_CAMPS_NAMED
        villages = self._settings.village_levels[view.shows(self._settings.village_lonlat)]
        room = view.design.map_box.width() * view.design.map_box.height()
        crowding = {
            symbols.VILLAGES_VARIABLE: lowest_level(
                villages, int(room / VILLAGE_MM2 / np.clip(view.scale / WALKING_SCALE, 1, 4))
            ),
            symbols.CROWDED_VARIABLE: int(is_crowded),
            symbols.MANY_AREAS_VARIABLE: int(view.count_shown(self._area_centres) > MOST_AREAS_NAMED),
        }
        placed = place_badges(
            badges, view.design.map_box, view.on_page(marked), view.on_page(camps[: len(camps) * (not is_crowded)])
        )
        return PageMap(view, {**crowding, **variables}, [*split_grid(view), *placed])

    def _designs(self, sheet: GangSheet, is_close_up: bool, sectors: list[PlacedSector]) -> list[frames.PageDesign]:
        if self._template:
            return [self._template]
        table = partial(height_of, sector_table(self._settings, sheet, sectors))
        return frames.gang_designs(self._paper, self._legend_rows, table, is_close_up)


def _leading_shape(sheet: GangSheet, only_first: bool) -> QgsGeometry:
    """What the overview draws of a gang, in WGS 84. With no sector it draws nothing, but the tag points to zone 1."""
    count = 1 if only_first else max(1, len(sheet.leading_sectors))
    return QgsGeometry.collectGeometry(sheet.placed.shapes_in(wgs84())[:count] or sheet.zones_in(wgs84())[:1])


def _tags(view: MapView, texts: Sequence[str], shapes: Sequence[QgsGeometry]) -> list[Badge]:
    scale = type_scale(*view.design.paper)
    return [Badge.tag(text, view.shape_on_page(shape, wgs84()), scale) for text, shape in zip(texts, shapes)]


def _numbers(camps: Collection[int]) -> str:
    return ",".join(str(index + 1) for index in camps) or "0"
