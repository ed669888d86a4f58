"""Expert prior: where officers would look, with no model."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ...core.text import disclaimer, tr
from ..algorithm import Algorithm
from ..parameters import forecast_parameters, record_parameters

if TYPE_CHECKING:
    from ..run import Run


class ExpertPrior(Algorithm):
    """Maps the paper's expert prior for one gang and day, without fitting a model."""

    algorithm_id = "expertprior"
    group_id = "forecast"
    help_page = "method/published#the-expert-prior"

    def displayName(self) -> str:
        return tr("Expert prior")

    def shortHelpString(self) -> str:
        purpose = tr(
            "Maps where experienced officers would look, with no model: dense forest away from camps and near the "
            "last sightings, and the surroundings of live tips. A forecast blends this map in. Its levels are flat "
            "and never split, so the legend gives their true areas."
        )
        return f"{purpose}\n{disclaimer()}"

    def declare(self) -> Iterable[Any]:
        yield from record_parameters.sightings()
        yield forecast_parameters.gang()
        yield forecast_parameters.date()
        yield from forecast_parameters.prior()
        yield from forecast_parameters.grid()
        yield forecast_parameters.prior_output(optional=False)

    def perform(self, run: Run) -> None:
        from ...forecast.prior import prior_alone
        from ..outputs import output_map
        from ..requests.forecast import read_inputs

        date = run.date("DATE")
        output_map(run, "PRIOR", prior_alone(read_inputs(run, date), run.text("GANG"), date, run.feedback))
