"""What the evidence did to a forecast, as plain facts and sentences. None of it says where a tip lies."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..text import percent, tr, tr_count

WALK_WORTH_NAMING = 0.05  # with a smaller share, its distance says little of where the gang is


@dataclass(frozen=True)
class EvidenceFacts:
    """What the evidence did to one forecast, as its raster stores it. With no live tip, none of it depends on a tip.

    >>> EvidenceFacts(live_tips=1, tips_as_evidence=True, tip_grades="B", tips_share=0.3).tip_sentences()
    ['1 tip (grade B) moves 30% of the probability.']
    """

    live_tips: int = 0  # without copies, and without tips that a later sighting overrides
    tips_as_evidence: bool = False  # or else by the paper's blend
    tip_grades: str = ""  # a letter for each live tip, and "-" for an ungraded one
    tips_share: float = 0.0  # of the probability: what the tips moved, or the expert's weight in the blend
    judged_tips: int = 0  # the past tips from which the trust was learnt
    zone_1_without_tips: float | None = None  # the probability of zone 1 on the same map without tips
    seen_today: bool = False
    left_out_today: bool = False  # the gang was seen on the day itself, and that sighting is not counted
    common_share: float = 0.0  # of the model's probability, moved to other groups' ground
    walk_share: float | None = None  # of the probability, on the walk from the last sighting; None if there is no walk
    walk_km: float | None = None  # the walk ends within this distance nine times in ten
    shares: Mapping[str, float] = field(default_factory=dict)  # what each kind of evidence placed, by its id

    def tip_sentences(self, with_grades: bool = True) -> list[str]:
        """What the tips did. For the office only, and for a log only without their grades."""
        if not self.live_tips:
            return []
        share = percent(self.tips_share)
        if not self.tips_as_evidence:
            effect = tr_count(
                self.live_tips,
                "{count} tip gives the expert prior a weight of {share}, whatever its grade.",
                "{count} tips give the expert prior a weight of {share}, whatever their grades.",
                share=share,
            )
        elif with_grades:
            effect = tr_count(
                self.live_tips,
                "{count} tip ({grades}) moves {share} of the probability.",
                "{count} tips ({grades}) move {share} of the probability.",
                grades=self._grades_in_words(),
                share=share,
            )
        else:
            effect = tr("Tips move {share} of the probability.", share=share)
        if self.zone_1_without_tips is None:
            return [effect]
        return [
            effect,
            tr("Without tips, the best zone 1 would hold {share}.", share=percent(self.zone_1_without_tips)),
        ]

    def same_day_sentences(self) -> list[str]:
        """Whether a sighting of the day itself was counted."""
        if self.seen_today:
            return [tr("The gang was seen on this very day, and the map spreads a day's walk around that sighting.")]
        if self.left_out_today:
            return [tr("A sighting of this very day is left out: the map shows what was known before it.")]
        return []

    def walk_sentences(self) -> list[str]:
        """How far the gang can have gone since it was last seen."""
        if self.walk_share is None:
            return []
        if self.walk_km is None or self.walk_share < WALK_WORTH_NAMING:
            return [tr("Since its last sighting the gang can have gone anywhere in its range.")]
        message = tr(
            "Since its last sighting the gang can have gone about {km:.0f} km. That walk has a weight of {share}.",
            km=self.walk_km,
            share=percent(self.walk_share),
        )
        return [message]

    def ground_sentences(self) -> list[str]:
        """How far other groups' ground counted."""
        if not self.common_share:
            return []
        return [tr("Ground that other groups have used gets a weight of {share}.", share=percent(self.common_share))]

    def _grades_in_words(self) -> str:
        letters = sorted(set(self.tip_grades) - {"-"})
        graded = [tr_count(len(letters), "grade {letters}", "grades {letters}", letters=", ".join(letters))]
        return "; ".join(graded * bool(letters) + [tr("ungraded")] * ("-" in self.tip_grades))
