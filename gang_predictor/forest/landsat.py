"""Landsat Collection 2 products as downloaded: folders, loose files or .tar archives."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ..core.errors import UserError
from ..core.feedback import Feedback
from ..core.text import tr
from .product_files import ProductFile, damaged_metadata, require_parts
from .scenes import CloudMask, Scene, is_plausible_scale

FILE_NAME = re.compile(r"(L[COTEM]0\d_L[12][A-Z]{2}_\d{6}_\d{8}_\d{8}_0\d_(?:T1|T2|RT))[_.](.+)")
SCALE = re.compile(r"REFLECTANCE_(MULT|ADD)_BAND_(\d) = (-?\d{1,9}(?:\.\d{0,30})?(?:[eE][-+]?\d{1,3})?)\s")
OLI_BANDS, TM_BANDS = (2, 3, 4, 5, 6, 7), (1, 2, 3, 4, 5, 7)
SENSOR_BANDS = {
    **dict.fromkeys(("LC08", "LC09", "LO08", "LO09"), OLI_BANDS),
    **dict.fromkeys(("LT04", "LT05", "LE07"), TM_BANDS),
}
MTL, QUALITY = "MTL.TXT", "QA_PIXEL.TIF"
QA_FILL = 0b00001
QA_CLOUD = 0b11110  # dilated cloud, cirrus, cloud, shadow. The "clear" bit will not do: shadow has it set.

Parts = dict[str, ProductFile]  # by what follows the product's id in the name, in capitals


def landsat_scenes(files: list[ProductFile], feedback: Feedback) -> list[Scene]:
    """A scene for each Landsat product among the files, in the order of their names."""
    copies: dict[str, dict[Path, Parts]] = {}
    for file in files:
        if (match := FILE_NAME.fullmatch(file.name.upper())) and file.path.suffix.lower() != ".zip":
            place = file.path if file.member else file.path.parent
            copies.setdefault(match[1], {}).setdefault(place, {})[match[2]] = file
    return [_scene(name, copies[name]) for name in feedback.each(sorted(copies))]


def _scene(name: str, copies: dict[Path, Parts]) -> Scene:
    """The product's scene, from the most complete of its copies."""
    numbers = SENSOR_BANDS.get(name[:4])
    if numbers is None or name.split("_")[5] != "02":
        raise UserError(
            tr(
                "The product {name} is not from Collection 2 of Landsat 4 or 5 TM, 7, 8 or 9. "
                "Download the scene from Collection 2, or move it out of the folder.",
                name=name,
            )
        )
    level_2 = name.split("_")[1].startswith("L2")
    bands = [f"SR_B{number}.TIF" if level_2 else f"B{number}.TIF" for number in numbers]
    place, parts = max(copies.items(), key=lambda copy: sum(part in copy[1] for part in (MTL, QUALITY, *bands)))
    require_parts(
        name,
        "" if MTL in parts else f"{name}_MTL.txt",
        [band for band in bands if band not in parts],
        "" if QUALITY in parts else f"{name}_{QUALITY}",
    )
    gain, offset = _scaling(parts[MTL], numbers, level_2)
    mask = CloudMask(parts[QUALITY].raster(), lambda flags: ((flags & QA_FILL) > 0, (flags & QA_CLOUD) > 0))
    return Scene.of_product(name, place, [parts[band].raster(fill=[0]) for band in bands], gain, offset, mask)


def _scaling(mtl: ProductFile, numbers: tuple[int, ...], level_2: bool) -> tuple[np.ndarray, np.ndarray]:
    """Each band's gain and offset. A Level 2 MTL also holds Level 1's under the same keys, so the group matters."""
    group = "LEVEL2_SURFACE_REFLECTANCE_PARAMETERS" if level_2 else "LEVEL1_RADIOMETRIC_RESCALING"
    body, end, _ = mtl.metadata().decode("latin-1").partition(f"GROUP = {group}")[2].partition("END_GROUP")
    values = {(kind, int(band)): float(value) for kind, band, value in SCALE.findall(body if end else "")}
    gain, offset = np.array([[values.get((kind, band), np.nan) for band in numbers] for kind in ("MULT", "ADD")])
    if not is_plausible_scale(gain, offset):
        raise damaged_metadata(mtl.name)
    return gain, offset
