"""Where a party really went on one day, and what it reported."""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from enum import Enum


class Result(Enum):
    """What a party reported. The values are stored in the file of additions."""

    UNSAID = ""
    NOTHING = "nothing found"
    DID_NOT_GO = "did not go"
    SIGHTING = "sighting"


@dataclass(frozen=True)
class Patrol:
    """One row of the patrol log, or one day of a GPS track. It has a beat's name, or places, or both.

    >>> Patrol(2, datetime.date(2024, 3, 31), "45Q UF 1 3", result=Result.DID_NOT_GO).went
    False
    """

    row: int  # by which a message names it
    date: datetime.date
    beat: str = ""  # as it was typed
    places: tuple[tuple[float, float], ...] = ()  # longitude and latitude in WGS 84
    party: str = ""
    result: Result = Result.UNSAID

    @property
    def went(self) -> bool:
        """Whether the party was on that ground. A row that gives no result says that it was."""
        return self.result is not Result.DID_NOT_GO
