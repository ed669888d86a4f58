"""From a user's settings to a fitted model."""

from __future__ import annotations

from collections.abc import Mapping
from importlib import import_module
from typing import cast

from ..errors import UserError
from ..feedback import SILENT, Feedback
from ..inference.posterior import ParameterPrior
from ..settings import PARTICLE_FILTER, ModelSettings
from ..text import tr
from ..track import Track
from . import MODELS
from .hops import Weighting
from .kernel_model import Inference, KernelModel
from .model import Model


class Models:
    """Every model over the same tracks, by its id. Each is built and fitted once, when it is first asked for.

    `feedback` is spent on the model that the settings choose. Any other can only be cancelled.

    >>> import numpy as np
    >>> track = Track(np.array([1, 4, 9]), np.array([[0.0, 0], [2, 1], [3, 3]]))
    >>> models = Models({"Ridge": track}, ModelSettings())
    >>> models.chosen is models["adaptive"], round(float(models["partial"].predict("Ridge", 10).weights.sum()), 6)
    (True, 1.0)
    """

    def __init__(self, tracks: Mapping[str, Track], settings: ModelSettings, feedback: Feedback = SILENT) -> None:
        self.tracks, self.settings, self.kind = tracks, settings, MODELS[settings.model]
        self._feedback = feedback
        self._built: dict[str, Model] = {}
        prior = ParameterPrior.flat(
            _bounds(settings, "theta_days", "theta_min_days", "theta_max_days", feedback),
            _bounds(settings, "bandwidth_km", "bandwidth_min_km", "bandwidth_max_km", feedback),
        )
        particles = settings.particles if settings.inference == PARTICLE_FILTER else None
        self._inference = Inference(prior, particles, settings.seed)

    def __getitem__(self, model_id: str) -> Model:
        if model_id not in self._built:
            self._built[model_id] = import_module(f".{model_id}", __package__).build(self)
        return self._built[model_id]

    @property
    def chosen(self) -> Model:
        """The model that the settings name."""
        return self[self.kind.id]

    @property
    def with_parameters(self) -> KernelModel:
        """The model whose θ and h are reported: the chosen one, or its published member, or the published model."""
        model = self.chosen if self.kind.own_parameters else self.chosen.published_member or self["published"]
        return cast(KernelModel, model)

    def fit(self, weighting: Weighting, history: int | None = None, progress_share: float = 1.0) -> KernelModel:
        """A `KernelModel` with this weighting and history, with θ and h fitted as the settings say."""
        return KernelModel(self.tracks, weighting, self._inference, self.progress(progress_share), history)

    def progress(self, share: float = 1.0) -> Feedback:
        """The next stretch of the progress bar, as a share of what is left. Once it is spent, only Cancel is heard."""
        whole = self._feedback
        self._feedback = whole.part(share, 1) if share < 1 else Feedback(is_cancelled=whole.is_cancelled)
        return whole.part(0, share)


def _bounds(settings: ModelSettings, fixed: str, least: str, most: str, feedback: Feedback) -> tuple[float, float]:
    """The range of θ or of h, given the names of the settings that fix it and that bound it."""
    value, low, high = (getattr(settings, name) for name in (fixed, least, most))
    if value is not None:
        return value, value
    if low > high:
        lower, upper = f"{feedback.label(least.upper())} = {low:g}", f"{feedback.label(most.upper())} = {high:g}"
        raise UserError(tr("The lower bound {low} is above the upper bound {high}. Swap them.", low=lower, high=upper))
    return low, high
