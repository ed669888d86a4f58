"""How small and how large a sector may be. The dialogs read this when QGIS starts, so it imports no numpy."""

from __future__ import annotations

from dataclasses import dataclass

SMALLEST_KM2 = 25.0  # we point at ground, never at a village


@dataclass(frozen=True)
class SectorSizes:
    """The least and the most km² that the user wants a sector to have."""

    min_km2: float = SMALLEST_KM2
    max_km2: float = 250.0

    @property
    def smallest_km2(self) -> float:
        """The lower bound that applies, whatever was asked for."""
        return max(self.min_km2, SMALLEST_KM2)


USUAL_SIZES = SectorSizes()
