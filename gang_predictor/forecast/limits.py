"""How many gangs a run takes on: several times what a whole state has. Beyond it QGIS would seem to hang."""

from __future__ import annotations

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.text import tr

MOST_GANGS = 1_000


def check_gang_count(count: int, feedback: Feedback) -> None:
    """Refuses more gangs than the limit, before anything is fitted."""
    if count > MOST_GANGS:
        message = tr(
            "The sightings name {count:,} gangs, and the limit is {limit:,}. Check that {parameter} is the column of "
            "gangs, or keep only those of your own state.",
            count=count,
            limit=MOST_GANGS,
            parameter=feedback.label("GANG_FIELD"),
        )
        raise UserError(message)
