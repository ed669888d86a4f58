"""The default forecast against the last release's: on days when nobody saw the group, on episodes, and in forest."""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from scipy.ndimage import gaussian_filter

from gang_predictor import headless
from gang_predictor.core.grid import Grid
from gang_predictor.core.records import Record, days_of, lonlat_of
from gang_predictor.core.track import Track
from gang_predictor.gis.mgrs import utm_at
from gang_predictor.gis.rasters import write_raster

from . import replay_cases
from .real_tracks import NOISE_KM, colombian_episodes_with_others, read_records
from .released import RELEASE, evaluate, release_tree
from .scorecard import ZONE_KM2, markdown, mean_with_interval

BUFFALO = [(3, 0.07), (6, 0.12)]  # how far a track is stretched, and the share of its days on which it is seen
THINNINGS = 4  # of each animal
INVENTED_GANGS, INVENTED_SIGHTINGS, PATCH_KM, FOREST_SHARE = 16, 40, 6.0, 0.35
HOME = (85.5, 23.0)

Case = dict[str, Any]
CASE, GAP, RAM, CLAIMED, TIPS = range(5)  # the columns of a scored row


def main(data: Path) -> None:
    headless.start()
    lines = [*_buffalo(data), *_episodes(data), *_tips(data)]
    print(f"### The default forecast against {RELEASE}\n")
    print(markdown(["Data", "Forecasts", "RAM", "RAM ratio", "Held", "Claimed", "Held then", "Claimed then"], lines))
    print("### Invented gangs with a forest map, against the same with none\n")
    header = ["Gang", "Forecasts", "RAM", "RAM ratio", "Held", "Claimed", "Held with none", "Claimed with none"]
    print(markdown(header, list(_forest())))


def _buffalo(data: Path) -> Iterator[list[str]]:
    for stretch, share in BUFFALO:
        now, then = _both(buffalo_cases(data, stretch, share))
        name = f"Buffalo x {stretch}, seen on {share:.0%} of days"
        yield _line(f"{name}: 1 or 2 days after a sighting", now, then, now[:, GAP] <= 2)
        yield _line(f"{name}: all unseen days", now, then)


def buffalo_cases(data: Path, stretch: float, share: float, seed: int = 0) -> list[Case]:
    """Each herd's track stretched about its middle, seen with an error on some days, and scored on the rest."""
    random, cases = np.random.default_rng(seed), []
    for fixes in read_records(data / "buffalo.csv").values():
        days, crs = days_of(fixes), utm_at(fixes[0].longitude, fixes[0].latitude)
        xy = crs.to_km(lonlat_of(fixes))
        xy = xy.mean(axis=0) + stretch * (xy - xy.mean(axis=0))
        for _ in range(THINNINGS):
            seen = np.isin(days, random.choice(days, round(share * len(days)), replace=False))
            sightings = _rows(days[seen], crs.to_lonlat(random.normal(xy[seen], NOISE_KM)))
            cases.append({"sightings": sightings, "truth": _rows(days[~seen], crs.to_lonlat(xy[~seen]))})
    return cases


def _episodes(data: Path) -> Iterator[list[str]]:
    episodes, incidents = read_records(data / "episodes.csv"), read_records(data / "episodes_incidents.csv", "episode")
    sets = {
        "Episodes": [(episodes[gang], incidents[gang]) for gang in episodes],
        "Colombian episodes": colombian_episodes_with_others(data / "ucdp_colombia_as_downloaded.csv"),
    }
    for name, pairs in sets.items():
        yield _line(name, *_both([episode_case(seen) for seen, _ in pairs]))
        yield _line(f"{name}, with incidents", *_both([episode_case(seen, INCIDENTS=others) for seen, others in pairs]))


def _tips(data: Path) -> Iterator[list[str]]:
    episodes = read_records(data / "episodes.csv")
    for name, file in (("invented tip", "episodes_tips.csv"), ("false tip", "episodes_false_tips.csv")):
        tips = read_records(data / file)
        now, then = _both([episode_case(seen, TIPS=tips.get(gang, [])) for gang, seen in episodes.items()])
        yield _line(f"Episodes, days with a live {name}", now, then, then[:, TIPS] > 0)


def episode_case(sightings: Sequence[Record], **registers: Sequence[Record]) -> Case:
    """An episode whose every sighting is forecast from the earlier ones."""
    rows = _rows(days_of(sightings), lonlat_of(sightings))
    graded = {
        name: [[*row, record.grade] for row, record in zip(_rows(days_of(records), lonlat_of(records)), records)]
        for name, records in registers.items()
    }
    return {"sightings": rows, "truth": rows, "registers": graded}


def _forest() -> Iterator[list[str]]:
    with tempfile.TemporaryDirectory() as folder:
        for name, keeps_to_it in (("Keeps to forest", True), ("Ignores it", False)):
            cases = [forest_case(Path(folder, f"{seed}.tif"), seed, keeps_to_it) for seed in range(INVENTED_GANGS)]
            bare = [{key: value for key, value in case.items() if key != "forest"} for case in cases]
            yield _line(name, *(np.array(replay_cases.scored(each)) for each in (cases, bare)))


def forest_case(path: Path, seed: int, keeps_to_forest: bool, patch_km: float = PATCH_KM) -> Case:
    """Patches of forest, and a gang that is seen around a few haunts and over a wider range, perhaps only in forest."""
    random, crs = np.random.default_rng(seed), utm_at(*HOME)
    home = crs.to_km(np.array([HOME]))[0]
    grid = Grid.covering((*(home - 250), *(home + 250)), 1.0)
    relief = gaussian_filter(random.normal(size=grid.shape), patch_km)
    density = 1 / (1 + np.exp(4 * (np.quantile(relief, 1 - FOREST_SHARE) - relief) / relief.std()))
    write_raster(path, density, grid, crs, {})
    haunts = random.normal(home, 20, (5, 2))
    places = np.concatenate([random.normal(random.choice(haunts, 1000), 6), random.normal(home, 25, (1000, 2))])
    allowed = [xy for xy in random.permutation(places) if not keeps_to_forest or density[grid.cell_of(xy)] >= 0.5]
    days = 730_000 + np.sort(random.choice(1000, INVENTED_SIGHTINGS, replace=False))
    track = Track(days, random.normal(allowed[:INVENTED_SIGHTINGS], NOISE_KM / 2))
    rows = _rows(track.days, crs.to_lonlat(track.xy))
    return {"sightings": rows, "truth": rows, "forest": str(path)}


def _rows(days: np.ndarray, lonlat: np.ndarray) -> list[list[float]]:
    return [[day, *place] for day, place in zip(days.tolist(), lonlat.tolist())]


def _both(cases: list[Case]) -> tuple[np.ndarray, np.ndarray]:
    """The scored rows of today's code and of the release's."""
    return np.array(replay_cases.scored(cases)), released(cases)


def released(cases: list[Case]) -> np.ndarray:
    script = Path(replay_cases.__file__).read_text("utf-8") + "\nresult = scored(given)"
    return np.array(evaluate(release_tree(), script, cases))


def _line(name: str, rows: np.ndarray, rivals: np.ndarray, among: np.ndarray | None = None) -> list[str]:
    if among is not None:
        rows, rivals = rows[among], rivals[among]
    ratio, low, high = np.exp(mean_with_interval(rows[:, CASE].astype(int), np.log(rows[:, RAM] / rivals[:, RAM])))
    shares = [share.mean() for each in (rows, rivals) for share in (each[:, RAM] <= ZONE_KM2, each[:, CLAIMED])]
    figures = f"{len(rows):,}", f"{np.exp(np.log(rows[:, RAM]).mean()):,.0f}", f"{ratio:.3f} ({low:.3f} to {high:.3f})"
    return [name, *figures, *(f"{share:.1%}" for share in shares)]


if __name__ == "__main__":
    main(Path(sys.argv[1]))
