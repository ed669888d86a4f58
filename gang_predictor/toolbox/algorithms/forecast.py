"""The `forecast` algorithm: one gang's map for one day."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFeatureSink

from ...core.text import disclaimer, tr
from ..algorithm import Algorithm
from ..parameters import builders as p
from ..parameters import evidence_parameters, forecast_parameters, record_parameters, sector_parameters

if TYPE_CHECKING:
    from ..run import Run


class ForecastAlgorithm(Algorithm):
    """Maps where one gang is likely to be on one day, with its zones, its sectors and the jurisdictions' shares."""

    algorithm_id = "forecast"
    group_id = "forecast"
    help_page = "guide/reading#the-forecast"

    def displayName(self) -> str:
        return tr("Forecast")

    def shortHelpString(self) -> str:
        purpose = tr(
            "Maps where one gang is most likely to be on one day. The likeliest 500 km² are red and the next 500 "
            "yellow, and the legend gives the probability of each. Only the sightings are needed; forest density, "
            "camps and tips refine the map."
        )
        return f"{purpose}\n{disclaimer()}"

    def declare(self) -> Iterable[Any]:
        yield from record_parameters.sightings()
        yield forecast_parameters.gang()
        yield forecast_parameters.date()
        yield from evidence_parameters.same_day()
        yield from forecast_parameters.forecasting()
        yield from sector_parameters.sizes()
        yield from sector_parameters.jurisdictions()
        yield p.raster_output("DENSITY", tr("Forecast"), tr("Probability per km², styled by zone."))
        yield p.table_output(
            "ZONE_POLYGONS",
            tr("Zones"),
            tr("Each zone as a polygon, with its area and probability."),
            p.SourceType.TypeVectorPolygon,
        )
        yield forecast_parameters.prior_output(optional=True)
        yield from _sector_outputs()
        yield QgsProcessingOutputNumber("THETA_MEAN", tr("Memory θ (days)"))
        yield QgsProcessingOutputNumber("H_MEAN", tr("Step h (km)"))

    def perform(self, run: Run) -> None:
        from ...forecast import narration
        from ...forecast.forecaster import Forecaster
        from ...forecast.prior import prior_beside
        from ...forecast.progress import progress_marks
        from ...forecast.zone_shapes import zone_table
        from ...forecast.zone_styles import outline_style
        from ..outputs import output_map, output_sectors
        from ..requests.forecast import read_inputs
        from ..requests.sectors import read_sector_settings

        date, feedback = run.date("DATE"), run.feedback
        inputs = read_inputs(run, date)
        gang = inputs.chosen_gang(run.text("GANG"), feedback)
        sector_settings = read_sector_settings(run, inputs.camps)
        read, fitted, drawn = progress_marks(inputs, gang, date)
        feedback.reach(read)
        forecaster = Forecaster(inputs, inputs.crs_for(inputs.gangs, [gang]), feedback.part(read, fitted))
        narration.tell_sightings(feedback, forecaster.sightings)
        forecaster.fit()
        forecast, expert = forecaster.forecast(gang, date, feedback.part(fitted, drawn))
        posterior = forecaster.posterior(date)
        narration.tell_fit(feedback, forecaster, posterior)
        narration.tell_forecast(feedback, forecaster, gang, forecast, expert)
        if forecast.shaped_by_tips:
            narration.warn_of_tips(feedback)
        feedback.info(disclaimer())

        run.results.update(THETA_MEAN=posterior.theta.mean, H_MEAN=posterior.bandwidth.mean)
        density = forecaster.density_map(gang, forecast)
        output_map(run, "DENSITY", density)
        if run.given("PRIOR"):
            output_map(run, "PRIOR", prior_beside(forecaster, gang, forecast, feedback))
        feedback.part(drawn, 1).reach(0.5)
        run.output_table("ZONE_POLYGONS", zone_table(density))
        run.style_output("ZONE_POLYGONS", tr("Zones: {gang}, {date}", gang=gang, date=date), outline_style(density))
        output_sectors(run, density, sector_settings)


def _sector_outputs() -> Iterable[p.Parameter]:
    """The outputs SECTORS and JURISDICTION_SHARES. A script that leaves them out does not get them."""
    purpose = tr(
        "Zone 1 as a few smooth areas, lettered by probability, each with its grid reference and nearest camp."
    )
    yield p.with_help(
        QgsProcessingParameterFeatureSink("SECTORS", tr("Sectors"), p.SourceType.TypeVectorPolygon, None, True), purpose
    )
    shares = QgsProcessingParameterFeatureSink(
        "JURISDICTION_SHARES", tr("Probability by jurisdiction"), p.SourceType.TypeVector, None, True, False
    )
    yield p.with_help(shares, tr("A row for each jurisdiction, with its probability and its sectors."))
