"""All that a patrol plan is made from, besides the forecasts, the date and the seed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ..core.records import Record
from .beats import Beats
from .log import Visit
from .plan import Party
from .settings import PlanSettings
from .squares import MgrsSquares


@dataclass(frozen=True, eq=False)
class PlanRequest:
    """The settings, beats, camps and log of a patrol plan.

    >>> [party.name for party in PlanRequest(PlanSettings(parties=2)).parties]
    ['Party 1', 'Party 2']
    """

    settings: PlanSettings = field(default_factory=PlanSettings)
    beats: Beats = field(default_factory=MgrsSquares)
    camps: Sequence[Record] = ()
    visits: Sequence[Visit] = ()
    has_study_area: bool = False  # then no beat outside it is ordered, unless it is pinned

    @property
    def camps_send_parties(self) -> bool:
        """Whether the camps have a column of parties, which takes the place of `settings.parties`."""
        return any(camp.parties is not None for camp in self.camps)

    @cached_property
    def parties(self) -> list[Party]:
        """Every party. Without any there is no plan."""
        homes: Sequence[Record | None] = [None] * self.settings.parties
        if self.camps_send_parties:
            homes = [camp for camp in self.camps for _ in range(camp.parties or 0)]
        return [Party(number, camp) for number, camp in enumerate(homes, 1)]
