"""Sizes the reserve and the repair interval of one pump group, against the limits of rulesets.

The group is made into a project of one pump station, which is checked with no reserve unit, then
with one, and so on. The answer therefore always agrees with `check`. The field names of the
dataclasses here are the JSON of `pumps --json`.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from checker.language.messages import Language, Message, in_words
from checker.model.base import Strict
from checker.model.facility import MOST_UNITS, Facility
from checker.model.indicators import Indicators, Values
from checker.model.project import Notes, Project
from checker.model.result import Comparison, Finding, Overall, Verdict
from checker.model.values import Category, Hours, Positive, PositiveCount
from checker.reliability.analysis import analyse_facilities
from checker.reliability.facilities import equipment_of
from checker.rules.engine import judge, overall
from checker.rules.ruleset import Ruleset
from checker.rules.stated_limits import limits_on, strictest_floor

FEWEST_OPTIONS = 4
LARGEST_RESERVE = 20


class PumpGroup(Strict):
    """What the command line says of a group."""

    working: Annotated[PositiveCount, Field(le=MOST_UNITS)]
    failure_rate_per_h: Positive
    repair_time_h: Hours
    interval_h: Hours
    category: Category


@dataclass
class ReserveOption:
    """One size of reserve, with the verdict that `check` gives a project of this station alone."""

    reserve: int
    availability: float
    reliability: float
    # The longest repair interval over which P stays at its limit, if there is a limit.
    max_repair_interval_h: float | None
    passes: bool
    failed_rules: list[str]
    verdict: Overall
    unchecked_rules: list[str]


@dataclass
class PumpRequirement:
    """One rule's limit on the station."""

    ruleset: str
    rule: str
    clause: str
    indicator: str
    comparison: Comparison | None
    limit: float | None
    # Whether it bears on the size: it is a limit on a figure that the reserve changes.
    decides: bool


@dataclass
class PumpSizing:
    """The least reserve that is enough, with the options and the limits behind that answer."""

    # None where no reserve up to the largest is shown to be enough.
    required_reserve: int | None
    # One for each reserve, from 0 upwards.
    options: list[ReserveOption]
    requirements: list[PumpRequirement]
    category: str
    interval_h: float
    availability_limit: float | None
    reliability_limit: float | None
    # The limit on P that the longest repair interval is given for.
    interval_reliability: float | None


def size_pumps(
    group: PumpGroup, asked: Sequence[Ruleset], default: Sequence[Ruleset], language: Language
) -> PumpSizing:
    """Find the least reserve with which a pump group meets the rulesets that were asked for.

    If none were, the default rulesets decide. If those asked for set no limit on P, the longest
    repair interval is given for the default's limit.
    """
    rulesets = asked if asked else default
    without_reserve = _values_by_subject(_analyse_station(group, reserve=0))
    with_one_reserve = _values_by_subject(_analyse_station(group, reserve=1))
    deciding = _indicators_changed(without_reserve, with_one_reserve)

    station_values = without_reserve["facility"]
    availability_limit = strictest_floor("facility", "availability", station_values, rulesets)
    reliability_limit = strictest_floor("facility", "reliability", station_values, rulesets)
    interval_reliability = reliability_limit
    if not interval_reliability:
        interval_reliability = strictest_floor("facility", "reliability", station_values, default)

    options = []
    required_reserve = None
    for reserve in range(LARGEST_RESERVE + 1):
        indicators = _analyse_station(group, reserve)
        findings = judge(rulesets, indicators, language=None)
        option = _describe_option(group, reserve, indicators, findings, interval_reliability)
        options.append(option)
        if required_reserve is None and _is_enough(findings, deciding):
            required_reserve = reserve
        # More reserve can mend a failing rule, but not one that could not be checked.
        more_may_help = required_reserve is None and bool(option.failed_rules)
        if len(options) >= FEWEST_OPTIONS and not more_may_help:
            break

    return PumpSizing(
        required_reserve=required_reserve,
        options=options,
        requirements=_list_requirements(without_reserve, rulesets, deciding, language),
        category=group.category,
        interval_h=group.interval_h,
        availability_limit=availability_limit,
        reliability_limit=reliability_limit,
        interval_reliability=interval_reliability,
    )


def _station(group: PumpGroup, reserve: int) -> Facility:
    return Facility(
        id="group",
        kind="pump_station",
        working=group.working,
        reserve=reserve,
        failure_rate_per_h=group.failure_rate_per_h,
        repair_time_h=group.repair_time_h,
        repair_interval_h=group.interval_h,
    )


def _analyse_station(group: PumpGroup, reserve: int) -> Indicators:
    project = Project(category=group.category, facilities=[_station(group, reserve)])
    return analyse_facilities(project).indicators


def _values_by_subject(indicators: Indicators) -> dict[str, Values]:
    """Return what the rules on the station can read, and what those on the system can."""
    system_values = indicators.system.values
    (station,) = indicators.subjects["facility"]
    return {"facility": system_values | station.values, "system": system_values}


def _indicators_changed(before: dict[str, Values], after: dict[str, Values]) -> set[str]:
    """Return the indicators that a reserve unit changes, for the station or for the system."""
    # These two always count, even for pumps so good or so bad that the change is lost in rounding.
    changed = {"availability", "reliability"}
    for subject, values in after.items():
        changed.update(name for name in values if values[name] != before[subject].get(name))
    return changed


def _is_enough(findings: list[Finding], deciding: set[str]) -> bool:
    """Tell whether nothing fails, and the rules that a reserve bears on were checked and pass."""
    if any(finding.verdict == "fail" for finding in findings):
        return False
    verdicts = {
        finding.verdict
        for finding in findings
        if finding.id is not None and finding.indicator in deciding
    }
    return "pass" in verdicts and "not_checked" not in verdicts


def _describe_option(
    group: PumpGroup,
    reserve: int,
    indicators: Indicators,
    findings: list[Finding],
    least_reliability: float | None,
) -> ReserveOption:
    """Return the figures and the verdict of the station with one size of reserve."""
    values = _values_by_subject(indicators)["facility"]
    verdict = overall(findings)
    longest_interval_h = None
    if least_reliability is not None:
        units = equipment_of(_station(group, reserve), Notes()).group
        longest_interval_h = units.longest_interval_h(least_reliability)
    return ReserveOption(
        reserve=reserve,
        availability=values["availability"],
        reliability=values["reliability"],
        max_repair_interval_h=longest_interval_h,
        passes=verdict == "pass",
        failed_rules=_rules_with("fail", findings),
        verdict=verdict,
        unchecked_rules=_rules_with("not_checked", findings),
    )


def _rules_with(verdict: Verdict, findings: list[Finding]) -> list[str]:
    names = [
        f"{finding.ruleset}: {finding.rule}" for finding in findings if finding.verdict == verdict
    ]
    return list(dict.fromkeys(names))


def _list_requirements(
    values_by_subject: dict[str, Values],
    rulesets: Sequence[Ruleset],
    deciding: set[str],
    language: Language,
) -> list[PumpRequirement]:
    """Return every limit on the station, and those on the system that a reserve bears on."""
    requirements = []
    for subject, values in values_by_subject.items():
        for ruleset, rule, criterion, evaluated in limits_on(subject, values, rulesets):
            indicator = criterion.indicator
            if not indicator or (subject == "system" and indicator not in deciding):
                continue
            requirement = PumpRequirement(
                ruleset=ruleset.id,
                rule=rule.id,
                clause=in_words(rule.clause, language),
                indicator=indicator,
                comparison=criterion.comparison,
                limit=None if isinstance(evaluated.limit, Message) else evaluated.limit,
                decides=indicator in deciding and not rule.manual,
            )
            requirements.append(requirement)
    return requirements
