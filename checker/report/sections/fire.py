"""The section on fires: the hydrants on the map, the worst set of fires, and the worst hydrants."""

import math

from checker.model.details import FireCase
from checker.report.drawing.map_labels import LabelRequest
from checker.report.drawing.network_map import MARKER_OUTLINES, MapDrawing, NetworkMap
from checker.report.figures import system_figures
from checker.report.findings import VERDICTS
from checker.report.table import IndicatorCell, ReportTable
from checker.report.wording import ReportWording

_HEAD = "fire_head_m"
_FIGURES = (_HEAD, "available_fire_flow_l_per_s")
_CASE_HEADERS = ("lowest_node", "head_with_no_fire", "worst_moment")
_MOST_LABELLED = 12


def hydrants_worst_first(words: ReportWording) -> list[str]:
    """Return the hydrants by their head in a fire, and then by their available flow."""
    hydrants = words.result.indicators.get("hydrant", {})

    def rank(name: str) -> list[float]:
        figures = (hydrants[name].get(indicator) for indicator in _FIGURES)
        return [math.inf if figure is None else figure for figure in figures]

    return sorted(hydrants, key=rank)


def hydrant_map(words: ReportWording, network_map: NetworkMap) -> MapDrawing | None:
    """Draw each hydrant by its worst verdict, and name the worst."""
    hydrants = hydrants_worst_first(words)
    if not hydrants:
        return None
    styles = dict.fromkeys(hydrants, "hydrant")
    findings = [finding for finding in words.result.findings if finding.subject == "hydrant"]
    for finding in sorted(findings, key=lambda finding: -VERDICTS.index(finding.verdict)):
        if finding.id and finding.verdict in MARKER_OUTLINES:
            styles[finding.id] = finding.verdict
    drawing = network_map.draw(styles, link_styles={}, is_coarse=True)
    network_map.annotate(drawing, [LabelRequest("node", one) for one in hydrants[:_MOST_LABELLED]])
    return drawing


def fire_facts(words: ReportWording) -> list[tuple[str, str]]:
    """Return the design fires, and the worst set of them."""
    system = system_figures(words.result)
    rows = [(words("hydrant_count"), words.plain(len(hydrants_worst_first(words))))]
    for indicator in ("fire_flow_l_per_s", "fires", "fire_head_m"):
        if indicator in system:
            rows.append((words.label(indicator), words.value_or_range(indicator, system)))
    details = words.result.fire
    if details and (case := details.worst_set):
        key = "worst_set" if details.all_sets_tried else "worst_set_found"
        where = words("fire_at", hydrants=case.hydrants, node=case.node)
        rows.append((words(key), "; ".join(filter(None, (where, _when(words, case))))))
    return rows


def hydrants_table(words: ReportWording) -> ReportTable | None:
    """Return each hydrant's figures in a fire, with where and when its head is least."""
    hydrants = words.result.indicators.get("hydrant", {})
    shown = [name for name in _FIGURES if any(name in figures for figures in hydrants.values())]
    if not shown:
        return None
    cases = words.result.fire.cases if words.result.fire else {}
    flows = [figure for figure in shown if figure != _HEAD]
    rows = []
    for name in hydrants_worst_first(words):
        row: list[object] = [name]
        if case := cases.get(name):
            row += [IndicatorCell(_HEAD, hydrants[name]), case.node]
            row += [round(case.usual_head_m, 2), _when(words, case) or None]
        elif cases:
            row += [None] * len(_CASE_HEADERS) + [None]
        rows.append([*row, *(IndicatorCell(figure, hydrants[name]) for figure in flows)])
    headers = [words("term.hydrant")]
    if cases:
        headers += [words.label(_HEAD), *words.each(*_CASE_HEADERS)]
    headers += map(words.label, flows)
    return ReportTable(words("hydrants_in_fire"), headers, rows, words("hydrants_note"))


def _when(words: ReportWording, case: FireCase) -> str:
    return (
        words.plain([part for part in (case.season, case.at) if part])
        if case.season or case.at
        else ""
    )
