"""The `forestdensity` algorithm."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ...core.settings import ExpertRules
from ...core.text import tr
from ..algorithm import Algorithm
from ..parameters import builders as p
from ..parameters import grid_parameters

if TYPE_CHECKING:
    from ..run import Run


class ForestDensity(Algorithm):
    """Maps the share of forest around each cell, from a forest raster or polygons."""

    algorithm_id = "forestdensity"
    group_id = "prepare"
    help_page = "reference/forest#density-forestdensity"
    libraries = ("numpy",)

    def displayName(self) -> str:
        return tr("Forest density")

    def shortHelpString(self) -> str:
        return tr(
            "Maps the share of forest around each cell, which the expert prior needs. It takes the map from Classify "
            "forest, any land-cover raster, or forest polygons. Cloud and nodata count on neither side, so the "
            "density does not fade beside them. The log says how much of the study area the prior would keep."
        )

    def declare(self) -> Iterable[Any]:
        yield p.raster(
            "FOREST", tr("Forest or land-cover raster"), tr("Classes in any CRS. Give this or the polygons, not both.")
        )
        yield p.optional(
            p.choice(
                "LAND_COVER",
                tr("Land-cover product"),
                tr("Sets the forest values of a well-known product, and leaves out its cloud and nodata classes."),
                [tr("None: use the values below"), "ESA WorldCover", "Esri", "MODIS (IGBP)"],
            )
        )
        yield p.text(
            "FOREST_VALUES",
            tr("Values that are forest"),
            tr(
                "Numbers and ranges, such as 1-5,8,9; tree cover, such as 30-100%; or ESA WorldCover, Esri or MODIS. "
                "The map from Classify forest has 1. Not used for polygons."
            ),
            "1",
        )
        yield p.features(
            "FOREST_POLYGONS",
            tr("Forest polygons"),
            tr("Every polygon is forest. If they were clipped to a boundary, give that as the study area."),
            [p.SourceType.TypeVectorPolygon],
        )
        yield grid_parameters.study_area(
            tr("Polygons of the state or district. Without it, the map covers the whole forest layer.")
        )
        yield p.number("RADIUS_KM", tr("Radius (km)"), tr("How far around each cell forest is counted."), 30, 0.01, 500)
        yield from grid_parameters.cells()
        yield from p.advanced(
            p.number(
                "MIN_FOREST",
                tr("Least forest density"),
                tr("The expert prior's threshold. Here it changes only what the log says."),
                ExpertRules().min_forest,
                0,
                1,
            )
        )
        yield from p.advanced(*map(p.optional, _raster_mends()))
        yield p.raster_output("OUTPUT", tr("Forest density"), tr("The share of forest, from 0 to 1."))

    def perform(self, run: Run) -> None:
        from ...forest import density_map, styles
        from ..requests.forest import density_request

        density_map.map_density(density_request(run), run.output_raster("OUTPUT"), run.feedback)
        run.style_output("OUTPUT", tr("Forest density"), styles.density_style())


def _raster_mends() -> list[p.Parameter]:
    """The settings for a raster whose nodata is wrongly tagged."""
    return [
        p.text(
            "NODATA_VALUES",
            tr("Further nodata values"),
            tr("Values that count on neither side although the raster does not tag them, such as 0 outside a clip."),
        ),
        p.flag(
            "NODATA_IS_LAND",
            tr("Count nodata as other land"),
            tr("For a raster that holds only forest, with all other land tagged as nodata."),
            False,
        ),
        p.flag(
            "INSIDE_ONLY",
            tr("Ignore the raster beyond the study area"),
            tr("For a raster that was clipped to the study area, and has 0 both outside it and on open ground."),
            False,
        ),
    ]
