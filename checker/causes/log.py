"""The causes that a log shows: its outages, the pipes that keep breaking, and late notices."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker import catalogue
from checker.causes.draft import CauseDraft, some_of, subject_and_reason, worst_reasons
from checker.language.durations import Duration
from checker.language.messages import Message
from checker.language.periods import PeriodName
from checker.model.details import RepeatedPipe
from checker.model.result import Finding, FindingKey
from checker.reliability.failures import SERIES, counts_failures_only
from checker.reliability.log.analysis import LogAnalysis, outage_of
from checker.reliability.log.outages import JoinedOutage
from checker.reliability.log.zone_rows import zone_name
from checker.reliability.log.zones import REDUCTION_WEIGHT
from checker.remedies.advice import strictest_repair_limit_h
from checker.remedies.laying import pipe_size
from checker.remedies.scoring import distance_from_limit

_MOST_PIPES_TOLD = 3
_MOST_REASONS = 2
# It is no use advising a repair quicker than this.
_SHORTEST_REPAIR_H = 1
# A pipe keeps breaking if it broke this often in the year checked, or in the whole log.
_BREAKS_IN_YEAR = 2
_BREAKS_IN_LOG = 3


class _ZoneEvents(NamedTuple):
    """Some of a zone's outages, the longest first, and the findings that they cause."""

    zone: str
    period: str
    outages: list[JoinedOutage]
    are_reductions: bool
    findings: list[Finding]

    @property
    def key(self) -> tuple[object, ...]:
        """What makes them one cause. A lone outage is one, whatever periods it touches."""
        period = self.period if len(self.outages) > 1 else None
        return self.zone, period, self.are_reductions, *(outage.start for outage in self.outages)


def log_causes(log: LogAnalysis, findings: Sequence[Finding]) -> list[CauseDraft]:
    """Return the causes of some findings on a log's periods."""
    late = []
    by_events: dict[tuple[object, ...], _ZoneEvents] = {}
    # The findings that each pipe's breaks had a part in.
    findings_by_pipe: defaultdict[str, list[Finding]] = defaultdict(list)
    for finding in findings:
        if catalogue.indicators()[finding.indicator or ""].mended_by == "earlier_notices":
            late.append(finding)
        elif finding.subject == "zone" and (events := _events_behind(log, finding)):
            by_events.setdefault(events.key, events).findings.append(finding)
            for pipe in _broken_pipes(events.outages):
                findings_by_pipe[pipe].append(finding)

    drafts = [_outages_cause(log, events) for events in _joined_by_period(by_events.values())]
    if repeated := _repeated_breaks_cause(log, findings_by_pipe):
        drafts.append(repeated)
    if late:
        drafts.append(_late_notices_cause(late))
    return drafts


def _events_behind(log: LogAnalysis, finding: Finding) -> _ZoneEvents | None:
    """Return the interruptions behind a zone's finding, or the reductions if they weigh more."""
    zone, period = finding.id or "", finding.period or ""
    indicator = catalogue.indicators()[finding.indicator or ""]
    interruptions = log.outages_in(zone, period)
    reductions = log.outages_in(zone, period, reductions=True)
    are_reductions = not interruptions or indicator.depends_on == "reductions"
    if indicator.key in SERIES and not counts_failures_only(indicator.key):
        are_reductions = REDUCTION_WEIGHT * _hours(reductions) > _hours(interruptions)
    outages = reductions if are_reductions else _outages_behind(finding, interruptions)
    if not outages:
        return None
    longest_first = sorted(outages, key=lambda outage: -outage.hours)
    return _ZoneEvents(zone, period, longest_first, are_reductions, findings=[])


def _hours(outages: Sequence[JoinedOutage]) -> float:
    return sum(outage.hours for outage in outages)


def _joined_by_period(all_events: Iterable[_ZoneEvents]) -> list[_ZoneEvents]:
    """Tell an outage with the others of its period, where those fail a rule together."""
    joined: list[_ZoneEvents] = []
    fullest: dict[tuple[str, str, bool], _ZoneEvents] = {}
    for events in sorted(all_events, key=lambda events: -len(events.outages)):
        whole = fullest.setdefault((events.zone, events.period, events.are_reductions), events)
        if whole is events:
            joined.append(events)
        else:
            whole.findings.extend(events.findings)
    return joined


def _outages_behind(finding: Finding, outages: list[JoinedOutage]) -> list[JoinedOutage]:
    """Return the outages that break a limit on one outage's length, or else all of them."""
    is_on_length = catalogue.indicators()[finding.indicator or ""].mended_by == "quicker_repairs"
    if is_on_length and isinstance(finding.limit, int | float):
        return [outage for outage in outages if outage.hours > finding.limit] or outages
    return outages


def _broken_pipes(outages: Sequence[JoinedOutage]) -> list[str]:
    pipes: dict[str, None] = {}
    for outage in outages:
        pipes |= dict.fromkeys(row.pipe for row in outage.rows if row.pipe and not row.planned)
    return list(pipes)


def _outages_cause(log: LogAnalysis, events: _ZoneEvents) -> CauseDraft:
    zone, period, culprits, are_reductions, findings = events
    longest = outage_of(zone, culprits[0], log.year.clock)
    limits_h = [one.limit for one in findings if isinstance(one.limit, float)]
    nearest_h = min(limits_h, key=lambda limit: abs(limit - longest.hours), default=None)
    hours: object = Duration(longest.hours, against=nearest_h)
    if longest.may_be_longer:
        hours = Message("term.at_least", value=hours)
    event = {"start": longest.start if longest.is_timed else longest.start.date(), "hours": hours}

    is_planned = all(row.planned for row in culprits[0].rows)
    effects: list[Message | str] = []
    if len(culprits) == 1:
        key = "one_reduction" if are_reductions else "one_planned" if is_planned else "one_outage"
        fault = Message(f"cause.{key}", zone=zone_name(zone), **event)
    else:
        key = "cause.reductions" if are_reductions else "cause.outages"
        fault = Message(key, zone=zone_name(zone), period=PeriodName(period), count=len(culprits))
        if longest.hours:
            effects.append(Message("cause.longest_outage", **event))
    if broken := _broken_pipes(culprits[:1]):
        effects.append(Message("cause.broken_pipe", names=broken))
    effects += worst_reasons(findings)[:_MOST_REASONS]

    advice = Message("cause.shorter_reductions" if are_reductions else "cause.fewer_outages")
    limit_h = strictest_repair_limit_h(findings)
    if limit_h is not None and longest.hours > limit_h:
        key = "cause.shorter_works" if is_planned else "cause.quicker_repairs"
        key = "cause.second_feed" if limit_h < _SHORTEST_REPAIR_H else key
        advice = Message(key, limit=Duration(limit_h))
    elements = _broken_pipes(culprits) or [zone]
    return CauseDraft(
        "outages", fault, effects, elements, findings, _hours(culprits), advice=[advice]
    )


def _repeated_breaks_cause(
    log: LogAnalysis, findings_by_pipe: dict[str, list[Finding]]
) -> CauseDraft | None:
    pipes = [
        pipe
        for pipe in log.details.repeated_pipes
        if pipe.id in findings_by_pipe
        and (pipe.breaks_in_year >= _BREAKS_IN_YEAR or pipe.breaks >= _BREAKS_IN_LOG)
    ]
    if not pipes:
        return None
    pipes.sort(key=lambda pipe: (-pipe.breaks_in_year, -pipe.breaks))
    findings: dict[FindingKey, Finding] = {}
    for pipe in pipes:
        findings |= {finding.key: finding for finding in findings_by_pipe[pipe.id]}

    told = pipes[:_MOST_PIPES_TOLD]
    counts = [
        Message("cause.breaks_of", pipe=pipe.id, count=pipe.breaks_in_year, total=pipe.breaks)
        for pipe in told
    ]
    zones = dict.fromkeys(finding.id or "" for finding in findings.values())
    names = [pipe.id for pipe in pipes]
    return CauseDraft(
        kind="repeated_breaks",
        fault=Message("cause.repeated_breaks", names=some_of(names)),
        effects=[
            Message("cause.break_counts", counts=counts, year=str(log.details.year)),
            Message("cause.in_zones", zones=some_of([zone_name(zone) for zone in zones])),
        ],
        elements=names,
        findings=list(findings.values()),
        advice=[Message("cause.replace_first", pipes=[_with_size(pipe) for pipe in told])],
    )


def _with_size(pipe: RepeatedPipe) -> Message | str:
    if not pipe.length_km:
        return pipe.id
    return Message("cause.sized", pipe=pipe.id, size=pipe_size(pipe.length_km, pipe.diameter_mm))


def _late_notices_cause(findings: list[Finding]) -> CauseDraft:
    worst: dict[str | None, Finding] = {}
    for finding in sorted(findings, key=distance_from_limit, reverse=True):
        worst.setdefault(finding.indicator, finding)
    zones = list(dict.fromkeys(finding.id or "" for finding in findings))
    return CauseDraft(
        kind="late_notices",
        fault=Message("cause.late_notices", zones=some_of([zone_name(zone) for zone in zones])),
        effects=[subject_and_reason(finding) for finding in worst.values()],
        elements=zones,
        findings=findings,
        advice=[Message("cause.earlier_notices")],
    )
