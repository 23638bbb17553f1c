"""Charts as inline SVG. Each series has its own dash or hatch as well as its colour."""

import io
import math
import re
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import matplotlib
import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullLocator

from checker.report.words import Words

_COLOURS = ("#1f5fa8", "#d9730d", "#2a7d4f", "#7a4fa3", "#6b6b6b", "#b3427a")
_DASHES = ("-", "--", "-.", ":")
_HATCHES = ("", "///", "...", "xxx")
_LIMIT_COLOUR = "#b3261e"
_MOST_POINTS = 400
_MOST_NAMED_POINTS = 30
_LONGEST_LABEL = 40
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

Series = Mapping[str, Sequence[float]]


@dataclass
class Chart:
    """A picture and its caption."""

    caption: str
    svg: Markup


def _chart(words: Words, caption: str, draw: Callable[[Axes], None]) -> Chart:
    # A name may hold letters that the measuring font lacks; the viewer's fonts will draw them.
    with matplotlib.rc_context(_STYLE | {"svg.hashsalt": caption}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        figure = Figure(figsize=(7.2, 2.8), layout="constrained")
        axes = figure.subplots()
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(
                FuncFormatter(lambda value, _: words.plain(round(float(value), 10)))
            )
        draw(axes)
        handles, labels = axes.get_legend_handles_labels()
        columns = 3 if max(map(len, labels), default=0) > 14 else 6
        figure.legend(
            handles,
            [label.strip() for label in labels],
            loc="outside upper center",
            ncols=columns,
            frameon=False,
        )
        text = io.StringIO()
        figure.savefig(
            text, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
        )
    svg = text.getvalue()
    svg = re.sub(
        r"<style.*?</style>|(?<=<g) id=\"[^\"]*\"", "", svg[svg.index("<svg") :], flags=re.DOTALL
    )
    return Chart(
        caption, Markup(svg.replace("'DejaVu Sans'", "'DejaVu Sans', Verdana, sans-serif"))
    )


def _label(words: Words, text: str) -> str:
    # A label that starts with an underscore would be left out of the legend.
    return " " + words.plain(text)[:_LONGEST_LABEL]


def _limit_lines(axes: Axes, limits: Mapping[str, float]) -> None:
    for index, (label, level) in enumerate(limits.items()):
        axes.axhline(
            level, color=_LIMIT_COLOUR, lw=1.2, ls=(0, (5, 2 + 2 * index)), label=f" {label}"
        )


def reliability_chart(
    words: Words,
    caption: str,
    curve: Sequence[tuple[float, float]],
    limit: float | None,
    interval_h: float,
) -> Chart:
    """P(t) of a group, with its limit and its repair interval."""

    def draw(axes: Axes) -> None:
        axes.plot(*zip(*curve, strict=True), color=_COLOURS[0], lw=1.8, label="P(t)")
        _limit_lines(axes, {} if limit is None else {words("limit_is", value=limit): limit})
        axes.axvline(interval_h, color="#444", ls=":", label=words("interval_is", hours=interval_h))
        axes.set(xlabel=words("hours_since_overhaul"), xlim=(0, curve[-1][0]))

    return _chart(words, caption, draw)


def probability_chart(
    words: Words, caption: str, names: Sequence[str], series: Series, limit: float | None
) -> Chart:
    """A probability by consumer, on a scale where each step is one more nine."""
    picked = np.unique(np.linspace(0, len(names) - 1, _MOST_POINTS).round().astype(int))
    gaps = {label: 1 - np.array(values, float)[picked] for label, values in series.items()}
    seen = [gap for values in gaps.values() for gap in values.tolist() if gap > 0]
    seen += [1 - limit] if limit is not None and limit < 1 else []
    highest = min(0, math.ceil(math.log10(max(seen, default=1))))
    lowest = min(highest - 1, max(highest - 8, math.floor(math.log10(min(seen, default=0.1)))))

    def draw(axes: Axes) -> None:
        is_few = len(names) <= _MOST_NAMED_POINTS
        for index, (label, values) in enumerate(gaps.items()):
            axes.plot(
                picked + 1,
                np.maximum(values, 10.0**lowest),
                color=_COLOURS[index % len(_COLOURS)],
                ls=_DASHES[index % len(_DASHES)],
                lw=1.3,
                marker="o" if is_few else "",
                ms=3,
                label=_label(words, label),
            )
        if limit is not None and limit < 1:
            _limit_lines(axes, {words("limit_is", value=limit): 1 - limit})
        axes.set(yscale="log", ylim=(10.0 ** (highest + 0.1), 10.0 ** (lowest - 0.15)))
        powers = range(lowest, highest + 1)
        ticks = [
            ("≥ " if power == lowest else "") + words.plain(1 - 10.0**power) for power in powers
        ]
        axes.set_yticks([10.0**power for power in powers], ticks)
        axes.yaxis.set_minor_locator(NullLocator())
        axes.set_xlabel(words("worst_first"))
        if is_few:
            short = [words.plain(name)[:12] for name in names]
            axes.set_xticks(picked + 1, short, rotation=90 if sum(map(len, short)) > 60 else 0)

    return _chart(words, caption, draw)


def bar_chart(
    words: Words, caption: str, names: Sequence[str], series: Series, limits: Mapping[str, float]
) -> Chart:
    """Bars by month or by year, against limits."""

    def draw(axes: Axes) -> None:
        width = 0.8 / len(series)
        for index, (label, values) in enumerate(series.items()):
            axes.bar(
                np.arange(len(names)) - 0.4 + (index + 0.5) * width,
                values,
                width,
                color=_COLOURS[index % len(_COLOURS)],
                hatch=_HATCHES[index % len(_HATCHES)],
                edgecolor="white",
                lw=0,
                label=_label(words, label),
            )
        _limit_lines(axes, limits)
        axes.set_xticks(range(len(names)), names, rotation=90 if len(names) > 14 else 0)
        axes.yaxis.set_major_locator(MaxNLocator(integer=True, nbins=6))
        axes.grid(axis="x", visible=False)

    return _chart(words, caption, draw)
