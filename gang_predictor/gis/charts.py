"""Charts for the reports, as SVG inside the page.

Their text stays text, which the browser draws: matplotlib cannot shape Devanagari. A user's name inside a chart
must pass through `as_typed`.
"""

from __future__ import annotations

import base64
import datetime
import io
import warnings
from collections.abc import Iterable, Mapping
from html import escape

import matplotlib
from matplotlib import dates, ticker
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .html import Html, tag

# Lines also differ in their dashes or markers, for photocopies and colour-blind readers.
RED, BLUE, GREEN, ORANGE, PURPLE, GREY = "#b2182b", "#0072b2", "#009e73", "#e69f00", "#cc79a7", "#8a9096"
MODEL_LINES = [(BLUE, "-"), (GREEN, "-."), (RED, "-"), ("black", "-."), (BLUE, ":"), (GREEN, "--")]
WIDTH_INCHES = 8.2
MOST_STEPS = 5  # between the ticks of an axis
SVG_SETTINGS = {"svg.fonttype": "none", "svg.hashsalt": "chart"}


class Chart:
    """A chart as wide as a report's page, with one or two panels side by side.

    Draw on its `axes` with matplotlib, and then put `figure` in the page.

    >>> chart = Chart()
    >>> lines = chart.axes[0].plot([1, 2, 3], [5, 3, 4], label="RAM")
    >>> chart.figure("Lower is better.")[:12]
    '<figure><img'
    """

    def __init__(self, panels: int = 1, height_inches: float = 2.6, left: float = 0.09) -> None:
        self._figure = Figure(figsize=(WIDTH_INCHES, height_inches))
        margins = {"left": left, "right": 0.955, "bottom": 0.5 / height_inches, "top": 1 - 0.34 / height_inches}
        self.axes: list[Axes] = list(
            self._figure.subplots(1, panels, squeeze=False, gridspec_kw={**margins, "wspace": 0.25})[0]
        )
        for axes in self.axes:
            axes.spines[["top", "right"]].set_visible(False)
            axes.grid(color="#e6e8ea", linewidth=0.6)
            axes.set_axisbelow(True)
            axes.tick_params(labelsize=8)
            # Ticks, and measuring them to place the titles, are most of a chart's time.
            axes.locator_params(nbins=MOST_STEPS)
            axes.set_title("", y=1)
            _, _, width, height = axes.get_position().bounds
            axes.xaxis.set_label_coords(0.5, -0.28 / (height * height_inches))
            axes.yaxis.set_label_coords(-0.55 / (width * WIDTH_INCHES), 0.5)

    def figure(self, caption: str, legend_columns: int = 3) -> Html:
        """The finished chart with its caption, and a legend of all that was drawn with a label."""
        keys = {name: key for axes in self.axes for key, name in zip(*axes.get_legend_handles_labels())}
        add_legend(self._figure, keys, legend_columns)
        return embedded(self._figure, caption)


class IntervalChart(Chart):
    """A row for each named figure, given with the two ends of its interval. The rows lie at y = 0, 1, 2 and so on."""

    def __init__(self, rows: Mapping[str, tuple[float, float, float]], dot_label: str = "") -> None:
        super().__init__(height_inches=0.95 + 0.28 * len(rows), left=0.27)
        (axes,), places = self.axes, range(len(rows))
        values, lows, highs = zip(*rows.values())
        axes.hlines(places, lows, highs, color=BLUE, linewidth=2)
        axes.plot(values, places, "o", color=BLUE, markersize=8, label=dot_label or None, clip_on=False)
        axes.set(yticks=places, yticklabels=list(rows), xlim=(0, None), ylim=(len(rows) - 0.5, -0.5))
        axes.tick_params("y", labelsize=9)


def add_legend(figure: Figure, keys: Mapping[str, object], columns: int) -> None:
    """Puts a legend at the top of a figure. `keys` has what matplotlib drew, by its label."""
    if keys:
        look = {"loc": "upper center", "frameon": False, "fontsize": 8, "borderaxespad": 0}
        figure.legend(list(keys.values()), list(keys), ncol=columns, **look)


def embedded(figure: Figure, caption: str) -> Html:
    """Any matplotlib figure as a picture inside the page, with its caption."""
    svg = io.BytesIO()
    with matplotlib.rc_context(SVG_SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        figure.savefig(svg, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Type", "Format")))
    source = base64.b64encode(svg.getvalue()).decode("ascii")
    image = Html(f'<img alt="{escape(caption)}" src="data:image/svg+xml;base64,{source}">')
    return tag("figure", image, tag("figcaption", caption))


def as_typed(text: str) -> str:
    """A user's text with its dollar signs escaped, which matplotlib would take for mathematics."""
    return text.replace("$", r"\$")


def label(axes: Axes, x: str, y: str) -> None:
    """Gives both axes their titles."""
    axes.set_xlabel(x, fontsize=9)
    axes.set_ylabel(y, fontsize=9)


def plain_log_scale(axes: Axes, which: str) -> None:
    """Makes an axis logarithmic, with ticks that read 10, 100, 1,000. Call it once the data are drawn."""
    axis = getattr(axes, f"{which}axis")
    getattr(axes, f"set_{which}scale")("log")
    low, high = axis.get_view_interval()
    steps = (1,) if high > 300 * low else (1, 2, 5) if high > 4 * low else range(1, 10)
    ticks = ticker.LogLocator(subs=tuple(steps)).tick_values(low, high)
    axis.set_major_locator(ticker.FixedLocator(ticks[(low <= ticks) & (ticks <= high)]))
    axis.set_major_formatter(ticker.StrMethodFormatter("{x:,.10g}"))
    axis.set_minor_locator(ticker.NullLocator())


def share_scale(axes: Axes, which: str = "y") -> None:
    """Makes an axis run from 0% to 100%."""
    axis = getattr(axes, f"{which}axis")
    getattr(axes, f"set_{which}lim")(-0.03, 1.03)
    axis.set_major_locator(ticker.FixedLocator([0, 0.25, 0.5, 0.75, 1]))
    axis.set_major_formatter(ticker.PercentFormatter(1, decimals=0))


def whole_numbers(axes: Axes) -> None:
    """Puts the ticks of the x axis on whole numbers only."""
    axes.xaxis.set_major_locator(ticker.MaxNLocator(MOST_STEPS, steps=(1, 2, 5, 10), integer=True, min_n_ticks=1))


def date_scale(axes: Axes, days: Iterable[int]) -> list[datetime.date]:
    """Labels the x axis with dates in figures, which need no translation, and gives the days as dates."""
    calendar = [datetime.date.fromordinal(day) for day in days]
    margin = max((calendar[-1] - calendar[0]) / 40, datetime.timedelta(3))
    axes.set_xlim(calendar[0] - margin, calendar[-1] + margin)
    axes.xaxis.set_major_locator(dates.AutoDateLocator(minticks=3, maxticks=8))
    axes.xaxis.set_major_formatter(dates.DateFormatter("%Y-%m-%d"))
    return calendar
