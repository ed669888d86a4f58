"""The parameters that say how tips, other groups' ground and today's sighting are used."""

from __future__ import annotations

from ...core.settings import EvidenceSettings
from ...core.text import tr
from . import builders as p
from . import record_parameters


def tips_and_ground() -> list[p.Parameter]:
    """The registers that are evidence, and the choices of how tips and other groups' ground are used."""
    tip_use = p.choice(
        "TIP_USE",
        tr("Use of tips"),
        tr(
            "As evidence, a tip counts by its grade, its age, how likely its place is, and how true your past tips "
            "were. The paper's blend gives every tip the same fixed weight. Automatic is evidence under the adaptive "
            "model, unless you change the expert's weight with a tip or have it learned."
        ),
        [tr("Automatic"), tr("As evidence"), tr("The paper's blend")],
        EvidenceSettings.tip_use,
    )
    ground = p.flag(
        "COMMON_GROUND",
        tr("Use other groups' ground"),
        tr(
            "Favours the spots near a gang where other gangs were seen or armed groups were active. The gang's own "
            "record decides how much they count. For the adaptive model only."
        ),
        EvidenceSettings.common_ground,
    )
    return [*record_parameters.registers("evidence"), *p.advanced(p.optional(tip_use), p.optional(ground))]


def same_day() -> list[p.Parameter]:
    """Whether sightings of the forecast's own day count, and a day's walk. For an algorithm that maps one day."""
    use = p.choice(
        "SAME_DAY",
        tr("Sightings of the day itself"),
        tr(
            "A sighting of this morning is the best guide to today. A past day is replayed without its own "
            "sightings, so that the map shows what could be known before them."
        ),
        [tr("Count them only if the day is today"), tr("Count them"), tr("Leave them out")],
        EvidenceSettings.same_day,
    )
    walk = p.number(
        "DAY_WALK_KM",
        tr("A day's walk (km)"),
        tr(
            "How far a band goes in a day. The adaptive model starts from this, and learns the pace from your "
            "sightings. The other models spread this far around a sighting of the day itself."
        ),
        EvidenceSettings.day_walk_km,
        6,
        200,
    )
    return p.advanced(p.optional(use), p.optional(walk))
