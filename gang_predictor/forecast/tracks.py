"""Sightings in longitude and latitude, as tracks in kilometres."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ..core.gang_list import GangList, ListedGang
from ..core.records import Record, days_of, lonlat_of
from ..core.track import Track, one_a_day
from ..gis.crs import MAX_AREA_ERROR, WorkingCrs, choose_crs


def by_gang(sightings: Sequence[Record]) -> dict[str, list[Record]]:
    """Each gang's sightings, in the order of the gangs' names."""
    gangs: dict[str, list[Record]] = {}
    for sighting in sorted(sightings, key=lambda record: (record.gang, record.how)):
        gangs.setdefault(sighting.gang, []).append(sighting)
    return gangs


@dataclass(frozen=True)
class CrowdedDay:
    """A day on which one gang has several sightings."""

    sightings: list[Record]
    kept: Record
    spread_km: float


@dataclass(frozen=True, eq=False)
class GangTracks:
    """Every gang's track, each in its working CRS, with one position a day and the record behind each."""

    crs: Mapping[str, WorkingCrs]
    tracks: Mapping[str, Track]
    kept: Mapping[str, list[Record]]  # the record behind each position of a track
    crowded_days: list[CrowdedDay]

    @classmethod
    def of(
        cls, gangs: Mapping[str, Sequence[Record]], crs: Mapping[str, WorkingCrs], gang_list: GangList | None = None
    ) -> GangTracks:
        """The tracks of these sightings. `gang_list` says where a splinter's own begin, and when a gang ended."""
        tracks, kept, crowded = {}, {}, []
        for gang, records in gangs.items():
            days, xy = days_of(records), crs[gang].to_km(lonlat_of(records))
            indices, shared = one_a_day(days, xy)
            listed = gang_list[gang] if gang_list else ListedGang(gang)
            split_day = listed.split_on.toordinal() if listed.split_on else 0
            inherited = int(np.searchsorted(days[indices], split_day))
            end_day = listed.ended.toordinal() if listed.ended else None
            tracks[gang] = Track(days[indices], xy[indices], inherited, end_day)
            kept[gang] = [records[index] for index in indices]
            on_day = {record.date: record for record in kept[gang]}
            for group in (group for group in shared if days[group[0]] >= split_day):  # the parent reports the others
                seen = [records[index] for index in sorted(group)]
                spread = max(float(np.hypot(*(xy[group] - point).T).max()) for point in xy[group])
                crowded.append(CrowdedDay(seen, on_day[seen[0].date], spread))
        return cls(crs, tracks, kept, crowded)


def crs_by_gang(
    gangs: Mapping[str, Sequence[Record]],
    mapped: Collection[str],
    requested: QgsCoordinateReferenceSystem,
    transform_context: QgsCoordinateTransformContext,
    study_outline: np.ndarray | None = None,
) -> dict[str, WorkingCrs]:
    """Each gang's working CRS: one for all where one can serve, or else each its own.

    `requested` and the study area bind only the gangs that are `mapped`.
    """
    places = {gang: lonlat_of(records) for gang, records in gangs.items()}
    everywhere = np.concatenate(list(places.values()))
    anchor = np.concatenate([places[gang] for gang in mapped]) if requested.isValid() else everywhere
    shared = choose_crs(anchor, requested, transform_context, study_outline)
    if shared.distortion(everywhere) <= MAX_AREA_ERROR:
        return dict.fromkeys(gangs, shared)
    return {
        gang: choose_crs(lonlat, requested, transform_context, study_outline)
        if gang in mapped
        else choose_crs(lonlat, QgsCoordinateReferenceSystem(), transform_context)
        for gang, lonlat in places.items()
    }
