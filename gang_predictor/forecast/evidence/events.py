"""Dated records as arrays, in the working CRS of any gang."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...gis.crs import WorkingCrs


class Events:
    """The days (n,) and the places (n, 2) of some records, projected once for each CRS that is asked for."""

    def __init__(self, days: np.ndarray, lonlat: np.ndarray, crs: Mapping[str, WorkingCrs]) -> None:
        self.days, self.lonlat, self._crs = days, lonlat, crs
        self._projected: dict[str, np.ndarray] = {}

    def xy(self, gang: str) -> np.ndarray:
        """The places in km of the gang's CRS, with NaN for any that it cannot hold."""
        crs = self._crs[gang]
        if crs.name not in self._projected:
            self._projected[crs.name] = crs.to_km(self.lonlat)
        return self._projected[crs.name]
