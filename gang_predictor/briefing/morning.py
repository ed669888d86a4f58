"""The morning briefing: every gang's forecast from one fit, for the office and, without tips, for the field."""

from __future__ import annotations

import datetime
import re
from dataclasses import dataclass, replace
from functools import partial

from .. import language
from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.forecast import Forecast
from ..core.records import days_of
from ..core.text import disclaimer, tr
from ..forecast import narration
from ..forecast.forecaster import Forecaster
from ..forecast.gang_maps import GangMap
from ..forecast.inputs import Inputs
from ..gis.crs import WorkingCrs
from ..sheets.content import GangSheet, SheetSet, SheetSettings, UnmappedGang
from ..sheets.text.wording import written_date
from .archive import Archive
from .changes import changes_in

MOST_MAPPED = 200
MOST_CELLS = 100_000_000  # of all the maps, which are held until they are printed


@dataclass(frozen=True, eq=False)
class BriefingRequest:
    date: datetime.date
    settings: SheetSettings
    archive: Archive
    unseen_days: int = 365  # a gang unseen for longer is listed, with no map; 0 maps every gang
    is_field_copy: bool = False


@dataclass(frozen=True, eq=False)
class BriefingCopy:
    """All that one copy of a briefing holds."""

    content: SheetSet
    priors: list[GangMap]  # the expert priors, but none that would show where a tip lies
    all_changes: list[str]  # of which the overview has only the first few


@dataclass(frozen=True, eq=False)
class MorningBriefing:
    main: BriefingCopy
    field: BriefingCopy | None = None  # only when a tip shapes the main copy


@dataclass(frozen=True, eq=False)
class _GangResult:
    sheet: GangSheet
    prior: GangMap | None


def make_briefing(inputs: Inputs, request: BriefingRequest, feedback: Feedback) -> MorningBriefing:
    if request.is_field_copy:
        inputs = inputs.without_tips()  # before anything is computed, so that nothing can bear their trace
    last_seen = {gang: datetime.date.fromordinal(days_of(seen).max()) for gang, seen in inputs.gangs.items()}
    unseen = _long_unseen(last_seen, request, feedback)
    mapped = sorted(set(inputs.gangs) - set(unseen), key=listing_order)
    crs = inputs.crs_for(inputs.gangs, mapped)
    _check_size(len(mapped), inputs, crs[mapped[0]], feedback)
    forecaster = Forecaster(inputs, crs, feedback.part(0, 0.15))
    narration.tell_register(feedback, forecaster.register)
    forecaster.fit()
    narration.tell_fit(feedback, forecaster, forecaster.posterior(request.date))
    pairs = {
        gang: _forecast_gang(forecaster, gang, request, part) for gang, part in feedback.part(0.15, 0.96).split(mapped)
    }

    def copy_of(results: dict[str, _GangResult | None], is_field_copy: bool, part: Feedback) -> BriefingCopy:
        found = [result for result in results.values() if result]
        content = SheetSet(
            request.settings,
            [result.sheet for result in found],
            has_overview=True,
            is_field_copy=is_field_copy,
            long_unseen=[UnmappedGang(gang, last_seen[gang]) for gang in unseen],
            off_the_map=[UnmappedGang(gang, last_seen[gang]) for gang in mapped if not results[gang]],
        )
        changes = changes_in(content, request.archive, inputs.tips or (), part)
        with language.speaking(request.settings.language):
            written = partial(written_date, language=request.settings.language)
            few, all_changes = changes.lines(written), changes.lines(written, in_full=True)
        priors = [result.prior for result in found if result.prior]
        return BriefingCopy(replace(content, changes=few), priors, all_changes)

    office, field = ({gang: pair[side] for gang, pair in pairs.items()} for side in (0, 1))
    if not any(office.values()):
        raise UserError(tr("The study area lies far from every gang. Choose another, or leave it out."))
    briefing = MorningBriefing(copy_of(office, request.is_field_copy, feedback.part(0.96, 0.98)))
    if briefing.main.content.shaped_by_tips and any(field.values()):
        briefing = replace(briefing, field=copy_of(field, True, feedback.part(0.98, 1)))
    _tell(briefing, feedback)
    return briefing


def listing_order(gang: str) -> tuple[str, str]:
    """The key by which gangs are sorted, so that squad 2 comes before squad 10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), gang.casefold()), gang


def _long_unseen(last_seen: dict[str, datetime.date], request: BriefingRequest, feedback: Feedback) -> list[str]:
    days = request.unseen_days
    unseen = [gang for gang, last in last_seen.items() if 0 < days < (request.date - last).days]
    if len(unseen) == len(last_seen):
        feedback.warn(tr("No gang was seen in the last {days:,} days, so all are mapped. Check the date.", days=days))
        return []
    if unseen:
        feedback.info(tr("Unseen for over {days:,} days, and not mapped: {gangs}.", days=days, gangs=", ".join(unseen)))
    return unseen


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
    tipless, halfway = forecaster.without_tips(), 0.55 if forecast.shaped_by_tips else 1
    # Whatever may go to the field comes from a forecaster that never had a tip.
    plain = forecast if tipless is forecaster else tipless.forecast(gang, request.date, feedback.part(0.05, 0.1))[0]
    field = _result(tipless, gang, plain, request.settings, feedback.part(0.1, halfway))
    if not forecast.shaped_by_tips:
        return field, field
    return _result(forecaster, gang, forecast, request.settings, feedback.part(halfway, 1)) or field, field


def _result(
    forecaster: Forecaster, gang: str, forecast: Forecast, settings: SheetSettings, feedback: Feedback
) -> _GangResult | None:
    """The sheet of a forecast, unless the study area holds none of it."""
    if not forecast.zones or forecast.outside_study_area > 0.9999:
        return None
    sheet = GangSheet.of(
        forecaster.density_map(gang, forecast), forecaster.zone_record(gang, feedback), settings, feedback=feedback
    )
    if forecast.expert_map is None or not forecast.expert_weight or forecast.shaped_by_tips:
        return _GangResult(sheet, None)
    return _GangResult(sheet, forecaster.prior_map(gang, sheet.gang_map.date, forecast.grid, forecast.expert_map))


def _tell(briefing: MorningBriefing, feedback: Feedback) -> None:
    sheets = briefing.main.content.sheets
    for sheet in sheets:
        sheet.plan.warn_of_gaps(feedback)
    if shaped := ", ".join(sheet.gang for sheet in sheets if sheet.gang_map.shaped_by_tips):
        narration.warn_of_tips(feedback)
        instead = tr("Without tips no gang lies in the study area, so there is no field copy.")
        if briefing.field:
            instead = tr(
                "The copy in the subfolder field is made without tips, as the whole folder is with {parameter}.",
                parameter=feedback.label("FIELD_COPY"),
            )
        feedback.warn(f"{tr('These pages are for the office only: {gangs}.', gangs=shaped)} {instead}")
    feedback.info(disclaimer())
