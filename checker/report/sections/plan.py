"""The section on the plan: its works, their totals and their map, and what each step does."""

from collections import defaultdict
from dataclasses import replace

from checker.model.result import Remedy, Result, Work
from checker.model.units import METRES_PER_KM
from checker.report.conclusion import planned_works, side_effects, works_of
from checker.report.drawing.network_map import MapDrawing, MapSpot, NetworkMap
from checker.report.table import Money, ReportTable
from checker.report.wording import ReportWording

MOST_WORKS_LISTED = 120
_MOST_WORKS_NUMBERED = 40


def works_table(words: ReportWording) -> ReportTable:
    """Return each work of the plan with its quantity and its cost, numbered as on the map."""
    works = planned_works(words.result)
    has_costs = any(work.cost is not None for work in works)
    has_pipes = any(work.laying for work in works)
    has_others = any(not work.laying for work in works)
    rows = []
    for number, work in enumerate(works, start=1):
        row: list[object] = [number, work.description]
        if has_pipes:
            row += [work.diameter_mm, _metres([work]) if work.laying else None]
        if has_others:
            row.append(None if work.laying else words.quantities(work.quantities))
        if has_costs:
            row.append(_cost([work]))
        rows.append(row)

    headers = words.each("work_number", "work")
    if has_pipes:
        headers += words.each("diameter_class", "length_m")
    if has_others:
        headers.append(words("quantity"))
    if has_costs:
        headers.append(_cost_header(words))
    return ReportTable(words("works"), headers, rows)


def pipe_totals_table(words: ReportWording) -> ReportTable:
    """Return the length and the cost of the plan's pipes, by diameter and in all."""
    pipes = [work for work in planned_works(words.result) if work.laying]
    by_diameter: defaultdict[float | None, list[Work]] = defaultdict(list)
    for work in sorted(pipes, key=lambda work: work.diameter_mm or 0):
        by_diameter[work.diameter_mm].append(work)
    groups = [(words.plain(diameter), works) for diameter, works in by_diameter.items()]
    if len(groups) > 1:
        groups.append((words("in_all"), pipes))

    has_costs = any(work.cost is not None for work in pipes)
    rows = []
    for name, works in groups:
        new = [work for work in works if work.laying != "relaid"]
        relaid = [work for work in works if work.laying == "relaid"]
        row = [name, _metres(new), _metres(relaid), _metres(works)]
        rows.append([*row, _cost(works)] if has_costs else row)
    headers = words.each("diameter_class", "new_m", "relaid_m", "total_m")
    if has_costs:
        headers.append(_cost_header(words))
    return ReportTable(words("pipe_totals"), headers, rows)


def _metres(pipes: list[Work]) -> int:
    """Add up lengths as the table prints them, so that its totals can be checked by eye."""
    return sum(max(1, round(work.quantities["pipe_km"] * METRES_PER_KM)) for work in pipes)


def _cost(works: list[Work]) -> Money | None:
    costs = [work.cost for work in works if work.cost is not None]
    return Money(sum(costs)) if len(costs) == len(works) else None


def _cost_header(words: ReportWording) -> str:
    currency = words.result.plan.currency
    return f"{words('cost')}, {words.plain(currency)}" if currency else words("cost")


def steps_table(words: ReportWording) -> ReportTable:
    """Return the steps in the order in which they were checked, with what each of them does."""
    rows = []
    first = 1
    for step in words.result.plan.steps:
        last = first + len(works_of(step)) - 1
        numbers = f"{first}–{last}" if last > first else str(first)
        sentences = [step.description, *side_effects(words, step)]
        if step.last_resort:
            sentences.append(words("last_resort"))
        rows.append([numbers, " ".join(sentences), step.failures_left])
        first = last + 1
    headers = words.each("works", "measure", "failures_left")
    return ReportTable(words("steps"), headers, rows, note=words("plan_note"))


def plan_map(words: ReportWording, network_map: NetworkMap) -> MapDrawing | None:
    """Draw the works on the network, each with its number. Return None if none has a place."""
    numbered = []
    for number, work in enumerate(planned_works(words.result), start=1):
        nodes = work.nodes or _source_fed_by(words.result, work)
        if nodes and all(node in network_map.places for node in nodes):
            numbered.append((number, replace(work, nodes=nodes)))
    if not numbered:
        return None
    works = [work for _, work in numbered]
    relaid = {work.elements[0]: "relaid_pipe" for work in works if work.laying == "relaid"}
    drawing = network_map.draw(node_styles={}, link_styles=relaid, is_coarse=True)
    new_pipes = [work.nodes for work in works if work.laying in ("ring", "second_line")]
    drawing.lines += network_map.draw_new_pipes(new_pipes)
    drawing.markers += network_map.draw_sites([work.nodes[0] for work in works if not work.laying])
    spots = [MapSpot(str(number), work.nodes) for number, work in numbered[:_MOST_WORKS_NUMBERED]]
    network_map.annotate(drawing, important=[], spots=spots)
    drawing.badge_style = "work"
    return drawing


def _source_fed_by(result: Result, work: Work) -> list[str]:
    """Return the node at which a work on one facility is drawn, if it has one."""
    blocks = [block for block in result.blocks if [block.id] == work.elements]
    if not blocks or result.network is None or "repair_h" in work.quantities:
        return []
    if blocks[0].feeds:
        return [blocks[0].feeds]
    sources = [node.id for node in result.network.nodes if node.kind == "source"]
    return sources if len(sources) == 1 else []


def alternatives(words: ReportWording) -> list[Remedy]:
    """Return the remedies that were checked alone, but for those that the plan has too."""
    result = words.result
    planned = [step.works for step in result.plan.steps if step.works]
    return [remedy for remedy in result.remedies if remedy.works not in planned]
