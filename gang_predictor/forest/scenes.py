"""Satellite scenes: a multiband raster, or the band files of a satellite product."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

import numpy as np

from ..core.errors import UserError
from ..core.text import tr
from ..gis.names import free_name
from .frame import RasterFrame, Window
from .raster_file import RasterFile

WINDOW_BYTES = 48 * 2**20
TILE = 256  # of the maps that we write; windows line up with it, so that each tile is written once
SLOW_TILES = (640, 1024)  # as in Sentinel-2's JPEG 2000. Each is a window, so that none is decoded twice
BAND_NAMES = ("blue", "green", "red", "nir", "swir1", "swir2")  # of every product
SENTINEL_BANDS = dict(zip(("2", "3", "4", "8", "11", "12"), BAND_NAMES))
_BAND_CODE = re.compile(r"(?<![a-z])b(?:and)?[ _]?0?(8a|\d\d?)(?![a-z\d])", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class ScenePixels:
    """One window of a scene."""

    values: np.ndarray  # (bands, rows, columns), as stored
    clear: np.ndarray  # (rows, columns)
    cloudy_pixels: int


@dataclass(frozen=True, eq=False)
class CloudMask:
    """A product's raster of pixel quality."""

    file: RasterFile
    decode: Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]  # to where it is fill, and where cloud or shadow


@dataclass(frozen=True, eq=False)
class Scene:
    """One satellite image: its band files, the scale that makes reflectance of them, and any cloud mask."""

    name: str
    files: tuple[RasterFile, ...]
    band_names: tuple[str, ...]
    gain: np.ndarray  # (bands,): reflectance is the stored value x gain + offset
    offset: np.ndarray
    quality: CloudMask | None = None
    product: Path | None = None  # the folder or archive that holds it

    @classmethod
    def of_image(cls, image: RasterFile) -> Scene:
        """The scene in one raster of several bands, with no scale and no cloud mask."""
        count = len(image.bands)
        if count < 2:
            raise UserError(
                tr(
                    'The image "{name}" has only one band. Give the folder of a Landsat or Sentinel-2 download as '
                    '"Folder of Landsat or Sentinel-2 products" (PRODUCTS), or join the bands with Raster > '
                    'Miscellaneous > Build Virtual Raster, each "into a separate band".',
                    name=image.name,
                )
            )
        return cls(
            image.name, (image,), _band_names([b.description for b in image.bands]), np.ones(count), np.zeros(count)
        )

    @classmethod
    def of_product(
        cls, name: str, place: Path, bands: list[RasterFile], gain: np.ndarray, offset: np.ndarray, mask: CloudMask
    ) -> Scene:
        """The scene of a downloaded product, from a file for each of the `BAND_NAMES`."""
        first = bands[0].frame
        for file in (*bands, mask.file):
            if (file.frame.whole, file.frame.geotransform, len(file.bands)) != (first.whole, first.geotransform, 1):
                raise UserError(
                    tr(
                        "The file {file} does not cover the same pixels as {other}. "
                        "Use the product as it was downloaded.",
                        file=file.name,
                        other=bands[0].name,
                    )
                )
        return cls(name, tuple(bands), BAND_NAMES, gain, offset, mask, place)

    @property
    def frame(self) -> RasterFrame:
        """The size, place and CRS of the pixels, which all its bands share."""
        return self.files[0].frame

    def windows(self) -> list[Window]:
        """The parts in which to read the scene, each small enough to hold in memory."""
        across, down = self.files[0].block
        if across == down and down in SLOW_TILES:
            return self.frame.whole.split(across, down)
        height = 2 * TILE if down > TILE else TILE
        columns = WINDOW_BYTES // (height * sum(file.bytes_per_pixel for file in self.files))
        return self.frame.whole.split(max(1, columns // height) * height, height)

    def read(self, window: Window) -> ScenePixels:
        """The stored values in a window, and which of its pixels show clear ground."""
        parts, masks = zip(*(file.read(window) for file in self.files))
        values = parts[0] if len(parts) == 1 else np.concatenate(parts)
        imaged = np.logical_and.reduce(masks)
        if self.quality is None:
            # Stacked bands often lose their nodata value, and real ground is never 0 in all of them.
            if not values[0].min() > 0:
                imaged &= np.logical_or.reduce([band != 0 for band in values])
            return ScenePixels(values, imaged, 0)
        fill, cloud = self.quality.decode(self.quality.file.read(window)[0][0].astype(np.uint16, copy=False))
        imaged &= ~fill
        clear = imaged & ~cloud
        return ScenePixels(values, clear, np.count_nonzero(imaged) - np.count_nonzero(clear))


def _band_names(descriptions: list[str]) -> tuple[str, ...]:
    """An image's band descriptions, with Sentinel-2's codes turned into colours. Landsat numbers its bands otherwise.

    >>> _band_names(["B04_10m", "B03_10m", "B8A_20m"]), _band_names(["B4", "B5", "B8"])
    (('red', 'green', 'nir'), ('B4', 'B5', 'B8'))
    """
    codes = [code[1].lower() if (code := _BAND_CODE.search(text)) else "" for text in descriptions]
    is_padded = any("B08" in text.upper() for text in descriptions)
    if not (is_padded or {"8a", "12"} & set(codes) or ("8" in codes and "5" not in codes)):
        return tuple(descriptions)
    names = SENTINEL_BANDS if "8" in codes else {**SENTINEL_BANDS, "8a": "nir"}
    return tuple(names.get(code, text) for code, text in zip(codes, descriptions))


def is_plausible_scale(gain: np.ndarray, offset: np.ndarray) -> bool:
    """Whether these could turn a product's whole numbers into reflectance."""
    return bool(((gain > 1e-7) & (gain <= 1) & (np.abs(offset) <= 10)).all())


def named_apart(scenes: list[Scene]) -> list[Scene]:
    """Scenes that share a name, whatever its case, get a number."""
    renamed: dict[str, Scene] = {}
    for scene in scenes:
        name = free_name(scene.name, lambda candidate: candidate.casefold() in renamed)
        renamed[name.casefold()] = replace(scene, name=name)
    return list(renamed.values())
