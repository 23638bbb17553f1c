"""Draws a failure in time: a tank's level above, and one consumer's supply below it."""

from matplotlib.figure import Figure

from checker.hydraulics.grades import INTERRUPTION_SHARE
from checker.model.details import FailureCourse
from checker.report.drawing.charts import (
    COLOURS,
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
        figure = level_axes.figure
        assert isinstance(figure, Figure)
        rows = figure.add_gridspec(2, 1)
        level_axes.set_subplotspec(rows[0])
        supply_axes = figure.add_subplot(rows[1], sharex=level_axes)

        tank_label = legend_label(words, words("level_in", tank=course.tank))
        level_axes.plot(course.hours, course.levels_m, color=COLOURS[0], label=tank_label)
        lowest_label = words("lowest_level")
        level_axes.axhline(course.min_level_m, color="#444", linestyle=":", label=lowest_label)
        level_axes.set_ylabel(words("level_axis"))
        level_axes.tick_params(labelbottom=False)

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
