"""The public data sets as tracks in kilometres, for the accuracy benchmarks."""

from __future__ import annotations

import csv
from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext
from scipy.cluster.hierarchy import fclusterdata

from gang_predictor import headless
from gang_predictor.core.records import Record
from gang_predictor.core.track import Track, one_a_day
from gang_predictor.gis.crs import WorkingCrs, choose_crs

# The rules that episodes.csv was cut by.
EPISODE_DAYS = 1305
FEWEST_EVENTS, MOST_EVENTS = 20, 60
FARTHEST_KM = 150.0
NOISE_KM = 2.0
INCIDENTS_KM = 200.0

NEIGHBOUR_DEGREES = 1.5

Row = dict[str, str]


def read_tracks(path: Path) -> dict[str, Track]:
    """Each gang in its own UTM zone."""
    return {gang: _track(rows, "date") for gang, rows in _by_gang(path).items()}


def read_records(path: Path, key: str = "gang") -> dict[str, list[Record]]:
    """The rows of each gang or episode, as the reader would give them."""
    return {
        name: [
            Record(
                number,
                *_lonlat([row])[0].tolist(),
                gang=row.get("gang", ""),
                date=date.fromisoformat(row["date"]),
                grade="ABCDEF".index(row["grade"]) if "grade" in row else None,
            )
            for number, row in enumerate(rows)
        ]
        for name, rows in _by_gang(path, key).items()
    }


def regions(path: Path) -> np.ndarray:
    """A number for each track of `read_tracks`. Neighbours share one, as they can share villages and even events."""
    middles = np.array([np.median(_lonlat(rows), axis=0) for rows in _by_gang(path).values()])
    return fclusterdata(middles, NEIGHBOUR_DEGREES, criterion="distance", method="single")


def colombian_episodes(path: Path) -> list[Track]:
    """Episodes of one organisation in one department, from the events placed within 25 km and dated within a week."""
    return [episode for _, _, episode in _colombian(path)]


def colombian_episodes_with_others(path: Path) -> list[tuple[list[Record], list[Record]]]:
    """Each Colombian episode as records, with the events of other organisations that lie within 200 km of it."""
    rows, random, pairs = _exact_events(path), np.random.default_rng(0), []
    days, lonlat = _days(rows, "date_start"), _lonlat(rows)
    for side, crs, episode in _colombian(path):
        xy = random.normal(crs.to_km(lonlat), NOISE_KM)
        near = np.hypot(*(xy - np.median(episode.xy, axis=0)).T) <= INCIDENTS_KM
        others = near & [side not in (row["side_a"], row["side_b"]) for row in rows]
        pairs.append((_records(episode.days, episode.xy, crs), _records(days[others], xy[others], crs)))
    return pairs


def _exact_events(path: Path) -> list[Row]:
    rows = _rows(path)[1:]  # the first row holds tags
    return [row for row in rows if int(row["where_prec"]) <= 2 and int(row["date_prec"]) <= 2]


def _colombian(path: Path) -> Iterable[tuple[str, WorkingCrs, Track]]:
    groups, random = defaultdict(list), np.random.default_rng(0)
    for row in _exact_events(path):
        for side in (row["side_a"], row["side_b"]):
            if not side.startswith(("Government", "Civilians")):
                groups[side, row["adm_1"]].append(row)
    for (side, _), rows in sorted(groups.items()):
        for episode in _episodes(_track(rows, "date_start")):
            yield side, _crs(rows), Track(episode.days, episode.xy + random.normal(0, NOISE_KM, episode.xy.shape))


def _records(days: np.ndarray, xy: np.ndarray, crs: WorkingCrs) -> list[Record]:
    return [Record(0, x, y, date=date.fromordinal(day)) for day, (x, y) in zip(days, crs.to_lonlat(xy).tolist())]


def thinned(track: Track, share: float, random: np.random.Generator) -> Track:
    kept = np.sort(random.choice(len(track), round(share * len(track)), replace=False))
    return Track(track.days[kept], track.xy[kept])


def _episodes(track: Track) -> Iterable[Track]:
    start = 0
    while start < len(track):
        end = min(len(track.before(track.days[start] + EPISODE_DAYS)), start + MOST_EVENTS)
        days, xy = track.days[start:end], track.xy[start:end]
        near = np.hypot(*(xy - np.median(xy, axis=0)).T) <= FARTHEST_KM
        if near.sum() >= FEWEST_EVENTS:
            yield Track(days[near], xy[near])
            start = end
        else:
            start += 1


def _rows(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _by_gang(path: Path, key: str = "gang") -> dict[str, list[Row]]:
    gangs = defaultdict(list)
    for row in _rows(path):
        gangs[row[key]].append(row)
    return dict(sorted(gangs.items()))


def _lonlat(rows: list[Row]) -> np.ndarray:
    return np.array([(float(row["longitude"]), float(row["latitude"])) for row in rows])


def _days(rows: list[Row], column: str) -> np.ndarray:
    return np.array([date.fromisoformat(row[column][:10]).toordinal() for row in rows])


def _crs(rows: list[Row]) -> WorkingCrs:
    headless.start()
    return choose_crs(_lonlat(rows), QgsCoordinateReferenceSystem(), QgsCoordinateTransformContext())


def _track(rows: list[Row], date_column: str) -> Track:
    days, xy = _days(rows, date_column), _crs(rows).to_km(_lonlat(rows))
    kept, _ = one_a_day(days, xy)
    return Track(days[kept], xy[kept])
