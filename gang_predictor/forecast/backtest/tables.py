"""The report's tables."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ...core.backtest import CHOSEN, Outcome, Tally, Trial, typical_ram
from ...core.text import percent, tr
from ...gis.html import Html, table, tag
from .results import Results, outcomes
from .rivals import WITHOUT_PRIOR
from .summary import zones_up_to


def summary_table(first_heading: str, groups: Mapping[str, Sequence[Outcome]], results: Results) -> Html:
    """A row of hit rates and scores for each group of forecasts."""
    later_zones = results.zone_numbers[1:][-1:]
    header = [
        first_heading,
        tr("Forecasts"),
        tr("Held by zone 1"),
        tr("95% interval"),
        tr("Claimed"),
        *map(zones_up_to, later_zones),
        tr("Typical RAM (km²)"),
        tr("Mean AUPC (km)"),
        tr("Mean log density"),
    ]
    rows = []
    for name, group in groups.items():
        tally = Tally.of(group)
        rows.append(
            [
                name,
                f"{tally.trials:,}",
                percent(tally.rate),
                _interval(tally),
                percent(tally.claimed),
                *(percent(Tally.of(group, number).rate) for number in later_zones),
                f"{typical_ram(group):,.0f}",
                f"{np.mean([outcome.score.aupc_km for outcome in group]):.3g}",
                f"{np.mean([outcome.score.log_density for outcome in group]):.2f}",
            ]
        )
    return table(header, rows)


def hit_rate_table(headings: Sequence[str], groups: Mapping[str, Tally]) -> Html:
    """A row for each named hit rate. The three `headings` are those of its name, its trials and its hits."""
    with_claims = any(not math.isnan(tally.claimed) for tally in groups.values())
    rows = []
    for name, tally in groups.items():
        shares = [percent(tally.rate), _interval(tally)] if tally.trials else ["–", "–"]
        claim = "–" if math.isnan(tally.claimed) else percent(tally.claimed)
        rows.append([name, f"{tally.trials:,}", f"{tally.hits:,}", *shares, *[claim] * with_claims])
    return table([*headings, tr("Share"), tr("95% interval"), *[tr("Claimed")] * with_claims], rows)


def rate_and_interval(tally: Tally) -> str:
    """A hit rate in words.

    >>> rate_and_interval(Tally(19, 48))
    '40%, with a 95% interval of 27% to 54%'
    """
    rate, low, high = map(percent, (tally.rate, *tally.interval))
    return tr("{rate}, with a 95% interval of {low} to {high}", rate=rate, low=low, high=high)


def _interval(tally: Tally) -> Html:
    return tag("span", "–".join(map(percent, tally.interval)), css_class="unbroken")


def prior_table(results: Results) -> Html:
    """For each gang, how often the forecast with the expert prior scored better than the one without."""
    header = [
        tr("Gang"),
        tr("RAM better"),
        tr("RAM at least as good"),
        tr("AUPC better"),
        tr("AUPC at least as good"),
    ]
    rows = []
    for gang, trials in results.by_gang.items():
        gains = [gain(trials, CHOSEN, WITHOUT_PRIOR, measure) for measure in ("ram_km2", "aupc_km")]
        rows.append([gang, *(percent(wins.mean()) for each in gains for wins in (each > 0, each >= 0))])
    return table(header, rows)


def measures(trials: Sequence[Trial], method: str, measure: str) -> np.ndarray:
    """One field of `Score`, for one method, in each of these trials."""
    return np.array([getattr(outcome.score, measure) for outcome in outcomes(trials, method)])


def gain(trials: Sequence[Trial], method: str, rival: str, measure: str) -> np.ndarray:
    """By how much `method` beat `rival` at each sighting. Rounding keeps the order of a sum from breaking a tie."""
    return np.round(measures(trials, rival, measure) - measures(trials, method, measure), 9)
