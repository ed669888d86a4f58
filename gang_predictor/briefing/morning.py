"""The morning briefing: every gang's forecast from one fit, for the office and, without tips, for the field."""

from __future__ import annotations

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

from .. import language
from ..core.errors import UserError
from ..core.expert import Expert
from ..core.feedback import Feedback
from ..core.forecast import Forecast
from ..core.records import days_of
from ..core.text import disclaimer, tr
from ..forecast import narration
from ..forecast.forecaster import Forecaster
from ..forecast.gang_maps import GangMap
from ..forecast.inputs import Inputs
from ..gis.crs import WorkingCrs
from ..patrols.morning import make_plan
from ..patrols.request import PlanRequest
from ..sheets.content import GangSheet, SheetSet, SheetSettings, UnmappedGang
from ..sheets.text.wording import written_date
from .archive import Archive
from .changes import changes_in
from .copies import BriefingCopy, Holder, MorningBriefing
from .folder import OFFICE_NOTES
from .notes import OfficeNotes
from .packs import PackKind, make_packs, require_places

MOST_MAPPED = 200
MOST_CELLS = 100_000_000  # of all the maps, which are held until they are printed


@dataclass(frozen=True, eq=False)
class BriefingRequest:
    """What a briefing is asked to be, besides the inputs of its forecasts."""

    date: datetime.date
    settings: SheetSettings
    archive: Archive  # the earlier briefings to compare with
    unseen_days: int = 365  # a gang unseen for longer is listed, with no map; 0 maps every gang
    is_field_copy: bool = False
    packs: PackKind = PackKind.NONE
    plan: PlanRequest | None = None
    plan_seed: str = ""
    keeps_seed: bool = True  # for the day's next briefing
    inputs_digest: str = ""  # by which the panel will know that it is current


@dataclass(frozen=True, eq=False)
class MorningFit:
    """A fitted forecaster, and the gangs that get a map this morning, in the order of their pages."""

    forecaster: Forecaster
    mapped: list[str]


@dataclass(frozen=True, eq=False)
class _GangResult:
    sheet: GangSheet
    prior: GangMap | None
    tip_dates: list[str]  # of the live tips that shape it


def gangs_to_map(inputs: Inputs, date: datetime.date, unseen_days: int, feedback: Feedback) -> list[str]:
    """The gangs that get a map and orders, in the order of their pages: all that have neither ended nor gone unseen."""
    active = inputs.mapped_gangs
    if ended := [gang for gang in inputs.gangs if gang not in active]:
        feedback.info(tr("Ended, and not mapped: {gangs}.", gangs=", ".join(ended)))
    unseen = [gang for gang in active if 0 < unseen_days < (date - _last_seen(inputs, gang)).days]
    if unseen == active:
        message = tr("No gang was seen in the last {days:,} days, so all are mapped. Check the date.", days=unseen_days)
        feedback.warn(message)
    elif unseen:
        names, active = ", ".join(unseen), [gang for gang in active if gang not in unseen]
        feedback.info(tr("Unseen for over {days:,} days, and not mapped: {gangs}.", days=unseen_days, gangs=names))
    return sorted(active, key=listing_order)


def fit_morning(inputs: Inputs, date: datetime.date, unseen_days: int, feedback: Feedback) -> MorningFit:
    """Chooses the gangs to map, refuses a morning that is too large, and fits the model once for all gangs."""
    mapped = gangs_to_map(inputs, date, unseen_days, feedback)
    crs = inputs.crs_for(inputs.gangs, mapped)
    _check_size(len(mapped), inputs, crs[mapped[0]], feedback)
    forecaster = Forecaster(inputs, crs, feedback)
    narration.tell_sightings(feedback, forecaster.sightings)
    forecaster.fit()
    narration.tell_fit(feedback, forecaster, forecaster.posterior(date))
    return MorningFit(forecaster, mapped)


def make_briefing(inputs: Inputs, request: BriefingRequest, feedback: Feedback) -> MorningBriefing:
    """Forecasts every gang, and gives what each copy of the briefing holds. Nothing is drawn or written yet."""
    if request.is_field_copy:
        inputs = inputs.without_secrets()  # before anything is computed, so that nothing can bear their trace
    require_places(request.packs, request.settings, feedback)
    fit = fit_morning(inputs, request.date, request.unseen_days, feedback.part(0, 0.15))
    plan, planned = None, 0.25 if request.plan else 0.15
    if request.plan:  # first, so that a pin which cannot be met is refused without a long wait
        part = feedback.part(0.15, planned)
        plan = make_plan(request.plan, fit.forecaster, fit.mapped, request.date, request.plan_seed, part)
    pairs = {
        gang: _forecast_gang(fit.forecaster, gang, request, part)
        for gang, part in feedback.part(planned, 0.94).split(fit.mapped)
    }
    office, field = ({gang: result for gang, pair in pairs.items() if (result := pair[side])} for side in (0, 1))
    if not office:
        raise UserError(tr("The study area lies far from every gang. Choose another, or leave it out."))
    main = _copy(Holder.OFFICE, office, fit, request, feedback.part(0.94, 0.96))
    tipless = None if main.content.shaped_by_tips else main
    if tipless is None and field:
        tipless = _copy(Holder.FIELD, field, fit, request, feedback.part(0.96, 0.98))
    packs = []
    if request.packs and tipless:
        with language.speaking(request.settings.language):
            made = make_packs(request.packs, tipless.content, feedback.part(0.98, 1))
            packs = [BriefingCopy(Holder.PACK, sheets, pack=pack) for pack, sheets in made]
    briefing = MorningBriefing(replace(main, plan=plan), None if tipless is main else tipless, packs)
    if request.plan_seed and not request.plan:
        feedback.warn(tr("{file} still holds the secret seed of this day's plan. Do not send it.", file=OFFICE_NOTES))
    _tell(briefing, feedback)
    return briefing


def _copy(
    holder: Holder, results: Mapping[str, _GangResult], fit: MorningFit, request: BriefingRequest, feedback: Feedback
) -> BriefingCopy:
    inputs = fit.forecaster.inputs
    unmapped = [UnmappedGang(gang, _last_seen(inputs, gang)) for gang in inputs.mapped_gangs if gang not in results]
    content = SheetSet(
        request.settings,
        [result.sheet for result in results.values()],
        has_overview=True,
        is_field_copy=request.is_field_copy or holder is Holder.FIELD,
        long_unseen=[one for one in unmapped if one.gang not in fit.mapped],
        off_the_map=[one for one in unmapped if one.gang in fit.mapped],
    )
    tips = {gang: result.tip_dates for gang, result in results.items() if result.tip_dates}
    changes = changes_in(content, request.archive, inputs.gang_list, tips, feedback)
    with language.speaking(request.settings.language):
        written = partial(written_date, language=request.settings.language)
        few, all_changes = changes.lines(written), changes.lines(written, in_full=True)
    priors = [result.prior for result in results.values() if result.prior]
    seed = request.plan_seed if request.keeps_seed else ""
    notes = OfficeNotes(request.date.isoformat(), request.is_field_copy, seed, request.inputs_digest, tips)
    return BriefingCopy(
        holder, replace(content, changes=few), priors, all_changes, notes if holder is Holder.OFFICE else None
    )


def listing_order(gang: str) -> tuple[str, str]:
    """The key by which gangs are sorted, so that squad 2 comes before squad 10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), gang.casefold()), gang


def _last_seen(inputs: Inputs, gang: str) -> datetime.date:
    return datetime.date.fromordinal(days_of(inputs.gangs[gang]).max())


def _check_size(gangs: int, inputs: Inputs, crs: WorkingCrs, feedback: Feedback) -> None:
    if gangs > MOST_MAPPED:
        message = tr(
            "This briefing would map {count:,} gangs, and the limit is {limit:,}. Lower {parameter}, or keep only the "
            "gangs of your own state.",
            count=gangs,
            limit=MOST_MAPPED,
            parameter=feedback.label("UNSEEN_DAYS"),
        )
        raise UserError(message)
    if inputs.study_area and (cells := gangs * inputs.study_area.frame(crs, inputs.cell_km).inside.size) > MOST_CELLS:
        message = tr(
            "The maps of this briefing would have {count:,} cells in all, and the limit is {limit:,}. "
            "Raise {parameter}, or choose a smaller study area.",
            count=cells,
            limit=MOST_CELLS,
            parameter=feedback.label("CELL_KM"),
        )
        raise UserError(message)


def _forecast_gang(
    forecaster: Forecaster, gang: str, request: BriefingRequest, feedback: Feedback
) -> tuple[_GangResult | None, _GangResult | None]:
    """The gang for the office and for the field. They are the same unless a tip shapes its map."""
    forecast, expert = forecaster.forecast(gang, request.date, feedback.part(0, 0.05))
    narration.tell_forecast(feedback, forecaster, gang, forecast, expert)
    # Whatever may go to the field comes from a forecaster that never had a tip.
    tipless, plain = forecaster.without_secrets(), forecast
    if tipless is not forecaster:
        plain, expert = tipless.forecast(gang, request.date, feedback.part(0.05, 0.1))
    if not (_is_on_the_map(forecast) or _is_on_the_map(plain)):
        return None, None
    hit_rate, office, field = tipless.recent_hit_rate(gang, feedback.part(0.1, 1)), None, None

    def sheet_of(source: Forecaster, made: Forecast) -> GangSheet:
        return GangSheet.of(source.density_map(gang, made), hit_rate, request.settings, feedback=feedback)

    if _is_on_the_map(plain):
        field = _GangResult(sheet_of(tipless, plain), _prior(tipless, gang, plain, expert), [])
    if forecast.shaped_by_tips and _is_on_the_map(forecast):  # it gets no prior, which would show where they lie
        dates = [datetime.date.fromordinal(day).isoformat() for day in sorted(forecast.live_tips.days.tolist())]
        office = _GangResult(sheet_of(forecaster, forecast), None, dates)
    return office or field, field


def _is_on_the_map(forecast: Forecast) -> bool:
    return bool(forecast.zones) and forecast.outside_study_area <= 0.9999


def _prior(forecaster: Forecaster, gang: str, forecast: Forecast, expert: Expert) -> GangMap | None:
    """The paper's expert prior for the day of a forecast, unless it is switched off or empty."""
    if not expert.rules.use_prior or (prior := expert.map_for(forecast.track, forecast.day)).is_empty:
        return None
    return forecaster.prior_map(gang, datetime.date.fromordinal(forecast.day), forecast.grid, prior)


def _tell(briefing: MorningBriefing, feedback: Feedback) -> None:
    sheets = briefing.main.content.sheets
    for sheet in sheets:
        sheet.placed.warn_of_gaps(feedback)
    if shaped := ", ".join(sheet.gang for sheet in sheets if sheet.gang_map.shaped_by_tips):
        narration.warn_of_tips(feedback)
        instead = tr("Without tips no gang lies in the study area, so there is no field copy, and no pack.")
        if briefing.field:
            instead = tr(
                "The copy in the subfolder field is made without tips, as the whole folder is with {parameter}.",
                parameter=feedback.label("FIELD_COPY"),
            )
        feedback.warn(f"{tr('These pages are for the office only: {gangs}.', gangs=shaped)} {instead}")
    if briefing.main.plan and not briefing.field:  # a folder that could otherwise be sent whole
        feedback.info(
            tr("The plan is for the office, so do not send the whole folder. An officer releases the orders.")
        )
    feedback.info(disclaimer())
