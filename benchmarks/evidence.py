"""What tips and common ground gain on the episodes, what a new gang's map claims, and what the evidence costs.

Every forecast takes the back-test's own path, with default settings and each episode alone.
"""

from __future__ import annotations

import datetime
import itertools
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from dataclasses import astuple, fields, replace
from pathlib import Path

import numpy as np
from qgis.core import QgsProcessingFeedback

from gang_predictor import headless
from gang_predictor.core import cache
from gang_predictor.core.evidence.common_ground import CommonGround, GroundConstants
from gang_predictor.core.evidence.walk import Walk
from gang_predictor.core.expert import Expert
from gang_predictor.core.forecast import Forecast
from gang_predictor.core.gang_forecaster import GangEvidence, GangForecaster
from gang_predictor.core.models.adaptive import AdaptiveModel
from gang_predictor.core.records import Record, days_of, lonlat_of
from gang_predictor.core.settings import PAPERS_BLEND, EvidenceSettings, ExpertRules
from gang_predictor.core.track import FIRST_SCORED, Track
from gang_predictor.core.zones import ZoneSizes
from gang_predictor.forecast.forecaster import Forecaster
from gang_predictor.forecast.inputs import Inputs

from .real_tracks import NOISE_KM, colombian_episodes, read_records, read_tracks, regions
from .released import RELEASE, release_tree, time_in
from .scorecard import GANG, Scorecard, fitted_alone, gains_table, grid_around, markdown, score_row
from .timing import DATE, PAPER_DAYS, PAPER_SIGHTINGS, medians, run, write_sightings, write_square

# The chances that grades A to D are true, and a true tip's error in km.
WORSE_TIPS = [((0.7, 0.5, 0.3, 0.1), 9.0), ((0.5, 0.35, 0.2, 0.1), 12.0)]
RUMOUR_KM = 25.0
# The constants of common ground that each fold chooses among.
CANDIDATES = [
    GroundConstants(*each) for each in itertools.product((18, 25, 35), (0.5, 0.75, 1), (0.25, 0.5), (1.2, 1.5))
]
PAST_TIPS, INCIDENTS = 200, 5000
LIVE_TIPS = 5000, 500
LARGE_REGISTERS = {  # each gang's sightings, and the live tips
    "One gang with 4,000 sightings": ((4000,), 0),
    "200 gangs with 50 sightings each": ((50,) * 200, 0),
    "The paper's size, with 5,000 live tips": (PAPER_SIGHTINGS, 5000),
}

Episodes = dict[str, list[Record]]


def main(data: Path) -> None:
    headless.start()
    episodes = read_records(data / "episodes.csv")
    tips = {
        "Invented tips": read_records(data / "episodes_tips.csv"),
        "Invented tips, all false": read_records(data / "episodes_false_tips.csv"),
    }
    for truth, error_km in WORSE_TIPS:
        tips[f"Invented tips, {truth[0]:.0%} true at grade A, {error_km:g} km off"] = _invented(
            episodes, truth, error_km
        )
    print("### Tips, on days with a live one\n")
    print(gains_table({name: pair for kind in tips for name, pair in _tips(kind, episodes, tips[kind]).items()}))
    _common_ground(episodes, read_records(data / "episodes_incidents.csv", "episode"), regions(data / "episodes.csv"))
    _other_gangs(read_records(data / "jharkhand_sightings.csv"))
    _first_sightings(data)
    _cost()
    _many_tips()
    _progress()


def _forecaster(gang: str, sightings: list[Record], **registers: list[Record]) -> Forecaster:
    inputs = Inputs({gang: sightings}, registers=registers)
    return Forecaster(inputs, inputs.crs_for(inputs.gangs, [gang]))


def _row(episode: int, replay: GangForecaster, index: int, forecast: Forecast) -> tuple:
    return score_row(episode, replay.track, index, forecast.surface, replay.grid)


def _tips(name: str, episodes: Episodes, tips: Episodes) -> dict[str, tuple[Scorecard, Scorecard]]:
    rows = []
    for episode, (gang, sightings) in enumerate(episodes.items()):
        forecaster = _forecaster(gang, sightings, TIPS=tips.get(gang, []))
        replay, in_blend = forecaster.for_replay(gang), EvidenceSettings(tip_use=PAPERS_BLEND)
        blend = forecaster.for_replay(gang, inputs=replace(forecaster.inputs, evidence=in_blend))
        for index in replay.track.scored:
            if len((forecast := replay.forecast(int(replay.track.days[index]))).live_tips):
                ways = forecast, blend.again(forecast), replay.without(forecast, "tips")
                rows.append([_row(episode, replay, index, way) for way in ways])
    evidence, blend, without = map(Scorecard.of_rows, zip(*rows))
    return {f"{name}: as evidence / none": (evidence, without), f"{name}: the paper's blend / none": (blend, without)}


def _invented(episodes: Episodes, truth: Sequence[float], error_km: float) -> Episodes:
    """Tips for half the sightings, up to 8 days earlier and after the one before. False ones fall near old places."""
    random, tips = np.random.default_rng(0), Episodes()
    for gang, sightings in episodes.items():
        seen = _forecaster(gang, sightings).sightings
        track, tips[gang] = seen.tracks[gang], []
        gaps = np.diff(track.days)
        for index in np.flatnonzero((random.random(len(gaps)) < 0.5) & (gaps > 1)) + 1:
            grade = int(random.integers(len(truth)))
            around, km = (index, error_km) if random.random() < truth[grade] else (random.integers(index), RUMOUR_KM)
            (place,) = seen.crs[gang].to_lonlat(random.normal(track.xy[around], km)[None])
            date = datetime.date.fromordinal(track.days[index] - random.integers(1, min(gaps[index - 1], 9)))
            tips[gang].append(Record(0, *place, gang, date, grade=grade))
    return tips


def _common_ground(episodes: Episodes, incidents: Episodes, region_of: np.ndarray) -> None:
    replays, rivals = [], []
    for gang, sightings in episodes.items():
        forecaster = _forecaster(gang, sightings, INCIDENTS=incidents[gang])
        replay, xy = forecaster.for_replay(gang), forecaster.sightings.crs[gang].to_km(lonlat_of(incidents[gang]))
        past = replay.track, replay.model.past_log_densities(gang), days_of(incidents[gang]), xy
        replays.append(replay)
        rivals.append([CommonGround(*past, constants=constants) for constants in CANDIDATES])
    gains = np.array([[ground.past_gains()[FIRST_SCORED - 1 :].sum() for ground in each] for each in rivals])
    best = [int(gains[region_of != region].sum(axis=0).argmax()) for region in region_of]
    without = _replayed([_with_ground(replay, None) for replay in replays])
    held_out = _replayed([_with_ground(replay, each[at]) for replay, each, at in zip(replays, rivals, best)])
    print(f"### Common ground, leaving out each of {len(set(region_of))} regions in turn\n")
    pairs = {"Incidents / none, cross-validated": held_out, "The same with the shipped constants": _replayed(replays)}
    print(gains_table({name: (card, without) for name, card in pairs.items()}))
    chosen = np.array([astuple(CANDIDATES[at]) for at in best])
    columns = np.array([astuple(GroundConstants()), chosen.min(axis=0), chosen.max(axis=0)])
    rows = [[field.name, *(f"{value:g}" for value in row)] for field, row in zip(fields(GroundConstants), columns.T)]
    print(markdown(["Constant", "Shipped", "Lowest in a fold", "Highest in a fold"], rows))


def _with_ground(replay: GangForecaster, ground: CommonGround | None) -> GangForecaster:
    evidence = {name: ground if name == "ground" else each for name, each in replay.sources.evidence.items()}
    return replace(replay, sources=replace(replay.sources, evidence={name: e for name, e in evidence.items() if e}))


def _other_gangs(gangs: Episodes) -> None:
    inputs = Inputs(gangs)
    forecaster = Forecaster(inputs, inputs.crs_for(gangs, gangs))
    replays = [forecaster.for_replay(gang) for gang in gangs]
    without = _replayed([_with_ground(replay, None) for replay in replays])
    print("### Common ground from other gangs' sightings alone\n")
    print(gains_table({"Jharkhand's three tracks together / without it": (_replayed(replays), without)}))


def _replayed(replays: Sequence[GangForecaster], first: int = FIRST_SCORED) -> Scorecard:
    return Scorecard.of_rows(
        _row(episode, replay, index, replay.forecast(int(replay.track.days[index])))
        for episode, replay in enumerate(replays)
        for index in range(first, len(replay.track))
    )


def _first_sightings(data: Path) -> None:
    sets = {
        "Episodes": list(read_tracks(data / "episodes.csv").values()),
        "Colombia": colombian_episodes(data / "ucdp_colombia_as_downloaded.csv"),
    }
    rows = []
    for name, tracks in sets.items():
        card = _replayed(list(_new_gangs(tracks)), first=1)
        held, claimed = (card.ram_km2 <= 500).reshape(-1, FIRST_SCORED), card.claimed.reshape(-1, FIRST_SCORED)
        for known, shares in enumerate(zip(held.mean(axis=0), claimed.mean(axis=0)), 1):
            rows.append([name, str(known), str(len(held)), *(f"{share:.0%}" for share in shares)])
    print("### The first sightings\n")
    print(markdown(["Data", "Sightings known", "Forecasts", "In top 500 km²", "Claimed"], rows))


def _new_gangs(tracks: Sequence[Track]) -> Iterator[GangForecaster]:
    """Every 4th sighting is taken for the first of a new gang."""
    for track in tracks:
        for start in range(0, len(track) - FIRST_SCORED, FIRST_SCORED + 1):
            early = Track(*(values[start : start + FIRST_SCORED + 1] for values in (track.days, track.xy)))
            model = AdaptiveModel(fitted_alone(early))
            walk = Walk([(early, model.past_log_densities(GANG))], EvidenceSettings.day_walk_km, NOISE_KM)
            sources = GangEvidence(GANG, model, {"walk": walk})
            yield GangForecaster(sources, Expert(grid_around(early), ExpertRules()), ZoneSizes())


def _cost() -> None:
    rounds = 31
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        plain = {"GANG": "G0", "DATE": str(DATE), "STUDY_AREA": write_square(folder / "area.gpkg")}
        plain.update(SIGHTINGS=write_sightings(folder / "sightings.gpkg"), DENSITY=str(folder / "density.tif"))
        full = {**plain, **_write_reports(folder)}
        few, many = medians([lambda each=each: run("forecast", each) for each in (plain, full)], rounds)
    print(f"### A whole cold forecast at the paper's size, median of {rounds}\n")
    reports = f"With {PAST_TIPS} past tips, a live one and {INCIDENTS:,} incidents, from CSV"
    print(markdown(["Without evidence", reports, "Ratio"], [[f"{few:.3f} s", f"{many:.3f} s", f"{many / few:.2f}"]]))


def _many_tips() -> None:
    with tempfile.TemporaryDirectory() as name:
        jobs = [_large_job(Path(name), PAPER_SIGHTINGS, live_tips=count) for count in LIVE_TIPS]
        many, few = medians([lambda job=job: run("forecast", job) for job in jobs], rounds=3)
        released = [time_in(release_tree(), "forecast", job)[0] for job in jobs]
    times = {"Now": (many, few), f"{RELEASE}, one run": released}
    rows = [[label, f"{one:.2f} s", f"{other:.2f} s", f"{one / other:.1f}"] for label, (one, other) in times.items()]
    print("### A forecast with many live tips\n")
    print(markdown(["", *(f"{count:,} tips" for count in LIVE_TIPS), "Ratio"], rows))


def _progress() -> None:
    rows = []
    for label, (counts, live_tips) in LARGE_REGISTERS.items():
        with tempfile.TemporaryDirectory() as name:
            job, feedback = _large_job(Path(name), counts, live_tips), QgsProcessingFeedback()
            cache.clear()
            marks = [(time.process_time(), 0.0)]
            feedback.progressChanged.connect(lambda percent, marks=marks: marks.append((time.process_time(), percent)))
            run("forecast", job, feedback)
            seconds, shown = np.array([*marks, (time.process_time(), 100)]).T
        spent = 100 * (seconds - seconds[0]) / np.ptp(seconds)
        stray = max(np.abs(spent - shown).max(), np.abs(spent[1:] - shown[:-1]).max())
        rows.append([label, f"{np.ptp(seconds):.1f} s", f"{stray:.0f}"])
    print("### The progress bar of a forecast\n")
    print(markdown(["Register", "Processor time", "Greatest gap between the bar and the time spent, in points"], rows))


def _large_job(folder: Path, counts: Sequence[int], live_tips: int) -> dict[str, str]:
    """A forecast with no study area, whose tips lie around the first gang's ground."""
    folder, random = Path(tempfile.mkdtemp(dir=folder)), np.random.default_rng(0)
    sightings = write_sightings(folder / "sightings.gpkg", counts, max(PAPER_DAYS, 2 * max(counts)))
    date = DATE + datetime.timedelta(10)
    job = {"SIGHTINGS": sightings, "GANG": "G0", "DATE": str(date), "DENSITY": str(folder / "density.tif")}
    if live_tips:
        tips = zip(random.integers(0, 11, live_tips).tolist(), random.normal((87, 22.3), 0.6, (live_tips, 2)))
        lines = [f"{date - datetime.timedelta(age)},{x:.5f},{y:.5f},G0" for age, (x, y) in tips]
        (folder / "tips.csv").write_text("\n".join(["date,longitude,latitude,gang", *lines]), encoding="utf-8")
        job["TIPS"] = str(folder / "tips.csv")
    return job


def _write_reports(folder: Path) -> dict[str, str]:
    """Tips and incidents all around the first gang's ground."""
    random = np.random.default_rng(0)
    for name, count in (("TIPS", PAST_TIPS + 1), ("INCIDENTS", INCIDENTS)):
        ages, places = (
            [1, *random.integers(11, PAPER_DAYS, count - 1).tolist()],
            random.normal((87, 22.3), 0.4, (count, 2)),
        )
        lines = [f"{DATE - datetime.timedelta(age)},{x:.5f},{y:.5f}" for age, (x, y) in zip(ages, places)]
        if name == "TIPS":
            lines = [f"{line},G0,{random.choice(list('ABCD'))}" for line in lines]
        header = "date,longitude,latitude" + ",gang,grade" * (name == "TIPS")
        (folder / f"{name}.csv").write_text("\n".join([header, *lines]), encoding="utf-8")
    return {name: str(folder / f"{name}.csv") for name in ("TIPS", "INCIDENTS")}


if __name__ == "__main__":
    main(Path(sys.argv[1]))
