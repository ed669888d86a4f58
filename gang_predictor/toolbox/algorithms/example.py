"""Example district: invented data to practise on."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputFile

from ...core.text import tr
from ..algorithm import Algorithm
from ..parameters import builders as p
from ..parameters import forecast_parameters

if TYPE_CHECKING:
    from ..run import Run


class Example(Algorithm):
    """Writes the invented district and its project."""

    algorithm_id = "example"
    group_id = "prepare"
    help_page = "index"

    def displayName(self) -> str:
        return tr("Example district")

    def shortHelpString(self) -> str:
        return tr(
            "Writes a wholly invented district to practise on: a boundary, forest, camps with their parties, villages, "
            "a patrol log, graded tips and other registers, a satellite scene with its training, and three gangs seen "
            "over 1,305 days. Open example.qgz in the folder."
        )

    def declare(self) -> Iterable[Any]:
        yield from p.advanced(
            p.integer("SEED", tr("Random seed"), tr("Each seed invents another district."), 1, 0, 2**31 - 1),
            p.with_help(forecast_parameters.date(), tr("The invented records end just before this day.")),
        )
        yield p.folder_output(tr("Example folder"), tr("Where the project and its layers are written."))
        yield QgsProcessingOutputFile("PROJECT", tr("Example project"))

    def perform(self, run: Run) -> None:
        from ..example.files import write_example

        write_example(run)
