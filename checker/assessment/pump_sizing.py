"""The reserve and the repair interval of one pump group, against the limits of rulesets."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from checker.language.messages import Language, Message, in_words
from checker.model.base import Strict
from checker.model.facility import MOST_UNITS, Facility
from checker.model.indicators import Indicators, Values
from checker.model.project import Notes, Project
from checker.model.result import Comparison, Finding, Overall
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
class Option:
    """One size of reserve, with the verdict that `check` gives a project of this station alone."""

    reserve: int
    availability: float
    reliability: float
    max_repair_interval_h: float | None
    passes: bool
    failed_rules: list[str]
    verdict: Overall
    unchecked_rules: list[str]


@dataclass
class Requirement:
    """One rule's limit. Only those on figures that the reserve changes decide the size."""

    ruleset: str
    rule: str
    clause: str
    indicator: str
    comparison: Comparison | None
    limit: float | None
    decides: bool


@dataclass
class Sizing:
    """`required_reserve` is None where no reserve up to the largest is shown to be enough."""

    required_reserve: int | None
    options: list[Option]
    requirements: list[Requirement]
    category: str
    interval_h: float
    availability_limit: float | None
    reliability_limit: float | None
    # The limit on P that the longest repair interval is given for.
    interval_reliability: float | None


def size_pumps(
    group: PumpGroup, asked: Sequence[Ruleset], default: Sequence[Ruleset], language: Language
) -> Sizing:
    """The default rulesets decide only if no others are asked for.

    Where those set no limit on P, the longest repair interval is still given for the default's.
    """
    rulesets = asked or default
    bare, spared = (_values(_indicators(group, reserve)) for reserve in (0, 1))
    changed = {"availability", "reliability"}
    for subject in bare:
        changed |= {name for name, v in spared[subject].items() if v != bare[subject].get(name)}
    least_availability, least_reliability = (
        strictest_floor("facility", name, bare["facility"], rulesets)
        for name in ("availability", "reliability")
    )
    interval_limit = least_reliability or strictest_floor(
        "facility", "reliability", bare["facility"], default
    )
    options: list[Option] = []
    required = None
    while len(options) < FEWEST_OPTIONS or (
        required is None and options[-1].failed_rules and len(options) <= LARGEST_RESERVE
    ):
        reserve = len(options)
        indicators = _indicators(group, reserve)
        findings = judge(rulesets, indicators, None)
        options.append(_option(group, reserve, indicators, findings, interval_limit))
        if required is None and _is_enough(findings, changed):
            required = reserve
    return Sizing(
        required,
        options,
        _requirements(bare, rulesets, changed, language),
        group.category,
        group.interval_h,
        least_availability,
        least_reliability,
        interval_limit,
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


def _indicators(group: PumpGroup, reserve: int) -> Indicators:
    project = Project(category=group.category, facilities=[_station(group, reserve)])
    return analyse_facilities(project).indicators


def _values(indicators: Indicators) -> dict[str, Values]:
    """What the rules on the station, and those on the system, can read."""
    system = indicators.system.values
    return {"facility": system | indicators.subjects["facility"][0].values, "system": system}


def _is_enough(findings: list[Finding], changed: set[str]) -> bool:
    """Nothing fails, and every rule that a reserve bears on has been checked."""
    sizing = {f.verdict for f in findings if f.id is not None and f.indicator in changed}
    has_failure = any(finding.verdict == "fail" for finding in findings)
    return "pass" in sizing and "not_checked" not in sizing and not has_failure


def _option(
    group: PumpGroup,
    reserve: int,
    indicators: Indicators,
    findings: list[Finding],
    least_reliability: float | None,
) -> Option:
    def rules_with(verdict: str) -> list[str]:
        return list(
            dict.fromkeys(f"{f.ruleset}: {f.rule}" for f in findings if f.verdict == verdict)
        )

    values, verdict = _values(indicators)["facility"], overall(findings)
    units = equipment_of(_station(group, reserve), Notes()).group
    return Option(
        reserve,
        values["availability"],
        values["reliability"],
        None if least_reliability is None else units.longest_interval_h(least_reliability),
        verdict == "pass",
        rules_with("fail"),
        verdict,
        rules_with("not_checked"),
    )


def _requirements(
    values: dict[str, Values], rulesets: Sequence[Ruleset], changed: set[str], language: Language
) -> list[Requirement]:
    return [
        Requirement(
            ruleset.id,
            rule.id,
            in_words(rule.clause, language),
            criterion.indicator,
            criterion.comparison,
            None if isinstance(terms.limit, Message) else terms.limit,
            criterion.indicator in changed and not rule.manual,
        )
        for subject, own in values.items()
        for ruleset, rule, criterion, terms in limits_on(subject, own, rulesets)
        if criterion.indicator and (subject == "facility" or criterion.indicator in changed)
    ]
