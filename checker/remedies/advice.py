"""Words for the failing findings that no checked measure mends."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from checker import catalogue
from checker.assessment.assessor import Assessment
from checker.language.messages import Language, Message, in_words, say
from checker.model.result import Advice, Finding, FindingKey
from checker.reliability.log.analysis import LogAnalysis, outage_of
from checker.reliability.log.outages import JoinedOutage
from checker.remedies.search import Search
from checker.remedies.trial import Trial, figure_of, shortfall
from checker.remedies.wording import figure_sentence

_EVENTS_NAMED = 3
_NOTICES = ("shortest_notice_working_days", "longest_notice_delay_h")


def design_advice(
    start: Assessment,
    trials: Sequence[Trial],
    mended: set[FindingKey],
    search: Search,
    language: Language,
) -> Iterator[Advice]:
    """For each rule: that nothing within the bounds works, and the best that was reached."""
    left: defaultdict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in start.failing:
        if finding.subject != "zone" and finding.key not in mended:
            left[finding.ruleset, finding.rule].append(finding)
    for (ruleset, rule), findings in left.items():
        worst = max(findings, key=shortfall)
        key = "remedy.search_further" if search.budget.cut_short else "remedy.out_of_bounds"
        key = key if search.actions_for(worst) else "remedy.no_measure"
        sentences = [say(language, key, ruleset=ruleset, rule=rule, count=len(findings))]
        reached = [
            (shortfall(later), index)
            for index, trial in enumerate(trials)
            if (later := trial.after.by_key.get(worst.key)) and later.verdict == "fail"
        ]
        if reached and min(reached)[0] < shortfall(worst):
            best = trials[min(reached)[1]]
            sentences.append(say(language, "remedy.best_reached", measure=best.change.description))
            sentences.append(figure_sentence(figure_of(worst, best.after), language))
        yield Advice(" ".join(sentences), [start.positions[finding.key] for finding in findings])


def log_advice(start: Assessment, log: LogAnalysis, language: Language) -> Iterator[Advice]:
    """For each zone and period that failed: the events, pipes and repair times that drove it."""
    failed: defaultdict[tuple[str, str, bool], list[Finding]] = defaultdict(list)
    for finding in start.failing:
        if finding.subject == "zone" and finding.id and finding.period:
            failed[finding.id, finding.period, finding.indicator in _NOTICES].append(finding)
    periods = {period.name: period for period in log.year.periods}
    for (zone, name, on_notices), findings in failed.items():
        period = periods[name]
        outages = [s for s in log.outages[zone] if s.start < period.end and s.end >= period.start]
        indicators = dict.fromkeys(
            catalogue.indicators()[f.indicator or ""].name[language] for f in findings
        )
        sentences = [Message("remedy.past", zone=zone, period=name, indicators=list(indicators))]
        if on_notices:
            sentences.append(Message("remedy.past_notices"))
        elif outages:
            sentences += _drivers(zone, outages, findings, log)
        words = " ".join(in_words(sentence, language) for sentence in sentences)
        yield Advice(words, [start.positions[finding.key] for finding in findings])


def _drivers(
    zone: str, outages: list[JoinedOutage], findings: list[Finding], log: LogAnalysis
) -> list[Message]:
    longest = [
        outage_of(zone, s, log.year.clock)
        for s in heapq.nlargest(_EVENTS_NAMED, outages, lambda s: s.hours)
    ]
    events = [
        Message(
            "remedy.event" if o.hours else "remedy.open_event",
            start=o.start if o.is_timed else o.start.date(),
            hours=Message("term.at_least", value=o.hours) if o.may_be_longer else o.hours,
            rows=Message("term.on_sheet", sheet=o.sheet, rows=o.rows) if o.sheet else o.rows,
        )
        for o in longest
    ]
    sentences = [Message("remedy.past_events", count=len(outages), events=events)]
    hour_limits = [
        finding.limit
        for finding in findings
        if finding.indicator in ("longest_interruption_h", "max_daily_interruption_h")
        and isinstance(finding.limit, float)
    ]
    if hour_limits and (slow := sum(outage.hours > min(hour_limits) for outage in outages)):
        sentences.append(Message("remedy.past_repairs", count=slow, hours=min(hour_limits)))
    pipes = Counter(
        row.pipe for outage in outages for row in outage.rows if row.pipe and not row.planned
    )
    if pipes:
        sentences.append(
            Message(
                "remedy.past_pipes",
                pipes=[f"{p} (×{n})" for p, n in pipes.most_common(_EVENTS_NAMED)],
            )
        )
    return sentences
