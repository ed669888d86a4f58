"""The parameters of a forecast: its model, its expert prior, its gang and its day."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterDateTime

from ...core.models import model_names
from ...core.settings import ExpertRules, ModelSettings
from ...core.text import tr
from . import builders as p
from . import evidence_parameters, grid_parameters, record_parameters


def _number(name: str, label: str, help_text: str, limits: tuple[Any, Any]) -> p.Parameter:
    """A number whose default, and so whether it is whole, comes from the setting of the same name."""
    default = {**vars(ModelSettings()), **vars(ExpertRules())}[name.lower()]
    return (p.integer if isinstance(default, int) else p.number)(name, label, help_text, default, *limits)


def model() -> list[p.Parameter]:
    """The choice of model, and as advanced settings how it is fitted."""
    kind = p.choice(
        "MODEL",
        tr("Model"),
        tr(
            "Adaptive learns from your own records which distances and memories suit each gang. Published is the "
            "method of Sriram, Gupta and Parikh exactly. Partial is their simpler form, which ignores unobserved "
            "days. The back-test compares them all on your records."
        ),
        model_names(),
        ModelSettings.model,
    )
    theta_bound = tr("Every memory θ between the two bounds is equally likely before any sighting is known.")
    bandwidth_bound = tr("Every step h between the two bounds is equally likely before any sighting is known.")
    return [
        kind,
        *p.advanced(
            _number(
                "POSITION_ERROR_KM",
                tr("Position error (km)"),
                tr(
                    "How far a recorded position may lie from the true one. The adaptive model allows for it, so "
                    "that a village's repeated coordinates do not turn a zone into scattered cells."
                ),
                (0, 100),
            ),
            p.choice(
                "INFERENCE",
                tr("Fitting method"),
                tr("Quadrature is deterministic. The particle filter is the paper's own method, and draws at random."),
                [tr("Quadrature"), tr("Particle filter")],
            ),
            _number(
                "PARTICLES",
                tr("Particles"),
                tr("For the particle filter. More are steadier and slower."),
                (10, 200_000),
            ),
            _number(
                "SEED",
                tr("Random seed"),
                tr("For the particle filter. The same seed gives the same result."),
                (0, 2**31 - 1),
            ),
            _number(
                "THETA_DAYS",
                tr("Fixed memory θ (days)"),
                tr("How slowly old positions lose their weight. Leave it unset to fit it from the records."),
                (0.01, 1e6),
            ),
            _number(
                "BANDWIDTH_KM",
                tr("Fixed step h (km)"),
                tr("How far a gang strays from an earlier position. Leave it unset to fit it from the records."),
                (0.001, 1000),
            ),
            _number("THETA_MIN_DAYS", tr("Lowest θ (days)"), theta_bound, (0.01, 1e6)),
            _number("THETA_MAX_DAYS", tr("Highest θ (days)"), theta_bound, (0.01, 1e6)),
            _number("BANDWIDTH_MIN_KM", tr("Lowest h (km)"), bandwidth_bound, (0.001, 1000)),
            _number("BANDWIDTH_MAX_KM", tr("Highest h (km)"), bandwidth_bound, (0.001, 1000)),
        ),
    ]


def prior() -> list[p.Parameter]:
    """The forest, the camps and the tips, and as advanced settings the rules of the expert prior."""
    forest = p.raster(
        "FOREST_DENSITY",
        tr("Forest density"),
        tr("The share of forest around each place, from 0 to 1, as the Forest density algorithm makes it."),
    )
    return [
        forest,
        *record_parameters.registers("prior"),
        *p.advanced(
            p.flag(
                "USE_PRIOR",
                tr("Use the expert prior"),
                tr(
                    "Favours the ground where officers would look: dense forest away from camps and, in the paper's "
                    "mixture, near the last sightings. Unticked, the tips are left out too."
                ),
                ExpertRules.use_prior,
            ),
            _number(
                "MIN_FOREST",
                tr("Least forest density"),
                tr("The expert prior leaves out ground with a smaller share of forest."),
                (0, 1),
            ),
            _number(
                "CAMP_KM",
                tr("Distance kept from camps (km)"),
                tr("The expert prior leaves out ground this near a camp."),
                (0, 1000),
            ),
            _number(
                "HULL_SIGHTINGS",
                tr("Last sightings to enclose"),
                tr("The expert prior keeps to the area that this many of the latest sightings enclose."),
                (1, 1000),
            ),
            _number(
                "HULL_KM",
                tr("Margin around them (km)"),
                tr("How far the expert prior reaches beyond the area that the latest sightings enclose."),
                (0, 1000),
            ),
            _number(
                "TIP_KM",
                tr("Radius of a tip (km)"),
                tr("The expert prior marks all ground this near a live tip. Tips as evidence learn their own."),
                (0, 1000),
            ),
            _number(
                "TIP_DAYS",
                tr("Life of a tip (days)"),
                tr("A tip is live from the day it was received until it is this many days old."),
                (0, 36_500),
            ),
            _number(
                "WEIGHT_WITH_TIP",
                tr("Expert's weight with a tip"),
                tr(
                    "The expert prior's share while a tip is live, in the paper's blend. Changing it chooses the blend."
                ),
                (0, 1),
            ),
            _number(
                "WEIGHT_NO_TIP",
                tr("Expert's weight without a tip"),
                tr(
                    "The expert prior's share of the forecast while no tip is live. Under the adaptive model, changing "
                    "it chooses the paper's fixed mixture in place of weighing forest and camps by your record."
                ),
                (0, 1),
            ),
        ),
    ]


def grid() -> list[p.Parameter]:
    """The study area, the cells and their CRS, and the sizes of the zones."""
    return [grid_parameters.study_area(), *grid_parameters.cells(), *grid_parameters.zones()]


def forecasting() -> list[p.Parameter]:
    """What every algorithm that forecasts takes besides its sightings and its day: prior, evidence, grid and model."""
    learn = p.flag(
        "LEARN_WEIGHT",
        tr("Learn the expert's weight from its record"),
        tr(
            "Starts from the two weights above, and moves each by how well the expert prior foretold earlier "
            "sightings. It needs your old tips as well as the live ones, and takes longer."
        ),
        ExpertRules.learn_weight,
    )
    return [*prior(), *p.advanced(learn), *evidence_parameters.tips_and_ground(), *grid(), *model()]


def date() -> p.Parameter:
    kind = QgsProcessingParameterDateTime.Type.Date
    return p.with_help(
        QgsProcessingParameterDateTime("DATE", tr("Date (today if not set)"), kind, None, True),
        tr(
            "The day to forecast. It uses tips up to that day, and sightings before it; today's map counts today's too."
        ),
    )


def gang() -> p.Parameter:
    return p.text("GANG", tr("Gang"), tr("The gang's name as in the sightings. Needed when there are several."))


def prior_output(optional: bool) -> p.Parameter:
    """The raster `PRIOR`. If it is `optional`, a script that leaves it out does not get it."""
    help_text = tr("The expert prior alone, as probability per km². It shows where live tips lie, so keep it safe.")
    return p.raster_output("PRIOR", tr("Expert prior"), help_text, optional)
