"""The `review` algorithm: one report on a period, for the superintendent."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessing, QgsProcessingParameterFile

from ...core.text import disclaimer, tr
from ...gis.names import NUMBERED, free_name
from ..algorithm import Algorithm
from ..parameters import builders as p
from ..parameters import morning_parameters, record_parameters, review_parameters, sector_parameters

if TYPE_CHECKING:
    from ...core.period import Period
    from ..run import Run


class Review(Algorithm):
    """Reviews a period's sheets, orders and patrols against the sightings, and how each gang's ground has shifted."""

    algorithm_id = "review"
    group_id = "check"
    help_page = "guide/review"
    libraries = ("numpy", "shapely", "matplotlib")

    def displayName(self) -> str:
        return tr("Review")

    def shortHelpString(self) -> str:
        purpose = tr(
            "One report on a period, by default the last three months. Were the sheets and orders right? Where did "
            "patrols go? Are we only finding what we look for? How has each gang's ground shifted? It shows no tip, "
            "and nothing finer than a beat."
        )
        return f"{purpose}\n{disclaimer()}"

    def declare(self) -> Iterable[Any]:
        yield from record_parameters.sightings()
        yield from review_parameters.period(tr("Left empty, the period is the three months up to today."))
        folder = QgsProcessingParameterFile.Behavior.Folder
        yield p.with_help(
            QgsProcessingParameterFile("BRIEFINGS", tr("Folder of briefings"), folder, optional=True),
            tr("The folder that holds the dated briefings. Without it, every morning is replayed."),
        )
        for parameter in review_parameters.replayed_plans():
            yield p.advanced(parameter)[0] if parameter.name() == "PARTIES" else parameter
        yield from morning_parameters.forecasting()
        yield from sector_parameters.sizes()
        yield from sector_parameters.jurisdictions()
        yield from review_parameters.like_the_sheets("MARKING", "LANGUAGE", "TITLE")
        report = p.report_output(tr("One file, to print or pass on. Left out, it is saved beside the project."))
        report.setDefaultValue(None)
        yield report

    def take_from_project(self, run: Run) -> None:
        run.taken("project folder", lambda: run.project.absolutePath() if run.project else "")

    def perform(self, run: Run) -> None:
        from ... import language
        from ...briefing.review.report import ReviewLook, write_review
        from ...core.records import tidy
        from ..requests.forecast import read_inputs
        from ..requests.review import read_review_period, read_review_request
        from ..requests.sectors import read_jurisdictions

        period = read_review_period(run)
        if not run.given("REPORT"):
            run.parameters["REPORT"] = _beside_project(run.taken("project folder", str), period)
        if (report := run.output_file("REPORT")) is not None:
            inputs, speech = read_inputs(run), list(language.LANGUAGES)[run.choice("LANGUAGE")]
            look = ReviewLook(tidy(run.text("TITLE")), tidy(run.text("MARKING")), speech, read_jurisdictions(run))
            write_review(report, inputs, read_review_request(run, inputs, period), look, run.feedback)
            run.info(tr("The review is in {path}", path=run.results["REPORT"]))


def _beside_project(folder: str, period: Period) -> str:
    """A name for the report that replaces no file, or a temporary one if the project has no folder."""
    if not folder:
        return str(QgsProcessing.TEMPORARY_OUTPUT)
    stem = free_name(
        f"review_{period.first}_{period.last}", lambda name: Path(folder, f"{name}.html").exists(), NUMBERED
    )
    return str(Path(folder, f"{stem}.html"))
