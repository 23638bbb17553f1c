"""Draws a failure or a named event in time: tank levels above, and the supply below them."""

from itertools import cycle

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from checker.hydraulics.grades import INTERRUPTION_SHARE
from checker.model.details import EventCourse, FailureCourse
from checker.report.drawing.charts import (
    COLOURS,
    DASHES,
    LIMIT_COLOUR,
    Chart,
    finish_chart,
    legend_label,
    new_axes,
)
from checker.report.wording import ReportWording

_REPAIR_COLOUR = "#f3e9d2"


def course_chart(words: ReportWording, *, caption: str, course: FailureCourse) -> Chart:
    """Draw the two over the same hours, with the time of the repair shaded."""
    with new_axes(words, caption) as level_axes:
        supply_axes = _axes_below(level_axes)
        tank_label = legend_label(words, words("level_in", tank=course.tank))
        level_axes.plot(course.hours, course.levels_m, color=COLOURS[0], label=tank_label)
        lowest_label = words("lowest_level")
        level_axes.axhline(course.min_level_m, color="#444", linestyle=":", label=lowest_label)
        level_axes.set_ylabel(words("level_axis"))

        percents = [100 * share for share in course.supply_shares]
        supply_label = legend_label(words, words("supply_to", consumer=course.consumer))
        supply_axes.plot(course.hours, percents, color=COLOURS[2], label=supply_label)
        threshold = 100 * INTERRUPTION_SHARE
        threshold_label = words("interruption_below", percent=threshold)
        supply_axes.axhline(threshold, color=LIMIT_COLOUR, linestyle="--", label=threshold_label)
        supply_axes.set(ylabel=words("supply_axis"), ylim=(-6, 108), yticks=[0, 50, 100])

        repair_h = course.failure.repair_h
        if repair_h is not None:
            level_axes.axvspan(0, repair_h, color=_REPAIR_COLOUR, zorder=0)
            supply_axes.axvspan(0, repair_h, color=_REPAIR_COLOUR, zorder=0, label=words("repair"))
        hours_label = words("hours" if repair_h is None else "hours_since_failure")
        supply_axes.set(xlabel=hours_label, xlim=(0, course.hours[-1]))
        return finish_chart(level_axes, caption)


def event_chart(words: ReportWording, *, caption: str, course: EventCourse, hours: float) -> Chart:
    """Draw the tanks' levels and the number of consumers supplied, with the event shaded."""
    with new_axes(words, caption) as axes:
        supply_axes = _axes_below(axes) if course.levels_m else axes
        for (tank, levels_m), dashes in zip(course.levels_m.items(), cycle(DASHES)):
            label = legend_label(words, words("level_in", tank=tank))
            axes.plot(course.hours, levels_m, color=COLOURS[0], linestyle=dashes, label=label)
            axes.set_ylabel(words("level_axis"))
        if course.levels_m:
            axes.axvspan(0, hours, color=_REPAIR_COLOUR, zorder=0)

        supplied = course.consumers_supplied
        supply_axes.step(course.hours, supplied, color=COLOURS[2], label=words("supplied"))
        supply_axes.axvspan(0, hours, color=_REPAIR_COLOUR, zorder=0, label=words("term.event"))
        most = max(*supplied, 1)
        supply_axes.set(ylabel=words("supplied_axis"), ylim=(-0.06 * most, 1.08 * most))
        supply_axes.set_yticks(sorted({0, most // 2, most}))
        supply_axes.set(xlabel=words("hours_since_event"), xlim=(0, course.hours[-1]))
        return finish_chart(axes, caption)


def _axes_below(upper: Axes) -> Axes:
    """Give some axes the upper half of their figure, and return new ones for the same hours."""
    figure = upper.figure
    assert isinstance(figure, Figure)
    rows = figure.add_gridspec(2, 1)
    upper.set_subplotspec(rows[0])
    lower = figure.add_subplot(rows[1], sharex=upper)
    upper.tick_params(labelbottom=False)
    return lower
