"""What an officer can set for a patrol plan, and the plan's few fixed words.

The dialogs read this when QGIS starts, so it imports no numpy.
"""

from __future__ import annotations

import re
import secrets
from dataclasses import dataclass

from ..core.text import tr

BEST, DRAWN, PINNED = "best", "drawn", "pinned"  # why a beat is ordered
USUAL, RAISED, HIGH = "usual", "raised", "high"  # camp warnings
LEVELS = {USUAL: 0.0, RAISED: 0.10, HIGH: 0.25}  # the least probability of a gang near the camp
MOST_DAYS, MOST_PARTIES = 7, 500


@dataclass(frozen=True)
class PlanSettings:
    """How a patrol plan is made. Each field but the last is the parameter of the same name in capitals."""

    parties: int = 5  # that may go anywhere; not used when the camps have parties of their own
    reach_km: float = 25.0
    days: int = 1
    drawn_share: float = 0.2
    max_days_running: int = 3
    pinned: tuple[str, ...] = ()
    barred: tuple[str, ...] = ()
    warning_km: float = 15.0  # a camp is warned of gangs this near it


def new_seed() -> str:
    """A seed for the lot that nobody can guess."""
    return secrets.token_hex(16)


def split_names(text: str) -> tuple[str, ...]:
    """The beats' names in a typed list. A name may leave out a comma of its own.

    >>> split_names("45Q UF 1 3, North ridge;; ")
    ('45Q UF 1 3', 'North ridge')
    """
    return tuple(filter(None, map(str.strip, re.split(r"[,;\n]", text))))


def join_names(names: tuple[str, ...] | list[str]) -> str:
    """Beats' names as a list that `split_names` parts again.

    >>> join_names(["Palkot, east", "Ridge"])
    'Palkot east, Ridge'
    """
    return ", ".join(" ".join(split_names(name)) for name in names)


def level_of(probability: float) -> str:
    """The warning for a camp that has a gang near it with this probability.

    >>> [level_of(probability) for probability in (0.02, 0.1, 0.27)]
    ['usual', 'raised', 'high']
    """
    return [level for level, least in LEVELS.items() if probability >= least][-1]


def reason_name(reason: str) -> str:
    """Why a beat is ordered, in the user's language."""
    return {BEST: tr("Best"), DRAWN: tr("Drawn by lot"), PINNED: tr("Pinned")}[reason]


def level_name(level: str) -> str:
    """A camp warning, in the user's language."""
    return {USUAL: tr("Usual"), RAISED: tr("Raised"), HIGH: tr("High")}[level]
