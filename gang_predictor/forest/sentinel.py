"""Sentinel-2 Level 2A products as downloaded: .SAFE folders or their zips.

They are read at 20 m, the finest size at which the shortwave bands and the scene classes come.
"""

from __future__ import annotations

import io
import re
from pathlib import Path, PurePosixPath
from xml.parsers.expat import ExpatError

import numpy as np

from ..core.feedback import SILENT, Feedback
from ..core.text import tr
from ..records.formats.xml_stream import elements
from .product_files import ProductFile, damaged_metadata, require_parts
from .scenes import CloudMask, Scene, is_plausible_scale

IMAGE_NAME = re.compile(r"(?:L2A_)?T\d\d[A-Z]{3}_\d{8}T\d{6}_(B\d[\dA]|SCL)_([126]0M)\.(?:JP2|TIFF?)")
PRODUCT_NAME = re.compile(r"S2[A-Z]_MSIL2A_\d{8}T\d{6}_N\d{4}_R\d{3}_T\w{5}_\d{8}T\d{6}")
METADATA, LEVEL_1_METADATA, CLASSES = "MTD_MSIL2A.XML", "MTD_MSIL1C.XML", "SCL_20M"
BAND_IDS = {"B02_20M": 1, "B03_20M": 2, "B04_20M": 3, "B8A_20M": 8, "B11_20M": 11, "B12_20M": 12}  # blue to SWIR2
FIRST_BASELINE_WITH_OFFSET = 4.0
SATURATED, NODATA = 65535, 0
FILL_CLASSES = (0, 1)  # nodata; saturated or defective
CLOUD_CLASSES = (3, 8, 9, 10)  # shadow, two of cloud, cirrus. Class 2 is kept: it is a hill's shade, often on forest.

Parts = dict[str, ProductFile]


def sentinel_scenes(files: list[ProductFile], feedback: Feedback) -> list[Scene]:
    """A scene for each Level 2A product among these files. Of two copies of one, the more complete is used."""
    copies: dict[PurePosixPath, Parts] = {}
    for file in files:
        path, name = file.full_path, file.name.upper()
        if image := IMAGE_NAME.fullmatch(name):
            root = next(
                (folder.parent for folder in list(path.parents)[:4] if folder.name.upper() == "GRANULE"), path.parent
            )
            copies.setdefault(root, {})[f"{image[1]}_{image[2]}"] = file
        elif name == METADATA:
            copies.setdefault(path.parent, {})[METADATA] = file
        elif name == LEVEL_1_METADATA:
            feedback.warn(
                tr(
                    "The product {name} is of Level 1C, which has no cloud classes, and is left out. "
                    "Download its Level 2A.",
                    name=path.parent.name,
                )
            )
    best: dict[str, PurePosixPath] = {}
    for root in sorted(copies, key=lambda root: sum(part in copies[root] for part in (METADATA, CLASSES, *BAND_IDS))):
        usual_name = PRODUCT_NAME.search(root.name.upper())
        best[usual_name[0] if usual_name else str(root)] = root
    return [_scene(best[key], copies[best[key]]) for key in feedback.each(sorted(best))]


def _scene(root: PurePosixPath, parts: Parts) -> Scene:
    name = re.sub(r"(?i)(\.safe)?(\.zip)?$", "", root.name)
    require_parts(
        name,
        "" if METADATA in parts else "MTD_MSIL2A.xml",
        [band.replace("M", "m") for band in BAND_IDS if band not in parts],
        "" if CLASSES in parts else "SCL_20m",
    )
    gain, offset = scaling(parts[METADATA].metadata(), f"{root.name}/{parts[METADATA].name}")
    bands = [parts[band].raster(fill=[SATURATED, NODATA]) for band in BAND_IDS]
    mask = CloudMask(
        parts[CLASSES].raster(), lambda found: (np.isin(found, FILL_CLASSES), np.isin(found, CLOUD_CLASSES))
    )
    place = parts[METADATA].path if parts[METADATA].member else Path(root)  # its zip, or its folder
    return Scene.of_product(name, place, bands, gain, offset, mask)


def scaling(metadata: bytes, name: str) -> tuple[np.ndarray, np.ndarray]:
    """Each band's gain and offset. Reflectance is the stored value plus an offset, if any, over a divisor."""
    tags = ("PROCESSING_BASELINE", "BOA_QUANTIFICATION_VALUE", "L2A_BOA_QUANTIFICATION_VALUE", "BOA_ADD_OFFSET")
    try:
        values = {
            (element.tag.removeprefix("L2A_"), element.get("band_id")): float(element.text or "")
            for element, _ in elements(io.BytesIO(metadata), len(metadata), SILENT, *tags)
        }
        gain = 1 / values["BOA_QUANTIFICATION_VALUE", None]
        has_offset = any(tag == "BOA_ADD_OFFSET" for tag, _ in values)
        has_offset |= values.get(("PROCESSING_BASELINE", None), 0) >= FIRST_BASELINE_WITH_OFFSET
        offsets = [gain * values["BOA_ADD_OFFSET", str(band)] if has_offset else 0.0 for band in BAND_IDS.values()]
    except (ExpatError, ValueError, LookupError, ZeroDivisionError) as error:
        raise damaged_metadata(name) from error
    scale = np.full(len(offsets), gain), np.array(offsets)
    if not is_plausible_scale(*scale):
        raise damaged_metadata(name)
    return scale
