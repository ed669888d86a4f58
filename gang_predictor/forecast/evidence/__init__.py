"""The list of evidence: all that updates a model's forecast, in the order in which it is counted.

The forecast, its log, the sheet, the explanation of a sector and the back-test all loop over `EVIDENCE`.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from ...core.evidence.facts import EvidenceFacts
from ...core.evidence.prior import PRIOR
from ...core.feedback import Feedback
from ...core.forecast import Forecast
from ...core.register_kinds import CAMPS, INCIDENTS, TIPS, RegisterKind
from ...core.text import tr
from ..inputs import Inputs
from . import learning, log
from .learning import blends_prior
from .unit import EvidenceByGang, Unit

__all__ = ["EVIDENCE", "TIP_EVIDENCE", "EvidenceKind", "blends_prior", "sheet_sentences"]

TIP_EVIDENCE = "tips"


@dataclass(frozen=True, eq=False)
class EvidenceKind:
    """One kind of evidence: the register that it needs, how it is learnt and when it counts, and its sentences.

    Only evidence whose register is secret is ever shown a secret register, and a field copy is made without it.

    >>> [kind.id for kind in EVIDENCE if kind.is_secret]
    ['tips']
    """

    id: str
    name: Callable[[], str]  # as it stands in the middle of a sentence; a function, to follow the language
    without_label: Callable[[], str]  # the row of a back-test that leaves it out
    learn: Callable[[Unit, Feedback], EvidenceByGang]
    register: RegisterKind | None = None  # the one that it reads besides the sightings
    counts: Callable[[Inputs], bool] = lambda _: True  # whether the settings let it have a part
    is_expertise: bool = False  # it follows the rules of the expert prior, and is switched off with that
    sentences: Callable[[EvidenceFacts], list[str]] = lambda _: []  # for the sheet, from what a raster stores
    narrate: Callable[[Feedback, Unit, str, Forecast], None] | None = None  # if the log needs other words than those

    @property
    def is_secret(self) -> bool:
        return self.register is not None and self.register.is_secret

    def tell(self, feedback: Feedback, unit: Unit, gang: str, forecast: Forecast) -> None:
        """Says in the log what this evidence did to one of a gang's forecasts."""
        if self.narrate is not None:
            self.narrate(feedback, unit, gang, forecast)
        else:
            for sentence in self.sentences(forecast.evidence):
                (feedback.secret() if self.is_secret else feedback).info(sentence)


EVIDENCE = [
    EvidenceKind(
        "ground",
        lambda: tr("other groups' ground"),
        lambda: tr("Without other groups' ground"),
        learning.common_ground,
        INCIDENTS,
        counts=lambda inputs: inputs.uses_common_ground,
        narrate=log.tell_ground,
    ),
    EvidenceKind(
        "walk",
        lambda: tr("the last sighting"),
        lambda: tr("Without the walk from the last sighting"),
        learning.walk,
        counts=learning.has_walk,
        sentences=EvidenceFacts.walk_sentences,
    ),
    EvidenceKind(
        log.TERRAIN,
        lambda: tr("forest and camps"),
        lambda: tr("Without forest and camps"),
        learning.terrain,
        CAMPS,
        counts=learning.weighs_terrain,
        is_expertise=True,
        narrate=log.tell_terrain,
    ),
    EvidenceKind(
        PRIOR,
        lambda: tr("the expert prior"),
        lambda: tr("Without the expert prior"),
        learning.paper_prior,
        counts=blends_prior,
        is_expertise=True,
    ),
    EvidenceKind(
        TIP_EVIDENCE,
        lambda: tr("a tip"),
        lambda: tr("Without tips"),
        learning.tips,
        TIPS,
        is_expertise=True,
        sentences=EvidenceFacts.tip_sentences,
        narrate=log.tell_tips,
    ),
    EvidenceKind(
        "today",
        lambda: tr("the last sighting"),
        lambda: tr("Without today's sighting"),
        learning.todays_sighting,
        counts=lambda inputs: not learning.has_walk(inputs),
        sentences=EvidenceFacts.same_day_sentences,
        narrate=log.tell_today,
    ),
]


def sheet_sentences(facts: EvidenceFacts) -> list[str]:
    """What a sheet says of the evidence behind its forecast."""
    return [sentence for kind in EVIDENCE for sentence in kind.sentences(facts)]
