"""The log of patrols, as visits to beats. It decides which beats rest, and the review counts it."""

from __future__ import annotations

import datetime
import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.feedback import SILENT, Feedback
from ..core.patrol_log import Patrol, Result
from ..core.text import tr
from ..records.formats.worksheet import listed
from .beats import Beat, Beats


@dataclass(frozen=True)
class Visit:
    """One party's patrol of one beat on one day."""

    date: datetime.date
    beat: Beat
    party: str = ""
    result: Result = Result.UNSAID


def visits_of(log: Sequence[Patrol], beats: Beats, feedback: Feedback = SILENT) -> list[Visit]:
    """The visits of the parties that went, each once. Rows that lead to no beat get a warning.

    A row counts for the beat that it names. Failing that, it counts for every beat that holds one of its places.
    """
    went = [patrol for patrol in log if patrol.went]
    named = {name: beats.named(name) for name in feedback.each(list({patrol.beat for patrol in went}))}
    passed = iter(beats.at(np.array([place for patrol in went for place in patrol.places])))
    visits, lost = [], []
    for patrol in went:
        by_place = list(itertools.islice(passed, len(patrol.places)))
        found = dict.fromkeys(filter(None, [named[patrol.beat]] if named[patrol.beat] else by_place))
        visits += [Visit(patrol.date, beat, patrol.party, patrol.result) for beat in found]
        lost += [patrol.row] * (not found)
    if lost:
        message = tr(
            "{parameter}, {rows}: no beat has that name or holds that place, so it counts for no rest and no review.",
            parameter=feedback.label("PATROLS"),
            rows=listed(lost),
        )
        feedback.warn(f"{message} {beats.how_to_name()}", "PATROLS", lost)
    return list(dict.fromkeys(visits))
