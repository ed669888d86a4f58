"""Every past morning of a register, forecast again from what was known then."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.backtest import RINGS, STATIC_KDE, Replay, Rivals, Trial, nearby_rules
from ...core.errors import UserError
from ...core.feedback import Feedback
from ...core.models import MODEL_IDS
from ...core.models.baselines import Rings, StaticKde
from ...core.records import Record, lonlat_of
from ...core.sector_sizes import SectorSizes
from ...core.text import tr
from ...core.track import FIRST_SCORED
from ...gis.crs import WorkingCrs
from .. import narration
from ..forecaster import Forecaster
from ..inputs import Inputs
from ..tracks import GangTracks
from .results import Results
from .summary import cautions, headline
from .verdict import verdict

MANY_CELLS = 50_000_000  # over all mornings: some minutes of work


@dataclass(frozen=True)
class BacktestOptions:
    sector_sizes: SectorSizes = field(default_factory=SectorSizes)
    compare: bool = True  # also score the other models and the simple methods, as the report and the verdict need
    sensitivity: bool = False  # and other thresholds


def backtest(inputs: Inputs, options: BacktestOptions, feedback: Feedback) -> Results:
    """Scores the forecast of each gang's 4th sighting on."""
    register = GangTracks.of(inputs.gangs, inputs.crs_for(inputs.gangs, inputs.gangs))
    narration.tell_register(feedback, register)
    batches = _batches(inputs, register, feedback.part(0, 0.02))
    parts = feedback.part(0.02, 1).split(batches, [sum(map(len, batch.indices.values())) for batch in batches])
    _warn_if_long(inputs, register, feedback)
    trials = [trial for batch, part in parts for trial in _replay(batch, inputs, options, part)]
    trials.sort(key=lambda trial: (trial.day, trial.gang))
    ways_seen = [register.kept[trial.gang][trial.index].how for trial in trials]
    untested = [gang for gang, track in register.tracks.items() if len(track) <= FIRST_SCORED]
    results = Results(inputs, trials, ways_seen, untested)
    if options.compare:
        feedback.info(" ".join(verdict(results)))
    for sentence in headline(results):
        feedback.info(sentence)
    for sentence in cautions(results):
        feedback.warn(sentence)
    return results


def _warn_if_long(inputs: Inputs, register: GangTracks, feedback: Feedback) -> None:
    """Says so at the start when the mornings are many and their maps large."""
    mornings = [max(len(track) - FIRST_SCORED, 0) for track in register.tracks.values()]
    area = inputs.study_area
    grounds = [register.crs[gang].to_km(area.outline) if area else track.xy for gang, track in register.tracks.items()]
    if np.dot(mornings, [np.ptp(ground, axis=0).prod() for ground in grounds]) > MANY_CELLS * inputs.cell_km**2:
        message = tr(
            "{count:,} mornings are replayed on large maps, which can take many minutes. "
            "Larger cells ({cell}) or a smaller study area make it quicker.",
            count=sum(mornings),
            cell=feedback.label("CELL_KM"),
        )
        feedback.warn(message)


@dataclass
class _Batch:
    """GangForecaster on which `forecast` would have chosen the same CRS. Nearly always, that is all of them."""

    crs: dict[str, WorkingCrs] = field(default_factory=dict)
    indices: dict[str, list[int]] = field(default_factory=dict)  # the sightings to foretell, by gang
    last: datetime.date = datetime.date.min


def _batches(inputs: Inputs, register: GangTracks, feedback: Feedback) -> list[_Batch]:
    mornings = sorted(
        (datetime.date.fromordinal(track.days[index]), gang, index)
        for gang, track in register.tracks.items()
        for index in range(FIRST_SCORED, len(track))
    )
    if not mornings:
        raise UserError(
            tr("A back-test starts at a gang's 4th day with a sighting, and no gang has four yet. Add older records.")
        )
    batches: dict[str, _Batch] = {}
    dated = (record for records in inputs.gangs.values() for record in records)
    coming = sorted(dated, key=lambda record: record.date or datetime.date.max)
    outermost: dict[str, list[Record]] = {}  # of each gang's records so far: only these can sway the choice
    choices: dict[str, dict[str, WorkingCrs]] = {}
    taken = 0
    for date, gang, index in feedback.each(mornings):
        while (record := coming[taken]).date and record.date < date:
            taken += 1
            if (kept := _outermost([*outermost.get(record.gang, ()), record])) != outermost.get(record.gang):
                outermost[record.gang], choices = kept, {}
        if gang not in choices:
            choices[gang] = inputs.crs_for(dict(sorted(outermost.items())), [gang])
        crs = choices[gang]
        batch = batches.setdefault(crs[gang].name, _Batch())
        batch.crs = {**crs, **dict.fromkeys(batch.indices, crs[gang])}
        batch.indices.setdefault(gang, []).append(index)
        batch.last = date
    return list(batches.values())


def _outermost(records: list[Record]) -> list[Record]:
    """Those farthest north, south, east and west, also as counted across longitude 180."""
    lonlat = lonlat_of(records)
    sides = np.column_stack([lonlat, lonlat[:, 0] % 360])
    return [records[index] for index in sorted({*sides.argmin(axis=0), *sides.argmax(axis=0)})]


def _seen_by(inputs: Inputs, date: datetime.date) -> dict[str, list[Record]]:
    gangs = {gang: [r for r in records if r.date and r.date <= date] for gang, records in inputs.gangs.items()}
    return {gang: records for gang, records in gangs.items() if records}


def _replay(batch: _Batch, inputs: Inputs, options: BacktestOptions, feedback: Feedback) -> Iterator[Trial]:
    gangs = {gang: records for gang, records in _seen_by(inputs, batch.last).items() if gang in batch.crs}
    forecaster = Forecaster(replace(inputs, gangs=gangs), batch.crs, feedback.part(0, 0.1))
    forecaster.fit()
    for gang, part in feedback.part(0.1, 1).split(list(batch.indices), list(map(len, batch.indices.values()))):
        rivals = _rivals(forecaster, gang, options.sensitivity) if options.compare else None
        replay = Replay(forecaster.for_replay(gang), options.sector_sizes, rivals)
        yield from (replay.trial(index, part) for index in part.each(batch.indices[gang]))


def _rivals(forecaster: Forecaster, gang: str, sensitivity: bool) -> Rivals:
    inputs, tracks = forecaster.inputs, forecaster.register.tracks
    forest, camps, tips = (layer is not None for layer in (inputs.forest, inputs.camps, inputs.tips))
    rules = nearby_rules(inputs.rules, forest, camps, tips, discs=not inputs.tips_as_evidence)
    return Rivals(
        models={name: forecaster.for_replay(gang, name) for name in MODEL_IDS},
        plain={STATIC_KDE: StaticKde(tracks), RINGS: Rings(tracks)},
        rules=rules if sensitivity and inputs.rules.use_prior else {},
    )
