"""Draws charts as inline SVG. Each series has its own dash or hatch as well as its colour."""

import io
import math
import re
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import matplotlib
import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullLocator
from numpy.typing import NDArray

from checker.report.wording import ReportWording

COLOURS = ("#1f5fa8", "#d9730d", "#2a7d4f", "#7a4fa3", "#6b6b6b", "#b3427a")
DASHES = ("-", "--", "-.", ":")
_HATCHES = ("", "///", "...", "xxx")
LIMIT_COLOUR = "#b3261e"
_SIZE_INCHES = (7.2, 2.8)
_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "text.parse_math": False,
    "font.size": 8.5,
    "font.family": "DejaVu Sans",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#e3e6ea",
}
# Inside a page, a chart's styles would apply to the whole page, and its groups' IDs would repeat.
_STYLES_AND_GROUP_IDS = re.compile(r"<style.*?</style>|(?<=<g) id=\"[^\"]*\"", re.DOTALL)

_LONGEST_LEGEND_LABEL = 40
_LONGEST_LABEL_IN_SIX_COLUMNS = 14

_MOST_POINTS = 400
_MOST_NAMED_POINTS = 30
_LONGEST_POINT_NAME = 12
_MOST_POWERS_OF_TEN = 8
# Past these, the names under the horizontal axis are turned on end.
_MOST_LEVEL_CHARACTERS = 60
_MOST_LEVEL_BAR_NAMES = 14

# The share of the distance between two names that their bars take.
_BAR_GROUP_WIDTH = 0.8

# The values of each line, or of each set of bars, by its label in the legend.
ChartSeries = Mapping[str, Sequence[float]]


@dataclass
class Chart:
    """A picture and its caption."""

    caption: str
    svg: Markup


def reliability_chart(
    words: ReportWording,
    *,
    caption: str,
    curve: Sequence[tuple[float, float]],
    limit: float | None,
    repair_interval_h: float,
) -> Chart:
    """Draw P(t) of a pump group from pairs of t and P, with its limit and its repair interval."""
    hours, reliabilities = zip(*curve, strict=True)
    with new_axes(words, caption) as axes:
        axes.plot(hours, reliabilities, color=COLOURS[0], linewidth=1.8, label="P(t)")
        if limit is not None:
            _draw_limits(axes, {words("limit_is", value=limit): limit})
        interval_label = words("interval_is", hours=repair_interval_h)
        axes.axvline(repair_interval_h, color="#444", linestyle=":", label=interval_label)
        axes.set(xlabel=words("hours_since_overhaul"), xlim=(0, hours[-1]))
        return finish_chart(axes, caption)


def probability_chart(
    words: ReportWording,
    *,
    caption: str,
    names: Sequence[str],
    series: ChartSeries,
    limit: float | None,
) -> Chart:
    """Draw a probability for each named subject, on a scale of 0.9, 0.99, 0.999 and so on.

    What is plotted is the complement, 1 − P, on a logarithmic axis that runs downwards. Of many
    subjects, only an evenly spaced sample is drawn.
    """
    sample = np.unique(np.linspace(0, len(names) - 1, _MOST_POINTS).round().astype(int))
    ranks = sample + 1
    complements = {label: 1 - np.array(values, float)[sample] for label, values in series.items()}
    # A limit of 1 has no place on this scale.
    limits = {}
    if limit is not None and limit < 1:
        limits[words("limit_is", value=limit)] = 1 - limit
    powers = _powers_of_ten_to_span(complements.values(), limits.values())
    names_are_shown = len(names) <= _MOST_NAMED_POINTS

    with new_axes(words, caption) as axes:
        for index, (label, values) in enumerate(complements.items()):
            axes.plot(
                ranks,
                # A value beyond the best end of the scale is drawn at that end.
                np.maximum(values, 10.0 ** min(powers)),
                color=COLOURS[index % len(COLOURS)],
                linestyle=DASHES[index % len(DASHES)],
                linewidth=1.3,
                marker="o" if names_are_shown else "",
                markersize=3,
                label=legend_label(words, label),
            )
        _draw_limits(axes, limits)
        _set_scale_of_nines(words, axes, powers)
        axes.set_xlabel(words("worst_first"))
        if names_are_shown:
            short_names = [words.plain(name)[:_LONGEST_POINT_NAME] for name in names]
            is_crowded = sum(map(len, short_names)) > _MOST_LEVEL_CHARACTERS
            axes.set_xticks(ranks, short_names, rotation=90 if is_crowded else 0)
        return finish_chart(axes, caption)


def _powers_of_ten_to_span(lines: Iterable[NDArray[np.float64]], limits: Iterable[float]) -> range:
    """Return the powers of ten that a logarithmic axis needs to show these lines and limits."""
    levels = []
    for values in lines:
        levels += [value for value in values.tolist() if value > 0]
    levels += limits
    highest = min(0, math.ceil(math.log10(max(levels, default=1))))
    lowest = math.floor(math.log10(min(levels, default=0.1)))
    lowest = min(highest - 1, max(highest - _MOST_POWERS_OF_TEN, lowest))
    return range(lowest, highest + 1)


def _set_scale_of_nines(words: ReportWording, axes: Axes, powers: range) -> None:
    """Make the vertical axis, which holds 1 − P, read as P with the best value at the top."""
    lowest, highest = min(powers), max(powers)
    axes.set(yscale="log", ylim=(10.0 ** (highest + 0.1), 10.0 ** (lowest - 0.15)))
    labels = [words.plain(1 - 10.0**power) for power in powers]
    labels[0] = f"≥ {labels[0]}"
    axes.set_yticks([10.0**power for power in powers], labels)
    axes.yaxis.set_minor_locator(NullLocator())


def bar_chart(
    words: ReportWording,
    *,
    caption: str,
    names: Sequence[str],
    series: ChartSeries,
    limits: Mapping[str, float],
) -> Chart:
    """Draw a bar of each series over each name, such as a month, and a line for each limit."""
    bar_width = _BAR_GROUP_WIDTH / len(series)
    group_left_edges = np.arange(len(names)) - _BAR_GROUP_WIDTH / 2
    with new_axes(words, caption) as axes:
        for index, (label, values) in enumerate(series.items()):
            axes.bar(
                group_left_edges + (index + 0.5) * bar_width,
                values,
                bar_width,
                color=COLOURS[index % len(COLOURS)],
                hatch=_HATCHES[index % len(_HATCHES)],
                edgecolor="white",
                lw=0,
                label=legend_label(words, label),
            )
        _draw_limits(axes, limits)
        is_crowded = len(names) > _MOST_LEVEL_BAR_NAMES
        axes.set_xticks(range(len(names)), names, rotation=90 if is_crowded else 0)
        axes.yaxis.set_major_locator(MaxNLocator(integer=True, nbins=6))
        axes.grid(axis="x", visible=False)
        return finish_chart(axes, caption)


@contextmanager
def new_axes(words: ReportWording, caption: str) -> Iterator[Axes]:
    """Give empty axes. The style holds only inside the block, so finish the chart there."""
    # The salt makes the IDs inside the SVG the same in every run, and different in each chart.
    with matplotlib.rc_context(_STYLE | {"svg.hashsalt": caption}), warnings.catch_warnings():
        # A name may hold letters that the measuring font lacks; the viewer's fonts will draw them.
        warnings.filterwarnings("ignore", "Glyph")
        axes = Figure(figsize=_SIZE_INCHES, layout="constrained").subplots()
        for axis in (axes.xaxis, axes.yaxis):
            formatter = FuncFormatter(lambda value, _: words.plain(round(float(value), 10)))
            axis.set_major_formatter(formatter)
        yield axes


def finish_chart(axes: Axes, caption: str) -> Chart:
    """Add the legend, and return the chart as SVG that can stand inside a page."""
    figure = axes.figure
    assert isinstance(figure, Figure)
    handles, labels = [], []
    for each in figure.axes:
        own_handles, own_labels = each.get_legend_handles_labels()
        handles += own_handles
        labels += own_labels
    has_long_labels = max(map(len, labels), default=0) > _LONGEST_LABEL_IN_SIX_COLUMNS
    figure.legend(
        handles,
        [label.strip() for label in labels],
        loc="outside upper center",
        ncols=3 if has_long_labels else 6,
        frameon=False,
    )

    file = io.StringIO()
    no_metadata = dict.fromkeys(("Date", "Creator", "Format", "Type"))
    figure.savefig(file, format="svg", metadata=no_metadata)
    document = file.getvalue()
    svg = _STYLES_AND_GROUP_IDS.sub("", document[document.index("<svg") :])
    svg = svg.replace("'DejaVu Sans'", "'DejaVu Sans', Verdana, sans-serif")
    return Chart(caption, Markup(svg))


def legend_label(words: ReportWording, text: str) -> str:
    # The space keeps a name that starts with an underscore from being left out of the legend.
    return " " + words.plain(text)[:_LONGEST_LEGEND_LABEL]


def _draw_limits(axes: Axes, limits: Mapping[str, float]) -> None:
    """Draw a level dashed line for each limit, with wider gaps in each one than in the last."""
    for index, (label, level) in enumerate(limits.items()):
        dash_and_gap = (5, 2 + 2 * index)
        axes.axhline(
            level,
            color=LIMIT_COLOUR,
            linewidth=1.2,
            linestyle=(0, dash_and_gap),
            label=f" {label}",
        )
