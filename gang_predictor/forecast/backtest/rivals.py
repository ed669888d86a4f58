"""What a back-test compares the forecast with: each rival's key, its name, and how its forecast is made."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ...core.backtest import Rival
from ...core.backtest_windows import WindowedForecaster
from ...core.feedback import Feedback
from ...core.forecast import Forecast
from ...core.gang_forecaster import GangForecaster
from ...core.models import MODEL_IDS, model_names
from ...core.models.baselines import Rings, StaticKde
from ...core.settings import PAPERS_BLEND, ExpertRules
from ...core.text import tr
from ..evidence import EVIDENCE, EvidenceKind, blends_prior
from ..forecaster import Forecaster
from ..inputs import Inputs

WITHOUT_PRIOR, PRIOR_ALONE = "no expertise", "prior alone"
WITHOUT_TIPS, WITH_BLEND = "no secrets", "with blend"
STATIC_KDE, RINGS = "static", "rings"


def without(kind: EvidenceKind) -> str:
    """The key of the forecast that leaves one kind of evidence out."""
    return f"without {kind.id}"


def method_names() -> dict[str, str]:
    """Each rival's name in a report, by its key. One with other thresholds goes by its key."""
    return {
        **dict(zip(MODEL_IDS, model_names())),
        **{without(kind): kind.without_label() for kind in EVIDENCE},
        WITHOUT_PRIOR: tr("Without the expert prior"),
        PRIOR_ALONE: tr("The expert prior alone"),
        WITHOUT_TIPS: tr("The same days without tips"),
        WITH_BLEND: tr("The same days with the paper's blend"),
        STATIC_KDE: tr("Heatmap (static KDE)"),
        RINGS: tr("Rings around the last sighting"),
    }


def tip_rivals(forecaster: Forecaster, chosen: GangForecaster, with_blend: bool) -> dict[str, Rival]:
    """The forecast without tips, and perhaps with them in the paper's blend. A unit with no tips has neither."""
    inputs, rivals = forecaster.inputs, dict[str, Rival]()
    if inputs.has_secrets:
        rivals[WITHOUT_TIPS] = lambda forecast: chosen.without(forecast, *forecast.outlook.secret)
    if inputs.has_secrets and with_blend and inputs.tips_as_evidence:
        blending = replace(inputs, evidence=replace(inputs.evidence, tip_use=PAPERS_BLEND))
        blend = forecaster.for_replay(chosen.gang, inputs=blending)
        rivals[WITH_BLEND] = lambda forecast: blend.again(forecast) if len(forecast.live_tips) else forecast
    return rivals


def all_rivals(
    forecaster: Forecaster, chosen: GangForecaster, sensitivity: bool, feedback: Feedback
) -> dict[str, Rival]:
    """The forecast without each kind of evidence in turn, every model, the simple methods, and other thresholds."""
    inputs, gang, cancel = forecaster.inputs, chosen.gang, Feedback(is_cancelled=feedback.is_cancelled)

    def leaving_out(kinds: list[EvidenceKind], forecast: Forecast) -> Forecast:
        return chosen.without(forecast, *(kind.id for kind in kinds))

    def prior_alone(forecast: Forecast) -> Forecast:
        prior = chosen.expert.map_for(forecast.track, forecast.day)
        return Forecast(forecast.outlook, forecast.grid, forecast.sizes, prior.density)

    def by_model(other: GangForecaster) -> Rival:
        if other.model is chosen.model:
            return lambda forecast: forecast
        windowed = WindowedForecaster(other)
        return lambda forecast: windowed.forecast(forecast.day, chosen.track.xy[len(forecast.track)], cancel)

    rivals: dict[str, Rival] = {without(kind): partial(leaving_out, [kind]) for kind in EVIDENCE}
    rivals[WITHOUT_PRIOR] = partial(leaving_out, [kind for kind in EVIDENCE if kind.is_expertise])
    rivals |= {name: by_model(forecaster.for_replay(gang, name)) for name in MODEL_IDS}
    rivals[STATIC_KDE] = by_model(chosen.plain(StaticKde(chosen.model.tracks)))
    rivals[RINGS] = by_model(chosen.plain(Rings(chosen.model.tracks)))
    if inputs.rules.use_prior:
        rivals[PRIOR_ALONE] = prior_alone
        for name, rules in _nearby_rules(inputs).items() if sensitivity else ():
            rivals[name] = forecaster.for_replay(gang, inputs=replace(inputs, rules=rules)).again
    return rivals


def _nearby_rules(inputs: Inputs) -> dict[str, ExpertRules]:
    """Each threshold that matters with these inputs, set lower and then higher, by a name such as HULL_KM=5."""
    rules, values = inputs.rules, dict[str, tuple]()
    if blends_prior(inputs):
        values["hull_sightings"] = max(rules.hull_sightings - 1, 1), rules.hull_sightings + 2
        values["hull_km"] = rules.hull_km / 2, rules.hull_km * 2
    if inputs.forest is not None:
        values["min_forest"] = max(rules.min_forest - 0.1, 0), min(rules.min_forest + 0.1, 1)
    if inputs.camps is not None:
        values["camp_km"] = rules.camp_km / 2, rules.camp_km * 2
    if inputs.tips is not None:
        values["tip_days"] = rules.tip_days // 2, rules.tip_days * 2
    if inputs.tips is not None and not inputs.tips_as_evidence:
        values["tip_km"] = rules.tip_km / 2, rules.tip_km * 2
    return {
        f"{name.upper()}={value:g}": replace(rules, **{name: value})
        for name, pair in values.items()
        for value in pair
        if value != getattr(rules, name)
    }
