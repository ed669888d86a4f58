"""The log of patrols, as visits to beats."""

from __future__ import annotations

import datetime
from dataclasses import dataclass

from .beats import Beat


@dataclass(frozen=True)
class Visit:
    """One party's patrol of one beat on one day."""

    date: datetime.date
    beat: Beat
    party: str = ""
    result: str = ""
