"""The briefing's own parameters, read into a plain request."""

from __future__ import annotations

from pathlib import Path

from ...briefing import folder as names
from ...briefing.archive import Archive
from ...briefing.morning import BriefingRequest
from ...sheets.content import SheetSettings
from ..run import Run


def claim_folder(run: Run) -> tuple[Path, Path]:
    """Where to write the briefing, and the folder in which it will then appear."""
    if run.given("OUTPUT_FOLDER"):
        asked = Path(run.algorithm.parameterAsFileOutput(run.parameters, "OUTPUT_FOLDER", run.context))
        if (named := names.named_for(asked, run.date("DATE"), run.flag("FIELD_COPY"))) != asked:
            run.parameters["OUTPUT_FOLDER"] = str(named)
    stage = run.output_folder("OUTPUT_FOLDER")
    folder = Path(run.results["OUTPUT_FOLDER"]).absolute()
    names.refuse_to_replace_own_work(folder)
    return stage, folder


def read_briefing_request(run: Run, settings: SheetSettings, folder: Path) -> BriefingRequest:
    date, previous = run.date("DATE"), Path(run.text("PREVIOUS")).absolute() if run.text("PREVIOUS") else None
    archive = Archive.find(folder, previous, date, run.transform_context, run.feedback)
    return BriefingRequest(date, settings, archive, run.integer("UNSEEN_DAYS"), run.flag("FIELD_COPY"))
