"""The local day of a time that a receiver or a form wrote in UTC."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal, ogr
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QByteArray, QDateTime, QLocale, QTimeZone

from ...core.errors import UserError
from ...core.text import tr
from ..parse.cells import plain
from ..request import Request

HOUR = 3600
OFFSHORE_DEGREES = 0.3  # the world map's coasts are coarse
DOUBTFUL_HOURS = 2  # clocks seldom differ from the sun by more
_OFFSET = re.compile(r"(?:utc|gmt)? ?([-+]?) ?(\d\d?)(?::?([0-5]\d)|\.(30|45)|(\.(?:5|75|0+)))?")
_COMMON_NAMES = {"ist": "Asia/Kolkata", "npt": "Asia/Kathmandu", "gmt": "UTC", "z": "UTC"}


class LocalZone(NamedTuple):
    """The time zone of a place."""

    zone: QTimeZone
    is_guess: bool = False  # the place has no country, or its country has several zones


def named_zone(request: Request) -> QTimeZone | None:
    """The zone of the user's setting: an offset such as +5:30, or a name such as Asia/Kolkata."""
    text = plain(request.time_zone)
    if not text:
        return None
    if offset := _OFFSET.fullmatch(text):
        sign, hours, minutes, dotted_minutes, fraction = offset.groups("")
        seconds = round(HOUR * float(hours + fraction)) + 60 * int(minutes or dotted_minutes or 0)
        if seconds <= 14 * HOUR:
            return QTimeZone(-seconds if sign == "-" else seconds)
    names = {_text(name).lower(): _text(name) for name in QTimeZone.availableTimeZoneIds()}
    zone = QTimeZone((_COMMON_NAMES.get(text) or names.get(text) or request.time_zone).encode())
    # Some builds of Qt take any text for a rule of their own making.
    if zone.isValid() and (text in names or text in _COMMON_NAMES or re.fullmatch(r"[a-z_]+/[a-z_/]+", text)):
        return zone
    setting = request.setting("TIME_ZONE")
    raise UserError(tr("{setting} is not a known time zone. Write it as +5:30 or Asia/Kolkata.", setting=setting))


def local_days(
    times: Mapping[int, datetime.datetime], positions: Mapping[int, tuple[float, float]], request: Request
) -> dict[int, datetime.date]:
    """The day of each row's time in the user's zone, or else in that of its position, or else in the computer's."""
    named = named_zone(request)
    days, used, doubtful = {}, set(), []
    for row, time in times.items():
        request.feedback.check()
        if named or math.isnan(positions[row][0]):
            zone, is_guess = LocalZone(named or QTimeZone.systemTimeZone())
        else:
            zone, is_guess = _zone_at(*(round(angle, 1) for angle in positions[row]))
        offset = zone.offsetFromUtc(QDateTime.fromSecsSinceEpoch(int(time.timestamp())))
        local = time.astimezone(datetime.timezone(datetime.timedelta(seconds=offset)))
        days[row] = local.date()
        name = _text(zone.id())
        used.add(local.tzname() if is_guess or name.startswith("UTC") else f"{name} ({local.tzname()})")
        if is_guess and not DOUBTFUL_HOURS <= local.hour < 24 - DOUBTFUL_HOURS:
            doubtful.append(row)
    mend = tr("To use another time zone, set {setting}.", setting=request.setting("TIME_ZONE"))
    if used:
        note = tr("Times are read by their day in the time zone {zones}.", zones=", ".join(sorted(map(str, used))))
        request.info(note if named else f"{note} {mend}")
    request.warn_of(doubtful, tr("the time is near midnight, and the time zone here is a guess.") + " " + mend)
    return days


@lru_cache(maxsize=4096)
def _zone_at(longitude: float, latitude: float) -> LocalZone:
    """The zone of a place's country. Of several, or of none, the one that is nearest to the sun's time."""
    solar = round(longitude / 15 * HOUR)
    now = QDateTime.currentDateTimeUtc()
    zones = {zone.standardTimeOffset(now): zone for zone in reversed(_zones_of(_country_at(longitude, latitude)))}
    if not zones:
        return LocalZone(QTimeZone(HOUR * round(solar / HOUR)), True)
    return LocalZone(zones[min(zones, key=lambda offset: abs(offset - solar))], len(zones) > 1)


def _country_at(longitude: float, latitude: float) -> str:
    """The two-letter code of the country at or beside a place, by the world map that QGIS ships."""
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    world = gdal.OpenEx(str(path), gdal.OF_VECTOR) if path.is_file() else None
    # A state's outline is much quicker to test than a country's.
    states = world.GetLayerByName("states_provinces") if world else None
    if states is None or states.GetLayerDefn().GetFieldIndex("iso_a2") < 0:
        return ""
    place = ogr.CreateGeometryFromWkt(f"POINT({longitude} {latitude})")
    for area in (place, place.Buffer(OFFSHORE_DEGREES, 2)):
        states.SetSpatialFilter(area)
        if codes := [state.GetField("iso_a2") for state in states]:
            return str(codes[0])
    return ""


@lru_cache(maxsize=256)
def _zones_of(country_code: str) -> list[QTimeZone]:
    anything = QLocale.Language.AnyLanguage, QLocale.Script.AnyScript, QLocale.Country.AnyCountry
    locales = [locale for locale in QLocale.matchingLocales(*anything) if locale.name().endswith(f"_{country_code}")]
    return [QTimeZone(name) for name in QTimeZone.availableTimeZoneIds(locales[0].country())] if locales else []


def _text(name: QByteArray) -> str:
    return bytes(name).decode()
