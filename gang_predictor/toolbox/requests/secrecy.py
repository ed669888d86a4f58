"""The guard on a run's sheets, from its parameters and its project."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.records import Record, lonlat_of
from ...sheets.chosen_layers import ChosenLayer
from ...sheets.tip_guard import SecretGuard
from ..run import Run
from .records import secret_requests


def printable_layers(run: Run, layers: Sequence[ChosenLayer], secrets: Sequence[Record] = ()) -> list[ChosenLayer]:
    """Those of the analyst's layers that may be printed. Raises if one lies on the `secrets`. Main thread only."""
    vouched_for = run.text("SAFE_LAYERS") if run.given("SAFE_LAYERS") else ""
    guard = SecretGuard(
        secret_requests(run, remembered=True),
        lonlat_of(secrets),
        run.transform_context,
        [vouched_for, *re.split("[,;]", vouched_for)],
    )
    return guard.printable(layers, run.feedback)
