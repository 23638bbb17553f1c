"""The reserve and the repair interval of one pump group, against the limits of rulesets."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from checker.language.messages import Language, Message, in_words
from checker.model.base import Strict
from checker.model.facility import MOST_UNITS, Facility
from checker.model.indicators import Values
from checker.model.project import Notes
from checker.model.result import Comparison, Verdict
from checker.model.values import Category, Hours, Positive, PositiveCount
from checker.reliability.facilities import equipment_of, facility_subject
from checker.rules.decision import decide
from checker.rules.ruleset import Ruleset
from checker.rules.stated_limits import demands_on, strictest_floor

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
    """One size of reserve."""

    reserve: int
    availability: float
    reliability: float
    max_repair_interval_h: float | None
    passes: bool
    failed_rules: list[str]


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
    """`required_reserve` is None where no reserve up to the largest passes."""

    required_reserve: int | None
    options: list[Option]
    requirements: list[Requirement]
    category: str
    interval_h: float
    availability_limit: float | None
    reliability_limit: float | None


def size_pumps(
    group: PumpGroup, asked: Sequence[Ruleset], default: Sequence[Ruleset], language: Language
) -> Sizing:
    """A building code has only a table, so the default's limits on Kг and P apply beside it."""
    plain = _values(group, 0)
    floors = ("availability", "reliability")
    has_floors = any(strictest_floor("facility", name, plain, asked) is not None for name in floors)
    rulesets = [*asked, *([] if has_floors else default)]
    least_availability, least_reliability = (
        strictest_floor("facility", n, plain, rulesets) for n in floors
    )
    changed = {name for name, value in _values(group, 1).items() if value != plain[name]} | {
        *floors
    }
    options: list[Option] = []
    while len(options) < FEWEST_OPTIONS or not (
        any(o.passes for o in options) or len(options) > LARGEST_RESERVE
    ):
        options.append(_option(group, len(options), rulesets, changed, least_reliability))
    requirements = [
        Requirement(
            ruleset.id,
            rule.id,
            in_words(rule.clause, language),
            criterion.indicator,
            criterion.comparison,
            None if isinstance(terms.limit, Message) else terms.limit,
            criterion.indicator in changed
            and not rule.manual
            and not isinstance(terms.limit, Message),
        )
        for ruleset, rule, criterion, terms in demands_on("facility", plain, rulesets)
        if criterion.indicator
    ]
    required = next((option.reserve for option in options if option.passes), None)
    return Sizing(
        required,
        options,
        requirements,
        group.category,
        group.interval_h,
        least_availability,
        least_reliability,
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


def _values(group: PumpGroup, reserve: int) -> Values:
    facts = {
        "category": group.category,
        "category_number": len(group.category),
        "service": "unstated",
    }
    return facility_subject(equipment_of(_station(group, reserve), Notes())).values | facts


def _option(
    group: PumpGroup,
    reserve: int,
    rulesets: Sequence[Ruleset],
    deciding: set[str],
    least_reliability: float | None,
) -> Option:
    values = _values(group, reserve)
    verdicts: dict[str, Verdict] = {
        f"{ruleset.id}: {rule.id}": decide(criterion, terms, values.get(criterion.indicator))[0]
        for ruleset, rule, criterion, terms in demands_on("facility", values, rulesets)
        if criterion.indicator in deciding
    }
    failed = [name for name, verdict in verdicts.items() if verdict == "fail"]
    units = equipment_of(_station(group, reserve), Notes()).group
    interval_h = None if least_reliability is None else units.longest_interval_h(least_reliability)
    return Option(
        reserve, values["availability"], values["reliability"], interval_h, not failed, failed
    )
