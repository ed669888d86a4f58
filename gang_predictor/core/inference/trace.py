"""What each sighting taught the model."""

from __future__ import annotations

import bisect
from dataclasses import dataclass

from ..feedback import SILENT, Feedback
from ..models.kernel_model import KernelModel
from .posterior import Estimate


@dataclass(frozen=True)
class Step:
    """The estimates of θ and h once one sighting, and all before it, are known."""

    day: int
    gang: str
    index: int  # in the gang's track
    theta: Estimate
    bandwidth: Estimate


def trace(model: KernelModel, feedback: Feedback = SILENT) -> list[Step]:
    """A step for each sighting, once, in date order. A gang's first three leave the estimates as they were."""
    sightings = sorted(
        (int(track.days[index]), gang, index)
        for gang, track in model.tracks.items()
        for index in range(track.inherited, len(track))
    )
    steps = []
    for sighting in feedback.each(sightings):
        posterior = model.after(bisect.bisect_right(model.updates, sighting))
        steps.append(Step(*sighting, posterior.theta, posterior.bandwidth))
    return steps
