"""How the time of one gang's forecast divides among its stages, so that its progress bar moves evenly."""

from __future__ import annotations

import datetime

import numpy as np

from .inputs import Inputs

# Rough milliseconds, of which only the proportions matter.
READING_A_ROW, FITTING_A_SIGHTING, WEIGHING_A_TIP, DRAWING, WRITING = 0.05, 0.4, 0.25, 15.0, 25.0
HISTORY_TO_DOUBLE, LONGEST_HISTORY = 80, 300  # a sighting takes longer to fit when it has more before it


def progress_marks(inputs: Inputs, gang: str, date: datetime.date) -> tuple[float, float, float]:
    """The share of the time that has passed once the registers are read, the model is fitted, and the map is drawn."""
    counts = np.array([len(seen) for seen in inputs.gangs.values()])
    rows = counts.sum() + sum(map(len, inputs.registers.values()))
    fitting = FITTING_A_SIGHTING * counts @ (1 + counts.clip(max=LONGEST_HISTORY) / HISTORY_TO_DOUBLE)
    ages = [(date - tip.date).days for tip in inputs.tips or () if tip.date and tip.gang in (gang, "")]
    drawing = DRAWING + WEIGHING_A_TIP * sum(0 <= age <= inputs.rules.tip_days for age in ages)
    times = np.cumsum([READING_A_ROW * rows, fitting, drawing, WRITING])
    read, fitted, drawn, _ = (times / times[-1]).tolist()
    return read, fitted, drawn
