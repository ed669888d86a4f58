"""Signs that a raster's values do not mean what the settings say, found in an even sample of its pixels."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ...core.errors import UserError
from ...core.text import percent, tr
from .classes import ValueRanges, listed
from .clips import has_cut_corners, margins, stops_at_edge
from .legends import LEGENDS, ForestValues

USUAL_FILL = ValueRanges(((-np.inf, -1), (253, 255), (9999, 9999), (32767, 32767), (65535, np.inf)))
MOST_CLASSES = 20  # more values than this from 0 to 100 are taken for per cent
SURELY_PER_CENT = 50  # more values than any legend has there
NOTICEABLE = 0.01  # a share of the pixels


@dataclass(frozen=True, eq=False)
class CoverSample:
    """An even sample of a land-cover raster's pixels, as (rows, columns) arrays, for judging the settings by."""

    name: str
    values: np.ndarray
    known: np.ndarray
    in_study_area: np.ndarray | None
    forest_values: ForestValues
    zero_is_tagged: bool  # as nodata, by the raster or its layer

    @cached_property
    def classes(self) -> np.ndarray:
        return np.unique(self.values[self.known])

    @cached_property
    def forest(self) -> np.ndarray:
        return self.forest_values.hold(self.values) & self.known

    def summary(self) -> str:
        """A sentence for the log on the raster's values and the share that counts as forest."""
        return tr(
            'The raster "{name}" holds the values {values}. Counted as forest: {forest}, or {share} of its pixels.',
            name=self.name,
            values=_shown(self.classes),
            forest=self.forest_values.text,
            share=percent(self.forest.sum() / self.known.sum()),
        )

    def require_its_legend(self, label: Callable[[str], str]) -> None:
        """Refuses a raster whose values are not those of the land-cover product that the user named."""
        legend = self.forest_values.legend
        if legend and legend.misfit(self.values[self.known & ~USUAL_FILL.hold(self.values)]) > NOTICEABLE:
            cause = tr(
                'The raster "{name}" is not {product} land cover: it holds the values {values}.',
                name=self.name,
                product=legend.name,
                values=_shown(self.classes),
            )
            raise UserError(f"{cause} {self._advice(self.classes, label)}")

    def doubts(self, label: Callable[[str], str]) -> Iterator[str]:
        """Each warning, with the setting that mends it. `label` names a setting."""
        classes = self.classes
        fill = classes[USUAL_FILL.hold(classes) & ~self.forest_values.hold(classes)]
        real = np.setdiff1d(classes, fill)
        if 0 < len(fill) <= 3 and len(real) > 1:
            yield tr(
                'The raster "{name}" holds {values}, which usually means nodata but here counts as open ground. '
                "If it means nodata, enter it as {setting}.",
                name=self.name,
                values=_shown(fill),
                setting=label("NODATA_VALUES"),
            )
            classes = real
        if clip := self._clip_doubt(label):
            yield clip
            classes = classes[classes != 0]
        if self._takes_one_of_many(classes):
            cause = tr(
                'The raster "{name}" holds the values {values}, but only {forest} counts as forest.',
                name=self.name,
                values=_shown(classes),
                forest=self.forest_values.text,
            )
            yield f"{cause} {self._advice(classes, label)}"
        if self._hides_other_land():
            yield tr(
                'In the raster "{name}", open ground seems to be tagged as nodata, which counts on neither side and '
                "makes the density too high. If so, tick {setting}. If not, check {values}.",
                name=self.name,
                setting=label("NODATA_IS_LAND"),
                values=label("FOREST_VALUES"),
            )
        elif len(classes) > 1 and self.forest_values.hold(classes).all():
            cause = tr('Every value of the raster "{name}" counts as forest.', name=self.name)
            yield f"{cause} {self._advice(classes, label)}"

    def _takes_one_of_many(self, classes: np.ndarray) -> bool:
        if self.forest_values.is_default:
            return len(classes) > 2
        is_one_number = self.forest_values.text.replace(".", "").isdecimal()
        return is_one_number and _is_per_cent(classes, SURELY_PER_CENT)

    def _advice(self, classes: np.ndarray, label: Callable[[str], str]) -> str:
        setting = label("FOREST_VALUES")
        if len(classes) > 2 and 0 <= classes[0] < classes[-1] <= 1:
            return tr("They look like shares of tree cover. Set {setting} to a range, such as 0.3-1.", setting=setting)
        if _is_per_cent(classes, MOST_CLASSES):
            return tr(
                "They look like tree cover in per cent. Set {setting} to a range, such as 30-100%.", setting=setting
            )
        advice = tr("Look up the forest classes in its legend, and enter them as {setting}.", setting=setting)
        if fitting := [legend.name for legend in LEGENDS if len(classes) > 3 and not legend.misfit(classes)]:
            return advice + " " + tr("If it is one of these products, enter its name: {names}.", names=listed(fitting))
        return advice

    def _hides_other_land(self) -> bool:
        if self.known.all():
            return False
        if self.forest.sum() > (1 - NOTICEABLE / 10) * self.known.sum():
            return bool(np.mean(~self.known) > NOTICEABLE)
        enclosed = ~margins(~self.known)
        holes = np.mean((~self.known & (self.values == 0))[enclosed])
        # 0% tree cover is a common value, whereas in a map of classes a few holes are cloud.
        least = 5 * NOTICEABLE if _is_per_cent(self.classes, MOST_CLASSES) else 0.4
        return self.zero_is_tagged and not self.forest_values.legend and holes > least

    def _clip_doubt(self, label: Callable[[str], str]) -> str:
        zeros = self.known & (self.values == 0) & ~self.forest
        blank = zeros | ~self.known
        if zeros.sum() < 2 * NOTICEABLE * self.known.sum() or blank.all():
            return ""
        cause = tr(
            'The raster "{name}" seems to be clipped, with zeros outside that are not tagged as nodata. They count as '
            "open ground, so the density fades towards the edge.",
            name=self.name,
        )
        enclosed = ~margins(blank)
        zero_is_land = np.mean(zeros[enclosed]) > NOTICEABLE or self.forest[~blank].all()
        may_be_sea = self.forest_values.legend and zeros[[0, 0, -1, -1], [0, -1, 0, -1]].sum() < 3  # as in MODIS
        if not zero_is_land and not may_be_sea:
            return cause + " " + tr("If so, enter 0 as {setting}.", setting=label("NODATA_VALUES"))
        stops = self.in_study_area is not None and stops_at_edge(self.in_study_area, blank, zeros)
        if stops or (not self.forest[enclosed].all() and has_cut_corners(blank, zeros)):
            mend = tr(
                "If so, give its boundary as {area}, and tick {setting}.",
                area=label("STUDY_AREA"),
                setting=label("INSIDE_ONLY"),
            )
            return f"{cause} {mend}"
        return ""


def _shown(values: np.ndarray) -> str:
    if len(values) > MOST_CLASSES:
        return f"{values[0]:g} … {values[-1]:g}"
    return listed([f"{value:g}" for value in values])


def _is_per_cent(classes: np.ndarray, more_than: int) -> bool:
    """Whether there are many values from 0 to 100, and beyond them at most a few codes, as for water."""
    within = np.count_nonzero((classes >= 0) & (classes <= 100))
    return within > more_than and len(classes) - within <= 5
