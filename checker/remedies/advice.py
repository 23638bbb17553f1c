"""Advice in words on the failing findings that no checked remedy mends."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker import catalogue
from checker.assessment.assessor import Assessment, Assessor
from checker.language.durations import Duration
from checker.language.messages import Language, Message, in_words, say
from checker.model.result import Advice, Finding, FindingKey
from checker.reliability.log.analysis import LogAnalysis, outage_of
from checker.reliability.log.outages import JoinedOutage
from checker.remedies.checked import CheckedRemedy
from checker.remedies.scoring import distance_from_limit
from checker.remedies.search import RemedySearch
from checker.remedies.wording import before_and_after, figure_sentence, has_changed

_MOST_OUTAGES_NAMED = 3
_MOST_PIPES_NAMED = 3


class _LogAdviceTopic(NamedTuple):
    """What the findings that share one piece of advice on a log have in common."""

    zone: str
    period: str
    # Late notices are advised on apart from the outages themselves.
    is_about_notices: bool


def design_advice(
    assessor: Assessor,
    start: Assessment,
    single_remedies: Sequence[CheckedRemedy],
    mended: set[FindingKey],
    search: RemedySearch,
    language: Language,
) -> Iterator[Advice]:
    """Say for each rule with unmended findings why no remedy is given, and which came closest."""
    unmended: defaultdict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in start.failing:
        if finding.subject != "zone" and finding.key not in mended:
            unmended[finding.ruleset, finding.rule].append(finding)

    for findings in unmended.values():
        worst = max(findings, key=distance_from_limit)
        key = _why_unmended(worst, search)
        requirement = assessor.name_requirement(worst)
        sentences = [say(language, key, requirement=requirement, count=len(findings))]
        if closest := _closest_remedy(worst, single_remedies):
            figure = before_and_after(worst, closest.after)
            if has_changed(figure, language):
                description = closest.candidate.description
                sentences.append(say(language, "remedy.best_reached", measure=description))
                sentences.append(figure_sentence(figure, language))
        yield Advice(" ".join(sentences), [start.positions[finding.key] for finding in findings])


def _why_unmended(finding: Finding, search: RemedySearch) -> str:
    """Return the translation key of the reason why a finding has no remedy."""
    if not search.kinds_for(finding):
        return "remedy.no_measure"
    if search.budget.cut_short:
        return "remedy.search_further"
    return "remedy.out_of_bounds"


def _closest_remedy(finding: Finding, remedies: Sequence[CheckedRemedy]) -> CheckedRemedy | None:
    """Return the remedy that brings a finding closest to its limit, if any brings it closer."""
    closest = None
    least_distance = distance_from_limit(finding)
    for remedy in remedies:
        later = remedy.after.by_key.get(finding.key)
        if later is None or later.verdict != "fail":
            continue
        distance = distance_from_limit(later)
        if distance < least_distance:
            closest = remedy
            least_distance = distance
    return closest


def log_advice(start: Assessment, log: LogAnalysis, language: Language) -> Iterator[Advice]:
    """Name the outages, slow repairs and pipes behind each zone and period that failed."""
    for topic, findings in _failing_in_log(start).items():
        outages = log.outages_in(topic.zone, topic.period)
        names = [_indicator_of(finding).name[language] for finding in findings]
        indicators = list(dict.fromkeys(names))
        sentences = [
            Message("remedy.past", zone=topic.zone, period=topic.period, indicators=indicators)
        ]
        if topic.is_about_notices:
            sentences.append(Message("remedy.past_notices"))
        elif outages:
            sentences.append(_longest_outages_sentence(topic.zone, outages, log))
            if slow_repairs := _slow_repairs_sentence(outages, findings):
                sentences.append(slow_repairs)
            if broken_pipes := _broken_pipes_sentence(outages):
                sentences.append(broken_pipes)
        words = " ".join(in_words(sentence, language) for sentence in sentences)
        yield Advice(words, [start.positions[finding.key] for finding in findings])


def _indicator_of(finding: Finding) -> catalogue.Indicator:
    return catalogue.indicators()[finding.indicator or ""]


def _failing_in_log(start: Assessment) -> dict[_LogAdviceTopic, list[Finding]]:
    failing: defaultdict[_LogAdviceTopic, list[Finding]] = defaultdict(list)
    for finding in start.failing:
        if finding.subject == "zone" and finding.id and finding.period and finding.indicator:
            is_about_notices = _indicator_of(finding).mended_by == "earlier_notices"
            failing[_LogAdviceTopic(finding.id, finding.period, is_about_notices)].append(finding)
    return failing


def _longest_outages_sentence(zone: str, outages: list[JoinedOutage], log: LogAnalysis) -> Message:
    """Count the outages, and say where in the log the longest are."""
    events = []
    for joined in heapq.nlargest(_MOST_OUTAGES_NAMED, outages, key=lambda outage: outage.hours):
        outage = outage_of(zone, joined, log.year.clock)
        start = outage.start if outage.is_timed else outage.start.date()
        hours: object = Duration(outage.hours)
        if outage.may_be_longer:
            hours = Message("term.at_least", value=hours)
        rows: object = outage.rows
        if outage.sheet:
            rows = Message("term.on_sheet", sheet=outage.sheet, rows=outage.rows)
        key = "remedy.event" if outage.hours else "remedy.open_event"
        events.append(Message(key, start=start, hours=hours, rows=rows))
    return Message("remedy.past_events", count=len(outages), events=events)


def strictest_repair_limit_h(findings: Sequence[Finding]) -> float | None:
    """Return the strictest of some findings' limits that quicker repairs would meet."""
    limits_h = [
        finding.limit
        for finding in findings
        if _indicator_of(finding).mended_by == "quicker_repairs"
        and isinstance(finding.limit, float)
    ]
    return min(limits_h, default=None)


def _slow_repairs_sentence(outages: list[JoinedOutage], findings: list[Finding]) -> Message | None:
    """Count the outages that outlast a failed limit."""
    strictest_h = strictest_repair_limit_h(findings)
    if strictest_h is None:
        return None
    slow = [outage for outage in outages if outage.hours > strictest_h]
    if not slow:
        return None
    return Message("remedy.past_repairs", count=len(slow), hours=Duration(strictest_h))


def _broken_pipes_sentence(outages: list[JoinedOutage]) -> Message | None:
    """Name the pipes that broke most often, if the log names pipes."""
    breaks: Counter[str] = Counter()
    for outage in outages:
        for row in outage.rows:
            if row.pipe and not row.planned:
                breaks[row.pipe] += 1
    if not breaks:
        return None
    pipes = [f"{pipe} (×{count})" for pipe, count in breaks.most_common(_MOST_PIPES_NAMED)]
    return Message("remedy.past_pipes", pipes=pipes)
