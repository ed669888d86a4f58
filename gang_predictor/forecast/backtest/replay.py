"""Every past morning of a register, forecast again from what was known then."""

from __future__ import annotations

import datetime
import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.backtest import Replay, Trial
from ...core.errors import UserError
from ...core.feedback import Feedback
from ...core.period import Period
from ...core.records import Record, lonlat_of
from ...core.sector_sizes import SectorSizes
from ...core.text import tr
from ...gis.crs import WorkingCrs
from .. import narration
from ..forecaster import Forecaster
from ..inputs import Inputs
from ..tracks import GangTracks
from .results import Results
from .rivals import all_rivals, tip_rivals
from .summary import cautions, headline
from .verdict import verdict

MANY_CELLS = 50_000_000  # over all mornings: some minutes of work
CELLS_COMPARED = 25_000_000  # beyond that, the methods are compared on a sample of mornings with about so many cells,
LEAST_COMPARED = 100  # or on so many mornings if that is more


@dataclass(frozen=True)
class BacktestOptions:
    """Which mornings a back-test replays, and what it works out for each besides the forecast's own scores."""

    sector_sizes: SectorSizes = field(default_factory=SectorSizes)
    period: Period = field(default_factory=Period)
    compare: bool = False  # score the other models, the simple methods and the forecast without each kind of evidence
    sensitivity: bool = False  # and other thresholds
    all_sectors: bool = True  # or else a long back-test cuts them only on the mornings that it compares


def backtest(inputs: Inputs, options: BacktestOptions, feedback: Feedback) -> Results:
    """Scores the forecast of each gang's 4th sighting on, and tells the log what came of it."""
    narration.tell_sightings(feedback, _tracks_of(inputs))
    results = replay_period(inputs, options, feedback)
    if not results.trials:
        raise UserError(_why_none(inputs, feedback))
    if options.compare:
        feedback.info(" ".join(verdict(results)))
    for sentence in headline(results):
        feedback.info(sentence)
    for sentence in cautions(results):
        feedback.warn(sentence)
    return results


def replay_period(inputs: Inputs, options: BacktestOptions, feedback: Feedback) -> Results:
    """A trial for each sighting of the period that can be scored. There may be none."""
    sightings = _tracks_of(inputs)
    batches = _batches(inputs, sightings, feedback.part(0, 0.02), options.period)
    parts = feedback.part(0.02, 1).split(batches, [sum(map(len, batch.indices.values())) for batch in batches])
    every = _comparing_step(inputs, sightings, batches, feedback)
    trials = [trial for batch, part in parts for trial in _replay(batch, inputs, options, every, part)]
    trials.sort(key=lambda trial: (trial.day, trial.gang))
    untested = [gang for gang, track in sightings.tracks.items() if not track.scored]
    return Results(inputs, options.period, trials, [sightings.kept[t.gang][t.index] for t in trials], untested)


def seen_by(inputs: Inputs, date: datetime.date) -> dict[str, list[Record]]:
    """Each gang's sightings up to and including a day. A gang that had none is left out."""
    gangs = {gang: [r for r in records if r.date and r.date <= date] for gang, records in inputs.gangs.items()}
    return {gang: records for gang, records in gangs.items() if records}


def _tracks_of(inputs: Inputs) -> GangTracks:
    return GangTracks.of(inputs.gangs, inputs.crs_for(inputs.gangs, inputs.gangs), inputs.gang_list)


def _why_none(inputs: Inputs, feedback: Feedback) -> str:
    days = [day for track in _tracks_of(inputs).tracks.values() for day in track.days[track.scored].tolist()]
    if not days:
        return tr(
            "A back-test starts at a gang's 4th day with a sighting, and no gang has four yet. Add older records."
        )
    return tr(
        "No sighting in the period can be scored. Those that can run from {earliest} to {latest}. Change {first} or "
        "{last}.",
        earliest=datetime.date.fromordinal(min(days)),
        latest=datetime.date.fromordinal(max(days)),
        first=feedback.label("FROM"),
        last=feedback.label("TO"),
    )


@dataclass
class _Batch:
    """The mornings on which `forecast` would have chosen the same CRS. Nearly always, that is all of them."""

    crs: dict[str, WorkingCrs] = field(default_factory=dict)
    indices: dict[str, list[int]] = field(default_factory=dict)  # the sightings to foretell, by gang
    last: datetime.date = datetime.date.min


def _batches(inputs: Inputs, sightings: GangTracks, feedback: Feedback, period: Period) -> list[_Batch]:
    mornings = sorted(
        (date, gang, index)
        for gang, track in sightings.tracks.items()
        for index in track.scored
        if (date := datetime.date.fromordinal(track.days[index])) in period
    )
    batches: dict[str, _Batch] = {}
    dated = ((record.date, gang, record) for gang, records in inputs.gangs.items() for record in records if record.date)
    coming = sorted(dated, key=lambda sighting: sighting[0])
    outermost: dict[str, list[Record]] = {}  # of each gang's records so far: only these can sway the choice
    choices: dict[str, dict[str, WorkingCrs]] = {}
    taken = 0
    for date, gang, index in feedback.each(mornings):
        while coming[taken][0] < date:
            (_, seen, record), taken = coming[taken], taken + 1
            if (kept := _outermost([*outermost.get(seen, ()), record])) != outermost.get(seen):
                outermost[seen], choices = kept, {}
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


def _comparing_step(inputs: Inputs, sightings: GangTracks, batches: list[_Batch], feedback: Feedback) -> int:
    """On one morning in how many the methods are compared. It is 1 unless the back-test is long, which it then says."""
    mornings = [sum(len(batch.indices.get(gang, ())) for batch in batches) for gang in sightings.tracks]
    area = inputs.study_area
    grounds = [
        sightings.crs[gang].to_km(area.outline) if area else track.xy for gang, track in sightings.tracks.items()
    ]
    cells = np.dot(mornings, [np.ptp(ground, axis=0).prod() for ground in grounds]) / inputs.cell_km**2
    if not cells > MANY_CELLS:
        return 1
    message = tr(
        "{count:,} mornings are replayed on large maps, which can take many minutes. "
        "Larger cells ({cell}) or a smaller study area make it quicker.",
        count=sum(mornings),
        cell=feedback.label("CELL_KM"),
    )
    feedback.warn(message)
    return max(min(math.ceil(cells / CELLS_COMPARED), sum(mornings) // LEAST_COMPARED), 1)


def _replay(batch: _Batch, inputs: Inputs, options: BacktestOptions, every: int, feedback: Feedback) -> Iterator[Trial]:
    gangs = {gang: records for gang, records in seen_by(inputs, batch.last).items() if gang in batch.crs}
    forecaster = Forecaster(replace(inputs, gangs=gangs), batch.crs, feedback.part(0, 0.1))
    forecaster.fit()
    for gang, part in feedback.part(0.1, 1).split(list(batch.indices), list(map(len, batch.indices.values()))):
        chosen = forecaster.for_replay(gang)
        replay, usual = Replay(chosen), tip_rivals(forecaster, chosen, with_blend=options.compare)
        compared = {**usual, **all_rivals(forecaster, chosen, options.sensitivity, part)} if options.compare else usual
        for number, index in enumerate(part.each(batch.indices[gang])):
            is_compared = number % every == 0
            sector_sizes = options.sector_sizes if is_compared or options.all_sectors else None
            yield replay.trial(index, sector_sizes, compared if is_compared else usual, part)
