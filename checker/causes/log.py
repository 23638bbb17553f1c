"""The causes that a log shows: its outages, the pipes that keep breaking, and late notices."""

from collections import defaultdict
from collections.abc import Sequence

from checker import catalogue
from checker.causes.draft import CauseDraft, some_of, subject_and_reason, worst_reasons
from checker.language.durations import Duration
from checker.language.messages import Message
from checker.language.periods import PeriodName
from checker.model.details import RepeatedPipe
from checker.model.result import Finding, FindingKey
from checker.reliability.log.analysis import LogAnalysis, outage_of
from checker.reliability.log.outages import JoinedOutage
from checker.reliability.log.zone_rows import zone_name
from checker.remedies.advice import strictest_repair_limit_h
from checker.remedies.laying import pipe_size
from checker.remedies.scoring import distance_from_limit

_MOST_PIPES_TOLD = 3
_MOST_REASONS = 2
# A pipe keeps breaking if it broke this often in the year checked, or in the whole log.
_BREAKS_IN_YEAR = 2
_BREAKS_IN_LOG = 3


def log_causes(log: LogAnalysis, findings: Sequence[Finding]) -> list[CauseDraft]:
    """Return the causes of some findings on a log's periods."""
    late = []
    by_zone_and_period: defaultdict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in findings:
        if catalogue.indicators()[finding.indicator or ""].mended_by == "earlier_notices":
            late.append(finding)
        elif finding.subject == "zone" and finding.id and finding.period:
            by_zone_and_period[finding.id, finding.period].append(finding)

    drafts = []
    # The findings of the periods in which each pipe broke.
    findings_by_pipe: defaultdict[str, list[Finding]] = defaultdict(list)
    for (zone, period), failing in by_zone_and_period.items():
        outages = log.outages_in(zone, period)
        if not outages:
            continue
        drafts.append(_outages_cause(log, zone, period, outages, failing))
        for finding in failing:
            for pipe in _broken_pipes(_outages_behind(finding, outages)):
                findings_by_pipe[pipe].append(finding)
    if repeated := _repeated_breaks_cause(log, findings_by_pipe):
        drafts.append(repeated)
    if late:
        drafts.append(_late_notices_cause(late))
    return drafts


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


def _outages_cause(
    log: LogAnalysis, zone: str, period: str, outages: list[JoinedOutage], findings: list[Finding]
) -> CauseDraft:
    behind: dict[int, JoinedOutage] = {}
    for finding in findings:
        behind |= {id(outage): outage for outage in _outages_behind(finding, outages)}
    culprits = sorted(behind.values(), key=lambda outage: -outage.hours)
    longest = outage_of(zone, culprits[0], log.year.clock)
    limits_h = [one.limit for one in findings if isinstance(one.limit, float)]
    nearest_h = min(limits_h, key=lambda limit: abs(limit - longest.hours), default=None)
    hours: object = Duration(longest.hours, against=nearest_h)
    if longest.may_be_longer:
        hours = Message("term.at_least", value=hours)
    event = {"start": longest.start if longest.is_timed else longest.start.date(), "hours": hours}

    total_h = sum(outage.hours for outage in culprits)
    effects: list[Message | str] = []
    if len(culprits) == 1:
        fault = Message("cause.one_outage", zone=zone_name(zone), **event)
    else:
        fault = Message(
            "cause.outages", zone=zone_name(zone), period=PeriodName(period), count=len(culprits)
        )
        if longest.hours:
            effects.append(Message("cause.longest_outage", **event))
    if broken := _broken_pipes(culprits[:1]):
        effects.append(Message("cause.broken_pipe", names=broken))
    effects += worst_reasons(findings)[:_MOST_REASONS]

    advice = Message("cause.fewer_outages")
    if (limit_h := strictest_repair_limit_h(findings)) and longest.hours > limit_h:
        advice = Message("cause.quicker_repairs", limit=Duration(limit_h))
    elements = _broken_pipes(culprits) or [zone]
    return CauseDraft("outages", fault, effects, elements, findings, total_h, advice=[advice])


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
