"""The briefing's own parameters, read into a plain request."""

from __future__ import annotations

import datetime
from pathlib import Path

from ...briefing import folder as names
from ...briefing.archive import Archive
from ...briefing.morning import BriefingRequest
from ...briefing.notes import day_seed, seed_in
from ...briefing.outputs import refuse_taken_folder
from ...briefing.packs import PackKind
from ...core.allocation import require_solver
from ...core.errors import UserError
from ...core.settings import IF_REALLY_TODAY
from ...forecast.inputs import Inputs
from ...patrols.request import PlanRequest
from ...patrols.settings import new_seed
from ...sheets.content import SheetSettings
from ..issued_briefings import InputsStamp
from ..run import Run
from .plan import read_plan_request, read_seed


def claim_folder(run: Run, dialog_opened_on: datetime.date | None) -> tuple[Path, Path]:
    """Where to write the briefing, and the folder in which it will then appear.

    A dialog suggests a folder that is named for today. That name follows the date and the tick that were then chosen.
    """
    if dialog_opened_on and run.given("OUTPUT_FOLDER"):
        asked = Path(run.algorithm.parameterAsFileOutput(run.parameters, "OUTPUT_FOLDER", run.context))
        if any(asked == names.unused_folder(asked.parent, day) for day in (dialog_opened_on, datetime.date.today())):
            named = names.unused_folder(asked.parent, run.date("DATE"), run.flag("FIELD_COPY"))
            run.parameters["OUTPUT_FOLDER"] = str(named)
    stage = run.output_folder("OUTPUT_FOLDER")
    folder = Path(run.results["OUTPUT_FOLDER"]).absolute()
    refuse_taken_folder(folder)
    return stage, folder


def inputs_stamp(run: Run) -> InputsStamp | None:
    """What tells later whether the run's inputs have changed, if the panel could have asked for this very run.

    Call it first on the main thread.
    """

    def take() -> InputsStamp | None:
        is_unusual = run.flag("FIELD_COPY") or (run.given("SAME_DAY") and run.choice("SAME_DAY") != IF_REALLY_TODAY)
        return None if is_unusual or run.project is None else InputsStamp.of(run.project, run.parameters)

    return run.taken("inputs stamp", take)


def inputs_digest(run: Run) -> str:
    """The code of the run's inputs as they are now. Empty if it has no stamp."""
    return stamp.digest(run.date("DATE")) if (stamp := inputs_stamp(run)) else ""


def read_briefing_request(
    run: Run, inputs: Inputs, settings: SheetSettings, folder: Path, digest: str
) -> BriefingRequest:
    """The request for a briefing into `folder`, with the earlier briefings that lie around it."""
    date, previous = run.date("DATE"), Path(run.text("PREVIOUS")).absolute() if run.text("PREVIOUS") else None
    archive = Archive.find(folder, previous, date, run.transform_context, run.feedback)
    is_field_copy, plan = run.flag("FIELD_COPY"), _plan_request(run, inputs)
    if plan:
        seeds = (day_seed(place, date, is_field_copy) for place in (folder, previous) if place)
        seed = read_seed(run) or next(filter(None, seeds), new_seed())
    else:  # the seed of a briefing that this one replaces is kept, but not in a field copy, which is sent whole
        seed = "" if is_field_copy else seed_in(folder, date)
    return BriefingRequest(
        *(date, settings, archive, run.integer("UNSEEN_DAYS"), is_field_copy, PackKind(run.choice("PACKS"))),
        plan=plan,
        plan_seed=seed,
        keeps_seed=not (is_field_copy and read_seed(run)),  # one that was given may be the office's too
        inputs_digest=digest,
    )


def _plan_request(run: Run, inputs: Inputs) -> PlanRequest | None:
    """The briefing's plan, if it has parties. A lack of scipy stops only a briefing that asked for them by PARTIES."""
    if not (plan := read_plan_request(run, inputs)).parties:
        return None
    try:
        require_solver()
    except UserError as error:
        if run.integer("PARTIES"):
            raise
        run.feedback.warn(str(error))
        return None
    return plan
