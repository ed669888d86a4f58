"""The parameters of a forecast, read into plain inputs."""

from __future__ import annotations

import datetime
from dataclasses import fields, replace
from typing import Any

from ...core.errors import UserError
from ...core.feedback import Feedback
from ...core.gang_list import GangList
from ...core.models import MODELS
from ...core.records import Record, gang_key
from ...core.register_kinds import GANGS, INCIDENTS, REGISTERS, SIGHTINGS, TIPS
from ...core.settings import CELL_KM, EvidenceSettings, ExpertRules, ModelSettings
from ...core.text import tr
from ...core.zones import ZoneSizes
from ...forecast.evidence.log import how_to_count
from ...forecast.inputs import Inputs, known_and_unknown
from ...forecast.limits import check_gang_count
from ...forecast.tracks import by_gang
from ...gis.study_area import StudyArea
from ...records.gang_register import check_against_sightings, read_gang_list
from ...records.registers import History, read_history, read_records, read_tips
from ..run import Run
from .records import register_request, required_request, warn_of_unread_entries


def read_inputs(run: Run, date: datetime.date | None = None, secrets: bool = True) -> Inputs:
    """What is known on the morning of `date`, or all that the registers hold. Without `secrets`, none is read."""
    sizes = ZoneSizes.parse(run.text("ZONES")) if run.text("ZONES") else ZoneSizes()
    log, settings, evidence = run.feedback.part(0, 0), _settings(run, ModelSettings), _settings(run, EvidenceSettings)
    warn_of_unread_entries(run)
    history, gang_list = _history(run, date, evidence, log)
    sightings, unattributed = history.sightings, list[Record]()
    takes_evidence = run.declares("MODEL") and MODELS[settings.model].takes_evidence
    if takes_evidence:
        sightings, unattributed = known_and_unknown(sightings, run.text("GANG") if run.given("GANG") else "", log)
    gangs = gang_list.with_inherited(by_gang(sightings))
    check_gang_count(len(gangs), log)
    registers = {}
    for kind in REGISTERS:
        is_wanted = kind.parameter_set in ("prior", "evidence") and (secrets or not kind.is_secret)
        if is_wanted and (request := register_request(run, kind.parameter)):
            request = replace(request, gang_list=gang_list)
            registers[kind.parameter] = (
                read_tips(request, log, list(gangs), sightings, takes_evidence, date)
                if kind is TIPS
                else read_records(request, log, date, sightings)
            )
    if INCIDENTS.parameter in registers and not (takes_evidence and evidence.common_ground):
        message = tr(
            "The incidents are not used. They need the adaptive model, with {parameter} ticked.",
            parameter=log.label("COMMON_GROUND"),
        )
        log.warn(message)
    if unattributed:
        registers[INCIDENTS.parameter] = unattributed + registers.get(INCIDENTS.parameter, [])
    area = run.source("STUDY_AREA")
    return Inputs(
        gangs=gangs,
        registers=registers,
        gang_list=gang_list,
        forest=run.raster("FOREST_DENSITY"),
        study_area=None if area is None else StudyArea.read(area, run.transform_context),
        cell_km=run.number("CELL_KM") if run.given("CELL_KM") else CELL_KM,
        requested_crs=run.crs("CRS"),
        sizes=sizes,
        rules=_settings(run, ExpertRules),
        settings=settings,
        transform_context=run.transform_context,
        evidence=evidence,
        date=date,
        left_out=history.left_out,
    )


def _history(
    run: Run, date: datetime.date | None, evidence: EvidenceSettings, log: Feedback
) -> tuple[History, GangList]:
    """The sightings that count, of which there is at least one, and the list of gangs as it was known on `date`."""
    list_request = replace(required_request(run, GANGS.parameter), feedback=log)
    gang_list, has_choice = read_gang_list(list_request, log), run.declares("SAME_DAY")
    request = replace(required_request(run, SIGHTINGS.parameter), gang_list=gang_list)
    history = read_history(request, log, date, bool(date and has_choice and evidence.counts_sightings_of(date)))
    history = history if has_choice else replace(history, left_out=frozenset())
    known = gang_list.known_on(date) if date else gang_list
    earlier = {sighting.gang for sighting in history.sightings} | {gang.name for gang in known.gangs if gang.parent}
    if history.left_out - set(map(gang_key, earlier)):
        left_out = tr("A gang first seen on {date} has no map, as that day's sightings are left out.", date=date)
        log.warn(f"{left_out} {how_to_count(log)}")
    if not history.sightings:
        raise UserError(
            tr(
                "No sighting is dated before {date}, and a forecast uses only earlier days. Choose a later date.",
                date=date,
            )
        )
    check_against_sightings(gang_list, history, date, list_request)
    return history, known


def _settings(run: Run, kind: Any) -> Any:
    """A settings dataclass, from the parameters named as its fields. One that is not given has its default."""
    readers = {"bool": run.flag, "int": run.integer, "float": run.number, "float | None": run.number}
    given = [field for field in fields(kind) if run.given(field.name.upper())]
    return kind(**{field.name: readers[str(field.type)](field.name.upper()) for field in given})
