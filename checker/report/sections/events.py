"""The section on named events: what each takes out, how long supply holds, and its chart."""

from typing import NamedTuple

from checker.model.details import EventDetails
from checker.report.conclusion import event_sentence
from checker.report.drawing.charts import Chart
from checker.report.drawing.course_chart import event_chart
from checker.report.wording import ReportWording

_MOST_CHARTS = 6


class ToldEvent(NamedTuple):
    """A named event, as its section shows it."""

    details: EventDetails
    sentence: str
    chart: Chart | None


def told_events(words: ReportWording) -> list[ToldEvent]:
    """Return every event, with a chart for the first few."""
    told = []
    for position, event in enumerate(words.result.events):
        chart = None
        if event.course and position < _MOST_CHARTS:
            when = [part for part in (event.course.starts_at, event.course.season) if part]
            chart = event_chart(
                words,
                caption=words("course_of_event", name=event.name, when=when),
                course=event.course,
                hours=words.result.indicators["event"][event.name]["event_hours"],
            )
        told.append(ToldEvent(event, event_sentence(words, event), chart))
    return told
