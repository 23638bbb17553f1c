"""The pictures of causes: their places on the map, and the course of a failure in time."""

from checker.graphs.components import component_labels
from checker.language.durations import Duration
from checker.model.details import FailureCourse
from checker.model.result import RootCause
from checker.report.drawing.charts import Chart
from checker.report.drawing.course_chart import course_chart
from checker.report.drawing.map_labels import LabelRequest
from checker.report.drawing.network_map import MapDrawing, MapSpot, NetworkMap
from checker.report.sections.network.pictures import consumer_styles
from checker.report.wording import ReportWording

MOST_CAUSES_TOLD = 20
_MOST_CAUSES_NUMBERED = 9
# A cause that lies in several places is numbered in the first few.
_MOST_SPOTS_OF_ONE = 8
_MOST_SPOTS = 24
_MOST_PIPES_LABELLED = 12
# More would hide the pipes at fault.
_MOST_CONSUMERS_MARKED = 1000


def cause_map(words: ReportWording, network_map: NetworkMap, is_small: bool) -> MapDrawing:
    """Draw the pipes at fault and the consumers that suffer, with the number of each cause.

    With no causes, draw each consumer by its verdict.
    """
    causes = words.result.causes
    link_styles: dict[str, str] = {}
    node_styles = {} if causes else consumer_styles(words.result)
    for cause in causes:
        link_styles |= dict.fromkeys(cause.links, "cause_pipe")
        node_styles |= dict.fromkeys(cause.consumers, "affected")
    if len(node_styles) > _MOST_CONSUMERS_MARKED:
        node_styles = {}
    drawing = network_map.draw(node_styles, link_styles, is_coarse=True)

    spots = []
    numbered = causes[:_MOST_CAUSES_NUMBERED]
    most_each = min(_MOST_SPOTS_OF_ONE, _MOST_SPOTS // max(len(numbered) - 1, 1))
    for number, cause in enumerate(numbered, start=1):
        places = _places_of(cause, network_map)[:most_each]
        spots += [MapSpot(str(number), nodes) for nodes in places]
    pipes = [] if is_small else list(link_styles)[:_MOST_PIPES_LABELLED]
    requests = [LabelRequest("pipe", name) for name in pipes]
    network_map.annotate(drawing, requests, spots, is_small)
    return drawing


def _places_of(cause: RootCause, network_map: NetworkMap) -> list[list[str]]:
    """Return the nodes between which a cause is numbered: once for each run of its pipes."""
    if not cause.links:
        return [[node] for node in cause.nodes[:1]]
    ends = [[network_map.links[name].start, network_map.links[name].end] for name in cause.links]
    numbers = {node: number for number, node in enumerate(network_map.places)}
    runs = component_labels(len(numbers), ((numbers[a], numbers[b]) for a, b in ends))
    worst_of_run: dict[int, list[str]] = {}
    for pair in ends:
        worst_of_run.setdefault(runs[numbers[pair[0]]], pair)
    return list(worst_of_run.values())


def cause_chart(words: ReportWording, cause: RootCause) -> Chart | None:
    """Return the chart of a cause in which a tank has a part."""
    if cause.course is None:
        return None
    return course_chart(words, caption=_caption(words, cause.course), course=cause.course)


def _caption(words: ReportWording, course: FailureCourse) -> str:
    failure = course.failure
    when = [failure.starts_at, failure.season] if failure.season else [failure.starts_at]
    if failure.repair_h is None:
        return words("course_of_intact", when=when)
    element = words.subject(failure.kind, failure.id)
    return words("course_of_failure", element=element, when=when, hours=Duration(failure.repair_h))
