"""The guard on a run's sheets, from its parameters and its project."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...sheets.chosen_layers import ChosenLayer
from ...sheets.tip_guard import SecretGuard
from ..run import Run
from .records import secret_requests


def printable_layers(run: Run, layers: Sequence[ChosenLayer]) -> list[ChosenLayer]:
    """Those of the analyst's layers that may be printed. Raises if one lies on tips. Main thread only."""
    vouched_for = run.text("SAFE_LAYERS") if run.given("SAFE_LAYERS") else ""
    names = [vouched_for, *re.split("[,;]", vouched_for)]
    guard = SecretGuard(secret_requests(run, remembered=True), run.transform_context, names)
    return guard.printable(layers, run.feedback)
