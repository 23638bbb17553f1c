"""Chooses what the first page shows, so that it stands alone and fits one sheet of the PDF.

The room is counted in lines of text. Warnings and the plan are placed first, and the causes take
what is left.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from checker import catalogue
from checker.language.durations import LONG_H
from checker.report.conclusion import (
    alternative_sentence,
    builds_anything,
    cost_sentence,
    counts_of_requirements,
    event_sentences,
    headline,
    lacking_inputs,
    plan_heading,
    plan_sentences,
    verdict_sentence,
)
from checker.report.figures import SubjectFigures
from checker.report.findings import RuleFindings, rules_with_verdict
from checker.report.table import ReportTable
from checker.report.wording import ReportWording

_LINES_ON_PAGE = 65
_LETTERS_IN_LINE = 98
_LETTERS_IN_TITLE_LINE = 40
_LETTERS_IN_ZONE_COLUMN = 28
# What the fixed parts take.
_TITLE_AND_VERDICT_LINES = 8
_HEADING_LINES = 2
_MAP_LINES = 17
_FACTS_LINES = 5
_DIAGRAM_ROW_LINES = 3.5
_BLOCKS_IN_ROW = 6
_TABLE_ROW_LINES = 1.3
_GAP_LINES = 0.3

_MOST_WARNINGS = 3
_MOST_ZONES = 6
_MOST_BLOCKS = 12
_MOST_LACKING = 3
_MOST_EVENTS = 2
_MOST_CAUSES = 9
_CAUSES_WANTED = 3
_LONGEST_TEXT = 520
_LONGEST_PLAN = 450


class CauseText(NamedTuple):
    """A cause in up to three parts. Those that there is no room for are empty."""

    fault: str
    effect: str = ""
    remedy: str = ""

    @property
    def lines(self) -> float:
        """The room that it takes."""
        # A fault is in bold, whose letters are wider.
        story = _lines(f"{self.fault} {self.effect}", extra_letters=len(self.fault) // 6)
        return story + _lines(self.remedy) - _GAP_LINES if self.remedy else story


@dataclass
class FirstPage:
    """The texts of the first page. What it leaves out is counted, and stands in the sections."""

    headline: str
    verdict: str
    counts: dict[str, str]
    warnings: list[str]
    # The year's figures beside the last year's, where there is a log.
    years: ReportTable | None
    most_zones: int
    has_map: bool
    has_diagram: bool
    causes: list[CauseText]
    works_heading: str
    works: str
    cost: str
    # What follows the works and their cost.
    plan_notes: list[str]
    events: list[str]
    lacking: list[str]
    lacking_left_out: int


def first_page(words: ReportWording, groups: list[RuleFindings]) -> FirstPage:
    """Return as much of the conclusion as there is room for."""
    result = words.result
    is_on_map = any(cause.links or cause.nodes for cause in result.causes)
    lacking = lacking_inputs(words, groups)
    most_lacking = 1 if result.verdict == "fail" else _MOST_LACKING
    page = FirstPage(
        headline=headline(words, groups),
        verdict=verdict_sentence(words, groups),
        counts=counts_of_requirements(words, groups, is_brief=True),
        warnings=[_cut(warning) for warning in result.warnings[:_MOST_WARNINGS]],
        years=_years_table(words),
        most_zones=_MOST_ZONES,
        has_map=result.network is not None and (is_on_map or result.operations is None),
        has_diagram=not (result.network or result.operations)
        and 0 < len(result.blocks) <= _MOST_BLOCKS,
        causes=[],
        works_heading=plan_heading(words),
        works=_cut(_works_text(words), _LONGEST_PLAN + _LONGEST_TEXT),
        cost=cost_sentence(words) if builds_anything(result) else "",
        plan_notes=[text for text in (result.plan.outcome, alternative_sentence(words)) if text],
        events=list(map(_cut, event_sentences(words, _MOST_EVENTS))),
        lacking=[_cut(text) for text in lacking[:most_lacking]],
        lacking_left_out=max(len(lacking) - most_lacking, 0),
    )
    causes = _cause_texts(words, groups)
    _make_room(words, page, causes)
    page.causes = _fitted(causes, _lines_left(words, page))
    return page


def _make_room(words: ReportWording, page: FirstPage, causes: list[CauseText]) -> None:
    """Leave out what the sections repeat, the least needed first, until the worst cause fits."""
    lines = [cause._replace(remedy="").lines for cause in causes]
    if page.years and _lines_left(words, page) < sum(lines[:_CAUSES_WANTED]):
        page.has_map = False

    def is_crowded() -> bool:
        return _lines_left(words, page) < sum(lines[:1])

    while is_crowded() and page.years and page.most_zones > 1:
        page.most_zones -= 1
    if is_crowded():
        # The first note is the plan's outcome.
        del page.plan_notes[1:]
    if is_crowded():
        page.events = []
    if is_crowded() and causes:
        page.lacking = []
    if is_crowded():
        page.has_map = page.has_diagram = False
    if is_crowded():
        page.warnings = [_cut(warning, _LONGEST_TEXT // 2) for warning in page.warnings]
    if is_crowded():
        page.years = None


def _fitted(causes: list[CauseText], room: float) -> list[CauseText]:
    """Tell the worst causes with their effects, name the next, and add remedies if all fit."""
    fitted: list[CauseText] = []
    for cause in causes:
        shown = CauseText(cause.fault, cause.effect if not fitted else "")
        if fitted and shown.lines > room:
            break
        fitted.append(shown)
        room -= shown.lines
    for position, shown in enumerate(fitted):
        fuller = shown._replace(effect=causes[position].effect)
        if fuller.lines - shown.lines > room:
            return fitted
        room -= fuller.lines - shown.lines
        fitted[position] = fuller
    whole = causes[: len(fitted)]
    extra = sum(cause.lines for cause in whole) - sum(cause.lines for cause in fitted)
    return whole if extra <= room and len(whole) > 1 else fitted


def _cause_texts(words: ReportWording, groups: list[RuleFindings]) -> list[CauseText]:
    """Return the causes, or the worst findings of a result that was stored without causes."""
    texts = []
    for cause in words.result.causes[:_MOST_CAUSES]:
        # The grid of zones tells the rest of an outage, and the plan's place holds other advice.
        effect = "" if cause.kind == "outages" else _cut(cause.effect)
        texts.append(
            CauseText(_cut(cause.fault), effect, _cut(cause.remedy) if cause.steps else "")
        )
    if not words.result.causes:
        for group in rules_with_verdict(groups, "fail")[:_MOST_CAUSES]:
            about = f"{words.requirement(group.worst)}: {words.finding_subject(group.worst)}."
            texts.append(CauseText(about, _cut(group.worst.reason)))
    return texts


def _works_text(words: ReportWording) -> str:
    """Say what to build or, with no plan, what the worst causes call for."""
    result = words.result
    if result.verdict != "fail":
        return _with_nothing_failing(words)
    texts = [plan_sentences(words, _LONGEST_PLAN)] if result.plan.steps else []
    without_works = [cause for cause in result.causes if not cause.steps]
    # Pipes to replace are what a log has in place of a plan.
    without_works.sort(key=lambda cause: cause.kind != "repeated_breaks")
    first = without_works[0] if without_works else None
    if first and (first is result.causes[0] or first.kind == "repeated_breaks"):
        if texts and first.kind != "repeated_breaks":
            texts.append(words("for_first_cause"))
        by_kind: dict[str, str] = {}
        for cause in without_works:
            by_kind.setdefault(cause.kind, cause.remedy)
        texts += list(by_kind.values())[: 3 if result.operations else 1]
    return " ".join(dict.fromkeys(texts))


def _with_nothing_failing(words: ReportWording) -> str:
    """Say that there is nothing to build, and what would finish a check that lacks heads."""
    result = words.result
    if result.verdict == "pass":
        is_open = any(finding.verdict == "manual" for finding in result.findings)
        return words("nothing_to_build_yet" if is_open else "nothing_to_build")
    is_by_connection = result.network is not None and result.network.method == "connection"
    lacks_heads = is_by_connection and any(
        finding.verdict == "not_checked"
        and finding.value is None
        and finding.indicator is not None
        and "hydraulics" in catalogue.indicators()[finding.indicator].needs
        for finding in result.findings
    )
    return f"{words('nothing_found')} {words('give_heads' if lacks_heads else 'give_data')}"


def _years_table(words: ReportWording) -> ReportTable | None:
    log = words.result.operations
    if log is None or not log.headline:
        return None
    years = [str(log.year), str(log.year - 1)]
    figures = [log.headline.get(year, {}) for year in years]
    rows = []
    for indicator in figures[0]:
        if indicator != "bounds":
            cells = [_year_figure(words, indicator, in_year) for in_year in figures]
            rows.append([words(f"headline_{indicator}"), *cells])
    return ReportTable("", [words("year_figures"), *years], rows)


def _year_figure(words: ReportWording, indicator: str, figures: SubjectFigures) -> str:
    """Return a figure, or the best that it may be where the log leaves it open."""
    value = figures.get(indicator)
    sign = ""
    if bounds := figures.get("bounds", {}).get(indicator):
        is_lower_worse = catalogue.indicators()[indicator].worse == "lower"
        sign, value = ("≤ ", bounds[1]) if is_lower_worse else ("≥ ", bounds[0])
    entry = catalogue.indicators()[indicator]
    if isinstance(value, float) and entry.type == "number" and math.isfinite(value):
        if value >= LONG_H:
            # The least that a figure may be is not rounded up.
            value = float(math.floor(value) if sign else round(value))
        elif entry.unit != "h" and not words.is_read(indicator):
            value = round(value, 2)
    return sign + words.value(indicator, value)


def _lines_left(words: ReportWording, page: FirstPage) -> float:
    """Return the room that everything but the causes leaves."""
    result = words.result
    used: float = _TITLE_AND_VERDICT_LINES + 2 * (len(result.name) // _LETTERS_IN_TITLE_LINE)
    used += 2 * (len(page.headline) // _LETTERS_IN_TITLE_LINE)
    used += _lines(page.verdict) + 2 * _HEADING_LINES + 1
    facts: float = _FACTS_LINES + len(page.counts)
    facts += _lines("; ".join(words.norm(ruleset.id) for ruleset in result.rulesets))
    used += max(_MAP_LINES, 2 * facts) if page.has_map else facts
    if page.has_diagram:
        used += _DIAGRAM_ROW_LINES * math.ceil(len(result.blocks) / _BLOCKS_IN_ROW) + 1
    if page.years:
        # A zone's name may take several lines of its column.
        longest_name = max(map(len, result.indicators["zone"]), default=0)
        row_lines = _TABLE_ROW_LINES + longest_name // _LETTERS_IN_ZONE_COLUMN
        used += row_lines * min(len(result.indicators["zone"]), page.most_zones)
        used += _TABLE_ROW_LINES * (len(page.years.rows) + 3)
    used += _HEADING_LINES * (bool(page.events) + bool(page.lacking))
    texts = [*page.warnings, page.works, page.cost, *page.plan_notes, *page.events, *page.lacking]
    return _LINES_ON_PAGE - used - sum(_lines(text) for text in texts if text)


def _lines(text: str, extra_letters: int = 0) -> float:
    """Return the lines that a paragraph takes, with the gap after it."""
    return math.ceil((len(text) + extra_letters) / _LETTERS_IN_LINE) + _GAP_LINES


def _cut(text: str, longest: int = _LONGEST_TEXT) -> str:
    return text if len(text) <= longest else text[: longest - 1].rsplit(" ", 1)[0] + "…"
