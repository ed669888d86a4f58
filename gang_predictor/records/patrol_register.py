"""The patrol log, read from a register or from GPS tracks, together with the reports ticked off in the panel."""

from __future__ import annotations

import datetime
import math
from dataclasses import replace

from ..core.feedback import Feedback
from ..core.patrol_log import Patrol, Result
from ..core.records import gang_key, grouped
from ..core.register_kinds import PATROLS
from ..core.text import tr
from .parse.headings import Role
from .patrol_results import parse_result
from .reading import Reading
from .registers import for_entries, read_with_entries
from .request import Request
from .retyped import tell_of_entries


def read_patrols(request: Request, feedback: Feedback, before: datetime.date | None = None) -> list[Patrol]:
    """The log in date order, without rows dated `before` or later. A row replaces an entry that it repeats."""
    request = replace(request, kind=PATROLS, before=before, feedback=feedback)
    entries = for_entries(request)
    typed, added = map(_patrols, read_with_entries(request), (request, entries))
    outings = {(patrol.date, gang_key(patrol.beat), gang_key(patrol.party)) for patrol in typed if patrol.beat}
    retyped = {
        p.row for p in added for party in (p.party, "") if (p.date, gang_key(p.beat), gang_key(party)) in outings
    }
    tell_of_entries(len(added) - len(retyped), retyped, entries)
    return sorted(typed + [patrol for patrol in added if patrol.row not in retyped], key=lambda patrol: patrol.date)


def _patrols(reading: Reading, request: Request) -> list[Patrol]:
    """A patrol for each row, except that the points of one GPS track on one day are one patrol."""
    if not reading.records:
        return []
    beats, parties, reports = (reading.texts(role) for role in (Role.BEAT, Role.PARTY, Role.RESULT))
    results = {text: parse_result(text) for text in set(reports.values())}
    request.warn_of(
        [record.row for record in reading.records if results[reports[record.row]] is None],
        tr(
            'the result is not known, so it only counts as a patrol. Write "nothing found", "sighting" or "did not go".'
        ),
    )
    headings = list(reading.register.headings)
    track = headings.index("track_fid") if "track_fid" in headings else None
    outings = grouped(reading.records, lambda r: (r.date, r.row if track is None else reading.rows[r.row].at(track)))
    return [
        Patrol(
            row := records[0].row,
            date,
            beats[row],
            tuple((record.longitude, record.latitude) for record in records if math.isfinite(record.longitude)),
            parties[row],
            results[reports[row]] or Result.UNSAID,
        )
        for (date, _), records in outings.items()
        if date
    ]
