"""The two ways to give satellite scenes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterFile, QgsProcessingParameterMultipleLayers

from ...core.text import tr
from ..algorithm import Algorithm
from . import builders as p

if TYPE_CHECKING:
    from ..run import Run


class SceneAlgorithm(Algorithm):
    """An algorithm that reads satellite scenes, given by the parameters of `scenes()`."""

    group_id = "prepare"
    libraries = ("numpy",)

    def take_from_project(self, run: Run) -> None:
        from ..requests.forest import scene_sources

        scene_sources(run)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """Checks all but IMAGES. QGIS calls an image that does not open an "incorrect value"; the run names it."""
        return super().checkParameterValues({k: v for k, v in parameters.items() if k != "IMAGES"}, context)


def scenes() -> list[p.Parameter]:
    """The parameters PRODUCTS and IMAGES, of which a user gives one."""
    folder = QgsProcessingParameterFile.Behavior.Folder
    return [
        p.with_help(
            QgsProcessingParameterFile(
                "PRODUCTS", tr("Folder of Landsat or Sentinel-2 products"), folder, optional=True
            ),
            tr(
                "Landsat Collection 2 products (Level 1 or 2) or Sentinel-2 Level 2A products, as downloaded: .tar or "
                ".zip files, or unpacked folders. Fill, cloud and shadow are masked. Give this or the images, not "
                "both."
            ),
        ),
        p.with_help(
            QgsProcessingParameterMultipleLayers(
                "IMAGES", tr("Multiband images"), p.SourceType.TypeRaster, optional=True
            ),
            tr("Rasters from any satellite, each with all the bands of one scene. Set cloud to nodata first."),
        ),
    ]
