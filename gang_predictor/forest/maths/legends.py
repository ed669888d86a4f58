"""The forest values as typed: numbers, a range of per cent, or the name of a well-known land-cover product."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

import numpy as np

from ...core.errors import UserError
from ...core.text import tr
from .classes import ValueRanges


@dataclass(frozen=True)
class Legend:
    """The classes of a land-cover product, each set written as a user would type it."""

    name: str
    spellings: str  # a regular expression
    forest: str
    other: str
    unknown: str

    def misfit(self, values: np.ndarray) -> float:
        """The share of these pixels whose value the product does not have."""
        held = ValueRanges.parse(f"{self.forest},{self.other},{self.unknown}").hold(values)
        return np.count_nonzero(~held) / max(1, len(values))


# In the order of the LAND_COVER parameter. Forest is trees and mangroves; trees; and IGBP's forests and savannas.
LEGENDS = (
    Legend("ESA WorldCover", r"(esa)?worldcover|esa", "10,95", "20,30,40,50,60,70,80,90,100", "0"),
    Legend("Esri", r"esri", "2", "1,3-9,11", "0,10"),
    Legend("MODIS", r"modis|igbp|mcd12[qc]1", "1-5,8,9", "0,6,7,10-17", "255"),
)
NUMBER = r"(\d+(?:\.\d+)?)"


@dataclass(frozen=True)
class ForestValues:
    """Which values of a raster are forest."""

    text: str  # plain numbers and ranges
    legend: Legend | None = None

    @classmethod
    def parse(cls, typed: str) -> ForestValues:
        """Reads the setting. A range of per cent that is open at the top ends at 100, as higher values are codes.

        >>> [ForestValues.parse(text).text for text in ("ESA WorldCover", "30% to 80%", ">= 30", "30%", "1-5, 8")]
        ['10,95', '30-80', '30-100', '30-100', '1-5,8']
        """
        text = re.sub(r"\s", "", unicodedata.normalize("NFKC", typed).casefold())
        for legend in LEGENDS:
            if re.fullmatch(f"(?:{legend.spellings})(?:landcover|lulc|igbp)?", re.sub(r"[\W_]", "", text)):
                return cls(legend.forest, legend)
        text = re.sub(r"per-?cent|प्रतिशत", "%", text)
        if least := re.fullmatch(f"(?:>=|≥){NUMBER}%?|{NUMBER}(?:%?\\+|%-?)|>{NUMBER}%?", text):
            low = float(least[1] or least[2] or least[3]) + 1e-4 * bool(least[3])
            text = f"{low:.7g}-100"
        elif span := re.fullmatch(f"{NUMBER}%?(?:[-–]|to|से){NUMBER}%?", text):
            text = f"{span[1]}-{span[2]}"
        else:
            text = ",".join(part.strip() for part in typed.split(","))
        try:
            ValueRanges.parse(text)
        except ValueError as error:
            raise UserError(
                tr(
                    'Cannot read "{part}" in "Values that are forest" (FOREST_VALUES). Write numbers and rising ranges '
                    "with commas between them, such as 1-5,8,9; a range of per cent, such as 30-100%; or one of these "
                    "names: {names}.",
                    part=error,
                    names=", ".join(legend.name for legend in LEGENDS),
                )
            ) from None
        return cls(text)

    @property
    def is_default(self) -> bool:
        return self.text == "1"

    def hold(self, values: np.ndarray) -> np.ndarray:
        """Whether each of a raster's `values` is forest."""
        return ValueRanges.parse(self.text).hold(values)
