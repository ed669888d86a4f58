"""The parameters that the back-test and the review share."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDateTime

from ...core.text import tr
from . import builders as p
from . import plan_parameters, sheet_parameters
from .morning_parameters import unseen_days


def period(if_empty: str) -> list[p.Parameter]:
    """FROM and TO. `if_empty` is a sentence that says what leaving them out means."""
    kind = QgsProcessingParameterDateTime.Type.Date
    texts = {
        "FROM": (tr("From"), tr("The first day that is scored. Earlier records are still learnt from.")),
        "TO": (tr("To"), tr("The last day that is scored.")),
    }
    return [
        p.with_help(QgsProcessingParameterDateTime(name, label, kind, None, True), f"{purpose} {if_empty}")
        for name, (label, purpose) in texts.items()
    ]


def like_the_sheets(*names: str) -> list[p.Parameter]:
    """Some of the sheets' own parameters, so that a dialog takes their values from the project's set-up."""
    offered = (*sheet_parameters.lettering(), *sheet_parameters.finish())
    return [p.optional(parameter) for parameter in offered if parameter.name() in names]


def replayed_plans() -> list[p.Parameter]:
    """What a past morning's patrol plan is made from. As in a briefing, there is no plan without parties."""
    return [*plan_parameters.planning(parties=0, replay=True), *p.advanced(p.optional(unseen_days()))]
