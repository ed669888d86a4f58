"""All that evidence is learnt from: a unit's inputs, its gangs' tracks and the models fitted to them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Callable, Optional

from ...core.feedback import Feedback
from ...core.forecast import Evidence
from ...core.models import MODELS
from ...core.models.fitting import Models
from ...core.models.model import Model
from ...gis.crs import WorkingCrs
from ..experts import Experts
from ..inputs import Inputs
from ..tracks import GangTracks
from .unit_tips import UnitTips

EvidenceByGang = Callable[[str], Optional[Evidence]]


@dataclass(frozen=True, eq=False)
class Unit:
    """A police unit's inputs, with its gangs' tracks and fitted models, and whatever has been learnt from them.

    `dataclasses.replace` gives a unit with other inputs, which shares the tracks and the fit and has learnt nothing.
    """

    inputs: Inputs
    sightings: GangTracks
    models: Models
    experts: Experts
    cancel: Feedback  # is only asked whether to stop
    learnt: dict[str, EvidenceByGang] = field(default_factory=dict, init=False)  # by the id of the evidence
    _variants: dict[tuple, Unit] = field(default_factory=dict, init=False)

    @classmethod
    def of(cls, inputs: Inputs, crs: Mapping[str, WorkingCrs], feedback: Feedback) -> Unit:
        """The unit of some inputs. `feedback` is spent when the models are fitted."""
        sightings = GangTracks.of(inputs.gangs, crs, inputs.gang_list)
        models = Models(sightings.tracks, inputs.settings, feedback)
        return cls(inputs, sightings, models, Experts(inputs), Feedback(is_cancelled=feedback.is_cancelled))

    @property
    def model(self) -> Model:
        """The model that the inputs choose."""
        return self.models[MODELS[self.inputs.settings.model].id]

    @cached_property
    def tips(self) -> UnitTips:
        return UnitTips(self.inputs, self.sightings, self.cancel)

    def set_like(self, other: Inputs, with_rules: bool) -> Unit:
        """This unit with the model that `other` chooses, and `with_rules` also its settings for the prior and tips."""
        own = self.inputs
        rules, evidence = (other.rules, other.evidence) if with_rules else (own.rules, own.evidence)
        if (key := (other.settings, rules, evidence)) == (own.settings, own.rules, own.evidence):
            return self
        if key not in self._variants:
            inputs = replace(own, settings=other.settings, rules=rules, evidence=evidence)
            self._variants[key] = replace(self, inputs=inputs)
        return self._variants[key]
