"""A back-test of a whole country's export, just as it was downloaded, beside that of the last release.

To take minutes and not an hour, each side forecasts only three mornings in a row of every 150, and the times of the
others are interpolated. The reading, the fits, the report and the mornings on which this release compares the methods
are run in full. `python -m benchmarks.country DATA_FOLDER whole` runs every morning.
"""

from __future__ import annotations

import csv
import sys
import tempfile
from pathlib import Path

import numpy as np

from .released import CHECKOUT, RELEASE, evaluate, release_tree
from .scorecard import markdown

# The first run's messages ask for the date column and about the far positions, and say that no gang was found.
ANSWERS = {"DATE_FIELD": "date_start", "GANG_FIELD": "side_b", "CONFIRM_FAR": True}
RUN, EVERY = 3, 150
_TIME_ONE_BACKTEST = """
import dataclasses, time
import numpy as np
from benchmarks.timing import peak_megabytes, time_and_cancel_wait
from gang_predictor import headless
from gang_predictor.core.backtest import Replay
from gang_predictor.forecast.backtest import replay

parameters, run, every, compares_all = given
if compares_all:
    replay.LEAST_COMPARED = 10**9
score, done = Replay.trial, {}


def clocks():
    return np.array([time.perf_counter(), time.process_time()])


def score_or_skip(self, index, *others):
    if not compares_all and others[1]:  # one of the few mornings with rivals
        return score(self, index, *others)
    _, scored, timed, skipped = done.setdefault(id(self), (self, [], [], []))
    if index % every < run or len(scored) < run:
        start = clocks()
        scored.append(score(self, index, *others))
        if index % every and len(scored) > 1:  # the first of a run also pays for what later mornings reuse
            timed.append([index, *(clocks() - start)])
        return scored[-1]
    skipped.append(index)
    others[-1].check()
    return dataclasses.replace(scored[-1], index=index)


if every:
    Replay.trial = score_or_skip
headless.start()
start = clocks()
_, wait = time_and_cancel_wait("backtest", parameters)
taken = clocks() - start
for _, _, timed, skipped in done.values():
    if skipped:
        indices, *times = np.transpose(timed)
        taken += [np.interp(skipped, indices, each).sum() for each in times]
result = [*taken.tolist(), peak_megabytes(), wait]
"""


def main(data: Path, whole: bool = False) -> None:
    sides = {
        RELEASE: (release_tree(), True, {}),
        "This release, if it compared the methods on every morning": (CHECKOUT, True, {}),
        "This release": (CHECKOUT, False, {}),
        "This release, the report without `SCORES`": (CHECKOUT, False, {"SCORES": None}),
    }
    rows, costs = [], {}
    with tempfile.TemporaryDirectory() as folder:
        scores, report = Path(folder, "scores.csv"), Path(folder, "report.html")
        files = {"SIGHTINGS": data / "ucdp_colombia_as_downloaded.csv", "SCORES": scores, "REPORT": report}
        for name, (tree, compares_all, changes) in sides.items():
            given = [{**ANSWERS, **files, **changes}, RUN, 0 if whole else EVERY, compares_all]
            seconds, busy, megabytes, wait = costs[name] = evaluate(tree, _TIME_ONE_BACKTEST, given)
            times = [f"{seconds / 60:.1f} min", f"{busy / 60:.1f} min", f"{costs[RELEASE][0] / seconds:.1f}"]
            rows.append(
                [name, *times, f"{megabytes:,.0f} MB", f"{wait:.2f} s", f"{report.stat().st_size / 1e6:.1f} MB"]
            )
        trials = list(csv.DictReader(scores.read_text("utf-8-sig").splitlines()))
    if not whole:
        print(f"The times are scaled up from {RUN} mornings in every {EVERY}.\n")
    header = [
        "Back-test",
        "Time",
        "Processor time",
        "Times as fast",
        "Peak memory",
        "Longest wait for Cancel",
        "Report",
    ]
    print(markdown(header, rows))
    if whole:
        groups = {gang: [one for one in trials if one["gang"] == gang] for gang in sorted({t["gang"] for t in trials})}
        header = ["Side B", "Forecasts", "Held by zone 1", "Claimed", "Typical RAM (km²)"]
        print(markdown(header, [[name, *_scores(group)] for name, group in {**groups, "All": trials}.items()]))


def _scores(rows: list[dict[str, str]]) -> list[str]:
    zones, claimed, ram = np.array([[row["zone"], row["zone1_probability"], row["ram_km2"]] for row in rows], float).T
    return [
        f"{len(rows):,}",
        f"{np.mean(zones == 1):.1%}",
        f"{claimed.mean():.1%}",
        f"{np.exp(np.log(ram).mean()):,.0f}",
    ]


if __name__ == "__main__":
    main(Path(sys.argv[1]), whole=sys.argv[2:] == ["whole"])
